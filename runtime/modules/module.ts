/** A compiled module's life: it loads, runs its forms, and then, if it is the program, its entry procedure. */
import { callable, suspend } from "../control/calls.ts";
import { reserveSites, type SiteRange, type SiteTable } from "../errors/sites.ts";
import { fitBudgetToStack } from "../control/stack.ts";
import { installDevtoolsFormatter } from "../host/devtools.ts";
import { loading } from "../host/process.ts";
import { reportIfStalled, reportIfUncaught, reportUncaughtErrors } from "../host/uncaught.ts";
import { runHostCall } from "../javascript/host-call.ts";
import { pushFrame } from "../machine/frames.ts";
import { machine } from "../machine/machine.ts";
import { noValues, type Result } from "../machine/results.ts";
import type { HostCall } from "../representation/chain.ts";
import { fromArray, fromString } from "../representation/sequences.ts";
import { shared } from "../representation/shared.ts";
import type { Procedure, Site, Value } from "../representation/value.ts";
import {
  endProgram,
  hasProgramEnded,
  isBundled,
  isChosen,
  isProgram,
  programArguments,
  whenRedirectedTo,
} from "./program.ts";
import { RUNTIME_VERSION } from "./version.ts";

/** What the runtime knows of a compiled module. Modules link through it, so its fields are a stored format. */
export interface LoadedModule {
  readonly range: SiteRange;
  /** The module's sites are this number plus 1, 2, … */
  readonly sites: Site;
  readonly url: string | undefined;
  /** What other modules link to. */
  readonly names: Map<string, { readonly value: Value }>;
  readonly imports: LoadedModule[];
  imported: boolean;
  finished: boolean;
  /** Set while its forms, or those of an import, are waiting in `await`. */
  waiting?: Promise<void>;
  /** Called each time that the last form has run. */
  afterForms?: () => void;
  /** Starts the entry procedure, unless that has been done. It is there once the last form has run. */
  startMain?: (args?: readonly string[]) => void | Promise<void>;
  /** Belongs to `exports.ts`. */
  views?: unknown[];
}

/** The entry procedure and its site. */
export type MainProcedure = readonly [read: () => Value, site: Site];

/**
 * The latest module to load, and the latest that looked like the program. In a bundle every module looks like the
 * program, and only the last can be.
 */
export const loaded = /* @__PURE__ */ shared("modules", {
  latest: null as LoadedModule | null,
  latestProgram: null as LoadedModule | null,
});

/** The modules that were built or chosen as the program, and so are that wherever they stand in a bundle. */
const stated = /* @__PURE__ */ new WeakSet<LoadedModule>();

/**
 * Registers a module that is starting to load, and refuses one that needs a newer runtime. `role` is `"program"` if
 * the module was built as that, and otherwise `import.meta.main`, which not every host has.
 */
export function load(
  version: number,
  url: string | undefined,
  file: string,
  count: number,
  table: SiteTable,
  role?: "program" | boolean,
): LoadedModule {
  if (version > RUNTIME_VERSION) {
    const error = new Error(
      `${file} needs version ${version} of the prostets runtime, but this is version ${RUNTIME_VERSION}: ` +
        "build it again, or update prostets",
    );
    reportIfUncaught(error);
    throw error;
  }
  fitBudgetToStack();
  installDevtoolsFormatter();
  const range = reserveSites(file, count, table);
  const module = { range, sites: range.sites, url, names: new Map(), imports: [], imported: false, finished: false };
  loaded.latest = module;
  if (role === "program" || isChosen(url)) stated.add(module);
  else if (!isProgram(url, role)) return module;
  loaded.latestProgram = module;
  // In a bundle, it may yet be the library of a JavaScript application.
  if (stated.has(module) || !isBundled(range)) reportUncaughtErrors();
  return module;
}

/**
 * Runs the `main` of a module that JavaScript has imported, as the program. `namespace` is what `import * as` gives.
 * If `main` has started already, it does nothing. Gives a promise if `main` awaits.
 */
