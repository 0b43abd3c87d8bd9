import { lines } from "../layout/lines";
import { ROUNDING_NOTE } from "../layout/prose";
import type { Section } from "../layout/section";

const CONFIDENTIAL = "Confidential: one member's data. A published copy leaves this sheet out.";
export const COPIED =
  "The inputs were copied from the census and the assumptions when the member was traced, and do not follow them. Change one to see its effect; the tie-outs then fail until the member is traced again.";

export const MEMBER_PAGE = { holdsMembers: true, subtitle: CONFIDENTIAL, roundingNote: ROUNDING_NOTE };

export const valuedLines = (fields: readonly string[]): Section =>
  lines("valued", "As the valuation of the census gives them", fields);
