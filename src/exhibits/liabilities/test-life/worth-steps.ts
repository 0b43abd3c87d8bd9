// What each way of leaving is worth at the moment of leaving. Each row is a year of age, and a decrement in the middle of
// the year has two moments, so it has each of its columns twice.
import type { Decrement } from "../../../core/liabilities/decrements";
import { type CareerTrace, lateSharesOf } from "../../../core/liabilities/test-life";
import {
  type Balance,
  type Cause,
  type FurtherAnnuity,
  type Moment,
  momentsOf,
  ownAnnuityOf,
  rulesOn,
  USUAL_ANNUITIES,
} from "../../../core/liabilities/test-worth";
import { callOn, fx, joined } from "../../../layout/formula";
import type { Formula } from "../../../layout/model";
import type { BenefitSteps } from "./benefit-steps";
import { type DecrementSteps, HEADINGS, reaches } from "./decrement-steps";
import type { Life } from "./member-page";
import { ifLookedUp, lookedUp, type Step, Steps } from "./steps";

/** Whether any rule gives a pension, and its yearly amount. */
interface Pension {
  readonly applies: Step;
  readonly amount: Step;
}

const greatest = (terms: readonly Formula[]): Formula => (terms.length > 1 ? callOn("MAX", terms) : terms[0]!);

/** A step's key and heading, with its cause if there are two, and its moment unless all leave at the start. */
function named(key: string, heading: string, { share, leaves }: Moment, isConnected?: boolean): [string, string] {
  const cause = isConnected === undefined ? [] : [isConnected ? "service-connected" : "ordinary"];
  const moment = leaves ? ["at end"] : share < 1 ? ["at start"] : [];
  return [
    `${key}${isConnected ? "Connected" : ""}${leaves ? "AtEnd" : ""}`,
    [heading, ...cause, ...moment].join(",\n"),
  ];
}

export class WorthSteps {
  readonly pensions: Record<Cause["decrement"], Steps>;
  private readonly late;
  private readonly refunded: Step;
  /** By decrement, then by moment, and then for an ordinary cause and any service-connected one. */
  private readonly pensionOn: Record<Cause["decrement"], (Pension | undefined)[][]>;
  private readonly widowed: (Step | undefined)[];
  private readonly deferred: Step;
  /** A simple tier's values are short enough to be written into the present values. */
  private readonly isShown: boolean;

  constructor(
    private readonly life: Life,
    private readonly trace: CareerTrace,
    private readonly benefits: BenefitSteps,
    private readonly decrements: DecrementSteps,
  ) {
    const { worth } = trace;
    const { exits, isVested } = decrements;
    const takesGreater = life.leaversTake === "the greater";
    const last = trace.decrements.at(-1)!.age;
    this.late = lateSharesOf(life);
    this.isShown = takesGreater || [life.pensions, life.lumpSums, life.annuities].some((list) => list.length);
    this.pensions = {
      disability: new Steps("onDisability", "The pension on disability in each year of age", life.entryAge, last),
      death: new Steps("onDeath", "The spouse's pension on death in each year of age", life.entryAge, last),
    };
    this.pensionOn = { disability: this.pensionsOn("disability"), death: this.pensionsOn("death") };

    const terminating = momentsOf(this.late.termination)[0]!;
    const elects = lookedUp(life, "rates", "refundShare");
    this.refunded = exits.show(
      "refundShare",
      "Share\nrefunded",
      "share",
      (age) => fx`IF(${isVested(age + terminating.tested)}=1,N(${elects(age + terminating.tested)}),1)`,
      (age) => worth.refunded(age, terminating),
    );
    this.widowed = this.causesOf("death").map((cause, place, { length }) => {
      const pension = this.pensionOn.death[0]![place];
      const which = length > 1 ? `,\n${place ? "service-connected" : "ordinary"}` : "";
      return (
        pension &&
        exits.show(
          place ? "widowedConnected" : "widowed",
          `Deaths with a pension${which}`,
          "share",
          (age) => `IF(${pension.applies(age)},[married],0)`,
          (age) => worth.widowed(cause, age, momentsOf(this.late.death)[0]!),
        )
      );
    });
    const deferred: Step = (age) =>
      this.valueOf(benefits.deferred(age), lookedUp(life, "rates", "deferredAnnuity"), "deferredLumpSum", age);
    this.deferred = takesGreater
      ? benefits.steps.show("deferredValue", "Value of deferred pension", "dollars", deferred, (age) =>
          worth.deferred(age),
        )
      : deferred;
  }

