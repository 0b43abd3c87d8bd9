import { positionOf } from "../../core/projection/position";
import { project } from "../../core/projection/projection";
import { RISK_FIELDS } from "../../inputs/risk/fields";
import { basisOf } from "../../inputs/risk/risk";
import { inputTable } from "../layout/input-table";
import { lines } from "../layout/lines";
import { definePart } from "../valuation/part";
import type { Risk } from "./shared";
import { simulationPages } from "./simulation-pages";

const SETTINGS = {
  horizon: 30,
  gridYear: 0,
  meanKind: "geometric",
  trials: 10_000,
  seed: 1,
  fundedLevel: 1,
  rateCeiling: 0.5,
  sharpRise: 0.03,
};

export const risk = definePart({
  key: "risk",
  name: "Projections and risk",
  summary: "Scenarios, sensitivity, stress tests, a simulation and the ASOP 51 measures, under the plan's own policy.",
  fields: RISK_FIELDS,
  starting: () => ({ ...SETTINGS, returnSource: "none" }),
  example: {
    ...SETTINGS,
    duration: 12.5,
    normalCostDuration: 21,
    inflationShare: 0.8,
    returnSource: "mean and deviation",
    deviation: 0.12,
  },
  check: () => [],
  roll: () => ({}),

  inputPage: () => ({
    key: "riskInputs",
    sheetName: "Risk inputs",
    title: "Inputs: projections and risk",
    widths: [24, 10, 10, 10, 10, 8, 14, 8, 10, 10, 9, 9],
    valueColumn: 4,
    landscape: true,
    sections: Object.entries(RISK_FIELDS).map(([name, field]) =>
      "columns" in field ? inputTable(name) : lines(`${name}Line`, undefined, [name]),
    ),
  }),

  pages(inputs, valued) {
    const [position, basis] = [positionOf(valued), basisOf(inputs)];
    const report: Risk = { inputs, valued, position, basis, baseline: project(position, basis) };
    return [...simulationPages(report)];
  },
});
