// Why a census that has been read cannot be used. The refusals give rows and fields, and nothing that a row holds.
import { type CensusRecord, type Finding, isInPay } from "../../core/census/finding";
import { groupBy } from "../../core/collections";
import { Described, InputError, InputErrors } from "../../core/input-error";
import type { Member } from "../../core/liabilities/member";
import { CENSUS_COLUMNS, type CensusColumn, fieldName } from "./columns";
import { CODED_COLUMNS, REFUND_ONLY } from "./mapping";
import type { Census } from "./members";

/** A fault that a mapping of the census's headings or codes could mend. */
export class Unmapped extends InputError {}

const MOST_KINDS = 20;
const MOST_ROWS = 5;
const MAPPABLE = new Set(CODED_COLUMNS.map(fieldName));

export function lacksColumns(name: string, keys: readonly CensusColumn[]): Unmapped {
  const headings = keys.map((key) => `"${CENSUS_COLUMNS[key].heading}"`).join(" or ");
  return new Unmapped(name, new Described(`a table with no column headed ${headings}`), "Add, rename or map it.");
}

function alsoIn(others: readonly Finding[]): string {
  if (!others.length) return "";
  const rows = others.slice(0, MOST_ROWS).map(({ row }) => row);
  const rest = others.length - rows.length;
  const last = rest ? `${rest.toLocaleString("en-US")} more` : rows.pop();
  return rows.length ? `, as in rows ${rows.join(", ")} and ${last}` : `, as in row ${last}`;
}

const isRepeat = ({ check }: Finding): boolean => check === "duplicate";

/** Each kind of fault is refused once, so that a common one hides no other. */
export function refuse(name: string, findings: readonly Finding[]): void {
  if (!findings.length) return;
  const kinds = [...groupBy(findings, ({ field, fault }) => `${field} ${fault}`).values()];
  // Each repeated ID is a kind of its own, and there may be many.
  if (kinds.length > MOST_KINDS) kinds.sort(([one], [other]) => +isRepeat(one!) - +isRepeat(other!));
  const faults = kinds.slice(0, MOST_KINDS).map(([first, ...others]) => {
    const { row, field, fault, remedy } = first!;
    const Fault = MAPPABLE.has(field) ? Unmapped : InputError;
    return new Fault(`${name} (${field}, row ${row})`, new Described(fault + alsoIn(others)), remedy);
  });
  const rest = kinds.slice(MOST_KINDS).flat().length;
  if (rest)
    faults.push(new InputError(name, new Described(`at fault in ${rest} more places`), "A data review lists them."));
  throw new InputErrors(faults);
}

function faultsOfRows({ name, findings, unknownTiers, columns }: Census, needsReasons = false): Finding[] {
  if (unknownTiers.length && !columns.includes("tier")) throw lacksColumns(name, ["tier"]);
  return [
    ...findings.filter(({ field }) => needsReasons || field !== fieldName("reason")),
    ...unknownTiers.map((row): Finding => ({
      row,
      check: "tier",
      field: "tier",
      fault: "not among the tiers",
      remedy: "Correct it, map it, or add the tier.",
    })),
  ];
}

/** The members, if every row was read. Only a study needs the exit reasons. */
export function soundMembers(census: Census, needsReasons = false): Member[] {
  refuse(census.name, faultsOfRows(census, needsReasons));
  return census.members;
}

function nothingToValue({ status, service, pay, benefit }: CensusRecord): [CensusColumn, string, string] | undefined {
  if (status === "active" && service === undefined) return ["service", "blank for an active member", "Enter it."];
  if (status === "active" && !pay)
    return [
      "pay",
      `${pay ?? "blank"} for an active member`,
      "Enter the rate of pay, even for one on leave, or change the status.",
    ];
  if (status === "deferred" && benefit === undefined && service === undefined)
    return [
      "benefit",
      "0 or blank for a deferred member, and so is service",
      `Enter the benefit, or service and pay. For one who is owed no pension, enter the status "${REFUND_ONLY}".`,
    ];
  if (isInPay({ status }) && !benefit)
    return ["benefit", `${benefit ?? "blank"} for a member in pay`, "Enter it, or take out one who is owed nothing."];
  return undefined;
}

/** The members, if none of them would be valued at nothing for want of a figure. */
export function membersToValue(census: Census): Member[] {
  const { members, partial } = census;
  const findings = faultsOfRows(census);
  const needed = [
    ...(members.some(({ status }) => status === "active") ? (["service", "pay"] as const) : []),
    ...(members.some(isInPay) ? (["benefit"] as const) : []),
  ];
  const lacking = needed.filter((key) => !census.columns.includes(key));
  if (lacking.length) throw lacksColumns(census.name, lacking);
  // A cell that could not be read is not blank too.
  const unread = new Set(findings.map(({ row, field }) => `${row} ${field}`));
  for (const record of partial.length ? [...members, ...partial].sort((one, other) => one.row - other.row) : members) {
    const found = nothingToValue(record);
    if (found && !unread.has(`${record.row} ${fieldName(found[0])}`))
      findings.push({ row: record.row, check: "pay", field: fieldName(found[0]), fault: found[1], remedy: found[2] });
  }
  refuse(census.name, findings);
  return members;
}
