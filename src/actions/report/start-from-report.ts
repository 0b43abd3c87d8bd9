// A new plan from one report.
import type { Policy } from "../../core/funding/policy";
import { INFERRED_POLICY } from "../../core/funding/presets";
import { sumOf } from "../../core/money";
import { valuation } from "../../exhibits/plan";
import { defaultsFor } from "../../inputs/plan-file/defaults";
import { policyEntries } from "../../inputs/plan/policy-fields";
import type { AcceptedReport } from "../../inputs/reports/accepted";
import type { Entries } from "../../inputs/values/entries";
import type { Session } from "../../workbook/writer/session";
import { requireNoPlan } from "../plan/start-plan";
import { buildIn, type Built } from "../workbook/build";
import { Draft } from "./draft";
import { enterBases } from "./enter-bases";
import { enterContribution } from "./enter-contribution";
import { enterExpenses } from "./enter-expenses";
import { amountOf, enterFigures, enterMarketValue, valuationDateOf } from "./enter-figures";
import { enterGains, enterHistory, enterSharedFund, enterStatement, tablesOf } from "./enter-tables";
import { inferAssetMethod, inferInvestmentRamp, inferPeriods } from "./inferred-policy";
import { followConvention, inferYears } from "./layer-terms";
import { settleLag } from "./paying-year";
import { followPaymentTerms } from "./payment-terms";
import { noteDoubts } from "./summary";
import { notesIn } from "./untied";

export interface ReportStart {
  readonly planName?: string;
  /** Without one, the policy is inferred from the report. */
  readonly policy?: Policy;
  /** Keeps the rate groups of the report's bases. Otherwise the plan is one group. */
  readonly byGroup?: boolean;
}

const ONE_GROUP = "All members";

function emptyPlan(report: AcceptedReport, { planName, policy = INFERRED_POLICY, byGroup }: ReportStart): Entries {
  const valuationDate = valuationDateOf(report);
  const named = new Set(report.tables.flatMap(({ kind, group }) => (byGroup && kind === "bases" && group) || []));
  const groups = (named.size ? [...named] : [ONE_GROUP]).map((group) => ({ group }));
  const settings = policyEntries(policy);
  return {
    ...defaultsFor(settings),
    ...settings,
    planName: planName ?? report.planName ?? report.name.replace(/\.pdf$/i, ""),
    valuationDate,
    startsFrom: "one report",
    groups,
    certifiedFigures: groups,
    statements: [{ date: valuationDate }],
  };
}

function inferSharedFund(draft: Draft): void {
  const fund = tablesOf(draft, "gains")[0]?.market;
  const own = amountOf(draft.report, "marketValue");
  if (!(fund! - own! > draft.inputs.tolerance)) return;
  draft.set({ sharedFund: "yes" });
  draft.notes.push("The deferred gains are those of a larger fund, so the plan is taken to share it with another.");
}

/** There are no reserves if the deferred gains leave none. Otherwise the checklist asks, since they may be a corridor's work. */
function inferReserves(draft: Draft): void {
  const { certifiedGains, statements, fundStatements, tolerance } = draft.inputs;
  const market = statements.at(-1)!.closing;
  const share = market / (fundStatements.at(-1)?.closing ?? market);
  const smoothed = market - share * sumOf(certifiedGains, ({ unrecognized }) => unrecognized);
  const hasGap = Math.abs(smoothed - amountOf(draft.report, "valuationAssets")!) > tolerance;
  if (!certifiedGains.length || !hasGap) draft.set({ otherReserves: 0 });
  else
    draft.notes.push(
      "The market value less the deferred gains is not the valuation assets. Look in the report for non-valuation reserves or a corridor.",
    );
}

/** A plan's entries, with blanks for what the report did not give, and notes on all that was inferred or left out. */
export function draftOf(report: AcceptedReport, start: ReportStart): Draft {
  const isInferred = !start.policy;
  const draft = new Draft(report, {});
  draft.set(emptyPlan(report, start));
  if (isInferred) inferAssetMethod(draft);
  enterFigures(draft);
  enterStatement(draft);
  enterMarketValue(draft);
  inferSharedFund(draft);
  enterSharedFund(draft);
  enterGains(draft);
  inferReserves(draft);
  enterBases(draft, { isNew: true });
  settleLag(draft, isInferred);
  enterHistory(draft);
  if (isInferred) inferPeriods(draft);
  followConvention(draft, isInferred);
  inferYears(draft);
  if (isInferred) inferInvestmentRamp(draft);
  enterExpenses(draft, { isNew: true, isInferred });
  followPaymentTerms(draft, { isNew: true, isInferred });
  enterContribution(draft);
  noteDoubts(draft, { areAsked: draft.isComplete });
  return draft;
}

export async function startFromReport(
  session: Session,
  report: AcceptedReport,
  start: ReportStart = {},
): Promise<{ built: Built; notes: string[] }> {
  requireNoPlan(session);
  const draft = draftOf(report, start);
  const { entries } = draft;
  const built = await buildIn(session, { definition: valuation, entries, mayWait: true, name: "Set-up of the plan" });
  return { built, notes: await notesIn(session, draft) };
}
