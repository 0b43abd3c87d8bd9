import { valueCensus } from "../core/liabilities/census-valuation";
import { simulate } from "../core/projection/simulation";

/** Calculations too long for the pane's own thread. Each takes and gives plain data, so that a worker can run it. */
export const JOBS = { simulation: simulate, census: valueCensus } satisfies Record<
  string,
  (request: never, onProgress?: (share: number) => void) => unknown
>;

export type JobName = keyof typeof JOBS;
type Request<N extends JobName> = Parameters<(typeof JOBS)[N]>[0];
type Result<N extends JobName> = ReturnType<(typeof JOBS)[N]>;

export interface Job<N extends JobName = JobName> {
  readonly name: N;
  readonly request: Request<N>;
}

export function runJob<N extends JobName>({ name, request }: Job<N>, onProgress?: (share: number) => void): Result<N> {
  return (JOBS[name] as (request: unknown, onProgress?: (share: number) => void) => Result<N>)(request, onProgress);
}

/** Stops a layout until its jobs have been run elsewhere and `remember`ed. Nothing has been written when it is thrown. */
export class JobsNeeded extends Error {
  constructor(readonly jobs: readonly Job[]) {
    super("A simulation has yet to be run.");
    this.name = "JobsNeeded";
  }
}

const MOST_REMEMBERED = 32;
const results = new Map<string, unknown>();
let runsElsewhere = false;

/** From now on a layout throws `JobsNeeded` rather than run a job itself. */
export function runJobsElsewhere(elsewhere = true): void {
  runsElsewhere = elsewhere;
}

export function remember(job: Job, result: unknown): void {
  results.set(JSON.stringify(job), result);
  for (const key of [...results.keys()].slice(0, -MOST_REMEMBERED)) results.delete(key);
}

export function resultsOf<N extends JobName>(jobs: readonly Job<N>[]): Result<N>[] {
  const keys = jobs.map((job) => JSON.stringify(job));
  const found = keys.map((key) => results.get(key));
  const needed = jobs.filter((_, index) => !found[index]);
  if (needed.length && runsElsewhere) throw new JobsNeeded(needed);
  return jobs.map((job, index) => {
    const result = found[index] ?? runJob(job);
    results.delete(keys[index]!);
    remember(job, result);
    return result as Result<N>;
  });
}
