import { dateParts } from "../../core/calendar";
import { carveOut, groupOfLeaver } from "../../core/employers/carve-out";
import {
  type EmployerResult,
  type OfEmployer,
  sameEmployer,
  valueEmployers,
} from "../../core/employers/plan-employers";
import { WITHDRAWAL_YEARS } from "../../core/employers/shares";
import { nextOpening } from "../../core/funding/next-opening";
import type { Valuation } from "../../core/funding/valuation";
import { type Entries, rowsOf } from "../../inputs/entries";
import { checkEmployers, isLeaving } from "../../inputs/plan/check-employers";
import { EMPLOYER_FIELDS, type EmployerInputs } from "../../inputs/plan/employer-fields";
import { openingEntries, spelledAsIn } from "../../inputs/plan/plan";
import { COUNTY_EMPLOYERS } from "../examples/county-employers";
import { inputTable } from "../layout/input-table";
import { lines } from "../layout/lines";
import { footnotes } from "../layout/prose";
import { ADD_ROWS } from "../valuation/input-pages";
import { definePart } from "../valuation/part";
import { subtitleOf } from "../valuation/shared";
import { decliningPage, type Finding } from "./declining-page";
import { ratesPage } from "./rates-page";
import { sharesPage } from "./shares-page";
import { statementsPage } from "./statements-page";

export function employersOf(inputs: EmployerInputs, valued: Valuation): { rows: EmployerResult[]; leavers: Finding[] } {
  const spelled = spelledAsIn(inputs.groups);
  const rows = valueEmployers(valued, {
    ...inputs,
    employers: spelled(inputs.employers),
    rateSharing: spelled(inputs.rateSharing),
  });
  const leavers = inputs.boardFindings.filter(isLeaving).map((found) => ({
    key: found.key,
    row: rows.find((row) => sameEmployer(row, found))!,
    pattern: found.pattern!,
    years: found.years!,
  }));
  return { rows, leavers };
}

function roll(inputs: EmployerInputs, valued: Valuation, next: Entries): Entries {
  const { rows, leavers } = employersOf(inputs, valued);
  const { date } = valued.year;
  const { year } = dateParts(date);
  const leaves = (row: OfEmployer): boolean => leavers.some((leaver) => sameEmployer(leaver.row, row));
  const named = (row: OfEmployer): OfEmployer => ({
    key: row.key,
    employer: row.employer,
    group: leaves(row) ? groupOfLeaver(leavers.find((leaver) => sameEmployer(leaver.row, row))!.row) : row.group,
  });
  const newGroups = leavers.map(({ row }) => ({ key: `${date}out${row.key}`, group: groupOfLeaver(row) }));
  const kept = Math.max(WITHDRAWAL_YEARS, inputs.declineYears + 1);
  return {
    ...openingEntries(carveOut(nextOpening(valued), valued, leavers)),
    groups: [
      ...rowsOf(next, "groups"),
      ...newGroups.map((group, index) => ({ ...group, pattern: leavers[index]!.pattern })),
    ],
    cashFlows: [...rowsOf(next, "cashFlows"), ...newGroups],
    employers: inputs.employers.map((row) => ({ ...named(row), staysPooled: row.staysPooled })),
    boardFindings: inputs.boardFindings.map((row) => ({
      ...row,
      ...named(row),
      ...(leaves(row) && { carvedOut: date }),
    })),
    accounts: rows
      .flatMap((row) => row.accounts)
      .flatMap(({ label, tracking, years, closing, credit, ...account }) => {
        const carried = { ...named(account), label, tracking, opening: Math.max(0, closing) };
        if (tracking === "prepayment account") return carried;
        return years! > 1 ? { ...carried, taken: Math.max(0, credit), years: years! - 1 } : [];
      }),
    employerHistory: inputs.employerHistory.flatMap((row) => [
      ...(row.year > year + 1 - kept ? [{ ...row, ...named(row) }] : []),
      ...(row.year === year
        ? [
            {
              ...named(row),
              key: `${year + 1}of${inputs.employers.find((each) => sameEmployer(each, row))!.key}`,
              year: year + 1,
            },
          ]
        : []),
    ]),
  };
}

export const employers = definePart({
  key: "employers",
  name: "Employers",
  summary: "Each employer's share, rate and statement, with declining payroll, cost groups and credits.",
  fields: EMPLOYER_FIELDS,
  starting: () => ({ declineYears: 5, declineMargin: 0.25 }),
  example: COUNTY_EMPLOYERS,
  check: checkEmployers,
  roll,

  inputPage: () => ({
    key: "employerInputs",
    sheetName: "Employers",
    title: "Inputs: the employers",
    widths: [26, 18, 22, 15, 15, 16, 18, 13],
    valueColumn: 3,
    landscape: true,
    sections: [
      lines("employerSettings", "Screening and cost groups", ["declineYears", "declineMargin", "smallBelow"]),
      inputTable("employers", { totals: ["actives", "deferred", "retired", "payroll", "aal"] }),
      inputTable("rateSharing"),
      inputTable("accounts"),
      inputTable("boardFindings"),
      inputTable("employerHistory"),
      footnotes({ rest: "What the employers leave of a rate group is shown as “Other employers”.", rows: ADD_ROWS }),
    ],
  }),

  pages(inputs, valued) {
    const { rows, leavers } = employersOf(inputs, valued);
    return [
      sharesPage(valued, rows, inputs),
      ratesPage(valued, rows),
      decliningPage(valued, rows, leavers, inputs),
      statementsPage(rows, inputs.expenseRate, subtitleOf(inputs)),
    ];
  },
});
