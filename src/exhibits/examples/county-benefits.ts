import { serialDate } from "../../core/calendar";
import { valueCensus } from "../../core/liabilities/census-valuation";
import { type Member, SEXES } from "../../core/liabilities/member";
import type { Grid } from "../../inputs/values/cells";
import { type Entries, type EntryRow, readEntries } from "../../inputs/values/entries";
import { basisOf } from "../../inputs/liabilities/basis";
import { CENSUS_VALUATION_FIELDS, type LiabilityInputs } from "../../inputs/liabilities/fields";
import { resultEntries } from "../../inputs/liabilities/results";
import { censusWords, SheetTotals } from "../../inputs/liabilities/sheet-totals";
import type { ValuationBasis } from "../../core/liabilities/basis";
import type { Example } from "../../layout/definition";
import { censusGrid, countyRecords } from "./county-census";
import { MAKEHAM_SHEETS, makehamTable } from "./makeham";

export const CENSUS_SHEET = "Made-up census";
const DATE = serialDate(2025, 12, 31);
const SETS = ["General", "Safety"];

type Pairs = readonly (readonly [number, number])[];
const rates = (owner: EntryRow, by: string, pairs: Pairs): EntryRow[] =>
  pairs.map(([from, rate]) => ({ ...owner, [by]: from, rate }));
const bySet = (by: string, general: Pairs, safety: Pairs): EntryRow[] => [
  ...rates({ set: "General" }, by, general),
  ...rates({ set: "Safety" }, by, safety),
];

const ELIGIBILITY = { retireService: 5, vesting: 5, finalYears: 3 };
const PROVISIONS = { colaCap: 0.02, sickLeave: 0.005, continuance: 0.6, disabilityBenefit: 0.4, deathBenefit: 0.6 };
const EARLIER = { ...PROVISIONS, benefitCap: 1, cashOut: 0.03 };
const LIMITED = { ...PROVISIONS, payLimit: 160_000, payLimitGrowth: 0.025, cashOut: 0 };

/** Made-up tiers and assumptions. */
export const COUNTY_BENEFITS: Entries = {
  planName: "Sample County (made up)",
  censusSheet: CENSUS_SHEET,
  source: "The members, benefits, assumptions and mortality tables are all made up.",
  firstEntryAge: 25,
  lastEntryAge: 45,
  entryAgeStep: 10,
  valuationDate: DATE,
  assumed: 0.0675,
  lowRiskRate: 0.045,
  cola: 0.025,
  wageInflation: 0.03,
  reciprocalShare: 0.25,
  reciprocalGrowth: 0.035,
  marriedMen: 0.7,
  marriedWomen: 0.5,
  wifeOlder: -3,
  husbandOlder: 2,
  decrementTiming: "middle",
  entryAge: "nearest birthday",
  tiers: [
    {
      ...ELIGIBILITY,
      tier: "General 2",
      set: "General",
      retireAge: 50,
      anyAgeService: 30,
      lastAge: 70,
      deferredAge: 60,
    },
    { ...ELIGIBILITY, tier: "General 4", set: "General", retireAge: 52, lastAge: 70, deferredAge: 62 },
    { ...ELIGIBILITY, tier: "Safety 2", set: "Safety", retireAge: 50, anyAgeService: 20, lastAge: 65, deferredAge: 55 },
    { ...ELIGIBILITY, tier: "Safety 4", set: "Safety", retireAge: 50, lastAge: 65, deferredAge: 57 },
  ],
  provisions: SETS.flatMap((set) => [
    { ...EARLIER, tier: `${set} 2` },
    { ...LIMITED, tier: `${set} 4` },
  ]),
  contributions: [
    { tier: "General 2", memberRate: 0.07, annuityFactor: 0.008, annuityAge: 60 },
    { tier: "General 4", memberRate: 0.08 },
    { tier: "Safety 2", memberRate: 0.12, annuityFactor: 0.01, annuityAge: 50 },
    { tier: "Safety 4", memberRate: 0.13 },
  ].map((row) => ({ ...row, refundInterest: 0.04 })),
  // prettier-ignore
  factors: [
    ...rates({ tier: "General 2" }, "age", [[50, 0.012], [65, 0.024]]),
    ...rates({ tier: "General 4" }, "age", [[52, 0.01], [67, 0.025]]),
    ...rates({ tier: "Safety 2" }, "age", [[50, 0.03]]),
    ...rates({ tier: "Safety 4" }, "age", [[50, 0.02], [57, 0.027]]),
  ],
  mortality: SETS.flatMap((set) =>
    SEXES.map((sex) => ({ set, status: "all", sex, table: `Makeham ${sex}`, multiplier: 1, setBack: 0 })),
  ),
  // prettier-ignore
  merit: bySet("service", [[0, 0.04], [5, 0.015], [15, 0.005]], [[0, 0.06], [5, 0.01]]),
  // prettier-ignore
  retirement: bySet("age", [[50, 0.03], [60, 0.12], [65, 0.3]], [[50, 0.15], [57, 0.3]]).map((row) => ({ ...row, service: 0 })),
  // prettier-ignore
  termination: bySet("service", [[0, 0.1], [5, 0.04], [15, 0.02]], [[0, 0.04], [5, 0.01]]),
  refundElection: bySet("service", [[0, 0.25]], [[0, 0.25]]),
  disability: bySet("age", [[40, 0.002]], [[30, 0.008]]),
};

const countyInputs = (): LiabilityInputs => readEntries(CENSUS_VALUATION_FIELDS, COUNTY_BENEFITS, "sheet").inputs;
export const countyMembers = (): Member[] => countyRecords(DATE);

export function countyBasis(): ValuationBasis {
  const tables = new Map(SEXES.map(makehamTable).map((table) => [table.name, table]));
  return basisOf(countyInputs(), { tables, scales: new Map() });
}

/** The plain sheets that the example names. */
export const countySheets = (): Record<string, Grid> => ({
  [CENSUS_SHEET]: censusGrid(countyMembers()),
  ...MAKEHAM_SHEETS,
});

let valued: Entries | undefined;

export const COUNTY_LIABILITIES: Example = {
  sheetName: "Liabilities",
  /** The census is valued when the example is first asked for. */
  get entries() {
    if (valued) return valued;
    const members = countyMembers();
    const basis = countyBasis();
    const sheetsRead = Object.entries(countySheets()).map(([sheet, grid]) =>
      new SheetTotals().add(grid).entry(sheet, sheet === CENSUS_SHEET ? censusWords(members) : undefined),
    );
    return (valued = {
      ...COUNTY_BENEFITS,
      ...resultEntries(countyInputs(), basis, members, valueCensus({ members, basis })),
      sheetsRead,
    });
  },
};
