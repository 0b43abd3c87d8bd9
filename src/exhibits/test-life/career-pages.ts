import { allDecrements, type Decrement, DECREMENTS } from "../../core/liabilities/active";
import { NEARLY } from "../../core/liabilities/career";
import type { BenefitYear, CareerTrace, ExitYear, PayYear, ValueYear } from "../../core/liabilities/test-life";
import type { TEST_LIFE_FIELDS } from "../../inputs/ean/test-life";
import type { Inputs } from "../../inputs/entries";
import type { PageSpec } from "../layout/definition";
import { inputTable } from "../layout/input-table";
import type { Formula } from "../layout/model";
import { footnotes } from "../layout/prose";
import { onNewPage, type Section } from "../layout/section";
import { money, table, type TableColumn, working } from "../layout/table";
import { MEMBER_PAGE } from "./shared";

type Life = Inputs<typeof TEST_LIFE_FIELDS>;

const HEADINGS = { retirement: "Retirement", termination: "Termination", disability: "Disability", death: "Death" };

/** The cell of an input list at an age. The calculated tables are keyed by age itself. */
const listed = (life: Life, list: "raises" | "rates", name: string, age: number): Formula =>
  `[${list}.${name}@${life[list][age - life[list][0]!.age]!.key}]`;

function byAge<T extends { age: number }>(
  life: Life,
  key: string,
  caption: string,
  items: readonly T[],
  columns: TableColumn<T>[],
): Section {
  const ages = working<T>(
    "age",
    "Age",
    "year",
    ({ age }) => listed(life, "rates", "age", age),
    ({ age }) => age,
  );
  return table(key, { caption, items, keyOf: ({ age }) => String(age), columns: [ages, ...columns] });
}

export function ratesPage(life: Life, { pays }: CareerTrace): PageSpec {
  const items = pays.map((year, index) => ({ ...year, key: life.raises[index]!.key }));
  const sections = [
    inputTable("rates"),
    footnotes({
      rates:
        "Rates are the tables' own, at the member's age and whole years of service, before eligibility. A blank is zero.",
      annuities:
        "An annuity is the value at that age of a monthly pension of 1 a year, with its increases and any continuance. The deferred one allows for interest and survival until it starts. They do not follow a change to the assumed return here.",
    }),
    onNewPage(
      inputTable<PayYear & { key: string }>("raises", {
        items,
        columns: [
          working(
            "scale",
            "Pay scale",
            "factor",
            (_, index) => (index ? "[^scale]*(1+[wageInflation]+[^merit])" : "1"),
            (year) => year.scale,
          ),
          working(
            "full",
            "Pay",
            "dollars",
            `[payNow]*[scale]/${listed(life, "raises", "scale", life.ageNow)}`,
            (year) => year.full,
          ),
          working(
            "pay",
            "Pay counted",
            "dollars",
            "IF(ISNUMBER([payLimit]),MIN([full],[payLimit]*(1+[payLimitGrowth])^([age]-[ageNow])),[full])",
            (year) => year.pay,
          ),
        ],
      }),
    ),
  ];
  return {
    ...MEMBER_PAGE,
    key: "tables",
    sheetName: "Test life rates",
    title: "Test life: rates and pay",
    widths: [5, 10, 10, 12, 12, 9, 9, 10, 10, 10, 10],
    valueColumn: 1,
    sections,
  };
}

