import { type Estimate, PERCENTILES, type SimulatedYear, type Simulation } from "../../core/projection/simulation";
import type { Unit } from "../../inputs/fields";
import { footnotes } from "../layout/prose";
import { column, table } from "../layout/table";
import { display } from "../layout/units";
import type { PartPage } from "../valuation/part";
import { SAMPLING_NOTE } from "./fan-page";
import { type Risk, staleNote } from "./shared";

export interface Compared {
  readonly key: string;
  readonly name: string;
  readonly simulation: Simulation;
}

interface Measure {
  readonly key: string;
  readonly label: string;
  readonly unit: Unit;
  readonly of: (simulation: Simulation) => number;
}

const atEnd = ({ years }: Simulation): SimulatedYear => years.at(-1)!;
const percentile = (values: readonly number[], level: (typeof PERCENTILES)[number]): number =>
  values[PERCENTILES.indexOf(level)]!;

function estimated(key: string, label: string, unit: Unit, estimate: (simulation: Simulation) => Estimate): Measure[] {
  const errorUnit = unit === "dollars" ? "amount" : unit === "share" ? "rate" : "fineShare";
  return [
    { key, label, unit, of: (simulation) => estimate(simulation).value },
    {
      key: `${key}Error`,
      label: "    Standard error",
      unit: errorUnit,
      of: (simulation) => estimate(simulation).error,
    },
  ];
}

export function policiesPage({ inputs }: Risk, compared: readonly Compared[]): PartPage {
  const frame = {
    key: "policiesCompared",
    sheetName: "Policies under risk",
    title: "Funding policies on the same simulated returns",
    rule: "Each policy is applied to the same trials. The figures are written as values.",
    widths: [48, ...Array.from({ length: Math.max(3, compared.length) }, () => 17)],
    valueColumn: 1,
    landscape: true,
  };
  const { horizon } = inputs;
  const [level, ceiling, rise] = [inputs.fundedLevel, inputs.rateCeiling, inputs.sharpRise].map((each) =>
    display(each, "share"),
  );
  const measures: Record<string, Measure[]> = {
    Cost: [
      ...estimated(
        "cost",
        `Present value of ${horizon} years' employer contributions, on average`,
        "dollars",
        (each) => each.cost,
      ),
      ...estimated(
        "left",
        "Present value of the UAAL or (surplus) then left, on average",
        "dollars",
        (each) => each.leftUnfunded,
      ),
    ],
    Volatility: [
      ...estimated("change", "Average yearly change in the employer rate", "rate", (each) => each.volatility),
      ...estimated(
        "rise",
        `Chance of a rise of more than ${rise} in some year`,
        "share",
        (each) => atEnd(each).sharpRiseBy,
      ),
      ...estimated(
        "above",
        `Chance of a rate above ${ceiling} in some year`,
        "share",
        (each) => atEnd(each).rateAboveBy,
      ),
    ],
    [`Funded status in ${horizon} years`]: [
      { key: "median", label: "Median funded ratio", unit: "share", of: (each) => percentile(atEnd(each).funded, 0.5) },
      { key: "low", label: "5th percentile", unit: "share", of: (each) => percentile(atEnd(each).funded, 0.05) },
      ...estimated("funded", `Chance of being ${level} funded`, "share", (each) => atEnd(each).fundedAt),
      ...estimated("depleted", "Chance that the fund has run out", "share", (each) => atEnd(each).depletedBy),
    ],
  };
  const tables = Object.entries(measures).map(([heading, items], index) =>
    table<Measure>(`policyMeasures${index + 1}`, {
      items,
      keyOf: ({ key }) => key,
      unitOf: ({ unit }) => unit,
      columns: [
        column("label", heading, "text", undefined, ({ label }) => label),
        ...compared.map(({ key, name, simulation }) =>
          column<Measure>(
            `policy_${key}`,
            key === "inForce" ? `In force: ${name}` : name,
            "amount",
            undefined,
            ({ of }) => of(simulation),
          ),
        ),
      ],
    }),
  );
  const notes = footnotes({
    value:
      "Present values are at the assumed return. A policy that asks for less now leaves more to pay later, so read the two costs together. A policy's settings apply from the next valuation; the plan's own policy to compare applies from this one.",
    sampling: SAMPLING_NOTE,
  });
  return [frame, compared.length > 1 && [staleNote(frame.key), ...tables, notes]];
}
