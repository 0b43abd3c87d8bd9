import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import vm from "node:vm";
import { descendants, parse } from "../../src/workbook/xlsx/xml";

const HOST = "https://localhost:3000/";
const nodes = descendants(parse(readFileSync("manifest.xml", "utf8")));
const named = (name) => nodes.filter((node) => node.name === name);
const { functions } = JSON.parse(readFileSync("dist/functions.json", "utf8"));

test("Microsoft's package reads the manifest", () => {
  // It needs modules that jest cannot load on Node 20.
  const script =
    'require("office-addin-manifest").OfficeAddinManifest.readManifestFile("manifest.xml").then((read) => console.log(JSON.stringify(read)))';
  expect(JSON.parse(execFileSync(process.execPath, ["-e", script]))).toMatchObject({
    displayName: "Pension Funding",
    hosts: ["Workbook"],
    officeAppType: "TaskPaneApp",
  });
});

test("every URL in the manifest and the metadata is in dist/", () => {
  const urls = [
    ...nodes.map(({ attributes }) => attributes.DefaultValue).filter((value) => value?.includes("://")),
    ...functions.map((each) => new URL(each.helpUrl, HOST).href),
  ];
  expect(urls.length).toBeGreaterThan(functions.length);
  expect(urls.filter((url) => !url.startsWith(HOST) || !existsSync(`dist/${url.slice(HOST.length)}`))).toEqual([]);
});

test("every resource that the manifest uses is defined, and every one defined is used", () => {
  const used = new Set(nodes.flatMap(({ attributes }) => attributes.resid ?? []));
  expect(used).toEqual(new Set(descendants(named("Resources")[0]).flatMap(({ attributes }) => attributes.id ?? [])));
});

test("there is no namespace, and one long-lived runtime serves the functions, the pane and the button", () => {
  expect([...named("Namespace"), ...named("EquivalentAddins")]).toEqual([]);
  const [{ attributes: runtime }] = named("Runtime");
  const pages = [...named("Page"), ...named("Action"), ...named("FunctionFile")].flatMap((node) =>
    descendants(node).flatMap(({ attributes }) => attributes.resid ?? []),
  );
  expect([runtime.lifetime, ...pages]).toEqual(["long", runtime.resid, runtime.resid, runtime.resid]);
});

test("the script registers every function in the metadata, given only a CustomFunctions global", () => {
  const registered = [];
  vm.runInNewContext(readFileSync("dist/functions.js", "utf8"), {
    CustomFunctions: { associate: (id) => registered.push(id) },
  });
  expect(registered.sort()).toEqual(functions.map(({ id }) => id).sort());
});
