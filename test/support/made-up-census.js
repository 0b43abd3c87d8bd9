import { DAYS_A_YEAR } from "../../src/core/calendar";
import { fillNormal } from "../../src/core/projection/engine/random";

/** Each status, with its count in a hundred members and its ages: the mean, the spread, the least and the greatest. */
const MIX = [
  ["active", 44, 46, 11, 22, 69],
  ["deferred", 14, 46, 8, 28, 59],
  ["retired", 33, 72, 8, 55, 99],
  ["disabled", 4, 65, 9, 40, 92],
  ["beneficiary", 5, 76, 9, 45, 101],
];
const HUNDRED = MIX.flatMap((mix) => Array(mix[1]).fill(mix));
/** It shares no factor with 100, so a small census has every status too. */
const STRIDE = 37;
const YEARS_OF_TIER_4 = 11;

const idOf = (index) => `M${String(index + 1).padStart(6, "0")}`;
const within = (value, least, most) => Math.min(most, Math.max(least, value));

/** Members of a county that does not exist. The same seed gives the same people, in the rows that `censusGrid` gives them. */
export function madeUpCensus(count, seed, date) {
  const draws = new Float64Array(6);
  const yearsAgo = (years) => Math.round(date - years * DAYS_A_YEAR);
  return Array.from({ length: count }, (_, index) => {
    fillNormal(draws, seed, index);
    const draw = (place) => within(draws[place], -2.5, 2.5);
    const [status, , mean, spread, youngest, oldest] = HUNDRED[(index * STRIDE) % HUNDRED.length];
    const age = within(mean + spread * draw(0), youngest, oldest);
    const group = draw(1) > 1 ? "Safety" : "General";
    const worked = (Math.min(age, 62) - 21) * within(0.45 + 0.25 * draw(2), 0.02, 1);
    const service = Math.round(100 * (status === "deferred" ? Math.max(5, worked / 2) : worked)) / 100;
    const pay = Math.round((group === "Safety" ? 105_000 : 82_000) * Math.exp(0.012 * service + 0.25 * draw(3)));
    const person = {
      row: index + 2,
      id: idOf(index),
      status,
      group,
      tier: `${group} ${status === "active" && service < YEARS_OF_TIER_4 ? 4 : 2}`,
      sex: draw(4) > (group === "Safety" ? 0.9 : -0.25) ? "female" : "male",
      birth: yearsAgo(age),
    };
    const balance = Math.round(0.08 * pay * service);
    if (status === "active") return { ...person, hire: yearsAgo(service), service, pay, balance };
    if (status === "deferred") return { ...person, service, pay, balance, reciprocal: draw(5) > 0.5 };
    const benefit = Math.round(pay * 0.022 * Math.max(10, service) * (status === "beneficiary" ? 0.6 : 1));
    return { ...person, benefit };
  });
}
