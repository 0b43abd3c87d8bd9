import { format } from "numfmt";
import type { CellValue } from "../../inputs/cells";
import type { Unit } from "../../inputs/fields";
import type { Formula } from "./model";

/** Each leaves room for a closing parenthesis, so that the digits of a column line up. */
export const NUMBER_FORMATS: Record<Unit, string> = {
  text: "General",
  number: "General_)",
  year: "0_)",
  dollars: '"$"#,##0_);\\("$"#,##0\\);"–"_)',
  amount: '#,##0_);\\(#,##0\\);"–"_)',
  percent: "0.00#%_);\\(0.00#%\\)",
  rate: '0.00%_);\\(0.00%\\);"–"_)',
  share: "0.0%_);\\(0.0%\\)",
  fineShare: "0.0000%_);\\(0.0000%\\)",
  factor: "0.000000_);\\(0.000000\\)",
  date: "m/d/yyyy_)",
};

/** A value as its cell shows it. */
export function display(value: CellValue, unit: Unit = "text"): string {
  return typeof value === "number" ? format(NUMBER_FORMATS[unit], value).trim() : String(value ?? "");
}

/** Text that follows the cells: its formula, and what it says now. */
export interface LiveText {
  readonly formula: Formula;
  readonly value: string;
}
export type Text = string | LiveText;

const SENTENCE_FORMATS = { dollars: "$#,##0", percent: "0.00%", share: "0.0%", whole: "0", date: "mmmm d, yyyy" };

/** A figure inside a sentence. */
export function spoken(formula: Formula, value: number, as: keyof typeof SENTENCE_FORMATS): LiveText {
  return { formula: `TEXT(${formula},"${SENTENCE_FORMATS[as]}")`, value: format(SENTENCE_FORMATS[as], value) };
}
