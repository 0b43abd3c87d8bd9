// A priced change is known by the valuation that it starts from, and not by its name or its amount.
import type { LiabilityInputs } from "./fields";
import { fingerprint } from "./fingerprint";
import { againstBase, type GroupCost } from "./results";

/** One rate group's part of a change that was fed. */
export type FedChange = Omit<LiabilityInputs["fedChanges"][number], "key">;

/** One group's valuation. Its basis outlasts a correction to the census, and its figures a change to another group. */
export interface Stage {
  readonly figures: string;
  readonly basis: string | undefined;
}

export function stageOf({ aal, normalCost, members }: Omit<GroupCost, "group" | "payroll">, basis?: string): Stage {
  return { figures: fingerprint([[aal, normalCost, members]], (amounts) => amounts.map(Math.round)), basis };
}

/** Whether the valuation is the one before the change. A change to a sheet, such as a move of tier, keeps its basis. */
export function isBefore({ figures, basis }: Stage, { fromFigures, fromBasis, toBasis }: FedChange): boolean {
  return figures === fromFigures || (basis !== undefined && basis === fromBasis && basis !== toBasis);
}

/** Whether it is the one that the change led to. */
export function isAfter(stage: Stage, change: FedChange): boolean {
  const isAlike = stage.figures === change.toFigures || (stage.basis !== undefined && stage.basis === change.toBasis);
  return isAlike && !isBefore(stage, change);
}

/** The change in hand, for each group whose results differ from the base. */
export function pricedRecords(inputs: LiabilityInputs): FedChange[] {
  return (againstBase(inputs) ?? [])
    .map((each) => ({
      label: inputs.changeLabel ?? "",
      group: each.group,
      aal: Math.round(each.aal) - Math.round(each.base.aal),
      rate: inputs.valuedRate,
      fromFigures: stageOf(each.base).figures,
      toFigures: stageOf(each).figures,
      fromBasis: inputs.baseBasis,
      toBasis: inputs.basisPrint,
    }))
    .filter(({ fromFigures, toFigures }) => fromFigures !== toFigures);
}
