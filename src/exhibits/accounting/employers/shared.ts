import type { EmployerAccount } from "../../../core/accounting/employer-shares";
import type { BaseKind, Measurement } from "../../../core/accounting/measurement";
import type { Valuation } from "../../../core/funding/valuation";
import type { Sharing } from "../../../inputs/accounting/employers";
import type { Prefix } from "../../../inputs/accounting/fields";
import type { Formula } from "../../layout/model";
import type { Section } from "../../layout/section";
import { sentence } from "../../layout/sentence";
import { table, type TableColumn, working } from "../../layout/table";
import type { LiveText } from "../../layout/units";

/** What the employers' pages are made from. */
export interface Shared extends Sharing {
  readonly prefix: Prefix;
  readonly valued: Valuation;
  readonly measurement: Measurement;
  readonly sensitivity: { readonly lower: number; readonly higher: number };
}

export const WORDS = {
  gasb: { benefit: "pension", Benefit: "Pension", standard: "GASB 68" },
  opeb: { benefit: "OPEB", Benefit: "OPEB", standard: "GASB 75" },
};

export const SOURCES: Record<BaseKind, { short: string; long: string }> = {
  experience: { short: "Experience", long: "Differences between expected and actual experience" },
  assumptions: { short: "Changes of assumptions", long: "Changes of assumptions" },
  investment: {
    short: "Investment earnings, net",
    long: "Net difference between projected and actual investment earnings",
  },
};

export const SIDES = ["outflows", "inflows"] as const;
export type Side = (typeof SIDES)[number];

export const WIDE = {
  widths: [28, 15, 15, 15, 15, 15, 15, 15],
  valueColumn: 3,
  landscape: true,
  scale: "dollars",
} as const;

/** A cell of one of the part's tables. With no `row`, it is in the row with the formula's own key. */
export const cell = ({ prefix }: Shared, name: string, row = ""): Formula => `[${prefix}_${name}@${row}]`;

/** A table with a row for each employer, so that `cell` finds the same employer's figure in any other. */
export function byEmployer(
  shared: Shared,
  key: string,
  caption: string,
  columns: readonly TableColumn<EmployerAccount>[],
): Section {
  const name = working<EmployerAccount>(
    "employer",
    "Employer",
    "text",
    cell(shared, "employers.employer"),
    ({ given }) => given.employer,
  );
  return table<EmployerAccount>(`${shared.prefix}_${key}`, {
    caption,
    items: shared.accounts,
    keyOf: ({ given }) => given.key,
    columns: [name, ...columns],
  });
}

/** The measurement year so many after this one. */
export function yearAhead({ prefix, measurement }: Shared, ahead: number): LiveText {
  return sentence`${{ formula: `TEXT([${prefix}_year]+${ahead},"0")`, value: String(measurement.given.year + ahead) }}`;
}
