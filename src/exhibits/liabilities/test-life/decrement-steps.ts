import { Career } from "../../../core/liabilities/career";
import { type Decrement, DECREMENTS } from "../../../core/liabilities/decrements";
import { meets, NEARLY } from "../../../core/liabilities/eligibility";
import { type CareerTrace, lateSharesOf } from "../../../core/liabilities/test-life";
import { callOn, fx, joined } from "../../../layout/formula";
import type { Formula } from "../../../layout/model";
import type { BenefitSteps } from "./benefit-steps";
import type { Life } from "./member-page";
import { lookedUp, type Step, Steps } from "./steps";

export const HEADINGS = {
  retirement: "Retirement",
  termination: "Termination",
  disability: "Disability",
  death: "Death",
};

export const ALL_DECREMENTS = "[retirement]+[termination]+[disability]+[death]";

export const reaches = (years: Formula, least: Formula): Formula => fx`${years}+${NEARLY.toFixed(9)}>=${least}`;

const forEach = <T>(of: (decrement: Decrement) => T) =>
  Object.fromEntries(DECREMENTS.map((each) => [each, of(each)])) as Record<Decrement, T>;

/** The cell form of `Eligibility`. */
function eligibilitySteps(life: Life, { at }: CareerTrace, { service }: BenefitSteps, steps: Steps) {
  const flag = (key: string, heading: string, holds: Step, value: (age: number) => boolean): Step =>
    steps.show(
      key,
      heading,
      "count",
      (age) => `IF(${holds(age)},1,0)`,
      (age) => +value(age),
    );
  const listed = life.eligibility.map((condition, index) => {
    const cell = (name: string): Formula => `[eligibility.${name}@${condition.key}]`;
    const isMet = flag(
      `condition${index + 1}`,
      `Meets\ncondition ${index + 1}`,
      (age) =>
        callOn("AND", [
          fx`[age]>=${cell("age")}`,
          reaches(service(age), cell("service")),
          reaches(fx`[age]+${service(age)}`, cell("points")),
        ]),
      (age) => meets(condition, age, at(age).service),
    );
    return { kind: condition.kind, isMet };
  });
  const ofKind = (wanted: string, age: number): Formula[] =>
    listed.filter(({ kind }) => kind === wanted).map(({ isMet }) => fx`${isMet(age)}=1`);
  const unreducedBy = (age: number): Formula[] => [
    ...(life.retireAge === undefined
      ? []
      : [
          callOn("AND", [
            "[age]>=[retireAge]",
            reaches(service(age), life.retireService === undefined ? "0" : "[retireService]"),
          ]),
        ]),
    callOn("AND", ["ISNUMBER([anyAgeService])", reaches(service(age), "[anyAgeService]")]),
    ...ofKind("unreduced", age),
  ];
  const isUnreduced =
    life.terminationsEnd === "unreduced" || listed.some(({ kind }) => kind === "reduced")
      ? flag(
          "isUnreduced",
          "Unreduced",
          (age) => callOn("OR", unreducedBy(age)),
          (age) => at(age).isUnreduced,
        )
      : undefined;
  const vests: Step = (age) => reaches(service(age), "[vesting]");
  const isVested = flag(
    "isVested",
    "Vested",
    (age) => fx`OR(${vests(age)},${mayRetire(age)}=1)`,
    (age) => at(age).isVested,
  );
  const mayRetire: Step = flag(
    "mayRetire",
    "May retire",
    (age) =>
      callOn("OR", [
        ...(isUnreduced ? [fx`${isUnreduced(age)}=1`] : unreducedBy(age)),
        ...ofKind("reduced", age),
        callOn("AND", ["[age]>=[lastAge]", vests(age)]),
      ]),
    (age) => at(age).mayRetire,
  );
  return { isUnreduced, isVested, mayRetire };
}

