import type { QueuedFile } from "../../src/actions/sheets/edit-queue";
import type { Step } from "../../src/actions/sheets/steps";
import type { Outcome } from "../../src/actions/sheets/write-steps";
import type { JobRunner } from "../../src/layout/jobs";
import type { Workbook } from "../../src/workbook/port";
import { openSession, type Session } from "../../src/workbook/writer/session";
import { Cancelled } from "../jobs/cancelled";
import { nextTask, type PanePacer } from "../jobs/pane-pacer";
import { startJob } from "../jobs/start-job";

const typing = () => import(/* webpackChunkName: "sheets" */ "../../src/actions/sheets/write-steps");

/** The file that is open in the browser. */
interface OpenFile {
  workbook(): Workbook;
  version(): number;
  /** Recalculates it after a change, and names any formula left out of date. */
  catchUp(): Promise<string[]>;
}

/** Writes what is typed in the sheets, in the background, and keeps the views from reading a half-written file. */
export class TypingWriter implements QueuedFile {
  /** Set during a write. */
  private writing?: Promise<unknown>;

  constructor(
    private readonly pacer: PanePacer,
    private readonly file: OpenFile,
  ) {}

  read(): Promise<Session> {
    return this.pacer.during(() => openSession(this.file.workbook()), { canCancel: false });
  }

  version(): number {
    return this.file.version();
  }

  interrupt(): void {
    if (this.writing) this.pacer.cancel();
  }

  async write(steps: readonly Step[]): Promise<Outcome | undefined> {
    const { writeSteps } = await typing();
    const work = async (): Promise<Outcome> => {
      const outcome = await this.pacer.during(() => writeSteps(this.file.workbook(), steps, this.runJob));
      // Its changes are reported with the sheets, and not in the next action's notice.
      outcome.cautions.push(...(await this.pacer.during(() => this.file.catchUp(), { canCancel: false })));
      return outcome;
    };
    const written = work();
    this.writing = written.catch(() => undefined);
    try {
      return await written;
    } catch (error) {
      if (error instanceof Cancelled) return undefined;
      throw error;
    } finally {
      this.writing = undefined;
      // The views that have waited to read do so now, before anything else can begin.
      await nextTask();
    }
  }

  /** The same workbook, for all but the queue. */
  betweenWrites(workbook: Workbook): Workbook {
    // A view that read in the middle of a write would take it for an unfinished change, and put it back.
    const afterWriting = async <T>(read: () => Promise<T>): Promise<T> => {
      if (this.writing) await this.writing;
      return read();
    };
    return {
      ...workbook,
      // A view's own work is not cancelled along with a write.
      pacer: {
        pause: async (doing) => (this.writing ? undefined : this.pacer.pause(doing)),
        beginWriting: () => this.pacer.beginWriting(),
      },
      outline: () => afterWriting(() => workbook.outline()),
      read: (sheets) => afterWriting(() => workbook.read(sheets)),
    };
  }

  /** A job ends as soon as its write is cancelled. */
  private readonly runJob: JobRunner = async (job) => {
    await this.pacer.pause("Calculating");
    const controller = new AbortController();
    const unsubscribe = this.pacer.subscribe(() => this.pacer.activity.canCancel || controller.abort());
    return startJob(job, () => undefined, controller.signal).finally(unsubscribe);
  };
}
