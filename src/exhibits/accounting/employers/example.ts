// The employers of the made-up county plan. No figure here is a real one.
import { type Prefix, prefixed } from "../../../inputs/accounting/fields";
import type { Entries } from "../../../inputs/entries";

/** Name, cost group, contributions, last year's proportion, and what was paid after this measurement date and the last. */
const EMPLOYERS = [
  ["County", "General", 237_300_000, 0.5905, 121_900_000, 117_400_000],
  ["County", "Safety", 129_900_000, 0.3545, 66_800_000, 64_100_000],
  ["Superior Court", "General", 17_730_000, 0.0445, 9_100_000, 8_800_000],
  ["Park District", "General", 170_000, 0.0005, 80_000, 90_000],
  ["Park District", "Districts", 3_590_000, 0.01, 1_830_000, 1_780_000],
] as const;

const OWN_BASES = [
  ["County", -1_240_000],
  ["Superior Court", 1_410_000],
  ["Park District", -170_000],
] as const;

export function EMPLOYER_EXAMPLE(prefix: Prefix): Entries {
  if (prefix === "opeb") return {};
  return prefixed<Entries[string]>(prefix, {
    employers: EMPLOYERS.map(([employer, group, contributions, priorShare, later, priorLater]) => ({
      ...{ employer, group, contributions, priorShare, later, priorLater },
    })),
    ownBases: OWN_BASES.map(([employer, amount]) => ({
      employer,
      year: 2024,
      kind: "proportion",
      amount,
      period: 5.2,
    })),
  });
}
