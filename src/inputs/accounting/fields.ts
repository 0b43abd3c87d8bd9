import { COLLECTIVE_KINDS } from "../../core/accounting/measurement";
import { EMPLOYER_KINDS } from "../../core/accounting/employer-bases";
import { PERIOD, SERVICE_LIFE } from "../../core/accounting/recognition";
import { INTEREST_BASES } from "../../core/accounting/roll-forward";
import { AMOUNT, type Bounds, CALENDAR_YEAR, HEADCOUNT, HOLDING, SHARE } from "../../core/bounds";
import { YES_OR_NO } from "../../core/funding/policy";
import { DURATION } from "../../core/projection/repricing";
import { RETURN } from "../../core/projection/what-if";
import type { Inputs } from "../values/entries";
import {
  choice,
  dollars,
  type Field,
  type Fields,
  formerlyLabelled,
  list,
  name,
  number,
  optional,
  rate,
} from "../values/fields";
import { GASB_STATEMENT, MEASUREMENT_DATE, OTHER_BENEFITS, REPORTED_OPEB, REPORTED_PENSION } from "./reported-fields";
import { CONTRIBUTION_DETAILS, MOST_EMPLOYERS, SCHEDULE_LISTS } from "./employer-fields";

const FIXED = { fixed: true };
const COMING_YEAR: Bounds = {
  min: 1,
  max: 150,
  whole: true,
  remedy: "Enter a year from 1 to 150. Year 1 follows the measurement date.",
};
const RATE_OF_PAYROLL: Bounds = { min: 0, max: 5, remedy: "Enter a rate from 0% to 500%." };
const FUTURE_SERVICE: Bounds = { min: 0, max: 1e9, remedy: "Enter the years of all active members together." };

const year = number("Year", "year", CALENDAR_YEAR, { fixed: true, synonyms: [/year/i, /date/i] });
const paid = (label: string, hint?: string): Field<number> => dollars(label, HOLDING, { hint });
const amount = dollars("Original amount", AMOUNT, {
  hint: "Positive for an outflow: a loss, or a rise in the liability.",
  synonyms: [/original|initial/i, /amount|difference/i],
});
const period = number("Period", "number", PERIOD, { fixed: true, synonyms: [/period/i, /life/i] });
const proportion = (label: string, hint: string): Field<number | undefined> =>
  optional(number(label, "fineShare", SHARE, { hint }));

export const BASE_COLUMNS = {
  year,
  kind: choice("Kind", COLLECTIVE_KINDS, { synonyms: [/kind|type|source/i] }),
  amount,
  period,
};
export const OWN_BASE_COLUMNS = {
  employer: name("Employer"),
  year,
  kind: choice("Kind", EMPLOYER_KINDS, { synonyms: [/kind|type|source/i] }),
  amount,
  period,
};

export const FLOW_COLUMNS = {
  year: number("Year", "number", COMING_YEAR, FIXED),
  contributions: paid("Contributions for current members"),
  benefits: paid("Benefit payments"),
  expenses: paid("Administrative expenses"),
};

export const SERVICE_LIFE_FIELDS = {
  serviceLife: optional(number("Average expected remaining service life", "number", SERVICE_LIFE, FIXED)),
  futureService: optional(number("Expected future years of all active members", "count", FUTURE_SERVICE, FIXED)),
  actives: optional(number("Active members", "count", HEADCOUNT, FIXED)),
  inactives: optional(number("Retired and other inactive members", "count", HEADCOUNT, FIXED)),
};

/** What pensions and OPEB both ask for. */
const COMMON = {
  ...MEASUREMENT_DATE,
  interestBasis: choice("Interest on the liability counts", INTEREST_BASES),
  employerInvested: number("Share of the year that employer contributions are invested", "percent", SHARE, {
    hint: "50% for even payments; 23/24 for a prepayment on day 15.",
  }),
  ...SERVICE_LIFE_FIELDS,
  bondRate: optional(rate("Municipal bond rate", { hint: "Needed only if there is a crossover." })),
  flows: list(
    "Projected cash flows for current members",
    { ...FLOW_COLUMNS, accrued: optional(paid("Of the benefits, for service to date")) },
    { most: COMING_YEAR.max, name: "Flows" },
  ),
  bases: list("Deferred outflows and (inflows) from earlier years", BASE_COLUMNS, { most: 300, name: "Bases" }),
  liabilityHistory: list(
    "Earlier years: the total liability",
    {
      year,
      serviceCost: paid("Service cost"),
      interest: dollars("Interest"),
      amendments: dollars("Changes of benefit terms"),
      experience: dollars("Experience"),
      assumptions: dollars("Changes of assumptions"),
      benefits: paid("Benefit payments"),
      closing: paid("Closing liability"),
      payroll: paid("Covered payroll"),
    },
    { most: 100, name: "LiabilityHistory" },
  ),
  fundHistory: list(
    "Earlier years: the plan fiduciary net position",
    {
      year,
      employer: paid("Employer contributions"),
      members: paid("Member contributions"),
      income: dollars("Net investment income"),
      expenses: paid("Administrative expenses"),
      other: dollars("Other changes"),
      closing: formerlyLabelled("Closing position", paid("Closing plan fiduciary net position")),
      determined: optional(formerlyLabelled("Determined contribution", paid("Actuarially determined contribution"))),
      earned: optional(number("Money-weighted return", "percent", RETURN)),
      nonemployer: optional(paid("Nonemployer contributions")),
    },
    { most: 100, name: "FundHistory" },
  ),
  earlierContributions: list(
    "Years before those: the schedule of contributions alone",
    {
      year,
      determined: optional(paid("Actuarially determined contribution")),
      paid: paid("Contributions in relation to it", "The employers', with any from nonemployer entities."),
      payroll: paid("Covered payroll"),
    },
    { most: 100, name: "EarlierContributions" },
  ),
  employers: list(
    "Employers' contributions and proportions",
    {
      employer: name("Employer"),
      group: optional(name("Cost group")),
      contributions: paid("Contributions in the year"),
      share: proportion("Proportion", "Blank in every row shares by contributions, within each cost group."),
      priorShare: proportion(
        "Last year's proportion",
        "Blank in every row is this year's. Blank in one is a new employer.",
      ),
      later: optional(
        formerlyLabelled("Paid after the measurement date", paid("Contributions subsequent to the measurement date")),
      ),
      priorLater: optional(paid("The same, last year")),
      ...CONTRIBUTION_DETAILS,
    },
    { most: MOST_EMPLOYERS, name: "Employers" },
  ),
  ownBases: list("Employer-specific outflows and (inflows) from earlier years", OWN_BASE_COLUMNS, {
    most: 20 * MOST_EMPLOYERS,
    name: "EmployerBases",
  }),
  ...SCHEDULE_LISTS,
};

