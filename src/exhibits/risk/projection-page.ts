import type { ProjectedYear } from "../../core/projection/projection";
import { RISK_FIELDS } from "../../inputs/risk/fields";
import { footnotes, paragraphs } from "../layout/prose";
import { type Section, unprinted } from "../layout/section";
import { table, type TableColumn, working } from "../layout/table";
import type { PartPage } from "../valuation/part";
import { noPayrollNote } from "../valuation/shared";
import {
  amountColumn,
  amountsTable,
  byYear,
  calendarYear,
  inSetsOf,
  linesByYear,
  type MeasureName,
  MEASURES,
  type Series,
  seriesColumn,
} from "./series";
import { changedInputs, type Risk, staleNote } from "./shared";
import { DEPLETION_NOTE, liabilityNote, percentText, pricingNote, RATE_NOTE, VALUES_NOTE, yearsText } from "./words";

const GROUPS_ACROSS = 5;

function baselineTable({ baseline }: Risk): Section {
  const measured = (name: MeasureName): TableColumn<ProjectedYear> => {
    const { label, unit, of } = MEASURES[name];
    const formula = of((amount) => `[${amount}]`);
    return working(name, label, unit, formula, (year) => year[name]);
  };
  return table<ProjectedYear>("projected", {
    caption: "The whole plan",
    items: baseline.years,
    keyOf: ({ year }) => String(year),
    columns: [
      working("year", "Year", "year", undefined, ({ year }) => calendarYear(baseline, year)),
      working("market", "Market value", "dollars", undefined, (year) => year.market),
      working("net", "Market value, less reserves", "dollars", undefined, (at) => at.market - at.actuarial + at.vva),
      amountColumn("vva"),
      amountColumn("aal"),
      measured("uaal"),
      amountColumn("payroll"),
      amountColumn("employer"),
      measured("rate"),
      measured("funded"),
      working("marketFunded", "Funded on market value", "share", "[net]/[aal]", (year) => year.marketFunded),
    ],
  });
}

function outcome({ baseline, position, basis }: Risk): string {
  const { depletedIn, srbrShortIn } = baseline;
  const during = (year: number): string => `in year ${year}, which ends in ${calendarYear(baseline, year)}`;
  return [
    `The baseline: the fund earns the assumed ${percentText(position.rate)} on market value every year, payroll grows by ${percentText(position.growth)}, and the funding policy stays as it is.`,
    depletedIn
      ? `The fund runs out ${during(depletedIn)}. ${DEPLETION_NOTE}`
      : `The fund does not run out in the ${yearsText(basis.years)} projected.`,
    ...(srbrShortIn ? [`The SRBR first falls short of its benefits ${during(srbrShortIn)}.`] : []),
  ].join(" ");
}

export function projectionPage(risk: Risk): PartPage {
  const { baseline, valued, inputs } = risk;
  const groups = (valued.groups.length > 1 ? valued.groups : []).map(({ group }, index): Series => ({
    key: `g${index}`,
    name: group.group,
    years: baseline.years.map((year) => year.groups[index]!),
  }));
  const columnsOf = (set: Series[], name: MeasureName): TableColumn<number>[] =>
    set.map((each) => seriesColumn("groupAmounts", each, name, `${each.name}:\n${MEASURES[name].label.toLowerCase()}`));
  return [
    {
      key: "projection",
      sheetName: "Projection",
      title: "Projection with every assumption met",
      rule: VALUES_NOTE,
      widths: [7, 16, 16, 16, 16, 16, 15, 15, 10, 9, 9],
      valueColumn: 3,
      landscape: true,
    },
    [
      staleNote("projection"),
      paragraphs("projectionOutcome", undefined, "body", { words: outcome(risk) }),
      linesByYear("projectedRateChart", "projected", ["rate"], "rate", "for the whole plan", 145),
      linesByYear(
        "projectedFundedChart",
        "projected",
        ["funded", "marketFunded"],
        "funded",
        "on both values of assets",
        175,
      ),
      footnotes({
        liabilities: liabilityNote(risk),
        pricing: pricingNote(risk),
        policy:
          "Each year applies the valuation's rules, from today's layers and deferred gains and losses. The funded ratio on market value leaves out the reserves that do not back the liabilities.",
        rates: RATE_NOTE,
        ...noPayrollNote(valued.groups),
        values: VALUES_NOTE,
      }),
      baselineTable(risk),
      ...inSetsOf(GROUPS_ACROSS, groups).map((set, index) =>
        byYear(`projectedGroups${index}`, "By rate group", baseline, [
          ...columnsOf(set, "rate"),
          ...columnsOf(set, "funded"),
        ]),
      ),
      unprinted(
        ...(groups.length ? [amountsTable("groupAmounts", groups, calendarYear(baseline, 0))] : []),
        changedInputs(inputs, { ownReturns: RISK_FIELDS.ownReturns }),
      ),
    ],
  ];
}
