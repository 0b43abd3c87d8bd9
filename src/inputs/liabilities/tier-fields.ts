import { type Bounds, POSITIVE_AMOUNT } from "../../core/bounds";
import { FACTOR_SPANS } from "../../core/liabilities/accrual";
import { LEAVERS_TAKE, TERMINATIONS_END } from "../../core/liabilities/basis";
import { LUMP_SUM_CAUSES, LUMP_SUM_PAID, PENSION_CAUSES, SERVICE_PENSIONS } from "../../core/liabilities/benefit-rules";
import { COLA_KINDS } from "../../core/liabilities/cola";
import { RETIREMENT_KINDS } from "../../core/liabilities/eligibility";
import { choice, formerlyLabelled, list, optional } from "../values/fields";
import {
  age,
  FACTOR,
  figure,
  growth,
  MOST_RATES,
  MOST_TIERS,
  SERVICE_NEEDED,
  set,
  share,
  tier,
  whole,
} from "./basis-parts";
import { between, fromService, FURTHER_AXES } from "./rate-fields";

const CAP: Bounds = { min: 0.01, max: 2, remedy: "Enter a percent of pay from 1% to 200%." };
const POINTS: Bounds = { min: 0, max: 180, remedy: "Enter age plus service, such as 80 for a rule of 80." };
const TIMES: Bounds = { min: 0, max: 10, remedy: "Enter a multiple from 0 to 10, such as 0.5 for six months." };
const MOST_RULES = MOST_TIERS * 10;

const service = (label: string) => figure(label, "number", SERVICE_NEEDED);
const inDollars = (label: string) => optional(figure(label, "dollars", POSITIVE_AMOUNT));
const atRetirement = { tier, age: optional(age("Age at retirement")) };
const byStanding = { service: fromService, between, ...FURTHER_AXES };
const FACTOR_ROWS = { most: MOST_RATES, hint: "Ages between rows are interpolated, unless a row says otherwise." };

/** What every tier has. */
export const TIER_FIELDS = {
  tiers: list(
    "Tiers and eligibility",
    {
      tier,
      set,
      finalYears: figure("Years of final average pay", "number", whole(1, 10, "whole years")),
      retireAge: optional(
        formerlyLabelled(
          "May retire at age",
          age(
            "May retire unreduced at age",
            "No early retirement factor applies from then. Leave it blank if every condition is listed below.",
          ),
        ),
      ),
      retireService: optional(service("With service")),
      anyAgeService: optional(service("Or at any age with (blank: no)")),
      lastAge: age("All retire by age"),
      vesting: service("Service to vest"),
      deferredAge: optional(
        formerlyLabelled("Deferred pension starts at age", age("Deferred pension's age (blank: first unreduced)")),
      ),
      factorSpan: optional(
        choice("A factor by service is for", FACTOR_SPANS, {
          hint: "Only a tier whose factors run by service needs it. In a step-rate formula, each is for its own years.",
        }),
      ),
    },
    { least: 1, most: MOST_TIERS },
  ),
  provisions: list(
    "Benefit provisions",
    {
      tier,
      benefitCap: optional(figure("Benefit cap, of pay (blank: none)", "percent", CAP)),
      payLimit: inDollars("Pay limit (blank: none)"),
      payLimitGrowth: optional(growth("Growth of the pay limit", "A tier with a pay limit needs it.")),
      colaCap: share("COLA cap"),
      cashOut: share("Cash-out load on final pay"),
      sickLeave: share("Sick leave load on service"),
      continuance: share("Survivor continuance"),
      disabilityBenefit: optional(
        formerlyLabelled(
          "Disability pension, of pay",
          share(
            "Disability pension, of pay (blank: as listed)",
            "Where no pension is listed or applies, a disabled member gets a refund. At 0% a vested one gets nothing.",
          ),
        ),
      ),
      deathBenefit: optional(
        share("Death benefit, of that pension", "The spouse's share of the ordinary disability pension. 0% is none."),
      ),
    },
    { most: MOST_TIERS },
  ),
  contributions: list(
    "Member contributions",
    {
      tier,
      memberRate: share("Member rate"),
      refundInterest: share("Interest on refunds"),
      annuityFactor: optional(
        figure("Member annuity factor", "percent", FACTOR, {
          hint: "For rates by entry age: the share of final pay that members fund for each year. Blank is half of normal cost.",
        }),
      ),
      annuityAge: optional(age("Member annuity from age")),
    },
    { most: MOST_TIERS },
  ),
  factors: list(
    "Benefit factors",
    { ...atRetirement, rate: figure("Of pay, for each year", "fineShare", FACTOR), ...byStanding },
    FACTOR_ROWS,
  ),
};

