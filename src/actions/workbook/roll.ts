import { dateParts } from "../../core/calendar";
import { faultsOf } from "../../core/input-error";
import { valuation } from "../../exhibits/plan";
import { LIABILITIES_KIND } from "../../inputs/liabilities/fields";
import { readChoice } from "../../inputs/values/choice";
import { type EntryRow, readEntries } from "../../inputs/values/entries";
import { MOST_FAILURES } from "../../inputs/plan/reason-fields";
import { WorkbookError } from "../../workbook/port";
import type { Session } from "../../workbook/writer/session";
import { buildAll, type BuildRequest, type Built } from "./build";
import { failedTieOuts, openQuestions } from "./check";
import { describeQuestion, type OpenQuestion } from "../plan/reasons";
import { describeTypedOver, prepareRefresh } from "./refresh";
import { linksToReplace } from "./rolled-links";
import { unfedAtRoll } from "../census/plan-as-fed";
import { staleSources } from "../census/stale-sources";
import { type Instance, instancesIn } from "./workbook-exhibits";

/** What the check of one yearly exhibit means for its roll. */
export interface RollCheck {
  readonly yearly: Instance;
  /** Why there are no results to carry forward. Force cannot pass this. */
  readonly refusal?: string;
  /** The failed checks, which only force can pass. */
  readonly failures: readonly string[];
  /** What the roll carries forward that the user may not expect. These stop nothing. */
  readonly cautions: readonly string[];
  readonly questions: readonly OpenQuestion[];
}

export interface Rolled extends Built {
  /** The failed checks that the roll was forced over. */
  readonly forcedOver: readonly string[];
  readonly cautions: readonly string[];
  /** The questions that the old year left open. */
  readonly questions: readonly OpenQuestion[];
}

/** What a roll passed over in the old year, whose cells these name. */
export function rollNotes({ forcedOver, cautions, questions }: Rolled): string[] {
  return [
    ...forcedOver.map((failure) => `Rolled by force over: ${failure}`),
    ...cautions,
    ...questions.map((question) => `Left open in the old year. ${describeQuestion(question)}`),
  ];
}

/** The plan, and every other exhibit that goes on from year to year. */
export function yearlyIn(session: Session): Instance[] {
  return instancesIn(session).filter(({ definition }) => definition.roll);
}

/** Checks one exhibit alone, so that a fault in another, which the roll does not carry forward, cannot stop it. */
export async function checkForRoll(session: Session, yearly: Instance): Promise<RollCheck> {
  const refused = (refusal: string): RollCheck => ({ yearly, refusal, failures: [], cautions: [], questions: [] });
  try {
    const prepared = await prepareRefresh(session, { only: yearly.record.id });
    const { missing } = prepared.exhibits[0]!.exhibit;
    if (missing.length)
      return refused(
        [
          `The workbook cannot be rolled: this year still needs ${missing.length} inputs. Enter those on the checklist on "${yearly.sheet}" first.`,
          ...prepared.mishaps,
        ].join("\n"),
      );
    const failures = [
      ...prepared.mishaps,
      ...failedTieOuts(prepared),
      // The roll works from the inputs, so the new year would not open at the figure that this year's pages show.
      ...prepared.diff.typedOver.map(
        (cell) => `${describeTypedOver(cell)}, typed over what was calculated. A roll carries the calculated figure.`,
      ),
      ...(yearly.definition === valuation ? await staleSources(session) : []),
    ];
    const cautions = yearly.record.kind === LIABILITIES_KIND ? unfedAtRoll(session) : [];
    return { yearly, failures, cautions, questions: openQuestions(prepared) };
  } catch (error) {
    const heading = "Nothing was rolled: a bad input leaves no results to carry forward, even by force.";
    return refused([heading, ...faultsOf(error).map((fault) => fault.message)].join("\n"));
  }
}

/** A failure quotes the user's cell, which may hold more than an input can. */
const LONGEST_FAILURE = 600;

function markOf(failures: readonly string[]): EntryRow[] {
  const room = failures.length > MOST_FAILURES ? MOST_FAILURES - 1 : MOST_FAILURES;
  const more = failures.length > room ? [`And ${failures.length - room} more.`] : [];
  return [...failures.slice(0, room), ...more].map((failure) => ({
    failure: failure.length > LONGEST_FAILURE ? `${failure.slice(0, LONGEST_FAILURE)}…` : failure,
  }));
}

/**
 * Moves every yearly exhibit on a year, or `only` those whose first sheets are named. Each shows no results until its
 * checklist is entered. A failed check stops the roll. With `force` it does not, and the plan's new year records it.
 */
export async function roll(session: Session, only?: readonly string[], { force = false } = {}): Promise<Rolled> {
  const yearly = yearlyIn(session);
  if (!yearly.length) throw new WorkbookError("This workbook holds no plan, or other yearly exhibit, to roll.");
  const sheets = yearly.map(({ sheet }) => sheet);
  const named = only?.map((sheet) => readChoice("The sheet to roll", sheet, sheets)) ?? sheets;
  const chosen = yearly.filter(({ sheet }) => named.includes(sheet));
  const checks = await Promise.all(chosen.map((each) => checkForRoll(session, each)));
  const refusal = checks.find((check) => check.refusal)?.refusal;
  if (refusal) throw new WorkbookError(refusal);
  const forcedOver = checks.flatMap((check) => check.failures);
  if (forcedOver.length && !force)
    throw new WorkbookError(
      ["Nothing was rolled: a check fails. Mend it, or roll by force.", ...forcedOver].join("\n"),
    );

  const requests = checks.map(({ yearly: instance }): BuildRequest => {
    const { definition, record, inputs } = instance;
    const entries = inputs.entries();
    const next = definition.roll!(readEntries(definition.fields, entries, "sheet").inputs, entries);
    const mark = definition === valuation && { forcedOver: markOf(forcedOver) };
    const unlinks = linksToReplace(instance, next, session.snapshot);
    const year = typeof next.valuationDate === "number" ? dateParts(next.valuationDate).year : "next year";
    const name = `Roll to ${year}`;
    return { definition, id: record.id, entries: { ...next, ...mark }, replaces: true, unlinks, mayWait: true, name };
  });
  const [first] = await buildAll(session, requests);
  const cautions = checks.flatMap((check) => check.cautions);
  return { ...first!, forcedOver, cautions, questions: checks.flatMap((check) => check.questions) };
}
