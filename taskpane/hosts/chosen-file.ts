import { requireReadableSize } from "../../src/inputs/file-size";

export async function bytesOf(file: File): Promise<Uint8Array> {
  requireReadableSize(file.name, file.size);
  return new Uint8Array(await file.arrayBuffer());
}
