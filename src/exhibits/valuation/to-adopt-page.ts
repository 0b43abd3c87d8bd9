import { startsFromReport } from "../../core/funding/plan";
import {
  recommendedContribution,
  type TierContribution,
  tierContributions,
} from "../../core/funding/tier-contributions";
import type { SmoothedGroup, Valuation } from "../../core/funding/valuation";
import { sumOf } from "../../core/money";
import type { Unit } from "../../inputs/values/fields";
import { footnotes, paragraphs } from "../../layout/prose";
import type { Section } from "../../layout/section";
import { column, money, table, type TableColumn, totalOf, working } from "../../layout/table";
import { fiscalYearInWords } from "./adopted-tables";
import { fromBrief } from "./cover-page";
import { type Amount, amount } from "./cross-check";
import { type Shown, shownChange } from "./findings";
import type { Frame } from "./frame";
import { givenBy, type Solving } from "./given-words";
import { byGroup, noPayrollNote, ofPayroll } from "./group-table";
import { lastAdoptedInAll, lastAdoptedOf } from "./last-adopted";
import { movesMembers } from "./member-rate";
import { isSmoothed } from "./phase-in";
import { recommendedRate } from "./positions";

const TO_ADOPT: Frame = {
  key: "toAdopt",
  sheetName: "Rates to adopt",
  title: "Contribution rates to adopt",
  rule: "The recommended contribution is the actuarially determined one, after any phase-in or collar.",
  widths: [24, 10, 10, 10, 16, 16, 15],
  valueColumn: 4,
  scale: "dollars",
};

export function toAdoptFrame(policy: Solving): Frame {
  const given = givenBy(policy);
  return given
    ? { ...TO_ADOPT, title: `Contributions ${given.under}`, rule: `The contribution follows from ${given.source}.` }
    : TO_ADOPT;
}

const NOTES = {
  rates: "Rates are percents of payroll.",
  points: "Their changes are in percentage points.",
  asDetermined: "Last year's figures are the actuarially determined contribution of the last valuation.",
  asAdopted:
    "Last year's rate is the one that was adopted or, where none is entered, the actuarially determined one. Its dollars are on the payroll that was projected then.",
  smoothed: "A phase-in or collar puts off a change in the rate. What is not paid now is paid later, with interest.",
  asGiven:
    "Last year's figures are those of the last valuation or, where one is entered, at the rate that was adopted.",
};

type GroupColumn = TableColumn<SmoothedGroup>;

/** A column of figures that have their own formulas, and a total of the same kind. */
function figures(
  key: string,
  heading: string,
  unit: Unit,
  of: (group: SmoothedGroup) => Amount,
  total: Amount,
): GroupColumn {
  return column(
    key,
    heading,
    unit,
    (group) => of(group).formula,
    (group) => of(group).value,
    { total },
  );
}

/** One column less another, as they are shown. */
function difference(key: string, heading: string, from: GroupColumn, to: GroupColumn, as: Shown): GroupColumn {
  const cell = (each: GroupColumn, group: SmoothedGroup): Amount =>
    amount(`[.${each.key}@]`, Number(each.value(group, 0)));
  const total = (each: GroupColumn): Amount => amount(totalOf("", each.key), (each.total as Amount).value);
  const inRow = (group: SmoothedGroup): Amount => shownChange(cell(from, group), cell(to, group), as);
  return figures(key, heading, to.unit, inRow, shownChange(total(from), total(to), as));
}

function employersTable(valuation: Valuation): Section {
  const { groups, opening } = valuation;
  const rateOf = ({ group, smoothed }: SmoothedGroup): number => group.payroll && smoothed.recommended;
  const rate = figures(
    "rate",
    "Rate",
    "rate",
    (group) => amount("[recommended.rate@]", rateOf(group)),
    amount("[recommendedRate]", recommendedRate(valuation)),
  );
  const dollars = figures(
    "dollars",
    "Contribution",
    "dollars",
    (group) => amount("[recommended.employer@]", recommendedContribution(group)),
    amount("[recommendedDollars]", sumOf(groups, recommendedContribution)),
  );
  const caption = `Employers, for ${fiscalYearInWords(valuation)}`;
  // Each stands where it will once last year's columns join it.
  if (startsFromReport(opening)) return byGroup("adopting", caption, groups, [{ ...rate, span: 3 }, dollars]);

  const inAll = lastAdoptedInAll(valuation);
  const lastRate = figures(
    "lastRate",
    "Last year's rate",
    "rate",
    (group) => lastAdoptedOf(group, valuation).rate,
    inAll.rate,
  );
  const lastDollars = figures(
    "lastDollars",
    "Last year's contribution",
    "dollars",
    (group) => lastAdoptedOf(group, valuation).dollars,
    inAll.dollars,
  );
  return byGroup("adopting", caption, groups, [
    rate,
    lastRate,
    difference("rateChange", "Change", lastRate, rate, "percent"),
    dollars,
    lastDollars,
    difference("dollarChange", "Change", lastDollars, dollars, "dollars"),
  ]);
}

