import { dateText } from "../../core/calendar";
import { STUDIED } from "../../core/experience/exposures";
import type { StudyInputs } from "../../inputs/experience/fields";
import { capitalized } from "../../layout/capitalized";
import type { Prose } from "../../layout/prose";
import { display } from "../../layout/units";

export function scopeWords({ planName, tier, group, sex, by, weight, from, to }: StudyInputs): string {
  const who = [group, tier, sex].filter(Boolean).join(", ") || "All members";
  const period = from && to ? `; ${dateText(from)} to ${dateText(to)}` : "";
  return `${planName ? `${planName}. ` : ""}${capitalized(who)}; by ${by}; weighted by ${weight}${period}`;
}

const EXPOSED: Partial<Record<StudyInputs["decrement"], string>> = {
  retirement: "Only members who may retire at the start of a year are exposed.",
  termination: "Only members who may not yet retire at the start of a year are exposed.",
  merit: "Only members who are active at both ends of a year are exposed.",
};

function exposureNote({ decrement }: StudyInputs): string {
  const presumed = STUDIED[decrement].status === "active" ? "terminated" : "died";
  return [
    "An exposure is one member for one year, at the nearest age or completed service at its start.",
    EXPOSED[decrement],
    `A member who is missing from the next census with no reason is taken to have ${presumed}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function rangeNote({ decrement, weight, wageInflation }: StudyInputs): string {
  const range = "The lower and upper bounds are the range of actual to expected, from";
  const inflation = wageInflation === undefined ? "" : ` of ${display(wageInflation, "rate")}`;
  if (decrement === "merit")
    return `Increases are net of wage inflation${inflation}, and Actual and Expected are their sums. ${range} the spread of members' increases. Credibility is full when that range is within the margin.`;
  const exits = weight === "amount" ? " The decrements are the actual amount over a typical member's." : "";
  return `${range} Wilson's interval for the actual rate. Credibility is the square root of the decrements' share of those needed for full credibility.${exits}`;
}

/** What was left out because the valuation's tables stop at each tier's last age. */
export function lastAgeNote({
  pastLastAge,
  leftPastLastAge = 0,
  decrement,
}: Pick<StudyInputs, "decrement"> & Partial<StudyInputs>): string | undefined {
  if (!pastLastAge) return undefined;
  const counts = `${display(pastLastAge, "count")}, of which ${display(leftPastLastAge, "count")} ended in ${STUDIED[decrement].cause}`;
  return `The valuation retires everyone at the tier's last age, and no proposal changes that. Exposures from that age on are left out: ${counts}.`;
}

/** How a row's one proposed rate becomes the many rates of the valuation's tables. */
function appliedNote({ decrement, proposal }: StudyInputs): string {
  const blend =
    "A row's rates are averages over its members, whose own rates may differ by tier, sex, age and service.";
  const each =
    proposal === "scale"
      ? "Every rate of the table, at any age or service, is multiplied by the factor, up to 100%."
      : decrement === "merit"
        ? "Each of those moves by the row's proposed rate less its current rate. Rates outside the rows stay."
        : "Each of those is multiplied by the row's proposed rate over its current rate, up to 100%. Where the current rate is 0, the proposed rate is added. Rates outside the rows stay.";
  return `${blend} ${each} Those are the rates that are priced and adopted.`;
}

/** The rules behind the figures. Those for reading censuses are left out when the exposures were typed in. */
export function studyNotes(inputs: StudyInputs): Record<string, Prose> {
  const lastAge = lastAgeNote(inputs);
  return {
    ...(inputs.unexplained !== undefined && { exposed: exposureNote(inputs) }),
    ...(lastAge && { lastAge }),
    range: rangeNote(inputs),
    proposal:
      inputs.proposal === "scale"
        ? "Each proposed rate is the current rate times one factor, which moves part of the way from 100% to the overall ratio of actual to expected."
        : "Each proposed rate moves part of the way from the current rate to the actual one. The rates are not smoothed.",
    applied: appliedNote(inputs),
    source: { input: "source" },
  };
}