function benefitsTable(life: Life, years: readonly BenefitYear[]): Section {
  const pay = (age: number): Formula => listed(life, "raises", "pay", age);
  const factor = ({ age }: BenefitYear): Formula => listed(life, "rates", "factor", age);
  const capped = (share: Formula): Formula => `IF(ISNUMBER([benefitCap]),MIN([benefitCap],${share}),${share})`;
  const finalYears = Array.from({ length: life.finalYears }, (_, index) => index + 1);
  const limit = `[payLimit]*AVERAGE(${finalYears.map((back) => `(1+[payLimitGrowth])^([deferredAge]-[ageNow]-${back})`).join(",")})`;
  const grown = "[finalPay]*(1+[reciprocalGrowth])^([deferredAge]-[age])";
  const saved = (name: string, age: number): Formula =>
    `([^${name}]+[memberRate]*${pay(age - 1)})*(1+[refundInterest])`;
  return byAge(life, "benefits", "Benefits on leaving at each age", years, [
    working("service", "Service", "factor", "MAX(0,[serviceNow]+[age]-[ageNow])", (year) => year.service),
    working(
      "finalPay",
      "Final average pay",
      "dollars",
      ({ age }) => `AVERAGE(${finalYears.map((back) => pay(age - back)).join(",")})`,
      (year) => year.finalPay,
    ),
    working(
      "pension",
      "Service pension",
      "dollars",
      (year) => `${capped(`${factor(year)}*[service]*(1+[sickLeave])`)}*[finalPay]*(1+[cashOut])`,
      (year) => year.pension,
    ),
    working(
      "reciprocalPay",
      "Reciprocal final pay",
      "dollars",
      `IF([age]<[deferredAge],IF(ISNUMBER([payLimit]),MIN(${grown},${limit}),${grown}),[finalPay])`,
      (year) => year.reciprocalPay,
    ),
    working(
      "deferred",
      "Deferred pension",
      "dollars",
      (year) =>
        `${capped(`IF([age]<[deferredAge],[deferredFactor],${factor(year)})*[service]`)}*([finalPay]+[reciprocalShare]*([reciprocalPay]-[finalPay]))`,
      (year) => year.deferred,
    ),
    working(
      "disabled",
      "Least disability pension",
      "dollars",
      "[disabilityBenefit]*[finalPay]",
      (year) => year.disabled,
    ),
    working(
      "expectedBalance",
      "Balance from entry",
      "dollars",
      ({ age }, index) => (index ? saved("expectedBalance", age) : "0"),
      (year) => year.expectedBalance,
    ),
    working(
      "balance",
      "Balance from today",
      "dollars",
      ({ age }) =>
        age > life.ageNow ? saved("balance", age) : "IF(ISNUMBER([balanceNow]),[balanceNow],[expectedBalance])",
      (year) => (year.age < life.ageNow ? null : year.balance),
    ),
  ]);
}

function exitsTable(life: Life, years: readonly ExitYear[]): Section {
  const rate = (name: string, { age }: ExitYear): Formula => `N(${listed(life, "rates", name, age)})`;
  const served = (least: string): Formula => `[benefits.service@]+${NEARLY.toFixed(9)}>=[${least}]`;
  const leaving = (name: string, year: ExitYear): Formula =>
    `MIN(IF([age]>=[lastAge],1,${rate(name, year)}),1-[death]-[disability])`;
  const formulas: Record<Decrement, (year: ExitYear) => Formula> = {
    retirement: (year) => `[mayRetire]*${leaving("retirement", year)}`,
    termination: (year) => `(1-[mayRetire])*${leaving("termination", year)}`,
    disability: (year) => `MIN(${rate("disability", year)},1-[death])`,
    death: (year) => rate("death", year),
  };
  const mayRetire = `IF(OR(AND([age]>=[retireAge],${served("retireService")}),AND(ISNUMBER([anyAgeService]),${served("anyAgeService")}),AND([age]>=[lastAge],${served("vesting")})),1,0)`;
  return byAge(life, "exits", "Chances of leaving in each year of age", years, [
    working("isVested", "Vested", "count", `IF(${served("vesting")},1,[mayRetire])`, (year) => +year.isVested),
    working("mayRetire", "May retire", "count", mayRetire, (year) => +year.mayRetire),
    ...DECREMENTS.map((each) =>
      working<ExitYear>(each, HEADINGS[each], "factor", formulas[each], (year) => year[each]),
    ),
    working("all", "All exits", "factor", DECREMENTS.map((each) => `[${each}]`).join("+"), (year) => year.all),
    working(
      "refundShare",
      "Leavers refunded",
      "share",
      (year) => `IF([isVested]=1,${rate("refundShare", year)},1)`,
      (year) => year.refundShare,
    ),
  ]);
}

