const { createHash } = require("node:crypto");
const { chmodSync, readdirSync, readFileSync, rmSync } = require("node:fs");
const path = require("node:path");
const Minimizer = require("minimizer-webpack-plugin");
const webpack = require("webpack");
const { bundledLicenses } = require("./tools/bundled-licenses");
const { readFunctions } = require("./tools/function-catalog");
const { helpPages, helpPath } = require("./tools/help-pages");
const { planExamples } = require("./tools/plan-examples");

const DIST = path.join(__dirname, "dist");
const PUBLIC = path.join(__dirname, "taskpane", "public");

/** All that dist/ holds besides the bundles, by path. */
function staticFiles({ metadata, catalog }) {
  const functions = metadata.functions.map((each) => ({ ...each, helpUrl: helpPath(each.name) }));
  const copied = readdirSync(PUBLIC, { recursive: true }).filter((file) => path.extname(file));
  return new Map([
    ...copied.map((file) => [file, readFileSync(path.join(PUBLIC, file))]),
    ["manifest.xml", readFileSync(path.join(__dirname, "manifest.xml"))],
    ["ironcalc.wasm", readFileSync(require.resolve("@ironcalc/wasm/wasm_bg.wasm"))],
    ["functions.json", JSON.stringify({ ...metadata, functions }, null, 2)],
    ...helpPages(catalog),
    ...planExamples(path.join(__dirname, "examples")),
  ]);
}

/** Of all that decides what an exhibit holds. */
function sourceDigest() {
  const source = path.join(__dirname, "src");
  const files = readdirSync(source, { recursive: true }).filter((file) => path.extname(file));
  const hash = createHash("sha256").update(JSON.stringify(require("./package.json")));
  for (const file of files.sort()) hash.update(readFileSync(path.join(source, file)));
  return hash.digest("hex").slice(0, 12);
}

const emit = (files) => (compiler) =>
  compiler.hooks.thisCompilation.tap("emit", (compilation) => {
    for (const [file, content] of files) compilation.emitAsset(file, new webpack.sources.RawSource(content));
  });

const makeExecutable = (file) => (compiler) =>
  compiler.hooks.afterEmit.tap("chmod", () => chmodSync(path.join(DIST, file), 0o755));

module.exports = async () => {
  rmSync(DIST, { recursive: true, force: true });
  const functions = await readFunctions();
  const constants = {
    FUNCTION_CATALOG: JSON.stringify(functions.catalog),
    SOURCE_DIGEST: JSON.stringify(sourceDigest()),
  };
  // In V8, an object spread that adds a key is six times slower than the `Object.assign` that this compiles it to.
  // Without `bugfixes`, every destructuring and default parameter would be rewritten too, and slower.
  const swc = {
    env: { targets: "safari 15.4, chrome 90", bugfixes: true, include: ["transform-object-rest-spread"] },
    jsc: {
      externalHelpers: true,
      assumptions: { setSpreadProperties: true, pureGetters: true },
      transform: { react: { runtime: "automatic" } },
    },
  };
  // pdf.js has static blocks too. It and pdfkit would otherwise carry the path at which they were built.
  const pdfForBrowsers = {
    test: /[\\/](pdfjs-dist|pdfkit)[\\/].*\.mjs$/,
    loader: "swc-loader",
    options: {
      env: { targets: "safari 16.4, chrome 94", include: ["transform-class-static-block"] },
      jsc: {
        transform: { optimizer: { simplify: false, globals: { vars: { "import.meta.url": "self.location.href" } } } },
      },
      inputSourceMap: false,
    },
  };
  const wordForBrowsers = {
    test: /[\\/]docx[\\/]dist[\\/].*\.mjs$/,
    loader: require.resolve("./tools/without-lookbehind"),
  };
  const bundle = (name, entry, { plugins = [], rules = [], ...options }) => ({
    name,
    mode: "production",
    entry: { [name]: entry },
    output: { path: DIST, chunkFilename: "[name].[contenthash:8].js" },
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    // IronCalc would otherwise bring a second copy of its WebAssembly into each bundle.
    module: {
      parser: { javascript: { url: false } },
      // Tabster, a part of Fluent, has a class's static block, which Safari cannot parse before 16.4.
      rules: [
        { test: /\.tsx?$|[\\/]tabster[\\/].*\.js$/, loader: "swc-loader", options: swc },
        { test: /\.woff$/, type: "asset/bytes" },
        ...rules,
      ],
    },
    plugins: [new webpack.DefinePlugin(constants), bundledLicenses(name), ...plugins],
    // With webpack's default minimizer the pane comes out blank, and with no error.
    optimization: { minimizer: [new Minimizer({ minify: Minimizer.swcMinify })] },
    performance: false,
    stats: "errors-warnings",
    ...options,
  });
  return [
    bundle("functions", "./functions/index.ts", { plugins: [emit(staticFiles(functions))] }),
    bundle("taskpane", "./taskpane/index.tsx", { rules: [wordForBrowsers, pdfForBrowsers] }),
    bundle("index", "./src/index.ts", {
      output: { path: DIST, library: { type: "commonjs-static" } },
      optimization: { minimize: false },
    }),
    bundle("cli", "./src/cli/main.ts", {
      target: "node20",
      // What only `read` needs is apart from the browser's scripts, and loads when that command runs.
      output: { path: DIST, chunkFilename: "command/[name].js" },
      // For Node, this part of pdfkit reads a file beside itself. For a browser it has the same data built in.
      rules: [{ test: /[\\/]unicode-properties[\\/]/, resolve: { conditionNames: ["browser", "..."] } }],
      externals: { "office-addin-dev-certs": "commonjs office-addin-dev-certs" },
      optimization: { minimize: false },
      plugins: [
        new webpack.BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, entryOnly: true }),
        // pdf.js would otherwise carry the path at which it was built.
        new webpack.DefinePlugin({ "import.meta.url": "__filename" }),
        makeExecutable("cli.js"),
      ],
    }),
  ];
};
