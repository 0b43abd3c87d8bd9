import { paidAt } from "../../../core/liabilities/basis";
import { allDecrements, DECREMENTS } from "../../../core/liabilities/decrements";
import { type CareerTrace, lateSharesOf, type ValueYear } from "../../../core/liabilities/test-life";
import type { PageSpec } from "../../../layout/definition";
import { fx, joined } from "../../../layout/formula";
import type { Formula } from "../../../layout/model";
import { onNewPage } from "../../../layout/section";
import { benefitSteps } from "./benefit-steps";
import { ALL_DECREMENTS, type DecrementSteps, decrementSteps, HEADINGS } from "./decrement-steps";
import { type Life, MEMBER_PAGE } from "./member-page";
import { lookedUp, type Step, Steps } from "./steps";
import { WorthSteps } from "./worth-steps";

const PROJECTIONS = {
  atEntry: { key: "fromEntry", from: "entry", at: "entry", balance: "expectedBalance" },
  today: { key: "fromToday", from: "today", at: "the valuation date", balance: "balance" },
} as const;

/** The cell form of `pvfb` and `pvfs`. */
function valueSteps(
  life: Life,
  { key, from, at, balance }: (typeof PROJECTIONS)[keyof typeof PROJECTIONS],
  years: readonly ValueYear[],
  { probability, all }: DecrementSteps,
  worth: WorthSteps,
): Steps[] {
  const first = years[0]!.age;
  const last = years.at(-1)!.age;
  const late = lateSharesOf(life);
  const caption = `Value of each benefit at the moment of leaving, with the refund from ${from}`;
  const onLeaving = new Steps(`${key}Worth`, caption, first, last);
  const steps = new Steps(key, `Present values at ${at}`, first, last);
  const year = (age: number): ValueYear => years[age - first]!;
  const factor = (name: "inService" | "discount", heading: string, later: Step): Step =>
    steps.show(
      name,
      heading,
      "factor",
      (age) => (age > first ? later(age) : "1"),
      (age) => year(age)[name],
    );
  const summed = (name: string, heading: string, formula: Step, value: (year: ValueYear) => number): Step =>
    steps.show(name, heading, "dollars", formula, (age) => value(year(age)), "sum");

  factor("inService", "Still in\nservice", (age) => fx`[^inService]*(1-${all(age - 1)})`);
  factor("discount", "Discount", () => "[^discount]/(1+[rate])");
  for (const each of DECREMENTS) {
    const [one, other] = worth.of(each, balance, onLeaving) as [Step, Step?];
    const atStart: Step = (age) =>
      other ? fx`(${one(age)}+${other(age)}/(1+[rate]))/2` : late[each] ? fx`${one(age)}/(1+[rate])` : one(age);
    const formula: Step = (age) => fx`[inService]*[discount]*${probability[each](age)}*${atStart(age)}`;
    summed(each, HEADINGS[each], formula, (values) => values[each]);
  }
  summed("all", "All benefits", () => ALL_DECREMENTS, allDecrements);

  const isAlike = DECREMENTS.every((each) => late[each] === late.death);
  const leavers = isAlike
    ? [[all, late.death] as const]
    : DECREMENTS.map((each) => [probability[each], late[each]] as const);
  const unpaid = (age: number): Formula[] =>
    leavers.flatMap(([leave, atEnd]) => (atEnd === 1 ? [] : atEnd ? fx`${leave(age)}/2` : leave(age)));
  const earned: Step = (age) =>
    fx`[inService]*[discount]*${joined("-", ["1", ...unpaid(age)])}*${lookedUp(life, "raises", "pay")(age)}`;
  const paid: Step = (age) => fx`${earned(age)}/(1+[rate])^${paidAt(life)}`;
  summed("pay", "Pay", paidAt(life) ? paid : earned, (values) => values.pay);
  return [onLeaving, steps];
}

const TIMING_NOTES = {
  start: "A decrement at the year's start is tested for vesting and eligibility then.",
  middle:
    "Half of a decrement in the middle of the year is at its start and half at its end, each with the benefit of that moment. Both are tested for vesting and eligibility at the start.",
  end: "A decrement at the year's end has the benefit of the next age, and is tested for vesting and eligibility then.",
};

export function yearNotes(life: Life): Record<string, string> {
  const timings = new Set(DECREMENTS.map((each) => life[`${each}Timing`] ?? life.decrementTiming));
  return {
    benefits:
      "Benefits are shown at every age, whether or not the member could take them. The refund from entry starts at zero and serves the values at entry; the one from today starts with the member's own balance, if there is one.",
    timing: [
      ...[...timings].map((timing) => TIMING_NOTES[timing]),
      ...(lateSharesOf(life).retirement === 1
        ? ["Retirement takes the next age's rate, of those whom the other decrements have left."]
        : []),
      `A year's pay is earned by those who do not leave at its start, and is valued at its ${life.payTiming ?? "start"}.`,
    ].join(" "),
    ...(life.ratesCombined === "multiplied" && {
      multiplied:
        "Rates act in the order of their timings, each on those who remain. Those with one timing share its decrements in proportion to their rates.",
    }),
  };
}

export function yearsPage(life: Life, trace: CareerTrace): PageSpec {
  const benefits = benefitSteps(life, trace);
  const decrements = decrementSteps(life, trace, benefits);
  const worth = new WorthSteps(life, trace, benefits, decrements);
  const tables = [
    benefits.steps,
    ...decrements.tables,
    ...Object.values(worth.pensions),
    ...valueSteps(life, PROJECTIONS.atEntry, trace.atEntry.years, decrements, worth),
    ...valueSteps(life, PROJECTIONS.today, trace.today.years, decrements, worth),
  ];
  return {
    ...MEMBER_PAGE,
    key: "years",
    sheetName: "Test life years",
    title: "Test life: year by year",
    widths: [6, ...Array<number>(Math.max(...tables.map(({ width }) => width))).fill(12)],
    valueColumn: 1,
    sections: tables.flatMap((steps) => steps.sections(life)).map((each, index) => (index ? onNewPage(each) : each)),
  };
}
