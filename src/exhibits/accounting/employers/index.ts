import type { Measurement } from "../../../core/accounting/measurement";
import type { Valuation } from "../../../core/funding/valuation";
import { sharingOf } from "../../../inputs/accounting/employers";
import type { Prefix } from "../../../inputs/accounting/fields";
import type { PlanInputs } from "../../../inputs/plan/plan-fields";
import { footnotes } from "../../layout/prose";
import { type Section, unprinted } from "../../layout/section";
import { REMAINDER_RULE } from "../../layout/shares";
import { tieOuts } from "../../layout/tie-outs";
import type { PartPage } from "../../valuation/part";
import { subtitleOf } from "../../valuation/shared";
import { BASIS, employerProportions, groupTables, proportionTieOuts, rowWorkings } from "./proportions";
import { schedules, scheduleTieOuts } from "./schedules";
import { type Shared, WIDE, WORDS } from "./shared";
import { STATEMENT_WIDTHS, statements } from "./statements";
import { workings } from "./workings";

export { checkEmployers, rollEmployers } from "../../../inputs/accounting/employers";
export { EMPLOYER_EXAMPLE } from "./example";

/** With more employers, a page for each makes the workbook too slow, and the schedules stand alone. */
export const MOST_STATEMENTS = 300;
/** A sheet can repeat only one heading in print, so a table with more rows than a page holds takes a sheet of its own. */
const ROWS_A_PAGE = 28;

const METHOD =
  "Each of the plan's amounts is shared by the employer's proportion. A change in that proportion, and contributions above or below it, " +
  "are the employer's own, and are recognized over the average service life.";

export function employerPages(
  prefix: Prefix,
  plan: PlanInputs,
  valued: Valuation,
  measurement: Measurement,
  sensitivity: Shared["sensitivity"],
): PartPage[] {
  const sharing = sharingOf(prefix, plan, valued, measurement);
  if (!sharing) return [];
  const shared: Shared = { ...sharing, prefix, valued, measurement, sensitivity };
  const { standard, benefit, Benefit } = WORDS[prefix];
  const page = (name: string, title: string, rule: string, sections: Section[], frame = {}): PartPage => [
    {
      key: `${prefix}_${name.replace(" ", "_")}Sheet`,
      sheetName: `${standard} ${name}`,
      title,
      rule,
      ...WIDE,
      ...frame,
    },
    sections,
  ];
  const [isLong, hasStatements] = [shared.rows.length > ROWS_A_PAGE, shared.accounts.length <= MOST_STATEMENTS];
  const [basis, groups] = [BASIS[shared.basis], groupTables(shared)];
  const { amounts, ...others } = schedules(shared);
  return [
    page(
      "proportions",
      `Proportions of the net ${benefit} liability`,
      basis,
      [
        employerProportions(shared),
        ...(isLong ? [] : groups),
        footnotes({
          basis,
          remainder: REMAINDER_RULE,
          ...(!shared.hasPrior && {
            prior: "Last year's proportions are not entered, so they are taken to be this year's.",
          }),
        }),
        tieOuts(proportionTieOuts(shared)),
        unprinted(rowWorkings(shared)),
      ],
      { widths: [34, 19, 19, 19, 19, 19] },
    ),
    ...(isLong && groups.length
      ? [
          page("cost groups", `The net ${benefit} liability by cost group`, basis, groups, {
            widths: [34, 19, 19, 19, 19, 19],
          }),
        ]
      : []),
    page("amounts", `${Benefit} amounts by employer`, METHOD, [
      amounts!,
      ...(isLong ? [] : Object.values(others)),
      footnotes({
        method: METHOD,
        remainder: `${REMAINDER_RULE} The coming year's recognition takes what rounding leaves of the balances.`,
        ...(!hasStatements && {
          statements: `With more than ${MOST_STATEMENTS} employers there is no page for each. These schedules hold all of their figures.`,
        }),
      }),
      tieOuts(scheduleTieOuts(shared)),
      unprinted(...workings(shared)),
    ]),
    ...(isLong ? Object.entries(others) : []).map(([name, section]) =>
      page(name, `${Benefit} amounts by employer: ${name}`, METHOD, [section]),
    ),
    ...(hasStatements
      ? [
          page(
            "statements",
            `Employers' ${benefit} notes and journal entries`,
            METHOD,
            statements(shared, subtitleOf(plan)),
            {
              widths: STATEMENT_WIDTHS,
              landscape: false,
            },
          ),
        ]
      : []),
  ];
}
