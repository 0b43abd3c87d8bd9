import type { TEST_LIFE_FIELDS } from "../../../inputs/liabilities/test-life";
import { cellOf, type Inputs } from "../../../inputs/values/entries";
import { fx } from "../../../layout/formula";
import { lines } from "../../../layout/lines";
import { ROUNDING_NOTE } from "../../../layout/prose";
import { type Section, unprinted } from "../../../layout/section";
import { VALUATION_NAME } from "../results-page";

const CONFIDENTIAL = "Confidential: one member's data. A published copy leaves this sheet out.";
export const COPIED =
  "The inputs were copied from the census and the assumptions when the member was traced, and do not follow them. Change one to see its effect; the tie-outs then fail until the member is traced again.";

export const MEMBER_PAGE = { holdsMembers: true, subtitle: CONFIDENTIAL, roundingNote: ROUNDING_NOTE };

export const OUTDATED_LIFE =
  "Out of date: the census, a tier or an assumption has changed since this member was traced. Trace the member again.";

/** The valuation's figures, and a warning once that valuation is no longer the workbook's. */
export const valuedLines =
  (fields: readonly string[]): Section =>
  (context) => {
    const differs = fx`LEFT([tracedFrom],LEN(${VALUATION_NAME}))<>${VALUATION_NAME}`;
    context.warnings.push({
      key: "outdated",
      kind: "input",
      when: fx`OR([valuedSince]<>"",IFERROR(AND([tracedFrom]<>"",${differs}),FALSE))`,
      message: OUTDATED_LIFE,
      holds: cellOf(context.entries, "valuedSince") !== null,
    });
    return [
      lines("valued", "As the valuation of the census gives them", fields),
      unprinted(lines("traced", "The valuation that was traced", ["tracedFrom", "valuedSince"])),
    ].flatMap((section) => section(context));
  };

export type Life = Inputs<typeof TEST_LIFE_FIELDS>;

/** Lines of inputs. One that only some members have is out of sight while it is blank, unless it is among those `kept`. */
export const linesGiven =
  (key: string, caption: string, names: readonly string[], kept: readonly string[] = []): Section =>
  (context) =>
    lines(key, caption, names, { hidden: (name) => cellOf(context.entries, name) === null && !kept.includes(name) })(
      context,
    );
