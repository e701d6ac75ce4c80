/** Under Node a program ends when nothing is left to wait for. A worker never ends, so this keeps the count. */
export class PendingWork {
  private readonly pending = new Set<unknown>();
  private readonly later = setTimeout.bind(globalThis);

  constructor(private readonly onIdle: () => void) {}

  add(work: unknown): void {
    this.pending.add(work);
  }

  remove(work: unknown): void {
    if (!this.pending.delete(work) || this.pending.size > 0) return;
    // What the work has set going runs first, and so does the report of a rejection, which takes a turn of its own.
    this.later(() => this.later(() => this.pending.size === 0 && this.onIdle()));
  }

  track<Result>(promise: Promise<Result>): Promise<Result> {
    this.add(promise);
    return promise.finally(() => this.remove(promise));
  }

  /** Replaces the worker's timer functions with ones that count. */
  trackTimers(): void {
    const scope = globalThis as unknown as Window;
    const [repeat, clear] = [scope.setInterval.bind(scope), scope.clearTimeout.bind(scope)];
    const tracked = (timer: number): number => (this.add(timer), timer);

    scope.setTimeout = (handler, delay, ...args) => {
      const fire = (): void => {
        this.remove(timer);
        Reflect.apply(handler as () => void, undefined, args);
      };
      const timer = this.later(fire, delay) as unknown as number;
      return tracked(timer);
    };
    scope.setInterval = (...args) => tracked(repeat(...args));
    scope.clearTimeout = scope.clearInterval = (timer) => {
      clear(timer);
      this.remove(timer);
    };
  }
}
