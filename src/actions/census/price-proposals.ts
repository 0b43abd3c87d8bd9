import { memberRatesAfter, newMemberRates } from "../../core/experience/member-response";
import { overlap, proposedChange } from "../../core/experience/pricing";
import { afterChange, type BasisChange, liabilitiesOf, valueInSteps, type Valuer } from "../../core/experience/steps";
import type { CensusRequest } from "../../core/liabilities/census-valuation";
import { costOfProposals } from "../../exhibits/experience/cost-of-proposals";
import { COST_KIND, COST_SETTINGS, type CostSettings } from "../../inputs/experience/cost-fields";
import { proposalOf, revisionOf, type StudyInputs } from "../../inputs/experience/fields";
import { isStillProposed } from "../../inputs/experience/outcome";
import { basisOf } from "../../inputs/liabilities/basis";
import { censusPrint, recordsPrint } from "../../inputs/liabilities/fingerprint";
import { isBlank } from "../../inputs/values/cells";
import { cellOf, type Entries, readEntries } from "../../inputs/values/entries";
import { capitalized } from "../../layout/capitalized";
import { display } from "../../layout/units";
import { WorkbookError } from "../../workbook/port";
import { openSession, type Session } from "../../workbook/writer/session";
import { buildIn, type Built } from "../workbook/build";
import { type Instance, instanceOf, refuseLocated } from "../workbook/workbook-exhibits";
import { requireAsStudied, studiesIn, studyInputs, studyOn } from "./experience-study";
import { sourceRows } from "./priced-sources";
import { fundingOf, type Stage } from "./proposals-in-plan";
import { type CensusSource, readCensus } from "./read-census";
import { tablesRead, totalsOf } from "./stale-sources";
import { liabilitiesIn, liabilityInputs, lifeSheetsIn } from "./valuation-basis";

export interface PricingRequest {
  /** Without it, the census is on the sheet that the liabilities name. */
  readonly source?: CensusSource;
  /** Over those of the last pricing. */
  readonly settings: Entries;
  /** The first sheets of the studies to price, in order. Absent, every study that is still proposed. */
  readonly studies?: readonly string[];
}

export interface Pricing extends Built {
  /** The main results, each as a line. */
  readonly summary: string[];
  /** What the page lacks or warns of. */
  readonly notes: string[];
}

type Step = BasisChange & { readonly label: string };

const ECONOMIC = [
  ["wageInflation", "wageInflation", "Wage inflation"],
  ["cola", "cola", "COLA"],
  ["assumed", "rate", "Investment return"],
] as const;

function economicSteps(settings: CostSettings, { basis }: CensusRequest): Step[] {
  return ECONOMIC.flatMap(([setting, key, name]): Step | [] => {
    const rate = settings[setting];
    if (rate === undefined || rate === basis[key]) return [];
    const label = `${name}, ${display(basis[key], "percent")} to ${display(rate, "percent")}`;
    return { label, revise: (before) => ({ ...before, [key]: rate }) };
  });
}

function labelOf({ decrement, group, tier, sex }: StudyInputs): string {
  const who = [group, tier, sex].filter(Boolean).join(", ");
  const name =
    decrement === "merit" ? "merit increases" : decrement.replace(/^(\w+) death$/, "mortality of $1 members");
  return `${capitalized(name.replace("beneficiary members", "beneficiaries"))}${who && ` (${who})`}`;
}

function studySteps(studies: readonly Instance[], { members, basis }: CensusRequest): Step[] {
  const scopes = studies.map(studyInputs);
  return studies.map((study, index) => {
    const inputs = scopes[index]!;
    const earlier = studies.find((_, place) => place < index && overlap(scopes[place]!, inputs, members));
    if (earlier)
      throw new WorkbookError(
        `“${earlier.sheet}” and “${study.sheet}” both propose ${inputs.decrement} rates for some members. Price only one of them, or narrow their tier, rate group or sex.`,
      );
    requireAsStudied(study, basis);
    const revision = revisionOf(inputs, proposalOf(inputs));
    if (!revision)
      throw new WorkbookError(
        `“${study.sheet}” cannot be priced: its rows are by ${inputs.by}, and the table's are not. Have it scale the table, or leave it out.`,
      );
    const change = proposedChange(inputs, revision);
    if (!members.some(change.touches!))
      throw new WorkbookError(
        `The census has no one in the tier, rate group and sex of “${study.sheet}”. Correct them, or leave it out.`,
      );
    return { ...change, label: labelOf(inputs) };
  });
}

