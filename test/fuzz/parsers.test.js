import fc from "fast-check";
import { readCensus } from "../../src/actions/census/read-census";
import { readLifeFile } from "../../src/actions/census/read-life-file";
import { readTableFile } from "../../src/actions/import/read-table-file";
import { serialDate } from "../../src/core/calendar";
import { censusGrid } from "../../src/exhibits/examples/county-census";
import { readBases } from "../../src/inputs/amortization/bases";
import { censusOf, soundMembers } from "../../src/inputs/census";
import { readDate } from "../../src/inputs/values/date";
import { toCsv } from "../../src/inputs/tables/delimited";
import { readNumber } from "../../src/inputs/values/number";
import { parseTableText } from "../../src/inputs/tables/pasted";
import { WorkbookError } from "../../src/workbook/port";
import { zipOf } from "../support/files";
import { FOREIGN_PARTS, foreignWorkbook } from "../support/foreign-workbook";
import { isAccepted, mutation, runs, spoiledGrid, spoiledText } from "./mutations";
import { madeUpCensus } from "../support/made-up-census";

const bytesOf = (text) => new TextEncoder().encode(text);
const CENSUS = censusGrid(madeUpCensus(8, 1, serialDate(2024, 12, 31)));
const PRINTED = `Date Source Balance Years remaining
June 30, 2019 Experience loss $ 1,250,000 17
June 30, 2020 Assumption change (430,500) 18
Total $819,500`;
const XTBML = `<XTbML><ContentClassification><TableName>Made up</TableName></ContentClassification><Table>
<MetaData><AxisDef id="Age"><MinScaleValue>60</MinScaleValue><MaxScaleValue>62</MaxScaleValue></AxisDef></MetaData>
<Values><Axis><Y t="60">0.01</Y><Y t="61">0.02</Y><Y t="62">1</Y></Axis></Values></Table></XTbML>`;

async function fuzz(inputs, read, count) {
  const property = fc.asyncProperty(
    inputs,
    async (input) => void (await isAccepted(() => read(input), [WorkbookError])),
  );
  await fc.assert(property, { ...runs(count), includeErrorInReport: true });
}

const bases = (text) => readBases(parseTableText("The table", text));
const basesFile = async (text) => readBases(await readTableFile("bases.csv", bytesOf(text)));
const lifeFile = (text) => readLifeFile("table", bytesOf(text));
const sheetFile = (text) => readTableFile("a.xlsx", zipOf({ ...FOREIGN_PARTS, "xl/worksheets/sheet1.xml": text }));

test.each([
  ["a number", "$ (1,430,500.25)*", (text) => readNumber("It", text)],
  ["a date in words", "June 30, 2025", (text) => readDate("It", text)],
  ["a date in figures", "2025-06-30", (text) => readDate("It", text)],
  ["a table from a PDF", PRINTED, bases],
  ["a CSV file", 'Layer,Balance,Years remaining\nLoss,"1,250,000",17\nGain,-430500,18', basesFile],
  ["a file with decimal commas", "Layer;Balance;Years remaining\nLoss;1.250.000,50;17\nGain;-4,5;18", basesFile],
  ["a sheet's XML", FOREIGN_PARTS["xl/worksheets/sheet1.xml"], sheetFile],
  ["an XTbML file", XTBML, lifeFile],
  ["a file of rates", "Age,Male,Female\n60,0.01,0.008\n61,0.02,0.015\n62,1,1", lifeFile],
  ["a census file", toCsv(CENSUS), (text) => readCensus(undefined, { name: "census.csv", bytes: bytesOf(text) })],
])("%s, spoiled, is read or refused by name", async (_, sound, read) => {
  expect(await isAccepted(() => read(sound))).toBe(true);
  await fuzz(fc.noBias(spoiledText(sound)), read, 50);
  await fuzz(fc.string({ unit: "binary" }), read, 10);
});

test("a census with odd cells is read or refused by name", () =>
  fuzz(
    fc.array(mutation, { maxLength: 3 }),
    (changes) => soundMembers(censusOf("Census", changes.reduce(spoiledGrid, CENSUS))),
    50,
  ));

test("a workbook with a byte changed is read or refused by name", () => {
  const sound = foreignWorkbook();
  const changes = fc.noBias(fc.tuple(fc.nat(sound.length - 1), fc.nat(255)));
  return fuzz(changes, ([place, byte]) => readTableFile("a.xlsx", sound.with(place, byte)), 50);
});
