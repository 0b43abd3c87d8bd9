import { DAYS_A_YEAR, type SerialDate } from "../calendar";
import { remembered } from "../collections";
import { exactAge, OLDEST_MEMBER } from "../liabilities/member";
import { dollarsText } from "../money";
import { eachSliced, type Sliced } from "../sliced";
import {
  type CensusRecord,
  type Doubt,
  type Figures,
  figuresOf,
  isInPay,
  mayBeChild,
  OLDEST_CHILD,
  type Rule,
} from "./finding";

export const YOUNGEST_WORKER = 14;
/** The youngest and oldest ages that raise no question. Twenty years' service from 18 earns the earliest pension. */
export const USUAL_AGES = {
  active: [16, 80],
  deferred: [18, 75],
  retired: [38, OLDEST_MEMBER],
  disabled: [18, OLDEST_MEMBER],
} as const;
/** Years of service that may have been bought, or brought from elsewhere. */
export const PURCHASED_SERVICE = 5;
/** Service may be 0 for so many years after hire, since it is credited in arrears or after a wait. */
export const YEARS_UNCREDITED = 2;
/** Someone who retires on the valuation date is first paid in the month after it. */
export const DAYS_TO_FIRST_PAYMENT = 31;
export const WIDEST_SPOUSE_GAP = 40;

/** Pay is outlying beyond this multiple of its group's median, either way. */
export const PAY_MULTIPLE = 4;
/** Small pensions are common, so a benefit is outlying only at 0, or above this multiple of its status's median. */
export const BENEFIT_MULTIPLE = 8;
export const LEAST_PAY = 10_000;
export const MOST_PAY = 1_000_000;
export const MOST_BENEFIT = 500_000;
/** A group or status with fewer records takes the whole census's median, since its own could be the outlier. */
export const FEWEST_PEERS = 5;

interface Facts extends Figures {
  readonly date: SerialDate;
  /** As the birth date gives it. */
  readonly statedAge: number;
  /** NaN if the birth date is impossible, so that one fault is not found many times over. */
  readonly age: number;
  /** Whether the birth date is known to be that of the one who worked. A beneficiary may carry another's career. */
  readonly isWorker: boolean;
  readonly medianPay: number;
  readonly medianBenefit: number;
  readonly isTierUnknown: boolean;
}

const years = (from: SerialDate, to: SerialDate): number => (Number.isNaN(from + to) ? NaN : exactAge(from, to));
const needsCareer = ({ status, record }: Facts): boolean =>
  status === "active" || (status === "deferred" && record.benefit === undefined);

const rule = (
  check: Rule<Facts>["check"],
  field: Rule<Facts>["field"],
  fault: string,
  finds: Rule<Facts>["finds"],
  ...beside: Rule<Facts>["field"][]
): Rule<Facts> => ({ check, field, fault, finds, beside });

// prettier-ignore
const RULES: readonly Rule<Facts>[] = [
  rule("missing", "service", "blank", (it) => needsCareer(it) && Number.isNaN(it.service), "status"),
  rule("missing", "pay", "blank", (it) => needsCareer(it) && Number.isNaN(it.pay), "status"),
  rule("missing", "benefit", "blank", (it) => isInPay(it) && Number.isNaN(it.benefit), "status"),

  rule("date", "birth", "after the valuation date", ({ statedAge }) => statedAge < 0),
  rule("date", "birth", `over ${OLDEST_MEMBER} years ago`, ({ statedAge }) => statedAge > OLDEST_MEMBER),
  rule("date", "birth", `under ${YOUNGEST_WORKER} years ago`,
    ({ statedAge, isWorker }) => isWorker && statedAge >= 0 && statedAge < YOUNGEST_WORKER),
  rule("date", "hire", `before age ${YOUNGEST_WORKER}`,
    ({ isWorker, age, birth, hire }) => isWorker && age >= 0 && years(birth, hire) < YOUNGEST_WORKER, "birth"),
  rule("date", "hire", "after the valuation date", ({ hire, date }) => hire > date),
  rule("date", "spouseBirth", `not within ${OLDEST_MEMBER} years before the valuation date`,
    ({ spouseBirth, date }) => spouseBirth > date || date - spouseBirth > OLDEST_MEMBER * DAYS_A_YEAR),
  rule("date", "commenced", "before the hire date", ({ commenced, hire }) => commenced < hire, "hire"),
  rule("date", "commenced", `over ${DAYS_TO_FIRST_PAYMENT} days after the valuation date, for a member in payment`,
    (it) => isInPay(it) && it.commenced - it.date > DAYS_TO_FIRST_PAYMENT),

  ...Object.entries(USUAL_AGES).flatMap(([status, [youngest, oldest]]) => {
    const whose = `${status === "active" ? "an" : "a"} ${status} member`;
    return [
      rule("status", "birth", `under ${youngest}, for ${whose}`, (it) => it.status === status && it.age < youngest),
      rule("status", "birth", `over ${oldest}, for ${whose}`, (it) => it.status === status && it.age >= oldest + 1),
    ].map((each) => ({ ...each, subject: "age" }));
  }),
  { ...rule("status", "birth", `under ${OLDEST_CHILD}, for a beneficiary, who may be a child but is valued for life`,
    (it) => mayBeChild(it, it.date), "benefit"), subject: "age" },
  rule("status", "commenced", `before age ${USUAL_AGES.retired[0]}, for a retired member`,
    ({ status, age, birth, commenced }) =>
      status === "retired" && age >= USUAL_AGES.retired[0] && years(birth, commenced) < USUAL_AGES.retired[0], "birth"),
  rule("status", "spouseBirth", `over ${WIDEST_SPOUSE_GAP} years from the member's`,
    ({ isWorker, age, spouseBirth, date }) => {
      const spouse = years(spouseBirth, date);
      return isWorker && spouse >= 0 && spouse <= OLDEST_MEMBER && Math.abs(age - spouse) > WIDEST_SPOUSE_GAP;
    }, "birth"),

  rule("service", "service", `more than the years since age ${YOUNGEST_WORKER}`,
    ({ isWorker, service, age }) => isWorker && service > age - YOUNGEST_WORKER, "birth"),
  rule("service", "service", `over ${PURCHASED_SERVICE} years more than the time since hire`,
    ({ service, hire, date }) => hire <= date && service > years(hire, date) + PURCHASED_SERVICE, "hire"),
  rule("service", "service", `0, for an active member hired over ${YEARS_UNCREDITED} years ago`,
    ({ status, service, hire, date }) => status === "active" && service === 0 && years(hire, date) > YEARS_UNCREDITED, "hire"),

  rule("pay", "pay", `over ${dollarsText(MOST_PAY)}`, ({ pay }) => pay > MOST_PAY),
  rule("pay", "pay", `over ${PAY_MULTIPLE} times the group's median`,
    ({ pay, medianPay }) => pay <= MOST_PAY && pay > medianPay * PAY_MULTIPLE, "group"),
  rule("pay", "pay", `under ${dollarsText(LEAST_PAY)}`, ({ status, pay }) => status === "active" && pay < LEAST_PAY),
  rule("pay", "pay", `under 1/${PAY_MULTIPLE} of the group's median`,
    ({ status, pay, medianPay }) => status === "active" && pay >= LEAST_PAY && pay < medianPay / PAY_MULTIPLE, "group"),
  rule("pay", "benefit", "zero", (it) => isInPay(it) && it.benefit === 0, "status"),
  rule("pay", "benefit", `over ${dollarsText(MOST_BENEFIT)}`, ({ benefit }) => benefit > MOST_BENEFIT),
  rule("pay", "benefit", `over ${BENEFIT_MULTIPLE} times the median for the status`,
    ({ benefit, medianBenefit }) => benefit <= MOST_BENEFIT && benefit > medianBenefit * BENEFIT_MULTIPLE, "status"),
  rule("pay", "balance", "more than a year's pay for each year of service",
    ({ balance, pay, service }) => pay >= LEAST_PAY && service > 0 && balance > pay * Math.max(1, service), "pay", "service"),

  rule("tier", "tier", "not among the plan's tiers", ({ isTierUnknown }) => isTierUnknown),
];

