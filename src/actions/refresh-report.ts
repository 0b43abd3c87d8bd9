import type { Figure } from "../exhibits/layout/model";
import { display } from "../exhibits/layout/units";
import { groupBySheet } from "../workbook/writer/changes";
import { RECORD_SHEET } from "../workbook/writer/record-sheet";
import type { Refresh } from "./refresh";

export interface FigureChange {
  readonly sheet: string;
  readonly label: string;
  /** As of the last refresh. */
  readonly before: string;
  readonly after: string;
}

const shown = (figure: Figure | undefined): string => (figure ? display(figure.value, figure.unit) : "none");

/** The main figures that a refresh moves. */
export function changedFigures({ exhibits }: Refresh): FigureChange[] {
  return exhibits
    .flatMap(({ sheet, record, exhibit }) =>
      exhibit.headlines.map((figure) => ({
        sheet,
        label: figure.label,
        before: shown(record.headlines?.find(({ label }) => label === figure.label)),
        after: shown(figure),
      })),
    )
    .filter(({ before, after }) => before !== after);
}

const counted = (count: number, noun: string, verb: string): string[] =>
  count ? [`${count} ${noun}${count === 1 ? "" : "s"} ${verb}`] : [];

/** What a refresh does to each sheet, in a line. */
export function changedSheets({ diff }: Refresh): string[] {
  return groupBySheet(diff.cells)
    .filter(([sheet]) => sheet !== RECORD_SHEET)
    .map(([sheet, cells]) => {
      if (diff.addedSheets.includes(sheet)) return `${sheet}: new sheet`;
      const hidden = diff.edits.flatMap((edit) =>
        edit.kind === "sizeRows" && edit.sheet === sheet ? edit.rows.filter((row) => row.hidden) : [],
      );
      const parts = [
        ...counted(cells.filter((cell) => !cell.valueOnly).length, "cell", "written"),
        ...counted(cells.filter((cell) => cell.valueOnly).length, "value", "recalculated"),
        ...counted(diff.shifts.get(sheet)?.runs.reduce((rows, run) => rows + run.count, 0) ?? 0, "row", "inserted"),
        ...counted(hidden.length, "row", "hidden"),
      ];
      return `${sheet}: ${parts.join(", ")}`;
    });
}
