import { Watched } from "../../src/core/watched";

/** A cell of the workbook, by an address such as B12. */
export interface Selected {
  readonly sheet: string;
  readonly address: string;
}

/** The cell that is selected in Excel or, in a browser, in the view of the sheets. */
export class Selection extends Watched<Selected | undefined> {
  constructor(onWatched?: () => void) {
    super(undefined, onWatched);
  }
}
