// The real plans in examples/.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { entriesOfPlanFile } from "../../src/actions/plan/read-plan-file";

const FOLDER = join(__dirname, "../../examples");

export const EXAMPLES = readdirSync(FOLDER)
  .filter((file) => file.endsWith(".json"))
  .map((file) => file.replace(/\.json$/, ""));

/** An example as its file states it. */
export const wholeExampleFile = (name) => JSON.parse(readFileSync(join(FOLDER, `${name}.json`), "utf8"));

/** The same without its pension accounting and its record of pages, for a test that is about funding. */
export const exampleFile = (name) =>
  Object.fromEntries(Object.entries(wholeExampleFile(name)).filter(([key]) => !/^(gasb(Notes)?_|readings$)/.test(key)));

const entriesOf = (file, changes) => entriesOfPlanFile(JSON.stringify({ ...file, ...changes }));

/** An example's checked entries, with any keys replaced: for funding alone, and whole. */
export const exampleEntries = (name, changes = {}) => entriesOf(exampleFile(name), changes);
export const wholeExampleEntries = (name, changes = {}) => entriesOf(wholeExampleFile(name), changes);
