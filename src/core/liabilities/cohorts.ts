import { dateParts } from "../calendar";
import { remembered } from "../collections";
import { type Mortality, mortalityRate, OLDEST_AGE } from "../life/mortality";
import { Annuities } from "./annuity";
import type { MortalityStatus, ValuationBasis } from "./basis";
import { type CashFlows, type ValuationRate, valuationRate } from "./cash-flows";
import { deathRate, type Life } from "./lives";
import { type Sex, SEXES } from "./member";
import type { Pension } from "./pension";
import { TierTables } from "./tier-tables";

export type PensionStatus = Exclude<MortalityStatus, "active">;

const AGES = Array.from({ length: OLDEST_AGE + 1 }, (_, age) => age);

const otherSex = (sex: Sex): Sex => (sex === "male" ? "female" : "male");

/** What the members of one tier, sex and age share. */
export class Cohort {
  /** The share of a pension that is expected to continue to a spouse. */
  readonly continuance: number;
  readonly inService: Life;
  /** The pensions that an active member may start, and a spouse on the member's death. */
  readonly retired: Annuities;
  readonly disabled: Annuities;
  readonly spouse: Annuities;
  /** By the age at which a deferred pension starts, and then by the years until it does. */
  private readonly survivals: number[][] = [];
  private readonly lives: Partial<Record<PensionStatus, Life>> = {};
  /** By the years by which the spouse is older. */
  private readonly spouses = new Map<number, Life>();

  constructor(
    private readonly all: Cohorts,
    readonly tables: TierTables,
    readonly sex: Sex,
    readonly age: number,
  ) {
    const { forms } = tables;
    const older = all.basis.spouseOlder[sex];
    const own = (status: PensionStatus): Annuities =>
      new Annuities(forms[status].cola, (from, belowBase) => this.pension(status, from, belowBase), all.rates);
    this.continuance = tables.tier.continuance * all.basis.married[sex];
    this.inService = all.life(tables, "active", sex, age);
    this.retired = own("retired");
    this.disabled = own("disabled");
    this.spouse = new Annuities(
      forms.beneficiary.cola,
      (from, belowBase) => {
        const pension = this.pension("beneficiary", from, belowBase);
        return { ...pension, life: pension.spouse, age: from + older, continuance: 0 };
      },
      all.rates,
    );
  }

  /** A pension on the member's life from an age. The spouse and the continuance are as assumed, unless they are given. */
  pension(
    status: PensionStatus,
    age: number,
    belowBase: number,
    { since = 0, spouseOlder = this.all.basis.spouseOlder[this.sex], continuance = this.continuance } = {},
  ): Pension {
    const { all, tables, sex } = this;
    return {
      form: tables.forms[status],
      life: (this.lives[status] ??= all.life(tables, status, sex, this.age)),
      age,
      since,
      belowBase,
      spouse: remembered(this.spouses, spouseOlder, () =>
        all.life(tables, "beneficiary", otherSex(sex), this.age + spouseOlder),
      ),
      spouseAge: age + spouseOlder,
      continuance,
    };
  }

  /** The probability that a deferred member lives from `age` until the pension starts. */
  livesUntil(age: number, startAge: number): number {
    const survival = (this.survivals[startAge] ??= [1]);
    while (survival.length <= startAge - age)
      survival.push(survival.at(-1)! * (1 - deathRate(this.inService, startAge - survival.length)));
    return survival[startAge - age]!;
  }

  /** Adds the payments on the pensions that its active members are expected to start, once all are valued. */
  payOut(into: CashFlows): void {
    for (const annuities of [this.retired, this.disabled, this.spouse]) annuities.payOut(into, this.age);
  }
}

/** The cohorts of one valuation, each worked out when its first member is met. */
export class Cohorts {
  /** The rates of interest to value at. The first is the assumed one. */
  readonly rates: readonly ValuationRate[];
  private readonly tiers: Map<string, Record<string, { tables: TierTables; cohorts: Cohort[] }>>;
  /** By table, and then by today's age. */
  private readonly ultimates = new Map<Mortality, Map<number, number[]>>();
  private readonly year: number;

  constructor(
    readonly basis: ValuationBasis,
    rates: readonly number[],
  ) {
    this.rates = rates.map(valuationRate);
    this.tiers = new Map(
      basis.tiers.map((tier) => [
        tier.tier,
        Object.fromEntries(SEXES.map((sex) => [sex, { tables: new TierTables(tier, sex, basis), cohorts: [] }])),
      ]),
    );
    // The year of the first day that is valued, so that December 31 and January 1 agree.
    this.year = dateParts(basis.date + 1).year;
  }

  of(tier: string, sex: Sex, age: number): Cohort | undefined {
    const found = this.tiers.get(tier)?.[sex];
    return found && (found.cohorts[age] ??= new Cohort(this, found.tables, sex, age));
  }

  life({ tier }: TierTables, status: MortalityStatus, sex: Sex, ageNow: number): Life {
    const mortality = tier.mortality[status][sex];
    const byAge = remembered(this.ultimates, mortality, () => new Map<number, number[]>());
    const ultimate = remembered(byAge, ageNow, () =>
      AGES.map((age) => mortalityRate(mortality, age, this.year + age - ageNow)),
    );
    return { words: `${status} ${sex} lives, in “${mortality.table.name}”`, ultimate, select: mortality.select ?? [] };
  }
}
