/** Long work, which yields wherever it can be set aside. What it yields says what it does next, for the user to read. */
export type Sliced<T> = Generator<string, T, void>;

/** Does the work from start to end, without a pause. */
export function atOnce<T>(work: Sliced<T>): T {
  let slice = work.next();
  while (!slice.done) slice = work.next();
  return slice.value;
}

const ITEMS_A_SLICE = 2000;

/** Visits each item of a long list in turn, and says how far it has come. */
export function* eachSliced<T>(
  doing: string,
  items: readonly T[],
  visit: (item: T, index: number) => void,
): Sliced<void> {
  for (let index = 0; index < items.length; index++) {
    if (index % ITEMS_A_SLICE === 0) yield progressOf(doing, index, items.length);
    visit(items[index]!, index);
  }
}

export const progressOf = (doing: string, done: number, all: number): string =>
  `${doing}, ${Math.floor((100 * done) / all)}%`;
