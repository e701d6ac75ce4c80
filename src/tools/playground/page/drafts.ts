/** Each draft has a key of its own, so that saving one can never harm another. */
import { asProgram, type Program } from "../program.ts";
import { attempt, type Store } from "./storage.ts";

export interface Draft {
  readonly key: string;
  readonly savedAt: number;
  readonly program: Program;
}

const PREFIX = "draft.";
const LONGEST_TITLE = 36;

export class Drafts {
  constructor(private readonly store: Store) {}

  /** The newest first. */
  list(): Draft[] {
    const drafts = this.keys().flatMap((key) => this.find(key) ?? []);
    return drafts.sort((a, b) => b.savedAt - a.savedAt);
  }

  find(key: string): Draft | undefined {
    const data = key.startsWith(PREFIX) ? attempt(() => JSON.parse(this.store.get(key)!)) : undefined;
    const program = asProgram(data);
    return program && { key, savedAt: Number(data.savedAt) || 0, program };
  }

  /** Replaces `earlier`, unless another tab has changed it since: then both versions are kept. */
  save(program: Program, earlier?: Draft): Draft {
    const key = earlier && !this.hasChanged(earlier) ? earlier.key : PREFIX + Math.random().toString(36).slice(2);
    const savedAt = Date.now();
    this.store.set(key, JSON.stringify({ ...program, savedAt }));
    return { key, savedAt, program };
  }

  /** Spares a version that another tab has saved since. */
  remove(draft: Draft): void {
    if (!this.hasChanged(draft)) this.store.remove(draft.key);
  }

  /** Whether closing the page would lose something. */
  get hasUnsaved(): boolean {
    return this.keys().some((key) => this.store.isUnsaved(key));
  }

  private keys(): string[] {
    return this.store.keys().filter((key) => key.startsWith(PREFIX));
  }

  private hasChanged({ key, program }: Draft): boolean {
    const now = this.find(key)?.program ?? program;
    return (["text", "input", "args", "language"] as const).some((part) => now[part] !== program[part]);
  }
}

/** The start of the first line that has a word. */
export function titleOf({ text }: Program): string | undefined {
  const line = /[\p{L}\d].{0,200}/u.exec(text)?.[0].trimEnd();
  const characters = [...(line ?? "")];
  return characters.length > LONGEST_TITLE ? `${characters.slice(0, LONGEST_TITLE).join("").trimEnd()}…` : line;
}
