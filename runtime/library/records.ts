/** What record literals, fields, method calls and `[a, b] =` are compiled to. */
import { fail } from "../errors/errors.ts";
import { wrongKind } from "../errors/faults.ts";
import { getPropertyInPath, methodOfObject } from "../javascript/objects.ts";
import { brief } from "../representation/display.ts";
import { isSequence, sequenceLength } from "../representation/sequences.ts";
import { setValue, Table } from "../representation/tables.ts";
import { Foreign, type Site, type Value } from "../representation/value.ts";
import { get } from "./mutable.ts";

/** `{k1 = v1, k2 = v2}`, from its keys and values in turn. */
export function record(parts: readonly Value[]): Table {
  const table = new Table();
  for (let i = 0; i < parts.length; i += 2) setValue(table, parts[i], parts[i + 1]);
  return table;
}

/** A field that is not the last of its path. */
export function getInPath(holder: Value, key: Value, site: Site): Value {
  return holder instanceof Foreign || isSequence(holder)
    ? getPropertyInPath(holder, key, site)
    : get(holder, key, site);
}

/** What `holder.key(…)` calls. */
export function methodOf(holder: Value, key: Value, site: Site): Value {
  return holder instanceof Table ? get(holder, key, site) : methodOfObject(holder, key, site);
}

/** What `holder.key(…)` calls where the path goes on after the call. */
export function methodInPath(holder: Value, key: Value, site: Site): Value {
  return holder instanceof Table ? get(holder, key, site) : methodOfObject(holder, key, site, true);
}

/** Gives `s` back if it is a sequence of just `count` elements, as `[a, b] = s` needs. */
export function sequenceOfLength(s: Value, count: number, site: Site): Value {
  if (!isSequence(s)) return wrongKind("[…] =", "a sequence", s, site);
  const length = sequenceLength(s);
  if (length === count) return s;
  return fail(
    site,
    `expected a sequence of ${count} element${count === 1 ? "" : "s"} here, but got ${length}: ${brief(s)}`,
  );
}
