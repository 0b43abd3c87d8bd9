import type { Entries } from "../values/entries";
import { choice, optional, text } from "../values/fields";

/** With any of them, a page is a record of what was proposed, and is never out of date. */
export const OUTCOMES = ["adopted", "adopted in part", "adopted with changes", "not adopted", "superseded"] as const;
export type Outcome = (typeof OUTCOMES)[number];

export const isAdopted = (outcome: Outcome | undefined): boolean => !!outcome?.startsWith("adopted");

/** A study that is superseded has not been decided on, and can be priced again. */
export const isStillProposed = ({ outcome }: Entries): boolean => !/adopted/i.test(String(outcome));

/** What a study and the cost of the proposals both keep. */
export const STANDING_FIELDS = {
  planName: optional(text("Plan", { fixed: true })),
  outcome: optional(
    choice("Outcome (blank: still proposed)", OUTCOMES, {
      hint: "It makes the page a record, which is never out of date. It changes no assumption.",
    }),
  ),
  changed: optional(text("Changed since the pricing", { fixed: true })),
};
