import type { Valuation } from "../../core/funding/valuation";
import { round, sumOf } from "../../core/money";
import type { PageSpec } from "../layout/definition";
import type { Formula } from "../layout/model";
import { paragraphs } from "../layout/prose";
import type { Section } from "../layout/section";
import { sentence } from "../layout/sentence";
import { column, table, totalOf } from "../layout/table";
import { type LiveText, spoken } from "../layout/units";
import { isSmoothed } from "./phase-in";
import { lastPosition, type Position, positionOf } from "./positions";
import { type Frame, PORTRAIT } from "./shared";

export const COVER: Frame = {
  key: "cover",
  sheetName: "Cover",
  title: "Funding report to the board",
  ...PORTRAIT,
  scale: "dollars",
};

const at = (position: string, measure: string): Formula => `[position.${position}@${measure}]`;
const ratesOf = ({ values }: Position) => ({
  funded: values.vva / values.aal,
  employerRate: values.employer / values.payroll,
});

/** "up from 81.0%", in words that follow the cells. */
function movedFrom(
  measure: "funded" | "employerRate",
  now: Position,
  last: Position,
  as: "share" | "percent",
): LiveText {
  const places = as === "share" ? 3 : 4;
  const step = round(ratesOf(now)[measure], places) - round(ratesOf(last)[measure], places);
  const words = ["down from", "the same as", "up from"];
  const formula = `CHOOSE(2+SIGN(ROUND(${at("now", measure)},${places})-ROUND(${at("last", measure)},${places})),"${words.join('","')}")`;
  return sentence`${{ formula, value: words[1 + Math.sign(step)]! }} ${spoken(at("last", measure), ratesOf(last)[measure], as)}`;
}

/** An amount without its sign, after the words that stand for the sign. */
function signed(formula: Formula, value: number, ifPositive: string, ifNegative: string): LiveText {
  const words = {
    formula: `IF(${formula}<0,"${ifNegative}","${ifPositive}")`,
    value: value < 0 ? ifNegative : ifPositive,
  };
  return sentence`${words} ${spoken(`ABS(${formula})`, Math.abs(value), "millions")}`;
}

function inBrief(valuation: Valuation): Section {
  const [now, last] = [positionOf("now", "", valuation), lastPosition(valuation)];
  const { aal, vva, employer, members, payroll, market } = now.values;
  const millions = (measure: string, value: number): LiveText => spoken(at("now", measure), value, "millions");
  const { before, groups } = valuation;
  const toAdopt = sumOf(groups, ({ group, smoothed }) => group.payroll * smoothed.recommended) / payroll;
  const change = before && aal - positionOf("before", "", before).values.aal;
  return paragraphs("brief", "In brief", "body", {
    funded: sentence`The plan is ${spoken(at("now", "funded"), vva / aal, "share")} funded, ${movedFrom("funded", now, last, "share")} a year ago. It has ${millions("vva", vva)} of smoothed assets for ${millions("aal", aal)} of benefits already earned, which leaves ${signed(at("now", "uaal"), aal - vva, "an unfunded liability of", "a surplus of")}.`,
    rate: sentence`The employers' calculated contribution is ${millions("employer", employer)}, or ${spoken(at("now", "employerRate"), employer / payroll, "percent")} of pay, ${movedFrom("employerRate", now, last, "percent")}. Members pay ${spoken(at("now", "memberRate"), members / payroll, "percent")}.`,
    ...(isSmoothed(valuation) && {
      adopt: sentence`After any phase-in and collar, the employers' rate to adopt is ${spoken(totalOf("groupSummary", "rate"), toAdopt, "percent")} of pay.`,
    }),
    market: sentence`At market value the plan is ${spoken(at("now", "marketFunded"), market / aal, "share")} funded: smoothing has yet to recognize ${signed(`${at("now", "market")}-${at("now", "vva")}`, market - vva, "net gains of", "net losses of")}.`,
    ...(change && {
      assumptions: sentence`Changes in assumptions ${signed(`${at("now", "aal")}-${at("before", "aal")}`, change, "raised the liability by", "lowered the liability by")}.`,
    }),
  });
}

export function coverSections(valuation: Valuation, pages: readonly PageSpec[]): Section[] {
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
  return [inBrief(valuation), contents];
}
