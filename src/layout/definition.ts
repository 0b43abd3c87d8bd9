import { InputError, InputErrors } from "../core/input-error";
import { type Entries, type Inputs, type Origin, readEntries } from "../inputs/values/entries";
import { type Fields, optional, type Scale, text } from "../inputs/values/fields";
import { type Job, type JobResults, resultsOf } from "./jobs";
import { requireSoundKeys } from "./keys";
import { withLabels } from "./chart-labels";
import { type Block, type Exhibit, type Figure, inputPaths, type Page } from "./model";
import type { Prose } from "./prose";
import { type Context, type Section, WORKING_WIDTH } from "./section";
import { atOnce, type Sliced } from "../core/sliced";
import { titleBlock, warningsBlock } from "./title";
import { scaled } from "./units";

export interface PageSpec {
  readonly key: string;
  readonly sheetName: string;
  readonly title: Prose;
  readonly subtitle: Prose;
  /** Of the printed columns, in characters. */
  readonly widths: readonly number[];
  readonly valueColumn: number;
  readonly landscape?: boolean;
  /** It shows members one by one, so no published copy has it. */
  readonly holdsMembers?: boolean;
  /** In a PDF or a Word file it has its paper to itself. */
  readonly standsAlone?: boolean;
  /** A clause that says why its words are unfinished. A packet that holds the page is a draft. */
  readonly draftBecause?: string;
  /** The key of the page of statements that repeat its rows. One employer's packet needs only that one. */
  readonly repeatedIn?: string;
  readonly rule?: string;
  readonly scale?: Scale;
  /** Ends the page's footnotes. */
  readonly roundingNote?: string;
  readonly sections: readonly Section[];
  /** Main results that are not lines. */
  readonly headlines?: readonly Figure[];
}

export interface Example {
  readonly sheetName: string;
  readonly entries: Entries;
}

/** An error that was corrected, and that changes the figures of a workbook saved before then. */
export interface Correction<F extends Fields = Fields> {
  /** The first format that has it right. */
  readonly format: number;
  /** Whole sentences that say what was wrong, and which figures change. */
  readonly text: string;
  /** Whether it bears on this workbook. As in `check`, an input that is still needed is undefined. */
  applies?(inputs: Inputs<F>): boolean;
}

