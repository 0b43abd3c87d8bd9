import type { StudiedCensus } from "../../core/experience/status-changes";
import { Described, InputError } from "../../core/input-error";
import { type Census, soundMembers } from "../census";
import { lacksColumns } from "../census/refusals";

/** A census as a study needs it: one record for each member, who can be followed from year to year by ID. */
export function withExitReasons(census: Census): StudiedCensus {
  const { name, hasIds, reasons } = census;
  if (!hasIds) throw lacksColumns(name, ["id"]);
  const members = soundMembers(census, true);
  const grouped = members.find(({ count = 1 }) => count !== 1);
  if (grouped)
    throw new InputError(
      `${name} (count, row ${grouped.row})`,
      new Described("not 1"),
      "Give a row for each member: a study follows them one by one.",
    );
  return { name, members, reasons };
}
