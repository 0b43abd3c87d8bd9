// A made-up workbook with the parts that other programs write, and that must come through an edit whole.
import { zipOf } from "./files";

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const REL = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const links = (targets) =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${Object.entries(targets)
    .map(([target, type], index) => `<Relationship Id="rId${index + 1}" Type="${REL}/${type}" Target="${target}"/>`)
    .join("")}</Relationships>`;
const TYPES = {
  "workbook.xml": "sheet.main",
  "worksheets/sheet1.xml": "worksheet",
  "worksheets/sheet2.xml": "worksheet",
  "sharedStrings.xml": "sharedStrings",
  "calcChain.xml": "calcChain",
  "comments1.xml": "comments",
  "tables/table1.xml": "table",
};

export const FOREIGN_PARTS = {
  "[Content_Types].xml": `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/><Default Extension="vml" ContentType="application/vnd.openxmlformats-officedocument.vmlDrawing"/>${Object.entries(
    TYPES,
  )
    .map(
      ([part, type]) =>
        `<Override PartName="/xl/${part}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
    )
    .join("")}</Types>`,
  "_rels/.rels": links({ "xl/workbook.xml": "officeDocument" }),
  "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${REL}"><sheets><sheet name="R&amp;D" sheetId="1" r:id="rId1"/><sheet name="Other" sheetId="2" r:id="rId2"/></sheets><definedNames><definedName name="Mine">'R&amp;D'!$A$2:$A$4</definedName></definedNames></workbook>`,
  "xl/_rels/workbook.xml.rels": links({
    "worksheets/sheet1.xml": "worksheet",
    "worksheets/sheet2.xml": "worksheet",
    "sharedStrings.xml": "sharedStrings",
    "calcChain.xml": "calcChain",
    "../customXml/item1.xml": "customXml",
  }),
  "customXml/item1.xml": "<theirs  untouched='yes'/>",
  "xl/sharedStrings.xml": `<sst ${MAIN}><si><r><t>Ri</t></r><r><t>ch</t></r></si><si><t>Head</t></si></sst>`,
  "xl/calcChain.xml": `<calcChain ${MAIN}><c r="B2" i="1"/></calcChain>`,
  "xl/worksheets/sheet1.xml": `<worksheet ${MAIN} xmlns:r="${REL}"><dimension ref="A1:D7"/><sheetData>
<row r="1"><c r="A1" t="s"><v>0</v></c></row>
<row r="2"><c r="A2"><v>1</v></c><c r="B2"><f t="shared" ref="B2:B4" si="0">A2*2</f><v>2</v></c></row>
<row r="3"><c r="A3"><v>2</v></c><c r="B3"><f t="shared" si="0"/><v>4</v></c></row>
<row r="4" ht="30" customHeight="1"><c r="A4"><v>3</v></c><c r="B4"><f t="shared" si="0"/><v>6</v></c><c r="C4"><f t="array" ref="C4:C5">A2:A3*{1;2}</f><v>1</v></c></row>
<row r="6"><c r="D6" t="s"><v>1</v></c></row></sheetData><mergeCells count="1"><mergeCell ref="E4:F5"/></mergeCells>
<conditionalFormatting sqref="A2:A4"><cfRule type="expression" priority="1"><formula>$A$4&gt;1</formula></cfRule></conditionalFormatting>
<dataValidations count="1"><dataValidation type="list" sqref="A1 A4"><formula1>$B$2:$B$4</formula1></dataValidation></dataValidations>
<rowBreaks count="1" manualBreakCount="1"><brk id="3" max="16383" man="1"/></rowBreaks><legacyDrawing r:id="rId2"/><tableParts count="1"><tablePart r:id="rId3"/></tableParts></worksheet>`,
  "xl/worksheets/_rels/sheet1.xml.rels": links({
    "../comments1.xml": "comments",
    "../drawings/vmlDrawing1.vml": "vmlDrawing",
    "../tables/table1.xml": "table",
  }),
  "xl/comments1.xml": `<comments ${MAIN}><authors><author>Staff</author></authors><commentList><comment ref="A4" authorId="0"><text><t>Check this</t></text></comment></commentList></comments>`,
  "xl/drawings/vmlDrawing1.vml":
    '<xml xmlns:v="urn:schemas-microsoft-com:vml" xmlns:x="urn:schemas-microsoft-com:office:excel"><v:shape id="s1"><x:ClientData ObjectType="Note"><x:Anchor>1, 15, 2, 10, 3, 15, 6, 4</x:Anchor><x:Row>3</x:Row><x:Column>0</x:Column></x:ClientData></v:shape></xml>',
  "xl/tables/table1.xml": `<table ${MAIN} id="1" name="T" displayName="T" ref="D6:D7"><autoFilter ref="D6:D7"/><tableColumns count="1"><tableColumn id="1" name="Head"/></tableColumns></table>`,
  "xl/worksheets/sheet2.xml": `<x:worksheet ${MAIN.replace("xmlns", "xmlns:x")}><x:sheetData><x:row><x:c><x:f>SUM('R&amp;D'!A2:A4)+A4+LEN("'R&amp;D'!A4")</x:f><x:v>14</x:v></x:c></x:row></x:sheetData></x:worksheet>`,
};

export const foreignWorkbook = () => zipOf(FOREIGN_PARTS);
