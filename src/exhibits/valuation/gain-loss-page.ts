import { shareOfPeriodLeft } from "../../core/assets/expected-return";
import { changesFrom, type GainLoss } from "../../core/funding/gain-loss";
import type { ChangeSource } from "../../core/funding/policy";
import type { Basis, GroupValuation } from "../../core/funding/valuation";
import { sumOf } from "../../core/money";
import { booked } from "../layout/formula";
import { line, lines } from "../layout/lines";
import type { Formula } from "../layout/model";
import { footnotes } from "../layout/prose";
import { type Section, unprinted } from "../layout/section";
import { money, type TableColumn, totalOf, working } from "../layout/table";
import { tieOut, tieOuts } from "../layout/tie-outs";
import { hasExtra } from "./rolled-layers";
import { averageRate, byGroup, cashFlow, type Frame, LANDSCAPE, lastYear, sumOfChanges, sumOfGroup } from "./shared";

const METHOD =
  "Losses are positive and gains are in parentheses. The expected UAAL supposes that normal cost and the layers' payments were paid, with any extra payment applied to them. " +
  "The investment item is measured on valuation assets, so it includes transfers to other reserves. Other experience is what remains.";

export const GAIN_LOSS: Frame = {
  key: "gainLoss",
  sheetName: "Gain and loss",
  title: "Change in the unfunded liability (UAAL)",
  rule: METHOD,
  ...LANDSCAPE,
};

const item = (
  key: keyof GainLoss,
  heading: string,
  formula: TableColumn<GroupValuation>["formula"],
  rule?: string,
): TableColumn<GroupValuation> => money(key, heading, formula, ({ gainLoss }) => gainLoss[key], rule);

/** The tables `expected` and `experience`, and their workings. */
export function gainLossTables({ groups, policy }: Basis): [expected: Section, experience: Section, workings: Section] {
  const book = (formula: Formula): Formula => booked(formula, policy.rounding);
  const toYearEnd = "[priorDiscount]*(1+[priorAssumed])";
  const changes =
    (...sources: ChangeSource[]) =>
    (group: GroupValuation) =>
      sumOfChanges(changesFrom(group.changes, ...sources), "aal");
  const lag = (group: GroupValuation): Formula =>
    group.inForce.average !== undefined
      ? book(`(${lastYear("employer", group)}-[earned.inForce@]*${lastYear("payroll", group)})*${toYearEnd}`)
      : "0";
  const shortfall = (group: GroupValuation): Formula =>
    `${book(`(${lastYear("normalCost", group)}+[earned.priorExpenses@]+[expected.scheduled@]-[earned.paid@])*${toYearEnd}`)}-[lag]`;
  const earnings = (group: GroupValuation): Formula =>
    book(
      `${lastYear("vva", group)}*[priorAssumed]+[paid]*(${toYearEnd}-1)-${cashFlow("benefits", group)}*((1+[priorAssumed])^${shareOfPeriodLeft(policy.cashFlowsAt)}-1)-[priorExpenses]*${toYearEnd}`,
    );
  return [
    byGroup<GroupValuation>("expected", "Expected UAAL by rate group", groups, [
      item("priorUaal", "Last year's UAAL", (group) => `${lastYear("aal", group)}-${lastYear("vva", group)}`),
      item(
        "scheduled",
        "Less payments due on the layers",
        ["payment", ...(hasExtra(groups) ? ["extra"] : [])]
          .map((name) => sumOfGroup("rolled", "number", name))
          .join("+"),
      ),
      item("interest", "Interest", "[expected]-[priorUaal]+[scheduled]"),
      item("expected", "Expected UAAL", book("([priorUaal]-[scheduled]*[priorDiscount])*(1+[priorAssumed])")),
      item("uaal", "Actual UAAL", "[basis.uaal@]"),
    ]),
    byGroup<GroupValuation>("experience", "Actual less expected, by rate group", groups, [
      item("investment", "Investment", "[earned.expectedEarnings@]-[allocation.earnings@]"),
      item(
        "lag",
        "Lag in rates",
        lag,
        "Last year's calculated contribution, less what the rates in force would have raised on the same payroll, with interest. A phase-in or collar shows here.",
      ),
      item(
        "contributions",
        "Contributions",
        shortfall,
        "Normal cost, expenses and the layers' payments, less what was paid, with interest, and less the lag. A floor shows here as a gain.",
      ),
      item(
        "other",
        "Other experience",
        "[expected.uaal@]-[expected.expected@]-[investment]-[lag]-[contributions]-[assumptions]-[methods]-[amendments]",
      ),
      item("assumptions", "Assumptions", changes("assumption")),
      item("methods", "Methods", changes("method")),
      item("amendments", "Amendments", changes("amendment", "incentive")),
    ]),
    byGroup<GroupValuation>("earned", "Expected earnings (not printed)", groups, [
      money(
        "paid",
        "Contributions paid",
        (group) => `${cashFlow("employer", group)}+${cashFlow("members", group)}`,
        ({ assets }) => assets.flows.employer + assets.flows.members,
      ),
      item("priorExpenses", "Expense load", (group) => book(`${lastYear("payroll", group)}*[priorExpenseRate]`)),
      item(
        "expectedEarnings",
        "Expected earnings",
        earnings,
        "Interest on the opening assets, and on contributions and benefits from their timing, less the expense load.",
      ),
      working(
        "inForce",
        "Average rate in force",
        "percent",
        (group) => averageRate(group.inForce),
        (group) => group.inForce.average ?? null,
      ),
    ]),
  ];
}

const CAUSES = {
  investment: "Investment return on valuation assets",
  lag: "Contributions: the lag in rates",
  contributions: "Contributions: other",
  other: "Other experience",
  assumptions: "Changes in assumptions",
  methods: "Changes in methods",
  amendments: "Plan amendments",
} as const;

export function gainLossSections(basis: Basis): Section[] {
  const total = (key: keyof GainLoss): number => sumOf(basis.groups, ({ gainLoss }) => gainLoss[key]);
  const causes = Object.entries(CAUSES) as [keyof typeof CAUSES, string][];
  const reached = sumOf(["expected", ...causes.map(([key]) => key)] as const, total);
  const aal = sumOf(basis.groups, ({ group }) => group.aal);
  const [expected, experience, workings] = gainLossTables(basis);
  return [
    lines("planGainLoss", "The whole plan", [
      line("fromUaal", "Last year's UAAL", "dollars", totalOf("expected", "priorUaal"), total("priorUaal")),
      line(
        "fromPayments",
        "Payments due on the layers",
        "amount",
        `-${totalOf("expected", "scheduled")}`,
        0 - total("scheduled"),
      ),
      line("fromInterest", "Interest", "amount", totalOf("expected", "interest"), total("interest")),
      line("toExpected", "Expected UAAL", "dollars", "[fromUaal]+[fromPayments]+[fromInterest]", total("expected"), {
        emphasis: "total",
      }),
      ...causes.map(([key, label]) => line(`cause_${key}`, label, "amount", totalOf("experience", key), total(key))),
      line(
        "toUaal",
        "This year's UAAL",
        "dollars",
        ["[toExpected]", ...causes.map(([key]) => `[cause_${key}]`)].join("+"),
        reached,
        { emphasis: "total" },
      ),
    ]),
    expected,
    experience,
    footnotes({ method: METHOD }),
    tieOuts([
      tieOut(
        "foots",
        "The items lead to the accrued liability less the valuation assets",
        "[toUaal]-(SUM([groups.aal])-[vvaTotal])",
        reached - (aal - basis.assets.valuation),
      ),
    ]),
    unprinted(workings),
  ];
}