function phaseInTable({ groups }: Valuation): Section {
  const determined = ofPayroll(
    groups,
    "determined",
    "Actuarially determined rate",
    "[adc.rate@]",
    ({ contribution }) => contribution.rate,
  );
  const rate = ofPayroll(
    groups,
    "rate",
    "Recommended rate",
    "[recommended.rate@]",
    ({ smoothed }) => smoothed.recommended,
  );
  return byGroup("adoptingPhased", "Phase-in and collar", groups, [
    { ...determined, span: 3 },
    difference("held", "Effect of the phase-in or collar", determined, rate, "percent"),
    rate,
  ]);
}

function lumpSumTable({ groups }: Valuation): Section {
  const due = money<SmoothedGroup>(
    "lumpSum",
    "In one sum",
    "[recommended.lumpSum@]",
    ({ amortization }) => amortization.lumpSum,
  );
  return byGroup(
    "adoptingLumpSums",
    "Also due, at once",
    groups.filter(({ amortization }) => amortization.lumpSum),
    [{ ...due, span: 3 }],
  );
}

function tiersTable(valuation: Valuation): Section {
  const { groups } = valuation;
  const moves = movesMembers(valuation);
  const memberRates = new Map(groups.flatMap(({ tiers }) => tiers.map(({ tier, rate }) => [tier.key, rate])));
  const group = column<TierContribution>(
    "group",
    "Rate group",
    "text",
    (item) => `[groups.group@${item.group.key}]`,
    (item) => item.group.group.group,
    { span: 3 },
  );
  const span = groups.length > 1 ? 1 : 4;
  return table<TierContribution>("adoptingTiers", {
    caption: "Members and employers, by tier",
    items: groups.flatMap(tierContributions),
    keyOf: ({ tier }) => tier.key,
    columns: [
      column("label", "Tier", "text", "[tiers.label@]", ({ tier }) => tier.label, { span }),
      ...(groups.length > 1 ? [group] : []),
      working(
        "members",
        "Member rate",
        "rate",
        (item) => (moves ? `[memberRates.rate@]*[loads.costTiming@${item.group.key}]` : "[memberRates.rate@]"),
        (item) => memberRates.get(item.tier.key)! * (moves ? item.group.contribution.loads.costTiming : 1),
      ),
      working("rate", "Employer rate", "rate", "[recommendedByTier.rate@]", (item) => item.employerRate),
      working(
        "dollars",
        "Employer's contribution",
        "dollars",
        "[recommendedByTier.employer@]",
        (item) => item.employer,
      ),
    ],
  });
}

export function toAdoptSections(valuation: Valuation): Section[] {
  const { groups, opening, policy, year } = valuation;
  const given = givenBy(policy);
  const ofBoard = groups.some(({ lastAdopted }) => lastAdopted) ? NOTES.asAdopted : NOTES.asDetermined;
  const last = given ? NOTES.asGiven : ofBoard;
  return [
    paragraphs("adoptingInBrief", undefined, "body", fromBrief(valuation, "adopt", "timing")),
    employersTable(valuation),
    ...(groups.some(({ amortization }) => amortization.lumpSum) ? [lumpSumTable(valuation)] : []),
    ...(isSmoothed(valuation) ? [phaseInTable(valuation)] : []),
    ...(year.tiers.length ? [tiersTable(valuation)] : []),
    footnotes({
      rates: startsFromReport(opening) ? NOTES.rates : `${NOTES.rates} ${NOTES.points} ${last}`,
      ...(isSmoothed(valuation) && { smoothed: NOTES.smoothed }),
      ...(given && {
        given: `These contributions follow from ${given.source}. The valuation measures how long they take to pay off the unfunded liability.`,
      }),
      ...noPayrollNote(groups),
    }),
  ];
}