  /** The cell form of `ProjectedBenefits`: a decrement's worth at each of its moments. Any columns go in `steps`. */
  of(decrement: Decrement, balance: Balance, steps: Steps): Step[] {
    const { life, benefits, trace } = this;
    const show = (name: [string, string], formula: Step, value: (age: number) => number): Step =>
      this.isShown ? steps.show(...name, "dollars", formula, value) : formula;
    return momentsOf(this.late[decrement]).map((moment, time) => {
      const refund: Step = (age) => benefits[balance](age + moment.leaves);
      if (decrement === "retirement" || decrement === "termination")
        return show(
          named(decrement, HEADINGS[decrement], moment),
          decrement === "retirement" ? this.onRetiring(moment) : this.onTerminating(moment, refund),
          (age) => trace.worth.of(decrement, age, moment, balance),
        );
      const lumpSums = decrement === "death" ? this.lumpSums(moment, balance, steps) : [];
      const [ordinary, connected] = this.causesOf(decrement).map((cause, place, { length }) =>
        show(
          named(decrement, HEADINGS[decrement], moment, length > 1 ? cause.isConnected : undefined),
          this.onCause(cause, moment, this.pensionOn[decrement][time]![place], refund, lumpSums),
          (age) => trace.worth.onCause(cause, age, moment, balance),
        ),
      );
      if (!connected) return ordinary!;
      const share = decrement === "death" ? () => "[dutyDeathShare]" : lookedUp(life, "factors", "serviceConnected");
      return (age) => fx`(1-${share(age)})*${ordinary!(age)}+${share(age)}*${connected(age)}`;
    });
  }

  private causesOf(decrement: Cause["decrement"]): Cause[] {
    const { life } = this;
    const share = decrement === "death" ? life.dutyDeathShare : ifLookedUp(life, "factors", "serviceConnected");
    return (share === undefined ? [false] : [false, true]).map((isConnected) => ({ decrement, isConnected }));
  }

  /** A pension from an age, with any lump sum on death in retirement. */
  private valueOf(pension: Formula, annuity: Step, lumpSum: FurtherAnnuity | undefined, age: number): Formula {
    const value = fx`${pension}*${annuity(age)}`;
    const added = lumpSum && ifLookedUp(this.life, "annuities", lumpSum);
    return added ? fx`IF(${pension}>0,${value}+${added(age)},0)` : value;
  }

  private onRetiring({ leaves }: Moment): Step {
    const annuity = lookedUp(this.life, "rates", "retiredAnnuity");
    return (age) => this.valueOf(this.benefits.pension(age + leaves), annuity, "retiredLumpSum", age + leaves);
  }

  private onTerminating({ leaves }: Moment, refund: Step): Step {
    return (age) => {
      const deferred = this.deferred(age + leaves);
      const taken = this.life.leaversTake === "the greater" ? greatest([refund(age), deferred]) : deferred;
      return fx`${this.refunded(age)}*${refund(age)}+(1-${this.refunded(age)})*${taken}`;
    };
  }

  private onCause(cause: Cause, moment: Moment, pension: Pension | undefined, refund: Step, lumpSums: Step[]): Step {
    const { life } = this;
    const own = ownAnnuityOf(cause, moment);
    const annuity =
      (own && ifLookedUp(life, "annuities", own)) ?? lookedUp(life, "rates", USUAL_ANNUITIES[cause.decrement]);
    const value = (age: number, lumpSum?: FurtherAnnuity): Formula =>
      this.valueOf(pension!.amount(age), annuity, lumpSum, age + moment.leaves);
    if (cause.decrement === "disability")
      return pension ? (age) => `IF(${pension.applies(age)},${value(age, "disabledLumpSum")},${refund(age)})` : refund;

    const paid = (how: "instead" | "asWell"): Step[] =>
      lumpSums.filter((_, index) => rulesOn({ lumpSums: [life.lumpSums[index]!] }, cause)[how].length);
    const instead = [refund, ...paid("instead")];
    const asWell = paid("asWell");
    const widowed = this.widowed[+cause.isConnected];
    return (age) => {
      const inPlace = greatest(instead.map((step) => step(age)));
      const main = widowed ? fx`${widowed(age)}*${value(age)}+(1-${widowed(age)})*${inPlace}` : inPlace;
      return asWell.length ? fx`${main}+${greatest(asWell.map((step) => step(age)))}` : main;
    };
  }

