// The table of whole valuations in docs/model.md: each example, run on the source, beside its published results.
const { readdirSync, readFileSync } = require("node:fs");
const path = require("node:path");
const { entriesOfPlanFile } = require("../src/actions/plan/read-plan-file");
const { layOut } = require("../src/layout/definition");
const { display } = require("../src/layout/units");
const { valuation } = require("../src/exhibits/plan");

const FOLDER = path.join(__dirname, "..", "examples");
/** A wider tolerance belongs to a figure that is printed in thousands or millions. */
const PRINTED_IN_DOLLARS = 10;

function rowOf(file) {
  const { tieOuts, headlines } = layOut(valuation, entriesOfPlanFile(readFileSync(path.join(FOLDER, file))), "sheet");
  const published = tieOuts.filter(({ page }) => page === "publishedTieOut");
  const inDollars = published.filter(({ unit, tolerance }) => !unit && tolerance < PRINTED_IN_DOLLARS);
  const largest = Math.max(...inDollars.map(({ difference }) => Math.abs(difference)));
  const shown = (label) => {
    const { value, unit } = headlines.find((figure) => figure.label === label);
    return display(value, unit);
  };
  const name = `\`${path.basename(file, ".json")}\``;
  const cells = [name, shown("Employer contributions"), shown("Employer rate"), published.length, largest.toFixed(2)];
  return `| ${cells.join(" | ")} |`;
}

/** The page, with the table between its two comments written anew. */
function withExamples(page) {
  const heading = "| Example | Our contribution | Rate | Figures tied out | Largest difference in dollars |";
  const table = [
    heading,
    "|---|--:|--:|--:|--:|",
    ...readdirSync(FOLDER)
      .filter((file) => file.endsWith(".json"))
      .map(rowOf),
  ].join("\n");
  return page.replace(
    /(<!-- The examples.*-->)[^]*(<!-- end of the examples)/,
    (_, start, end) => `${start}\n\n${table}\n\n${end}`,
  );
}

module.exports = { withExamples };
