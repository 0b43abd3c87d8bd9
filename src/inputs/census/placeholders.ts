// What pension systems put in a field that is empty, or that does not apply to a member.
import { dateParts, type SerialDate, serialDate } from "../../core/calendar";
import { isInPay } from "../../core/census/finding";
import { exactAge, type Member, type Status } from "../../core/liabilities/member";
import { type CellValue, tidy } from "../values/cells";
import { parseDate } from "../values/date";
import { numberIn } from "../values/number";

/** The serial numbers that spreadsheets give the same placeholders. */
const EMPTY_SERIALS = new Set([-1, 1, 2, 367, serialDate(9999, 12, 31)]);
const LAST_EARLY_YEAR = 1901;
const FIRST_LATE_YEAR = 2099;

/** All zeros, all nines, or the turn of a year that no member has seen, such as 1900-01-01 or 9999-12-31. */
export function isEmptyDate(cell: CellValue): boolean {
  const text = tidy(cell).replace(/[T ]\d\d?:\d\d.*$/, "");
  if (/^[0 ./-]+$|^(?:9999|99[./-]99)[9./-]+$|^0?1\/0?0\/1900$|^(?:0001\D?01\D?01|0?1\D0?1\D0001)$/.test(text))
    return true;
  const date = parseDate(text.replace(/^(\d\d?)(\d\d)(1[789]\d\d|9999)$/, "$1/$2/$3")) ?? parseDate(text);
  if (date === undefined) return EMPTY_SERIALS.has(numberIn(cell) ?? NaN);
  const { year, month, day } = dateParts(date);
  const isTurn = (month === 1 && day === 1) || (month === 12 && day >= 30);
  return isTurn && (year <= LAST_EARLY_YEAR || year >= FIRST_LATE_YEAR);
}

/** A field filled with nines, such as 999999.99 for an amount or 99.99 for years. */
export const isEmptyAmount = (value: number): boolean => value >= 999_999 && /^9+(?:\.9+)?$/.test(String(value));
export const isEmptyYears = (value: number): boolean => value >= 99 && /^9+(?:\.9+)?$/.test(String(value));

export type Draft = { -readonly [K in keyof Member]?: Member[K] };
type Figure = "service" | "pay" | "balance" | "benefit" | "continuance" | "originalBenefit";

const ALL: readonly Figure[] = ["service", "pay", "balance", "benefit", "continuance", "originalBenefit"];
const but = (...kept: Figure[]): Figure[] => ALL.filter((key) => !kept.includes(key));

/** The figures in which 0 means that nothing is given. In any other it is taken at its word. */
const ZERO_IS_BLANK: Record<Status, readonly Figure[]> = {
  active: but("service", "pay"),
  deferred: but("service"),
  retired: but("benefit", "continuance"),
  disabled: but("benefit", "continuance"),
  beneficiary: but("benefit"),
};

/** The readings of a zero that bear on the results, so that the user must be told of them. */
export const ZERO_READINGS = {
  service: "Active members hired over two years ago whose service of 0 is read as none",
  balance: "Active members with service whose balance of 0 is read as not given, and estimated from the tier's rate",
  benefit: "Deferred members whose benefit of 0 is read as not given, and worked out from service and pay",
  election: "Deferred members whose continuance of 0 is read as not yet chosen, so that the tier's applies",
  continuance: "Members in pay whose continuance of 0 is read as no survivor's benefit",
} as const;
export type ZeroReading = keyof typeof ZERO_READINGS;

/** Takes out of a record the zeros that stand for nothing, and what only a pension in pay can have. */
export function dropPlaceholders(
  record: Draft,
  date: SerialDate | undefined,
  tell: (reading: ZeroReading) => void,
): void {
  const { status } = record;
  if (!status) return;
  if (status === "active" && record.service === 0 && date && record.hire && exactAge(record.hire, date) > 2)
    tell("service");
  if (status === "active" && record.balance === 0 && record.service) tell("balance");
  if (status === "deferred" && record.benefit === 0) tell("benefit");
  if (record.continuance === 0 && status !== "active" && status !== "beneficiary")
    tell(status === "deferred" ? "election" : "continuance");
  // Someone who left within days has pay and no service. With neither, both are placeholders.
  if (status === "deferred" && record.service === 0 && (record.benefit || !record.pay)) delete record.service;
  for (const key of ZERO_IS_BLANK[status]) if (record[key] === 0) delete record[key];
  if (!isInPay({ status }))
    for (const key of ["commenced", "originalBenefit"] as const) if (key in record) delete record[key];
}
