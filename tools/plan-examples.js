// The example plans that the pane offers: a copy of each plan file, and an index of them.
const { existsSync, readdirSync, readFileSync } = require("node:fs");
const path = require("node:path");

const LONG_DATE = new Intl.DateTimeFormat("en-US", { dateStyle: "long", timeZone: "UTC" });

function listing(file, content) {
  try {
    const { planName, valuationDate, notes = [] } = JSON.parse(content);
    return {
      file,
      title: `${planName}, ${LONG_DATE.format(new Date(valuationDate))}`,
      notes: notes.map((row) => Object.values(row).join(": ")),
    };
  } catch (cause) {
    throw new Error(`The example ${file} is not a plan file: ${cause.message}`, { cause });
  }
}

/** A folder's files and their index, each by its path in dist/. */
function indexed(folder, served) {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith(".json")) : [];
  const files = names.sort().map((name) => [`${served}/${name}`, readFileSync(path.join(folder, name), "utf8")]);
  return [...files, [`${served}.json`, JSON.stringify(files.map((each) => listing(...each)))]];
}

/** Each file's content by its path in dist/. */
function planExamples(folder) {
  return new Map([
    ...indexed(folder, "examples"),
    ...indexed(path.join(folder, "liabilities"), "examples/liabilities"),
  ]);
}

module.exports = { planExamples };
