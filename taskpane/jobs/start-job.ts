import { type Job, type JobName, runJob } from "../../src/exhibits/jobs";
import { errorOf, type Reply } from "./messages";

export type ResultOf<N extends JobName> = ReturnType<typeof runJob<N>>;

export class Cancelled extends Error {
  constructor() {
    super("Cancelled. Nothing was written.");
  }
}

/** Runs a job in a worker of its own or, if none can start, on this thread. Aborting ends the worker. */
export async function startJob<N extends JobName>(
  job: Job<N>,
  onProgress: (share: number) => void,
  signal: AbortSignal,
): Promise<ResultOf<N>> {
  let worker: Worker;
  try {
    worker = new Worker(/* webpackChunkName: "worker" */ new URL("./worker.ts", import.meta.url));
  } catch {
    return runJob(job);
  }
  const finished = await new Promise<{ result: unknown } | undefined>((resolve, reject) => {
    let hasStarted = false;
    signal.addEventListener("abort", () => reject(new Cancelled()));
    worker.onerror = (event) => {
      event.preventDefault();
      if (hasStarted) reject(new Error(`The calculation stopped, and nothing was written. ${event.message}`));
      else resolve(undefined);
    };
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      hasStarted = true;
      if ("share" in data) onProgress(data.share);
      else if ("failure" in data) reject(errorOf(data.failure));
      else resolve(data);
    };
    worker.postMessage(job);
  }).finally(() => worker.terminate());
  return finished ? (finished.result as ResultOf<N>) : runJob(job);
}
