import { withTrendChanged } from "../../core/accounting/opeb";
import { round, sumOf } from "../../core/money";
import { midYearValue } from "../../core/projection/repricing";
import { type Accounts, POINT } from "../../inputs/accounting/accounts";
import { inputsOf } from "../../inputs/accounting/fields";
import { line, lines } from "../layout/lines";
import { type Formula, TOTAL } from "../layout/model";
import { type Section, unprinted } from "../layout/section";
import { money, table } from "../layout/table";
import { tieOut, tieOuts } from "../layout/tie-outs";
import type { Text } from "../layout/units";
import type { PartPage } from "../valuation/part";
import { PORTRAIT } from "../valuation/shared";
import { untilSpentNote } from "./discount-page";
import { interestFormula, type Sources } from "./liability-workings";
import { changeIn, frameOf, KIND_LABELS, midYearFormula, notes, WHOLE_DOLLARS, WORDS } from "./shared";

const INTEREST = {
  "service cost at the start": "Interest is at last year's discount rate, with service cost at the start of the year.",
  "service cost mid-year": "Interest is at last year's discount rate, with service cost at mid-year.",
  "changes at the start":
    "Interest is at this year's discount rate, with service cost at mid-year and changes at the start of the year.",
};

/** Income takes the remainder of up to twelve amounts, each rounded. */
const ROUNDING_OF_STATEMENTS = 6;

type Entry = readonly [Formula, number];
interface Change {
  readonly key: string;
  readonly label: string;
  readonly liability?: Entry;
  readonly position?: Entry;
}

function changesOf(accounts: Accounts, sources: Sources): Change[] {
  const { prefix, measurement } = accounts;
  const { given } = measurement;
  const at = (row: string): Formula => changeIn(prefix, "liability", row);
  const [rate, priorRate] = [`[${prefix}_rate]`, `[${prefix}_openingRate]`];
  const atStart = given.interestBasis === "changes at the start";
  const interestAt = (charged: Formula): Formula =>
    interestFormula(accounts, charged, at("opening"), at("serviceCost"));
  const back = (amount: Formula): Formula => (atStart ? `ROUND((${amount})/(1+${rate}),0)` : amount);
  const changed = (name: "amendments" | "assumptions", more = ""): Entry => [
    `${sources.asEntered ? `${sources.asEntered[name]}+` : ""}${back(sources.atEnd[name] + more)}`,
    given[name],
  ];
  const plainInterest = `ROUND(${interestAt(atStart ? rate : priorRate)},0)`;
  const rest = `[${prefix}_measured]-${at("opening")}-${at("serviceCost")}-${at("benefits")}`;
  const allChanges = back(`${rest}-${plainInterest}`);
  const added = (name: keyof Sources["fund"]): Entry => [sources.fund[name], given.fund[name]];
  const taken = (name: keyof Sources["fund"]): Entry => [`0-${sources.fund[name]}`, 0 - given.fund[name]];
  return [
    {
      key: "opening",
      label: "At the start of the year",
      liability: [sources.opening, given.openingLiability],
      position: added("opening"),
    },
    { key: "serviceCost", label: "Service cost", liability: [sources.serviceCost, given.serviceCost] },
    {
      key: "interest",
      label: "Interest",
      liability: [atStart ? `${rest}-${allChanges}` : plainInterest, measurement.interest],
    },
    { key: "amendments", label: "Changes of benefit terms", liability: changed("amendments") },
    {
      key: "experience",
      label: KIND_LABELS.experience,
      liability: [`${allChanges}-${at("amendments")}-${at("assumptions")}`, measurement.experience],
    },
    {
      key: "assumptions",
      label: KIND_LABELS.assumptions,
      liability: changed("assumptions", atStart ? `+${interestAt(`(${priorRate}-${rate})`)}` : ""),
    },
    { key: "employer", label: "Employer contributions", position: added("employer") },
    { key: "members", label: "Member contributions", position: added("members") },
    { key: "income", label: "Net investment income", position: added("income") },
    {
      key: "benefits",
      label: "Benefit payments and refunds",
      liability: taken("benefits"),
      position: taken("benefits"),
    },
    { key: "expenses", label: "Administrative expenses", position: taken("expenses") },
    { key: "other", label: "Other changes", position: added("other") },
  ];
}

function changesTable(accounts: Accounts, sources: Sources): Section {
  const { benefit } = WORDS[accounts.prefix];
  const side = (name: "liability" | "position", heading: string) =>
    money<Change>(
      name,
      heading,
      (row) => row[name]?.[0],
      (row) => row[name]?.[1] ?? null,
    );
  return table<Change>(`${accounts.prefix}_changes`, {
    items: changesOf(accounts, sources),
    keyOf: (row) => row.key,
    totalLabel: "At the measurement date",
    columns: [
      { key: "label", heading: "", unit: "text", value: (row) => row.label },
      side("liability", `Total ${benefit} liability`),
      side("position", "Fiduciary net position"),
      money(
        "net",
        `Net ${benefit} liability`,
        (row) => `${row.liability ? "[liability]" : "0"}${row.position ? "-[position]" : ""}`,
        (row) => (row.liability?.[1] ?? 0) - (row.position?.[1] ?? 0),
      ),
    ],
  });
}

