/** The loader hooks for a Node that has no `registerHooks`. They run on a thread of their own. */
import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import { type HookSettings, mayBeSource, resolveFor } from "./hook-settings.ts";
import type { SourceLoader } from "./source-loader.ts";

let settings: HookSettings;
let loader: Promise<SourceLoader> | undefined;

export const initialize: InitializeHook<HookSettings> = (data) => {
  settings = data;
};

export const resolve: ResolveHook = (specifier, context, next) => resolveFor(settings, specifier, context, next);

export const load: LoadHook = async (url, context, next) => {
  let source = settings.compiled?.get(url);
  if (source === undefined && mayBeSource(url)) {
    // A program that `run` has compiled already may never need the compiler on this thread.
    loader ??= import("./source-loader.ts").then(({ SourceLoader }) => new SourceLoader(settings));
    source = await (await loader).load(url);
  }
  return source === undefined ? next(url, context) : { format: "module", source, shortCircuit: true };
};
