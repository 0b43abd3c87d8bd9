import { useState } from "react";
import type { Job, JobName } from "../../src/exhibits/jobs";
import { type ResultOf, startJob } from "./start-job";
import type { Turn } from "./with-jobs";

export interface Work {
  /** Of all the jobs that are waited for. */
  readonly share: number;
  cancel(): void;
}

export type RunInWorker = <N extends JobName>(job: Job<N>, turn?: Turn) => Promise<ResultOf<N>>;

/** The work in hand, if any, and the function that starts it. */
export function useWorker(): [Work | undefined, RunInWorker] {
  const [work, setWork] = useState<Work>();
  const runInWorker: RunInWorker = (job, { index, count } = { index: 0, count: 1 }) => {
    const controller = new AbortController();
    const show = (share: number): void => setWork({ share: (index + share) / count, cancel: () => controller.abort() });
    show(0);
    return startJob(job, show, controller.signal).finally(() => setWork(undefined));
  };
  return [work, runInWorker];
}
