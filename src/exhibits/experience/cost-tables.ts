import { sameName } from "../../core/collections";
import { totalOver } from "../../core/money";
import { type Amount, AMOUNTS, type CostInputs } from "../../inputs/experience/cost-fields";
import type { Unit } from "../../inputs/values/fields";
import { fx } from "../../layout/formula";
import type { Figure, Formula } from "../../layout/model";
import type { Section } from "../../layout/section";
import { column, table } from "../../layout/table";

/** A figure, with the formula that gives it. A percent of no payroll is null. */
interface Shown {
  readonly formula: Formula;
  readonly value: number | null;
}

/** The dollars of a rate group, or of the whole plan, after one step. */
type Position = (amount: Amount) => Shown;

interface Measure {
  readonly key: string;
  readonly label: string;
  readonly unit: Unit;
  of(position: Position): Shown;
}

const less = (one: Shown, other: Shown): Shown => ({
  formula: fx`${one.formula}-${other.formula}`,
  value: one.value === null || other.value === null ? null : one.value - other.value,
});
const over = (one: Shown, other: Shown): Shown => ({
  formula: fx`${one.formula}/${other.formula}`,
  value: one.value !== null && other.value ? one.value / other.value : null,
});
const measure = (key: string, label: string, unit: Unit, of: Measure["of"]): Measure => ({ key, label, unit, of });

const EMPLOYER_RATE = measure("employerRate", "Employer rate", "rate", (at) => over(at("charged"), at("paying")));
const RECOMMENDED = measure("recommendedRate", "Employer rate, after any phase-in or collar", "rate", (at) =>
  over(at("recommended"), at("paying")),
);
const EMPLOYER_COST = measure("employerCost", "Employer normal cost", "rate", (at) =>
  over(less(at("normalCost"), at("members")), at("payroll")),
);
const MEMBER_RATE = measure("memberRate", "Member rate", "rate", (at) => over(at("members"), at("payroll")));
const TOTAL_RATE = measure("totalRate", "Employer and member rates together", "rate", (at) => {
  const employer = EMPLOYER_RATE.of(at);
  const member = MEMBER_RATE.of(at);
  const value = employer.value === null || member.value === null ? null : employer.value + member.value;
  return { formula: fx`${employer.formula}+${member.formula}`, value };
});
const NORMAL_COST = measure("normalCostRate", "Total normal cost", "rate", (at) =>
  over(at("normalCost"), at("payroll")),
);
const EMPLOYER = measure("employer", "Employer contributions", "dollars", (at) => at("employer"));
const MEMBERS = measure("members", "Member contributions", "dollars", (at) => at("members"));
const AAL = measure("aal", "Actuarial accrued liability (AAL)", "dollars", (at) => at("aal"));
const UAAL = measure("uaal", "Unfunded liability (UAAL)", "dollars", (at) => less(at("aal"), at("assets")));
const FUNDED = measure("funded", "Funded ratio", "rate", (at) => over(at("assets"), at("aal")));

const has = ({ figures }: CostInputs, amount: Amount): boolean => figures.every((row) => row[amount] !== undefined);
export const isOfPlan = (inputs: CostInputs): boolean =>
  (["assets", "employer", "paying", "charged"] as const).every((amount) => has(inputs, amount));

const mainMeasures = (inputs: CostInputs): Measure[] =>
  isOfPlan(inputs) ? [EMPLOYER_RATE, MEMBER_RATE, UAAL, FUNDED] : [EMPLOYER_COST, MEMBER_RATE, AAL, NORMAL_COST];

/** Their columns keep their keys when a plan is added, and so keep their places on the page. */
const PLACES = ["employer", "member", "liability", "ratio"];

/** The current basis is step 0. */
const stepNumbers = ({ steps }: CostInputs): number[] => [0, ...steps.map(({ step }) => step)];

const wholePlan =
  ({ figures }: CostInputs, step: number): Position =>
  (amount) => ({
    formula: `[whole.${amount}@${step}]`,
    value: totalOver(figures, (row) => (row.step === step ? (row[amount] ?? 0) : 0)),
  });

function ends(inputs: CostInputs): [current: Position, proposed: Position] {
  return [wholePlan(inputs, 0), wholePlan(inputs, inputs.steps.at(-1)!.step)];
}

