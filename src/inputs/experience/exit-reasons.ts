import { isInPay } from "../../core/census/finding";
import type { StudiedCensus } from "../../core/experience/status-changes";
import { type Census, soundMembers } from "../census";
import { lacksColumns } from "../census/refusals";

/** A census as a study needs it: records that can be followed from year to year by ID. */
export function withExitReasons(census: Census): StudiedCensus {
  const { name, hasIds, reasons } = census;
  if (!hasIds) throw lacksColumns(name, ["id"]);
  return { name, members: soundMembers(census, true), reasons };
}

/** A valuation refuses these members, and a study can count them. So it says that they weigh nothing. */
export function zeroAmounts({ members }: Census): string[] {
  const { length } = members.filter(
    (each) => (isInPay(each) ? each.benefit : each.status === "active" && each.pay) === 0,
  );
  const words = "Members whose pay or benefit is 0, and who add nothing to an amount or a cost";
  return length ? [`${words}: ${length.toLocaleString("en-US")}.`] : [];
}
