// Reads the functions' JSDoc, the one source of autocomplete text, help pages and the pane's list.
const { readdirSync, readFileSync } = require("node:fs");
const path = require("node:path");
const { parse, tokenize } = require("@borgar/fx");
const { parseTree } = require("custom-functions-metadata");
const ts = require("typescript");
const { exampleSheet } = require("./example-sheet");

require("./typescript-source");
const { CUSTOM_FUNCTIONS } = require("../functions/registry");

const FOLDER = path.join(__dirname, "..", "functions");

/** The order in which the functions are listed: the most used first. */
const PREFIXES = ["UAAL", "VVA", "ADC", "SRBR", "POOL", "RISK", "LIFE", "EAN", "STUDY", "GASB"];
const placeOf = ({ name }) => PREFIXES.indexOf(name.split(".")[0]);

function literalOf(node) {
  if (node.type === "ArrayExpression") return node.elements.map((row) => row.map(literalOf));
  if (node.operator === "%") return Number((literalOf(node.arguments[0]) / 100).toPrecision(15));
  if (node.operator === "-") return -literalOf(node.arguments[0]);
  return node.value;
}

/** The arguments of a formula that is one call with constants. */
function argumentsOf(formula) {
  return parse(tokenize(formula)).arguments.map((node) => (node ? literalOf(node) : null));
}

/** Each argument that is one value as it would be typed in a cell, with any percent sign. */
function textsOf(formula) {
  return parse(tokenize(formula)).arguments.map((node) => {
    const value = node && literalOf(node);
    return node?.operator === "%" || node?.arguments?.[0].operator === "%"
      ? `${Number((value * 100).toPrecision(15))}%`
      : String(value);
  });
}

const tagsOf = (declaration) =>
  Object.fromEntries(ts.getJSDocTags(declaration).map((tag) => [tag.tagName.text, tag.comment]));

/**
 * A function as Excel sees it. Its signature has the types of values that are already read, but Excel must hand over
 * each cell as it is (`any`) and each range whole, so that the function's parameters can name bad input themselves.
 */
function asExcelSeesIt(declaration) {
  const parameters = declaration.parameters.map(
    ({ name, type }) => `${name.text}: ${type.typeName?.text === "FromRange" ? "any[][]" : "any"}`,
  );
  const result = { number: "number", Table: "any[][]" }[declaration.type.getText()] ?? "any";
  return `${declaration.jsDoc.at(-1).getText()}\nfunction ${declaration.name.text}(${parameters.join(", ")}): ${result} {}`;
}

/** A file's functions: what Microsoft's generator makes of each, and its tags, some of which that leaves out. */
function functionsIn(file) {
  const source = ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true);
  const declarations = source.statements.filter(
    (each) => ts.isFunctionDeclaration(each) && tagsOf(each).customfunction,
  );
  const { functions, extras } = parseTree(declarations.map(asExcelSeesIt).join("\n"), file);
  const errors = extras.flatMap((extra) => extra.errors.map((error) => `${extra.javascriptFunctionName}: ${error}`));
  if (errors.length) throw new Error(errors.join("\n"));
  return functions.map((described, index) => ({ described, tags: tagsOf(declarations[index]) }));
}

/** Excel's Insert Function dialog holds no more of a description. */
const LONGEST_DESCRIPTION = 255;
const SEE_HELP = " See “Help on this function” for the rest.";

/** A function or parameter as Excel is told of it. A long description keeps the whole sentences that fit. */
function withinLimit(described) {
  const { name, description } = described;
  if (description.length <= LONGEST_DESCRIPTION) return described;
  const end = description.lastIndexOf(". ", LONGEST_DESCRIPTION - SEE_HELP.length - 1);
  if (end < 0) throw new Error(`The description of ${name} must begin with a shorter sentence: ${description}`);
  return { ...described, description: description.slice(0, end + 1) + SEE_HELP };
}

function entryOf({ name, description, parameters }, tags) {
  if (!tags.example || !tags.returns) throw new Error(`${name} needs @returns and @example`);
  const [formula, gives] = tags.example.split(/\n\s*gives /);
  const args = argumentsOf(formula);
  return {
    name,
    signature: `${name}(${parameters.map((each) => (each.optional ? `[${each.name}]` : each.name)).join(", ")})`,
    description,
    parameters: parameters.map((each, place) => ({
      name: each.name,
      description: each.description,
      optional: !!each.optional,
      range: each.dimensionality === "matrix",
      words: CUSTOM_FUNCTIONS[name].parameters[place].words ?? [],
    })),
    returns: tags.returns,
    example: { formula, args, gives, sheet: exampleSheet(name, parameters, args, textsOf(formula)) },
  };
}

async function readFunctions() {
  // A prefix's main file comes before its others: uaal.ts, then uaal-bases.ts.
  const files = readdirSync(FOLDER)
    .sort((one, other) => (path.parse(one).name < path.parse(other).name ? -1 : 1))
    .map((name) => path.join(FOLDER, name));
  const found = files.flatMap(functionsIn);
  const catalog = found.map(({ described, tags }) => entryOf(described, tags));
  const functions = found.map(({ described }) =>
    withinLimit({ ...described, parameters: described.parameters.map(withinLimit) }),
  );
  return {
    metadata: { allowCustomDataForDataTypeAny: true, functions },
    catalog: catalog.sort((one, other) => placeOf(one) - placeOf(other)),
  };
}

module.exports = { argumentsOf, readFunctions };
