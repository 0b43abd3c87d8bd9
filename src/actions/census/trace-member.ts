import { Described, InputError } from "../../core/input-error";
import { allDecrements } from "../../core/liabilities/decrements";
import type { ValuationBasis } from "../../core/liabilities/basis";
import { valueCensus } from "../../core/liabilities/census-valuation";
import { testLifeOf, testPensionOf } from "../../core/liabilities/look-up";
import { idKey, type Member } from "../../core/liabilities/member";
import type { Definition } from "../../layout/definition";
import { testLife } from "../../exhibits/liabilities/test-life/active";
import { testPension } from "../../exhibits/liabilities/test-life/pension";
import { basisOf } from "../../inputs/liabilities/basis";
import type { LiabilityInputs } from "../../inputs/liabilities/fields";
import { basisPrint, censusPrint, recordsPrint } from "../../inputs/liabilities/fingerprint";
import { censusValued, isUncorrected, valuationPrint } from "../../inputs/liabilities/results";
import { tidy } from "../../inputs/values/cells";
import type { Entries } from "../../inputs/values/entries";
import { WorkbookError } from "../../workbook/port";
import type { Session } from "../../workbook/writer/session";
import { buildAll, type BuildRequest, type Built } from "../workbook/build";
import { type CensusSource, readCensus } from "./read-census";
import { tablesRead } from "./stale-sources";
import { livesIn, type TracedLife } from "./traced-lives";
import { liabilitiesIn, liabilityInputs, lifeSheetsIn } from "./valuation-basis";
import { currentResults } from "./value-census";

/** The exhibit for one member of a record, with the census valuation's figures to tie to. */
export function testLifeFor(member: Member, basis: ValuationBasis): { definition: Definition; entries: Entries } {
  const valued = valueCensus({ members: [{ ...member, count: undefined }], basis }).rows[0]!;
  const isActive = member.status === "active";
  const definition: Definition = isActive ? testLife : testPension;
  const all: Record<string, unknown> = {
    ...(isActive ? testLifeOf(member, basis) : testPensionOf(member, basis)),
    member: member.id || `Row ${member.row}`,
    description: `${member.status}, ${member.sex}, ${member.tier}`,
    count: member.count === 1 ? undefined : member.count,
    date: basis.date,
    valuedBenefits: allDecrements(valued.benefits),
    valuedAal: allDecrements(valued.aal),
    valuedNormalCost: allDecrements(valued.normalCost),
  };
  return {
    definition,
    entries: Object.fromEntries(Object.keys(definition.fields).map((key) => [key, all[key] ?? null])) as Entries,
  };
}

export interface Traced extends Built {
  /** A sentence for each of the member's records, which names its sheet. */
  readonly notes: readonly string[];
}

/** The census that was valued or, before any was, the sheet that the inputs name. */
function censusToTrace(inputs: LiabilityInputs): CensusSource {
  const valued = censusValued(inputs);
  if (valued && valued.cells === undefined)
    throw new WorkbookError(
      `The census that was valued is the file “${valued.sheet}”. Choose that file, or give it with --census.`,
    );
  const sheet = valued?.sheet ?? inputs.censusSheet;
  if (sheet) return { sheet };
  throw new WorkbookError("The liabilities name no census sheet. Name one there, or choose a census file.");
}

function requireValued(inputs: LiabilityInputs, source: CensusSource, members: readonly Member[]): void {
  const isSame = isUncorrected(inputs)
    ? censusPrint(members, inputs.valuationDate) === inputs.censusPrint
    : recordsPrint(members) === inputs.recordsPrint;
  if (isSame) return;
  throw new WorkbookError(
    `The members in “${"sheet" in source ? source.sheet : source.name}” are not those that were valued, from “${censusValued(inputs)?.sheet}”, so a test life would not tie to the results. Choose the census as it was valued, or value this one first.`,
  );
}

/**
 * Builds a test life for each of the member's records, or brings it up to date. Once there are results, they must be
 * current, and the census must be theirs.
 */
export async function traceMember(session: Session, id: string, census?: CensusSource): Promise<Traced> {
  const instance = liabilitiesIn(session);
  const inputs = liabilityInputs(instance);
  const hasResults = inputs.results.length > 0;
  if (hasResults) await currentResults(session);
  const sheets = await lifeSheetsIn(session, instance);
  const basis = basisOf(inputs, sheets);
  const source = census ?? censusToTrace(inputs);
  const members = await readCensus(session.workbook, source, basis);
  if (hasResults) requireValued(inputs, source, members);
  const wanted = idKey(tidy(id));
  const records = members.filter((each) => idKey(each.id) === wanted);
  if (!records.length)
    throw new InputError("The member's ID", new Described("not in the census"), "Enter it as the census has it.");

  const tracedFrom = valuationPrint(basisPrint(inputs), recordsPrint(members), await tablesRead(session, sheets));
  const earlier = livesIn(session).filter(({ entries }) => idKey(tidy(entries.member as string)) === wanted);
  const statusOf = ({ entries }: TracedLife): string => String(entries.description).split(",")[0]!;
  const requests = records.map((member): BuildRequest => {
    const { definition, entries } = testLifeFor(member, basis);
    const alike = earlier.filter(({ record }) => record.kind === definition.kind);
    const own =
      alike.find((life) => statusOf(life) === member.status) ??
      alike.find((life) => !records.some(({ status }) => status === statusOf(life)));
    if (own) earlier.splice(earlier.indexOf(own), 1);
    return { definition, entries: { ...entries, tracedFrom }, id: own?.record.id, replaces: true };
  });
  const built = await buildAll(session, requests);
  const notes = records.map(({ status, count = 1 }, index) =>
    [
      `The test life ${records.length > 1 ? `of the ${status} record ` : ""}is on the sheet "${built[index]!.sheet}".`,
      ...(count === 1
        ? []
        : [
            `Its figures are for one member. The valuation multiplies them by the record's count, ${count.toLocaleString("en-US", { maximumFractionDigits: 6 })}.`,
          ]),
    ].join(" "),
  );
  return { ...built[0]!, notes };
}
