/** Some calls to queue, and about how many bytes they add to a request. */
export interface Step {
  readonly bytes: number;
  queue(): void;
}

/** What one call takes in a request, with the object that it is made on. It errs on the high side. */
const BYTES_A_CALL = 260;

export function step(calls: number, queue: () => void, payloadBytes = 0): Step {
  return { bytes: calls * BYTES_A_CALL + payloadBytes, queue };
}
