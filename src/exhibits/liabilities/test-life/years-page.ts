import { allDecrements, type Decrement, DECREMENTS } from "../../../core/liabilities/decrements";
import { NEARLY } from "../../../core/liabilities/eligibility";
import type { BenefitYear, CareerTrace, DecrementYear, ValueYear } from "../../../core/liabilities/test-life";
import type { PageSpec } from "../../../layout/definition";
import { fx, joined } from "../../../layout/formula";
import type { Formula } from "../../../layout/model";
import { onNewPage, type Section } from "../../../layout/section";
import { money, table, type TableColumn, working } from "../../../layout/table";
import { type Life, listed, MEMBER_PAGE } from "./member-page";

const HEADINGS = { retirement: "Retirement", termination: "Termination", disability: "Disability", death: "Death" };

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

/** The cell form of `Career`, `servicePension` and `finalPayLimit`. */
function benefitsTable(life: Life, years: readonly BenefitYear[]): Section {
  const pay = (age: number): Formula => listed(life, "raises", "pay", age);
  const factor = ({ age }: BenefitYear): Formula => listed(life, "rates", "factor", age);
  const capped = (share: Formula): Formula => `IF(ISNUMBER([benefitCap]),MIN([benefitCap],${share}),${share})`;
  const finalYears = Array.from({ length: life.finalYears }, (_, index) => index + 1);
  const limit = `[payLimit]*AVERAGE(${finalYears.map((back) => fx`(1+[payLimitGrowth])^([deferredAge]-[ageNow]-${back})`).join(",")})`;
  const grown = "[finalPay]*(1+[reciprocalGrowth])^([deferredAge]-[age])";
  const saved = (name: string, age: number): Formula =>
    fx`([^${name}]+[memberRate]*${pay(age - 1)})*(1+[refundInterest])`;
  return byAge(life, "benefits", "Benefits on decrement at each age", years, [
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
      "Service\npension",
      "dollars",
      (year) => fx`${capped(fx`${factor(year)}*[service]*(1+[sickLeave])`)}*[finalPay]*(1+[cashOut])`,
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
        fx`${capped(`IF([age]<[deferredAge],[deferredFactor],${factor(year)})*[service]`)}*([finalPay]+[reciprocalShare]*([reciprocalPay]-[finalPay]))`,
      (year) => year.deferred,
    ),
    working(
      "disabled",
      "Minimum disability pension",
      "dollars",
      "[disabilityBenefit]*[finalPay]",
      (year) => year.disabled,
    ),
    working(
      "expectedBalance",
      "Refund, from entry",
      "dollars",
      ({ age }, index) => (index ? saved("expectedBalance", age) : "0"),
      (year) => year.expectedBalance,
    ),
    working(
      "balance",
      "Refund, from today",
      "dollars",
      ({ age }) =>
        age > life.ageNow ? saved("balance", age) : "IF(ISNUMBER([balanceNow]),[balanceNow],[expectedBalance])",
      (year) => (year.age < life.ageNow ? null : year.balance),
    ),
  ]);
}

