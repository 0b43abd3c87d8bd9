import { type Entries, type Inputs, type Origin, readEntries } from "../../inputs/entries";
import { type Fields, optional, text } from "../../inputs/fields";
import { firstOf, quote } from "./formula";
import type { Block, Exhibit, Figure, Formula, Page } from "./model";
import { type Prose, proseRow } from "./prose";
import type { Context, Section } from "./section";
import { TIE_OUT_FAILS, ties } from "./tie-outs";

export interface PageSpec {
  readonly key: string;
  readonly sheetName: string;
  readonly title: Prose;
  readonly subtitle: Prose;
  readonly widths: readonly number[];
  readonly valueColumn: number;
  readonly landscape?: boolean;
  readonly sections: readonly Section[];
  /** Conditions under which the layout no longer fits the inputs, each with what to tell the reader. */
  readonly refreshWhen?: readonly (readonly [Formula, string])[];
  /** Main results that are not lines. */
  readonly headlines?: readonly Figure[];
}

export interface Example {
  readonly sheetName: string;
  readonly entries: Entries;
}

/** A kind of exhibit: what it asks for, and the pages that it makes of the answers. */
export interface Definition<F extends Fields = Fields> {
  /** Saved in workbooks, so it never changes. */
  readonly kind: string;
  readonly name: string;
  readonly summary: string;
  readonly fields: F;
  readonly examples: readonly Example[];
  /** Throws an `InputError` whose argument is the path of the input at fault. */
  pages(inputs: Inputs<F>): PageSpec[];
}

export function defineExhibit<F extends Fields>(definition: Definition<F>): Definition<F> {
  return definition;
}

/** The words that every one-page exhibit takes. */
export const WORDING = {
  title: text("Title"),
  subtitle: optional(text("Subtitle")),
  source: optional(text("Source note")),
};
export const TITLED = { key: "main", title: { input: "title" }, subtitle: { input: "subtitle" } };

const STATUS = "status";
const FAULTY = quote("Do not use these figures: an input holds an error.");

function titleBlock(
  spec: PageSpec,
  context: Context,
  status: { formula: Formula; value: string },
  isFirst: boolean,
): Block {
  const row = (style: "title" | "subtitle", prose: Prose) =>
    proseRow(
      typeof prose === "object" && "input" in prose ? prose.input : `${spec.key}_${style}`,
      prose,
      style,
      context,
    );
  const alert = isFirst
    ? proseRow(STATUS, status, "alert", context)
    : proseRow(`${spec.key}_${STATUS}`, { ...status, formula: `[${STATUS}]` }, "alert", context);
  const rows = [row("title", spec.title), row("subtitle", spec.subtitle), alert];
  return { key: `${spec.key}Title`, kind: "lines", columns: [{ key: "value", offset: 0 }], rows };
}

/** Checks the entries, calculates, and lays the exhibit out. */
export function layOut(definition: Definition, entries: Entries, origin: Origin): Exhibit {
  const { fields } = definition;
  const specs = definition.pages(readEntries(fields, entries, origin));
  const alerts = specs.flatMap(({ refreshWhen = [] }) =>
    refreshWhen.map(([when, why]): [Formula, Formula] => [when, quote(`Refresh needed: ${why}`)]),
  );
  const shared: Pick<Context, "alerts" | "tieOuts" | "headlines"> = {
    alerts,
    tieOuts: [],
    headlines: specs.flatMap((spec) => spec.headlines ?? []),
  };
  const drafts = specs.map((spec) => {
    const context = { ...shared, fields, entries, page: spec.key, widths: spec.widths, valueColumn: spec.valueColumn };
    return { spec, context, blocks: spec.sections.map((section) => section(context)) };
  });

  const status = {
    formula: `IFERROR(${firstOf(alerts, '""')},${FAULTY})`,
    value: shared.tieOuts.every(ties) ? "" : TIE_OUT_FAILS,
  };
  const pages = drafts.map(({ spec, context, blocks }, index): Page => {
    const { key, sheetName, widths, landscape = false } = spec;
    return { key, sheetName, widths, landscape, blocks: [titleBlock(spec, context, status, index === 0), ...blocks] };
  });
  return { pages, tieOuts: shared.tieOuts, headlines: shared.headlines };
}