export function runMain(namespace: object, args?: readonly string[]): void | Promise<void> {
  const module = (namespace as { $prostets?: LoadedModule } | undefined)?.$prostets;
  if (!module) throw new TypeError("runMain needs the namespace of a compiled module, as `import * as` gives it");
  return module.waiting ? module.waiting.then(() => module.startMain?.(args)) : module.startMain?.(args);
}

/** Runs the forms, which come in parts so that no function is huge. Gives a promise if they await. */
export function run(module: LoadedModule, parts: readonly Procedure[], main?: MainProcedure): void | Promise<void> {
  // An `await` that was reached through JavaScript is one that the compiler could not foresee.
  const waiting = module.imports.find((imported) => imported.waiting)?.waiting;
  const outcome = waiting ? waiting.then(() => run(module, parts, main)) : runForms(module, parts, main);
  return (module.waiting = outcome?.then(() => void (module.waiting = undefined)));
}

function runForms(
  module: LoadedModule,
  parts: readonly Procedure[],
  main: MainProcedure | undefined,
): void | Promise<void> {
  // A module that jumped to the end of another has ended the program.
  if (hasProgramEnded() || module.imports.some((imported) => !imported.finished)) return;
  const entry: HostCall = { active: false, outer: null };
  const mayBeProgram = loaded.latestProgram === module;
  /** Present once `main` has started. */
  let mainArguments: readonly string[] | undefined;

  function runPart(index: number): Result {
    if (index < parts.length) {
      pushFrame(resumeParts, index + 1);
      return suspend(parts[index], []);
    }
    const first = !module.finished;
    module.finished = true;
    module.afterForms?.();
    if (mainArguments) return callMain(main!, mainArguments);
    if (first && main !== undefined) {
      module.startMain = startMain;
      startIfProgram(module);
    }
    return noValues();
  }

  function resumeParts(): Result {
    return runPart(machine.frame!.a as number);
  }

  function startMain(args = programArguments()): void | Promise<void> {
    if (mainArguments) return;
    mainArguments = args;
    reportUncaughtErrors();
    const outcome = runHostCall(
      entry,
      () => callMain(main!, args),
      () => {},
    );
    return outcome?.finally(reportIfStalled(main![1]));
  }

  // If the forms fail, the program that imports them never starts, so the report cannot be left to it.
  let returned = false;
  let outcome: void | Promise<void> = undefined;
  loading.modules++;
  try {
    outcome = runHostCall(
      entry,
      () => runPart(0),
      () => {
        returned = true;
        if (!module.finished && !mayBeProgram) endProgram();
      },
    );
    return outcome?.finally(() => returned || reportIfUncaught());
  } finally {
    loading.modules--;
    if (!returned && outcome === undefined) reportIfUncaught();
  }
}

/** In a bundle, only after the whole file has run is it known whether another module imports this one, or follows it. */
function startIfProgram(module: LoadedModule): void {
  const startUnlessImported = (): void => void (module.imported || module.startMain!());
  if (stated.has(module)) soon(startUnlessImported);
  else if (loaded.latestProgram === module) soon(() => loaded.latestProgram === module && startUnlessImported());
  else {
    soon(() => {
      const isLastAtUrl = loaded.latest === module || loaded.latest!.url !== module.url;
      if (isLastAtUrl && !module.imported) whenRedirectedTo(module.url, startUnlessImported);
    });
  }
}

/**
 * Runs a task once the current script has ended. In Node it avoids a microtask, where the debugger would take an
 * exception for a caught one and not pause at it.
 */
function soon(task: () => void): void {
  (globalThis.process?.nextTick ?? queueMicrotask)(task);
}

function callMain([read, site]: MainProcedure, args: readonly string[]): Result {
  machine.site = site;
  const procedure = callable(read());
  // Its first parameter is the budget.
  return suspend(procedure, procedure.length < 2 ? [] : [fromArray(args.map(fromString))]);
}
