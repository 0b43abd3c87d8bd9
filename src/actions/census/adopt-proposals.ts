import { assumptionStudied } from "../../core/experience/pricing";
import { sameName } from "../../core/collections";
import { type Proposed, SET_LISTS, tiersTaking, withProposal } from "../../inputs/experience/adoption";
import { COST_FIELDS, COST_KIND, type CostInputs } from "../../inputs/experience/cost-fields";
import { proposalOf, revisionOf, STUDY_FIELDS } from "../../inputs/experience/fields";
import { isAdopted, type Outcome } from "../../inputs/experience/outcome";
import { printOf } from "../../inputs/experience/print";
import { basisOf } from "../../inputs/liabilities/basis";
import { BASIS_FIELDS, type LiabilityInputs } from "../../inputs/liabilities/fields";
import { baseEntries, isStale } from "../../inputs/liabilities/results";
import { type Entries, readEntries } from "../../inputs/values/entries";
import { WorkbookError } from "../../workbook/port";
import type { Session } from "../../workbook/writer/session";
import { buildAll, type BuildRequest, type Built } from "../workbook/build";
import { type Instance, instanceOf, located, planIn, planRecordIn, refuseLocated } from "../workbook/workbook-exhibits";
import { requireAsStudied, studiesIn, studyInputs, studyOn } from "./experience-study";
import { NewTables } from "./new-tables";
import { outdatedProposals } from "./priced-sources";
import { staleSources } from "./stale-sources";
import { isOfEarlierValuation } from "./study-sources";
import { liabilitiesIn, liabilityInputs, lifeSheetsIn } from "./valuation-basis";

interface CostPage extends Instance {
  readonly priced: CostInputs;
}

function costPageIn(session: Session): CostPage | undefined {
  const record = session.records.find(({ kind }) => kind === COST_KIND);
  if (!record) return undefined;
  const page = instanceOf(session, record);
  const { inputs, faults } = readEntries(COST_FIELDS, page.inputs.entries(), "sheet");
  refuseLocated(faults, page.definition, page.inputs);
  return { ...page, priced: inputs };
}

const studiesPriced = (session: Session, { priced }: CostPage): Instance[] =>
  priced.sources.flatMap(({ id }) => studiesIn(session).filter(({ record }) => record.id === id));

function proposedBy(study: Instance): Proposed {
  const inputs = studyInputs(study);
  const revision = revisionOf(inputs, proposalOf(inputs));
  if (revision) return { ...inputs, revision, name: `The proposal of “${study.sheet}”` };
  throw new WorkbookError(
    `“${study.sheet}” cannot be adopted: its rows are by ${inputs.by}, and the table's are not. Have it scale the table.`,
  );
}

function sharesRates(inputs: LiabilityInputs, one: Proposed, other: Omit<Proposed, "revision" | "name">): boolean {
  if (one.decrement !== other.decrement || (one.sex && other.sex && one.sex !== other.sex)) return false;
  const { tier, group } = other;
  const hasGroup = (name: string): boolean =>
    !group ||
    !inputs.results.length ||
    inputs.results.some((row) => sameName(row.tier, name) && sameName(row.group, group));
  return tiersTaking(inputs, one).some((name) => (!tier || sameName(name, tier)) && hasGroup(name));
}

/** The new economic assumptions and member rates that were priced with the studies. */
function withTheRest(
  inputs: LiabilityInputs,
  { assumed, wageInflation, cola, tierRates }: CostInputs,
): LiabilityInputs {
  return {
    ...inputs,
    assumed: assumed ?? inputs.assumed,
    wageInflation: wageInflation ?? inputs.wageInflation,
    cola: cola ?? inputs.cola,
    contributions: inputs.contributions.map((row) => ({
      ...row,
      memberRate: tierRates.find(({ tier }) => sameName(tier, row.tier))?.proposed ?? row.memberRate,
    })),
  };
}

const change = ({ definition, record }: Instance, entries: Entries): BuildRequest => ({
  definition,
  id: record.id,
  entries,
});

/** What becomes of the page that priced the proposals together, when studies are adopted by name. */
function outcomeOf(session: Session, page: CostPage, adopted: readonly Instance[]): Outcome {
  const taken = studiesPriced(session, page).filter(
    (study) => adopted.some(({ sheet }) => sheet === study.sheet) || study.inputs.entries().outcome === "adopted",
  );
  return taken.length === page.priced.steps.length ? "adopted" : taken.length ? "adopted in part" : "superseded";
}

/**
 * Writes the proposals of the studies on `sheets` into the assumptions, as one change. Without `sheets`, it adopts all
 * that was priced together. Every page that was up to date becomes a record.
 */