/** What each kind of exit in this row's year is worth, on leaving at `age`. */
function worth(life: Life, age: number, balanceColumn: string): Record<Decrement, Formula> {
  const benefit = (name: string): Formula => `[benefits.${name}@${age}]`;
  const annuity = (name: string): Formula => listed(life, "rates", `${name}Annuity`, age);
  const balance = benefit(balanceColumn);
  const disabled = `MAX(${benefit("disabled")},[exits.mayRetire@]*${benefit("pension")})`;
  return {
    retirement: `${benefit("pension")}*${annuity("retired")}`,
    termination: `([exits.refundShare@]*${balance}+(1-[exits.refundShare@])*${benefit("deferred")}*${annuity("deferred")})`,
    disability: `IF([exits.isVested@]=1,${disabled}*${annuity("disabled")},${balance})`,
    death: `IF([exits.isVested@]*[deathBenefit]>0,[married]*[deathBenefit]*${disabled}*${annuity("spouse")}+(1-[married])*${balance},${balance})`,
  };
}

function valuesTable(life: Life, key: string, caption: string, years: readonly ValueYear[], balance: string): Section {
  const isMiddle = life.decrementTiming === "middle";
  const valueOf =
    (each: Decrement) =>
    ({ age }: ValueYear): Formula => {
      const [start, end] = [age, age + 1].map((at) => worth(life, at, balance)[each]);
      return `[inService]*[discount]*[exits.${each}@]*${isMiddle ? `(${start}+${end}/(1+[rate]))/2` : start}`;
    };
  return byAge(life, key, caption, years, [
    working(
      "inService",
      "Still in service",
      "factor",
      ({ age }, index) => (index ? `[^inService]*(1-[exits.all@${age - 1}])` : "1"),
      (year) => year.inService,
    ),
    working(
      "discount",
      "Discount",
      "factor",
      (_, index) => (index ? "[^discount]/(1+[rate])" : "1"),
      (year) => year.discount,
    ),
    ...DECREMENTS.map((each) => money<ValueYear>(each, HEADINGS[each], valueOf(each), (year) => year[each])),
    money("all", "All benefits", DECREMENTS.map((each) => `[${each}]`).join("+"), allDecrements),
    money(
      "pay",
      "Pay",
      ({ age }) =>
        `[inService]*[discount]*(1-[exits.all@]${isMiddle ? "/2" : ""})*${listed(life, "raises", "pay", age)}`,
      (year) => year.pay,
    ),
  ]);
}

export function workingsPage(life: Life, { benefits, exits, atEntry, today }: CareerTrace): PageSpec {
  const timing =
    life.decrementTiming === "middle"
      ? "Half of a year's exits are at its start and half at its end, each with the benefit of that moment."
      : "A year's exits are at its start.";
  const sections = [
    benefitsTable(life, benefits),
    onNewPage(exitsTable(life, exits)),
    onNewPage(valuesTable(life, "fromEntry", "Present values at entry", atEntry.years, "expectedBalance")),
    onNewPage(valuesTable(life, "fromToday", "Present values at the valuation date", today.years, "balance")),
    footnotes({
      timing: `${timing} Vesting and eligibility are tested at the year's start. Its pay is earned, at its start, by those who do not leave then.`,
    }),
  ];
  return {
    ...MEMBER_PAGE,
    key: "years",
    sheetName: "Test life years",
    title: "Test life: year by year",
    widths: [6, 11, 11, 12, 12, 12, 12, 12, 13],
    valueColumn: 1,
    sections,
  };
}
