import type { EmployerAccount, OwnBase } from "../../../core/accounting/employer-shares";
import { BASE_KINDS, netBalance } from "../../../core/accounting/measurement";
import {
  deferredAfter,
  recognitionAhead,
  recognizedIn,
  yearlyAmount,
  YEARS_AHEAD,
} from "../../../core/accounting/recognition";
import { round, sumOf } from "../../../core/money";
import { byName } from "../../../inputs/accounting/employers";
import { sumFormula } from "../../layout/formula";
import type { Formula } from "../../layout/model";
import type { Section } from "../../layout/section";
import { shareColumns } from "../../layout/shares";
import { money, table, type TableColumn, working } from "../../layout/table";
import { proportion } from "./proportions";
import { byEmployer, cell, type Shared, type Side, SIDES, SOURCES } from "./shared";

export const AHEAD = Array.from({ length: YEARS_AHEAD }, (_, index) => index + 1);
const opening = (side: Side): string => (side === "outflows" ? "openingOutflows" : "openingInflows");

/** Each employer's rows, added up. */
function employerWork(shared: Shared): Section {
  const ofRows =
    (formula: (key: string) => Formula) =>
    ({ given }: EmployerAccount) =>
      sumFormula(shared.rowsOf.get(given.key)!.map(({ key }) => formula(key)));
  const worked = (name: string) => ofRows((key) => cell(shared, `rowWork.${name}`, key));
  const entered = (name: string) => ofRows((key) => `ROUND(N(${cell(shared, `employers.${name}`, key)}),0)`);
  return byEmployer(shared, "employerWork", "Each employer's rows together (not printed)", [
    proportion("share", "Proportion", worked("share"), ({ given }) => given.share),
    proportion("priorShare", "Last year's", worked("priorShare"), ({ given }) => given.priorShare),
    money("contributions", "Contributions", worked("contributions"), ({ given }) => given.contributions),
    money("later", "Paid after the measurement date", entered("later"), ({ given }) => given.laterContributions),
    money("priorLater", "The same, last year", entered("priorLater"), ({ given }) => given.priorLaterContributions),
  ]);
}

/** The plan's amounts, shared by this year's proportions and by last year's. */
function shareWork(shared: Shared): Section[] {
  const { prefix, accounts, measurement, sensitivity } = shared;
  const by = (name: "share" | "priorShare") => (key: string, heading: string, formula: Formula, value: number) =>
    shareColumns<EmployerAccount>(key, heading, {
      items: accounts,
      amount: { formula, value },
      by: name,
      weightOf: ({ given }) => given[name],
      nameOf: ({ given }) => given.employer,
    });
  const [now, before] = [by("share"), by("priorShare")];
  const weight = (name: "share" | "priorShare"): TableColumn<EmployerAccount> =>
    proportion(name, "Proportion", cell(shared, `employerWork.${name}`), ({ given }) => given[name]);
  const deferred = (when: "opening" | "closing"): TableColumn<EmployerAccount>[] =>
    SIDES.flatMap((side) =>
      BASE_KINDS.flatMap((kind) =>
        (when === "opening" ? before : now)(
          `${kind}_${side}`,
          `${SOURCES[kind].short}: ${side}`,
          cell(shared, `deferred.${when === "opening" ? opening(side) : side}`, kind),
          measurement[when].deferred[kind][side],
        ),
      ),
    );
  const ofPlan = (side: Side): Formula =>
    sumFormula(BASE_KINDS.map((kind) => cell(shared, `deferred.${opening(side)}`, kind)));
  const balance = `([${prefix}_openingNet]-${ofPlan("outflows")}+${ofPlan("inflows")})`;
  return [
    byEmployer(shared, "shareWork", "Shared by this year's proportions (not printed)", [
      weight("share"),
      ...now("net", "Net liability", `[${prefix}_closingNet]`, measurement.closing.netLiability),
      ...now("lower", "A point lower", `[${prefix}_netLower]`, sensitivity.lower),
      ...now("higher", "A point higher", `[${prefix}_netHigher]`, sensitivity.higher),
      ...deferred("closing"),
      ...now("restated", "Opening net balance", balance, netBalance(measurement.opening)),
      ...now("paid", "Contributions", `[${prefix}_contributed]`, measurement.given.fund.employer),
      ...recognitionAhead(measurement.bases, measurement.given.year).flatMap((amount, index) =>
        index
          ? now(
              `ahead${index + 1}`,
              index < YEARS_AHEAD ? `Year ${index + 1}` : "Thereafter",
              cell(shared, "ahead.recognized", `${index + 1}`),
              amount,
            )
          : [],
      ),
    ]),
    byEmployer(shared, "priorWork", "Opening balances, by last year's proportions (not printed)", [
      weight("priorShare"),
      ...before("net", "Net liability", `[${prefix}_openingNet]`, measurement.opening.netLiability),
      ...deferred("opening"),
    ]),
  ];
}

export function collective(shared: Shared, from: "shareWork" | "priorWork", side: Side, row = ""): Formula {
  return sumFormula(BASE_KINDS.map((kind) => cell(shared, `${from}.${kind}_${side}`, row)));
}

