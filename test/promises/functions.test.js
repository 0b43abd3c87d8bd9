// Workbooks depend on these names. A line of the snapshot may be added, but never changed or removed.
// To add a function: npx jest test/promises -u
import { FUNCTIONS } from "../../functions/registry";
import { argumentsOf, readFunctions } from "../../tools/function-catalog";

/** Calls that show rows which the function's example does not. */
const FULLER = {
  "POOL.BILL": "=POOL.BILL(120000, 6.8%, 1000000)",
  "POOL.OPTIONS": '=POOL.OPTIONS(1356871, 7.25%, 20, 3.5%, 10000, "monthly", 1, 500000, 1.25, {750000})',
};
/** First columns that hold the caller's own names. */
const CALLERS_NAMES = ["Employer", "Group", "Plan", "Source"];

function promiseOf({ name, parameters, example }) {
  const args = name in FULLER ? argumentsOf(FULLER[name]) : example.args;
  const result = FUNCTIONS.get(name)(
    ...args.map((arg, index) => (parameters[index].range && !Array.isArray(arg) ? [[arg]] : arg)),
  );
  const names = parameters.map((each) => `${each.name}${each.range ? ":range" : ""}${each.optional ? "?" : ""}`);
  const lines = [`${name}(${names.join(", ")})`];
  if (!Array.isArray(result)) return lines;
  const [headings, ...rows] = result;
  const labels = rows.map(([label]) => label).filter((label) => typeof label === "string");
  lines.push(`  headings: ${headings.join(" | ")}`);
  if (labels.length && !CALLERS_NAMES.includes(headings[0])) lines.push(`  rows: ${labels.join(" | ")}`);
  return lines;
}

test("the functions' names, arguments and result headings", async () => {
  const { catalog } = await readFunctions();
  const sorted = catalog.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  expect(sorted.flatMap(promiseOf).join("\n")).toMatchSnapshot();
});
