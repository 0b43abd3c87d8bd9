import { strFromU8 } from "fflate";
import { WorkbookError } from "../port";

function promised<T>(call: (done: (result: Office.AsyncResult<T>) => void) => void): Promise<T> {
  return new Promise((resolve, reject) =>
    call(({ status, value, error }) =>
      status === Office.AsyncResultStatus.Succeeded
        ? resolve(value)
        : reject(
            new WorkbookError(
              `Excel would not hand over the workbook: ${error.message} Save it, and publish it in a browser.`,
            ),
          ),
    ),
  );
}

/** The open workbook as an .xlsx file. */
export async function workbookBytes(): Promise<Uint8Array> {
  const file = await promised<Office.File>((done) =>
    Office.context.document.getFileAsync(Office.FileType.Compressed, done),
  );
  try {
    const bytes = new Uint8Array(file.size);
    for (let index = 0, offset = 0; index < file.sliceCount; index++) {
      const { data } = await promised<Office.Slice>((done) => file.getSliceAsync(index, done));
      bytes.set(data, offset);
      offset += data.length;
    }
    return bytes;
  } finally {
    file.closeAsync();
  }
}

/** Opens a file as a new workbook, for the user to save. */
export async function openCopy(bytes: Uint8Array): Promise<void> {
  await Excel.createWorkbook(btoa(strFromU8(bytes, true)));
}
