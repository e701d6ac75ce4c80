/** What JavaScript sees of a module's top-level names, and what a module sees of JavaScript's. */
import { fail } from "../errors/errors.ts";
import { readTable } from "../errors/sites.ts";
import { fromJavaScript, functionForJavaScript, toJavaScript } from "../javascript/convert.ts";
import { effort } from "../javascript/deep-conversion.ts";
import { machine } from "../machine/machine.ts";
import { isSequence } from "../representation/sequences.ts";
import { isSet } from "../representation/sets.ts";
import { shared } from "../representation/shared.ts";
import type { Site, Value } from "../representation/value.ts";
import { loaded, type LoadedModule } from "./module.ts";

interface ExportedVariable {
  readonly module: LoadedModule;
  readonly name: string;
  readonly site: Site;
  readonly read: () => Value | undefined;
  readonly write: (converted: unknown) => void;
  shown?: Value;
}

/** The ration for refreshing exported collections, in elements converted, and what each crossing adds to it. */
const FULL_RATION = 10_000;
const RATION_PER_CROSSING = 4;

const views = /* @__PURE__ */ shared("views", {
  assigned: [] as ExportedVariable[],
  javascriptIsLoaded: false,
  ration: FULL_RATION,
});

export function exportValue(value: Value, name: string, site: Site): unknown {
  return typeof value === "function" ? functionForJavaScript(value, site, name) : toJavaScript(value, site);
}

/** Exports a variable to JavaScript. It is converted when control goes there, and only if it has changed. */
export function exportVariable(
  module: LoadedModule,
  name: string,
  site: Site,
  isAssigned: boolean,
  read: ExportedVariable["read"],
  write: ExportedVariable["write"],
): void {
  const view = { module, name, site, read, write, shown: undefined };
  if (isAssigned) views.assigned.push(view);
  machine.refreshExports ??= (outermost) => refresh(views.assigned, outermost);
  if (module.views === undefined) {
    const own: ExportedVariable[] = (module.views = []);
    module.afterForms = () => refresh(own, true);
  }
  module.views.push(view);
}

/**
 * Converts the exported variables that have changed. Converting a collection at each crossing would make `s := x # s`
 * quadratic, so that work is rationed, unless a call into an imported module has come back to JavaScript: only there
 * must the view be exact.
 */
function refresh(list: readonly ExportedVariable[], outermost: boolean): void {
  const isHostsTurn = outermost && loaded.latestProgram !== loaded.latest;
  views.ration = isHostsTurn ? FULL_RATION : Math.min(views.ration + RATION_PER_CROSSING, FULL_RATION);
  for (const view of list) {
    const value = view.read();
    if (value === undefined || value === view.shown) continue;
    const isExact = outermost && (view.module !== loaded.latestProgram || view.shown === undefined);
    if ((isSequence(value) || isSet(value)) && !((isExact || views.ration > 0) && canBeWatched())) continue;
    const before = effort;
    view.shown = value;
    view.write(exportValue(value, view.name, view.site));
    if (!isExact) views.ration -= effort - before;
  }
}

/**
 * Tells whether any JavaScript could read the exports. None can if the program is ПРОСТЕЦ, unbundled, and imports only
 * Node's modules.
 */
function canBeWatched(): boolean {
  const program = loaded.latestProgram;
  if (program === null || program !== loaded.latest || views.javascriptIsLoaded || globalThis.document) return true;
  return readTable(program.range).script === undefined;
}

type Namespace = Readonly<Record<string, unknown>>;

/** A name imported from JavaScript. It is converted at each use, so it shows later assignments. */
export function importJavaScript(namespace: Namespace, from: string, name: string, site: Site): { value: Value } {
  const holder = holderOfExport(namespace, from, name, site);
  return {
    get value(): Value {
      return fromJavaScript(holder[name], site);
    },
  };
}

/** The same for a language that converts JavaScript's values in its own way. */
export function importUntagged(namespace: Namespace, from: string, name: string, site: Site): { value: unknown } {
  const holder = holderOfExport(namespace, from, name, site);
  return {
    get value(): unknown {
      return holder[name];
    },
  };
}

function holderOfExport(namespace: Namespace, from: string, name: string, site: Site): Namespace {
  views.javascriptIsLoaded ||= !from.startsWith("node:");
  // Node cannot find every export of a CommonJS module, but they are all on its default.
  const holder = name in namespace ? namespace : (Object(namespace.default) as Namespace);
  if (!Object.hasOwn(holder, name)) fail(site, `${JSON.stringify(from)} has no export \`${name}\``);
  return holder;
}
