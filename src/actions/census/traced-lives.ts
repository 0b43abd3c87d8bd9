import { OUTDATED_LIFE } from "../../exhibits/liabilities/test-life/member-page";
import { testLife } from "../../exhibits/liabilities/test-life/active";
import { testPension } from "../../exhibits/liabilities/test-life/pension";
import { basisPrint } from "../../inputs/liabilities/fingerprint";
import { valuationPrint } from "../../inputs/liabilities/results";
import type { Entries } from "../../inputs/values/entries";
import type { Session } from "../../workbook/writer/session";
import type { BuildRequest } from "../workbook/build";
import { InputErrors } from "../../core/input-error";
import { type Instance, instanceOf, layOutFor } from "../workbook/workbook-exhibits";
import { findLiabilities, inputsSoFar } from "./valuation-basis";

export interface TracedLife extends Instance {
  readonly entries: Entries;
}

export function livesIn(session: Session): TracedLife[] {
  return session.records
    .filter(({ kind }) => kind === testLife.kind || kind === testPension.kind)
    .map((record) => instanceOf(session, record))
    .map((life) => ({ ...life, entries: life.inputs.entries() }));
}

function isSound({ definition, entries, inputs }: TracedLife): boolean {
  try {
    return !!layOutFor(definition, entries, inputs);
  } catch (error) {
    if (error instanceof InputErrors) return false;
    throw error;
  }
}

/**
 * What marks each test life that is not of the valuation `print`, so that its warning shows where nothing calculates.
 * One with a bad input is passed over, since it must not stop a valuation.
 */
export function markingLives(session: Session, print: string): BuildRequest[] {
  return livesIn(session).flatMap((life) => {
    const valuedSince = life.entries.tracedFrom === print ? null : "yes";
    if (valuedSince === life.entries.valuedSince || !isSound(life)) return [];
    return { definition: life.definition, id: life.record.id, entries: { valuedSince } };
  });
}

/** A line for each test life that was traced before the basis, the census or a table changed. */
export function outdatedLives(session: Session, hasSheetChanged: boolean): string[] {
  const lives = livesIn(session);
  if (!lives.length || !findLiabilities(session)) return [];
  const inputs = inputsSoFar(session);
  const print = valuationPrint(basisPrint(inputs), inputs.recordsPrint, inputs.sheetsRead);
  return lives
    .filter(({ entries: { tracedFrom, valuedSince } }) =>
      tracedFrom ? hasSheetChanged || !String(tracedFrom).startsWith(print) : hasSheetChanged || valuedSince,
    )
    .map(({ sheet }) => `${sheet}: ${OUTDATED_LIFE}`);
}
