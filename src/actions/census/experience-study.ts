import { addMonths, type SerialDate } from "../../core/calendar";
import type { StudiedCensus } from "../../core/experience/status-changes";
import { expectedUnder } from "../../core/experience/expected";
import { exposuresOf, type Scope, STUDIED } from "../../core/experience/exposures";
import { assumptionStudied, priceRevision } from "../../core/experience/pricing";
import type { Valuer } from "../../core/experience/steps";
import { Described, InputError } from "../../core/input-error";
import type { ValuationBasis } from "../../core/liabilities/basis";
import { round } from "../../core/money";
import { experienceStudy, USUAL_STUDY } from "../../exhibits/experience/study";
import { lastAgeNote } from "../../exhibits/experience/study-notes";
import { type Entries, type EntryRow, type Inputs, readEntries } from "../../inputs/values/entries";
import {
  checkExperience,
  checkFigure,
  EXPERIENCE,
  PROPOSAL_FIELDS,
  proposalOf,
  revisionOf,
  SCOPE_FIELDS,
  STUDY_FIELDS,
  STUDY_SETTINGS,
  type StudyInputs,
} from "../../inputs/experience/fields";
import { isAdopted } from "../../inputs/experience/outcome";
import { printOf } from "../../inputs/experience/print";
import type { Fields } from "../../inputs/values/fields";
import { sameName } from "../../core/collections";
import { WorkbookError } from "../../workbook/port";
import type { Session } from "../../workbook/writer/session";
import { buildIn, type Built } from "../workbook/build";
import { type CensusSource, readWithExits } from "./read-census";
import { pricingPrint } from "./study-sources";
import { basisIn, liabilitiesIn, liabilityInputs } from "./valuation-basis";
import { type Instance, instancesIn, refuseLocated } from "../workbook/workbook-exhibits";

export interface StudyRequest {
  /** A year apart, oldest first. One alone prices the exposures that `sheet` already holds. */
  readonly sources: readonly CensusSource[];
  /** Over those of `sheet`, or else the usual ones. */
  readonly settings: Entries;
  /** The first sheet of the study to update. Without it a new one is made. */
  readonly sheet?: string;
  /** The first sheet of an earlier study, whose rates are to stand beside this one's. */
  readonly prior?: string;
}

export const studiesIn = (session: Session): Instance[] =>
  instancesIn(session).filter(({ definition }) => definition === experienceStudy);

function refuse(faults: readonly InputError[], study?: Instance): void {
  refuseLocated(faults, experienceStudy, study?.inputs);
}

function checked<F extends Fields>(fields: F, entries: Entries, study?: Instance): Inputs<F> {
  const { inputs, faults } = readEntries(fields, entries, "form");
  refuse(faults, study);
  return inputs;
}

export function studyOn(session: Session, sheet: string): Instance {
  const study = studiesIn(session).find((each) => sameName(each.sheet, sheet));
  if (study) return study;
  throw new WorkbookError(`No experience study starts on a sheet "${sheet}".`);
}

/** A study's inputs as its cells hold them now. */
export function studyInputs(study: Instance): StudyInputs {
  const inputs = checked(STUDY_FIELDS, study.inputs.entries(), study);
  refuse([...checkExperience(inputs)], study);
  return inputs;
}

/** A proposal moves from the rates that were studied. On any others, as once it is adopted, it would be counted twice. */
export function requireAsStudied(study: Instance, basis: ValuationBasis): void {
  const inputs = studyInputs(study);
  if (isAdopted(inputs.outcome))
    throw new WorkbookError(
      `The proposal of “${study.sheet}” has been adopted, and would be counted twice. Leave it out, or run a new study.`,
    );
  if (inputs.studiedPrint !== undefined && inputs.studiedPrint !== printOf(assumptionStudied(basis, inputs)))
    throw new WorkbookError(
      `The ${inputs.decrement} rates under Liabilities have changed since “${study.sheet}” was run. Run it again, with every census.`,
    );
}

function priorRates(prior: Instance, scope: Scope): EntryRow[] {
  const inputs = studyInputs(prior);
  for (const key of ["decrement", "by", "band"] as const)
    if (inputs[key] !== scope[key])
      refuse([new InputError(key, inputs[key], `This study has ${scope[key]}: choose a prior study like it.`)], prior);
  return proposalOf(inputs).rows.map(({ at, actualRate, currentRate }) => ({
    at,
    actual: actualRate,
    assumed: currentRate,
  }));
}

