import { deflateSync, inflateSync, ZipPassThrough } from "fflate";

const OPTIONS = { level: 3 } as const;

/** Node's own zlib, where there is one, is several times faster. */
const zlib = globalThis.process?.getBuiltinModule?.("node:zlib");

export function deflate(bytes: Uint8Array): Uint8Array {
  return zlib?.deflateRawSync(bytes, OPTIONS) ?? deflateSync(bytes, OPTIONS);
}

/** The CRC-32 that a zip keeps of a file. fflate gives it only of one that passes through. */
export function checksum(bytes: Uint8Array): number {
  if (zlib) return zlib.crc32(bytes);
  const file = new ZipPassThrough("");
  file.ondata = () => {};
  file.push(bytes, true);
  return file.crc;
}

/** It gives no more than `size` bytes, whatever the data claim. */
export function inflate(packed: Uint8Array, size: number): Uint8Array {
  const room = Math.max(size, 64);
  return (
    zlib?.inflateRawSync(packed, { chunkSize: room, maxOutputLength: room }) ??
    inflateSync(packed, { out: new Uint8Array(size) })
  );
}
