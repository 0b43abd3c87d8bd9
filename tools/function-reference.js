// docs/function-reference.md, from the functions' JSDoc.
const prefixOf = ({ name }) => name.split(".")[0];
const link = ({ name }) => `[${name}](#${name.replace(".", "").toLowerCase()})`;
const argumentRow = ({ name, optional, description }) =>
  `| \`${optional ? `[${name}]` : name}\` | ${description.replaceAll("|", "\\|")} |`;

const section = ({ name, signature, description, parameters, returns, example }) => `## ${name}

\`${signature}\`

${description}

| Argument | Meaning |
|---|---|
${parameters.map(argumentRow).join("\n")}

**Result:** ${returns}

**Example:** \`${example.formula}\` gives ${example.gives}.
`;

function functionReference(catalog) {
  const prefixes = [...new Set(catalog.map(prefixOf))];
  const groups = prefixes.map((prefix) => catalog.filter((entry) => prefixOf(entry) === prefix));
  return `# Function reference

<!-- Written by \`node tools/write-manual.js\`. Edit the JSDoc in functions/, not this page. -->

An argument in brackets may be left out. The [conventions](functions.md#conventions) hold for every function. The tests
run each example.

${groups.map((group) => `- ${group.map(link).join(", ")}`).join("\n")}

${groups.flat().map(section).join("\n")}`;
}

module.exports = { functionReference };
