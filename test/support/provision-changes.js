// Each provision and convention, as a change that takes it out of a random case. A case that lacks it is left as it is.
import { PENSION_TIMINGS, TIMINGS } from "./random-bases";

const inMember = (change) => (each) => ({ ...each, member: change(each.member) });
const inBasis = (change) => (each) => ({ ...each, basis: change(each.basis) });
const inTier = (change) => inBasis((basis) => ({ ...basis, tiers: basis.tiers.map(change) }));
const inList = (key, change) => inTier((tier) => ({ ...tier, [key]: tier[key] && change(tier[key]) }));
const mapValues = (record, change) => Object.fromEntries(Object.entries(record).map(([key, it]) => [key, change(it)]));
const words = (text) => text.split(/\s+/);

const blanked = (within, keys, blank) => words(keys).map((key) => [key, within((it) => ({ ...it, [key]: blank }))]);
const chosen = (within, key, choices) =>
  choices.map((choice, index) => [
    `${key}: ${choice}`,
    within((it) => (it[key] === choice ? { ...it, [key]: choices.at(index - 1) } : it)),
  ]);
const rowsWith = (list, key, values = [undefined]) =>
  values.map((value) => [
    `${list}: rows with ${key} ${value ?? ""}`,
    inList(list, (rows) => rows.filter((row) => (value === undefined ? row[key] === undefined : row[key] !== value))),
  ]);
const partsOf = (list, keys) =>
  words(keys).map((key) => [
    `${list}: ${key}`,
    inList(list, (rows) => rows.map((row) => ({ ...row, [key]: undefined }))),
  ]);

export const PROVISION_CHANGES = [
  ...chosen(inBasis, "decrementTiming", TIMINGS),
  ...words("retirement termination disability death").map((decrement) => [
    `timings: ${decrement}`,
    inBasis((basis) => ({ ...basis, timings: basis.timings && { ...basis.timings, [decrement]: undefined } })),
  ]),
  ...chosen(inBasis, "ratesCombined", ["added", "multiplied"]),
  ...chosen(inBasis, "payTiming", TIMINGS),
  ...chosen(inBasis, "pensionTiming", PENSION_TIMINGS),
  ...chosen(inBasis, "payroll", ["all members", "less decrements"]),
  ...chosen(inBasis, "entryAge", ["nearest birthday", "last birthday"]),
  ...blanked(inBasis, "cola wageInflation reciprocalShare reciprocalGrowth", 0),
  ...blanked(inBasis, "married spouseOlder", { male: 0, female: 0 }),

  ...blanked(inTier, "merit retirement termination refundElection disability dutyDisability", []),
  ...words("sex fromNormal points entryAge service age").flatMap((key) => rowsWith("termination", key)),
  ...rowsWith("retirement", "fromNormal"),
  ...words("merit retirement termination factors earlyFactors").flatMap((list) => partsOf(list, "between")),
  ...rowsWith("termination", "between", ["straight line", "geometric"]),
  [
    "select mortality",
    inList("mortality", (all) => mapValues(all, (both) => mapValues(both, (life) => ({ ...life, select: undefined })))),
  ],

  ...blanked(inTier, "earlyFactors vestedShares retireAge retireService anyAgeService deferredAge benefitCap payLimit"),
  ...blanked(inTier, "colaBase colaFirst colaAge yearsCertain"),
  ...blanked(inTier, "disabilityBenefit deathBenefit dutyDisabilityShare dutyDeathShare"),
  ...blanked(inTier, "vesting payLimitGrowth cashOut sickLeave continuance memberRate refundInterest", 0),
  ...blanked(inTier, "finalYears colaCap", 1),
  ...blanked(inTier, "lastAge", 75),
  ...chosen(inTier, "terminationsEnd", ["may retire", "unreduced", "never"]),
  ...chosen(inTier, "leaversTake", ["the pension", "the greater"]),
  ...chosen(inTier, "factorSpan", ["all service", "its own years"]),
  ...chosen(inTier, "colaKind", ["compound", "simple"]),
  ...rowsWith("eligibility", "kind", ["unreduced", "reduced"]),
  ...partsOf("eligibility", "age service points"),
  ...rowsWith("pensions", "on", ["disability", "service-connected disability", "death", "service-connected death"]),
  ...rowsWith("pensions", "servicePension", ["if open", "as accrued", "only if open"]),
  ...partsOf("pensions", "service perYear projectedTo least most servicePension share"),
  ...rowsWith("lumpSums", "on", ["death", "service-connected death", "death in retirement"]),
  ...partsOf("lumpSums", "service timesBalance timesPay dollars most paid"),

  ...blanked(inMember, "balance spouseBirth originalBenefit reciprocal"),
  ["a member's continuance", inMember((member) => ({ ...member, continuance: undefined }))],
  ["commenced", inMember((member) => ({ ...member, commenced: member.commenced && member.commenced - 4000 }))],
];