  /** The cell form of `lumpSumByRule`, with a column for each rule. */
  private lumpSums(moment: Moment, balance: Balance, steps: Steps): Step[] {
    const { benefits, trace } = this;
    return this.life.lumpSums.map((rule, index) => {
      const cell = (name: string): Formula => `[lumpSums.${name}@${rule.key}]`;
      const { instead, asWell } = rulesOn({ lumpSums: [rule] }, { decrement: "death", isConnected: true });
      const formula: Step = (age) => {
        const rest = fx`${cell("timesPay")}*${benefits.pay(age)}+${cell("dollars")}`;
        const limited = rule.most === undefined ? rest : `MIN(${cell("most")},${rest})`;
        const qualifies = reaches(benefits.service(age + moment.tested), cell("service"));
        return fx`IF(${qualifies},${cell("timesBalance")}*${benefits[balance](age + moment.leaves)}+${limited},0)`;
      };
      return steps.show(...named(`lumpSum${index + 1}`, `Lump sum ${index + 1}`, moment), "dollars", formula, (age) =>
        trace.worth.lumpSum([...instead, ...asWell], age, moment, balance),
      );
    });
  }

  private pensionsOn(decrement: Cause["decrement"]): (Pension | undefined)[][] {
    const { life, trace } = this;
    const pensions = this.pensions[decrement];
    const causes = this.causesOf(decrement);
    return momentsOf(this.late[decrement]).map((moment) => {
      if (!life.pensions.length) return causes.map(() => this.flatPension(decrement, moment));
      const listed = life.pensions.flatMap((rule, index) => {
        const rules = rulesOn({ pensions: [rule] }, causes.at(-1)!);
        if (!rules.pensions.length) return [];
        const name = named(`rule${index + 1}`, `Rule ${index + 1}`, moment);
        const value = (age: number) => trace.worth.pension(rules, age, moment) ?? "";
        return { rule, cell: pensions.show(...name, "dollars", this.byRule(rule, moment), value) };
      });
      return causes.map((cause) => {
        const own = listed.filter(({ rule }) => rulesOn({ pensions: [rule] }, cause).pensions.length);
        if (!own.length) return undefined;
        const cells = (age: number): Formula[] => own.map(({ cell }) => cell(age));
        const name = named("paid", "Paid", moment, causes.length > 1 ? cause.isConnected : undefined);
        const value = (age: number): number => trace.worth.pension(rulesOn(life, cause), age, moment) ?? 0;
        return {
          applies: (age) => `COUNT(${cells(age).join(",")})>0`,
          amount: pensions.show(...name, "dollars", (age) => callOn("MAX", cells(age)), value),
        };
      });
    });
  }

  /** The cell form of `pensionByRule`, for one rule. It is empty where the rule does not apply. */
  private byRule(rule: Life["pensions"][number], { tested, leaves }: Moment): Step {
    const { service, finalPay, pension, accrued, age: ageAt } = this.benefits;
    const { isVested, mayRetire } = this.decrements;
    const cell = (name: keyof typeof rule): Formula => `[pensions.${name}@${rule.key}]`;
    const given = (name: keyof typeof rule): Formula[] => (rule[name] === undefined ? [] : [cell(name)]);
    return (age) => {
      const testedAt = age + tested;
      const leavesAt = age + leaves;
      const served =
        rule.service === undefined ? fx`${isVested(testedAt)}=1` : reaches(service(testedAt), cell("service"));
      const applies = rule.servicePension === "only if open" ? fx`AND(${served},${mayRetire(testedAt)}=1)` : served;
      const projected = given("projectedTo").map((until) => fx`MAX(0,${until}-${ageAt(leavesAt)})`);
      const earned = fx`${cell("perYear")}*${joined("+", [service(leavesAt), ...projected])}`;
      const floored = greatest([...given("least"), earned]);
      const ofPay = rule.most === undefined ? floored : `MIN(${cell("most")},${floored})`;
      const amount = greatest([
        fx`${ofPay}*${finalPay(leavesAt)}`,
        ...(rule.servicePension ? [fx`${mayRetire(testedAt)}*${pension(leavesAt)}`] : []),
        ...(rule.servicePension === "as accrued" ? [accrued!(leavesAt)] : []),
      ]);
      return `IF(${applies},${joined("*", [...given("share"), amount])},"")`;
    };
  }

  /** A flat share of pay for a vested member, or the service pension if that is open and is more. */
  private flatPension(decrement: Cause["decrement"], { tested, leaves }: Moment): Pension | undefined {
    const { disabled, pension } = this.benefits;
    const { isVested, mayRetire } = this.decrements;
    if (!disabled || (decrement === "death" && this.life.deathBenefit === undefined)) return undefined;
    const share = decrement === "death" ? ["[deathBenefit]"] : [];
    return {
      applies: (age) => fx`${joined("*", [...share, isVested(age + tested)])}>0`,
      amount: (age) =>
        joined("*", [...share, fx`MAX(${disabled(age + leaves)},${mayRetire(age + tested)}*${pension(age + leaves)})`]),
    };
  }
}
