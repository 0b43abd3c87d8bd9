import { eachSliced, type Sliced } from "../sliced";
import { PURCHASED_SERVICE } from "./checks";
import type { Pair } from "./compare";
import { type Doubt, type Fault, type Figures, figuresOf, isInPay, type Rule } from "./finding";

/** The least and most that a year may add without a question. Part-time work earns part of a year's service. */
export const SERVICE_GAIN = [0.25, 1.5] as const;
/** The greatest fall and rise that raise no question. */
export const PAY_CHANGE = [0.2, 0.3] as const;
export const BENEFIT_CHANGE = [0.01, 0.1] as const;
/** With so much service, few take a refund. */
export const LONG_SERVICE = 10;
/** A birth date that is worked out from a whole age may be a year out. */
const DAYS_OUT_BY_AGE = 370;
/** It keeps a figure that is exactly at a limit within it. */
const HAIR = 1e-9;

interface Facts {
  readonly now: Figures;
  readonly last: Figures;
  /** How many days apart two birth dates can be and yet agree. */
  readonly slack: number;
}

export const percent = (share: number): string => `${Math.round(100 * share)}%`;
const stayedActive = ({ now, last }: Facts): boolean => now.status === "active" && last.status === "active";
const serviceGain = (it: Facts): number => (stayedActive(it) ? it.now.service - it.last.service : NaN);
/** A first year's pay may be for part of the year. */
const payChange = (it: Facts): number =>
  stayedActive(it) && it.last.pay > 0 && !(it.last.service < 1) ? it.now.pay / it.last.pay - 1 : NaN;
const benefitChange = ({ now, last }: Facts): number =>
  now.status === last.status && now.status !== "active" && last.benefit > 0 ? now.benefit / last.benefit - 1 : NaN;

const rule = (field: Fault["field"], fault: string, finds: Rule<Facts>["finds"]): Rule<Facts> => ({
  check: "change",
  field,
  fault,
  finds,
});

// prettier-ignore
const RULES: readonly Rule<Facts>[] = [
  rule("birth", "not the same as last year", ({ now, last, slack }) => Math.abs(now.birth - last.birth) > slack),
  rule("sex", "not the same as last year", ({ now, last }) => !!now.record.sex && !!last.record.sex && now.record.sex !== last.record.sex),
  rule("hire", "not the same as last year", (it) => stayedActive(it) && Math.abs(it.now.hire - it.last.hire) > 0),
  rule("status", "active or deferred, after a pension last year",
    ({ now, last }) => isInPay(last) && (now.status === "active" || now.status === "deferred")),
  rule("service", "less than last year", (it) => serviceGain(it) < -HAIR),
  rule("service", `up by under ${SERVICE_GAIN[0]} years`, (it) => serviceGain(it) >= -HAIR && serviceGain(it) < SERVICE_GAIN[0] - HAIR),
  rule("service", `up by over ${SERVICE_GAIN[1]} years`, (it) => serviceGain(it) > SERVICE_GAIN[1] + HAIR),
  rule("pay", `down by over ${percent(PAY_CHANGE[0])}`, (it) => payChange(it) < -PAY_CHANGE[0] - HAIR),
  rule("pay", `up by over ${percent(PAY_CHANGE[1])}`, (it) => payChange(it) > PAY_CHANGE[1] + HAIR),
  rule("benefit", `down by over ${percent(BENEFIT_CHANGE[0])}`, (it) => benefitChange(it) < -BENEFIT_CHANGE[0] - HAIR),
  rule("benefit", `up by over ${percent(BENEFIT_CHANGE[1])}`, (it) => benefitChange(it) > BENEFIT_CHANGE[1] + HAIR),
];

const NEW_PENSIONER: Fault = {
  check: "change",
  field: "id",
  fault: "new, for a retired or disabled member",
  beside: ["status"],
};
const NEW_WITH_SERVICE: Fault = {
  check: "change",
  field: "id",
  fault: `new, for a member with over ${PURCHASED_SERVICE + 1} years' service`,
  beside: ["status", "service"],
};
const GONE: Fault = {
  check: "change",
  field: "id",
  fault: `no longer in the census, after ${LONG_SERVICE} years' service or more and no pension`,
  beside: ["status", "service"],
};

/**
 * The review of a census against last year's: a changed birth date, sex or hire date, service that did not advance by
 * about a year, a large move in pay or benefit, and members who came or went unexpectedly.
 *
 * The doubts in `gone` are of last year's records. A survivor who has taken over a member's ID is another person, and
 * is not compared. With `isByAge`, either file gave ages in place of birth dates.
 * @authority ASOP 23. The thresholds are our own
 */
export function* checkChanges(pairs: readonly Pair[], isByAge = false): Sliced<{ changed: Doubt[]; gone: Doubt[] }> {
  const changed: Doubt[] = [];
  const gone: Doubt[] = [];
  const slack = isByAge ? DAYS_OUT_BY_AGE : 0;
  yield* eachSliced("Comparing with last year", pairs, ({ ours: record, theirs: other }) => {
    if (record && other) {
      if (record.status !== other.status && record.status === "beneficiary") return;
      const facts = { now: figuresOf(record), last: figuresOf(other), slack };
      for (const fault of RULES) if (fault.finds(facts)) changed.push({ fault, record, other });
    } else if (record?.id !== undefined) {
      const { status, service } = figuresOf(record);
      if (status === "retired" || status === "disabled") changed.push({ fault: NEW_PENSIONER, record });
      else if (status !== "beneficiary" && service > PURCHASED_SERVICE + 1)
        changed.push({ fault: NEW_WITH_SERVICE, record });
    } else if (other?.id !== undefined && !isInPay(other) && figuresOf(other).service >= LONG_SERVICE)
      gone.push({ fault: GONE, record: other });
  });
  return { changed, gone };
}
