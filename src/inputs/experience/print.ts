import { hashOf } from "../../core/hash";

/** A fingerprint of plain data. It takes fewer digits than a cell keeps, so that saving and opening change nothing. */
export function printOf(data: unknown): string {
  const text = JSON.stringify(data ?? null, (_, value) => (typeof value === "number" ? +value.toPrecision(11) : value));
  return `fp-${hashOf(text).toString(36)}`;
}
