import { groupBy } from "../../core/collections";
import { faultsOf } from "../../core/input-error";
import { ties } from "../../layout/tie-outs";
import { display } from "../../layout/units";
import { CHANGES } from "../../exhibits/valuation/changes-page";
import { GLANCE } from "../../exhibits/valuation/glance-page";
import { REVIEW } from "../../exhibits/valuation/review-page";
import { QUESTIONS } from "../../exhibits/valuation/questions-page";
import { isBlank } from "../../inputs/values/cells";
import { rowsOf, splitPath } from "../../inputs/values/entries";
import { fullAddress } from "../../workbook/address";
import { staleLines, StaleValue } from "../../workbook/stale";
import { deletionsIn } from "../../workbook/writer/deletions";
import { sheetOfPage } from "../../workbook/writer/record";
import { RECORD_SHEET } from "../../workbook/writer/record-sheet";
import { Resolver } from "../../workbook/writer/resolver";
import type { Session } from "../../workbook/writer/session";
import { InputPlaces } from "../../workbook/writer/sheet-inputs";
import type { Built } from "./build";
import { onePerInput } from "./checklist";
import { type OpenQuestion, stillOpen } from "../plan/reasons";
import { describeLink, describeTypedOver, prepareRefresh, type Refresh } from "./refresh";
import { outdatedProposals } from "../census/priced-sources";
import { staleSources } from "../census/stale-sources";
import { outdatedLives } from "../census/traced-lives";
import { located, planIn, planRecordIn } from "./workbook-exhibits";

/**
 * Pages that a refresh would lay out anew, but that are not wrong meanwhile. A question stops nothing, and the causes of
 * a change still add up when they are no longer the largest. Review says itself when its projected figures are out of date.
 */
const MAY_LAG = [QUESTIONS, GLANCE, CHANGES, REVIEW];

export const NO_PROBLEMS = "Every input is sound, and every tie-out holds.";

/** What a build did to the user's own entries, or left alone. */
export function cautionsOf({ notices, replacedLinks, typedOver }: Built): string[] {
  return [
    ...notices,
    ...replacedLinks.map(describeLink),
    ...typedOver.map((cell) => `${describeTypedOver(cell)}, and was kept.`),
  ];
}

export function failedTieOuts({ exhibits, diff }: Refresh): string[] {
  return exhibits.flatMap(({ exhibit, record: { id } }) => {
    const resolver = new Resolver(diff.records.find((record) => record.id === id)!);
    return exhibit.tieOuts
      .filter((tieOut) => !ties(tieOut))
      .map(({ table, key, label, difference, failure }) => {
        const { sheet, top: row, left: column } = resolver.locate({ block: table!, column: "difference", row: key })!;
        const cell = fullAddress(sheet, { row, column });
        return failure
          ? `${cell}: ${failure}`
          : `${cell} fails by ${display(Math.abs(difference), "dollars")}: ${label}.`;
      });
  });
}

/** An exhibit that waits for inputs. */
export interface Waiting {
  readonly id: string;
  readonly sheet: string;
  /** A sentence for each input, by its cell once the workbook is refreshed, since some have none before. */
  readonly missing: readonly string[];
}

export function waitingIn({ exhibits, diff }: Refresh): Waiting[] {
  return exhibits.flatMap(({ exhibit, definition, sheet, record: { id } }) => {
    if (!exhibit.missing.length) return [];
    const places = new InputPlaces(
      diff.records.find((record) => record.id === id)!,
      definition.fields,
    );
    const missing = onePerInput(exhibit.missing).map(
      (fault) => `${located(fault, definition, places).argument} is still needed.`,
    );
    return { id, sheet, missing };
  });
}

export function missingInputs(prepared: Refresh): string[] {
  return waitingIn(prepared).flatMap(({ missing }) => missing);
}

/** A table that lacks more cells than this takes one line of a brief list. */
const MOST_CELLS_NAMED = 20;

