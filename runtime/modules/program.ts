/** Tells the module that is being run from those that are imported. */
import { nativeStack } from "../errors/native-stack.ts";
import { readTable, type SiteRange } from "../errors/sites.ts";
import { hostProcess } from "../host/process.ts";
import { shared } from "../representation/shared.ts";

const chosen = /* @__PURE__ */ shared("program", {
  url: "",
  args: undefined as readonly string[] | undefined,
  hasEnded: false,
});

/** For a host that loads the program in a way of its own, as `prostets run` does. */
export function setProgram(url: string, args: readonly string[]): void {
  chosen.url = url;
  chosen.args = args;
  chosen.hasEnded = false;
}

/** Keeps the modules that are still to load from running. With no program chosen, they may be JavaScript's imports. */
export function endProgram(): void {
  chosen.hasEnded = chosen.args !== undefined;
}

export function hasProgramEnded(): boolean {
  return chosen.hasEnded;
}

export function programArguments(): readonly string[] {
  return chosen.args ?? globalThis.process?.argv?.slice(2) ?? [];
}

export function isChosen(url: string | undefined): boolean {
  return chosen.args !== undefined && url === chosen.url;
}

/**
 * Whether the host started with this module. `isEntry` is its own word for that, which Deno, Bun, webpack and a newer
 * Node give. Otherwise it counts that Node, a script element or a worker was given the URL. In most bundles either
 * holds for every module.
 */
export function isProgram(url: string | undefined, isEntry: boolean | undefined): boolean {
  if (chosen.args !== undefined) return isChosen(url);
  if (isEntry === true) return true;
  // A bundler that writes a classic script or CommonJS leaves `import.meta` empty.
  if (url === undefined) return false;
  if (hostProcess()) return isNodeProgram(url);
  if (globalThis.document) return Array.from(document.scripts).some((script) => script.src === url);
  return globalThis.location?.href === url;
}

/** Whether a module's lines have moved. Deno gives only mapped lines, so there: whether it shares the runtime's file. */
export function isBundled(range: SiteRange): boolean {
  if (!hostProcess()?.versions.deno) return readTable(range).script === undefined;
  const [inRuntime, , inModule] = range.table(() => nativeStack(3))[3];
  return inRuntime.getFileName() === inModule.getFileName();
}

/**
 * Calls `start` if one of the page's script elements led to `url` through a redirect. A module knows only where it
 * ended, and an element only where it began, so the browser is asked for those scripts again, from its cache.
 */
export function whenRedirectedTo(url: string | undefined, start: () => void): void {
  if (chosen.args !== undefined || !globalThis.document || !url?.startsWith("http")) return;
  // A request is recorded under the URL at which it began.
  if (performance.getEntriesByName?.(url).length > 0) return;
  for (const { type, src, crossOrigin } of Array.from(document.scripts)) {
    if (type !== "module" || !src.startsWith("http")) continue;
    const credentials = crossOrigin === "use-credentials" ? "include" : "same-origin";
    fetch(src, { cache: "force-cache", credentials }).then(
      (response) => {
        // In a task of its own, an error of `main` is an uncaught one, and not a rejection.
        if (response.redirected && response.url === url.replace(/#.*/, "")) setTimeout(start);
        response.body?.cancel().catch(() => {});
      },
      () => {},
    );
  }
}

function isNodeProgram(url: string): boolean {
  const started = process.argv[1];
  // After `--eval`, what follows is an argument and not the program.
  if (
    !started ||
    !url.startsWith("file:") ||
    process.execArgv.some((flag) => /^(-[ep]+|--(eval|print))(=|$)/.test(flag))
  ) {
    return false;
  }
  const path = process.getBuiltinModule("node:url").fileURLToPath(url);
  if (path === started) return true;
  // As Node found it: through links, and in a folder by its `package.json`.
  try {
    return process.getBuiltinModule("node:module").createRequire(url).resolve(started) === path;
  } catch {
    return false;
  }
}
