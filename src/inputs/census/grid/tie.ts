// A printed table's counts and yearly amounts, held against its own totals.
import type { GridCell } from "../../../core/census/spread";
import { totalOver } from "../../../core/money";
import { Described, InputError, InputErrors } from "../../../core/input-error";
import { OLDEST_MEMBER } from "../../../core/liabilities/member";
import { closedBands } from "./bands";
import type { GridSettings } from "./fields";
import type { PrintedCell } from "./read-grid";

export interface PaidCell extends GridCell {
  /** Each member's pay or benefit for a year. */
  readonly amount?: number;
}

export const commas = (value: number): string => Math.round(value).toLocaleString("en-US");
const placeOf = ({ age, service }: PrintedCell): string =>
  [age && `age ${age.words}`, service && `service ${service.words}`].filter(Boolean).join(", ") || "the whole table";

/** Where the count and the amount are among a cell's figures. */
function figurePlaces(name: string, cells: readonly PrintedCell[], { figures }: GridSettings): [number, number?] {
  const most = Math.max(...cells.map((cell) => (cell.age ? cell.figures.length : 0)));
  const short = cells.find((cell) => cell.age && cell.figures.length < most && cell.figures.some(Boolean));
  if (short)
    throw new InputError(
      `In ${name}, ${placeOf(short)}`,
      new Described(`short of the ${most} figures that others have`),
      "Put in those that are missing, with 0 for none.",
    );
  if (figures === undefined && most <= 2) return most > 1 ? [0, 1] : [0];
  const places = figures?.split(/[,\s]+/).map((place) => Number(place) - 1) ?? [];
  const isPlace = (place: number): boolean => Number.isInteger(place) && place >= 0 && place < most;
  if ([1, 2].includes(places.length) && places.every(isPlace) && places[0] !== places[1])
    return [places[0]!, places[1]];
  throw new InputError(
    "figures",
    figures ?? null,
    `Each band has ${most} figures. Give the places of the count and the amount among them, such as 1,2.`,
  );
}

/** The cells that hold members, with notes on their bands and totals. A count that does not tie is refused. */
export function tiedCells(
  name: string,
  printed: readonly PrintedCell[],
  settings: GridSettings,
): { cells: PaidCell[]; notes: string[]; cautions: string[] } {
  const { amounts, average } = settings;
  const [countAt, amountAt] = figurePlaces(name, printed, settings);
  if (amountAt !== undefined && !amounts)
    throw new InputError("amounts", null, "Say whether they are yearly or monthly, and averages or totals.");
  if (amountAt !== undefined && average !== undefined)
    throw new InputError("average", average, "The table has amounts of its own. Leave it out.");
  const times = amounts?.startsWith("monthly") ? 12 : amounts?.endsWith("thousands") ? 1000 : 1;
  const countOf = ({ figures }: PrintedCell): number => figures[countAt] ?? 0;
  const paidTo = (cell: PrintedCell): number =>
    (cell.figures[amountAt ?? -1] ?? 0) * times * (amounts?.endsWith("averages") ? countOf(cell) : 1);

  const hasService = printed.some(({ service }) => service);
  const inner = printed.filter(({ age, service }) => age && (service ?? !hasService));
  const totals = printed.filter((cell) => !inner.includes(cell) && countOf(cell));
  const faults: InputError[] = [];
  const refuse = (cell: PrintedCell, what: string, remedy: string): void =>
    void faults.push(new InputError(`In ${name}, ${placeOf(cell)}`, new Described(what), remedy));
  const untied: string[] = [];
  for (const total of totals) {
    const parts = inner.filter(({ age, service }) =>
      [total.age?.words ?? age?.words, total.service?.words ?? service?.words].every(
        (words, place) => words === [age, service][place]?.words,
      ),
    );
    const count = totalOver(parts, countOf);
    const paid = totalOver(parts, paidTo);
    if (Math.abs(count - countOf(total)) >= 0.5)
      refuse(
        total,
        `printed as ${commas(countOf(total))} members, but its cells add to ${commas(count)}`,
        "Put 0 in each empty cell, so that no figure is in the wrong column, or correct the figures.",
      );
    // A printed amount may be out by a dollar, and an average is so for each member.
    else if (Math.abs(paid - paidTo(total)) > times * (amounts?.endsWith("averages") ? count : parts.length))
      untied.push(`${placeOf(total)} ($${commas(paid)} a year against $${commas(paidTo(total))})`);
  }
  // With totals, a count that is missing has been caught already.
  for (const cell of totals.length ? [] : inner)
    if (!countOf(cell) && cell.figures[amountAt ?? -1]) refuse(cell, "an amount with no members", "Enter their count.");
  const cautions = [
    ...(totals.length ? [] : ["The table has no totals to tie to. Compare its count and amount with the report's."]),
    ...(untied.length ? [`The cells' amounts differ from the printed totals for ${untied.join("; ")}.`] : []),
  ];
  const notes = totals.length ? [`The cells tie to the ${untied.length ? "other " : ""}printed totals.`] : [];
  const [ages, services] = (["age", "service"] as const).map((of) => {
    const bands = closedBands(
      inner.flatMap((cell) => cell[of] ?? []),
      of,
    );
    const used = new Set(inner.filter(countOf).map((cell) => cell[of]?.words));
    const taken = [...bands]
      .filter(
        ([words, { from, to }]) =>
          used.has(words) && [...new Set(words.match(/\d+/g))].join() !== [...new Set([from, to])].join(),
      )
      .map(([words, { from, to }]) => `“${words}” is ${from === to ? from : `${from} to ${to}`}`);
    if (taken.length > 3) taken.splice(2, taken.length - 3, "and so on until");
    if (taken.length) notes.push(`Of ${of}, ${taken.join(", ").replace("until,", "until")}.`);
    return bands;
  });
  const seen = new Set<string>();
  const cells = inner.filter(countOf).map((cell) => {
    const age = ages!.get(cell.age!.words)!;
    const service = cell.service && services!.get(cell.service.words);
    if (seen.size === seen.add(placeOf(cell)).size) refuse(cell, "given twice", "Give one table at a time.");
    if (age.to > OLDEST_MEMBER || (service && service.from >= age.to))
      refuse(cell, "an age or a length of service that no member has", "Correct it.");
    if (amountAt !== undefined && !paidTo(cell)) refuse(cell, "members with no amount", "Enter their pay or benefit.");
    return { age, service, count: countOf(cell), amount: average ?? (paidTo(cell) / countOf(cell) || undefined) };
  });
  if (!cells.length) faults.push(new InputError(name, new Described("a table with no members"), "Check its counts."));
  if (faults.length) throw new InputErrors(faults);
  return { cells, notes, cautions };
}
