// A small made-up exhibit in two editions. The later has every kind of addition that a new format may bring.
import { checklist } from "../../src/layout/checklist";
import { DEFINITIONS } from "../../src/exhibits";
import { inputTable } from "../../src/layout/input-table";
import { line, lines } from "../../src/layout/lines";
import { footnotes } from "../../src/layout/prose";
import { column, money, table } from "../../src/layout/table";
import { InputError } from "../../src/core/input-error";
import { choice, dollars, optional, text } from "../../src/inputs/values/fields";
import { FORMAT_1_WIDTHS } from "../../src/workbook/writer/format-1-widths";
import { at, built, reopen, type } from "./workbook";

const amount = (label) => optional(dollars(label));
const total = (rows, of) => rows.reduce((sum, row) => sum + (of(row) ?? 0), 0);

function edition(isLater) {
  const later = (...items) => (isLater ? items : []);
  const columns = {
    name: text("Name", { fixed: true }),
    due: dollars("Due"),
    ...(isLater && { late: amount("Late charge"), tip: amount("Tip") }),
  };
  const fields = {
    charges: choice("Charges", ["yes", "no"], { fixed: true }),
    fee: amount("Fee"),
    bills: { label: "Bills", most: 9, columns },
    ...(isLater && {
      region: optional(text("State")),
      refunds: { label: "Refunds", most: 9, columns: { sum: amount("Sum") } },
    }),
  };
  const frame = { title: "Bills", subtitle: "", valueColumn: 1 };
  const inputs = ({ charges }) => ({
    ...frame,
    key: "inputs",
    sheetName: "Exhibit",
    widths: isLater ? [30, 16, 14, 13] : [20, 12],
    sections: [
      lines("terms", "Terms", ["charges", ...later("region"), "fee"], {
        hidden: (key) => key === "fee" && charges === "no",
      }),
      inputTable("bills", { omit: charges === "no" ? ["late"] : [], totals: ["due"] }),
      footnotes({ note: "These bills are made up." }),
    ],
  });
  const owed = (bill) => bill.due + (bill.late ?? 0);
  const results = ({ bills, fee = 0, charges }) => {
    const hasLate = isLater && (charges === "yes" || bills.some((bill) => bill.late !== undefined));
    const sections = [
      table("owed", {
        items: bills,
        keyOf: (bill) => bill.key,
        columns: [
          column("who", "Who", "text", "[bills.name@]", (bill) => bill.name),
          ...later(money("first", "First due", "[bills.due@]", (bill) => bill.due)),
          money("owed", "Owed", hasLate ? "[bills.due@]+[bills.late@]" : "[bills.due@]", owed),
        ],
      }),
      lines("all", undefined, [
        line("inAll", "In all", "dollars", "[owed.owed@#total]+[fee]", total(bills, owed) + fee),
      ]),
    ];
    return { ...frame, key: "results", sheetName: "Owed", widths: isLater ? [20, 18, 12] : [20, 12], sections };
  };
  const refunds = later({
    ...frame,
    key: "refunded",
    sheetName: "Refunds",
    widths: [20],
    sections: [inputTable("refunds")],
  });
  return {
    kind: "bills",
    fields,
    pages: (read) => [inputs(read), results(read), ...refunds],
    waiting: (read, missing) => [
      inputs(read),
      { ...frame, key: "results", sheetName: "Owed", widths: [20, 12], sections: [checklist(missing)] },
      ...refunds,
    ],
  };
}

export const EARLIER = edition(false);
export const LATER = edition(true);
export const BILLS = {
  charges: "yes",
  fee: 5,
  bills: [
    { name: "Ash", due: 100 },
    { name: "Elm", due: 20 },
  ],
};

/** An edition that needs an input whenever it is blank. */
export const needing = (definition, path, isBlank) => ({
  ...definition,
  check: (inputs) => (isBlank(inputs) ? [new InputError(path, null, "Enter it.")] : []),
});

/** Makes an edition the one that the program knows. */
export function release(definition) {
  const place = DEFINITIONS.findIndex(({ kind }) => kind === definition.kind);
  DEFINITIONS.splice(place < 0 ? DEFINITIONS.length : place, 1, definition);
  return definition;
}

FORMAT_1_WIDTHS.bills = { inputs: [20, 12], results: [20, 12] };

/** A workbook of the earlier edition, without what format 2 added to the record. */
export async function inFormat1(entries) {
  return asFormat1(await built(release(EARLIER), entries));
}

/** The same for a workbook that has any one exhibit. */
export async function asFormat1(workbook) {
  const record = (address, entry) => type(workbook, "_PensionFunding", at(address), entry);
  const isNew = (key) => ["format", "widths", "printedColumns"].includes(key);
  const exhibit = JSON.parse(workbook.contentAt("_PensionFunding", at("A2")).value);
  record(
    "A2",
    JSON.stringify(exhibit, (key, value) => (isNew(key) ? undefined : value)),
  );
  record("B1", 1);
  return reopen(workbook);
}
