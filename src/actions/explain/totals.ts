// The rows that count toward a sum or a count.
import type { Node } from "@borgar/fx";
import { isOneCell, widthOf } from "../../workbook/recalculation/region";
import { ErrorValue } from "../../workbook/recalculation/values";
import type { Part } from "./model";
import type { Condition } from "./ranges";
import type { Reading } from "./reading";
import { COMPARED, type Phrase } from "./wording";

/** An argument of SUM as a term: a range becomes its own sum. */
export function summed(reading: Reading, arg: Node): Node {
  if (reading.ranges.regionsOf(arg)?.every(isOneCell) ?? true) return arg;
  return { type: "CallExpression", callee: { type: "Identifier", name: "SUM" }, arguments: [arg] } as Node;
}

function conditionsOf(reading: Reading, pairs: readonly Node[]): Condition[] | undefined {
  const conditions: Condition[] = [];
  const said: string[] = [];
  for (let at = 0; at < pairs.length; at += 2) {
    const [region] = reading.ranges.regionsOf(pairs[at]!) ?? [];
    const criterion = pairs[at + 1] && reading.valueOf(pairs[at + 1]!);
    if (!region || criterion === undefined || criterion instanceof ErrorValue) return undefined;
    conditions.push({ region, criterion });
    reading.decidedBy(pairs[at + 1]!);
    const [, operator = "=", wanted] = /^(<>|[<>]=?|=)?(.*)$/s.exec(String(criterion ?? 0))!;
    said.push(`“${reading.ranges.nameOf(region)}” ${COMPARED[operator]![0]} ${wanted || "blank"}`);
  }
  if (said.length) reading.reasons.add(`The rows that count are those where ${said.join(" and ")}.`);
  return conditions;
}

/** A sum over one range, as the rows that count. */
export function totalOf(reading: Reading, name: string, args: readonly Node[]): Part | undefined {
  if (name === "SUMPRODUCT") return reading.ranges.sumOfProducts(args);
  const forms: Record<string, readonly (Node | undefined)[]> = {
    SUM: args.length === 1 ? args : [],
    SUMIF: [args[2] ?? args[0], ...args.slice(0, 2)],
    SUMIFS: args,
  };
  const [range, ...pairs] = (forms[name] ?? []) as Node[];
  const [corner, ...others] = (range && reading.ranges.regionsOf(range)) ?? [];
  const conditions = corner && !others.length ? conditionsOf(reading, pairs) : undefined;
  if (!corner || !conditions) return undefined;
  // SUMIF stretches the range that it adds to the shape of the one that it tests.
  const shape = conditions[0]?.region ?? corner;
  const region = {
    ...corner,
    bottom: corner.top + shape.bottom - shape.top,
    right: corner.left + widthOf(shape) - 1,
  };
  const cells = reading.ranges.cellsOf(region, conditions);
  if (cells?.length === 0) {
    const rows = reading.ranges.cellsOf(region)!;
    reading.reasons.add(
      `No row ${rows.length ? "counts toward" : "has an amount for"} “${reading.ranges.nameOf(region)}”.`,
    );
    if (rows.length) reading.deciders.push(reading.ranges.list(region, rows));
  }
  return cells && reading.ranges.sum(region, cells);
}

export function counted(reading: Reading, name: string, args: readonly Node[], found: Part[]): Phrase | undefined {
  const conditions = name === "COUNTIF" || name === "COUNTIFS" ? conditionsOf(reading, args) : undefined;
  const region = conditions?.[0]?.region;
  const cells = region && reading.ranges.cellsOf(region, conditions);
  if (!cells) return undefined;
  reading.deciders.push(reading.ranges.list(region));
  const parts = cells.map((cell) => reading.ranges.partAt(cell));
  return reading.use(
    { name: "Number of rows that count", value: cells.length, shown: String(cells.length), parts },
    found,
  );
}