/** The same, with a table that is mostly blank named by its first cell and a count. */
export function missingInBrief(prepared: Refresh): string[] {
  return waitingIn(prepared).flatMap(({ id, missing }) => {
    const faults = onePerInput(prepared.exhibits.find(({ record }) => record.id === id)!.exhibit.missing);
    const byField = groupBy([...missing.keys()], (index) => splitPath(faults[index]!.argument).field);
    return [...byField.values()].flatMap((places) => {
      const lines = places.map((index) => missing[index]!);
      return lines.length > MOST_CELLS_NAMED
        ? `${lines[0]!} So are ${lines.length - 1} more cells of that table, which "check" lists.`
        : lines;
    });
  });
}

/** Each names its cell as it is before the refresh or, since rows may go in above it, once the refresh is written. */
export function openQuestions({ exhibits, settled, diff }: Refresh, { isWritten = false } = {}): OpenQuestion[] {
  return [
    ...exhibits.map((each) => ({ ...each, questions: each.exhibit.questions })),
    ...settled.map((each) => ({ ...each, questions: each.record.seal?.questions ?? [] })),
  ].flatMap(({ questions, inputs, definition, record }) => {
    if (!questions.length) return [];
    const written = diff.records.find(({ id }) => id === record.id)!;
    return stillOpen(questions, { inputs: isWritten ? new InputPlaces(written, definition.fields) : inputs });
  });
}

/** The mark of a forced roll, which stays all year, whether or not its question is answered. */
function forcedOver(session: Session): string[] {
  if (!planRecordIn(session)) return [];
  return rowsOf(planIn(session).inputs.entries(), "forcedOver")
    .filter(({ failure }) => !isBlank(failure ?? null))
    .map(({ failure }) => `Last year was rolled by force over: ${String(failure)}`);
}

export interface Findings {
  /** Everything that stands between a workbook and the board packet, each by its cell. */
  readonly problems: string[];
  /** The exhibits that wait for inputs, each with those of the problems that name them. */
  readonly waiting?: readonly Waiting[];
  /** Last year's failed checks, if it was rolled by force, and outdated test lives. Like questions, they stop nothing. */
  readonly marks: string[];
  readonly questions: OpenQuestion[];
}

/** Nothing is changed. */
export async function checkWorkbook(session: Session): Promise<Findings> {
  const outOfDate = staleLines(session.snapshot.stale);
  let prepared: Refresh;
  try {
    prepared = await prepareRefresh(session);
  } catch (error) {
    if (error instanceof StaleValue) return { problems: outOfDate, marks: [], questions: [] };
    const problems = [...faultsOf(error).map((fault) => fault.message), ...outOfDate];
    return { problems, marks: forcedOver(session), questions: [] };
  }
  const { cells, typedOver, records } = prepared.diff;
  const exempt = [RECORD_SHEET, ...records.flatMap((record) => MAY_LAG.map(({ key }) => sheetOfPage(record, key)))];
  // A deletion is named as such, and explains whatever no longer fits.
  const hasDeletions = prepared.exhibits.some(({ record, exhibit }) => deletionsIn(record, exhibit).length);
  const stale = !hasDeletions && cells.find(({ sheet, valueOnly }) => !valueOnly && !exempt.includes(sheet));
  const changed = await staleSources(session);
  const problems = [
    ...prepared.mishaps,
    ...missingInputs(prepared),
    ...(stale
      ? [
          `${fullAddress(stale.sheet, { ...stale, row: stale.oldRow ?? stale.row })} no longer fits the inputs. Refresh the workbook.`,
        ]
      : []),
    ...typedOver.map((cell) => `${describeTypedOver(cell)}, in place of a calculated figure or words.`),
    ...failedTieOuts(prepared),
    ...changed,
    ...(await outdatedProposals(session)).map(({ words }) => words),
    ...outOfDate,
  ];
  const marks = [...forcedOver(session), ...outdatedLives(session, changed.length > 0)];
  return { problems, waiting: waitingIn(prepared), marks, questions: openQuestions(prepared) };
}

export async function findProblems(session: Session): Promise<string[]> {
  return (await checkWorkbook(session)).problems;
}