function tabulated(censuses: readonly StudiedCensus[], to: SerialDate, scope: Scope, basis: ValuationBasis): Entries {
  const wageInflation = scope.decrement === "merit" ? (scope.wageInflation ?? basis.wageInflation) : undefined;
  const expectation = expectedUnder(basis, scope.decrement);
  const { rows, ...leftOut } = exposuresOf(censuses, to, { ...scope, wageInflation }, expectation);
  const byAmount = scope.weight === "amount";
  const shown = (total: number): number => round(total, byAmount ? 2 : 8);
  return {
    from: addMonths(to, -12 * (censuses.length - 1)),
    to,
    wageInflation: wageInflation ?? null,
    ...leftOut,
    studiedPrint: printOf(assumptionStudied(basis, scope)),
    experience: rows.map(({ exposure, size, deviation = null, ...row }) => ({
      ...row,
      actual: shown(row.actual),
      expected: shown(row.expected),
      amount: byAmount ? shown(exposure) : null,
      size: byAmount ? size : null,
      deviation,
    })),
  };
}

/** Writes a study's totals into its exhibit, with the cost of its proposal. No member's record is written. */
export async function runStudy(
  session: Session,
  { sources, settings, sheet, prior }: StudyRequest,
  value: Valuer,
): Promise<Built & { notes: string[] }> {
  const study = sheet === undefined ? undefined : studyOn(session, sheet);
  if (sources.length < (study ? 1 : 2))
    throw new InputError(
      "The number of censuses",
      sources.length,
      "Give two or more, or one to price an existing study.",
    );
  const present: Entries = study?.inputs.entries() ?? USUAL_STUDY;
  const read = checked(STUDY_SETTINGS, { ...present, ...settings });
  const usualAxis = STUDIED[read.decrement].by;
  const scope = { ...read, by: read.by ?? usualAxis };
  const given = Object.keys({ ...SCOPE_FIELDS, ...PROPOSAL_FIELDS }) as (keyof typeof scope)[];
  if (sources.length === 1) {
    const before = checked(SCOPE_FIELDS, present, study);
    for (const key of Object.keys(SCOPE_FIELDS) as (keyof typeof before)[])
      if (before[key] !== scope[key])
        refuse([new InputError(key, new Described("not that of the study's exposures"), "Give every census again.")]);
  }

  const priorRows = prior === undefined ? undefined : priorRates(studyOn(session, prior), scope);

  const basis = await basisIn(session);
  if (sources.length === 1) requireAsStudied(study!, basis);
  const valued = liabilityInputs(liabilitiesIn(session));
  const pricedPrint = await pricingPrint(session, valued);
  const to = read.to ?? basis.date;
  const censuses: Awaited<ReturnType<typeof readWithExits>>[] = [];
  for (const [index, source] of sources.entries()) {
    const date = addMonths(to, 12 * (index + 1 - sources.length));
    censuses.push(await readWithExits(session.workbook, source, { date, tiers: basis.tiers }));
  }
  const tabled = censuses.length > 1 ? tabulated(censuses, to, scope, basis) : {};
  const terms = { ...scope, ...checked({ experience: EXPERIENCE }, { ...present, ...tabled }, study) };
  refuse([...checkExperience(terms)], study);
  const proposal = proposalOf(terms);

  const revision = revisionOf(scope, proposal);
  const latest = { members: censuses.at(-1)!.members, basis: { ...basis, date: to } };
  const prices = revision ? await priceRevision(latest, scope, revision, value) : [];
  const name = `${scope.decrement[0]!.toUpperCase()}${scope.decrement.slice(1)}`;
  const isRetitled = !study || present.decrement !== scope.decrement;
  const entries: Entries = {
    ...(isRetitled && { title: `${name} experience` }),
    ...Object.fromEntries(given.map((key) => [key, scope[key] ?? null])),
    ...tabled,
    ...(priorRows && { prior: priorRows }),
    prices: prices.map((price) => ({ ...price })),
    priced: revision ? checkFigure(proposal) : null,
    pricedPrint: revision ? pricedPrint : null,
    studiedFor: basis.date,
    planName: valued.planName,
    outcome: null,
    changed: null,
  };
  const request = { definition: experienceStudy, id: study?.record.id, sheetName: `${name} study`, entries };
  const presumed = STUDIED[scope.decrement].status === "active" ? "terminated" : "died";
  const notes = [
    ...censuses.flatMap(({ cautions }) => cautions),
    tabled.unexplained && `Missing with no reason, and taken to have ${presumed}: ${tabled.unexplained}.`,
    tabled.ineligible && `Decrements outside the rules of eligibility, and left out: ${tabled.ineligible}.`,
    lastAgeNote({ ...tabled, decrement: scope.decrement }),
    !revision &&
      `The proposal is not priced, because the table runs by ${usualAxis}. Study by that, or scale the table.`,
  ].filter((note) => typeof note === "string");
  return { ...(await buildIn(session, request)), notes };
}
