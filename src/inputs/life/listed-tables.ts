import { faultsOf, type InputError } from "../../core/input-error";
import { filledGeometrically, lastAge } from "../../core/life/tables";
import { type Grid, isBlank, tidy } from "../values/cells";
import { AGE_HEADING, type AgeRows, findAgeRows } from "./age-rows";
import { isHeadedAsScale, ratesIn, samplesIn, scaleIn } from "./rates";
import { isByAgeAlone, isScale, type LifeTable } from "./table-sheet";

/** One of the tables in a file. One that cannot be read is listed with its fault, and does not bar the others. */
export interface ListedTable {
  readonly name: string;
  /** What the file says of it, a line each. */
  readonly notes: readonly string[];
  readonly table?: LifeTable;
  readonly fault?: InputError;
  /** How many of its rates are not the file's, but were filled in. */
  readonly filled?: number;
}

export interface ListingOptions {
  /** Fill in the ages between those at which a table of deaths has rates. Without it, such a table is refused. */
  readonly fill?: boolean;
}

export function listed(name: string, notes: readonly string[], read: () => LifeTable): ListedTable {
  try {
    return { name, notes, table: read() };
  } catch (error) {
    return { name, notes, fault: faultsOf(error)[0] };
  }
}

export function describeListed({ table, fault, filled }: ListedTable): string {
  if (!table) return `Cannot be imported: ${fault!.message}`;
  const ages = `ages ${table.firstAge} to ${lastAge(table)}`;
  if (!isScale(table)) return `Rates, ${ages}${filled ? `, with ${filled} filled in geometrically` : ""}`;
  const years = isByAgeAlone(table)
    ? "all years"
    : `${table.firstYear} to ${table.firstYear + table.rates[0]!.length - 1}`;
  return `Improvement scale, ${ages}, ${years}`;
}

const PLAIN_HEADING = /^(?:rates?|q ?\(?x?\)?)$/i;

/** "Female Employee", for a column headed Employee in a group headed "General; Females". */
function columnName({ above, ageColumn }: AgeRows, column: number): string {
  const groups = (above.at(-2) ?? []).map((cell, place) => (place > ageColumn ? tidy(cell) : ""));
  const group =
    groups.filter(Boolean).length > 1
      ? groups
          .slice(0, column + 1)
          .filter(Boolean)
          .at(-1)
      : "";
  const heading = tidy(above.at(-1)?.[column]).replace(PLAIN_HEADING, "");
  return `${group?.replace(/.*;/, "") ?? ""} ${heading}`.replace(/(male)s\b/gi, "$1");
}

/** What an export says beside a label such as "Table Name:". */
function statedIn(rows: Grid, label: RegExp): string {
  return tidy(rows.find(([first]) => label.test(tidy(first)))?.[1]);
}

/** A link back to a workbook's first sheet, which stands where a title would. */
const LINK = /^\W*(?:(?:back|return|go) to (?:the )?)?(?:toc|(?:table of )?contents|index|menu|home|back)\W*$/i;

function titleOf(grid: Grid): string | undefined {
  const lines = grid.map((row) => row.filter((cell) => !isBlank(cell) && !LINK.test(tidy(cell))));
  const [title, ...beside] = lines.find((row) => row.length) ?? [];
  return statedIn(lines, /^table name:?$/i) || (typeof title === "string" && !beside.length ? tidy(title) : undefined);
}

/** A column of rates, with any ages between its samples filled in, and a note that says so. */
function filledIn(name: string, notes: readonly string[], found: AgeRows, column: number): ListedTable {
  try {
    const samples = samplesIn(name, found, column);
    const table = samples.length ? filledGeometrically(name, samples) : ratesIn(name, found, column);
    const filled = table.rates.length - samples.length;
    if (!filled) return { name, notes, table };
    const ages = samples.map(({ age }) => age).join(", ");
    const note = `Filled in geometrically: the source gives rates only at ages ${ages}`;
    return { name, notes: [note, ...notes], table, filled };
  } catch (error) {
    return { name, notes, fault: faultsOf(error)[0] };
  }
}

function tablesInBlock(name: string, notes: readonly string[], grid: Grid, { fill }: ListingOptions): ListedTable[] {
  try {
    const found = findAgeRows(name, grid, fill);
    if (isHeadedAsScale(found) || /scale/i.test(statedIn(found.above, /^content type:?$/i)))
      return [listed(name, notes, () => scaleIn(name, fill ? findAgeRows(name, grid) : found))];
    // An export numbers its columns, even when it has only one.
    const isNumbered = found.columns.length === 1 && /^row.column$/i.test(tidy(found.above.at(-1)?.[found.ageColumn]));
    return found.columns.map((column) => {
      const whole = isNumbered ? name : tidy(`${name} ${columnName(found, column)}`);
      return fill ? filledIn(whole, notes, found, column) : listed(whole, notes, () => ratesIn(whole, found, column));
    });
  } catch (error) {
    return [{ name, notes, fault: faultsOf(error)[0] }];
  }
}

/** The tables on a sheet or in a CSV file: a scale, or one for each column of rates. They take its title, or else `name`. */
export function tablesInGrid(
  name: string,
  notes: readonly string[],
  grid: Grid,
  options: ListingOptions = {},
): ListedTable[] {
  const named = titleOf(grid) ?? name;
  const starts = grid
    .map((row) => row.flatMap((cell, column) => (AGE_HEADING.test(tidy(cell)) ? column : [])))
    .find((columns) => columns.length > 1) ?? [0];
  return starts.flatMap((start, place) =>
    tablesInBlock(
      named,
      notes,
      grid.map((row) => row.slice(start, starts[place + 1])),
      options,
    ),
  );
}
