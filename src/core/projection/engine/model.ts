import type { Policy } from "../../funding/policy";
import { forecast, type LiabilityBasis, type YearForecast } from "../forecast";
import type { Position } from "../position";
import { revalue } from "../revalue";
import type { WhatIf } from "../what-if";
import { type Deferring, deferringOf } from "./deferring";
import { type LayerTable, layerTables } from "./layer-tables";

/** All that a projection needs besides its returns, worked out once for any number of trials. */
export interface Model {
  /** Today, after any change that takes effect at once. */
  readonly position: Position;
  /** From today's valuation to the last. */
  readonly years: readonly YearForecast[];
  /** By rate group, from next year's valuation. */
  readonly tables: readonly (readonly LayerTable[])[];
  readonly deferring: (size: number) => Deferring;
}

/** A projection is never rounded, whatever the policy books. */
export function modelOf(today: Position, basis: LiabilityBasis, whatIf: WhatIf): Model {
  const policy: Policy = {
    ...today.policy,
    rounding: "full precision",
    gainYears: whatIf.period ?? today.policy.gainYears,
  };
  const years = forecast(today, basis, whatIf);
  const [now] = years as [YearForecast];
  const isChanged = whatIf.period || now.groups.some((group) => group.before);
  const position = isChanged ? revalue({ ...today, policy }, now, whatIf.period) : { ...today, policy };
  const tables = position.groups.map((group, index) => layerTables(group, index, years, policy));
  return { position, years, tables, deferring: deferringOf(position, basis.years) };
}

/** The return of `year`, counted from 1. */
export function returnIn(year: number, { returns, laterReturn }: WhatIf, { years }: Model): number {
  return returns?.[year - 1] ?? laterReturn ?? years[year - 1]!.rate;
}
