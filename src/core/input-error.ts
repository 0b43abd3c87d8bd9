/** Bad input. Its message names the argument or cell, the value and the remedy. */
export class InputError extends Error {
  constructor(
    readonly argument: string,
    readonly value: unknown,
    readonly remedy: string,
  ) {
    super(`${argument} is ${describe(value)}. ${remedy}`);
    this.name = "InputError";
  }

  /** The same fault, under the name by which the user knows the argument. */
  renamed(argument: string): InputError {
    return new InputError(argument, this.value, this.remedy);
  }
}

/** Words that stand for a value too large to quote, such as "a range of 3 columns". */
export class Described {
  constructor(readonly words: string) {}
}

const LONGEST_QUOTE = 40;

function describe(value: unknown): string {
  if (value instanceof Described) return value.words;
  if (value === null || value === undefined || value === "") return "blank";
  if (typeof value === "string")
    return `"${value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value}"`;
  if (typeof value === "number") return String(Number(value.toPrecision(15)));
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return "not a number or text";
}

class PastLimit extends Described {}

/** An input that is past its limit, such as "4,001 rows long, and the limit is 4,000". */
export function tooLong(argument: string, count: number, most: number, things: string, remedy: string): InputError {
  const length = count.toLocaleString("en-US");
  const limit = most.toLocaleString("en-US");
  return new InputError(argument, new PastLimit(`${length} ${things} long, and the limit is ${limit}`), remedy);
}

const MOST_LISTED = 50;

/**
 * Several faults, reported together so that the user can mend them in one pass. A list past its limit is reported
 * without the others: it was not read, so whatever refers to it only seems to be at fault.
 */
export class InputErrors extends Error {
  readonly errors: readonly InputError[];

  constructor(found: readonly InputError[]) {
    const pastLimit = found.filter(({ value }) => value instanceof PastLimit);
    const errors = pastLimit.length ? pastLimit : found;
    const lines = errors.slice(0, MOST_LISTED).map((error) => error.message);
    const rest = errors.length - lines.length;
    super([...lines, ...(rest ? [`And ${rest.toLocaleString("en-US")} more.`] : [])].join("\n"));
    this.name = "InputErrors";
    this.errors = errors;
  }
}

/** The faults that an error stands for. Any other error is thrown on. */
export function faultsOf(error: unknown): readonly InputError[] {
  if (error instanceof InputErrors) return error.errors;
  if (error instanceof InputError) return [error];
  throw error;
}

/** What `work` refuses, if anything. */
export function faultsIn(work: () => unknown): readonly InputError[] {
  try {
    work();
    return [];
  } catch (error) {
    return faultsOf(error);
  }
}
