/** Makes debuggers and `console.log` show values as ПРОСТЕЦ, and not as the objects that hold them. */
import { Box } from "../machine/variables.ts";
import { Chain } from "../representation/chain.ts";
import { Char } from "../representation/characters.ts";
import { brief } from "../representation/display.ts";
import { HashSet, setOrder } from "../representation/hash-set.ts";
import { itemsOf, MutableArray } from "../representation/arrays.ts";
import { eachEntry, looksLikeTable } from "../representation/tables.ts";
import { ReleasedTable } from "../representation/released-tables.ts";
import { asString, Cell, Empty, StringView, toArray } from "../representation/sequences.ts";
import { shared } from "../representation/shared.ts";
import { fieldName } from "../representation/spelling.ts";
import { Foreign, Real, type Value } from "../representation/value.ts";

const INSPECTED_LENGTH = 10_000;
const MOST_ROWS = 100;

/** Chrome's markup for custom formatters: a tag, perhaps attributes, then children. */
type Markup = [string, ...unknown[]];

const CLASSES = [Cell, StringView, Empty, HashSet, Char, Real, Chain, MutableArray, Foreign, Box];

/** Tells the objects that hold our values from JavaScript's own. */
export const isOurs = (v: Value): boolean => looksLikeTable(v) || CLASSES.some((kind) => v instanceof kind);

/** Serves Node's `util.inspect` too. Only the first call, among all copies of the runtime, does anything. */
export function installDevtoolsFormatter(): void {
  const formatter = {
    header: (v: Value): Markup | null => (isOurs(v) ? ["span", {}, written(v)] : null),
    hasBody: (v: Value): boolean => partsOf(v).length > 0,
    body: (v: Value): Markup => ["ol", { style: "list-style:none;margin:0" }, ...rowsOf(v)],
  };
  if (shared("devtools formatter", formatter) !== formatter) return;
  ((globalThis as { devtoolsFormatters?: unknown[] }).devtoolsFormatters ??= []).push(formatter);
  for (const { prototype } of [...CLASSES, ReleasedTable])
    prototype[Symbol.for("nodejs.util.inspect.custom")] = inspect;
}

function inspect(this: Value): string {
  return written(this, INSPECTED_LENGTH);
}

/** An assigned variable may live in a box, and shows as what that holds. */
function written(v: Value, length?: number): string {
  if (!(v instanceof Box)) return brief(v, length);
  return v.value === undefined ? "" : brief(v.value, length);
}

/** What a value opens into, with labels. One more than fits shows that there are more. */
function partsOf(v: Value): [label: string | number, part: unknown][] {
  if (v instanceof Box) return partsOf(v.value!);
  if (v instanceof Foreign) return [["JavaScript", v.target]];
  if (looksLikeTable(v)) {
    const parts: [string, Value][] = [];
    for (const [key, value] of eachEntry(v)) {
      if (parts.push([fieldName(asString(key) ?? "") ?? brief(key), value]) > MOST_ROWS) break;
    }
    return parts;
  }
  let elements: readonly Value[] = [];
  if (v instanceof Cell || v instanceof StringView) elements = toArray(v, MOST_ROWS + 1);
  else if (v instanceof HashSet) elements = setOrder.of!(v);
  else if (v instanceof MutableArray) elements = itemsOf(v);
  return [...elements.slice(0, MOST_ROWS + 1).entries()];
}

function rowsOf(v: Value): Markup[] {
  return partsOf(v).map(([label, object], index) => {
    if (index === MOST_ROWS) return ["li", {}, "…"];
    // Devtools hands only objects back to a formatter, and refuses a reference to `null`.
    if (Object(object) === object) return ["li", {}, `${label}: `, ["object", { object }]];
    return ["li", {}, `${label}: ${v instanceof Foreign ? String(object) : brief(object as Value)}`];
  });
}
