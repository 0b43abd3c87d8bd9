import { type Bounds, COUNT, POSITIVE_AMOUNT } from "../src/core/bounds";
import {
  assess,
  CONFIDENCE,
  credibilityOf,
  fullCredibility,
  MARGIN,
  PROPOSALS,
} from "../src/core/experience/credibility";
import { AXES, exposuresOf, STUDIED, STUDY_KINDS, WEIGHTS } from "../src/core/experience/exposures";
import { twoSidedScore } from "../src/core/experience/normal";
import { probabilityOfMeeting, EXPENSES, INFLATION, netReturn } from "../src/core/experience/return-assumption";
import { DEVIATION, lognormal } from "../src/core/projection/returns";
import { censusOf } from "../src/inputs/census";
import { EXIT_REASONS } from "../src/inputs/census/words";
import { withExitReasons } from "../src/inputs/experience/exit-reasons";
import { checkExperience, EXPERIENCE, proposalOf } from "../src/inputs/experience/fields";
import { type Grid, isBlankOrZero } from "../src/inputs/values/cells";
import { readDate } from "../src/inputs/values/date";
import { refuseRows } from "../src/inputs/values/range";
import { SEXES, STATUSES } from "../src/core/liabilities/member";
import { CENSUS_COLUMNS } from "../src/inputs/census/columns";
import * as arg from "./parameters";
import { type Bounded, type FromRange, type Rows, takes } from "./parameters";
import { items, rows, type Table } from "./results";
import { headings, under } from "./words";

const EXIT_KINDS = STUDY_KINDS.filter((kind) => kind !== "merit");
const EXPOSURES: Bounds = { ...POSITIVE_AMOUNT, remedy: "Enter years above 0." };

const FULL_STANDARD = [arg.number("confidence", CONFIDENCE), arg.number("margin", MARGIN)] as const;

/** A range has no date for its ages, and a study follows members one by one. */
const FOLLOWED = Object.fromEntries(
  Object.entries(CENSUS_COLUMNS).filter(
    ([key]) => !["count", "age", "spouseAge", "commenced", "originalBenefit"].includes(key),
  ),
);

const CENSUS_WORDS = [
  ...headings(FOLLOWED),
  under("Status", STATUSES),
  under("Sex", SEXES),
  under("Exit reason", EXIT_REASONS),
];

export const STUDY = {
  "STUDY.EXPOSURE": takes(exposure, [
    arg.range("opening", readCensus, CENSUS_WORDS),
    arg.range("closing", readCensus, CENSUS_WORDS),
    arg.cell("date", readDate),
    arg.choice("decrement", EXIT_KINDS),
    arg.optional(arg.choice("by", AXES)),
    arg.orElse(arg.choice("weight", WEIGHTS), "count"),
  ]),
  "STUDY.RATIO": takes(ratio, [
    arg.bounded("actual"),
    arg.bounded("expected"),
    arg.number("exposures", EXPOSURES),
    arg.number("confidence", CONFIDENCE),
  ]),
  "STUDY.STANDARD": takes(standard, FULL_STANDARD),
  "STUDY.CREDIBILITY": takes(credibility, [arg.notNegative("actual"), ...FULL_STANDARD, arg.notNegative("size")]),
  "STUDY.PROPOSE": takes(propose, [
    arg.table("experience", EXPERIENCE),
    arg.choice("proposal", PROPOSALS),
    ...FULL_STANDARD,
    arg.share("share"),
  ]),
  "STUDY.EARNINGS": takes(earnings, [
    arg.number("inflation", INFLATION),
    arg.rate("realReturn"),
    arg.number("deviation", DEVIATION),
    arg.number("expenses", EXPENSES),
    arg.rate("rate"),
    arg.number("years", COUNT),
  ]),
};

type Census = ReturnType<typeof withExitReasons>;

function readCensus(name: string, range: Grid | null): Census {
  const grid = (range ?? []).map((row) => (row.every(isBlankOrZero) ? [] : row));
  return withExitReasons(censusOf(name, grid, { trustsReasons: true }));
}

/**
 * A year's exposures and decrements, from the censuses at its start and end. Every member of the status is exposed, whether eligible or not.
 * @customfunction STUDY.EXPOSURE
 * @param opening The earlier census, with its headings.
 * @param closing The census a year later. A member who is missing, with no Exit reason, is taken to have terminated or, if in pay, died.
 * @param date The date of the later census.
 * @param decrement retirement, termination, disability, active death, retired death, disabled death or beneficiary death.
 * @param [by] age or service. The default is service for termination, and otherwise age.
 * @param [weight] count, which is the default, or amount: pay, or the benefit.
 * @returns A table headed Age or Service, Exposures, Exposed, Actual and Actual rate. Exposed is the count or the amount.
 * @example =STUDY.EXPOSURE({"ID","Status","Sex","Birth","Benefit";1,"retired","F","1/1/1945",900;2,"retired","F","2/1/1945",700}, {"ID","Status","Sex","Birth","Benefit";1,"retired","F","1/1/1945",900}, "12/31/2025", "retired death")
 * gives an Actual rate at 80 of 0.50
 */
