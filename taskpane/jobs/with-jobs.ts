import { faultsOf } from "../../src/core/input-error";
import { type Job, JobsNeeded, remember, runJobsElsewhere } from "../../src/exhibits/jobs";

/** Which of several jobs is running, from 0. */
export interface Turn {
  readonly index: number;
  readonly count: number;
}

/**
 * Runs an action from its start until no layout in it needs a job, giving each job to `runElsewhere`. So an action must
 * lay out all that it needs before it writes.
 */
export async function withJobs<T>(
  action: () => Promise<T>,
  runElsewhere: (job: Job, turn: Turn) => Promise<unknown>,
): Promise<T> {
  const done = new Set<string>();
  for (let elsewhere = true; ;) {
    let needed: Map<string, Job>;
    runJobsElsewhere(elsewhere);
    try {
      return await action();
    } catch (error) {
      if (!(error instanceof JobsNeeded)) throw error;
      needed = new Map(error.jobs.map((job) => [JSON.stringify(job), job]));
    } finally {
      runJobsElsewhere(false);
    }
    // A job that is asked for again was one more than can be remembered.
    elsewhere = ![...needed.keys()].some((key) => done.has(key));
    try {
      for (const [index, [key, job]] of elsewhere ? [...needed].entries() : []) {
        remember(job, await runElsewhere(job, { index, count: needed.size }));
        done.add(key);
      }
    } catch (error) {
      // The layout is left to meet a bad input itself: so its cell is named, Check lists it, and a file still saves.
      faultsOf(error);
      elsewhere = false;
    }
  }
}