function sensitivityTable({ prefix, plan, measurement, sensitivity, liability }: Accounts): Section {
  const { given, closing, closingPosition } = measurement;
  const trended = (side: string, change: number): Entry => [
    `ROUND(${midYearFormula(`[opeb_payments.${side}]`, "[opeb_rate]")},0)-${changeIn(prefix, "position", TOTAL)}`,
    round(midYearValue(withTrendChanged(liability.payments, inputsOf("opeb", plan).trend, change), given.rate)) -
      closingPosition,
  ];
  const items: { key: string; label: string; lower: Entry; higher: Entry }[] = [
    {
      key: "discount",
      label: "Discount rate",
      lower: [`[${prefix}_netLower]`, sensitivity.lower],
      higher: [`[${prefix}_netHigher]`, sensitivity.higher],
    },
    ...(prefix === "opeb"
      ? [
          {
            key: "trend",
            label: "Health care trend",
            lower: trended("lower", -POINT),
            higher: trended("higher", POINT),
          },
        ]
      : []),
  ];
  return table(`${prefix}_sensitivity`, {
    caption: `Sensitivity of the net ${WORDS[prefix].benefit} liability`,
    items,
    keyOf: (row) => row.key,
    columns: [
      { key: "label", heading: "", unit: "text", value: (row) => row.label },
      {
        key: "lower",
        heading: "One point lower",
        unit: "dollars",
        formula: (row) => row.lower[0],
        value: (row) => row.lower[1],
      },
      {
        key: "current",
        heading: "As measured",
        unit: "dollars",
        formula: `[${prefix}_closingNet]`,
        value: () => closing.netLiability,
      },
      {
        key: "higher",
        heading: "One point higher",
        unit: "dollars",
        formula: (row) => row.higher[0],
        value: (row) => row.higher[1],
      },
    ],
  });
}

function methodNotes(accounts: Accounts): Record<string, Text> {
  const { prefix, plan, inputs, liability } = accounts;
  const interest = `${INTEREST[inputs.interestBasis]} Benefits are paid at mid-year. Experience is what is left to explain the closing liability. The effect of a new discount rate is a change of assumptions.`;
  if (prefix === "opeb")
    return {
      source:
        "The total liability is the present value of the projected payments for service to date, each at mid-year.",
      ...untilSpentNote(accounts),
      interest,
    };
  const { liabilityFrom, serviceCost } = inputsOf(prefix, plan);
  const from =
    liabilityFrom === "this valuation"
      ? "this valuation's accrued liability"
      : "last year's accrued liability, rolled forward with this year's changes of assumptions and benefit terms";
  const priced = liability.payments.some(Boolean)
    ? "the projected payments for service to date"
    : "its duration, and is an estimate";
  return {
    source: `The total liability is ${from}. At any rate but the assumed return it is priced from ${priced}.${serviceCost === undefined ? " Service cost is last year's normal cost." : ""}`,
    interest,
    other: "Other changes are the SRBR's benefits and the change in assets held for other benefits.",
  };
}

export function changesPage(accounts: Accounts, sources: Sources): PartPage {
  const { prefix, plan, measurement, sensitivity, payroll } = accounts;
  const { given, opening, closing, closingPosition } = measurement;
  const { benefit, statements } = WORDS[prefix];
  const [liability, position] = [changeIn(prefix, "liability", TOTAL), changeIn(prefix, "position", TOTAL)];
  const netAt = (move: string): Formula => `${sources.at(`([${prefix}_rate]${move})`)}-${position}`;
  const measured = tieOut(
    "measured",
    "The changes lead to the liability that was measured",
    `${liability}-[${prefix}_measured]`,
    sumOf(changesOf(accounts, sources), (row) => row.liability?.[1] ?? 0) - given.closingLiability,
  );
  const income = tieOut(
    "income",
    "Investment income is that of the fund's statements",
    `${changeIn(prefix, "position", "income")}-SUM([statements.income])`,
    given.fund.income - sumOf(plan.statements, (row) => row.income),
    ROUNDING_OF_STATEMENTS,
  );
  return [
    frameOf(prefix, "changes", "liability", `Changes in the net ${benefit} liability (${statements})`, PORTRAIT),
    [
      changesTable(accounts, sources),
      lines(`${prefix}_ratios`, "At the measurement date", [
        line(
          `${prefix}_closingNet`,
          `Net ${benefit} liability`,
          "dollars",
          `${liability}-${position}`,
          closing.netLiability,
        ),
        line(
          `${prefix}_funded`,
          "Position as a share of the total liability",
          "rate",
          `IF(${liability}=0,0,${position}/${liability})`,
          given.closingLiability && closingPosition / given.closingLiability,
        ),
        line(`${prefix}_covered`, "Covered payroll", "dollars", sources.payroll, payroll),
        line(`${prefix}_closingRate`, "Discount rate", "percent", `[${prefix}_rate]`, given.rate),
        line(`${prefix}_openingRate`, "Last year's discount rate", "percent", sources.priorRate, given.priorRate),
      ]),
      sensitivityTable(accounts),
      notes({ ...methodNotes(accounts), rounding: WHOLE_DOLLARS }),
      tieOuts(prefix === "gasb" ? [measured, income] : [measured]),
      unprinted(
        lines(`${prefix}_measures`, "Workings (not printed)", [
          line(`${prefix}_year`, "Year of the measurement date", "year", "YEAR([valuationDate])", given.year),
          line(
            `${prefix}_measured`,
            "Total liability at the discount rate",
            "dollars",
            sources.at(`[${prefix}_rate]`),
            given.closingLiability,
          ),
          line(
            `${prefix}_openingNet`,
            "Opening net liability",
            "dollars",
            changeIn(prefix, "net", "opening"),
            opening.netLiability,
          ),
          line(`${prefix}_netLower`, "Net liability, a point lower", "dollars", netAt(`-${POINT}`), sensitivity.lower),
          line(
            `${prefix}_netHigher`,
            "Net liability, a point higher",
            "dollars",
            netAt(`+${POINT}`),
            sensitivity.higher,
          ),
        ]),
        ...sources.workings,
      ),
    ],
  ];
}
