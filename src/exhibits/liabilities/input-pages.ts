import { ASSUMPTION_FIELDS, CONVENTION_FIELDS, SETTING_FIELDS } from "../../inputs/liabilities/fields";
import { RULE_FIELDS, TIER_FIELDS } from "../../inputs/liabilities/tier-fields";
import type { PageSpec } from "../../layout/definition";
import { inputTable } from "../../layout/input-table";
import { lines } from "../../layout/lines";
import { paragraphs } from "../../layout/prose";
import type { Section } from "../../layout/section";
import { ADD_ROWS } from "../valuation/input-pages";

const note = (key: string, words: string): Section => paragraphs(key, undefined, "note", { words });
const lists = (fields: object, spans?: Record<string, number>): Section[] =>
  Object.keys(fields).map((name) => inputTable(name, { room: 2, spans }));

export const INPUT_PAGES: readonly Omit<PageSpec, "subtitle">[] = [
  {
    key: "inputs",
    sheetName: "Liability inputs",
    title: "Liabilities: settings and tiers",
    widths: [18, 16, 16, 16, ...Array<number>(6).fill(14)],
    valueColumn: 3,
    landscape: true,
    sections: [
      note(
        "inputNotes",
        `${ADD_ROWS} Benefit factors are interpolated between two ages, and not between two years of service. A tier with no member annuity pays half of the normal cost in the rates by entry age.`,
      ),
      lines("about", "The plan", [
        "planName",
        "censusSheet",
        "firstEntryAge",
        "lastEntryAge",
        "entryAgeStep",
        "source",
      ]),
      lines("settings", "Assumptions for every tier", Object.keys(SETTING_FIELDS)),
      lines("conventions", "Timing and payroll", Object.keys(CONVENTION_FIELDS)),
      lines("change", "A change that is being priced", ["changeLabel", "changeSource"]),
      lines("besidePlan", "A plan that was fed, and is to keep other figures", ["planDiffers"]),
      ...lists(TIER_FIELDS),
      note(
        "ruleNotes",
        "The tables below are only for tiers that need them. A member may retire on meeting all that any one condition gives. Early retirement factors apply where no unreduced condition is met. Of the pensions on disability or death, and of the lump sums, the greatest that applies is paid.",
      ),
      ...lists(RULE_FIELDS),
    ],
  },
  {
    key: "assumptions",
    sheetName: "Liability assumptions",
    title: "Liabilities: demographic assumptions",
    widths: [12, 12, 9, 15, 15, 15, 11, 14, 6, 12, 10, 10, 7, 8],
    valueColumn: 2,
    landscape: true,
    sections: [
      note(
        "assumptionNotes",
        `${ADD_ROWS} In a table of rates, a blank is any value. Rows are narrowed by entry age, service, years past unreduced retirement, age plus service and age, in that order. Each rate holds up to the next row's unless it says otherwise, and before the first row it is zero. A mortality row for one status comes before a row for all. Deferred members take the active table until their pensions start, and spouses the beneficiaries'.`,
      ),
      ...lists(ASSUMPTION_FIELDS, { points: 2 }),
    ],
  },
];
