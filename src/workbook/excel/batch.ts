import { WorkbookError } from "../port";

/** Excel on the web gives no answer of over 5 MB. Less must be asked for at once. */
export class AnswerTooLarge extends WorkbookError {}

/** Runs a batch once any cell that is being edited has been left, and gives Excel's errors in the user's terms. */
export async function inExcel<T>(batch: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
  try {
    return await Excel.run({ delayForCellEdit: true }, batch);
  } catch (cause) {
    if (!(cause instanceof OfficeExtension.Error)) throw cause;
    if (cause.code === "InvalidOperationInCellEditMode")
      throw new WorkbookError("A cell is being edited: press Enter or Esc in Excel, then try again.", { cause });
    if (cause.code === "ResponsePayloadSizeLimitExceeded")
      throw new AnswerTooLarge("That is more than Excel on the web hands over at once. Use desktop Excel.", { cause });
    throw new WorkbookError(`Excel refused a step (${cause.code}): ${cause.message}`, { cause });
  }
}
