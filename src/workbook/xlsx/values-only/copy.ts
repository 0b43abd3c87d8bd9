import type { Place } from "../../address";
import type { Package } from "../package";
import type { XlsxWorkbook } from "../xlsx-workbook";
import type { LeftOut } from "./left-out";
import type { Pictures } from "./pictures";
import type { ShownSheet } from "./shown-sheet";
import type { CopiedStrings } from "./strings";
import type { CopiedStyles } from "./styles";

/** A sheet that is to go out, and what of it is ours. */
export interface WantedSheet {
  readonly name: string;
  isOurs(place: Place): boolean;
  /** The first and last row of each block of workings. Our cells in them go out only if a chart draws on the block. */
  readonly workings: readonly (readonly [top: number, bottom: number])[];
  /** Our charts' descriptions, which are the only alt text that goes out. */
  readonly descriptions: readonly string[];
  /** Our charts' titles, by the names of their shapes, which no reader sees. */
  readonly titles?: ReadonlyMap<string, string>;
}

/** What the steps of making one copy share. */
export interface Copy {
  readonly source: XlsxWorkbook;
  /** The new file, which starts empty. */
  readonly parts: Package;
  readonly strings: CopiedStrings;
  readonly styles: CopiedStyles;
  readonly pictures: Pictures;
  readonly leftOut: LeftOut;
  /** Of what goes out though a reader of the printed pages would miss it. */
  readonly cautions: string[];
  /** Undefined unless it is a worksheet that goes out. */
  shown(sheet: string | undefined): ShownSheet | undefined;
}
