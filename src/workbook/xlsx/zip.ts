import { Zip, ZipPassThrough } from "fflate";
import { deflate } from "../deflate";

/** A fixed date in the zip makes the same workbook the same bytes. */
const ZIP_DATE = new Date(2000, 0, 1);
const DEFLATED = 8;

class DeflatedFile extends ZipPassThrough {
  override compression = DEFLATED;
  override mtime = ZIP_DATE;

  protected override process(bytes: Uint8Array, final: boolean): void {
    this.ondata(null, deflate(bytes) as Uint8Array<ArrayBuffer>, final);
  }
}

export function zip(files: readonly (readonly [path: string, bytes: Uint8Array])[]): Uint8Array {
  const chunks: Uint8Array[] = [];
  const archive = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [path, bytes] of files) {
    const file = new DeflatedFile(path);
    archive.add(file);
    file.push(bytes, true);
  }
  archive.end();
  const whole = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}