/** What only some tiers have. */
export const RULE_FIELDS = {
  eligibility: list(
    "Other conditions for retirement",
    {
      tier,
      kind: choice("Pension", RETIREMENT_KINDS),
      age: optional(age("At age")),
      service: optional(service("With service")),
      points: optional(figure("And age plus service", "number", POINTS)),
    },
    { most: MOST_RULES, hint: "A member may retire on meeting all that any one row gives." },
  ),
  earlyFactors: list(
    "Early retirement factors",
    { ...atRetirement, rate: share("Share of the pension paid"), ...byStanding },
    FACTOR_ROWS,
  ),
  vestedShares: list(
    "Graded vesting",
    {
      tier,
      service: figure("From service", "number", whole(0, 80, "whole years of service")),
      rate: share("Share vested"),
    },
    { most: MOST_RULES, hint: "Of a deferred pension. The last row is at 100%." },
  ),
  paymentTerms: list(
    "COLAs and years certain",
    {
      tier,
      colaKind: optional(choice("COLA (blank: compound)", COLA_KINDS)),
      colaBase: inDollars("On the first (blank: all)"),
      colaFirst: optional(figure("From anniversary (blank: 1)", "number", whole(1, 40, "a whole number"))),
      colaAge: optional(age("Not before age (blank: any)")),
      yearsCertain: optional(figure("Years certain (blank: none)", "number", whole(0, 30, "whole years"))),
    },
    { most: MOST_TIERS },
  ),
  leavingTerms: list(
    "Leaving service",
    {
      tier,
      terminationsEnd: optional(choice("Terminations end (blank: may retire)", TERMINATIONS_END)),
      leaversTake: optional(
        choice("Vested terminations take (blank: the pension)", LEAVERS_TAKE, {
          hint: "For those who do not elect a refund: the deferred pension, or the greater of that and the refund.",
        }),
      ),
      dutyDisabilityShare: optional(share("Disabilities that are service-connected")),
      dutyDeathShare: optional(share("Deaths that are service-connected")),
    },
    { most: MOST_TIERS },
  ),
  pensions: list(
    "Pensions on disability and on death in service",
    {
      tier,
      on: choice("On", PENSION_CAUSES, { hint: "A row for disability, or for death, applies whatever the cause." }),
      service: optional(service("With service (blank: vested)")),
      perYear: optional(figure("Of pay, for each year", "fineShare", FACTOR)),
      projectedTo: optional(age("Service projected to age")),
      least: optional(share("At least, of pay")),
      most: optional(figure("At most, of pay", "percent", CAP)),
      servicePension: optional(choice("Or the service pension (blank: no)", SERVICE_PENSIONS)),
      share: optional(share("Share paid (blank: all)")),
    },
    { most: MOST_RULES, hint: "The greatest that applies is paid. On death it goes to a spouse." },
  ),
  lumpSums: list(
    "Lump sums on death",
    {
      tier,
      on: choice("On", LUMP_SUM_CAUSES),
      service: optional(service("With service (blank: any)")),
      timesBalance: optional(figure("Times the balance", "number", TIMES)),
      timesPay: optional(figure("Plus times a year's pay", "number", TIMES)),
      dollars: inDollars("Plus dollars"),
      most: inDollars("Those two at most"),
      paid: optional(
        choice("Paid (blank: instead)", LUMP_SUM_PAID, {
          hint: "Instead of the refund where no pension is paid, or as well as whatever is paid.",
        }),
      ),
    },
    { most: MOST_RULES, hint: "The greatest that applies is paid." },
  ),
};