/** The cell form of `netBalance`. */
export function balanceOf(shared: Shared, from: "shareWork" | "priorWork", row = ""): Formula {
  return `(${cell(shared, `${from}.net`, row)}-${collective(shared, from, "outflows", row)}+${collective(shared, from, "inflows", row)})`;
}

/** The sum of a column of `ownWork` over an employer's bases: all of them, or those that are outflows or inflows. */
export function ofOwn({ prefix }: Shared, name: string, index: number, side?: Side): Formula {
  const [amounts, owners] = [`[${prefix}_ownWork.${name}]`, `[${prefix}_ownWork.number]`];
  if (!side) return `SUMIF(${owners},${index + 1},${amounts})`;
  const added = `SUMIFS(${amounts},${owners},${index + 1},${amounts},"${side === "outflows" ? ">" : "<"}0")`;
  return side === "outflows" ? added : `ABS(${added})`;
}

/** The employers' own bases, a row each. */
function ownWork(shared: Shared): Section {
  const { prefix, accounts } = shared;
  const { year } = shared.measurement.given;
  type Item = OwnBase & { owner: EmployerAccount["given"]; number: number; set: number };
  const sets = new Map<string, number>();
  const items = accounts.flatMap(({ given, bases }, index) =>
    bases.map((base): Item => {
      const name = `${base.year} ${base.kind} ${base.period}`;
      if (!sets.has(name)) sets.set(name, sets.size + 1);
      return { ...base, owner: given, number: index + 1, set: sets.get(name)! };
    }),
  );
  const entered = (name: string, { key }: Item): Formula => cell(shared, `ownBases.${name}`, key);
  const amount = (base: Item): Formula => {
    const { key } = base.owner;
    if (base.year < year) return `ROUND(${entered("amount", base)},0)`;
    return base.kind === "proportion"
      ? `${cell(shared, "shareWork.restated", key)}-${balanceOf(shared, "priorWork", key)}`
      : `${cell(shared, "employerWork.contributions", key)}-${cell(shared, "shareWork.paid", key)}`;
  };
  const orNow = (name: "year" | "period") => (base: Item) =>
    base.year < year ? entered(name, base) : `[${prefix}_${name}]`;
  const ofSet = (name: string): Formula => `SUMIF([.set],[set],[.${name}])`;
  const after = (key: string, heading: string, ahead: number): TableColumn<Item> => {
    const years = `([${prefix}_year]-[year]+${ahead + 1})`;
    return money(key, heading, `IF(OR(${years}<1,${years}>=[period]),0,[amount]-${years}*[yearly])`, (base) =>
      deferredAfter(base, year + ahead),
    );
  };
  return table<Item>(`${prefix}_ownWork`, {
    caption: "Employers' own outflows and (inflows), by year of origin (not printed)",
    items,
    keyOf: (base) => (base.year < year ? `earlier${base.key}` : `${base.kind}${base.owner.key}`),
    columns: [
      working(
        "employer",
        "Employer",
        "text",
        ({ owner }) => cell(shared, "employers.employer", owner.key),
        ({ owner }) => owner.employer,
      ),
      working("kind", "Kind", "text", undefined, (base) => base.kind),
      working("year", "Year", "year", orNow("year"), (base) => base.year),
      money("amount", "Original amount", amount, (base) => base.amount),
      working("period", "Period", "number", orNow("period"), (base) => base.period),
      working("number", "Employer's number", "year", undefined, (base) => base.number),
      working("set", "Number of the year and kind", "year", undefined, (base) => base.set),
      money("rounded", "A year, rounded", "ROUND([amount]/[period],0)", (base) => round(base.amount / base.period)),
      money(
        "yearly",
        "A year",
        (base) => `[rounded]${base.yearly === undefined ? "" : `-IF(${ofSet("amount")}=0,${ofSet("rounded")},0)`}`,
        yearlyAmount,
        "Where the bases of one year and kind add to zero, the largest takes the yearly amount that the others leave.",
      ),
      after("opening", "Deferred at the start", -1),
      money(
        "recognized",
        "Recognized",
        (base) => `${base.year < year ? "[opening]" : "[amount]"}-[after0]`,
        (base) => recognizedIn(base, year),
      ),
      after("after0", "Deferred at the end", 0),
      ...AHEAD.map((ahead) => after(`after${ahead}`, `After year ${ahead}`, ahead)),
    ],
  });
}

/** How far rounding can keep entered bases from netting to zero, where those of a year do not add to it exactly. */
export function roundingOfOwn({ accounts }: Shared): number {
  const earlier = accounts.flatMap(({ given }) => given.bases);
  const sets = [...byName(earlier, ({ year, kind, period }) => `${year} ${kind} ${period}`).values()];
  return sumOf(sets, (set) =>
    sumOf(set, (base) => base.amount) ? sumOf(set, (base) => Math.ceil(base.period / 2)) : 0,
  );
}

export function workings(shared: Shared): Section[] {
  return [employerWork(shared), ...shareWork(shared), ownWork(shared)];
}
