import { type Accounts, inYearOrder } from "../../inputs/accounting/accounts";
import type { CommonInputs } from "../../inputs/accounting/fields";
import { sumFormula } from "../layout/formula";
import { type Formula, TOTAL } from "../layout/model";
import { refreshWhen, type Section } from "../layout/section";
import { table, type TableColumn, working } from "../layout/table";
import type { PartPage } from "../valuation/part";
import { LANDSCAPE } from "../valuation/shared";
import type { Sources } from "./liability-workings";
import { changeIn, frameOf, notes, WORDS } from "./shared";

const YEARS_SHOWN = 10;

/** One year's rows of the two histories. */
interface Year {
  readonly liability: CommonInputs["liabilityHistory"][number];
  readonly fund: CommonInputs["fundHistory"][number];
}

export function thisYearsRows({ measurement, payroll, determined, earned }: Accounts): Year {
  const { given, interest, experience, closingPosition } = measurement;
  const { year, serviceCost, amendments, assumptions } = given;
  const { employer, members, income, benefits, expenses, other } = given.fund;
  const dated = { key: `${year}year`, year };
  return {
    liability: {
      ...dated,
      serviceCost,
      interest,
      amendments,
      experience,
      assumptions,
      benefits,
      closing: given.closingLiability,
      payroll,
    },
    fund: { ...dated, employer, members, income, expenses, other, closing: closingPosition, determined, earned },
  };
}

/** Asks for a refresh once the solved return no longer takes the opening position to the closing one. */
function watchReturn({ prefix, measurement }: Accounts): Section {
  const fund = (row: string): Formula => changeIn(prefix, "position", row);
  const growth = `(1+[${prefix}_fundYears.earned@${measurement.given.year}])`;
  const midYear = sumFormula(["members", "benefits", "expenses", "other"].map(fund));
  const grown = `${fund("opening")}*${growth}+${fund("employer")}*${growth}^[${prefix}_employerInvested]+${midYear}*SQRT(${growth})`;
  return refreshWhen(
    `${prefix}_earned`,
    `ABS(${grown}-${fund(TOTAL)})>0.5`,
    "the money-weighted return must be solved again.",
  );
}

export function historyPage(accounts: Accounts, sources: Sources): PartPage {
  const { prefix, inputs } = accounts;
  const now = thisYearsRows(accounts);
  const funds = inYearOrder(inputs.fundHistory);
  const earlier = inYearOrder(inputs.liabilityHistory).map((liability, index) => ({ liability, fund: funds[index]! }));
  const items = [...earlier, now].slice(-YEARS_SHOWN);
  const figure = <S extends keyof Year>(
    side: S,
    name: keyof Year[S] & string,
    heading: string,
    current: Formula | undefined,
    sign = 1,
  ) =>
    working<Year>(
      name,
      heading,
      name === "year" ? "year" : name === "earned" ? "rate" : "dollars",
      (item) =>
        item === now ? current : `${sign < 0 ? "0-" : ""}[${prefix}_${side}History.${name}@${item[side].key}]`,
      (item) => (item[side][name] === undefined ? null : sign * (item[side][name] as number) + 0),
    );
  const liability = (row: string): Formula => changeIn(prefix, "liability", row);
  const fund = (row: string): Formula => changeIn(prefix, "position", row);
  const byYear = (key: string, caption: string, columns: TableColumn<Year>[]): Section =>
    table<Year>(`${prefix}_${key}`, {
      ...{ caption, items, keyOf: (item) => String(item.fund.year) },
      columns: [figure("liability", "year", "Year", `[${prefix}_year]`), ...columns],
    });
  const ratio = (key: string, heading: string, part: Formula, whole: Formula, of: (item: Year) => [number, number]) =>
    working<Year>(
      key,
      heading,
      "rate",
      `IF(${whole}=0,0,${part}/${whole})`,
      (item) => of(item)[1] && of(item)[0] / of(item)[1],
    );
  const [total, position, paid] = [
    `[${prefix}_liabilityYears.closing@]`,
    `[${prefix}_fundYears.closing@]`,
    `[${prefix}_fundYears.employer@]`,
  ];
  const netOf = (item: Year): number => item.liability.closing - item.fund.closing;
  const benefits = figure("liability", "benefits", "Benefit payments", liability("benefits"), -1);
  const { benefit, Benefit } = WORDS[prefix];
  return [
    frameOf(prefix, "history", "history", `${Benefit} plan: ten-year schedules`, {
      ...LANDSCAPE,
      widths: [7, ...Array<number>(8).fill(16)],
    }),
    [
      byYear("liabilityYears", `Changes in the total ${benefit} liability`, [
        figure("liability", "serviceCost", "Service cost", liability("serviceCost")),
        figure("liability", "interest", "Interest", liability("interest")),
        figure("liability", "amendments", "Changes of benefit terms", liability("amendments")),
        figure("liability", "experience", "Experience", liability("experience")),
        figure("liability", "assumptions", "Changes of assumptions", liability("assumptions")),
        benefits,
        figure("liability", "closing", "Closing liability", liability(TOTAL)),
      ]),
      byYear("fundYears", "Changes in the fiduciary net position", [
        figure("fund", "employer", "Employer contributions", fund("employer")),
        figure("fund", "members", "Member contributions", fund("members")),
        figure("fund", "income", "Net investment income", fund("income")),
        figure("fund", "expenses", "Administrative expenses", fund("expenses"), -1),
        figure("fund", "other", "Other changes", fund("other")),
        benefits,
        figure("fund", "closing", "Closing position", fund(TOTAL)),
        figure("fund", "earned", "Money-weighted return", undefined),
      ]),
      byYear("netYears", `The net ${benefit} liability, and employer contributions`, [
        working("net", "Net liability", "dollars", `${total}-${position}`, netOf),
        ratio("funded", "Position as a share of the liability", position, total, (item) => [
          item.fund.closing,
          item.liability.closing,
        ]),
        figure("liability", "payroll", "Covered payroll", `[${prefix}_covered]`),
        ratio("ofPayroll", "Net liability as a share of payroll", "[net]", "[payroll]", (item) => [
          netOf(item),
          item.liability.payroll,
        ]),
        figure("fund", "determined", "Determined contribution", sources.determined),
        working("paid", "Contributions made", "dollars", paid, (item) => item.fund.employer),
        working(
          "short",
          "Deficiency or (excess)",
          "dollars",
          "[determined]-[paid]",
          ({ fund: { determined, employer } }) => (determined === undefined ? null : determined - employer),
        ),
        ratio("rate", "Contributions as a share of payroll", "[paid]", "[payroll]", (item) => [
          item.fund.employer,
          item.liability.payroll,
        ]),
      ]),
      notes({
        ...(items.length < YEARS_SHOWN && { years: "Ten years will be shown as they become available." }),
        ...(prefix === "gasb" && {
          determined:
            "This year's determined contribution is the employers' calculated contribution at the last valuation.",
        }),
        earned:
          "This year's money-weighted return is solved at each refresh. It takes employer contributions as invested for the share of the year that is entered, and other cash flows at mid-year, so a return from monthly cash flows may differ.",
      }),
      ...(accounts.earned === undefined ? [] : [watchReturn(accounts)]),
      ...(accounts.determined === undefined
        ? [
            refreshWhen(
              `${prefix}_determined`,
              `ISNUMBER([${prefix}_determined])`,
              "a determined contribution has been entered.",
            ),
          ]
        : []),
    ],
  ];
}
