import type { EmployerAccount, EmployerBalances } from "../../../core/accounting/employer-shares";
import { ACCOUNTS, journalEntry } from "../../../core/accounting/journal-entry";
import { BASE_KINDS } from "../../../core/accounting/measurement";
import { netOutflows, YEARS_AHEAD } from "../../../core/accounting/recognition";
import { allocate, sum, sumOf } from "../../../core/money";
import { sumFormula } from "../../layout/formula";
import type { Formula, TieOut } from "../../layout/model";
import type { Section } from "../../layout/section";
import { money, totalOf } from "../../layout/table";
import { tieOut } from "../../layout/tie-outs";
import { byEmployer, cell, type Shared, type Side, SIDES, SOURCES, tableKey, WORDS, yearAhead } from "./shared";
import { AHEAD, balanceOf, collective, ofOwn, roundingOfOwn } from "./workings";

type Account = EmployerAccount;
export const OWN = "Changes in proportion and contribution differences";

/** Later contributions aside. */
function deferredOn({ deferred, own }: EmployerBalances, side: Side): number {
  return sumOf([...Object.values(deferred), own], (each) => each[side]);
}

/** Each employer's net liability at a discount rate a point either side. */
export function sensitivities({ accounts, sensitivity }: Shared): Record<"lower" | "higher", number[]> {
  const [shares, names] = [accounts.map(({ given }) => given.share), accounts.map(({ given }) => given.employer)];
  const split = (amount: number): number[] => allocate(amount, shares, "whole dollars", names).shares;
  return { lower: split(sensitivity.lower), higher: split(sensitivity.higher) };
}

function liability(shared: Shared): Section {
  const { benefit, Benefit } = WORDS[shared.prefix];
  const { lower, higher } = sensitivities(shared);
  const work = (name: string): Formula => cell(shared, `shareWork.${name}`);
  return byEmployer(shared, "employerAmounts", `Net ${benefit} liability and expense`, [
    money("lower", "At a discount rate one point lower", work("lower"), (_, index) => lower[index]!),
    money("net", `Net ${benefit} liability`, work("net"), ({ closing }) => closing.netLiability),
    money("higher", "At a discount rate one point higher", work("higher"), (_, index) => higher[index]!),
    money(
      "proportionate",
      "Share of the plan's expense",
      `${balanceOf(shared, "shareWork")}-${work("restated")}+${work("paid")}`,
      (account) => account.proportionateExpense,
      "The rise in the employer's share of the plan's balances, at this year's proportion, plus its share of contributions.",
    ),
    money(
      "own",
      OWN,
      (_, index) => ofOwn(shared, "recognized", index),
      (account) => account.ownExpense,
    ),
    money("expense", `${Benefit} expense`, "[proportionate]+[own]", (account) => account.expense),
  ]);
}

function deferred(shared: Shared, side: Side): Section {
  const later = money<Account>(
    "later",
    "Not in the total: paid after the measurement date",
    cell(shared, "employerWork.later"),
    ({ closing }) => closing.laterContributions,
  );
  return byEmployer(shared, `employer_${side}`, `Deferred ${side} of resources`, [
    ...BASE_KINDS.map((kind) =>
      money<Account>(
        kind,
        SOURCES[kind].short,
        cell(shared, `shareWork.${kind}_${side}`),
        ({ closing }) => closing.deferred[kind][side],
      ),
    ),
    money(
      "own",
      OWN,
      (_, index) => ofOwn(shared, "after0", index, side),
      ({ closing }) => closing.own[side],
    ),
    money("all", "Total", "[experience]+[assumptions]+[investment]+[own]", ({ closing }) => deferredOn(closing, side)),
    ...(side === "outflows" ? [later] : []),
  ]);
}

function ahead(shared: Shared): Section {
  const formula = (year: number) => (_: Account, index: number) => {
    if (year === 1) return `[all]-${sumFormula(AHEAD.map((each) => `[year${each + 1}]`))}`;
    const left = year > YEARS_AHEAD ? "" : `-${ofOwn(shared, `after${year}`, index)}`;
    return `${cell(shared, `shareWork.ahead${year}`)}+${ofOwn(shared, `after${year - 1}`, index)}${left}`;
  };
  return byEmployer(shared, "employerAhead", "Still to be recognized in expense, by measurement year", [
    ...[...AHEAD, YEARS_AHEAD + 1].map((year) =>
      money<Account>(
        `year${year}`,
        year > YEARS_AHEAD ? "Thereafter" : yearAhead(shared, year),
        formula(year),
        (account) => account.ahead[year - 1]!,
      ),
    ),
    money(
      "all",
      "Net deferred outflows",
      `${cell(shared, "employer_outflows.all")}-${cell(shared, "employer_inflows.all")}`,
      ({ closing }) => netOutflows([...Object.values(closing.deferred), closing.own]),
    ),
  ]);
}

