import { valuePlan } from "../../core/funding/valuation";
import { faultsOf, type InputError } from "../../core/input-error";
import { valuation } from "../../exhibits/plan";
import { partOf } from "../../exhibits/plan-parts";
import { headlinesOf } from "../../exhibits/valuation/positions";
import { planOf } from "../../inputs/plan/plan";
import { readEntries } from "../../inputs/values/entries";
import { checked } from "../../layout/definition";
import type { Figure } from "../../layout/model";
import { atOnce } from "../../core/sliced";
import type { Session } from "../../workbook/writer/session";
import { compareFigures } from "../workbook/effects";
import { figuresShown } from "../workbook/figures-shown";
import type { TypedExhibit } from "./typed-grid";

export interface MainFigures {
  /** None while an input that they need is at fault. */
  readonly figures: readonly Figure[];
  /** Each under its input's path. */
  readonly faults: readonly InputError[];
}

/** A plan needs only its valuation for them: no page is laid out, and no job is run. */
function ofPlan({ entries }: TypedExhibit): MainFigures {
  const { inputs, faults: unread } = readEntries(valuation.fields, entries, "sheet");
  const faults = [...unread.filter(({ argument }) => valuation.asks!(argument, entries)), ...valuation.check!(inputs)];
  if (!faults.every(({ argument }) => partOf(argument))) return { figures: [], faults };
  const { opening, year, policy } = planOf(inputs);
  return { figures: headlinesOf(valuePlan(opening, year, policy)), faults };
}

/** To lay out more rows than this at each edit would hold the typing up. */
const MOST_ROWS_AT_ONCE = 1000;

function ofOther({ instance: { definition, record }, entries }: TypedExhibit): MainFigures | undefined {
  const { jobs, layOut } = checked(definition, entries, "sheet");
  const isSlow = jobs.length > 0 || record.blocks.flatMap(({ rows }) => rows).length > MOST_ROWS_AT_ONCE;
  return isSlow ? undefined : { figures: atOnce(layOut()).headlines, faults: [] };
}

/** An exhibit's main figures, straight from its entries. One that is slow to give them has none until it is written. */
export function mainFigures(exhibit: TypedExhibit): MainFigures {
  const { instance, steps } = exhibit;
  try {
    const found = instance.definition.kind === valuation.kind ? ofPlan(exhibit) : ofOther(exhibit);
    const figures = found?.figures ?? (steps.length ? [] : (instance.record.headlines ?? []));
    return {
      figures: figures.map((figure) => (figure.unit === "amount" ? { ...figure, unit: "dollars" } : figure)),
      faults: found?.faults ?? [],
    };
  } catch (error) {
    return { figures: [], faults: faultsOf(error) };
  }
}

/** A caution, if the sheets show other figures than the inputs give, with nothing left to write. */
export function departureIn(
  { snapshot }: Session,
  { instance }: TypedExhibit,
  { figures }: MainFigures,
): string | undefined {
  const { record, sheet } = instance;
  if (record.incomplete || !record.headlines || !figures.length) return undefined;
  // An older workbook recorded fewer figures.
  const first = compareFigures(sheet, figuresShown(snapshot, record), figures).find(
    ({ before, after }) => before !== "none" && after !== "none",
  );
  if (!first) return undefined;
  return `${first.label} is ${first.after} by the inputs, and ${first.before} on the sheets. They need a refresh, or a calculated cell is typed over: Check says which.`;
}
