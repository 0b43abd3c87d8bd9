import { startsFromReport } from "../../core/funding/plan";
import { fundingPeriodOf } from "../../core/funding/run-off";
import { recommendedContribution } from "../../core/funding/tier-contributions";
import type { Valuation } from "../../core/funding/valuation";
import { sumOf } from "../../core/money";
import type { PlanInputs } from "../../inputs/plan/plan-fields";
import type { PageSpec } from "../../layout/definition";
import { fx, quote } from "../../layout/formula";
import type { Formula } from "../../layout/model";
import { paragraphs } from "../../layout/prose";
import { Phrases } from "../../layout/phrases";
import type { Section } from "../../layout/section";
import { sentence } from "../../layout/sentence";
import { column, table } from "../../layout/table";
import { inRoundFigures, type LiveText, spoken, type Text, toTheDollar } from "../../layout/units";
import { fiscalYearInWords } from "./adopted-tables";
import { notesOnCover } from "./cover-notes";
import { type Amount, amount } from "./cross-check";
import { direction, said, signed } from "./findings";
import { givenBy } from "./given-words";
import { memberRateAsPaid } from "./member-rate";
import { isSmoothed } from "./phase-in";
import { lastPosition, type Position, positionOf, recommendedRate } from "./positions";
import { type Frame, PORTRAIT } from "./frame";
import { whenPaid } from "./timing-words";

export const COVER: Frame = {
  key: "cover",
  sheetName: "Cover",
  title: "Funding report to the board",
  ...PORTRAIT,
  scale: "dollars",
};

const at = (position: string, measure: string): Formula => `[position.${position}@${measure}]`;
const ratesOf = ({ values }: Position): Record<"funded" | "employerRate", number> => ({
  funded: values.vva / values.aal,
  employerRate: values.employerRate,
});

/** "up from 81.0%", in words that follow the cells. */
function movedFrom(
  measure: "funded" | "employerRate",
  now: Position,
  last: Position,
  as: "share" | "percent",
): LiveText {
  const [from, to] = [last, now].map((each) => amount(at(each.key, measure), ratesOf(each)[measure])) as [
    Amount,
    Amount,
  ];
  return sentence`${direction(from, to, as, ["down from", "the same as", "up from"])} ${spoken(from.formula, from.value, as)}`;
}

function fundingPeriodInWords({ groups }: Valuation): LiveText {
  const period = fundingPeriodOf(groups);
  const never = "never pay off the unfunded liability";
  const words = {
    formula: `IF(ISNUMBER([fundingPeriod]),"pay off the unfunded liability in "&[fundingPeriod]&" years","${never}")`,
    value: period === undefined ? never : `pay off the unfunded liability in ${period} years`,
  };
  return sentence`If every assumption is met, these contributions ${words}.`;
}

/** The results in sentences, by key. */
function briefOf(valuation: Valuation, phrases = new Phrases("briefWords")): Record<string, LiveText> {
  const { before, groups, opening, policy } = valuation;
  const now = positionOf("now", "", valuation);
  const { aal, vva, employer, employerRate, market } = now.values;
  const rounded = (measure: string, value: number): LiveText => inRoundFigures(at("now", measure), value);
  const assets = phrases.of("vva", "Valuation assets", rounded("vva", vva));
  const liability = phrases.of("aal", "Actuarial accrued liability", rounded("aal", aal));
  const unfunded = phrases.of(
    "uaal",
    "What is left",
    signed(at("now", "uaal"), aal - vva, "an unfunded liability of", "a surplus of"),
  );
  const given = givenBy(policy);
  const sinceLastYear = (measure: "funded" | "employerRate", as: "share" | "percent"): Text =>
    startsFromReport(opening) ? "" : sentence`, ${movedFrom(measure, now, lastPosition(valuation), as)} a year ago`;
  const change = before && aal - positionOf("before", "", before).values.aal;
  const recommended = sentence`${toTheDollar("[recommendedDollars]", sumOf(groups, recommendedContribution))}, or ${spoken("[recommendedRate]", recommendedRate(valuation), "percent")} of payroll`;
  const calculated = isSmoothed(valuation)
    ? sentence`Before any phase-in and collar, the actuarially determined contribution is ${rounded("employer", employer)}, and its rate`
    : "The employers' rate";
  return {
    adopt: sentence`The employers' ${given ? `contribution ${given.under}` : "recommended contribution"} for ${fiscalYearInWords(valuation)} is ${recommended}.`,
    timing: { formula: quote(whenPaid(policy)), value: whenPaid(policy) },
    ...(given && { period: fundingPeriodInWords(valuation) }),
    funded: sentence`The plan is ${spoken(at("now", "funded"), vva / aal, "share")} funded${sinceLastYear("funded", "share")}. It has ${assets} of valuation assets for an actuarial accrued liability of ${liability}, which leaves ${unfunded}.`,
    rate: sentence`${calculated} is ${spoken(at("now", "employerRate"), employerRate, "percent")}${sinceLastYear("employerRate", "percent")}. Members pay ${said(memberRateAsPaid(valuation), "percent")}.`,
    ...((policy.assetMethod !== "market value" || Math.abs(market - vva) >= 1) && {
      market: sentence`At market value the plan is ${spoken(at("now", "marketFunded"), market / aal, "share")} funded: smoothing has yet to recognize ${signed(fx`${at("now", "market")}-${at("now", "vva")}`, market - vva, "net gains of", "net losses of")}.`,
    }),
    ...(change && {
      assumptions: sentence`Changes in assumptions ${signed(fx`${at("now", "aal")}-${at("before", "aal")}`, change, "raised the liability by", "lowered the liability by")}.`,
    }),
  };
}

/** The workings of the cover's sentences, which another page holds. */
export function briefWorkings(valuation: Valuation): Section[] {
  const phrases = new Phrases("briefWords");
  briefOf(valuation, phrases);
  return phrases.workings();
}

/** Those of the cover's sentences that the plan has, as links for another page to show. */
export function fromBrief(valuation: Valuation, ...keys: string[]): Record<string, LiveText> {
  const shown = Object.entries(briefOf(valuation)).filter(([key]) => keys.includes(key));
  return Object.fromEntries(shown.map(([key, { value }]) => [key, { formula: `[brief_${key}]`, value }]));
}

export function coverSections(valuation: Valuation, pages: readonly PageSpec[], notes: PlanInputs["notes"]): Section[] {
  const contents = table<PageSpec>("contents", {
    items: pages,
    keyOf: (page) => page.key,
    columns: [
      column(
        "title",
        "Contents",
        "text",
        (page) => `[${page.key}_title]`,
        (page) => String(page.title),
        { span: PORTRAIT.widths.length },
      ),
    ],
  });
  const current = notesOnCover(notes);
  const noted = Object.fromEntries(
    current.map(({ key, note }) => [key, { formula: `[notes.note@${key}]`, value: note }]),
  );
  return [
    paragraphs("brief", "In brief", "body", briefOf(valuation)),
    contents,
    ...(current.length ? [paragraphs("noted", "Notes on the inputs", "note", noted)] : []),
  ];
}
