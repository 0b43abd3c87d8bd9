import { sameName } from "../../core/collections";
import type { AgeSpan } from "../../core/life/extension";
import { OLDEST_AGE } from "../../core/life/mortality";
import { lastAge } from "../../core/life/tables";
import type { EntryRow } from "../values/entries";
import { type LifeSheets, type MortalityInputs, type MortalityRow, tableOfRow } from "./mortality";

function sourceWords({ table, heldAt }: AgeSpan, { setBack }: MortalityRow, { blends }: MortalityInputs): string {
  const parts = blends
    .filter(({ blend }) => sameName(blend, table))
    .map(({ table: sheet, weight }) => `${+(weight * 100).toFixed(4)}% of ${sheet}`);
  const name = parts.length ? `${table} (${parts.join(" and ")})` : table;
  if (heldAt !== undefined) return `${name}, whose rate at age ${heldAt} holds as the nearest`;
  const years = Math.abs(setBack);
  return years ? `${name}, set ${setBack > 0 ? "back" : "forward"} ${years} ${years > 1 ? "years" : "year"}` : name;
}

/**
 * Which table serves which ages of each mortality row. The ages are the lives' own, and so allow for a setback. There is
 * nothing to say while every row has one sheet.
 */
export function mortalityAges(inputs: MortalityInputs, sheets: LifeSheets): EntryRow[] {
  const { mortality, blends } = inputs;
  if (!blends.length && !mortality.some(({ younger, older, nearest }) => younger ?? older ?? nearest)) return [];
  return mortality.flatMap((row) => {
    const { set, status, sex, setBack } = row;
    const { table, spans } = tableOfRow(row, inputs, sheets);
    const isClosed = table.rates.at(-1) === 1 || lastAge(table) >= OLDEST_AGE - 1;
    return spans.flatMap((span) => {
      const from = span.from && Math.max(0, span.from + setBack);
      const to = isClosed && span === spans.at(-1) ? OLDEST_AGE : Math.min(OLDEST_AGE, span.to + setBack);
      if (from > to) return [];
      const ages = from === to ? `${from} only` : `${from} to ${to}`;
      return { lives: `${set}, ${status}, ${sex}`, ages, source: sourceWords(span, row, inputs) };
    });
  });
}
