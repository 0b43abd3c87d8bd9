// Typing never waits for the workbook. Edits queue here, and are written when the typing pauses or an action begins.
import { Watched } from "../../core/watched";
import { WorkbookError } from "../../workbook/port";
import type { Session } from "../../workbook/writer/session";
import type { SheetEdit, Step } from "./steps";
import type { Outcome } from "./write-steps";

export interface QueueState {
  /** The workbook as it was last read, without the pending steps. */
  readonly session?: Session;
  readonly pending: readonly Step[];
  /** By exhibit, why its sheets are not refreshed. */
  readonly held: ReadonlyMap<string, readonly string[]>;
  /** From the last write. */
  readonly cautions: readonly string[];
  /** Why the workbook could not be read, or the pending steps written. */
  readonly failure?: string;
  /** How many times edits have been written. */
  readonly writes: number;
  readonly canUndo: boolean;
}

/** The file that a queue works on. */
export interface QueuedFile {
  read(): Promise<Session>;
  /** Gives nothing, and has changed nothing, if it was interrupted. */
  write(steps: readonly Step[]): Promise<Outcome | undefined>;
  /** Stops a write that has not yet begun to change the file. */
  interrupt(): void;
  /** It differs after each change, and for each file. */
  version(): number;
}

/** Where the user was when making an edit. */
export interface Origin {
  readonly sheet: string;
  readonly address: string;
}

const PAUSE_MS = 500;
const MOST_UNDONE = 200;

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export class EditQueue {
  private readonly state = new Watched<QueueState>({
    pending: [],
    held: new Map(),
    cautions: [],
    writes: 0,
    canUndo: false,
  });
  readonly current = this.state.current;
  readonly subscribe = this.state.subscribe;
  private done: { readonly inverse: readonly Step[]; readonly origin: Origin }[] = [];
  private turn: Promise<unknown> = Promise.resolve();
  private timer?: ReturnType<typeof setTimeout>;
  /** How many actions are running or waiting. */
  private actions = 0;
  private isWatched = false;
  private versionRead?: number;

  constructor(
    private readonly file: QueuedFile,
    private readonly pauseMs = PAUSE_MS,
  ) {}

  /** From now on the state has a session. Until the sheets are first shown, no time is spent on reading one. */
  watch(): void {
    this.isWatched = true;
    void this.inTurn(() => this.readIfChanged());
  }

  enter(edit: SheetEdit, origin: Origin): void {
    if (!edit.steps.length) return;
    this.done = edit.formulas.length ? [] : [...this.done.slice(1 - MOST_UNDONE), { inverse: edit.inverse, origin }];
    this.queue(edit.steps);
  }

  /** Takes back the last edit, whether or not it has been written, and says where it was made. */
  undo(): Origin | undefined {
    const last = this.done.pop();
    if (last) this.queue(last.inverse);
    return last?.origin;
  }

  /** For another file. */
  forget(): void {
    this.done = [];
    this.show({ session: undefined, pending: [], held: new Map(), cautions: [], failure: undefined });
  }

  /** Runs an action once all that was typed is in the workbook. What is typed meanwhile waits for it to end. */
  async exclusively<T>(action: () => Promise<T>): Promise<T> {
    this.actions++;
    return this.inTurn(async () => {
      try {
        const refused = await this.write();
        if (refused.length)
          throw new WorkbookError(
            ["Nothing more was done, since some typing is not in the workbook.", ...refused].join("\n"),
          );
        return await action();
      } finally {
        await this.readIfChanged();
        this.actions--;
      }
    });
  }

  private queue(steps: readonly Step[]): void {
    this.show({ pending: [...this.current().pending, ...steps] });
    // Its results are out of date already, and it may be a long simulation.
    if (!this.actions) this.file.interrupt();
    clearTimeout(this.timer);
    const timer = (this.timer = setTimeout(
      () => void this.inTurn(async () => timer === this.timer && this.write()),
      this.pauseMs,
    ));
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.turn.then(work);
    this.turn = result.catch(() => undefined);
    return result;
  }

  /** Gives a sentence for whatever is not in the workbook afterwards. It never throws. */
  private async write(): Promise<readonly string[]> {
    const steps = this.current().pending;
    if (!steps.length) return [];
    try {
      const outcome = await this.file.write(steps);
      if (!outcome) return ["Writing it was cancelled. It is kept, and the next edit or action writes it."];
      if (outcome.refused.length) this.done = [];
      const read = await this.read();
      this.show({
        ...read,
        pending: this.current().pending.slice(steps.length),
        held: new Map([...this.current().held, ...outcome.held]),
        cautions: [...outcome.refused, ...outcome.cautions],
        writes: this.current().writes + 1,
      });
      return outcome.refused;
    } catch (error) {
      // They are let go, or else nothing could ever be saved.
      const failure = `Your last edits could not be written. ${messageOf(error)}`;
      this.done = [];
      this.show({ ...(await this.read()), pending: this.current().pending.slice(steps.length), cautions: [failure] });
      return [failure];
    }
  }

  private async read(): Promise<Pick<QueueState, "session" | "failure">> {
    this.versionRead = this.file.version();
    try {
      return { session: await this.file.read(), failure: undefined };
    } catch (error) {
      return { session: undefined, failure: messageOf(error) };
    }
  }

  /** After a change by another action, an edit's inverse may no longer be one. */
  private async readIfChanged(): Promise<void> {
    if (!this.isWatched || this.versionRead === this.file.version()) return;
    this.done = [];
    this.show({ ...(await this.read()), held: new Map(), cautions: [] });
  }

  private show(changes: Partial<QueueState>): void {
    this.state.set({ ...this.current(), ...changes, canUndo: this.done.length > 0 });
  }
}