/** The workings: each step's dollars for all rate groups together. */
export function wholePlanTable(inputs: CostInputs): Section {
  const amounts = (Object.keys(AMOUNTS) as Amount[]).filter((amount) => has(inputs, amount));
  return table<number>("whole", {
    caption: "All rate groups after each step",
    items: stepNumbers(inputs),
    keyOf: String,
    columns: [
      column("step", "Step", "year", undefined, (step) => step, { span: 2 }),
      ...amounts.map((amount) =>
        column<number>(
          amount,
          AMOUNTS[amount].label,
          "dollars",
          `SUMIF([figures.step],[.step@],[figures.${amount}])`,
          (step) => wholePlan(inputs, step)(amount).value,
        ),
      ),
    ],
  });
}

export function overviewTable(inputs: CostInputs): Section {
  const [current, proposed] = ends(inputs);
  const rates = [EMPLOYER_RATE, MEMBER_RATE, TOTAL_RATE, ...(has(inputs, "recommended") ? [RECOMMENDED] : [])];
  const side = (key: string, heading: string, position: Position) =>
    column<Measure>(
      key,
      heading,
      "rate",
      (each) => each.of(position).formula,
      (each) => each.of(position).value,
    );
  return table<Measure>("overview", {
    caption: "All of the proposals together",
    items: isOfPlan(inputs)
      ? [...rates, EMPLOYER, MEMBERS, AAL, UAAL, FUNDED]
      : [EMPLOYER_COST, MEMBER_RATE, NORMAL_COST, AAL],
    keyOf: ({ key }) => key,
    unitOf: ({ unit }) => unit,
    columns: [
      column("label", "", "text", undefined, ({ label }) => label, { span: 2 }),
      side("current", "Current", current),
      side("proposed", "Proposed", proposed),
      column<Measure>(
        "change",
        "Increase (decrease)",
        "rate",
        "[proposed]-[current]",
        (each) => less(each.of(proposed), each.of(current)).value,
      ),
    ],
  });
}

export function headlinesOf(inputs: CostInputs): Figure[] {
  const [current, proposed] = ends(inputs);
  return mainMeasures(inputs).flatMap(({ key, label, unit, of }) => [
    { label: `${label}, current`, unit, value: of(current).value, cell: `[overview.current@${key}]` },
    { label: `${label}, proposed`, unit, value: of(proposed).value, cell: `[overview.proposed@${key}]` },
  ]);
}

/** The cell form of `valueInSteps`. */
export function stepsTable(inputs: CostInputs): Section {
  const numbers = stepNumbers(inputs);
  const effect = ({ of }: Measure, index: number): Shown =>
    less(of(wholePlan(inputs, numbers[index + 1]!)), of(wholePlan(inputs, numbers[index]!)));
  return table<CostInputs["steps"][number]>("effects", {
    caption: "The increase (decrease) from each assumption",
    items: inputs.steps,
    totalLabel: "All of the proposals",
    columns: [
      column("label", "Assumption", "text", undefined, ({ label }) => label),
      ...mainMeasures(inputs).map((each, place) =>
        column(
          PLACES[place]!,
          each.label,
          each.unit,
          (_, index) => effect(each, index).formula,
          (_, index) => effect(each, index).value,
          { total: "sum" },
        ),
      ),
    ],
  });
}

/** A plan with one rate group needs no such table. */
export function groupsTable(inputs: CostInputs): Section[] {
  const { figures, steps } = inputs;
  const groups = figures.filter(({ step }) => step === 0).map(({ group }) => group);
  if (groups.length < 2) return [];
  const items = groups.flatMap((group) => {
    const [current, proposed] = [0, steps.at(-1)!.step].map((step): Position => {
      const row = figures.find((each) => each.step === step && sameName(each.group, group))!;
      return (amount) => ({ formula: `[figures.${amount}@${row.key}]`, value: row[amount] ?? 0 });
    }) as [Position, Position];
    return [
      { label: `${group}, current`, shown: ({ of }: Measure) => of(current) },
      { label: `${group}, proposed`, shown: ({ of }: Measure) => of(proposed) },
      { label: "   Increase (decrease)", shown: ({ of }: Measure) => less(of(proposed), of(current)) },
    ];
  });
  type Item = (typeof items)[number];
  return [
    table<Item>("byGroup", {
      caption: "By rate group",
      items,
      columns: [
        column("label", "Rate group", "text", undefined, ({ label }) => label),
        ...mainMeasures(inputs).map((each, place) =>
          column<Item>(
            PLACES[place]!,
            each.label,
            each.unit,
            ({ shown }) => shown(each).formula,
            ({ shown }) => shown(each).value,
          ),
        ),
      ],
    }),
  ];
}
