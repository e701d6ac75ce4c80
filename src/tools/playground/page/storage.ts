/** Keeps the page's drafts and settings in the browser. */

const PREFIX = "prostets.";

/** Web storage that never throws. What the browser refuses to keep stays in memory. */
export class Store {
  private readonly unsaved = new Map<string, string>();

  /** Even naming the storage throws where it is turned off. */
  constructor(private readonly storage: () => Storage) {}

  get(key: string): string | undefined {
    return this.unsaved.get(key) ?? attempt(() => this.storage().getItem(PREFIX + key)) ?? undefined;
  }

  set(key: string, value: string): void {
    if (attempt(() => (this.storage().setItem(PREFIX + key, value), true))) this.unsaved.delete(key);
    else this.unsaved.set(key, value);
  }

  remove(key: string): void {
    this.unsaved.delete(key);
    attempt(() => this.storage().removeItem(PREFIX + key));
  }

  keys(): string[] {
    const saved = (attempt(() => Object.keys(this.storage())) ?? []).filter((key) => key.startsWith(PREFIX));
    return [...new Set([...saved.map((key) => key.slice(PREFIX.length)), ...this.unsaved.keys()])];
  }

  isUnsaved(key: string): boolean {
    return this.unsaved.has(key);
  }
}

export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export const lasting = new Store(() => localStorage);
export const perTab = new Store(() => sessionStorage);
