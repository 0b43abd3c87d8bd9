import type { SerialDate } from "../../core/calendar";
import { hashOf } from "../../core/hash";
import type { Member } from "../../core/liabilities/member";
import { type Fields, isListField } from "../values/fields";
import { BASIS_FIELDS, type BasisInputs } from "./fields";

/** Fewer digits than a cell keeps, so that saving and opening change nothing. */
export const wordOf = (value: unknown): string =>
  String(typeof value === "number" && value !== (value | 0) ? +value.toPrecision(13) : value);

/** The same for the same records in any order. The letters keep a spreadsheet from reading it as a number. */
export function fingerprint<T>(records: readonly T[], valuesOf: (record: T) => unknown[]): string {
  const total = records.reduce((all, record) => all + hashOf(valuesOf(record).map(wordOf).join("\n")), 0);
  return `fp-${total.toString(36)}`;
}

const FIRST_SETTINGS = new Set(
  "valuationDate assumed lowRiskRate cola wageInflation reciprocalShare reciprocalGrowth marriedMen marriedWomen wifeOlder husbandOlder decrementTiming entryAge".split(
    " ",
  ),
);
const FIRST_COLUMNS: Readonly<Record<string, string>> = {
  tiers: "tier set finalYears retireAge retireService anyAgeService lastAge vesting deferredAge",
  provisions:
    "tier benefitCap payLimit payLimitGrowth colaCap cashOut sickLeave continuance disabilityBenefit deathBenefit",
  contributions: "tier memberRate refundInterest annuityFactor annuityAge",
  factors: "tier age rate",
  mortality: "set status sex table younger scale baseYear staticYear multiplier setBack",
  merit: "set service rate",
  retirement: "set service age rate",
  termination: "set service rate",
  refundElection: "set service rate",
  disability: "set age rate",
};

/** Each value that is there, after its name. */
const named = (values: object, names: readonly string[]): unknown[] =>
  [...names].sort().flatMap((name) => {
    const value = (values as Record<string, unknown>)[name];
    return value === undefined ? [] : [name, value];
  });

/**
 * Saved fingerprints must go on matching. So the inputs of format 1, listed above, count as they did then, and any
 * other counts only where it is entered.
 */
export function basisPrint(inputs: BasisInputs, fields: Fields = BASIS_FIELDS): string {
  const records = Object.entries(fields).flatMap(([name, field]) => {
    const input: unknown = inputs[name as keyof BasisInputs];
    if (!isListField(field)) return input !== undefined || FIRST_SETTINGS.has(name) ? [[name, input]] : [];
    const first = FIRST_COLUMNS[name]?.split(" ") ?? [];
    const later = Object.keys(field.columns).filter((column) => !first.includes(column));
    return (input as Record<string, unknown>[]).map((row) => [
      name,
      ...first.map((column) => row[column]),
      ...named(row, later),
    ]);
  });
  return fingerprint(records, (values) => values);
}

const valuedOf = (each: Member): unknown[] => [
  each.status,
  each.group,
  each.sex,
  each.birth,
  each.service,
  each.pay,
  each.balance,
  each.benefit,
  each.continuance,
  each.spouseBirth,
  !!each.reciprocal,
  ...named(each, ["count", "commenced", "originalBenefit"]),
];

/** It leaves out IDs, and tiers too, because an amendment may move members to another. */
export function censusPrint(members: readonly Member[], date: SerialDate): string {
  return fingerprint(members, (each) => [date, ...valuedOf(each)]);
}

/** Of all that was read of each member. */
export function recordsPrint(members: readonly Member[]): string {
  return fingerprint(members, (each) => [each.id, each.tier, each.hire, ...valuedOf(each)]);
}