/** Each table's rate, where the member is eligible for that decrement. */
function ratesThatApply(life: Life, eligible: ReturnType<typeof eligibilitySteps>): Record<Decrement, Step> {
  const { mayRetire, isUnreduced } = eligible;
  const rate = (name: Decrement, age: number): Formula => `N(${lookedUp(life, "rates", name)(age)})`;
  const wait = Career.testedAt(0, lateSharesOf(life).retirement);
  const ended = { "may retire": mayRetire, unreduced: isUnreduced, never: undefined }[
    life.terminationsEnd ?? "may retire"
  ];
  const untilLast =
    (name: Decrement): Step =>
    (age) =>
      life.deathFirst ? rate(name, age) : `IF([age]>=[lastAge],0,${rate(name, age)})`;
  return {
    retirement: (age) =>
      fx`${mayRetire(age + wait)}*IF(${wait ? "[age]+1" : "[age]"}>=[lastAge],1,${rate("retirement", age + wait)})`,
    termination: (age) => {
      const terminates = ended ? fx`(1-${ended(age)})*${rate("termination", age)}` : rate("termination", age);
      return fx`IF([age]>=[lastAge],1-${mayRetire(age + wait)},${terminates})`;
    },
    disability: untilLast("disability"),
    death: untilLast("death"),
  };
}

const PRECEDENCE = ["death", "disability", "retirement", "termination"] as const;

/** The cell form of `combineRates`. */
function probabilityOf(life: Life, decrement: Decrement, rates: Record<Decrement, Formula>): Formula {
  const late = lateSharesOf(life);
  const rate = rates[decrement];
  const competing = PRECEDENCE.filter((each) => each !== "retirement" || late.retirement < 1);
  const leftBy = (others: readonly Decrement[]): Formula => joined("-", ["1", ...others.map((each) => `[${each}]`)]);
  if (!competing.includes(decrement)) return fx`${rate}*${leftBy(competing)}`;
  if (life.ratesCombined !== "multiplied")
    return decrement === "death" ? rate : `MIN(${rate},${leftBy(competing.slice(0, competing.indexOf(decrement)))})`;

  const staying = (each: Decrement): Formula => fx`1-${rates[each]}`;
  const earlier = competing.filter((each) => late[each] < late[decrement]).map(staying);
  const together = competing.filter((each) => late[each] === late[decrement]);
  if (together.length === 1) return joined("*", [rate, ...earlier]);
  const leaving = fx`1-${joined("*", together.map(staying))}`;
  const total = joined(
    "+",
    together.map((each) => rates[each]),
  );
  return fx`IF(${rate}>0,${joined("*", [...earlier, leaving, rate])}/${total},0)`;
}

export interface DecrementSteps extends Readonly<Record<"isVested" | "mayRetire" | "all", Step>> {
  readonly tables: readonly Steps[];
  /** The table of the probabilities. */
  readonly exits: Steps;
  readonly probability: Readonly<Record<Decrement, Step>>;
}

/** Where eligibility is simple, it shares the table of the probabilities. */
export function decrementSteps(life: Life, trace: CareerTrace, benefits: BenefitSteps): DecrementSteps {
  const { entryAge } = life;
  const last = trace.decrements.at(-1)!.age;
  const year = (age: number) => trace.decrements[age - entryAge]!;
  const isMultiplied = life.ratesCombined === "multiplied";
  const testsAtEnd = Object.values(lateSharesOf(life)).includes(1);
  const isApart =
    isMultiplied ||
    testsAtEnd ||
    life.eligibility.length > 0 ||
    life.terminationsEnd === "unreduced" ||
    life.dutyDeathShare !== undefined;
  const yes = "Eligibility (1 is yes)";
  const ofDecrement = "probabilities of decrement in each year of age";
  const exits = new Steps("exits", isApart ? `The ${ofDecrement}` : `${yes}, and the ${ofDecrement}`, entryAge, last);
  const apart = new Steps("eligible", yes, entryAge, last + +testsAtEnd);
  const single = new Steps("applying", "The single-decrement rates that apply, given eligibility", entryAge, last);

  const eligible = eligibilitySteps(life, trace, benefits, isApart ? apart : exits);
  const applying = ratesThatApply(life, eligible);
  const rates = forEach((each) =>
    isMultiplied
      ? single.show(each, HEADINGS[each], "factor", applying[each], (age) => year(age).apply[each])
      : applying[each],
  );
  const probability = forEach((each) =>
    exits.show(
      each,
      HEADINGS[each],
      "factor",
      (age) =>
        probabilityOf(
          life,
          each,
          forEach((other) => rates[other](age)),
        ),
      (age) => year(age)[each],
    ),
  );
  const all = exits.show(
    "all",
    "All decrements",
    "factor",
    () => ALL_DECREMENTS,
    (age) => year(age).all,
  );
  return { tables: [apart, single, exits], exits, ...eligible, probability, all };
}