/** A kind of exhibit: what it asks for, and the pages that it makes of the answers. */
export interface Definition<F extends Fields = Fields> {
  /** Saved in workbooks, so it never changes. */
  readonly kind: string;
  readonly name: string;
  readonly summary: string;
  readonly fields: F;
  readonly examples: readonly Example[];
  /** Faults between inputs. It runs even when some inputs are bad, and so undefined, to list every fault at once. */
  check?(inputs: Inputs<F>): InputError[];
  /** The long calculations that its pages need, given the inputs that are still `missing`. */
  jobs?(inputs: Inputs<F>, missing: readonly InputError[]): Job[];
  /** Throws an `InputError` whose argument is the path of the input at fault. */
  pages(inputs: Inputs<F>, results: JobResults): PageSpec[];
  /** The pages to show while inputs are still needed. */
  waiting?(inputs: Inputs<F>, missing: readonly InputError[], results: JobResults): PageSpec[];
  /** The entries that change when a year passes, with blanks for what must be entered again. It needs `waiting`. */
  roll?(inputs: Inputs<F>, entries: Entries): Entries;
  /**
   * Whether an input is asked for, given the others. A fault in one that is not is passed over. `path` is a field's
   * name, or a cell of a list as `listPath` writes it.
   */
  asks?(path: string, entries: Entries): boolean;
  /** For an exhibit whose inputs are too many for a form: the entries that its sheets start with. It needs `waiting`. */
  readonly starting?: Entries;
  /**
   * The entries to add to those of an earlier format, so that the workbook keeps its figures. They are saved only in
   * their cells, so each must be laid out, by `waiting` too. The entries given have not been checked.
   */
  migrate?(entries: Entries, fromFormat: number): Entries;
  /** The report of the first change to an older workbook names those that apply to it. */
  readonly corrections?: readonly Correction<F>[];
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

export const isBlankFault = ({ value }: InputError): boolean => value === null;

function inCellOrder(faults: readonly InputError[], pages: readonly Page[]): InputError[] {
  if (!faults.length) return [];
  const places = new Map(inputPaths(pages.flatMap((page) => page.blocks)).map((path, place) => [path, place]));
  const placeOf = ({ argument }: InputError): number => places.get(argument) ?? places.size;
  return [...faults].sort((one, other) => placeOf(one) - placeOf(other));
}

/** Whether blank inputs give a checklist, not an error: always, never, or when one of them has a path that passes. */
export type MayWait = boolean | ((path: string) => boolean);

/** An exhibit whose entries have passed their checks. */
export interface Checked {
  readonly jobs: readonly Job[];
  /** Calculates, and lays the exhibit out. Any job that has not been run elsewhere runs now. */
  layOut(): Sliced<Exhibit>;
}

/** An exhibit's inputs, with the faults of those that it asks for, and the faults between them. */
export function readInputs<F extends Fields>(
  definition: Definition<F>,
  entries: Entries,
  origin: Origin,
): { inputs: Inputs<F>; asked: InputError[]; between: InputError[] } {
  const { inputs, faults } = readEntries(definition.fields, entries, origin);
  const asked = faults.filter(({ argument }) => definition.asks?.(argument, entries) ?? true);
  return { inputs, asked, between: definition.check?.(inputs) ?? [] };
}

/**
 * Checks an exhibit's entries, and finds its jobs. `deleted` has the paths of inputs whose cells are gone. A fault
 * between inputs may be theirs, and nothing could mend it, so the exhibit waits for them.
 */
export function checked(
  definition: Definition,
  entries: Entries,
  origin: Origin,
  mayWait: MayWait = false,
  deleted: readonly string[] = [],
): Checked {
  const { fields } = definition;
  const { inputs, asked, between } = readInputs(definition, entries, origin);
  const isRestoring = deleted.length > 0 && !!definition.waiting;
  const faults = [...asked, ...(isRestoring ? between.filter(isBlankFault) : between)];
  if (isRestoring && between.length && !faults.length)
    faults.push(...deleted.map((path) => new InputError(path, null, "Enter it again.")));
  const blanks = faults.filter(isBlankFault);
  const waits = typeof mayWait === "function" ? blanks.some(({ argument }) => mayWait(argument)) : mayWait;
  const missing = (waits || isRestoring) && definition.waiting ? blanks : [];
  if (faults.length > missing.length) throw new InputErrors(faults.filter((fault) => !missing.includes(fault)));
  const jobs = definition.jobs?.(inputs, missing) ?? [];
  return {
    jobs,
    *layOut() {
      yield `Calculating “${definition.name}”`;
      const results = resultsOf(jobs);
      const specs = missing.length ? definition.waiting!(inputs, missing, results) : definition.pages(inputs, results);
      return yield* exhibitOf(specs, fields, entries, missing);
    },
  };
}

/** Checks the entries, calculates, and lays the exhibit out, all on this thread. */
export function layOut(...exhibit: Parameters<typeof checked>): Exhibit {
  return atOnce(checked(...exhibit).layOut());
}

function* exhibitOf(
  specs: readonly PageSpec[],
  fields: Fields,
  entries: Entries,
  missing: readonly InputError[],
): Sliced<Exhibit> {
  const shared: Pick<Context, "warnings" | "tieOuts" | "questions" | "headlines"> = {
    warnings: [],
    tieOuts: [],
    questions: [],
    headlines: specs.flatMap((spec) => spec.headlines ?? []),
  };
  const needed = new Set(missing.map(({ argument }) => argument));
  const drafts: { spec: PageSpec; context: Context; blocks: Block[] }[] = [];
  for (const spec of specs) {
    yield `Laying out “${spec.sheetName}”`;
    const context = {
      ...shared,
      fields,
      entries,
      missing: needed,
      page: spec.key,
      widths: spec.widths,
      valueColumn: spec.valueColumn,
      roundingNote: spec.roundingNote,
    };
    const blocks = spec.sections
      .flatMap((section) => section(context))
      .sort((one, other) => Number(!!one.unprinted) - Number(!!other.unprinted));
    drafts.push({ spec, context, blocks: blocks.map((block) => scaled(block, spec.scale ?? "dollars")) });
  }
  const everyBlock = drafts.flatMap(({ blocks }) => blocks);
  const pages = drafts.map(({ spec, context, blocks }, index): Page => {
    const { key, sheetName, landscape = false, rule, holdsMembers, standsAlone, draftBecause, repeatedIn } = spec;
    const columns = Math.max(
      spec.widths.length,
      ...blocks.flatMap((block) => block.columns.map(({ offset }) => offset + 1)),
    );
    const widths = Array.from({ length: columns }, (_, column) => spec.widths[column] ?? WORKING_WIDTH);
    const labelled = blocks.map((block) => withLabels(block, everyBlock));
    const all = [titleBlock(spec, context), ...labelled, ...(index ? [] : [warningsBlock(context)])];
    return {
      key,
      sheetName,
      widths,
      printedColumns: spec.widths.length,
      landscape,
      rule,
      holdsMembers,
      standsAlone,
      draftBecause,
      repeatedIn,
      blocks: all,
    };
  });
  yield* requireSoundKeys(pages);
  // Away from its column, an amount needs its own dollar sign.
  const headlines = shared.headlines.map((figure): Figure =>
    figure.unit === "amount" ? { ...figure, unit: "dollars" } : figure,
  );
  return {
    pages,
    tieOuts: shared.tieOuts,
    questions: shared.questions,
    watched: shared.warnings.flatMap(({ watches }) => watches ?? []),
    headlines,
    missing: inCellOrder(missing, pages),
  };
}
