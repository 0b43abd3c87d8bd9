// Which of the core's rules each figure is the cell form of. `node tools/write-rules.js` copies the words of those that
// are named here into quoted-rules.json.
import type quoted from "./quoted-rules.json";

/**
 * A figure is a line's key, or `table.column@row`. Where a figure's formula varies with the plan, `when` is a piece of
 * the formula that follows the rule. The first tie that fits is taken.
 */
export type Tie = readonly [figure: RegExp, rule: keyof typeof quoted.rules, when?: RegExp];

const UNCERTIFIED = /^(?!.*\[certified)/;

/** These hold only where the contribution is actuarially determined, and not under a fixed rate or a budget. */
export const DETERMINED: readonly Tie[] = [
  [/^position\.(now|before)@employerRate$/, "employerContribution"],
  [/^adc\.(employer|rate)@/, "employerContribution", UNCERTIFIED],
  [/^adc\.(normalCost|expenses|uaal)@/, "loadsOf", /\[loads\.on/],
];

/** By the kind of exhibit. */
export const TIES: Readonly<Record<string, readonly Tie[]>> = {
  valuation: [
    [/^position\.\w+@uaal$|^basis\.uaal@/, "unfundedLiability"],
    [/^loads\.(onCost|onLayers|costTiming|layerTiming)@/, "loadsOf"],
    [/^adc\.lag@/, "lagPayment"],
    [/^adc\.floor@/, "floorAdjustment"],
    [/^timings\.(start|prepaid)@/, "retimed"],
    [/^valued\.payment@/, "valueLayer", /\/\[factor\]/],
    [/^(valued|rolled)\.factor@|^basis\.lossFactor@/, "amortizationFactor"],
    [/^valued\.after\d@/, "afterLag"],
    [/^valued\.balance@/, "newLayers", /\[rolled\.kept\]/],
    [/^valued\.balance@/, "surplusAmortized", /\[threshold\]/],
    [/^unsharedInterest$/, "srbrInterest"],
    [/^rolled\.balance@/, "rollLayers", /\[priorDiscount\]/],
    [/^rolled\.scaled@|^earned\.scale@/, "scaleLayers"],
    [/^(d|(prior|cost|layer|paid)D)iscount$/, "timingFactor", /\)\^\(/],
    [/^(actuarial|recalculatedActuarial)$/, "marketValueCorridor", /\[low\]/],
    [/^(beforeCorridor|vvaTotal)$/, "smoothAssets"],
    [/^fundShare$/, "valueAssets"],
    [/^bases\.unrecognized@/, "deferredWriteUp", /\[gapShare\]/],
    [/^bases\.unrecognized@/, "deferredGraded", /\[weights\./],
    [/^bases\.unrecognized@/, "deferredStraightLine", /\/\[years\]/],
    [/^bases\.offset@/, "offsets"],
    [/^returns\.c\d@gain$/, "periodReturns"],
    [/^returns\.c\d@expected$/, "expectedReturn"],
    [/^timed\.interest@/, "timedInPeriods"],
    [/^allocation\.(earnings|vva)@/, "allocateToGroups", /^(?!.*\[certified).*\[\.?opening\]/],
    [/^averaged(Value|Mean|Earnings)$/, "averageReturn"],
    [/^crediting\.c\d@available$/, "creditReserves"],
    [/^expected\.expected@/, "onPaymentsDue", /\[expected\.scheduled@/],
    [/^expected\.expected@/, "onContributionsPaid", /\[toEnd_normalCost\]/],
    [/^experience\.(investment|other)@/, "analyzeGainLoss"],
    [/^smoothing\.recommended@/, "smoothRate"],
    [/^smoothing\.phased@/, "notYetPhasedIn"],
    [/^memberRates\.rate@/, "pepraMemberRate", /\[pepraStep\]/],
    [/^memberRates\.rate@/, "legacyMemberRate", /\[colaShare\]/],
    [/^recommendedByTier\.(rate|employer|rest)@/, "tierContributions"],
    [/^fundingPeriod$|^fundingPeriods\.period@/, "fundingPeriod"],
    [/^fundingOf\w+\.closing@/, "payDown"],
    [/^fundingOf\w+\.available@/, "fundingSchedule"],
    [/^rateMoves\.other@|^rateExperience\.(investment|contributions|experience)@/, "reconcileRate"],
    [/^employerShares\.(shared|uaal)@/, "sharesByAal"],
    [/^withdrawal\.(share|uaal)@/, "withdrawalShares"],
    [/^statutory\.(share|liability)@/, "withdrawalLiability"],
    [/^employersAdopt\.effect@|^costWork\.smoothing@/, "smoothingEffect"],
    [/^carvedAssets\.(opening|earnings|closing)@/, "carvedAssets"],
    [/^installments\.(factor|amount)@/, "solveInstallments"],
    [/^employerRates\.contribution@/, "valueEmployers"],
    [/^costWork\.(rate|pooled)@/, "poolUaalRates"],
    [/^tracked\.(closing|credit)@/, "trackAccount"],
    [/^leavers\.payment@/, "depooledPayment"],
    [/^risk[AL]vr(Exact)?$|^maturityByYear\.[al]vr@/, "volatilityRatio"],
    [/^riskCashFlow$|^maturityByYear\.cashFlow@/, "netCashFlowRatio"],
    [/^reasonableAdded$/, "sharingAddition"],
    [/^riskOn(Assets|Liability)$/, "rateImpact"],
    [/^tread(Interest|Level)$/, "treadWater"],
    [/^(gasb|opeb)_(closingNet|expense)$/, "measure"],
    [/^(gasb|opeb)_changes\.liability@interest$/, "liabilityInterest", /@opening\]/],
    [/^(gasb|opeb)_expense_projectedEarnings$/, "projectedEarnings", /employerInvested/],
    [/^gasb_rolled\d$/, "rollToMeasurement"],
    [/^gasb_paidYears\.determined@/, "determinedContribution", /gasb_covered/],
    [
      /^(gasb|opeb)_deferred\.(openingO|o)utflows@|^(gasb|opeb)_deferred\.(openingI|i)nflows@/,
      "deferredByKind",
      /SUMIFS/,
    ],
    [/^(gasb|opeb)_(origins\.(opening|closing)|baseWork\.after\d)@/, "deferredAfter", /yearly@?\]/],
    [/^(gasb|opeb)_ahead\.recognized@/, "recognitionAhead"],
    [/^gasb_rowWork\.share@/, "proportionsByCostGroup", /groupWeights/],
    [/^gasb_employerAmounts\.expense@|^gasb_shareWork\.net@/, "shareMeasurement"],
    [/^(gasb|opeb)_rowWork\.effort@/, "contributionEffort"],
    [/^(gasb|opeb)_supportWork\.(netLiability|expense)@/, "associatedWithEmployers"],
    [/^gasb_journal\.balance@/, "journalEntry"],
  ],
  amortization: [
    [/^first$/, "firstPayment"],
    [/^factor$/, "amortizationFactor"],
    [/^annuity$/, "annuityDue"],
    [/^discount$/, "timingFactor"],
    [/^schedule\.(interest|principal)@/, "amortizationSchedule"],
  ],
  "periods-compared": [
    [/^options\.first@/, "firstPayment"],
    [/^options\.factor@/, "amortizationFactor"],
  ],
  installments: [[/^level$/, "levelInstallment"]],
  "smoothed-assets": [
    [/^actuarial$/, "marketValueCorridor"],
    [/^(smoothed|valuation)$/, "smoothAssets"],
    [/^gains\.(deferred|share)@/, "deferByAge"],
  ],
  "pool-share": [[/^(vva|uaal)$/, "poolShare"]],
  "employer-letter": [
    [/^vva$/, "poolShare"],
    [/^uaal$/, "shareWithBondCredit"],
    [/^options\.(dollar|percent)@first$/, "firstPayment"],
  ],
  "extra-payment": [
    [/^interestSaved$/, "applyPayment"],
    [/^presentSaving$/, "presentSaving"],
    [/^terms\.factor@/, "amortizationFactor"],
  ],
  depooling: [[/^(year\d+|start)\.share@/, "depoolAssets"]],
  "risk-pool": [
    [/^bills\.yearly@/, "billOf"],
    [/^schedule\w+\.third@/, "scheduleLayer", /\[factor\]/],
    [/^schedule\w+\.factor@/, "amortizationFactor"],
    [/^rolled\.balance@/, "rollLayer", /\[priorDiscount\]/],
    [/^shares\.(investment|experience|assumptions)(Rounded)?@/, "allocateChange"],
    [/^poolExperience$/, "valuePool"],
  ],
  "return-assumption": [
    [/^(geometric|logMean|logDeviation)$/, "lognormal"],
    [/^chance$/, "probabilityOfMeeting"],
    [/^arithmetic$/, "netReturn"],
    [/^spread$/, "portfolio", /\[assetMix\./],
  ],
  replication: [
    [/^figures\.difference@/, "relativeDifference"],
    [/^figures\.result@/, "verdictOf"],
  ],
  "experience-study": [[/^rates\.(actualRate|currentRate)@/, "assess"]],
};

/**
 * The figures that a census valuation wrote, and their totals. No formula follows these rules: the core applied them to
 * each member. Here `when` is of the row's status, and the first tie that fits is taken.
 */
export const VALUED: readonly Tie[] = [
  [/^(detail|statuses)\.(aal|benefits|unitAal)@|^results\.\w+(Aal|Benefits)@/, "inactiveCosts", /^(?!active$)./i],
  [/^(groups|methods|detail|results|costs)\.unit(Aal|Cost)@/, "unitCreditCosts"],
  [/^allAal$|^(groups|methods|statuses|decrements|detail)\.aal@|^results\.\w+Aal@/, "accruedLiability"],
  [/^allBenefits$|^(groups|statuses|decrements|detail)\.benefits@|^results\.\w+Benefits@/, "pvfb"],
  [/^allCost$|^(groups|methods|decrements|tierCosts)\.normalCost@|^costs\.\w+Cost@/, "normalCost"],
  [/^allFuturePay$|^(tierCosts|costs)\.futurePay@/, "pvfs"],
];
