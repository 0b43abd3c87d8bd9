import { conventionOf } from "../../core/amortization/timing";
import { DAYS_A_YEAR } from "../../core/calendar";
import { rateOfPay, retimed } from "../../core/funding/contributions";
import { type MidYearChange, midYearChanges } from "../../core/funding/rate-reconciliation";
import type { SmoothedGroup, Valuation } from "../../core/funding/valuation";
import { booking, sumOf } from "../../core/money";
import { booked } from "../layout/formula";
import type { Formula } from "../layout/model";
import { footnotes } from "../layout/prose";
import type { Section } from "../layout/section";
import { sentence } from "../layout/sentence";
import { money, table, totalOf, working } from "../layout/table";
import { tieOut, tieOuts } from "../layout/tie-outs";
import { spoken, type Text } from "../layout/units";
import { adcTable, memberRatesTable } from "./contribution-workings";
import { groupTableKey } from "./layers-page";
import { byGroup, type Frame, LANDSCAPE, noPayrollNote, ofPayroll } from "./shared";
import { valued } from "./valued-layers";

const METHOD =
  "Amounts are for the year after the valuation date, and rates are shares of that year's projected payroll.";
/** A prepayment is dated within a common year. */
const DAYS_IN_A_YEAR = 365;

export const CONTRIBUTIONS: Frame = {
  key: "contributions",
  sheetName: "Contributions",
  title: "Contributions",
  rule: METHOD,
  ...LANDSCAPE,
};

function ratesTable({ groups }: Valuation): Section {
  const rate = (key: string, heading: string, dollars: Formula, value: (group: SmoothedGroup) => number) =>
    ofPayroll<SmoothedGroup>(
      groups,
      key,
      heading,
      `${dollars}/[payroll]`,
      (group) => value(group) / group.group.payroll,
    );
  return byGroup<SmoothedGroup>("rates", "As rates of pay", groups, [
    money("payroll", "Projected payroll", "[groups.payroll@]", ({ group }) => group.payroll),
    rate("total", "Total normal cost", "[basis.normalCost@]", ({ group }) => group.normalCost),
    rate("members", "Less members' share", "[basis.members@]", ({ contribution }) => contribution.members),
    rate("expenses", "Expenses", "[adc.expenses@]", ({ contribution }) => contribution.expenses),
    rate("uaal", "UAAL payment", "[adc.uaal@]", ({ contribution }) => contribution.uaalPayment),
    rate(
      "adjustments",
      "Lag and floor",
      "([adc.lag@]+[adc.floor@])",
      ({ contribution }) => contribution.lagAdjustment + contribution.floorAdjustment,
    ),
    rate("employer", "Employer's rate", "[adc.employer@]", ({ contribution }) => contribution.employer),
  ]);
}

function timingTable({ groups, year, policy }: Valuation, prepayDays: number): Section {
  const paidAt = (key: string, heading: Text, formula: Formula, fraction: number) =>
    money<SmoothedGroup>(
      key,
      heading,
      booked(`[adc.employer@]*[discount]*(1+[assumed])^${formula}`, policy.rounding),
      ({ contribution }) =>
        booking(policy.rounding)(retimed(contribution.employer, year.rate, policy.timing, fraction)),
    );
  const prepaid = paidAt(
    "prepaid",
    sentence`Prepaid on day ${spoken("[prepayDays]", prepayDays, "whole")}`,
    `([prepayDays]/${DAYS_IN_A_YEAR})`,
    prepayDays / DAYS_IN_A_YEAR,
  );
  return byGroup<SmoothedGroup>("timings", "The same contribution, paid in one sum", groups, [
    paidAt("start", "At the start of the year", "0", 0),
    prepaid,
    paidAt("mid", "At mid-year", "0.5", 0.5),
    paidAt("end", "At the end of the year", "1", 1),
    money(
      "saved",
      "Saving if prepaid",
      "[adc.employer@]-[prepaid]",
      (group, index) => group.contribution.employer - Number(prepaid.value(group, index)),
    ),
    ofPayroll(
      groups,
      "rate",
      "Prepaid rate",
      "[prepaid]/[groups.payroll@]",
      (group) => Number(prepaid.value(group, 0)) / group.group.payroll,
    ),
  ]);
}

function midYearTable(items: readonly MidYearChange[]): Section {
  const of = (name: string, { group }: MidYearChange): Formula => `[${name}@${group.key}]`;
  const cost = ({ layer }: MidYearChange): Formula =>
    `[changes.normalCost@]-[changes.members@]${layer ? `+${valued("payment", layer)}` : ""}`;
  return table<MidYearChange>("midYear", {
    caption: "Changes that take effect during the year",
    items,
    keyOf: ({ change }) => change.key,
    columns: [
      working(
        "label",
        "Change",
        "text",
        (item) => `${of("groups.group", item)}&": "&[changes.label@]`,
        ({ group, change }) => `${group.group.group}: ${change.label}`,
      ),
      working("effective", "Effective", "date", "[changes.effective@]", ({ change }) => change.effective!),
      money("cost", "Cost for a whole year", cost, (item) => item.cost),
      working(
        "rate",
        "As a rate of pay",
        "rate",
        (item) => (item.group.group.payroll ? `[cost]/${of("groups.payroll", item)}` : "0"),
        ({ cost, group }) => rateOfPay(cost, group.group.payroll),
      ),
      working(
        "before",
        "Group's rate without it",
        "rate",
        (item) => `${of("adc.rate", item)}-[rate]`,
        ({ cost, group }) => group.contribution.rate - rateOfPay(cost, group.group.payroll),
      ),
      working(
        "share",
        "Part of the year in force",
        "share",
        `MAX(0,12-ROUND(([effective]-[valuationDate])*12/${DAYS_A_YEAR},0))/12`,
        (item) => item.share,
      ),
      money("thisYear", "Cost in this year", "[cost]*[share]", (item) => item.cost * item.share),
    ],
  });
}

export function contributionSections(valuation: Valuation, prepayDays: number): Section[] {
  const { groups, policy, year } = valuation;
  const midYear = midYearChanges(valuation);
  const billed = sumOf(groups, ({ amortization, contribution }) => contribution.uaalPayment - amortization.payment);
  return [
    adcTable(valuation),
    ratesTable(valuation),
    timingTable(valuation, prepayDays),
    ...(year.tiers.length ? [memberRatesTable(valuation)] : []),
    ...(midYear.length ? [midYearTable(midYear)] : []),
    footnotes({
      method: `${METHOD} Payments are taken to be made ${conventionOf(policy.timing).words}.`,
      ...(midYear.length > 0 && {
        midYear:
          "The contribution includes a whole year of each change. Until a change takes effect, the rate is lower by its cost.",
      }),
      ...noPayrollNote(groups),
    }),
    tieOuts([
      tieOut(
        "layers",
        "The UAAL payment equals the payments on the layers",
        [totalOf("adc", "uaal"), ...groups.map((group) => totalOf(groupTableKey(group), "payment"))].join("-"),
        billed,
      ),
    ]),
  ];
}