export async function adoptProposals(
  session: Session,
  sheets?: readonly string[],
): Promise<Built & { notes: string[] }> {
  const page = costPageIn(session);
  if (!sheets && !page)
    throw new WorkbookError("No proposals have been priced together. Name a study to adopt, or price them first.");
  const whole = sheets ? undefined : page;
  if (whole?.priced.outcome)
    throw new WorkbookError(
      `“${whole.sheet}” is marked as ${whole.priced.outcome}. Price the proposals again, or name a study to adopt.`,
    );
  if (whole && isOfEarlierValuation(session, whole.priced.pricedDate))
    throw new WorkbookError(
      `“${whole.sheet}” is of an earlier valuation. Price the proposals again, or name a study to adopt.`,
    );
  const studies = whole ? studiesPriced(session, whole) : sheets!.map((sheet) => studyOn(session, sheet));
  const outdated = await outdatedProposals(session);
  const staleOf = ({ record }: Instance): string | undefined => outdated.find(({ id }) => id === record.id)?.words;
  const stale = (whole ? [whole] : studies).map(staleOf).find(Boolean);
  if (stale) throw new WorkbookError(stale);

  const liabilities = liabilitiesIn(session);
  const before = liabilityInputs(liabilities);
  const lifeSheets = await lifeSheetsIn(session, liabilities);
  const basis = basisOf(before, lifeSheets);
  for (const study of studies) requireAsStudied(study, basis);
  const proposals = studies.map(proposedBy);
  for (const [index, proposed] of proposals.entries()) {
    const earlier = proposals.findIndex((each) => sharesRates(before, each, proposed));
    if (earlier < index)
      throw new WorkbookError(
        `“${studies[earlier]!.sheet}” and “${studies[index]!.sheet}” both propose ${proposed.decrement} rates for some members. Adopt only one of them.`,
      );
  }
  const library = new NewTables(session, lifeSheets);
  const revised = proposals.reduce((inputs, proposed) => withProposal(inputs, proposed, library), before);
  const after = whole ? withTheRest(revised, whole.priced) : revised;
  const changed = (["assumed", "wageInflation", "cola", "tiers", "contributions", ...SET_LISTS] as const).filter(
    (name) => printOf(after[name]) !== printOf(before[name]),
  );
  const adopted = Object.fromEntries(changed.map((name) => [name, after[name]])) as Entries;
  const [fault] = readEntries(BASIS_FIELDS, { ...liabilities.inputs.entries(), ...adopted }, "form").faults;
  if (fault)
    throw new WorkbookError(
      `Nothing was adopted, since the assumptions cannot hold the result. ${located(fault, liabilities.definition).message}`,
    );

  const marks = studiesIn(session).flatMap((study): BuildRequest | [] => {
    if (studies.some(({ sheet }) => sheet === study.sheet)) return change(study, { outcome: "adopted", changed: null });
    const { inputs, faults } = readEntries(STUDY_FIELDS, study.inputs.entries(), "sheet");
    if (faults.length || isAdopted(inputs.outcome) || staleOf(study)) return [];
    // One of another sex or rate group can still be priced and adopted, although its table has new rows.
    const stillHolds =
      inputs.studiedPrint === printOf(assumptionStudied(basis, inputs)) &&
      !proposals.some((each) => sharesRates(before, each, inputs));
    return change(study, {
      outcome: inputs.outcome ?? "superseded",
      ...(stillHolds && { studiedPrint: printOf(assumptionStudied(basisOf(after, library), inputs)) }),
    });
  });
  if (page && !staleOf(page) && [undefined, "adopted in part", "superseded"].includes(page.priced.outcome))
    marks.push(change(page, { outcome: whole ? "adopted" : outcomeOf(session, page, studies), changed: null }));
  const payGrowth = planRecordIn(session) && whole?.priced.payGrowth;
  if (payGrowth !== undefined) marks.push(change(planIn(session), { payGrowth }));

  const keepsBase =
    !before.base.length && before.results.length > 0 && !isStale(before) && !(await staleSources(session)).length;
  const base = keepsBase && { ...baseEntries(before), changeLabel: "Experience study", changeSource: "assumption" };
  const request = { ...change(liabilities, { ...adopted, ...base }), replaces: true, name: "Adoption of proposals" };
  const [built] = await library.writtenFor((fresh) => buildAll(fresh, [request, ...marks]));
  const notes = [
    `Adopted: ${(whole ? whole.priced.steps.map(({ label }) => label) : studies.map(({ sheet }) => sheet)).join("; ")}.`,
    ...after.tiers
      .filter(({ set }, index) => set !== before.tiers[index]!.set)
      .map(({ tier, set }) => `${tier} now has the assumption set “${set}”, so that the other tiers keep their rates.`),
    ...library.sheets.map((sheet) => `The sheet “${sheet}” holds the new rates of mortality.`),
    keepsBase
      ? "The last results are kept as the base. Value the census again, and “Cost of a change” gives the cost."
      : "Value the census again.",
  ];
  return { ...built!, notes };
}
