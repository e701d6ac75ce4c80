/** What a debug build adds for the person at the debugger. Bundlers leave all of this layer out of other builds. */
import type { LoadedModule } from "../modules/module.ts";
import { offerToConsole } from "./console.ts";
import { makeValuesReadable } from "./values.ts";

export { addText, putTextFirst } from "./previews.ts";
export { debugRecord } from "./values.ts";

/** A part of the runtime may have values of its own. */
interface Part {
  makeValuesReadable?(): void;
}

const done = /* @__PURE__ */ new WeakSet<() => void>();

/** A module of a debug build calls this before it makes any value, with the parts that it imports. */
export function prepareForDebugger(module: LoadedModule, ...parts: Part[]): void {
  for (const change of [makeValuesReadable, ...parts.flatMap((part) => part.makeValuesReadable ?? [])]) {
    if (!done.has(change)) change();
    done.add(change);
  }
  offerToConsole(module);
}