function decrementsTable(life: Life, years: readonly DecrementYear[]): Section {
  const rate = (name: string, { age }: DecrementYear): Formula => `N(${listed(life, "rates", name, age)})`;
  const served = (least: string): Formula => fx`[benefits.service@]+${NEARLY.toFixed(9)}>=[${least}]`;
  const leaving = (name: string, year: DecrementYear): Formula =>
    `MIN(IF([age]>=[lastAge],1,${rate(name, year)}),1-[death]-[disability])`;
  const formulas: Record<Decrement, (year: DecrementYear) => Formula> = {
    retirement: (year) => fx`[mayRetire]*${leaving("retirement", year)}`,
    termination: (year) => fx`(1-[mayRetire])*${leaving("termination", year)}`,
    disability: (year) => `IF([age]>=[lastAge],0,MIN(${rate("disability", year)},1-[death]))`,
    death: (year) => `IF([age]>=[lastAge],0,${rate("death", year)})`,
  };
  const mayRetire = `IF(OR(AND([age]>=[retireAge],${served("retireService")}),AND(ISNUMBER([anyAgeService]),${served("anyAgeService")}),AND([age]>=[lastAge],${served("vesting")})),1,0)`;
  return byAge(life, "exits", "Eligibility (1 is yes), and the probabilities of decrement in each year of age", years, [
    working("isVested", "Vested", "count", `IF(${served("vesting")},1,[mayRetire])`, (year) => +year.isVested),
    working("mayRetire", "May retire", "count", mayRetire, (year) => +year.mayRetire),
    ...DECREMENTS.map((each) =>
      working<DecrementYear>(each, HEADINGS[each], "factor", formulas[each], (year) => year[each]),
    ),
    working(
      "all",
      "All decrements",
      "factor",
      joined(
        "+",
        DECREMENTS.map((each) => `[${each}]`),
      ),
      (year) => year.all,
    ),
    working(
      "refundShare",
      "Leavers\nrefunded",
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
  const disabled = fx`MAX(${benefit("disabled")},[exits.mayRetire@]*${benefit("pension")})`;
  return {
    retirement: fx`${benefit("pension")}*${annuity("retired")}`,
    termination: fx`([exits.refundShare@]*${balance}+(1-[exits.refundShare@])*${benefit("deferred")}*${annuity("deferred")})`,
    disability: fx`IF([exits.isVested@]=1,${disabled}*${annuity("disabled")},${balance})`,
    death: fx`IF([exits.isVested@]*[deathBenefit]>0,[married]*[deathBenefit]*${disabled}*${annuity("spouse")}+(1-[married])*${balance},${balance})`,
  };
}

/** The cell form of `ProjectedBenefits`, `pvfb` and `pvfs`. */
function valuesTable(life: Life, key: string, caption: string, years: readonly ValueYear[], balance: string): Section {
  const isMiddle = life.decrementTiming === "middle";
  const valueOf =
    (each: Decrement) =>
    ({ age }: ValueYear): Formula => {
      const start = worth(life, age, balance)[each];
      const end = worth(life, age + 1, balance)[each];
      return fx`[inService]*[discount]*[exits.${each}@]*${isMiddle ? fx`(${start}+${end}/(1+[rate]))/2` : start}`;
    };
  return byAge(life, key, caption, years, [
    working(
      "inService",
      "Still in\nservice",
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
    money(
      "all",
      "All benefits",
      joined(
        "+",
        DECREMENTS.map((each) => `[${each}]`),
      ),
      allDecrements,
    ),
    money(
      "pay",
      "Pay",
      ({ age }) =>
        fx`[inService]*[discount]*(1-${isMiddle ? "[exits.all@]/2" : "[exits.all@]"})*${listed(life, "raises", "pay", age)}`,
      (year) => year.pay,
    ),
  ]);
}

export function yearNotes(life: Life): Record<string, string> {
  const timing =
    life.decrementTiming === "middle"
      ? "Half of a year's decrements are at its start and half at its end, each with the benefit of that moment."
      : "A year's decrements are at its start.";
  return {
    benefits:
      "Benefits are shown at every age, whether or not the member could take them. The refund from entry starts at zero and serves the values at entry; the one from today starts with the member's own balance, if there is one.",
    timing: `${timing} Vesting and eligibility are tested at the year's start. Its pay is earned, at its start, by those who do not leave then.`,
  };
}

export function yearsPage(life: Life, { benefits, decrements, atEntry, today }: CareerTrace): PageSpec {
  const sections = [
    benefitsTable(life, benefits),
    onNewPage(decrementsTable(life, decrements)),
    onNewPage(valuesTable(life, "fromEntry", "Present values at entry", atEntry.years, "expectedBalance")),
    onNewPage(valuesTable(life, "fromToday", "Present values at the valuation date", today.years, "balance")),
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
