import { InputError } from "../../../core/input-error";
import { paidAt } from "../../../core/liabilities/basis";
import { NO_PAY } from "../../../core/liabilities/career";
import { traceCareer } from "../../../core/liabilities/test-life";
import { LIFE_ASSUMPTIONS, requireAges, TEST_LIFE_FIELDS, TIER_TERMS } from "../../../inputs/liabilities/test-life";
import { listPath } from "../../../inputs/values/entries";
import { defineExhibit } from "../../../layout/definition";
import { fx } from "../../../layout/formula";
import { type Line, line, lines } from "../../../layout/lines";
import { footnotes, paragraphs } from "../../../layout/prose";
import { onNewPage } from "../../../layout/section";
import { totalOf } from "../../../layout/table";
import { tieOut, tieOuts } from "../../../layout/tie-outs";
import { COPIED, type Life, linesGiven, MEMBER_PAGE, valuedLines } from "./member-page";
import { rateNotes, ratesPage } from "./rates-page";
import { rulesPages } from "./rules-page";
import { lookedUp } from "./steps";
import { yearNotes, yearsPage } from "./years-page";

const AGAIN = "Enter it, or trace the member again.";

/** The lists by age have every age, and a column of factors that is used at all has every row. */
function requireWhole(life: Life): void {
  const { ageNow, entryAge, factors } = life;
  if (entryAge > ageNow) throw new InputError("entryAge", entryAge, "Enter an age no later than today's.");
  const end = Math.max(ageNow, life.lastAge) + 1;
  requireAges("raises", life.raises, entryAge - life.finalYears, end);
  for (const name of ["rates", "factors", "annuities"] as const)
    if (life[name].length) requireAges(name, life[name], entryAge, end);

  const isUsed = (name: keyof Life["factors"][number]): boolean => factors.some((row) => row[name] !== undefined);
  const defersByAge = isUsed("startAge") || isUsed("startFactor");
  for (const name of ["earlyFactor", "startAge", "startFactor", "startEarlyFactor"] as const) {
    const blank = factors.find((row) => row[name] === undefined);
    const isNeeded = name === "startAge" || name === "startFactor" ? defersByAge : isUsed(name);
    if (blank && isNeeded) throw new InputError(listPath("factors", name, blank.key), null, AGAIN);
  }
  for (const name of ["deferredAge", "deferredFactor"] as const)
    if (!defersByAge && life[name] === undefined) throw new InputError(name, null, AGAIN);
}

/** The cell form of `payrollOf`. */
function payrollLine(life: Life, value: number): Line {
  const discounted = paidAt(life) ? ", discounted" : "";
  if (life.payroll === "less decrements")
    return line(
      "firstPay",
      `Pay expected in the coming year${discounted}`,
      "dollars",
      `[fromToday.pay@${life.ageNow}]`,
      value,
    );
  const pay = lookedUp(life, "raises", "pay")(life.ageNow);
  const formula = discounted ? fx`${pay}/(1+[rate])^${paidAt(life)}` : pay;
  return line("firstPay", `Pay counted in the coming year${discounted}`, "dollars", formula, value);
}

/** The cell form of `traceCareer`, `normalCostRate`, `normalCost`, `accruedLiability` and `entryAgeCosts`. */
export const testLife = defineExhibit({
  kind: "test-life",
  name: "Test life",
  summary: "Trace one active member's liability, year by year.",
  fields: TEST_LIFE_FIELDS,
  examples: [],
  migrate: (_, fromFormat) => (fromFormat < 2 ? { deathFirst: "yes", payroll: "less decrements" } : {}),
  corrections: [
    {
      format: 2,
      text: "At the age by which all retire, deaths and disabilities were taken before retirement, and the normal cost was on pay less the year's decrements. This test life keeps its figures until you value the census and trace the member again.",
      applies: (life) => life.deathFirst !== undefined,
    },
  ],

  pages(life) {
    const { valuedBenefits, valuedNormalCost, valuedAal } = life;
    requireWhole(life);
    const trace = traceCareer(life);
    const { atEntry, today, normalCostRate: costRate, normalCost, aal } = trace;
    const headline = { emphasis: "headline" } as const;
    const sections = [
      linesGiven(
        "data",
        "Member's data",
        ["member", "description", "count", "date", "ageNow", "entryAge", "serviceNow", "payNow", "balanceNow"],
        ["description", "balanceNow"],
      ),
      lines("atEntry", "At entry", [
        line("entryBenefits", "Present value of future benefits", "dollars", totalOf("fromEntry", "all"), atEntry.pvfb),
        line("entryPay", "Present value of future salaries", "dollars", totalOf("fromEntry", "pay"), atEntry.pvfs),
        line(
          "costRate",
          "Normal cost rate",
          "fineShare",
          fx`IF([entryPay]>${NO_PAY},[entryBenefits]/[entryPay],0)`,
          costRate,
          { emphasis: "total" },
        ),
      ]),
      lines("today", "At the valuation date", [
        line(
          "allBenefits",
          "Present value of future benefits",
          "dollars",
          totalOf("fromToday", "all"),
          today.pvfb,
          headline,
        ),
        line("futurePay", "Present value of future salaries", "dollars", totalOf("fromToday", "pay"), today.pvfs),
        line(
          "futureCost",
          "Present value of future normal costs",
          "dollars",
          "[costRate]*[futurePay]",
          costRate * today.pvfs,
        ),
        line("aal", "Actuarial accrued liability (AAL)", "dollars", "[allBenefits]-[futureCost]", aal, headline),
        payrollLine(life, trace.payroll),
        line(
          "normalCost",
          "Normal cost, member's and employer's",
          "dollars",
          "[costRate]*[firstPay]",
          normalCost,
          headline,
        ),
      ]),
      valuedLines(["valuedBenefits", "valuedAal", "valuedNormalCost"]),
      tieOuts([
        tieOut(
          "benefits",
          "Present value of future benefits equals the valuation's",
          "[allBenefits]-[valuedBenefits]",
          today.pvfb - valuedBenefits,
        ),
        tieOut("aal", "AAL equals the valuation's", "[aal]-[valuedAal]", aal - valuedAal),
        tieOut(
          "normalCost",
          "Normal cost equals the valuation's",
          "[normalCost]-[valuedNormalCost]",
          normalCost - valuedNormalCost,
        ),
      ]),
      footnotes({ method: "Individual entry age, level percent of pay.", copied: COPIED }),
      onNewPage(
        linesGiven("terms", "Tier's terms", Object.keys(TIER_TERMS), ["anyAgeService", "benefitCap", "payLimit"]),
      ),
      linesGiven("assumptions", "Assumptions", ["rate", ...Object.keys(LIFE_ASSUMPTIONS)]),
      // The other sheets' tables fill their pages, and leave no room for notes.
      paragraphs("tableNotes", "Notes on the tables by age", "note", { ...rateNotes(life), ...yearNotes(life) }),
    ];
    return [
      {
        ...MEMBER_PAGE,
        key: "main",
        sheetName: "Test life",
        title: "Test life",
        widths: [48, 18, 18],
        valueColumn: 1,
        sections,
      },
      ...rulesPages(life),
      ratesPage(life, trace),
      yearsPage(life, trace),
    ];
  },
});
