import { sameName } from "../../core/collections";
import { type ByDecrement, DECREMENTS } from "../../core/liabilities/decrements";
import type { ValuationBasis } from "../../core/liabilities/basis";
import type { CensusValuation } from "../../core/liabilities/census-valuation";
import { entryAgeRates } from "../../core/liabilities/entry-age-rates";
import type { Member } from "../../core/liabilities/member";
import { totalOver } from "../../core/money";
import type { Entries, EntryRow } from "../values/entries";
import { type Fields, isListField } from "../values/fields";
import type { LiabilityInputs } from "./fields";
import { basisPrint, censusPrint, fingerprint, recordsPrint } from "./fingerprint";
import { BASE_FIELDS, RESULT_FIELDS } from "./result-fields";
import { isCensusWords } from "./sheet-totals";

/** Yearly amounts are as at the start of the coming year. */
export interface GroupCost {
  readonly group: string;
  readonly aal: number;
  readonly normalCost: number;
  readonly members: number;
  readonly payroll: number;
}

export type ResultRow = LiabilityInputs["results"][number];
export type CostRow = LiabilityInputs["costs"][number];

const blank = (fields: Fields): Entries =>
  Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, isListField(field) ? [] : null]));
export const NO_RESULTS = blank(RESULT_FIELDS);
export const NO_BASE: Entries = { ...blank(BASE_FIELDS), changeLabel: null, changeSource: null };

export const benefitsOf = (row: ResultRow): number => totalOver(DECREMENTS, (each) => row[`${each}Benefits`]);
export const aalOf = (row: ResultRow): number => totalOver(DECREMENTS, (each) => row[`${each}Aal`]);
export const normalCostOf = (row: CostRow): number => totalOver(DECREMENTS, (each) => row[`${each}Cost`]);

/** Undefined if no active member has any. */
function averagePay(rows: CensusValuation["rows"]): number | undefined {
  const actives = rows.filter(({ status }) => status === "active");
  return totalOver(actives, (row) => row.payroll) / totalOver(actives, (row) => row.count) || undefined;
}

/** A valuation as the entries of the results sheet. */
export function resultEntries(
  inputs: LiabilityInputs,
  basis: ValuationBasis,
  members: readonly Member[],
  { rows, payments, duration, normalCostDuration }: CensusValuation,
): Entries {
  const spread = (amounts: ByDecrement, part: string): EntryRow =>
    Object.fromEntries(DECREMENTS.map((each) => [each + part, amounts[each]]));
  const { firstEntryAge, lastEntryAge, entryAgeStep } = inputs;
  const length = Math.floor((lastEntryAge - firstEntryAge) / entryAgeStep) + 1;
  const ages = Array.from({ length }, (_, index) => firstEntryAge + index * entryAgeStep);
  return {
    duration,
    normalCostDuration,
    valuedDate: basis.date,
    valuedRate: basis.rate,
    valuedLowRisk: basis.lowRiskRate ?? null,
    censusPrint: censusPrint(members, basis.date),
    recordsPrint: recordsPrint(members),
    basisPrint: basisPrint(inputs),
    results: rows.map(({ group, tier, status, count, benefits, aal, unitAal, lowRisk }) => ({
      group,
      tier,
      status,
      count,
      unitAal,
      lowRisk,
      ...spread(benefits, "Benefits"),
      ...spread(aal, "Aal"),
    })),
    costs: rows
      .filter(({ status }) => status === "active")
      .map(({ group, tier, payroll, futurePay, normalCost, members, unitCost }) => ({
        group,
        tier,
        payroll,
        futurePay,
        members,
        unitCost,
        ...spread(normalCost, "Cost"),
      })),
    payments: payments.map(({ benefits, late }) => ({ benefits, late })),
    entryRates: entryAgeRates(basis, ages, averagePay(rows)).map(({ entryAge, ...rates }) => ({
      ...rates,
      age: entryAge,
    })),
  };
}

export interface GroupResults extends GroupCost {
  readonly rows: readonly ResultRow[];
  readonly costs: readonly CostRow[];
}

