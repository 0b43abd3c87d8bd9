import type { Figure } from "../../layout/model";
import { display } from "../../layout/units";
import { fullAddress } from "../../workbook/address";
import type { Workbook } from "../../workbook/port";
import { type ExhibitRecord, placeOf } from "../../workbook/writer/record";
import { takeChanged } from "../../workbook/writer/session";
import { figuresShown } from "./figures-shown";

export interface FigureChange {
  readonly sheet: string;
  readonly label: string;
  /** As of the last refresh. */
  readonly before: string;
  readonly after: string;
  /** Such as "up 5.06 points", where both are rates or both are dollars. */
  readonly by?: string;
}

/** What an action did to the main figures and the tie-outs, a sentence each. */
export interface Effects {
  /** The tie-outs that fail in the exhibits that it changed. */
  readonly failures: readonly string[];
  readonly failureCount: number;
  readonly figures: readonly string[];
  readonly mended: readonly string[];
}

const MOST_FAILURES_LISTED = 10;

const shown = (figure: Figure | undefined): string => (figure ? display(figure.value, figure.unit) : "none");

/** A figure as its cell shows it, so that a difference agrees with the two figures beside it. */
const asShown = (figure: Figure): { amount: number; places: number } => {
  const digits = shown(figure).replace(/[^\d.]/g, "");
  return { amount: Math.sign(figure.value as number) * Number(digits), places: digits.split(".")[1]?.length ?? 0 };
};

function distance(before: Figure | undefined, after: Figure | undefined): string | undefined {
  if (typeof before?.value !== "number" || typeof after?.value !== "number" || before.unit !== after.unit) return;
  const from = asShown(before);
  const to = asShown(after);
  const size = Math.abs(to.amount - from.amount);
  const direction = after.value > before.value ? "up" : "down";
  if (after.unit === "dollars") return `${direction} ${display(size, "dollars")}`;
  return display(1, after.unit).endsWith("%")
    ? `${direction} ${size.toFixed(Math.max(from.places, to.places))} points`
    : undefined;
}

/** By label, and among those of one label by their order. */
function keyed(figures: readonly Figure[]): Map<string, Figure> {
  const turnOf = (label: string, index: number): number =>
    figures.slice(0, index).filter((other) => other.label === label).length;
  // Format 1 recorded some dollars without their sign.
  const inDollars = (figure: Figure): Figure => (figure.unit === "amount" ? { ...figure, unit: "dollars" } : figure);
  return new Map(figures.map((figure, index) => [`${turnOf(figure.label, index)} ${figure.label}`, inDollars(figure)]));
}

/** The figures that read differently. */
export function compareFigures(sheet: string, before: readonly Figure[], after: readonly Figure[]): FigureChange[] {
  const olds = keyed(before);
  const news = keyed(after);
  return [...new Map([...news, ...olds])]
    .map(([key, { label }]) => {
      const old = olds.get(key);
      const now = news.get(key);
      return { sheet, label, before: shown(old), after: shown(now), by: distance(old, now) };
    })
    .filter((change) => change.before !== change.after);
}

/** A sentence for each, with the rates first, since a reader may get no further. */
export function describeFigures(changes: readonly FigureChange[]): string[] {
  const isRate = ({ by }: FigureChange): boolean => !!by?.endsWith("points");
  return [...changes.filter(isRate), ...changes.filter((change) => !isRate(change))].map(
    ({ sheet, label, before, after, by }) => `${label} (${sheet}): ${before} to ${after}${by ? `, ${by}` : ""}`,
  );
}

/** An exhibit goes by its first sheet, but the plan is more than its cover. */
const nameOf = ({ kind, blocks }: ExhibitRecord, plan: string): string =>
  kind === "valuation" ? plan : `“${blocks[0]!.sheet}”`;

function movedFigures(before: ExhibitRecord | undefined, after: ExhibitRecord): string[] {
  const { sheet } = after.blocks[0]!;
  if (!before?.headlines?.length) return [];
  // A record keeps its last figures while it is incomplete.
  const listed = before.headlines.map((figure) => `${figure.label} ${shown(figure)}`).join("; ");
  const name = nameOf(after, "The plan");
  if (after.incomplete)
    return before.incomplete ? [] : [`${name} shows no figures until its inputs are entered. It had: ${listed}`];
  const moved = describeFigures(compareFigures(sheet, before.headlines, after.headlines ?? []));
  return before.incomplete && !moved.length ? [`${name} shows its figures again: ${listed}`] : moved;
}

type Failure = NonNullable<ExhibitRecord["failures"]>[number];

const failureIn = (record: ExhibitRecord | undefined, { block, row }: Failure): Failure | undefined =>
  record?.failures?.find((other) => other.block === block && other.row === row);

function cellOf({ blocks }: ExhibitRecord, failure: Failure): string {
  const block = blocks.find(({ key }) => key === failure.block);
  const [row, column] = block ? [placeOf(block.rows, failure.row), placeOf(block.columns, "difference")] : [];
  return row === undefined || column === undefined ? blocks[0]!.sheet : fullAddress(block!.sheet, { row, column });
}

/** A sentence for each tie-out that failed when an exhibit was last laid out. */
export function failingTieOuts(record: ExhibitRecord): string[] {
  return firstFailures(
    (record.failures ?? []).map((failure) => `A tie-out fails, at ${cellOf(record, failure)}. ${failure.words}`),
  );
}

function firstFailures(failures: readonly string[]): string[] {
  const more = failures.length - MOST_FAILURES_LISTED;
  return [...failures.slice(0, MOST_FAILURES_LISTED), ...(more > 0 ? [`And ${more} more, which Check lists.`] : [])];
}

/**
 * What the changes since this was last asked have done, whichever action made them. The pane asks after every action,
 * and the command before it saves.
 */
export function takeEffects(workbook: Workbook): Effects {
  const { before = [], after = [], keepsTypedOver, overwritten } = takeChanged(workbook) ?? {};
  const broken: string[] = [];
  const stillBroken: string[] = [];
  const figures: string[] = [];
  const mended: string[] = [];
  for (const record of after) {
    const old = before.find(({ id, kind }) => id === record.id && kind === record.kind);
    const asSeen = old && overwritten ? { ...old, headlines: figuresShown(overwritten, old) } : old;
    const moved = movedFigures(asSeen, record);
    figures.push(...moved);
    for (const failure of record.failures ?? []) {
      const was = failureIn(old, failure);
      const where = `${cellOf(record, failure)}. ${failure.words}`;
      if (!was) broken.push(`A tie-out now fails, at ${where}`);
      else if (moved.length || was.words !== failure.words) stillBroken.push(`A tie-out still fails, at ${where}`);
    }
    const count = record.incomplete ? 0 : old?.failures?.filter((failure) => !failureIn(record, failure)).length;
    if (count)
      mended.push(
        `${count === 1 ? "1 tie-out" : `${count} tie-outs`} of ${nameOf(record, "the plan")} no longer ${count === 1 ? "fails" : "fail"}.`,
      );
  }
  if (figures.length && keepsTypedOver)
    figures.push("Those are the figures as calculated. A cell is typed over, so the sheets may show others.");
  const failures = [...broken, ...stillBroken];
  return { failures: firstFailures(failures), failureCount: failures.length, figures, mended };
}

export function describeEffects({ failures, figures, mended }: Effects): string[] {
  return [...figures, ...failures, ...mended];
}