function settingsOf(entries: Entries): CostSettings {
  const { inputs, faults } = readEntries(COST_SETTINGS, entries, "form");
  if (isBlank(cellOf(entries, "memberRates")))
    throw new WorkbookError("Say how member rates respond: fixed, by entry age, or half of normal cost.");
  refuseLocated(faults, costOfProposals);
  return inputs;
}

/** The exhibit's headlines come in pairs, of a current figure and a proposed one. */
function summaryOf({ exhibit: { headlines } }: Built): string[] {
  return headlines.flatMap(({ label, value, unit }, index) =>
    index % 2
      ? []
      : `${label.replace(/, current$/, "")}: ${display(value, unit)} current, ${display(headlines[index + 1]!.value, unit)} proposed`,
  );
}

/** Prices the studies' proposals and new economic assumptions together. A workbook has one such page, which each run replaces. */
export async function priceProposals(session: Session, request: PricingRequest, value: Valuer): Promise<Pricing> {
  const record = session.records.find(({ kind }) => kind === COST_KIND);
  const settings = settingsOf({ ...(record && instanceOf(session, record).inputs.entries()), ...request.settings });
  const studies =
    request.studies?.map((sheet) => studyOn(session, sheet)) ??
    studiesIn(session).filter((each) => isStillProposed(each.inputs.entries()));
  const liabilities = liabilitiesIn(session);
  const inputs = liabilityInputs(liabilities);
  const source = request.source ?? (inputs.censusSheet === undefined ? undefined : { sheet: inputs.censusSheet });
  if (!source)
    throw new WorkbookError("The liabilities name no census sheet. Name one there, or choose a census file.");
  const lifeSheets = await lifeSheetsIn(session, liabilities);
  const basis = basisOf(inputs, lifeSheets);
  const census = { basis, members: await readCensus(session.workbook, source, basis) };
  const print = recordsPrint(census.members);
  if (inputs.recordsPrint !== undefined && inputs.recordsPrint !== print)
    throw new WorkbookError("The liabilities were valued on another census. Choose that one, or value this one first.");

  const steps = [...studySteps(studies, census), ...economicSteps(settings, census)];
  if (!steps.length)
    throw new WorkbookError("There is nothing to price. Run a study, or propose a new return, wage inflation or COLA.");
  const entered = Object.fromEntries(Object.entries(settings).map(([name, setting]) => [name, setting ?? null]));
  const sources = await sourceRows(session, { settings: entered, studies, recordsPrint: print });
  const sheetsRead = [
    ...("sheet" in source ? [(await totalsOf(session, source.sheet))!.entry(source.sheet, "The census")] : []),
    ...(await tablesRead(session, lifeSheets)),
  ];

  const valued = await valueInSteps(census, steps, value);
  const labels = ["Current", ...steps.map(({ label }) => label)];
  const { memberRates } = settings;
  const tierRates = memberRates === "fixed" ? [] : memberRatesAfter(valued[0]!, valued.at(-1)!, memberRates);
  if (tierRates.length) {
    valued.push(await afterChange(valued.at(-1)!, newMemberRates(tierRates), value));
    labels.push(`Member rates, ${memberRates}`);
  }
  const stages = valued.map((parts, index): Stage => ({
    label: labels[index]!,
    basis: parts[0]!.basis,
    rows: liabilitiesOf(parts),
  }));
  const { priced, lacking, remarks } = fundingOf(session, {
    inputs,
    censusPrint: censusPrint(census.members, basis.date),
    stages,
    settings,
  });
  const entries: Entries = {
    ...(!record && { title: "Cost of the proposed assumptions" }),
    ...entered,
    pricedDate: basis.date,
    lacking: lacking ?? null,
    planName: inputs.planName,
    outcome: null,
    changed: null,
    steps: priced.slice(1).map(({ label }, index) => ({ step: index + 1, label })),
    tierRates: tierRates.map((each) => ({ ...each })),
    figures: priced.flatMap(({ groups }, step) => groups.map((figures) => ({ step, ...figures }))),
    remarks: remarks.map((words) => ({ words })),
    sources,
    sheetsRead,
  };
  // The user may have typed while it ran. If so, the sources mark these figures as out of date.
  const built = await buildIn(await openSession(session.workbook), {
    definition: costOfProposals,
    id: record?.id,
    entries,
    replaces: true,
    name: "Pricing of the proposals",
  });
  return { ...built, summary: summaryOf(built), notes: [...(lacking ? [lacking] : []), ...remarks] };
}
