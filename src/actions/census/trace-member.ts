import { Described, InputError } from "../../core/input-error";
import { allDecrements } from "../../core/liabilities/decrements";
import type { ValuationBasis } from "../../core/liabilities/basis";
import { valueCensus } from "../../core/liabilities/census-valuation";
import { testLifeOf, testPensionOf } from "../../core/liabilities/look-up";
import type { Member } from "../../core/liabilities/member";
import type { Definition } from "../../layout/definition";
import { testLife } from "../../exhibits/liabilities/test-life/active";
import { testPension } from "../../exhibits/liabilities/test-life/pension";
import { tidy } from "../../inputs/values/cells";
import type { Entries } from "../../inputs/values/entries";
import { WorkbookError } from "../../workbook/port";
import type { Session } from "../../workbook/writer/session";
import { buildIn, type Built } from "../workbook/build";
import { type CensusSource, readCensus } from "./read-census";
import { basisIn, censusSheetIn } from "./valuation-basis";
import { instanceOf } from "../workbook/workbook-exhibits";

/** The exhibit for one member, with the census valuation's figures to tie to. */
export function testLifeFor(member: Member, basis: ValuationBasis): { definition: Definition; entries: Entries } {
  const valued = valueCensus({ members: [member], basis }).rows[0]!;
  const isActive = member.status === "active";
  const definition: Definition = isActive ? testLife : testPension;
  const all: Record<string, unknown> = {
    ...(isActive ? testLifeOf(member, basis) : testPensionOf(member, basis)),
    member: member.id || `Row ${member.row}`,
    description: `${member.status}, ${member.sex}, ${member.tier}`,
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

/** Builds the member's test life, or brings it up to date. Without `census`, it reads the sheet that the liabilities name. */
export async function traceMember(session: Session, id: string, census?: CensusSource): Promise<Built> {
  const basis = await basisIn(session);
  const sheet = censusSheetIn(session);
  const source = census ?? (sheet && { sheet });
  if (!source)
    throw new WorkbookError("The liabilities name no census sheet. Name one there, or choose a census file.");
  const [member, second] = (await readCensus(session.workbook, source, basis)).filter((each) => each.id === tidy(id));
  if (!member)
    throw new InputError("The member's ID", new Described("not in the census"), "Enter it as the census has it.");
  if (second)
    throw new InputError(
      "The member's ID",
      new Described(`in rows ${member.row} and ${second.row}`),
      "Give each record its own ID.",
    );
  const { definition, entries } = testLifeFor(member, basis);
  const earlier = session.records.find(
    (record) =>
      record.kind === definition.kind &&
      tidy(instanceOf(session, record).inputs.entries().member as string) === member.id,
  );
  return buildIn(session, { definition, entries, id: earlier?.id, replaces: true });
}
