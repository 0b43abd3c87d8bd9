import type { Prefix } from "../../inputs/accounting/fields";
import type { PageSpec } from "../layout/definition";
import { inputTable } from "../layout/input-table";
import { lines } from "../layout/lines";
import { ADD_ROWS } from "../valuation/input-pages";
import { notes, WORDS } from "./shared";

const LIABILITY = {
  gasb: ["liabilityFrom", "interestBasis", "openingLiability", "priorRate", "serviceCost", "duration", "bondRate"],
  opeb: [
    "interestBasis",
    "openingLiability",
    "priorRate",
    "serviceCost",
    "amendments",
    "assumptions",
    "trend",
    "untilSpent",
    "bondRate",
  ],
};
const FUND = {
  gasb: ["openingExcluded", "closingExcluded", "employerInvested", "payroll"],
  opeb: [
    "opening",
    "employer",
    "members",
    "income",
    "benefits",
    "expenses",
    "other",
    "employerInvested",
    "priorReturn",
    "expectedReturn",
    "payroll",
    "determined",
  ],
};
const LISTS = ["bases", "liabilityHistory", "fundHistory", "flows"];
const SOURCES = {
  gasb: "The measurement date is the valuation date, and the fund's year comes from the plan's statements. With no projected cash flows, no crossover test is made.",
  opeb: "The measurement date is the valuation date. Enter the changes of benefit terms and of assumptions as they are to be reported.",
};

export function inputPage(prefix: Prefix): Omit<PageSpec, "subtitle"> {
  const own = (name: string): string => `${prefix}_${name}`;
  const { benefit, Benefit, statements } = WORDS[prefix];
  return {
    key: own("inputs"),
    sheetName: `${Benefit} inputs`,
    title: `Inputs: ${benefit} accounting (${statements})`,
    widths: [20, 16, 16, 24, 15, 15, 16, 16, 15],
    valueColumn: 3,
    landscape: true,
    sections: [
      lines(own("liabilityInputs"), `The total ${benefit} liability`, LIABILITY[prefix].map(own)),
      lines(own("fundInputs"), `The ${benefit} fund's year`, FUND[prefix].map(own)),
      lines(
        own("lifeInputs"),
        "Remaining service life",
        ["serviceLife", "futureService", "actives", "inactives"].map(own),
      ),
      ...[...LISTS, "employers", "ownBases"].map((name) => inputTable(own(name))),
      notes({ sources: SOURCES[prefix], rows: ADD_ROWS }),
    ],
  };
}
