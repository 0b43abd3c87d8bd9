import { groupBy, remembered } from "../../core/collections";
import { chartName } from "../../workbook/writer/diff-charts";
import { extent } from "../../workbook/writer/record";
import type { WantedSheet } from "../../workbook/xlsx/values-only";
import type { Refresh } from "../workbook/refresh";

/** Says, of any sheet of a refreshed workbook, what on it is ours. */
export function ownCells({ diff: { records }, exhibits }: Refresh): (sheet: string) => WantedSheet {
  const unprinted = new Set(
    exhibits.flatMap(({ record, exhibit }) =>
      exhibit.pages.flatMap(({ blocks }) =>
        blocks.flatMap((block) => (block.unprinted ? `${record.id} ${block.key}` : [])),
      ),
    ),
  );
  const blocksOn = groupBy(
    records.flatMap(({ id, blocks }) =>
      blocks.map((block) => ({ ...block, id, isWorkings: unprinted.has(`${id} ${block.key}`) })),
    ),
    ({ sheet }) => sheet,
  );
  return (name) => {
    const blocks = blocksOn.get(name) ?? [];
    const written = new Map<number | undefined, Set<number | undefined>>();
    for (const { rows, columns } of blocks)
      for (const { at, cells } of rows)
        for (const column of columns) if (cells[column.key]) remembered(written, at, () => new Set()).add(column.at);
    return {
      name,
      isOurs: ({ row, column }) => !!written.get(row)?.has(column),
      workings: blocks.filter(({ isWorkings }) => isWorkings).map(({ rows }) => extent(rows)!),
      descriptions: blocks.flatMap(({ chart }) => chart?.description ?? []),
      titles: new Map(blocks.flatMap(({ id, key, chart }) => (chart ? [[chartName(id, key), chart.title]] : []))),
    };
  };
}
