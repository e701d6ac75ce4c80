/** What the loader hooks of every kind, and those who install them, agree on. */
import type { Language } from "../../base/diagnostic.ts";
import { hasSourceExtension } from "../../languages/descriptors.ts";

export interface HookSettings {
  /** Code that is compiled already, by its source's URL. */
  readonly compiled?: ReadonlyMap<string, string>;
  readonly encoding?: string;
  readonly debug?: boolean;
  readonly language: Language;
}

/** The `code` of the error with which the import of a faulty source fails. Its message is the diagnostics. */
export const COMPILE_ERROR = "ERR_PROSTETS_COMPILE";

/** A specifier that the hooks resolve as if the module at `importer` had written `specifier`. */
export function onBehalfOf(importer: string, specifier: string): string {
  return `prostets-import:?${new URLSearchParams({ importer, specifier })}`;
}

/** The `resolve` hook. It gives what `next` does, so it serves as a synchronous hook and as an asynchronous one. */
export function resolveFor<Context extends object, Resolved>(
  { compiled }: HookSettings,
  specifier: string,
  context: Context,
  next: (specifier: string, context: Context) => Resolved,
): Resolved | { url: string; shortCircuit: true } {
  // A program that came through a pipe has no file for Node to find.
  if (compiled?.has(specifier)) return { url: specifier, shortCircuit: true };
  if (!specifier.startsWith("prostets-import:")) return next(specifier, context);
  const request = new URL(specifier).searchParams;
  return next(request.get("specifier")!, { ...context, parentURL: request.get("importer")! });
}

/** Tells whether a tool such as c8 is counting lines, which it does exactly only in a debug build. */
export function isCovered(): boolean {
  return Boolean(process.env.NODE_V8_COVERAGE);
}

export function mayBeSource(url: string): boolean {
  return url.startsWith("file:") && hasSourceExtension(url.replace(/[?#].*/, ""));
}
