import type { EmployerResult } from "../../core/employers/plan-employers";
import { WITHDRAWAL_YEARS, withdrawalShares } from "../../core/employers/shares";
import type { Valuation } from "../../core/funding/valuation";
import { prorate, round, sumOf } from "../../core/money";
import { byEmployer as rowsByEmployer } from "../../inputs/plan/check-employers";
import type { EmployerInputs } from "../../inputs/plan/employer-fields";
import { sumFormula } from "../layout/formula";
import type { Formula } from "../layout/model";
import { footnotes } from "../layout/prose";
import { refreshWhen, type Section, unprinted } from "../layout/section";
import { REMAINDER_RULE } from "../layout/shares";
import { money, totalOf, working } from "../layout/table";
import { tieOut, tieOuts } from "../layout/tie-outs";
import type { PartPage } from "../valuation/part";
import { byEmployer, entered, ofPool, sumOfPool, WIDE } from "./shared";

const METHOD = `A rate group's assets, less those that are one employer's own, are shared in proportion to accrued liability. ${REMAINDER_RULE}`;
const WITHDRAWAL =
  "On withdrawal, Government Code 31564.2 shares the UAAL by five years of contributions; each employer then takes credit for its own assets. " +
  "It is shown for each rate group whose employers all have five years of history.";

function workings(rows: readonly EmployerResult[]): Section {
  const inPool = (row: EmployerResult) => row.accounts.filter(({ tracking }) => tracking !== "prepayment account");
  const ofAccounts = (name: string) => (row: EmployerResult) =>
    sumFormula(inPool(row).map(({ key }) => `[tracked.${name}@${key}]`));
  const excluded = new Map(rows.map(({ pool }) => [pool, 0]));
  for (const { pool, own } of rows) excluded.set(pool, excluded.get(pool)! + own);
  const net = ({ pool }: EmployerResult): number => pool.assets.vva - excluded.get(pool)!;
  return byEmployer<EmployerResult>("employerWork", "Employers' workings (not printed)", rows, [
    working(
      "number",
      "Rate group's number",
      "year",
      (row) => ofPool("basis.number", row),
      ({ pool }) => [...excluded.keys()].indexOf(pool) + 1,
    ),
    money(
      "aal",
      "Accrued liability",
      (row) => entered("aal", row),
      (row) => row.aal,
    ),
    money(
      "payroll",
      "Payroll",
      (row) => entered("payroll", row),
      (row) => row.payroll,
    ),
    money("own", "Own assets", ofAccounts("closing"), (row) => row.own),
    money("credit", "Credit", ofAccounts("credit"), (row) => row.credit),
    working(
      "net",
      "Group's shared assets",
      "amount",
      (row) => `${ofPool("allocation.vva", row)}-${sumOfPool("own")}`,
      net,
    ),
    working(
      "rounded",
      "Share, rounded",
      "amount",
      (row) => `ROUND([net]*[aal]/${ofPool("groups.aal", row)},0)`,
      (row) => round(prorate(net(row), row.aal, row.pool.group.aal)),
    ),
  ]);
}

