import type { Sliced } from "../core/sliced";

/** Shares the thread between long work on a workbook and the user who is waiting for it. The command has none. */
export interface Pacer {
  /** Lets the thread go, if it has been held for long. It throws if the user has cancelled. */
  pause(doing: string): Promise<void>;
  /** The last chance to cancel. It throws if the user has, and from then on nothing does. */
  beginWriting(): void;
}

/** Does the work, and offers a pause before each slice. */
export async function paced<T>({ pacer }: { readonly pacer?: Pacer }, work: Sliced<T>): Promise<T> {
  let slice = work.next();
  for (; !slice.done; slice = work.next()) if (pacer) await pacer.pause(slice.value);
  return slice.value;
}
