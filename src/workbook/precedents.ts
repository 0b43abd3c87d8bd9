/** A workbook's formulas, as far as they say which sheets draw on which. */
export interface Formulas {
  readonly sheets: readonly string[];
  readonly names: ReadonlyMap<string, string>;
  formulasOn(sheet: string): readonly string[];
}

/**
 * Some sheets, and every sheet that their formulas may draw on, at any remove. It goes by the words in a formula, so it
 * may take in a sheet too many, but never one too few.
 */
export function withPrecedents(start: Iterable<string>, { sheets, names, formulasOn }: Formulas): Set<string> {
  const found = new Set(start);
  const unused = new Map(names);
  const texts = [...found].map((sheet) => formulasOn(sheet).join(" "));
  // The list grows while it is read.
  for (const text of texts) {
    const words = text.toLowerCase();
    if (words.includes("indirect(")) return new Set(sheets);
    for (const [name, reference] of unused)
      if (words.includes(name.toLowerCase()) && unused.delete(name)) texts.push(reference);
    for (const sheet of sheets) {
      const spelled = sheet.toLowerCase().replaceAll("'", "''");
      if (found.has(sheet) || !(words.includes(`${spelled}!`) || words.includes(`${spelled}'!`))) continue;
      found.add(sheet);
      texts.push(formulasOn(sheet).join(" "));
    }
  }
  return found;
}
