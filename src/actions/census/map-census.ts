import { Described, InputError } from "../../core/input-error";
import { fieldName } from "../../inputs/census/columns";
import { columnsOf } from "../../inputs/census/headings";
import { HEADING, keyOfRow, Mapping, type MappingRow } from "../../inputs/census/mapping";
import { codeTerms, headingTerms, type PlanNames, type Survey, surveying, type Term } from "../../inputs/census/survey";
import { tidy } from "../../inputs/values/cells";
import { rowsOf } from "../../inputs/values/entries";
import { paced } from "../../workbook/pacer";
import type { Session } from "../../workbook/writer/session";
import { instanceOf, planRecordIn } from "../workbook/workbook-exhibits";
import { markAsCensus } from "./census-marks";
import { mappingIn, saveMapping } from "./mapping-sheet";
import { type CensusSource, censusCells } from "./read-census";
import { findLiabilities } from "./valuation-basis";

/** A census that is being mapped. It holds headings and codes, and no member's row. */
export interface MappingTask {
  readonly name: string;
  readonly survey: Survey;
  readonly mapping: Mapping;
  readonly names: PlanNames;
}

function namesIn(session: Session): PlanNames {
  const plan = planRecordIn(session);
  const groups = plan ? rowsOf(instanceOf(session, plan).inputs.entries(), "groups") : [];
  const tiers = rowsOf(findLiabilities(session)?.inputs.entries() ?? {}, "tiers");
  return {
    tier: tiers.flatMap(({ tier }) => tidy(tier) || []),
    group: groups.flatMap(({ group }) => tidy(group) || []),
  };
}

export async function startMapping(session: Session, source: CensusSource): Promise<MappingTask> {
  const { workbook } = session;
  const mapping = await mappingIn(workbook);
  const { name, grid } = await censusCells(workbook, source, mapping);
  const survey = await paced(workbook, surveying(grid));
  if (!survey.texts.some(Boolean))
    throw new InputError(name, new Described("a table with no headings"), "Put a row of them above the members.");
  if ("sheet" in source) await markAsCensus(workbook, source.sheet);
  return { name, survey, mapping, names: namesIn(session) };
}

/** The mapping as it would be with some choices made, and with the suggestions taken for all else. */
export interface Proposal {
  readonly headings: readonly Proposed[];
  readonly codes: ReadonlyMap<Exclude<MappingRow["kind"], typeof HEADING>, readonly Proposed[] | undefined>;
  /** What would still keep the census from being read, in sentences. */
  readonly faults: readonly string[];
  /** What there is to save: all that differs from how the census is read now. */
  readonly changes: readonly Proposed[];
}

export interface Proposed extends Term {
  /** Its meaning is a suggestion that no one has confirmed. */
  readonly isSuggested: boolean;
  readonly isChanged: boolean;
}

/** `chosen` is by `keyOfRow`. */
export function proposalOf(
  { survey, mapping, names }: MappingTask,
  chosen: ReadonlyMap<string, Pick<MappingRow, "meaning" | "unit">> = new Map(),
): Proposal {
  const propose = (term: Term): Proposed => {
    const choice = chosen.get(keyOfRow(term));
    const isSuggested = !choice && term.suggestion !== undefined;
    return {
      ...term,
      ...(isSuggested && { meaning: term.suggestion }),
      ...choice,
      isSuggested,
      isChanged: isSuggested || !!choice,
    };
  };
  const headings = headingTerms(survey, mapping).map(propose);
  const proposed = new Mapping([...mapping.rows, ...headings]);
  const codes = new Map([...codeTerms(survey, proposed, names)].map(([kind, terms]) => [kind, terms?.map(propose)]));
  const { lacking, rival } = columnsOf(survey, proposed);
  return {
    headings,
    codes,
    faults: [
      ...(rival ? [`It is ${rival}.`] : []),
      ...lacking.map((key) => `No heading is read as ${fieldName(key)}.`),
    ],
    changes: [...headings, ...[...codes.values()].flatMap((terms) => terms ?? [])].filter(({ isChanged }) => isChanged),
  };
}

/** The codes that would still have no meaning. */
export const openCodes = ({ codes }: Proposal): Proposed[] =>
  [...codes.values()].flatMap((terms) => terms?.filter(({ meaning }) => !meaning) ?? []);

/**
 * Lists on the mapping's sheet each heading and code of a census that has no meaning yet, with any suggestion beside
 * it. Gives lines that say what was done. A suggestion becomes the meaning only if `takesSuggestions`.
 */
export async function listUnmapped(
  session: Session,
  source: CensusSource,
  takesSuggestions = false,
): Promise<string[]> {
  const task = await startMapping(session, source);
  const proposal = proposalOf(task);
  const unsettled = [proposal.headings, ...proposal.codes.values()].flatMap(
    (listed) => listed?.filter(({ isChanged, meaning }) => isChanged || !meaning) ?? [],
  );
  // What the user has entered stays, even a tier that the plan lacks.
  const entered = ({ kind, text }: Term): string | undefined => task.mapping.of(kind, text)?.meaning;
  const terms = unsettled.filter((term) => !entered(term));
  const faults = [
    ...proposal.faults,
    ...[...proposal.codes].flatMap(([kind, listed]) =>
      listed ? [] : `The column of ${fieldName(kind)} holds no codes.`,
    ),
    ...unsettled.filter(entered).map((term) => `"${term.text}" is mapped to "${entered(term)}", which the plan lacks.`),
  ].map((fault) => `${task.name}: ${fault}`);
  if (!terms.length) return faults.length ? faults : [`Every heading and code of ${task.name} has a meaning.`];
  const rows = terms.map((term) => (takesSuggestions ? term : { ...term, meaning: undefined }));
  const sheet = await saveMapping(session.workbook, rows);
  const open = rows.filter(({ meaning }) => !meaning).length;
  const inWords = ({ kind, text, meaning, unit, suggestion }: Term): string => {
    const told = [meaning ?? suggestion, unit].filter(Boolean).join(", ");
    return `  ${kind === HEADING ? kind : fieldName(kind)} "${text}": ${meaning ? told : told ? `perhaps ${told}` : "no suggestion"}`;
  };
  return [
    `On the sheet "${sheet}":`,
    ...rows.map(inWords),
    ...faults,
    ...(open
      ? [
          `Left to fill in under "Read as": ${open}.${takesSuggestions ? "" : " To take the suggestions, add --accept."}`,
        ]
      : []),
  ];
}
