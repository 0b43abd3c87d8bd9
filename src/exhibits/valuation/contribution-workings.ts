import type { TierRate } from "../../core/funding/member-rates";
import type { Basis, GroupValuation } from "../../core/funding/valuation";
import { booked } from "../layout/formula";
import type { Formula } from "../layout/model";
import type { Section } from "../layout/section";
import { money, table, working } from "../layout/table";
import { averageRate, byGroup, ofPayroll, sumOfGroup } from "./shared";

export function adcTable({ groups, policy }: Basis): Section {
  const book = (formula: Formula): Formula => booked(formula, policy.rounding);
  const lag = ({ duringLag }: GroupValuation): Formula => {
    if (policy.lag !== "anticipated" || duringLag.average === undefined) return "0";
    const shortfall = `([normalCost]+[expenses]+[uaal]-${averageRate(duringLag)}*[groups.payroll@])`;
    return book(`${shortfall}*[lagMonths]/12*((1+[assumed])/(1+[payGrowth]))^([lagMonths]/24)/[basis.lossFactor@]`);
  };
  const floor = ({ contribution }: GroupValuation): Formula =>
    `MAX(0,0-[uaal]-[lag]${contribution.floor === "zero" ? "-[normalCost]-[expenses]" : ""})`;
  return byGroup<GroupValuation>("adc", "Employer's actuarially determined contribution", groups, [
    money(
      "normalCost",
      "Employer's normal cost",
      "[basis.normalCost@]-[basis.members@]",
      ({ contribution }) => contribution.employerNormalCost,
      "Total normal cost less member contributions.",
    ),
    money("expenses", "Expenses", book("[groups.payroll@]*[expenseRate]"), ({ contribution }) => contribution.expenses),
    money(
      "uaal",
      "UAAL payment",
      sumOfGroup("valued", "billed", "payment"),
      ({ contribution }) => contribution.uaalPayment,
      "The sum of the payments on the group's billed layers.",
    ),
    money(
      "lag",
      "Anticipated lag",
      lag,
      ({ contribution }) => contribution.lagAdjustment,
      "When the policy anticipates the lag, what the rates in force will fall short by is amortized as a loss from the day that the new rate starts.",
    ),
    money(
      "floor",
      "Added by the floor",
      floor,
      ({ contribution }) => contribution.floorAdjustment,
      "Under Government Code 7522.52 the employer pays at least normal cost, unless the group is past the threshold and both findings were made.",
    ),
    money(
      "employer",
      "Contribution",
      "[normalCost]+[expenses]+[uaal]+[lag]+[floor]",
      ({ contribution }) => contribution.employer,
    ),
    ofPayroll(groups, "rate", "Rate of pay", "[employer]/[groups.payroll@]", ({ contribution }) => contribution.rate),
  ]);
}

export function memberRatesTable({ groups, policy }: Basis): Section {
  const items = groups.flatMap((group) => group.tiers);
  const rate = ({ tier }: TierRate): Formula => {
    if (tier.kind === "earlier")
      return "[tiers.memberRate@]+[tiers.cola@]*[colaShare]+[tiers.terminalPay@]*[terminalShare]";
    const half = "IF([pepraStep]=0,[normalCost]/2,ROUND(ROUND([normalCost]/2/[pepraStep],9),0)*[pepraStep])";
    return tier.setAt === undefined
      ? half
      : `IF(ROUND(ABS([normalCost]-[tiers.setAt@]),12)>[pepraThreshold],${half},[tiers.memberRate@])`;
  };
  const rule =
    "PEPRA members pay half the normal cost, rounded and reset as the policy says (Government Code 7522.30). " +
    "Earlier members pay their basic rate and the policy's shares of the COLA and of terminal pay.";
  return table<TierRate>("memberRates", {
    caption: "Member rates",
    items,
    keyOf: ({ tier }) => tier.key,
    columns: [
      working("label", "Tier", "text", "[tiers.label@]", ({ tier }) => tier.label),
      money("payroll", "Payroll", "[tiers.payroll@]", ({ tier }) => tier.payroll),
      working("normalCost", "Total normal cost", "rate", "[tiers.normalCost@]", ({ tier }) => tier.normalCost),
      working("rate", "Members pay", "rate", rate, (each) => each.rate, rule),
      working("employer", "Employer pays", "rate", "[normalCost]-[rate]", (each) => each.tier.normalCost - each.rate),
      money(
        "contributions",
        "Member contributions",
        booked("[payroll]*[rate]", policy.rounding),
        (each) => each.contributions,
      ),
    ],
  });
}