export function groupsOf({ results, costs }: LiabilityInputs): GroupResults[] {
  const firsts = results.filter((row) => row === results.find(({ group }) => sameName(group, row.group)));
  return firsts.map(({ group }) => {
    const rows = results.filter((row) => sameName(row.group, group));
    const own = costs.filter((row) => sameName(row.group, group));
    return {
      group,
      rows,
      costs: own,
      aal: totalOver(rows, aalOf),
      normalCost: totalOver(own, normalCostOf),
      members: totalOver(own, (row) => row.members),
      payroll: totalOver(own, (row) => row.payroll),
    };
  });
}

export const isStale = (inputs: LiabilityInputs): boolean => inputs.basisPrint !== basisPrint(inputs);

/** Format 1 kept no fingerprint of the records, and its figures have errors that were corrected since. */
export const isUncorrected = ({ results, recordsPrint }: LiabilityInputs): boolean =>
  results.length > 0 && recordsPrint === undefined;

/** The census that the results are of. Only a sheet has `cells`. */
export const censusValued = ({
  sheetsRead,
}: Pick<LiabilityInputs, "sheetsRead">): LiabilityInputs["sheetsRead"][number] | undefined =>
  sheetsRead.find(({ holds }) => isCensusWords(holds ?? ""));

/** The name of that census, if it is a file. */
export function fileValued(inputs: Pick<LiabilityInputs, "sheetsRead">): string | undefined {
  const census = censusValued(inputs);
  return census?.cells === undefined ? census?.sheet : undefined;
}

/** Names a valuation: by its basis and then, once there are results, by the members and tables that it read. */
export function valuationPrint(basis: string, records: string | undefined, sheetsRead: readonly EntryRow[]): string {
  if (records === undefined) return basis;
  const tables = sheetsRead.filter(({ holds }) => !isCensusWords(String(holds))).map(({ print }) => print);
  return `${basis} ${fingerprint([records, ...tables], (print) => [print])}`;
}

export const withoutKeys = (rows: readonly EntryRow[]): EntryRow[] => rows.map((row) => ({ ...row, key: undefined }));

/** The results as the entries of a base. */
export function baseEntries(inputs: LiabilityInputs): Entries {
  return {
    ...NO_BASE,
    base: groupsOf(inputs).map(({ group, aal, normalCost, members }) => ({ group, aal, normalCost, members })),
    baseRate: inputs.valuedRate,
    baseCensus: inputs.censusPrint,
    ...(!isUncorrected(inputs) && {
      baseBasis: inputs.basisPrint,
      baseLowRisk: inputs.valuedLowRisk,
      baseDuration: inputs.duration,
      baseCostDuration: inputs.normalCostDuration,
      baseResults: withoutKeys(inputs.results),
      baseCosts: withoutKeys(inputs.costs),
      basePayments: withoutKeys(inputs.payments),
    }),
  };
}

/** The base in the place of the results. Undefined if it was not kept whole, or is of another census. */
export function baseAsResults(inputs: LiabilityInputs): LiabilityInputs | undefined {
  if (!inputs.baseResults.length || !againstBase(inputs)) return undefined;
  return {
    ...inputs,
    basisPrint: inputs.baseBasis,
    valuedRate: inputs.baseRate,
    valuedLowRisk: inputs.baseLowRisk,
    duration: inputs.baseDuration,
    normalCostDuration: inputs.baseCostDuration,
    results: inputs.baseResults,
    costs: inputs.baseCosts,
    payments: inputs.basePayments,
  };
}

/** Each group beside its base. Undefined if the base is of another census or date, when a difference is not a price. */
export function againstBase(
  inputs: LiabilityInputs,
): (GroupResults & { base: LiabilityInputs["base"][number] })[] | undefined {
  const groups = groupsOf(inputs).map((each) => ({
    ...each,
    base: inputs.base.find(({ group }) => sameName(group, each.group))!,
  }));
  const isAlike = inputs.baseCensus === inputs.censusPrint && inputs.baseRate !== undefined;
  return isAlike && groups.every(({ base }) => base) ? groups : undefined;
}
