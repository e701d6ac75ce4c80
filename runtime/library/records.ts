/**
 * What record literals, fields, method calls and `[a, b] =` are compiled to. Inline code reaches a table's fields itself
 * (`representation/fields.ts`), and calls a function that takes a `name` only if it has found no such field.
 */
import { fail } from "../errors/errors.ts";
import { wrongKind } from "../errors/faults.ts";
import {
  type MethodReader,
  namedMethod,
  type Reader,
  readNamed,
  writeNamed,
  type Writer,
} from "../javascript/named-properties.ts";
import { getProperty, getPropertyInPath, methodOfObject } from "../javascript/objects.ts";
import { brief } from "../representation/display.ts";
import { fieldNamed } from "../representation/fields.ts";
import { isForeign } from "../representation/foreign.ts";
import { isSequence, sequenceLength } from "../representation/sequences.ts";
import { isRecord, isTable, newTable, setValue, type Table, valueAsField } from "../representation/tables.ts";
import { Foreign, type Site, type Value } from "../representation/value.ts";
import { missingKey } from "./missing-key.ts";
import { get, getOr, has, put } from "./mutable.ts";

/** `holder.name`, or `get` with a constant string. */
export function field(holder: Value, name: string, site: Site): Value {
  if (holder instanceof Foreign) return getProperty(holder, fieldNamed(name).key, site);
  return isTable(holder) ? fieldOfTable(holder, name, site) : get(holder, fieldNamed(name).key, site);
}

function fieldOfTable(table: Table, name: string, site: Site): Value {
  const wanted = fieldNamed(name);
  return valueAsField(table, wanted) ?? missingKey(table, wanted.key, true, site);
}

export function fieldOr(holder: Value, name: string, fallback: Value, site: Site): Value {
  if (!isTable(holder)) return getOr(holder, fieldNamed(name).key, fallback, site);
  return valueAsField(holder, fieldNamed(name)) ?? fallback;
}

export function hasField(holder: Value, name: string, site: Site): boolean {
  if (!isTable(holder)) return has(holder, fieldNamed(name).key, site);
  return !isRecord(holder) && valueAsField(holder, fieldNamed(name)) !== undefined;
}

/**
 * `holder.name := v`. For a record it only gives `true`, and leaves the assignment to the inline code, where the engine
 * learns that place's one change of layout. For anything else it does the work.
 */
export function addsField(holder: Value, name: string, v: Value, site: Site): boolean {
  const isOurs = isTable(holder);
  if (isOurs && isRecord(holder)) return true;
  const added = fieldNamed(name);
  put(holder, added.key, v, site);
  if (isOurs) valueAsField(holder, added);
  return false;
}

export function fieldInPath(holder: Value, name: string, site: Site): Value {
  return isTable(holder) ? fieldOfTable(holder, name, site) : getInPath(holder, fieldNamed(name).key, site);
}

export function fieldMethod(holder: Value, name: string, site: Site): Value {
  return isTable(holder) ? fieldOfTable(holder, name, site) : methodOfObject(holder, fieldNamed(name).key, site);
}

export function fieldMethodInPath(holder: Value, name: string, site: Site): Value {
  return isTable(holder) ? fieldOfTable(holder, name, site) : methodOfObject(holder, fieldNamed(name).key, site, true);
}

// The same forms in a module that uses JavaScript, which brings an accessor for each name.

export function property(holder: Value, name: string, read: Reader, site: Site): Value {
  return isForeign(holder) ? readNamed(holder, name, site, read, false) : field(holder, name, site);
}

export function propertyInPath(holder: Value, name: string, read: Reader, site: Site): Value {
  return isForeign(holder) ? readNamed(holder, name, site, read, true) : fieldInPath(holder, name, site);
}

export function addsProperty(holder: Value, name: string, v: Value, write: Writer, site: Site): boolean {
  if (!isForeign(holder)) return addsField(holder, name, v, site);
  writeNamed(holder, v, site, write);
  return false;
}

export function propertyMethod(holder: Value, name: string, read: MethodReader, site: Site): Value {
  if (read.holder === holder) return read.procedure!;
  return isTable(holder) ? fieldOfTable(holder, name, site) : namedMethod(holder, name, site, read, false);
}

export function propertyMethodInPath(holder: Value, name: string, read: MethodReader, site: Site): Value {
  if (read.holderInPath === holder) return read.procedureInPath!;
  return isTable(holder) ? fieldOfTable(holder, name, site) : namedMethod(holder, name, site, read, true);
}

// The same forms with keys as values, for those that have no inline code.

/** `{k1 = v1, k2 = v2}`, from its keys and values in turn. */
export function record(parts: readonly Value[]): Table {
  const table = newTable();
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
  return isTable(holder) ? get(holder, key, site) : methodOfObject(holder, key, site);
}

/** What `holder.key(…)` calls where the path goes on after the call. */
export function methodInPath(holder: Value, key: Value, site: Site): Value {
  return isTable(holder) ? get(holder, key, site) : methodOfObject(holder, key, site, true);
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
