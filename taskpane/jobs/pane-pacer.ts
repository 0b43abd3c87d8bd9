import { Watched } from "../../src/core/watched";
import type { Pacer } from "../../src/workbook/pacer";
import { Cancelled } from "./cancelled";

/** The thread is let go at the first pause after it has been held so long. */
const SLICE_MS = 40;

/** What the user is shown of the action in hand. */
export interface Activity {
  readonly doing?: string;
  readonly canCancel: boolean;
}

const IDLE: Activity = { canCancel: false };

/** A message, since a timer waits a second or more in a window that is out of sight. */
export function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Paces one action at a time. Between actions it never pauses, so a view's reading cannot straddle a change. */
export class PanePacer implements Pacer {
  private readonly shown = new Watched(IDLE);
  readonly subscribe = this.shown.subscribe;
  private isCancelled = false;
  private heldSince = 0;

  constructor(private readonly sliceMs = SLICE_MS) {}

  get activity(): Activity {
    return this.shown.current();
  }

  /** Runs some work, which can be cancelled until it begins to write. */
  async during<T>(work: () => Promise<T>, { canCancel = true } = {}): Promise<T> {
    this.heldSince = performance.now();
    this.shown.set({ canCancel });
    try {
      return await work();
    } finally {
      this.isCancelled = false;
      this.shown.set(IDLE);
    }
  }

  readonly cancel = (): void => {
    if (!this.activity.canCancel) return;
    this.isCancelled = true;
    this.shown.set({ doing: "Cancelling", canCancel: false });
  };

  async pause(doing: string): Promise<void> {
    if (this.activity === IDLE) return;
    this.stopIfCancelled();
    if (performance.now() - this.heldSince < this.sliceMs) return;
    this.shown.set({ ...this.activity, doing });
    await nextTask();
    this.heldSince = performance.now();
    this.stopIfCancelled();
  }

  beginWriting(): void {
    this.stopIfCancelled();
    if (this.activity.canCancel) this.shown.set({ doing: "Writing", canCancel: false });
  }

  stopIfCancelled(): void {
    if (this.isCancelled) throw new Cancelled();
  }
}
