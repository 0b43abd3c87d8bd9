// A help page for each function, and their index.
const { createElement: h } = require("react");
const { renderToStaticMarkup } = require("react-dom/server");

function page(title, ...content) {
  const head = h(
    "head",
    null,
    h("meta", { charSet: "utf-8" }),
    h("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
    h("title", null, `${title} - Pension Funding`),
    h("link", { rel: "stylesheet", href: "../assets/help.css" }),
    h("link", { rel: "icon", href: "../assets/icon-32.png" }),
  );
  const body = h("body", null, h("main", null, h("h1", null, title), ...content));
  return `<!doctype html>${renderToStaticMarkup(h("html", { lang: "en" }, head, body))}`;
}

const definitions = (pairs) =>
  h("dl", null, ...pairs.flatMap(([term, meaning]) => [h("dt", null, term), h("dd", null, meaning)]));

function functionPage({ name, signature, description, parameters, returns, example }) {
  return page(
    name,
    h("p", null, description),
    h("pre", null, signature),
    h("h2", null, "Arguments"),
    definitions(parameters.map((each) => [each.optional ? `${each.name} (optional)` : each.name, each.description])),
    h("h2", null, "Result"),
    h("p", null, returns),
    h("h2", null, "Example"),
    h("pre", null, example.formula),
    h("p", null, `gives ${example.gives}.`),
    h("p", null, "Bad input gives #VALUE!. Select the cell to read which argument is at fault, and the remedy."),
    h("p", null, h("a", { href: "index.html" }, "All functions")),
  );
}

const helpPath = (name) => `help/${name}.html`;

/** Each page's HTML by its path in dist/. */
function helpPages(catalog) {
  const index = definitions(
    catalog.map(({ name, description }) => [h("a", { href: `${name}.html` }, name), description]),
  );
  return new Map([
    ["help/index.html", page("Functions", index)],
    ...catalog.map((entry) => [helpPath(entry.name), functionPage(entry)]),
  ]);
}

module.exports = { helpPages, helpPath };
