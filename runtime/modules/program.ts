/** Tells the module that is being run from those that are imported. */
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

/** Whether Node, a script element or a worker was given this URL. In a bundle it holds for every module. */
export function isProgram(url: string | undefined): boolean {
  if (chosen.args !== undefined) return url === chosen.url;
  // A bundler that writes a classic script or CommonJS leaves `import.meta` empty.
  if (url === undefined) return false;
  if (typeof globalThis.process?.getBuiltinModule === "function") return isNodeProgram(url);
  if (globalThis.document) return Array.from(document.scripts).some((script) => script.src === url);
  return globalThis.location?.href === url;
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
