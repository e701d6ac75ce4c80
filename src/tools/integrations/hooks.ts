/** Node's loader hooks, which run on a thread of their own. A compiled module keeps the URL of its source. */
import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import { hasSourceExtension } from "../../languages/descriptors.ts";
import type { HookSettings } from "./hook-settings.ts";

let settings: HookSettings;
let loadSource: ((url: string) => Promise<string | undefined>) | undefined;

export const initialize: InitializeHook<HookSettings> = (data) => {
  settings = data;
};

export const resolve: ResolveHook = (specifier, context, next) => {
  // A program that came through a pipe has no file for Node to find.
  if (settings.compiled?.has(specifier)) return { url: specifier, shortCircuit: true };
  if (!specifier.startsWith("prostets-import:")) return next(specifier, context);
  const request = new URL(specifier).searchParams;
  return next(request.get("specifier")!, { ...context, parentURL: request.get("importer")! });
};

export const load: LoadHook = async (url, context, next) => {
  let source = settings.compiled?.get(url);
  if (source === undefined && url.startsWith("file:") && hasSourceExtension(url.replace(/[?#].*/, ""))) {
    loadSource ??= (await import("./source-loader.ts")).sourceLoader(settings);
    source = await loadSource(url);
  }
  return source === undefined ? next(url, context) : { format: "module", source, shortCircuit: true };
};
