// The cell that a lookup found, and what picked it.
import { isArrayNode, isLiteralNode, type Node } from "@borgar/fx";
import { widthOf } from "../../workbook/recalculation/region";
import { calledBy } from "../../workbook/recalculation/syntax";
import { asPick } from "./lookups";
import { fullName, type Part } from "./model";
import { cornerOf } from "./ranges";
import type { Reading } from "./reading";
import { argumentsOf } from "./sheet-reader";
import { type Phrase, whole, withAmount } from "./wording";

export function picked(reading: Reading, node: Node, found: Part[]): Phrase | undefined {
  const pick = asPick(node);
  const regions = pick && reading.ranges.regionsOf(pick);
  if (!regions) return undefined;
  const phrase = reading.ofRegions(regions, found);
  const places = argumentsOf(pick).slice(calledBy(pick) === "INDIRECT" ? 0 : 1);
  const how = places.filter((each) => !isLiteralNode(each)).map((each) => reading.decidedBy(each).words);
  if (how.length) reading.reasons.add(`${fullName(found.at(-1)!)} is picked by ${how.join(" and ")}.`);
  return phrase;
}

/** MATCH, by the cell that it stopped at. */
export function matched(reading: Reading, node: Node, found: Part[]): Phrase | undefined {
  const [wanted, line, kind] = argumentsOf(node);
  const place = calledBy(node) === "MATCH" ? reading.valueOf(node) : undefined;
  if (typeof place !== "number") return undefined;
  if (isArrayNode(line)) return found === reading.deciders ? reading.phrase(wanted!, found) : undefined;
  const [region] = reading.ranges.regionsOf(line!) ?? [];
  if (!region) return undefined;
  const sought = withAmount(reading.phrase(wanted!, found));
  reading.use(
    reading.ranges.partAt(widthOf(region) > 1 ? cornerOf(region, 0, place - 1) : cornerOf(region, place - 1)),
    found,
  );
  const order = Number((kind && reading.valueOf(kind)) ?? 1);
  const [which, verb] = order ? ["last", order > 0 ? "is at most" : "is at least"] : ["first", "is"];
  return whole(`the ${which} place where “${reading.ranges.nameOf(region)}” ${verb} ${sought}`, String(place));
}
