// Values the examples in examples/liabilities through the built command, and compares them with their reports.
// Usage: node tools/check-replications.js SHARED, where that folder has the mortality tables that are not committed.
const { execFileSync } = require("node:child_process");
const { mkdtempSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const path = require("node:path");

const ROOT = path.join(__dirname, "..");
const SEXES = ["male", "female"];
const shared = (file) => path.resolve(process.argv[2], file);
const facts = (name) => JSON.parse(readFileSync(shared(`reports/liabilities/${name}.json`), "utf8"));
const folder = mkdtempSync(path.join(tmpdir(), "replications-"));

const command = (...words) =>
  execFileSync(process.execPath, [path.join(ROOT, "dist", "cli.js"), ...words], { encoding: "utf8" });

/** A table's sheet takes its file's name. */
function csv(name, rows) {
  const file = path.join(folder, `${name}.csv`);
  writeFileSync(file, rows.join("\n"));
  return file;
}

function texasTables() {
  const { retiredMortality } = facts("texas-trs-2024").assumptions;
  const employees = ["Male", "Female"].flatMap((sex) => ["--table", `PubT-2010(B) ${sex} Employee`]);
  return [
    [shared("mortality/pub-2010-amount-mort-rates.xlsx"), ...employees],
    ...SEXES.flatMap((sex, place) => [
      [shared(`mortality/mp-2021-${sex}.csv`)],
      [csv(`trs-retired-${sex}`, ["Age,Rate", ...retiredMortality.map((row) => [row[0], row[1 + place]])]), "--fill"],
    ]),
  ];
}

function lacersTables() {
  const tables = facts("soa-tables");
  const byAge = (id, years) =>
    tables[id].rates.map((rate, step) => [tables[id].firstAge + step, ...Array(years).fill(rate)]);
  return SEXES.flatMap((sex, place) => [
    [csv(`rp-2000-${sex}`, ["Age,Rate", ...byAge([987, 991][place], 1)])],
    [csv(`scale-bb-${sex}`, ["Age,2001,2002", ...byAge([1511, 1512][place], 2)])],
  ]);
}

/** Values an example, and gives a way to read a figure by its table's caption and its label. */
function valued(name, tables) {
  const book = path.join(folder, `${name}.xlsx`);
  command("import-liabilities", path.join(ROOT, "examples", "liabilities", `${name}.json`), "-o", book);
  for (const table of tables) command("import-life-table", ...table, "--into", book);
  const printed = new Map([["headlines", command("value", book)]]);
  return (caption, label) => {
    if (!printed.has(caption)) printed.set(caption, command("explain", book, caption, "--list"));
    const lines = printed.get(caption).split("\n");
    const line = lines.find((each) => each.startsWith(`${label}: `));
    if (!line) throw new Error(`${name} has no figure "${label}" under "${caption}".`);
    return parseFloat(line.slice(label.length + 2).replace(/[$,]/g, ""));
  };
}

const pvfb = (figure, status) => figure("by status", `Present value of future benefits (${status})`);
const inPay = (figure) => pvfb(figure, "Retired") + pvfb(figure, "Disabled") + pvfb(figure, "Beneficiary");

/** Each row is a label, our figure, the report's, and the tolerance if it has one. */
function texas() {
  const figure = valued("texas-trs-2024", texasTables());
  const rate = figure("headlines", "The same, with interest until pay is paid");
  const ofDecrement = (label, decrement) => figure("by decrement", `${label} (${decrement})`);
  // A member who has left counts under the decrement that the status arose from.
  const decrements = [
    ["Retirement", "Retired", 159_529_210_880, 8.46],
    ["Termination", "Deferred", 19_588_651_118, 2.9],
    ["Disability", "Disabled", 6_018_789_085, 0.5],
    ["Death", "Beneficiary", 2_747_848_684, 0.24],
  ];
  return [
    ["Active PVFB", pvfb(figure, "Active"), 187_884_499_767, 0.03],
    ["Active AAL", figure("by status", "AAL (Active)"), 187_884_499_767 - 59_524_634_671, 0.03],
    ["Normal cost rate", rate, 12.1, 0.03],
    ["Members in pay", inPay(figure), 133_927_805_157 + 2_079_196_524],
    ["Inactive members", pvfb(figure, "Deferred"), 7_509_703_539 + 1_218_489_735],
    ...decrements.map(([decrement, status, published]) => [
      `Active PVFB: ${decrement.toLowerCase()}`,
      ofDecrement("Present value of future benefits", decrement) - pvfb(figure, status),
      published,
    ]),
    ...decrements.map(([decrement, , , published]) => [
      `Normal cost rate: ${decrement.toLowerCase()}`,
      (rate * ofDecrement("Normal cost", decrement)) / figure("headlines", "Total normal cost"),
      published,
    ]),
  ];
}

function lacers() {
  const figure = valued("lacers-2016", lacersTables());
  const rate = figure("headlines", "Normal cost, as a percent of payroll");
  return [
    ["Active PVFB", pvfb(figure, "Active"), 10_609_423_935, 0.05],
    ["Active AAL", figure("by status", "AAL (Active)"), 10_609_423_935 - 2_772_777_319, 0.05],
    ["Normal cost rate", rate, (100 * 340_758_622) / 1_968_702_630, 0.05],
    ["Members in pay", inPay(figure), 9_185_730_095],
    ["Inactive members", pvfb(figure, "Deferred"), 402_619_618],
  ];
}

const shown = (value) => (value < 100 ? `${value.toFixed(2)}%` : Math.round(value / 1e6).toLocaleString("en-US"));

try {
  for (const [title, compare] of Object.entries({ "Texas TRS": texas, LACERS: lacers })) {
    console.log(`\n| ${title}, in $ millions | Ours | Published | Difference |\n|---|--:|--:|--:|`);
    for (const [label, ours, published, tolerance] of compare()) {
      const gap = ours / published - 1;
      const fails = tolerance !== undefined && !(Math.abs(gap) <= tolerance);
      const verdict = fails ? ` FAILS: the tolerance is ${100 * tolerance}%` : "";
      console.log(`| ${label} | ${shown(ours)} | ${shown(published)} | ${(100 * gap).toFixed(1)}% |${verdict}`);
      if (fails) process.exitCode = 1;
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}
