import { type Block, HEADING, type Page } from "./model";

/** A US Letter page inside the margins, in points. */
const PRINTABLE = { short: 612 - 2 * 47, long: 792 - 2 * 47 };
export const MARGIN_POINTS = 47;

/** A page shrinks this far to stay on one sheet of paper: 10-point type to 8. */
const SMALLEST_SCALE = 0.8;
/** Printers differ a little from this arithmetic. */
const SAFETY = 0.96;

export function widthInPoints(characters: number): number {
  return (characters * 7 + 5) * 0.75;
}

export interface Pagination {
  readonly onePage: boolean;
  /** The blocks that start a new sheet of paper. */
  readonly breaks: readonly string[];
  /** A table longer than a sheet of paper, whose heading repeats. */
  readonly repeat?: string;
  /** The block that ends the print area. */
  readonly last: string;
}

function heightOf(block: Block): number {
  return block.rows.reduce((total, row) => total + row.height, 0);
}

/** Breaks pages between blocks, so that a table or chart that fits on a sheet of paper is never split. */
export function paginate({ widths, printedColumns, landscape, blocks: all }: Page): Pagination {
  const blocks = all.filter((block) => !block.unprinted);
  const last = blocks.at(-1)!.key;
  const [across, down] = landscape ? [PRINTABLE.long, PRINTABLE.short] : [PRINTABLE.short, PRINTABLE.long];
  const scale = Math.min(
    1,
    across / widths.slice(0, printedColumns).reduce((total, width) => total + widthInPoints(width), 0),
  );
  const total = blocks.reduce((sum, block) => sum + heightOf(block), 0);
  const isParted = blocks.slice(2).some((block) => block.startsPage);
  if (!isParted && total * Math.min(scale, SMALLEST_SCALE) <= down) return { onePage: true, breaks: [], last };

  const room = (down / scale) * SAFETY;
  const long = blocks.filter((block) => heightOf(block) > room && block.rows.some((row) => row.key === HEADING));
  const breaks: string[] = [];
  let used = 0;
  for (const [index, block] of blocks.entries()) {
    const height = heightOf(block);
    if (index > 1 && (block.startsPage || (used + height > room && height <= room))) {
      breaks.push(block.key);
      used = 0;
    }
    used = (used + height) % room;
  }
  // Footnotes and a tie-out alone do not make a page, so they take the table above them along.
  let start = blocks.findIndex(({ key }) => key === breaks.at(-1));
  const heightFrom = (index: number): number => blocks.slice(index).reduce((sum, block) => sum + heightOf(block), 0);
  while (
    start > 2 &&
    !blocks[start]!.startsPage &&
    heightFrom(start) < room / 4 &&
    heightFrom(start - 1) <= room &&
    !breaks.includes(blocks[start - 1]!.key)
  )
    breaks[breaks.length - 1] = blocks[--start]!.key;
  return { onePage: false, breaks, repeat: long[0]?.key, last };
}
