/** `prostets run`: the program is compiled in memory and imported into this process. */
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { hasErrors } from "../../base/diagnostic.ts";
import { partSpecifier } from "../../core/runtime-parts.ts";
import { withFrontEnds } from "../../languages/index.ts";
import { realPath } from "../../project/disk.ts";
import { type SourceModule, ModuleGraph, withImports } from "../../project/graph.ts";
import { runtimeUrl } from "../../project/installation.ts";
import { inPlace, link, mapInPlace, withInlineMap } from "../../project/link.ts";
import { displayPath, hasScriptExtension } from "../../project/paths.ts";
import { FAILURE, notASource } from "../../project/problem.ts";
import { isCovered } from "../integrations/hook-settings.ts";
import type { Reporter } from "../reporter.ts";

export interface RunArguments {
  readonly file: string;
  readonly args: string[];
  readonly encoding?: string;
  readonly debug?: boolean;
  readonly inspectBrk?: boolean;
  readonly inspectPort?: string;
}

interface Runtime {
  setProgram(moduleUrl: string, args: string[]): void;
  reportUncaughtErrors(): void;
  isFromProgram(error: unknown): boolean;
}

/** Longer code is not worth passing around as a URL. */
const LONGEST_DATA_URL = 200_000;

export async function runProgram(options: RunArguments, reporter: Reporter): Promise<number | undefined> {
  const { file, args, encoding, inspectBrk } = options;
  if (hasScriptExtension(file)) throw notASource(file);
  const path = realPath(file);
  const graph = new ModuleGraph({
    encoding,
    named: [path],
    displayPath: (each) => (each === path ? file : displayPath(each)),
  });
  const modules = withImports([await withFrontEnds(() => graph.load(file))]);

  const debug = options.debug ?? (inspectBrk || isCovered());
  const needsMaps = debug || inspectBrk || isDebugged();
  const inspect = inspectBrk ? await import("./inspect.ts") : undefined;
  const runtimePart = (name: string): string => partSpecifier(runtimeUrl, name);
  const linked = modules.map((module) => {
    const map = needsMaps ? mapInPlace(module) : undefined;
    const isProgram = module === modules.at(-1);
    const settings = { runtime: inspect?.inspectedRuntimeUrl ?? runtimeUrl, runtimePart, debug, map, isProgram };
    return {
      module,
      ...link(module, {
        ...settings,
        language: reporter.language,
        displayPath: module.source.path,
        specifierOf: inPlace(module),
      }),
    };
  });
  const diagnostics = linked.flatMap((each) => each.diagnostics);
  if (diagnostics.length > 0) await reporter.report(diagnostics);
  if (hasErrors(diagnostics)) return FAILURE;

  // An older Node's loader hooks cost a thread, which a program that stands alone can do without.
  const { code } = linked[0];
  let url = pathToFileURL(path).href;
  if (!needsMaps && modules.every(importsOnlyBuiltins) && code!.length < LONGEST_DATA_URL) {
    url = `data:text/javascript;base64,${Buffer.from(code!).toString("base64")}`;
  } else {
    const { installHooks } = await import("../integrations/install-hooks.ts");
    const compiled = linked.map(({ module, code, map }): [string, string] => [
      pathToFileURL(module.path).href,
      withInlineMap(code!, map),
    ]);
    installHooks({ compiled: new Map(compiled), encoding, debug, language: reporter.language });
  }
  await inspect?.waitForDebugger(linked, options.inspectPort);

  process.argv.splice(1, Infinity, resolve(file), ...args);
  const runtime = (await import(runtimeUrl)) as Runtime;
  runtime.setProgram(url, args);
  runtime.reportUncaughtErrors();
  start(url, modules, runtime, reporter);
  return undefined;
}

/** Node's status for a module that awaits something which can no longer happen. */
const NEVER_FINISHED = 13;

/** The runtime reports what a module throws as it runs. This sees to what may go wrong before. */
function start(url: string, modules: readonly SourceModule[], runtime: Runtime, reporter: Reporter): void {
  const stalled = (): void => {
    reporter.say({
      en: "error: the program awaits a promise that can never settle",
      ru: "error: программа ждёт обещания, которое уже не может выполниться",
    });
    process.exitCode ??= NEVER_FINISHED;
  };
  const failed = async (error: unknown): Promise<void> => {
    if (!runtime.isFromProgram(error) && process.listenerCount("uncaughtException") === 0) {
      const { explainLoadFailure } = await import("./load-failure.ts");
      const diagnostics = await explainLoadFailure(error, modules, !url.startsWith("data:"));
      if (diagnostics.length > 0) {
        await reporter.report(diagnostics);
        process.exit(FAILURE);
      }
    }
    // Handed over as Node would, and not thrown again, so that a debugger stops only where the error arose.
    const events: NodeJS.EventEmitter = process;
    events.emit("uncaughtExceptionMonitor", error, "unhandledRejection");
    if (!events.emit("uncaughtException", error, "unhandledRejection")) throw error;
  };
  process.once("beforeExit", stalled);
  void import(url).catch(failed).then(() => process.off("beforeExit", stalled));
}

function importsOnlyBuiltins({ dependencies }: SourceModule): boolean {
  return dependencies.every(({ file, written }) => !file && process.getBuiltinModule("node:module").isBuiltin(written));
}

function isDebugged(): boolean {
  const flags = [...process.execArgv, process.env.NODE_OPTIONS].join(" ");
  return /--inspect|--enable-source-maps/.test(flags) || isCovered() || Boolean(process.env.VSCODE_INSPECTOR_OPTIONS);
}
