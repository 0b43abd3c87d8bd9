import { deflateSync } from "fflate";

const OPTIONS = { level: 3 } as const;

/** Node's own deflate, where there is one, is several times faster. */
export function deflate(bytes: Uint8Array): Uint8Array {
  return (
    globalThis.process?.getBuiltinModule?.("node:zlib").deflateRawSync(bytes, OPTIONS) ?? deflateSync(bytes, OPTIONS)
  );
}
