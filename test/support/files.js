import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { XlsxWorkbook } from "../../src/workbook/xlsx/xlsx-workbook";

export const partsOf = (bytes) =>
  Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, part]) => [path, strFromU8(part)]));
export const zipOf = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([path, text]) => [path, strToU8(text)])));

/** A workbook with its XML changed, as another program would change it. */
export function patched(workbook, change) {
  const parts = partsOf(workbook.save());
  change(parts);
  return XlsxWorkbook.open(zipOf(parts));
}

/** Renames a sheet, and every reference to it, as Excel does. */
export function renamed(workbook, from, to) {
  return patched(workbook, (parts) => {
    for (const path of Object.keys(parts))
      parts[path] = parts[path]
        .replaceAll(`<sheet name="${from}"`, `<sheet name="${to}"`)
        .replace(new RegExp(`'${from}'!|\\b${from}!`, "g"), `'${to.replaceAll("'", "''")}'!`);
  });
}
