import { DAYS_A_YEAR, type SerialDate } from "../../core/calendar";
import type { Member, Status } from "../../core/liabilities/member";
import type { Grid } from "../../inputs/values/cells";
import { CENSUS_COLUMNS, type CensusColumn } from "../../inputs/census/columns";

const YEARS_OF_TIER_4 = 11;

const idOf = (index: number): string => `M${String(index + 1).padStart(6, "0")}`;

/**
 * The sample county's members: rate group, status, records, the members that they stand for, and their average age,
 * service and yearly amount. The numbers and amounts are those of its valuation report. The ages and service are chosen
 * to give about the liabilities that its plan has.
 */
const COUNTY: readonly (readonly [string, Status, number, number, number, number, number])[] = [
  ["General", "active", 16, 10_110, 47.2, 11.1, 109_800],
  ["General", "deferred", 5, 3_230, 47, 7, 80_000],
  ["General", "retired", 10, 7_480, 71.4, 0, 56_100],
  ["General", "beneficiary", 3, 1_530, 77, 0, 27_400],
  ["Safety", "active", 8, 1_420, 42, 12.6, 160_600],
  ["Safety", "deferred", 2, 310, 44, 7, 110_000],
  ["Safety", "retired", 5, 1_600, 66, 0, 87_900],
  ["Safety", "disabled", 2, 180, 63, 0, 87_900],
  ["Safety", "beneficiary", 2, 370, 72, 0, 42_500],
  ["Districts", "active", 4, 80, 49.5, 12, 113_800],
  ["Districts", "deferred", 1, 25, 49, 7, 80_000],
  ["Districts", "retired", 2, 95, 65.4, 0, 52_400],
];

/** Sixty records that stand for the sample county's members, spread evenly about each average. */
export function countyRecords(date: SerialDate): Member[] {
  const yearsAgo = (years: number): SerialDate => Math.round(date - years * DAYS_A_YEAR);
  const records = COUNTY.flatMap(([group, status, length, members, age, years, amount]) =>
    Array.from({ length }, (_, index) => {
      const spread = (2 * index + 1) / length - 1;
      const service = Math.round(100 * years * (1 + (status === "active" ? 0.9 : 0.2) * spread)) / 100;
      const isWorking = status === "active" || status === "deferred";
      const dollars = Math.round(amount * (1 + (isWorking ? 0.2 : -0.2) * spread));
      const tier = status === "active" && service < YEARS_OF_TIER_4 ? 4 : 2;
      return {
        status,
        group,
        tier: `${group === "Safety" ? group : "General"} ${tier}`,
        sex: index % (group === "Safety" ? 4 : 2) === 1 ? ("female" as const) : ("male" as const),
        birth: yearsAgo(age + (status === "active" ? 16 : 10) * spread),
        count: Math.round((members * (index + 1)) / length) - Math.round((members * index) / length),
        ...(status === "active" && { hire: yearsAgo(service) }),
        ...(status === "deferred" && { reciprocal: index % 4 === 1 }),
        ...(isWorking
          ? { service, pay: dollars, balance: Math.round(0.08 * dollars * service) }
          : { benefit: dollars }),
      };
    }),
  );
  return records.map((record, index) => ({ ...record, row: index + 2, id: idOf(index) }));
}

/** These get a column only if some member has one. */
const UNUSUAL: readonly CensusColumn[] = ["count", "age", "spouseAge", "commenced", "originalBenefit", "reason"];

/** Members under our own headings, as `censusOf` reads them. */
export function censusGrid(members: readonly Member[]): Grid {
  const keys = (Object.keys(CENSUS_COLUMNS) as (CensusColumn & keyof Member)[]).filter(
    (key) => !UNUSUAL.includes(key) || members.some((member) => member[key] !== undefined),
  );
  return [
    keys.map((key) => CENSUS_COLUMNS[key].heading),
    ...members.map((member) => keys.map((key) => member[key] ?? null)),
  ];
}
