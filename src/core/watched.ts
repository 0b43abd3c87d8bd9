/** A value whose listeners are told whenever it is set. A view follows one through React's `useSyncExternalStore`. */
export class Watched<Value> {
  private readonly listeners = new Set<() => void>();

  /** `onWatched` is called when it gains a listener, having had none. */
  constructor(
    private value: Value,
    private readonly onWatched?: () => void,
  ) {}

  get isWatched(): boolean {
    return this.listeners.size > 0;
  }

  readonly current = (): Value => this.value;

  readonly subscribe = (listener: () => void): (() => void) => {
    if (!this.isWatched) this.onWatched?.();
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  set(value: Value): void {
    this.value = value;
    for (const listener of this.listeners) listener();
  }
}
