import { type CellValue, tidy } from "../values/cells";
import { BLANK, type CodedColumn, codeOf, type Mapping, REFUND_ONLY } from "./mapping";
import { flagIn, nameKey, reasonIn, sexIn, statusIn } from "./words";

/** Text that is not a spreadsheet's error. */
export const textIn = (cell: CellValue): string | undefined =>
  /^#[A-Z/0]+[!?A]$/.test(tidy(cell)) ? undefined : tidy(cell);

const PLAIN_MEANINGS: Record<CodedColumn, (code: string) => string | undefined> = {
  status: (code) => (nameKey(code) === nameKey(REFUND_ONLY) ? REFUND_ONLY : statusIn(code)),
  sex: sexIn,
  group: textIn,
  tier: textIn,
  reciprocal: flagIn,
  reason: reasonIn,
};

/** What a code means: as the mapping has it, or else by its words. Null if it is blank, and undefined if it is unknown. */
export function meaningOf(key: CodedColumn, cell: CellValue | undefined, mapping: Mapping): string | null | undefined {
  const code = codeOf(cell);
  const isEmpty = code === BLANK || (key === "reason" && nameKey(code) === "0");
  return mapping.of(key, code)?.meaning ?? (isEmpty ? null : PLAIN_MEANINGS[key](code));
}

/** Finds a member's tier among the plan's, by its name or by the group's and its own: tier 2 of Safety is "Safety 2". */
export function tierFinder(tiers: readonly string[]): (tier: string, group?: string) => string | undefined {
  const exact = new Set(tiers);
  const byKey = new Map(tiers.map((tier) => [nameKey(tier), tier]));
  return (tier, group = "") =>
    exact.has(tier)
      ? tier
      : (byKey.get(nameKey(tier)) ??
        byKey.get(nameKey(group) + nameKey(tier)) ??
        byKey.get(`${nameKey(group)}tier${nameKey(tier)}`));
}
