import { callFunction } from "../../functions/catalog";
import type { FunctionArgument } from "../../functions/registry";
import { readTableFile } from "../actions/read-table-file";
import { parseDelimited, toCsv } from "../inputs/delimited";
import { readBytes } from "./files";

async function argumentOf(text: string): Promise<FunctionArgument> {
  const [, file, sheet] = /^@(.+?)(?:(?<=\.xls[xm])!(.+))?$/i.exec(text) ?? [];
  if (file) return readTableFile(file, await readBytes(file), sheet);
  const array = /^\{(.*)\}$/s.exec(text)?.[1];
  if (array !== undefined)
    return parseDelimited(text, `sep=,\n${array.replace(/;(?=(?:[^"]*"[^"]*")*[^"]*$)/g, "\n")}`);
  return text.trim() !== "" && Number.isFinite(Number(text)) && /^[-+.\de]+$/i.test(text) ? Number(text) : text;
}

/** A function's result as CSV. */
export async function call(name: string, args: readonly string[]): Promise<string> {
  const result = callFunction(name, await Promise.all(args.map(argumentOf)));
  return toCsv(Array.isArray(result) ? result : [[result]]);
}
