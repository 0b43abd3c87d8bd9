import type { CellValue } from "../../inputs/cells";
import { MOST_LINES, MOST_TEXT_CELLS } from "../../inputs/delimited";
import { parseReference } from "../address";
import { type Piece, WorkbookError } from "../port";
import { childrenOf, type Element, parse } from "./xml";

const CHARACTERS_A_PIECE = 200_000;

/** The rows of a worksheet's XML, parsed a few at a time: a whole census as elements would take gigabytes. */
export function* piecesOfXml(name: string, xml: string, valueOf: (cell: Element) => CellValue): Generator<Piece> {
  const opening = /<((?:\w+:)?)sheetData\s*>/.exec(xml);
  if (!opening) return;
  const [rowEnd, end] = [`</${opening[1]}row>`, xml.lastIndexOf(`</${opening[1]}sheetData`)];
  const damaged = (): WorkbookError =>
    new WorkbookError(`The sheet "${name}" is damaged. Open the workbook in Excel and save it again.`);
  if (end < 0) throw damaged();
  let [top, cells] = [0, 0];
  for (let from = opening.index + opening[0].length; from < end;) {
    const next = xml.indexOf(rowEnd, from + CHARACTERS_A_PIECE);
    const to = next < 0 ? end : next + rowEnd.length;
    let nodes: Element[];
    try {
      nodes = childrenOf(parse(`<rows>${xml.slice(from, to)}</rows>`), "row");
    } catch {
      // The parser's own error would quote the cells.
      throw damaged();
    }
    const rows: CellValue[][] = [];
    for (const node of nodes) {
      if (Number(node.attributes.r) > MOST_LINES) throw damaged();
      while (top + rows.length < Number(node.attributes.r) - 1) rows.push([]);
      const values: CellValue[] = [];
      for (const cell of childrenOf(node, "c")) {
        const column = parseReference(cell.attributes.r ?? "")?.left ?? values.length;
        while (values.length < column) values.push(null);
        values[column] = valueOf(cell);
      }
      if ((cells += values.length) > MOST_TEXT_CELLS)
        throw new WorkbookError(`The sheet "${name}" spans over ${MOST_TEXT_CELLS} cells. Keep just the table on it.`);
      rows.push(values);
    }
    yield { top, rows, share: to / end };
    top += rows.length;
    from = to;
  }
}
