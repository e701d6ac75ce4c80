/**
 * What JavaScript sees of a module's top-level names. An export cannot be a getter, so a variable is converted when
 * control goes to JavaScript: only if it was assigned, and in full only while a ration of work lasts. Otherwise
 * `s := x # s` between crossings would be quadratic.
 */
import { readTable } from "../errors/sites.ts";
import { functionForJavaScript, toJavaScript } from "../javascript/convert.ts";
import { countElements, lazyCopy } from "../javascript/lazy-copy.ts";
import { machine } from "../machine/machine.ts";
import { Char } from "../representation/characters.ts";
import { HashSet } from "../representation/hash-set.ts";
import { asString, Cell } from "../representation/sequences.ts";
import { shared } from "../representation/shared.ts";
import type { Site, Value } from "../representation/value.ts";
import { loaded, type LoadedModule } from "./module.ts";

/** Released copies of the runtime make these too, without the optional fields but for `shown`. */
export interface ExportedVariable {
  readonly module: LoadedModule;
  readonly name: string;
  readonly site: Site;
  readonly read: () => Value | undefined;
  readonly write: (converted: unknown) => void;
  /** The value that JavaScript has, and its text if it is a string of cells. */
  shown?: Value;
  text?: string;
  /** Whether it is in `changes.assigned`, or in `changes.lagging`. */
  isAssigned?: boolean;
  isLagging?: boolean;
}

/** The ration, in elements: the most that it can be, and what each crossing adds. */
const FULL_RATION = 50_000;
const RATION_PER_CROSSING = 3;
/** First values have an allowance of their own, so that a module's tables of data reach JavaScript as plain copies. */
const FIRST_VALUES_ALLOWANCE = 2_000_000;
/** So few elements are converted whatever is left of the ration. */
const FEW_ELEMENTS = 16;

/** `assigned` has the variables of released modules. They report no assignments, so every crossing looks at them. */
const polled = /* @__PURE__ */ shared("views", {
  assigned: [] as ExportedVariable[],
  javascriptIsLoaded: false,
  ration: FULL_RATION,
});

const changes = /* @__PURE__ */ shared("changed exports", {
  assigned: [] as ExportedVariable[],
  /** Those that hold a collection which JavaScript has not been given yet. */
  lagging: [] as ExportedVariable[],
  ration: FULL_RATION,
  allowance: FIRST_VALUES_ALLOWANCE,
});

export function exportValue(value: Value, name: string, site: Site): unknown {
  return typeof value === "function" ? functionForJavaScript(value, site, name) : toJavaScript(value, site);
}

/** Has a variable shown each time that its module's forms have run. */
export function watchVariable(given: ExportedVariable): ExportedVariable {
  const variable = { ...given, shown: undefined, text: undefined, isAssigned: false, isLagging: false };
  const own = (given.module.views ??= []) as ExportedVariable[];
  own.push(variable);
  given.module.afterForms = () => own.forEach(noteAssignment);
  return variable;
}

export function noteAssignment(variable: ExportedVariable): void {
  if (variable.isAssigned) return;
  variable.isAssigned = true;
  changes.assigned.push(variable);
  machine.refreshExports = refresh;
}

/** What released modules call in place of `showVariable`. */
export function exportVariable(
  module: LoadedModule,
  name: string,
  site: Site,
  isAssigned: boolean,
  read: ExportedVariable["read"],
  write: ExportedVariable["write"],
): void {
  const variable = watchVariable({ module, name, site, read, write });
  if (isAssigned) polled.assigned.push(variable);
  machine.refreshExports = refresh;
}

