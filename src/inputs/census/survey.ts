// A census's own headings and codes, set out to be mapped.
import { groupBy } from "../../core/collections";
import { eachSliced, type Sliced } from "../../core/sliced";
import { type CellValue, type Grid, isBlank } from "../values/cells";
import { parseDate } from "../values/date";
import { isAside } from "./asides";
import { meaningOf, tierFinder } from "./codes";
import { CENSUS_COLUMNS, type CensusColumn } from "./columns";
import { columnsOf, type HeadingRows, headingRows } from "./headings";
import {
  BLANK,
  CODED_COLUMNS,
  type CodedColumn,
  codeOf,
  HEADING,
  HEADING_MEANINGS,
  keyOfRow,
  type Mapping,
  type MappingRow,
  MEANINGS,
  NOT_USED,
} from "./mapping";
import { suggestedColumn, suggestedMeaning, suggestedUnit } from "./suggestions";
import { nameKey } from "./words";

/** A column with more values than this holds something other than codes. */
const MOST_CODES = 60;
const LONGEST_CODE = 40;

export interface Survey extends HeadingRows {
  /** For each column, the number of rows that have each code. Undefined for one that may hold members' own data. */
  readonly codes: readonly (ReadonlyMap<string, number> | undefined)[];
}

/** The names that the workbook has for its tiers and its rate groups. */
export interface PlanNames {
  readonly tier: readonly string[];
  readonly group: readonly string[];
}

/** A heading or a code, with the `meaning` that it has now, if it has one. */
export interface Term extends MappingRow {
  readonly choices: readonly string[];
  /** How many rows have the code. */
  readonly rows?: number;
}

/** A date, an amount, a long number or a name such as "Smith, Pat". */
const isPersonal = (code: string): boolean =>
  code.length > LONGEST_CODE || /\d{5}|\d-\d+-\d|\d\.\d*[1-9]|^[a-z'-]+, ?[a-z]+$/i.test(code) || !!parseDate(code);

export function* surveying(grid: Grid): Sliced<Survey> {
  const { top, firstRow, texts } = headingRows(grid);
  const tallies = texts.map((): Map<CellValue, number> | undefined => new Map());
  yield* eachSliced("Listing the codes", grid, (cells, index) => {
    if (index < firstRow || cells.every(isBlank) || isAside(cells, grid[firstRow - 1] ?? [])) return;
    tallies.forEach((tally, place) => {
      const cell = cells[place] ?? null;
      // A code may be spelled in a few ways.
      if (tally && tally.set(cell, (tally.get(cell) ?? 0) + 1).size > 4 * MOST_CODES) tallies[place] = undefined;
    });
  });
  const codes = tallies.map((tally) => {
    const spellings = [...groupBy(tally ?? [], ([cell]) => nameKey(codeOf(cell))).values()];
    const counts = spellings.map((all) => [codeOf(all[0]![0]), all.reduce((sum, [, rows]) => sum + rows, 0)] as const);
    return tally && counts.length <= MOST_CODES && !counts.some(([code]) => isPersonal(code))
      ? new Map(counts.sort(([one], [other]) => one.localeCompare(other, "en", { numeric: true })))
      : undefined;
  });
  return { top, firstRow, texts, codes };
}

/** Each heading. No column is suggested twice, nor if another heading is already read as it. */
export function headingTerms(survey: HeadingRows, mapping: Mapping): Term[] {
  const { columns } = columnsOf(survey, mapping);
  const taken = new Set(Object.keys(columns));
  const terms = survey.texts.flatMap((text, place): Term | [] => {
    if (!text) return [];
    const term = { kind: HEADING, text, choices: HEADING_MEANINGS } as const;
    const mapped = mapping.of(HEADING, text);
    if (mapped) return { ...term, meaning: mapped.meaning, unit: mapped.unit };
    const known = (Object.keys(columns) as CensusColumn[]).find((key) => columns[key] === place);
    if (known) return { ...term, meaning: CENSUS_COLUMNS[known].heading };
    const key = suggestedColumn(text);
    if (!key || taken.has(key)) return { ...term, suggestion: NOT_USED };
    taken.add(key);
    return { ...term, suggestion: CENSUS_COLUMNS[key].heading, unit: suggestedUnit(text, key) };
  });
  return [...groupBy(terms, keyOfRow).values()].map(([first]) => first!);
}

/** The plan's tiers, and each ending that several of them share, as "Safety 2" and "General 2" share "2". */
function tierChoices(tiers: readonly string[]): string[] {
  const endings = groupBy(tiers, (tier) => tier.split(" ").at(-1)!);
  return [...new Set([...tiers, ...[...endings].flatMap(([ending, all]) => (all.length > 1 ? ending : []))])];
}

/** The codes of each column that holds them. A column that has too many, or holds members' own data, has no terms. */
export function codeTerms(survey: Survey, mapping: Mapping, names: PlanNames): Map<CodedColumn, Term[] | undefined> {
  const { columns } = columnsOf(survey, mapping);
  const termsOf = (kind: CodedColumn, codes: ReadonlyMap<string, number>): Term[] => {
    const choices = MEANINGS[kind] ?? (kind === "tier" ? tierChoices(names.tier) : names.group);
    const among = tierFinder(choices);
    const mayBeBlank = kind === "reciprocal" || kind === "reason";
    return [...codes].flatMap(([text, rows]): Term | [] => {
      const read = meaningOf(kind, text, mapping) ?? undefined;
      if (mayBeBlank && (text === BLANK || meaningOf(kind, text, mapping) === null)) return [];
      // A group may have any name, but a tier must be one of the plan's.
      const meaning = read && (among(read) ?? (kind === "group" || !choices.length ? read : undefined));
      const isPlain = !!meaning && (choices.includes(meaning) || !!mapping.of(kind, text));
      return {
        kind,
        text,
        rows,
        choices,
        meaning,
        suggestion: isPlain ? undefined : suggestedMeaning(kind, text, choices),
      };
    });
  };
  return new Map(
    CODED_COLUMNS.filter((kind) => kind in columns).map((kind) => {
      const codes = survey.codes[columns[kind]!];
      return [kind, codes && termsOf(kind, codes)];
    }),
  );
}