function withdrawalSections(
  rows: readonly EmployerResult[],
  history: EmployerInputs["employerHistory"],
): [Section, Section] | [] {
  const historyOf = rowsByEmployer(history);
  const items = [...new Set(rows.map((row) => row.pool))].flatMap((pool) => {
    const members = rows
      .filter((row) => row.pool === pool)
      .map((row) => {
        const years = historyOf(row)
          .sort((one, other) => other.year - one.year)
          .slice(0, WITHDRAWAL_YEARS);
        return { ...row, years, contributions: sumOf(years, (year) => year.contributions) };
      });
    const paid = sumOf(members, (member) => member.contributions);
    if (!paid || members.length < 2 || members.some(({ years }) => years.length < WITHDRAWAL_YEARS)) return [];
    const shares = withdrawalShares(members, pool.gainLoss.uaal);
    const gross = sumOf(shares, (share) => share.gross);
    return members.map((member, index) => ({ ...member, paid, poolGross: gross, withdrawal: shares[index]! }));
  });
  if (!items.length) return [];
  type Item = (typeof items)[number];
  const ofGroup = (name: string): Formula =>
    `SUMIF([withdrawalWork.number],[withdrawalWork.number@],[withdrawalWork.${name}])`;
  const uaal = ({ withdrawal }: Item): Formula =>
    `[withdrawalWork.rounded@]${withdrawal.takesRemainder ? `+[withdrawalWork.gross@]-${ofGroup("rounded")}` : ""}-[employerWork.own@]`;
  return [
    byEmployer<Item>("withdrawal", "On withdrawal: the share by contributions, beside the share by liability", items, [
      money("paid", "Five years' contributions", "[withdrawalWork.paid@]", (item) => item.contributions),
      working(
        "share",
        "Share of the group's",
        "fineShare",
        `[paid]/${ofGroup("paid")}`,
        (item) => item.contributions / item.paid,
      ),
      money("uaal", "UAAL by contributions", uaal, (item) => item.withdrawal.uaal, WITHDRAWAL),
      money("byAal", "UAAL by liability", "[employerShares.uaal@]", (item) => item.uaal),
      working("difference", "Difference", "dollars", "[uaal]-[byAal]", (item) => item.withdrawal.uaal - item.uaal),
    ]),
    byEmployer<Item>("withdrawalWork", "Withdrawal's workings (not printed)", items, [
      working(
        "number",
        "Rate group's number",
        "year",
        undefined,
        (item) => items.findIndex(({ pool }) => pool === item.pool) + 1,
      ),
      money(
        "paid",
        "Five years' contributions",
        ({ years }) => years.map(({ key }) => `[employerHistory.contributions@${key}]`).join("+"),
        (item) => item.contributions,
      ),
      working(
        "gross",
        "Group's UAAL without own assets",
        "amount",
        (item) => `${ofPool("groups.aal", item)}-[employerWork.net@]`,
        (item) => item.poolGross,
      ),
      working("rounded", "Share, rounded", "amount", "ROUND([gross]*[withdrawal.share@],0)", (item) =>
        round(prorate(item.poolGross, item.contributions, item.paid)),
      ),
    ]),
  ];
}

export function sharesPage(
  valued: Valuation,
  rows: readonly EmployerResult[],
  { employerHistory }: EmployerInputs,
): PartPage {
  const [withdrawal, withdrawalWork] = withdrawalSections(rows, employerHistory);
  const shared = ({ takesRemainder }: EmployerResult): Formula =>
    `[employerWork.rounded@]${takesRemainder ? `+[employerWork.net@]-${sumOfPool("rounded")}` : ""}`;
  const isOutOfStep = (name: string): Formula =>
    `ABS(${totalOf("employerWork", name)}-SUM([groups.${name}]))>0.005,MIN([employerWork.${name}])<0`;
  return [
    { key: "employerSharesPage", sheetName: "Employer shares", title: "Each employer's share", rule: METHOD, ...WIDE },
    [
      byEmployer<EmployerResult>("employerShares", "Assets and unfunded liability, by accrued liability", rows, [
        money("aal", "Accrued liability", "[employerWork.aal@]", (row) => row.aal),
        working(
          "share",
          "Share of the group's",
          "fineShare",
          (row) => `[aal]/${ofPool("groups.aal", row)}`,
          (row) => row.aal / row.pool.group.aal,
        ),
        money("shared", "Shared assets", shared, (row) => row.shared),
        money("own", "Own assets", "[employerWork.own@]", (row) => row.own),
        money("uaal", "UAAL", "[aal]-[shared]-[own]", (row) => row.uaal),
        working(
          "funded",
          "Funded ratio",
          "share",
          "IF([aal]=0,0,1-[uaal]/[aal])",
          (row) => row.aal && 1 - row.uaal / row.aal,
        ),
      ]),
      ...(withdrawal ? [withdrawal] : []),
      footnotes({ method: METHOD, withdrawal: WITHDRAWAL }),
      tieOuts([
        tieOut(
          "uaal",
          "The employers' shares add up to the plan's UAAL",
          `${totalOf("employerShares", "uaal")}-SUM([basis.uaal])`,
          sumOf(rows, (row) => row.uaal) - sumOf(valued.groups, ({ gainLoss }) => gainLoss.uaal),
        ),
      ]),
      refreshWhen(
        "employerTotals",
        `OR(${isOutOfStep("aal")},${isOutOfStep("payroll")})`,
        "the employers no longer add up to their rate groups.",
      ),
      unprinted(workings(rows), ...(withdrawalWork ? [withdrawalWork] : [])),
    ],
  ];
}
