import { remembered, sameName } from "../../core/collections";
import { Described, InputError, InputErrors } from "../../core/input-error";
import { OF_RATES, type RateLookUp, rateLookUp } from "../../core/liabilities/rate-rows";
import { GRID_HEADINGS, type GridCensus, gridCensus, type Raise, requireTiers } from "../../inputs/census/grid";
import { GRID_FIELDS } from "../../inputs/census/grid/fields";
import type { LiabilityInputs } from "../../inputs/liabilities/fields";
import { type Grid, tidy } from "../../inputs/values/cells";
import { type Entries, readEntries } from "../../inputs/values/entries";
import { WorkbookError } from "../../workbook/port";
import type { Session } from "../../workbook/writer/session";
import { writePlainSheet } from "../workbook/plain-sheets";
import { sheetRows } from "../workbook/read-sheets";
import { plainSheetsIn } from "../workbook/workbook-exhibits";
import { inputsSoFar, liabilitiesIn, liabilityInputs } from "./valuation-basis";

export const GRID_SHEET = "Census";
export const GRID_WIDTHS = [30, 12, 16, 16, 9, 7, 9, 12, 13, 15, 20];

/** The increase of the year just past, in which a member had a year's less service. */
export function raiseOf(inputsOf: () => LiabilityInputs): Raise {
  let inputs: LiabilityInputs | undefined;
  const scales = new Map<string, RateLookUp>();
  return ({ tier, sex, age, service: now }) => {
    const { tiers, merit, wageInflation } = (inputs ??= inputsOf());
    const meritAt = remembered(scales, `${sex} ${tier}`, () => {
      const set = tiers.find((row) => sameName(row.tier, tier))?.set;
      const rows = merit.filter((row) => sameName(row.set, set));
      if (rows.some(({ fromNormal }) => fromNormal !== undefined))
        throw new InputError("payYear", "last year", "Merit goes by years past unreduced, so give the coming year's.");
      return rateLookUp(rows, sex, OF_RATES);
    });
    const entryAge = age - now;
    const service = Math.max(0, Math.floor(now) - 1);
    const then = entryAge + service;
    return wageInflation + meritAt({ fromNormal: 0, points: then + service, entryAge, service, age: then });
  };
}

/** The rows that a table would add. A fault in a setting is named by its key in `GRID_FIELDS`. */
export function previewGrid(session: Session, name: string, table: string | Grid, entries: Entries): GridCensus {
  const { inputs, faults } = readEntries(GRID_FIELDS, entries, "form");
  if (faults.length) throw new InputErrors(faults);
  requireTiers(inputs, inputsSoFar(session).tiers);
  const raise = raiseOf(() => liabilityInputs(liabilitiesIn(session)));
  return gridCensus(name, table, inputs, raise);
}

/** Refuses rows whose IDs are taken, since a table that was added twice would be valued twice. */
export function requireNewIds(rows: Grid, present: Grid): void {
  const ids = new Set(present.map(([id]) => tidy(id).toLowerCase()));
  const [taken] = rows.find(([id]) => ids.has(tidy(id).toLowerCase())) ?? [];
  if (taken)
    throw new InputError(
      "label",
      new Described(`in use, since the census has the ID “${taken}”`),
      "Delete the earlier rows, or give these a name of their own.",
    );
}

/** Puts the rows under those on a sheet of grids, or on a new sheet. Gives the sheet's name. */
export async function addGridRows(session: Session, wanted: string, rows: Grid): Promise<string> {
  const { workbook } = session;
  const sheet = plainSheetsIn(session).find((name) => sameName(name, wanted));
  if (sheet === undefined) return writePlainSheet(workbook, wanted, [GRID_HEADINGS, ...rows], GRID_WIDTHS);
  const present = await sheetRows(workbook, sheet);
  if (GRID_HEADINGS.some((heading, column) => tidy(present[0]?.[column]) !== heading))
    throw new WorkbookError(
      `The sheet "${sheet}" has other columns than a grid's rows, which are: ${GRID_HEADINGS.join(", ")}. Name another sheet.`,
    );
  requireNewIds(rows, present);
  const cells = rows.flatMap((values, down) =>
    values.flatMap((value, column) => (value === null ? [] : { row: present.length + down, column, value })),
  );
  await workbook.apply([{ kind: "write", sheet, cells }]);
  return sheet;
}
