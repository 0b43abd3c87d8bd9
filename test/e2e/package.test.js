// The tarball, unpacked outside the checkout.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { XlsxWorkbook } from "../../src/workbook/xlsx/xlsx-workbook";
import { startServer } from "./browser";
import { scratch } from "./programs";

const installed = scratch("node_modules/pension-funding");
const program = path.join(installed, require("../../package.json").bin["pension-funding"]);
const run = (file, ...args) => spawnSync(file, args, { cwd: scratch(""), encoding: "utf8" });

beforeAll(() => {
  execFileSync("npm", ["pack", "--ignore-scripts", "--silent", "--pack-destination", scratch("")]);
  const tarball = readdirSync(scratch("")).find((file) => file.endsWith(".tgz"));
  mkdirSync(installed, { recursive: true });
  execFileSync("tar", ["-xzf", scratch(tarball), "-C", installed, "--strip-components=1"]);
  symlinkSync(path.resolve("node_modules/decimal.js"), scratch("node_modules/decimal.js"));
});

test("it holds only what runs, the manual and the example plans", () => {
  const examples = (root) => (existsSync(path.join(root, "examples")) ? readdirSync(path.join(root, "examples")) : []);
  expect(
    readdirSync(installed)
      .filter((name) => name !== "examples")
      .sort(),
  ).toEqual(["LICENSE", "README.md", "dist", "docs", "package.json"]);
  expect(examples(installed)).toEqual(examples("."));
  // The pane's copy has an index of the liabilities' examples too.
  expect(examples(path.join(installed, "dist"))).toEqual([...examples("."), "liabilities.json"].sort());
});

test.each(["cli", "taskpane"])("it carries the licences of what %s bundles", (name) => {
  const licences = readFileSync(path.join(installed, `dist/licenses/${name}.txt`), "utf8");
  expect(licences).toMatch(/^pdfjs-dist [^]*Apache License/m);
});

test("sample writes a workbook", () => {
  expect(run(program, "sample", "out.xlsx")).toMatchObject({ status: 0, stderr: "" });
  expect(
    XlsxWorkbook.open(readFileSync(scratch("out.xlsx")))
      .book.names()
      .has("AssumedReturn"),
  ).toBe(true);
});

test("serve gives the pane, and not the files beside dist/", async () => {
  const { address, stop } = await startServer(["--http"], {}, program);
  const status = async (file) => (await fetch(address.replace("localhost", "127.0.0.1") + file)).status;
  try {
    const files = ["taskpane.html", "ironcalc.wasm", "package.json", "..%2fpackage.json"];
    expect(await Promise.all(files.map(status))).toEqual([200, 200, 404, 404]);
  } finally {
    stop();
  }
});

const PAYMENT = 'firstPayment(1000, { rate: 0.1, years: 2, growth: 0, timing: "end" })';

test.each([
  ["script.cjs", 'const { firstPayment } = require("pension-funding");'],
  ["script.mjs", 'import { firstPayment } from "pension-funding";'],
])("%s uses the core", (name, heading) => {
  const { stdout } = run(process.execPath, scratch(name, `${heading} console.log(${PAYMENT});`));
  expect(Number(stdout)).toBeCloseTo(1000 / (1 / 1.1 + 1 / 1.21), 8);
});

test("its types are whole, and catch a wrong argument", () => {
  const script = `import { firstPayment } from "pension-funding";\n${PAYMENT};\n${PAYMENT.replace("1000", '"1000"')};`;
  const options = ["--noEmit", "--strict", "--module", "node16", "--lib", "es2022"];
  const { stdout } = run(
    process.execPath,
    require.resolve("typescript/bin/tsc"),
    ...options,
    scratch("typed.mts", script),
  );
  expect(stdout.trim().split("\n")).toEqual([expect.stringMatching(/typed\.mts\(3,.*TS2345/)]);
});
