/** What JavaScript sees of a module's top-level names, and what a module sees of JavaScript's. */
import { fail } from "../control/errors.ts";
import { machine } from "../control/machine.ts";
import { loaded, type Module } from "../modules/module.ts";
import { readTable } from "../modules/sites.ts";
import { shared } from "../shared.ts";
import { isSequence } from "../values/sequences.ts";
import { isSet } from "../values/sets.ts";
import type { Site, Value } from "../values/value.ts";
import { effort, fromJavaScript, toJavaScript } from "./convert.ts";
import { functionForJavaScript } from "./functions.ts";

interface View {
  readonly module: Module;
  readonly name: string;
  readonly site: Site;
  readonly read: () => Value | undefined;
  readonly write: (converted: unknown) => void;
  shown?: Value;
}

/** In elements converted. */
const FULL_RATION = 10_000;
const RATION_PER_CROSSING = 4;

const views = /* @__PURE__ */ shared("views", {
  assigned: [] as View[],
  javascriptIsLoaded: false,
  ration: FULL_RATION,
});

export function exportValue(value: Value, name: string, site: Site): unknown {
  return typeof value === "function" ? functionForJavaScript(value, site, name) : toJavaScript(value, site);
}

/** A variable is converted when control goes to JavaScript, and only if it has changed. */
export function exportVariable(
  module: Module,
  name: string,
  site: Site,
  isAssigned: boolean,
  read: View["read"],
  write: View["write"],
): void {
  const view = { module, name, site, read, write, shown: undefined };
  if (isAssigned) views.assigned.push(view);
  machine.refreshExports ??= (outermost) => refresh(views.assigned, outermost);
  if (module.views === undefined) {
    const own: View[] = (module.views = []);
    module.afterForms = () => refresh(own, true);
  }
  module.views.push(view);
}

/**
 * Converting a collection at each crossing would make `s := x # s` quadratic. So it is rationed, unless a call into an
 * imported module has come back to JavaScript: only there must the view be exact.
 */
function refresh(list: readonly View[], outermost: boolean): void {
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

/** No JavaScript can import anything if the program is ПРОСТЕЦ, unbundled, and imports only Node's modules. */
function canBeWatched(): boolean {
  const program = loaded.latestProgram;
  if (program === null || program !== loaded.latest || views.javascriptIsLoaded || globalThis.document) return true;
  return readTable(program.range).script === undefined;
}

type Namespace = Readonly<Record<string, unknown>>;

/** A name imported from JavaScript. It is converted at each use, so it shows later assignments. */
export function importJavaScript(namespace: Namespace, from: string, name: string, site: Site): { value: Value } {
  views.javascriptIsLoaded ||= !from.startsWith("node:");
  // Node cannot find every export of a CommonJS module, but they are all on its default.
  const holder = name in namespace ? namespace : (Object(namespace.default) as Namespace);
  if (!Object.hasOwn(holder, name)) fail(site, `${JSON.stringify(from)} has no export \`${name}\``);
  return {
    get value(): Value {
      return fromJavaScript(holder[name], site);
    },
  };
}