const ROLLED_FORWARD = "the last rolled forward";
const LIABILITY_SOURCES = ["this valuation", ROLLED_FORWARD] as const;
/** The drop-down of an older workbook offers the first of these as its two halves. */
const FORMER_SOURCES = ["the last, rolled forward", "the last", "rolled forward"];

export const PENSION = {
  liabilityFrom: choice("The total pension liability is from", LIABILITY_SOURCES, {
    formerly: new Map(FORMER_SOURCES.map((words) => [words, ROLLED_FORWARD])),
  }),
  openingLiability: optional(paid("Opening liability, as reported (blank: last year's AAL)")),
  priorRate: optional(rate("Last year's discount rate (blank: its funding valuation's)", FIXED)),
  serviceCost: optional(
    paid(
      "Service cost (blank: last year's normal cost)",
      "Normal cost is moved with interest to the time of year at which interest on the liability counts service cost.",
    ),
  ),
  duration: optional(
    number("Duration of the liability, in years", "number", DURATION, {
      hint: "Payments for service to date, where entered, take its place.",
    }),
  ),
  openingExcluded: paid("Assets held for other benefits, at the start"),
  closingExcluded: paid("Assets held for other benefits, at the end"),
  payroll: optional(paid("Covered payroll (blank: last year's projected payroll)")),
  determinedRate: optional(
    number("Actuarially determined rate in force (blank: the valuations')", "percent", RATE_OF_PAYROLL, {
      hint: "For the year to the measurement date. It is applied to covered payroll.",
    }),
  ),
  determined: optional(paid("Or the actuarially determined contribution, in dollars")),
  ...OTHER_BENEFITS,
  ...GASB_STATEMENT,
  ...REPORTED_PENSION,
  ...COMMON,
};

/** The OPEB fund's cash flows and income. The pension fund's come from the plan's statements. */
export const OPEB_FUND_FIELDS = {
  employer: paid("Employer contributions"),
  members: paid("Member contributions"),
  income: dollars("Net investment income"),
  benefits: paid("Benefit payments"),
  expenses: paid("Administrative expenses"),
  other: dollars("Transfers in, less those out"),
};

const OPEB = {
  openingLiability: paid("Opening liability, as reported"),
  priorRate: rate("Last year's discount rate", FIXED),
  serviceCost: paid("Service cost"),
  amendments: dollars("Changes of benefit terms"),
  assumptions: dollars("Changes of assumptions, other than the discount rate"),
  priorReturn: rate("Long-term return expected at the start"),
  expectedReturn: rate("Long-term return expected now"),
  trend: rate("Healthcare cost trend rate, on average"),
  untilSpent: choice("Benefits are valued only until the SRBR runs out", YES_OR_NO),
  opening: paid("Opening plan fiduciary net position"),
  ...OPEB_FUND_FIELDS,
  payroll: paid("Covered payroll"),
  determined: optional(paid("Actuarially determined contribution")),
  ...REPORTED_OPEB,
  ...COMMON,
};

export type CommonInputs = Inputs<typeof COMMON>;
export type PensionInputs = Inputs<typeof PENSION>;
export type OpebInputs = Inputs<typeof OPEB>;

/** A plan's inputs share one set of names, so each of these starts with its part's: `gasb_bases`, `opeb_bases`. */
export type Prefix = "gasb" | "opeb";

export function prefixed<T>(prefix: Prefix, byName: Readonly<Record<string, T>>): Record<string, T> {
  return Object.fromEntries(Object.entries(byName).map(([key, value]) => [`${prefix}_${key}`, value]));
}

export function fieldsOf(prefix: Prefix): Fields {
  const named = Object.entries<Fields[string]>(prefix === "gasb" ? PENSION : OPEB).map(([key, field]) => [
    key,
    { ...field, name: field.name && (prefix === "gasb" ? "Gasb" : "Opeb") + field.name },
  ]);
  return prefixed(prefix, Object.fromEntries(named));
}

interface InputsByPrefix {
  readonly gasb: PensionInputs;
  readonly opeb: OpebInputs;
}

/** The part's own inputs among the plan's, without their prefix. */
export function inputsOf<P extends Prefix>(prefix: P, plan: object): InputsByPrefix[P] {
  const start = `${prefix}_`;
  const own: Record<string, unknown> = {};
  for (const key in plan) if (key.startsWith(start)) own[key.slice(start.length)] = plan[key as keyof typeof plan];
  return own as InputsByPrefix[P];
}