function exposure(
  opening: FromRange<Census>,
  closing: FromRange<Census>,
  date: number,
  decrement: (typeof EXIT_KINDS)[number],
  by: (typeof AXES)[number] | undefined,
  weight: (typeof WEIGHTS)[number],
): Table {
  const scope = { decrement, by: by ?? STUDIED[decrement].by, weight, band: 1 };
  return rows(exposuresOf([opening, closing], date, scope, () => () => 0).rows, {
    [scope.by === "age" ? "Age" : "Service"]: (row) => row.at,
    Exposures: (row) => row.lives,
    Exposed: (row) => row.exposure,
    Actual: (row) => row.actual,
    "Actual rate": (row) => row.actual / row.exposure,
  });
}

/**
 * The ratio of actual to expected decrements, with its confidence range by Wilson's interval.
 * @customfunction STUDY.RATIO
 * @param actual The number of decrements.
 * @param expected The number expected.
 * @param exposures The years of exposure.
 * @param confidence Such as 90%.
 * @returns A table headed Item, Value, with the rows Ratio, Low and High.
 * @example =STUDY.RATIO(120, 100, 5000, 90%)
 * gives a Ratio of 1.20
 */
function ratio(actual: Bounded, expected: Bounded, exposures: number, confidence: number): Table {
  const experience = {
    exposure: exposures,
    actual: actual({ min: 0, max: exposures, remedy: "Enter from 0 up to the exposures." }),
    expected: expected({ min: 1e-9, max: exposures, remedy: "Enter above 0, up to the exposures." }),
    size: 1,
  };
  const score = twoSidedScore(confidence);
  const { actualRate, lowRate, highRate, currentRate } = assess(experience, score, MARGIN.max);
  return items({ Ratio: actualRate / currentRate, Low: lowRate / currentRate, High: highRate / currentRate });
}

/**
 * The number of decrements for full credibility, by limited fluctuation.
 * @customfunction STUDY.STANDARD
 * @param confidence Such as 90%.
 * @param margin How near the true rate the observed one should be, such as 5%.
 * @returns The number of decrements, unrounded.
 * @example =STUDY.STANDARD(90%, 5%)
 * gives 1,082
 */
function standard(confidence: number, margin: number): number {
  return fullCredibility(twoSidedScore(confidence), margin);
}

/**
 * The weight that some experience deserves: the square root of its share of the full standard.
 * @customfunction STUDY.CREDIBILITY
 * @param actual The number of decrements or, by amount, their total amount.
 * @param confidence Such as 90%.
 * @param margin Such as 5%.
 * @param [size] By amount only: the sum of rate times amount squared, over the sum of rate times amount.
 * @returns A weight from 0 to 1.
 * @example =STUDY.CREDIBILITY(271, 90%, 5%)
 * gives 0.50
 */
function credibility(actual: number, confidence: number, margin: number, size: number): number {
  return credibilityOf(actual / (size || 1), standard(confidence, margin));
}

/**
 * Proposed decrement rates, beside the experience that they come from.
 * @customfunction STUDY.PROPOSE
 * @param experience A table headed Age or Service, Exposures, Actual and Expected. By amount, add Amount exposed and Typical amount.
 * @param proposal "part way" moves each row toward its own experience. "scale" multiplies the whole table.
 * @param confidence Such as 90%.
 * @param margin For full credibility, such as 5%.
 * @param [share] How far to move, such as 50%. Blank or 0 means as far as the credibility.
 * @returns A table headed Age or service, Exposures, Credibility, Actual rate, Current rate and Proposed rate.
 * @example =STUDY.PROPOSE({"Age","Exposures","Actual","Expected";60,1000,160,120;61,800,120,112}, "part way", 90%, 5%, 50%)
 * gives a Proposed rate at 61 of 0.145
 */
function propose(
  experience: FromRange<Rows<typeof EXPERIENCE>>,
  proposal: (typeof PROPOSALS)[number],
  confidence: number,
  margin: number,
  share: number,
): Table {
  const terms = {
    experience,
    decrement: "termination",
    band: 1,
    weight: experience.some(({ amount }) => amount) ? "amount" : "count",
    proposal,
    confidence,
    margin,
    share: share || undefined,
  } as const;
  refuseRows("experience", EXPERIENCE, checkExperience(terms));
  return rows(proposalOf(terms).rows, {
    "Age or service": (row) => row.at,
    Exposures: (row) => row.lives,
    Credibility: (row) => row.credibility,
    "Actual rate": (row) => row.actualRate,
    "Current rate": (row) => row.currentRate,
    "Proposed rate": (row) => row.proposedRate,
  });
}

/**
 * The expected return, as inflation plus the real return less expenses, and the probability of meeting an investment return assumption.
 * @customfunction STUDY.EARNINGS
 * @param inflation Such as 2.5%.
 * @param realReturn The asset mix's arithmetic mean real return, as RISK.PORTFOLIO gives it.
 * @param deviation The standard deviation of a year's return.
 * @param expenses As a share of assets.
 * @param rate The investment return assumption to meet.
 * @param years The years over which returns compound.
 * @returns A table headed Item, Value, with the rows Arithmetic mean, Geometric mean and Chance.
 * @example =STUDY.EARNINGS(2.5%, 5.5%, 12%, 0.4%, 7%, 15)
 * gives an Arithmetic mean of 0.076
 */
function earnings(
  inflation: number,
  realReturn: number,
  deviation: number,
  expenses: number,
  rate: number,
  years: number,
): Table {
  const net = netReturn(lognormal(realReturn, deviation, "arithmetic"), inflation, expenses);
  const chance = probabilityOfMeeting(net, rate, years);
  return items({ "Arithmetic mean": net.arithmetic, "Geometric mean": net.geometric, Chance: chance });
}
