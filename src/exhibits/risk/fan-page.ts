import { dateParts } from "../../core/calendar";
import {
  type Chance,
  type Estimate,
  PERCENTILES,
  type SimulatedYear,
  type Simulation,
} from "../../core/projection/simulation";
import type { ReturnSource } from "../../core/projection/trials";
import type { Unit } from "../../inputs/fields";
import { chart } from "../layout/chart";
import { type Line, lines } from "../layout/lines";
import { footnotes } from "../layout/prose";
import { onNewPage, type Section } from "../layout/section";
import { column, table, type TableColumn } from "../layout/table";
import { display } from "../layout/units";
import type { PartPage } from "../valuation/part";
import type { Frame } from "../valuation/shared";
import { type Risk, staleNote } from "./shared";

const SIMULATION: Frame = {
  key: "simulation",
  sheetName: "Simulation",
  title: "The range of outcomes, from simulated returns",
  rule: "Each trial applies the funding policy to its own path of returns. The figures are written as values.",
  widths: [8, 8.5, 8.5, 8.5, 8.5, 8.5, 8.5, 8.5, 8.5, 8.5, 8.5],
  valueColumn: 6,
};

export const SAMPLING_NOTE =
  "A standard error shows how far a figure might move with other trials: about one time in twenty, by more than twice as much. It says nothing of whether the returns are well chosen. An event that no trial met may still have a chance of up to 3 divided by the number of trials.";

export const recorded = (key: string, label: string, unit: Unit, value: number): Line => ({ key, label, unit, value });

/** A figure's column, and its standard error's. */
export function withError<T>(
  key: string,
  heading: string,
  unit: Unit,
  estimate: (item: T) => Estimate,
): TableColumn<T>[] {
  return [
    column<T>(key, heading, unit, undefined, (item) => estimate(item).value),
    column<T>(
      `${key}Error`,
      "Standard error",
      unit === "share" ? "rate" : unit,
      undefined,
      (item) => estimate(item).error,
    ),
  ];
}

export function yearColumn({ position }: Risk): TableColumn<SimulatedYear> {
  return column("year", "Year", "year", undefined, ({ year }) => dateParts(position.date).year + year);
}

export const everyFifth = ({ years }: Simulation): SimulatedYear[] =>
  years.filter(({ year }) => year && (year === 1 || year % 5 === 0 || year === years.length - 1));

function record({ inputs }: Risk, returns: ReturnSource, { trials }: Simulation): Section {
  const count = recorded("simulatedTrials", "Trials", "count", trials);
  if ("table" in returns) return lines("simulated", "Returns: your own table", [count]);
  const { arithmetic, geometric, deviation } = returns.distribution;
  const from = inputs.returnSource === "asset mix" ? "the asset mix" : "a mean and deviation";
  return lines("simulated", `Returns: lognormal and independent, from ${from}, entered as ${inputs.meanKind}`, [
    recorded("simulatedArithmetic", "Arithmetic mean of a year's return", "rate", arithmetic),
    recorded("simulatedGeometric", "Geometric mean, the median over many years", "rate", geometric),
    recorded("simulatedDeviation", "Standard deviation", "rate", deviation),
    count,
    recorded("simulatedSeed", "Seed", "year", returns.seed),
  ]);
}

const MEASURES = { rate: "Employer rate", funded: "Funded ratio" } as const;
const ordinal = (level: number): string => (level === 0.5 ? "Median" : `${Math.round(level * 100)}th`);
const seriesKey = (measure: string, level: number): string => `${measure}${Math.round(level * 100)}`;

function fan(measure: keyof typeof MEASURES): Section {
  return chart(
    `${measure}Fan`,
    {
      type: "line",
      isFan: true,
      title: `${MEASURES[measure]}, by percentile`,
      description: `${MEASURES[measure]} at each coming valuation: the 5th, 25th, 50th, 75th and 95th percentiles of the trials.`,
      table: "percentiles",
      categories: "year",
      series: PERCENTILES.map((level) => seriesKey(measure, level)),
      categoryTitle: "Valuation year",
      valueTitle: measure === "rate" ? "Share of payroll" : "Assets over liability",
      unit: "share",
    },
    235,
  );
}

export function fanPage(risk: Risk, returns: ReturnSource, simulation: Simulation): PartPage {
  const { fundedLevel, rateCeiling, sharpRise } = risk.inputs;
  const [level, ceiling, rise] = [fundedLevel, rateCeiling, sharpRise].map((each) => display(each, "share"));
  const chances = (key: string, caption: string, headings: Partial<Record<Chance, string>>): Section =>
    table<SimulatedYear>(key, {
      caption,
      items: everyFifth(simulation),
      columns: [
        yearColumn(risk),
        ...Object.entries(headings).flatMap(([chance, heading]) => {
          const [value, error] = withError<SimulatedYear>(chance, heading, "share", (year) => year[chance as Chance]);
          return [{ ...value!, span: 2 }, error!];
        }),
      ],
    });
  const percentiles = (["rate", "funded"] as const).flatMap((measure) =>
    PERCENTILES.map((each, place) =>
      column<SimulatedYear>(
        seriesKey(measure, each),
        `${measure === "rate" ? "Rate" : "Funded"} ${ordinal(each).toLowerCase()}`,
        "share",
        undefined,
        (year) => year[measure][place]!,
      ),
    ),
  );
  return [
    SIMULATION,
    [
      staleNote(SIMULATION.key),
      fan("rate"),
      fan("funded"),
      record(risk, returns, simulation),
      onNewPage(
        chances("fundedChances", `The chance of being ${level} funded, and of running out`, {
          fundedAt: "Funded at that valuation",
          fundedBy: "Funded at any valuation so far",
          depletedBy: "The fund has run out",
        }),
        chances(
          "rateChances",
          `The chance of a rate above ${ceiling} of payroll, and of a rise of more than ${rise} in a year`,
          {
            rateAboveAt: "Above it at that valuation",
            rateAboveBy: "Above it at any valuation so far",
            sharpRiseBy: "Such a rise in any year so far",
          },
        ),
        footnotes({
          fan: "Half of the trials lie between the 25th and 75th percentiles, and nine in ten between the 5th and 95th. No one trial follows a line.",
          sampling: SAMPLING_NOTE,
          only: "Only returns vary. Every other assumption is met, and the employer pays what is billed.",
        }),
      ),
      onNewPage(
        table<SimulatedYear>("percentiles", {
          caption: "Percentiles of the employer rate and the funded ratio",
          items: simulation.years,
          columns: [yearColumn(risk), ...percentiles],
        }),
      ),
    ],
  ];
}