export function accountNames({ prefix }: Shared): Record<(typeof ACCOUNTS)[number], string> {
  const { benefit, Benefit } = WORDS[prefix];
  return {
    expense: `${Benefit} expense`,
    outflows: "Deferred outflows",
    laterContributions: "Deferred outflows: later contributions",
    inflows: "Deferred inflows",
    netLiability: `Net ${benefit} liability`,
    contributions: "Contributions already charged",
  };
}

function journal(shared: Shared): Section {
  const names = accountNames(shared);
  const before = (side: Side, index: number): Formula =>
    `(${collective(shared, "priorWork", side)}+${ofOwn(shared, "opening", index, side)})`;
  const formulas: Record<keyof typeof names, Formula | ((account: Account, index: number) => Formula)> = {
    expense: cell(shared, "employerAmounts.expense"),
    outflows: (_, index) => `${cell(shared, "employer_outflows.all")}-${before("outflows", index)}`,
    laterContributions: `${cell(shared, "employerWork.later")}-${cell(shared, "employerWork.priorLater")}`,
    inflows: (_, index) => `${before("inflows", index)}-${cell(shared, "employer_inflows.all")}`,
    netLiability: `${cell(shared, "priorWork.net")}-${cell(shared, "shareWork.net")}`,
    contributions: `0-${cell(shared, "employerWork.contributions")}-[laterContributions]`,
  };
  return byEmployer(shared, "journal", "Journal entries: debits and (credits)", [
    ...ACCOUNTS.map((name) =>
      money<Account>(name, names[name], formulas[name], (account) => journalEntry(account)[name]),
    ),
    money("balance", "Debits less credits", ACCOUNTS.map((name) => `[${name}]`).join("+"), imbalance),
  ]);
}

function imbalance(account: Account): number {
  return sum(Object.values(journalEntry(account)));
}

/** By the name of the sheet that each takes when it is too long to share one. */
export function schedules(shared: Shared): Record<string, Section> {
  return {
    amounts: liability(shared),
    outflows: deferred(shared, "outflows"),
    inflows: deferred(shared, "inflows"),
    recognition: ahead(shared),
    journal: journal(shared),
  };
}

export function scheduleTieOuts(shared: Shared): TieOut[] {
  const { prefix, accounts, measurement } = shared;
  const total = (from: string, name: string): Formula => totalOf(tableKey(shared, from), name);
  const [slack, journals] = [roundingOfOwn(shared), `[${tableKey(shared, "journal")}.balance]`];
  return [
    tieOut(
      "expense",
      "The employers' shares of expense add up to the plan's",
      `${total("employerAmounts", "proportionate")}-[${prefix}_expense]`,
      sumOf(accounts, (account) => account.proportionateExpense) - measurement.totalExpense,
    ),
    tieOut(
      "own",
      `Changes in proportion and contribution differences add nothing to the plan's expense${slack ? `, within $${slack} of rounding` : ""}`,
      total("employerAmounts", "own"),
      sumOf(accounts, (account) => account.ownExpense),
      slack + 0.5,
    ),
    ...SIDES.map((side) =>
      tieOut(
        side,
        `The employers' shares of deferred ${side} add up to the plan's`,
        BASE_KINDS.map(
          (kind) => `ABS(${total(`employer_${side}`, kind)}-${cell(shared, `deferred.${side}`, kind)})`,
        ).join("+"),
        sumOf(BASE_KINDS, (kind) =>
          Math.abs(
            sumOf(accounts, ({ closing }) => closing.deferred[kind][side]) - measurement.closing.deferred[kind][side],
          ),
        ),
      ),
    ),
    tieOut(
      "journal",
      "Every employer's journal entry balances",
      `SUMIF(${journals},">0")-SUMIF(${journals},"<0")`,
      sumOf(accounts, (account) => Math.abs(imbalance(account))),
    ),
  ];
}