/** Brings the exports up to date. `isOutermost` says that no compiled code is waiting for JavaScript to return. */
function refresh(isOutermost: boolean): void {
  const { assigned, lagging } = changes;
  changes.ration = Math.min(changes.ration + RATION_PER_CROSSING, FULL_RATION);
  if (lagging.length > 0 && (isOutermost || changes.ration > 0) && canBeWatched()) {
    for (const variable of lagging.splice(0)) {
      variable.isLagging = false;
      show(variable, isOutermost);
    }
  }
  while (assigned.length > 0) {
    const variable = assigned.pop()!;
    variable.isAssigned = false;
    show(variable, isOutermost);
  }
  for (const variable of polled.assigned) show(variable, isOutermost);
  if (lagging.length === 0 && polled.assigned.length === 0) machine.refreshExports = null;
}

function show(variable: ExportedVariable, isOutermost: boolean): void {
  const value = variable.read();
  if (value === undefined || value === variable.shown) return;
  if (value instanceof Cell || value instanceof HashSet) return showCollection(variable, value, isOutermost);
  variable.shown = value;
  variable.text = undefined;
  variable.write(exportValue(value, variable.name, variable.site));
}

/** A collection may lag behind, except when a call into an imported module has come back to JavaScript. */
function showCollection(variable: ExportedVariable, value: Cell | HashSet, isOutermost: boolean): void {
  const mustShow = isOutermost && (variable.module !== loaded.latestProgram || variable.shown === undefined);
  if ((mustShow || changes.ration > 0) && canBeWatched()) {
    const converted = editedText(variable, value) ?? convertOnRation(variable, value, mustShow);
    variable.shown = value;
    variable.text = typeof converted === "string" ? converted : undefined;
    variable.write(converted);
  } else if (!variable.isLagging) {
    variable.isLagging = true;
    changes.lagging.push(variable);
  }
}

/** A collection that may lag can overdraw the ration, since it then waits until crossings have paid that back. */
function convertOnRation({ shown, site }: ExportedVariable, value: Cell | HashSet, mustShow: boolean): unknown {
  if (shown === undefined && changes.allowance > 0) {
    changes.allowance -= countElements(value, changes.allowance);
    if (changes.allowance >= 0) return toJavaScript(value, site);
  }
  const most = mustShow ? Math.max(changes.ration, FEW_ELEMENTS) : FULL_RATION;
  const count = countElements(value, most);
  if (count > FEW_ELEMENTS) changes.ration -= mustShow ? Math.max(Math.min(count, changes.ration), 0) : count;
  return count <= most ? toJavaScript(value, site) : deferred(value, site);
}

/** Gives a collection in a form that costs nothing until JavaScript reads it. A string has no such form. */
function deferred(value: Cell | HashSet, site: Site): unknown {
  return (
    asString(value) ??
    lazyCopy(value instanceof HashSet, () => {
      // JavaScript does read these, so the next one is worth converting.
      changes.ration = FULL_RATION;
      return toJavaScript(value, site) as Iterable<unknown>;
    })
  );
}

/** The text of a string that is the one shown before, with a few characters put in front or taken off. */
function editedText({ shown, text }: ExportedVariable, value: Value): string | undefined {
  if (text === undefined) return undefined;
  const added = charactersBefore(value, shown!);
  if (added !== undefined) return added + text;
  const removed = charactersBefore(shown!, value);
  return removed === undefined ? undefined : text.slice(removed.length);
}

function charactersBefore(s: Value, tail: Value): string | undefined {
  let text = "";
  for (; s !== tail && s instanceof Cell && s.head instanceof Char && text.length < 256; s = s.tail)
    text += s.head.text;
  return s === tail ? text : undefined;
}

export function noteJavaScriptImport(specifier: string): void {
  polled.javascriptIsLoaded ||= !specifier.startsWith("node:");
}

/**
 * Tells whether any JavaScript could read the exports. None can if the program is ПРОСТЕЦ, unbundled, and imports only
 * Node's modules.
 */
function canBeWatched(): boolean {
  const program = loaded.latestProgram;
  if (program === null || program !== loaded.latest || polled.javascriptIsLoaded || globalThis.document) return true;
  return readTable(program.range).script === undefined;
}
