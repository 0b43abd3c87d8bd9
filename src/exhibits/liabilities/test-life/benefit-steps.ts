import { paidAt } from "../../../core/liabilities/basis";
import type { CareerTrace } from "../../../core/liabilities/test-life";
import type { Balance } from "../../../core/liabilities/test-worth";
import { fx, joined } from "../../../layout/formula";
import type { Formula } from "../../../layout/model";
import type { Life } from "./member-page";
import { ifLookedUp, lookedUp, type Step, Steps } from "./steps";

/** A pension's share of final average pay, within the cap, times that pay and any early retirement factor. */
function pensionOf(share: Formula, pay: Formula, earlyFactor?: Formula): Formula {
  const capped = `IF(ISNUMBER([benefitCap]),MIN([benefitCap],${share}),${share})`;
  return joined("*", [capped, pay, ...(earlyFactor ? [earlyFactor] : [])]);
}

type Always = "age" | "service" | "pay" | "finalPay" | "pension" | "reciprocalPay" | "deferred" | Balance;
export interface BenefitSteps extends Readonly<Record<Always, Step>> {
  readonly steps: Steps;
  /** Each of these is there only if a rule for disability or death needs it. */
  readonly accrued?: Step;
  readonly disabled?: Step;
}

/** The cell form of `Career`, `servicePension` and `finalPayLimit`. */
export function benefitSteps(life: Life, { at }: CareerTrace): BenefitSteps {
  const { entryAge, ageNow, disabilityBenefit } = life;
  const steps = new Steps("benefits", "Benefits on decrement at each age", entryAge, life.rates.at(-1)!.age);
  const pay = lookedUp(life, "raises", "pay");
  const factor = lookedUp(life, "rates", "factor");
  const earlyFactor = ifLookedUp(life, "factors", "earlyFactor");
  const startEarlyFactor = ifLookedUp(life, "factors", "startEarlyFactor");
  const startAge = ifLookedUp(life, "factors", "startAge") ?? (() => "[deferredAge]");
  const startFactor: Step =
    ifLookedUp(life, "factors", "startFactor") ?? ((age) => `IF([age]<[deferredAge],[deferredFactor],${factor(age)})`);
  const finalYears = Array.from({ length: life.finalYears }, (_, index) => index + 1);

  const reciprocalPay: Step = (age) => {
    const starts = `MAX([age],${startAge(age)})`;
    const grown = fx`[finalPay]*(1+[reciprocalGrowth])^(${starts}-[age])`;
    const limit = fx`[payLimit]*(1+[payLimitGrowth])^(${starts}-[ageNow])*PV([payLimitGrowth],[finalYears],-1)/[finalYears]`;
    return `IF(ISNUMBER([payLimit]),MIN(${grown},${limit}),${grown})`;
  };
  const saved = (name: string, age: number): Formula => {
    const paidIn = fx`[memberRate]*${pay(age - 1)}`;
    return paidAt(life)
      ? fx`[^${name}]*(1+[refundInterest])+${paidIn}*(1+[refundInterest])^${1 - paidAt(life)}`
      : fx`([^${name}]+${paidIn})*(1+[refundInterest])`;
  };
  const dollars = (key: Exclude<keyof ReturnType<typeof at>, "rates">, heading: string, formula: Step): Step =>
    steps.show(key, heading, "dollars", formula, (age) => at(age)[key]);

  return {
    steps,
    pay,
    age: (age: number): Formula => `[benefits.age@${age}]`,
    service: steps.show(
      "service",
      "Service",
      "factor",
      () => "MAX(0,[serviceNow]+[age]-[ageNow])",
      (age) => at(age).service,
    ),
    finalPay: dollars(
      "finalPay",
      "Final average pay",
      (age) => `AVERAGE(${finalYears.map((back) => pay(age - back)).join(",")})`,
    ),
    pension: dollars("pension", "Service\npension", (age) =>
      pensionOf(fx`${factor(age)}*[service]*(1+[sickLeave])`, "[finalPay]*(1+[cashOut])", earlyFactor?.(age)),
    ),
    accrued: life.pensions.some(({ servicePension }) => servicePension === "as accrued")
      ? dollars("accrued", "Pension as accrued", (age) => pensionOf(fx`${factor(age)}*[service]`, "[finalPay]"))
      : undefined,
    reciprocalPay: dollars("reciprocalPay", "Reciprocal final pay", reciprocalPay),
    deferred: dollars("deferred", "Deferred pension", (age) =>
      pensionOf(
        fx`${startFactor(age)}*[service]`,
        "[finalPay]+[reciprocalShare]*([reciprocalPay]-[finalPay])",
        startEarlyFactor?.(age),
      ),
    ),
    disabled:
      disabilityBenefit === undefined
        ? undefined
        : steps.show(
            "disabled",
            "Minimum disability pension",
            "dollars",
            () => "[disabilityBenefit]*[finalPay]",
            (age) => disabilityBenefit * at(age).finalPay,
          ),
    expectedBalance: dollars("expectedBalance", "Refund, from entry", (age) =>
      age > entryAge ? saved("expectedBalance", age) : "0",
    ),
    balance: steps.show(
      "balance",
      "Refund, from today",
      "dollars",
      (age) => (age > ageNow ? saved("balance", age) : "IF(ISNUMBER([balanceNow]),[balanceNow],[expectedBalance])"),
      (age) => (age < ageNow ? null : at(age).balance),
    ),
  };
}
