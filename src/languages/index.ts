/**
 * Finds a front end by a file's name. This is the only file that imports a language.
 *
 * A new language takes a line in `descriptors.ts` and one in `FRONT_ENDS`, such as
 *
 *     other: async () => (await import("./other/index.ts")).other,
 *
 * Its code is then loaded only when one of its files is met. Analysis is synchronous, so `frontEndOf` cannot wait for
 * that: it throws `FrontEndNotLoaded`, and `withFrontEnds` loads the language and starts the work again. A tool that
 * lives long calls `loadFrontEnds` once instead.
 */
import type { FrontEnd } from "../core/front-end.ts";
import { type KnownLanguage, LANGUAGES, languageOf, MAIN_LANGUAGE } from "./descriptors.ts";
import { prostets } from "./prostets/index.ts";

/** The main language is always loaded. Any other stands here as a function that loads it. */
const FRONT_ENDS: Record<KnownLanguage["name"], FrontEnd | (() => Promise<FrontEnd>)> = {
  prostets,
  enot: async () => (await import("./enot/index.ts")).enot,
  newlang: async () => (await import("./newlang/index.ts")).newlang,
};

export class FrontEndNotLoaded extends Error {
  constructor(readonly language: KnownLanguage) {
    super(`${language.title} is not loaded: await loadLanguages() before compiling a ${language.extension} file`);
  }
}

export function frontEndOf(path: string): FrontEnd {
  const language = languageOf(path);
  const frontEnd = FRONT_ENDS[language.name];
  if (typeof frontEnd === "function") throw new FrontEndNotLoaded(language);
  return frontEnd;
}

/** Whether the text of a Markdown or text file is a program, and not just prose. */
export function holdsLiterateProgram(text: string): boolean {
  return frontEndOf(MAIN_LANGUAGE.extension).holdsProgram?.(text) ?? false;
}

/** Runs `work`, and runs it again after loading each language that it turns out to need. */
export async function withFrontEnds<Result>(work: () => Result): Promise<Result> {
  for (;;) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof FrontEndNotLoaded)) throw error;
      await load(error.language);
    }
  }
}

/** The same for a caller that cannot wait. `require` gives a language's `index.ts`, which exports it under its name. */
export function withFrontEndsNow<Result>(work: () => Result, require: (name: string) => unknown): Result {
  for (;;) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof FrontEndNotLoaded)) throw error;
      const { name } = error.language;
      FRONT_ENDS[name] = (require(name) as Record<string, FrontEnd>)[name];
    }
  }
}

/** Loads every language. */
export function loadFrontEnds(): Promise<FrontEnd[]> {
  return Promise.all(LANGUAGES.map(load));
}

async function load({ name }: KnownLanguage): Promise<FrontEnd> {
  const frontEnd = FRONT_ENDS[name];
  return (FRONT_ENDS[name] = typeof frontEnd === "function" ? await frontEnd() : frontEnd);
}
