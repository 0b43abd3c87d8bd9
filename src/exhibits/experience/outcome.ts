import type { Outcome } from "../../inputs/experience/outcome";
import { paragraphs } from "../../layout/prose";
import type { Section } from "../../layout/section";

const WORDS: Record<Outcome, string> = {
  adopted: "What this page proposes was adopted.",
  "adopted in part": "What this page proposes was adopted in part.",
  "adopted with changes": "What this page proposes was adopted with changes, which its figures do not reflect.",
  "not adopted": "What this page proposes was not adopted.",
  superseded: "The assumptions or the valuation date have changed since this was proposed.",
};

/** The line of a page that is kept as a record. */
export function outcomeSections(outcome: Outcome | undefined): Section[] {
  if (!outcome) return [];
  const words = `${WORDS[outcome]} The page is a record: “current” means as it was at the time.`;
  return [paragraphs("outcomeLine", undefined, "body", { words })];
}

/** The warning of a page whose sources a refresh has found changed. */
export const warnOf =
  (message: string | undefined): Section =>
  ({ warnings }) => {
    if (message) warnings.push({ key: "stale", kind: "input", when: "TRUE", message, holds: true });
    return [];
  };
