/**
 * Makes values readable in a debugger that has no custom formatter. It changes the classes as the first module of a
 * debug build loads, so that other programs pay nothing.
 */
import { ARRAY_TARGET, OBJECT_TARGET, watchNewViews } from "../javascript/views/index.ts";
import { itemsOf, MutableArray } from "../representation/arrays.ts";
import { Chain } from "../representation/chain.ts";
import { Char } from "../representation/characters.ts";
import { brief } from "../representation/display.ts";
import { HashSet, setOrder } from "../representation/hash-set.ts";
import { ReleasedTable } from "../representation/released-tables.ts";
import { Cell, Empty, StringView, toArray } from "../representation/sequences.ts";
import { LoggedSet } from "../representation/set-log.ts";
import { shared } from "../representation/shared.ts";
import { eachEntry, isTable, makeTablesWith, newTable, type Table } from "../representation/tables.ts";
import { Foreign, Real, type Value } from "../representation/value.ts";
import { addAccessors, addText, entitle, LEADING_TEXT, LONGEST_TEXT, putTextFirst, TEXT } from "./previews.ts";

const LONGEST_TITLE = 60;
const LARGEST_SORTED = 1000;

/** Each copy of the runtime has some classes of its own, and shares the rest. */
export function makeValuesReadable(): void {
  const mark = {};
  if (shared("readable values", mark) === mark) changeSharedClasses();
  Object.defineProperty(LoggedSet, "name", { value: "" });
  makeTablesWith(ReadableTable);
  makeViewsReadable();
}

/** Makes the table of a record literal, from an object with its fields. */
export function debugRecord(fields: Table): Table {
  return Object.assign(newTable(), fields);
}

const ReadableTable = /* @__PURE__ */ (() => {
  function Table(this: object): void {
    Object.defineProperty(this, "is", LEADING_TEXT);
  }
  Table.prototype = ReleasedTable.prototype;
  return Object.defineProperty(Table, "name", { value: "" }) as unknown as new () => Table;
})();

function changeSharedClasses(): void {
  for (const kind of [Cell, StringView, Empty, HashSet, Char, Real, Chain]) addText<object>(kind, textOfImmutable);
  for (const kind of [MutableArray, ReleasedTable]) addText<object>(kind, (value) => brief(value, LONGEST_TEXT));
  // A chain has so few fields that its text is seen after them, and every escape and await makes one.
  putTextFirst(Char, "code");
  putTextFirst(MutableArray, "items");
  // The fields that sets of both classes assign first.
  putTextFirst(HashSet, "root");
  putTextFirst(HashSet, "log");
  hideFieldsOfSequences();

  addContents(Cell, toArray);
  addContents(StringView, toArray);
  addContents(HashSet, (set) => [...setOrder.of!(set)]);
  addContents(MutableArray, (array) => [...itemsOf(array)]);
  addContents(ReleasedTable, (table) => new Map(eachEntry(table as unknown as Table)));
}

function textOfImmutable(value: object): string {
  if (hasLastingTitle(value)) entitle(value, brief(value, LONGEST_TITLE));
  return brief(value, LONGEST_TEXT);
}

/** A collection never changes, but a table or an array in it may. This looks at as many parts as a title can show. */
function hasLastingTitle(value: Value): boolean {
  const pending = [value];
  for (let seen = 0; seen < LONGEST_TITLE && pending.length > 0; seen++) {
    const part = pending.pop()!;
    if (part instanceof MutableArray || isTable(part) || part instanceof Foreign) return false;
    if (part instanceof Cell) pending.push(...toArray(part, LONGEST_TITLE).reverse());
    if (part instanceof HashSet && part.size > LARGEST_SORTED) return false;
    if (part instanceof HashSet) pending.push(...setOrder.of!(part).slice(0, LONGEST_TITLE).reverse());
  }
  return true;
}

/** Adds a getter that a click in the debugger runs, and that lists all of a collection. */
function addContents<Instance>(kind: new (...parts: never[]) => Instance, list: (value: Instance) => object): void {
  addAccessors(kind, {
    get contents() {
      return list(this as Instance);
    },
  });
}

type Hidden = Record<`#${string}`, unknown>;
type HiddenView = { "#"?: Record<string, unknown> };

/**
 * Programs make too many cells and views for `putTextFirst`. Instead their fields move to names with a `#`, which
 * devtools list last. Each accessor is written out, since one that takes its key from a closure is not inlined.
 */
// prettier-ignore
function hideFieldsOfSequences(): void {
  addAccessors(Cell, {
    get head() { return (this as Hidden)["#head"]; },
    set head(head) { (this as Hidden)["#head"] = head; },
    get tail() { return (this as Hidden)["#tail"]; },
    set tail(tail) { (this as Hidden)["#tail"] = tail; },
    get index() { return (this as Hidden)["#index"]; },
    set index(index) { (this as Hidden)["#index"] = index; },
    get heads() { return (this as Hidden)["#heads"]; },
    set heads(heads) { (this as Hidden)["#heads"] = heads; },
  });
  addAccessors(StringView, {
    get head() { return (this as HiddenView)["#"]!.head; },
    set head(head) { (this as HiddenView)["#"] = { head, string: "", offset: 0, count: 0, origin: undefined }; },
    get string() { return (this as HiddenView)["#"]!.string; },
    set string(string) { (this as HiddenView)["#"]!.string = string; },
    get offset() { return (this as HiddenView)["#"]!.offset; },
    set offset(offset) { (this as HiddenView)["#"]!.offset = offset; },
    get count() { return (this as HiddenView)["#"]!.count; },
    set count(count) { (this as HiddenView)["#"]!.count = count; },
    // A view from before the change has its other fields as they were.
    get origin() { return (this as HiddenView)["#"]?.origin; },
    set origin(origin) { (this as HiddenView)["#"]!.origin = origin; },
  });
}

/** A debugger previews a proxy's target, which for a live view is empty. So the target gets its container's text. */
function makeViewsReadable(): void {
  const containers = new WeakMap<object, Value>();
  watchNewViews((target, container) => containers.set(target, container));
  for (const prototype of [OBJECT_TARGET, ARRAY_TARGET]) {
    const { toString } = prototype;
    Object.defineProperties(prototype, {
      is: TEXT,
      toString: {
        get(this: object) {
          const container = containers.get(this);
          return container === undefined ? toString : () => brief(container, LONGEST_TEXT);
        },
      },
    });
  }
}
