// Where a value came from that no formula gives.
import { dateParts } from "../../core/calendar";
import { valuation } from "../../exhibits/plan";
import { LIABILITIES_KIND } from "../../inputs/liabilities/fields";
import { OPENING_POSITION } from "../../inputs/plan/opening-fields";
import type { PlanInputs } from "../../inputs/plan/plan-fields";
import { sourceOfInput } from "../../inputs/plan/readings";
import { listPath } from "../../inputs/values/entries";
import { isDataRow } from "../../layout/model";
import { cellAddress } from "../../workbook/address";
import { historyOf } from "../../workbook/writer/history";
import { isOutOfSight } from "../../workbook/writer/record";
import { whereToLook } from "./census-figures";
import type { Figures, Slot } from "./figures";
import type { Explanation, Part, SheetCell } from "./model";

export type Origin = Pick<Explanation, "basis" | "origin"> & Partial<Pick<Explanation, "restsOn" | "planNotes">>;

interface LongCalculation {
  readonly kind: string;
  readonly pages: readonly string[];
  /** Where only some of a page's tables hold its values. */
  readonly blocks?: readonly string[];
  readonly words: string;
  /** What else to say of one of its values. */
  readonly more?: (figures: Figures, slot: Slot) => string[];
  /** The pages of its inputs. */
  readonly inputs: readonly string[];
}

const VALUATION_INPUTS = ["plan", "thisYear", "policy", "opening", "openingLayers", "certifiedInputs"];

const LONG_CALCULATIONS: readonly LongCalculation[] = [
  {
    kind: valuation.kind,
    pages: ["projection", "groupProjection", "scenarioPage", "scenarioYears", "sensitivity", "reasonable"],
    words: "It comes from a projection, which applies the funding policy year after year from this valuation.",
    inputs: ["riskInputs", ...VALUATION_INPUTS],
  },
  {
    kind: valuation.kind,
    pages: ["simulation", "sharing", "policiesCompared"],
    words: "It comes from a simulation, which projects the plan on many random paths of returns.",
    inputs: ["riskInputs", ...VALUATION_INPUTS, "otherPolicy"],
  },
  {
    kind: valuation.kind,
    pages: ["review"],
    blocks: ["asPaid"],
    words: "It comes from a projection of what employers will pay, after the lag and any phase-in or collar.",
    inputs: VALUATION_INPUTS,
  },
  {
    kind: LIABILITIES_KIND,
    pages: ["results"],
    words: "It comes from valuing the census, member by member.",
    more: whereToLook,
    inputs: ["inputs", "assumptions"],
  },
];

/** The inputs that are entered on some pages, or on all, by their tables. */
function inputsOn(figures: Figures, { record }: Slot, pages?: readonly string[]): Part[] {
  const blocks = pages?.flatMap((page) => record.blocks.filter((block) => block.page === page)) ?? record.blocks;
  return blocks.flatMap((block) => {
    const parts = block.rows
      .filter((row) => isDataRow(row.key) && !isOutOfSight(row))
      .flatMap((row) =>
        Object.keys(row.cells).flatMap((key) => (row.cells[key]!.input && figures.cellIn(block, row, key)) || []),
      )
      .map((cell) => figures.named(cell))
      .filter(
        ({ value, cell }) => typeof value === "number" || (value && figures.slotOf(cell)!.block.kind === "lines"),
      );
    if (!parts.length) return [];
    return { name: parts[0]!.where, shown: parts.length === 1 ? "1 input" : `${parts.length} inputs`, parts };
  });
}

/** The origin of a value that a long calculation wrote, or undefined for any other cell. */
export function longCalculationOf(figures: Figures, slot: Slot): Origin | undefined {
  const found = LONG_CALCULATIONS.find(
    ({ kind, pages, blocks }) =>
      kind === slot.record.kind && pages.includes(slot.block.page) && (blocks?.includes(slot.block.key) ?? true),
  );
  if (!found || isNumbering(slot)) return undefined;
  return {
    basis: "long calculation",
    origin: [
      found.words,
      "That is too long for a formula, so the result is written as a value.",
      ...(found.more?.(figures, slot) ?? []),
    ],
    restsOn: inputsOn(figures, slot, found.inputs),
  };
}

/** The first column of a table, or a year's number, which only tells its rows apart. */
const isNumbering = ({ block, column, written }: Slot): boolean =>
  block.kind !== "lines" && (column === block.columns[0]!.key || written?.unit === "year");

/** A value that is written at each refresh. */
export function writtenValue(figures: Figures, slot: Slot): Origin {
  const { record, column, written } = slot;
  const long = longCalculationOf(figures, slot);
  if (long) return long;
  if (isNumbering(slot) || typeof written?.value !== "number" || written.unit === "count" || column === "number")
    return {
      basis: "constant",
      origin: ["It is set when the sheet is laid out, as a name is, or the number of a year or of a rate group."],
    };
  return {
    basis: "long calculation",
    origin: ["It is worked out from the inputs at each refresh, and is written as a value."],
    restsOn: inputsOn(figures, slot, record.kind === valuation.kind ? VALUATION_INPUTS : undefined),
  };
}

/** The roll that opened the plan's present year, if the history still has it. */
function rollOf(figures: Figures, { valuationDate }: PlanInputs): string | undefined {
  const name = valuationDate && `Roll to ${dateParts(valuationDate).year}`;
  return historyOf(figures.reader.snapshot).find((change) => change.name === name)?.name;
}

export function inputOrigin(figures: Figures, cell: SheetCell, slot: Slot, plan: PlanInputs | undefined): Origin {
  const { block, row, column } = slot;
  const place = `It is an input, in cell ${cellAddress(cell)} of the sheet “${cell.sheet}”.`;
  const said = (...origin: string[]): Origin => ({ basis: "input", origin: [place, ...origin] });
  if (figures.valueOf(cell) === null) return said("It is left blank.");
  const field = block.kind === "list" ? block.key : row.key;
  const read = plan && sourceOfInput(plan, block.kind === "list" ? listPath(field, column, row.key) : field);
  if (read) return said(read);
  if (plan && field === "published") {
    const source = plan.published.find(({ key }) => key === row.key)?.source;
    if (source) return said(`Its source is given as: ${source}.`);
  }
  if (plan?.citation && block.page === "policy")
    return said(
      `It is a setting of the funding policy “${plan.policyName}”, whose source is given as: ${plan.citation}.`,
    );
  const roll = plan && field in OPENING_POSITION && rollOf(figures, plan);
  if (roll) return said(`“${roll}” carried it from last year's valuation, unless it has been typed since.`);
  return {
    ...said("It was typed or imported, and no page of a report is recorded for it."),
    planNotes: plan?.notes.flatMap(({ note }) => note ?? []),
  };
}