function medianOf(amounts: readonly number[]): number {
  const sorted = Float64Array.from(amounts).sort();
  return amounts.length ? (sorted[amounts.length >> 1]! + sorted[(amounts.length - 1) >> 1]!) / 2 : NaN;
}

/** The median of an amount among a record's peers. Zeros and blanks are left out. */
function* medians(
  records: readonly CensusRecord[],
  amountOf: (record: CensusRecord) => number | undefined,
  peersOf: (record: CensusRecord) => string | undefined,
): Sliced<(record: CensusRecord) => number> {
  const doing = "Finding the medians";
  const all: number[] = [];
  const byPeers = new Map<string | undefined, number[]>();
  yield* eachSliced(doing, records, (record) => {
    const amount = amountOf(record);
    if (!amount) return;
    all.push(amount);
    remembered(byPeers, peersOf(record), () => []).push(amount);
  });
  const overall = medianOf(all);
  const known = new Map<string | undefined, number>();
  for (const [peers, amounts] of byPeers) {
    if (peers === undefined || amounts.length < FEWEST_PEERS) continue;
    yield doing;
    known.set(peers, medianOf(amounts));
  }
  return (record) => known.get(peersOf(record)) ?? overall;
}

/**
 * The review of each record of a census for reasonableness: missing fields, impossible dates, ages that are unlikely
 * for the status, service against age and the hire date, outlying amounts and unknown tiers.
 *
 *     service beyond hire: over 5 years more than the time since hire
 *     outlying salary: under $10,000, over $1,000,000, or beyond 4 times its rate group's median either way
 *     outlying benefit: 0, over $500,000, or over 8 times its status's median
 *
 * Each check runs on every record that has the fields that it needs. Without `tiers`, no tier is unknown.
 * @authority ASOP 23. The thresholds are our own
 */
export function* checkRecords(
  records: readonly CensusRecord[],
  date: SerialDate,
  tiers?: readonly string[],
): Sliced<Doubt[]> {
  const medianPay = yield* medians(
    records,
    ({ status = "active", pay }) => (status === "active" ? pay : undefined),
    ({ group }) => group,
  );
  const medianBenefit = yield* medians(
    records,
    ({ benefit }) => benefit,
    ({ status }) => status,
  );
  const known = tiers && new Set(tiers.map((tier) => tier.toLowerCase()));
  const doubts: Doubt[] = [];
  yield* eachSliced("Checking each record", records, (record) => {
    const figures = figuresOf(record);
    const { status, tier } = record;
    const isWorker = status !== undefined && status !== "beneficiary";
    const statedAge = years(figures.birth, date);
    const isPossible = statedAge >= (isWorker ? YOUNGEST_WORKER : 0) && statedAge <= OLDEST_MEMBER;
    const facts: Facts = Object.assign(figures, {
      date,
      statedAge,
      age: isPossible ? statedAge : NaN,
      isWorker,
      medianPay: medianPay(record),
      medianBenefit: medianBenefit(record),
      isTierUnknown: tier !== undefined && known?.has(tier.toLowerCase()) === false,
    });
    for (const fault of RULES) if (fault.finds(facts)) doubts.push({ fault, record });
  });
  return doubts;
}
