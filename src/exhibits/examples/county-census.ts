import { DAYS_A_YEAR, type SerialDate } from "../../core/calendar";
import type { Member, Status } from "../../core/liabilities/member";
import { fillNormal } from "../../core/projection/engine/random";
import type { Grid } from "../../inputs/values/cells";
import { CENSUS_COLUMNS, type CensusColumn } from "../../inputs/census/columns";

/** Each status, with its count in a hundred members and its ages: the mean, the spread, the least and the greatest. */
const MIX: readonly (readonly [Status, number, number, number, number, number])[] = [
  ["active", 44, 46, 11, 22, 69],
  ["deferred", 14, 46, 8, 28, 59],
  ["retired", 33, 72, 8, 55, 99],
  ["disabled", 4, 65, 9, 40, 92],
  ["beneficiary", 5, 76, 9, 45, 101],
];
const HUNDRED = MIX.flatMap((mix) => Array<typeof mix>(mix[1]).fill(mix));
/** It shares no factor with 100, so a small census has every status too. */
const STRIDE = 37;
const YEARS_OF_TIER_4 = 11;

const within = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

/** Members of a county that does not exist. The same seed gives the same people, in the rows that `censusGrid` gives them. */
export function madeUpCensus(count: number, seed: number, date: SerialDate): Member[] {
  const draws = new Float64Array(6);
  const yearsAgo = (years: number): SerialDate => Math.round(date - years * DAYS_A_YEAR);
  return Array.from({ length: count }, (_, index): Member => {
    fillNormal(draws, seed, index);
    const draw = (place: number): number => within(draws[place]!, -2.5, 2.5);
    const [status, , mean, spread, youngest, oldest] = HUNDRED[(index * STRIDE) % HUNDRED.length]!;
    const age = within(mean + spread * draw(0), youngest, oldest);
    const group = draw(1) > 1 ? "Safety" : "General";
    const worked = (Math.min(age, 62) - 21) * within(0.45 + 0.25 * draw(2), 0.02, 1);
    const service = Math.round(100 * (status === "deferred" ? Math.max(5, worked / 2) : worked)) / 100;
    const pay = Math.round((group === "Safety" ? 105_000 : 82_000) * Math.exp(0.012 * service + 0.25 * draw(3)));
    const person = {
      row: index + 2,
      id: `M${String(index + 1).padStart(6, "0")}`,
      status,
      group,
      tier: `${group} ${status === "active" && service < YEARS_OF_TIER_4 ? 4 : 2}`,
      sex: draw(4) > (group === "Safety" ? 0.9 : -0.25) ? "female" : "male",
      birth: yearsAgo(age),
    } as const;
    const balance = Math.round(0.08 * pay * service);
    if (status === "active") return { ...person, hire: yearsAgo(service), service, pay, balance };
    if (status === "deferred") return { ...person, service, pay, balance, reciprocal: draw(5) > 0.5 };
    const benefit = Math.round(pay * 0.022 * Math.max(10, service) * (status === "beneficiary" ? 0.6 : 1));
    return { ...person, benefit };
  });
}

/** These get a column only if some member has one. */
const UNUSUAL: readonly CensusColumn[] = ["count", "age", "spouseAge", "commenced", "originalBenefit", "reason"];

/** Members under our own headings, as `censusOf` reads them. */
export function censusGrid(members: readonly Member[]): Grid {
  const keys = (Object.keys(CENSUS_COLUMNS) as (CensusColumn & keyof Member)[]).filter(
    (key) => !UNUSUAL.includes(key) || members.some((member) => member[key] !== undefined),
  );
  return [
    keys.map((key) => CENSUS_COLUMNS[key].heading),
    ...members.map((member) => keys.map((key) => member[key] ?? null)),
  ];
}
