import { dateText } from "../../core/calendar";
import { STUDIED } from "../../core/experience/exposures";
import type { StudyInputs } from "../../inputs/experience/fields";
import type { Prose } from "../layout/prose";
import { display } from "../layout/units";

export function scopeWords({ tier, group, sex, by, weight, from, to }: StudyInputs): string {
  const who = [group, tier, sex].filter(Boolean).join(", ") || "All members";
  const period = from && to ? `; ${dateText(from)} to ${dateText(to)}` : "";
  return `${who[0]!.toUpperCase()}${who.slice(1)}; by ${by}; weighted by ${weight}${period}`;
}

const EXPOSED: Partial<Record<StudyInputs["decrement"], string>> = {
  retirement: "Only members who may retire at the start of a year are exposed.",
  termination: "Only members who may not yet retire at the start of a year are exposed.",
  merit: "Only members who are active at both ends of a year are exposed.",
};

/** The rules behind the figures. Those for reading censuses are left out when the exposures were typed in. */
export function studyNotes({ decrement, proposal, unexplained, wageInflation }: StudyInputs): Record<string, Prose> {
  const isPay = decrement === "merit";
  const presumed = STUDIED[decrement].status === "active" ? "terminated" : "died";
  const inflation = wageInflation === undefined ? "" : ` of ${display(wageInflation, "rate")}`;
  return {
    ...(unexplained !== undefined && {
      exposed:
        `An exposure is one member for one year, at the nearest age or completed service at its start. ${EXPOSED[decrement] ?? ""} A member who is missing from the next census with no reason is taken to have ${presumed}.`.replace(
          "  ",
          " ",
        ),
    }),
    range: isPay
      ? `Increases are net of wage inflation${inflation}, and Actual and Expected are their sums. The range is the mean's, from the spread of members' increases. Credibility is full when that range is within the margin.`
      : "The range is Wilson's interval for the actual rate, over the current rate. Credibility is the square root of the exits over the number for full credibility; by amount, the exits are the actual amount over a typical one.",
    proposal:
      proposal === "scale"
        ? "Each proposed rate is the current rate times one factor, which moves part of the way from 100% to the ratio in all."
        : "Each proposed rate moves part of the way from the current rate to the actual one. The rates are not smoothed.",
    source: { input: "source" },
  };
}
