// The branch that IF, CHOOSE or IFERROR took, and why.
import { isBinaryNode, type Node } from "@borgar/fx";
import { CHOICES } from "../../workbook/recalculation/functions/logic";
import { calledBy } from "../../workbook/recalculation/syntax";
import { orError } from "../../workbook/recalculation/values";
import type { Reading } from "./reading";
import { argumentsOf, isNumber } from "./sheet-reader";
import { COMPARED, withAmount } from "./wording";

/** Functions that leave a value as it reads. */
const UNSAID = ["N", "TRIM", "SINGLE"];

/** IF(ABS(x)<0.005,0,x), which only clears floating-point noise. */
function clearsNoise([test, then]: readonly Node[]): boolean {
  const [size, limit] = isBinaryNode(test) && test.operator === "<" ? test.arguments : [];
  return !!size && calledBy(size) === "ABS" && isNumber(limit, 0.005) && isNumber(then, 0);
}

/** Why a condition came out as it did. */
function why(reading: Reading, test: Node): string {
  const holds = !!reading.valueOf(test);
  const name = calledBy(test);
  const args = argumentsOf(test);
  if (name === "NOT" && args[0]) return why(reading, args[0]);
  if (name === "AND" || name === "OR") {
    const telling = args.filter((each) => !!reading.valueOf(each) === holds);
    return telling.map((each) => why(reading, each)).join(", and ");
  }
  if ((name === "ISNUMBER" || name === "ISBLANK") && args[0]) {
    const { words, amounts } = reading.decidedBy(args[0]);
    return `${words} is ${name === "ISNUMBER" && holds ? "entered, as " : ""}${amounts}`;
  }
  const verbs = isBinaryNode(test) && COMPARED[test.operator];
  if (!verbs) return `${withAmount(reading.decidedBy(test))} ${holds ? "holds" : "does not hold"}`;
  const [one, other] = args.map((each) => withAmount(reading.decidedBy(each)));
  return `${one} ${verbs[holds ? 0 : 1]} ${other}`;
}

/** The branch that a choice took, through any choices within it. */
export function taken(reading: Reading, node: Node): Node {
  const name = calledBy(node) ?? "";
  const args = argumentsOf(node);
  if (UNSAID.includes(name) && args[0]) return taken(reading, args[0]);
  const first = CHOICES[name] && args[0] ? reading.valueOf(args[0]) : undefined;
  const index = first === undefined ? undefined : orError(() => CHOICES[name]!(first, args.length));
  if (typeof index !== "number") return node;
  if (name === "CHOOSE") reading.reasons.add(`The choice follows from ${withAmount(reading.decidedBy(args[0]!))}.`);
  else if (name === "IF") {
    if (index === 1 || !clearsNoise(args)) reading.reasons.add(`This case applies because ${why(reading, args[0]!)}.`);
  } else if (index)
    reading.reasons.add(`This stands in for ${reading.decidedBy(args[0]!).words}, which has no answer.`);
  return taken(reading, args[index] ?? ({ type: "Literal", value: false, raw: "FALSE" } as Node));
}

/** The formula within its choices and its last rounding. */
export function coreOf(reading: Reading, node: Node): Node {
  const branch = taken(reading, node);
  const [rounded, places] = argumentsOf(branch);
  if (calledBy(branch) !== "ROUND" || !isNumber(places, 0)) return branch;
  const isMoney = /^(dollars|amount)/.test(reading.figures.unitOf(reading.site) ?? "");
  reading.reasons.add(isMoney ? "It is rounded to the dollar." : "It is rounded to a whole number.");
  return coreOf(reading, rounded!);
}
