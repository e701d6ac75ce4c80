/**
 * Each `.name` of a program remembers where it last found its field. Instances of a class share their array of names,
 * as do the dictionaries of one literal, so compiled code mostly goes straight to the value:
 *
 *     p.names === cache.names && p.start === 0 ? p.values[cache.index] : readField(p, cache, site)
 */
import type { Site } from "../../../index.ts";
import { Dictionary } from "../values/dictionary.ts";
import { ANY, DOUBLE, INTEGER, LONG, type Type } from "../values/types.ts";
import type { Value } from "../values/value.ts";
import { type AssignmentSign, field, setField } from "./fields.ts";

export class FieldCache {
  names: readonly string[] = [];
  index = 0;
  /** For a write: the dictionary's type and limits, and the field's own type if it has one. */
  type: Type = ANY;
  limits: Dictionary["limits"] = undefined;
  fieldType: Type | undefined = undefined;

  constructor(readonly name: string) {}
}

export function readField(holder: Value, cache: FieldCache, site: Site): Value {
  const index = holder instanceof Dictionary && holder.start === 0 ? holder.indexOf(cache.name) : -1;
  if (index < 0) return field(holder, cache.name, site);
  cache.names = (holder as Dictionary).names;
  cache.index = index;
  return (holder as Dictionary).at(index);
}

/** Whether compiled code may put this value at the cache's index as it is. */
export function mayWriteField(holder: Value, cache: FieldCache, value: Value): boolean {
  const { names, type, limits, isShared } = holder as Dictionary;
  if (names !== cache.names || type !== cache.type || limits !== cache.limits || isShared) return false;
  return cache.fieldType === undefined || keeps(cache.fieldType, value);
}

/** A quick test that a type takes a value unchanged. It need not find every such value. */
function keeps(type: Type, value: Value): boolean {
  if (typeof value !== "number") return false;
  return Number.isSafeInteger(value) ? value >= type.least && value <= type.greatest : type === DOUBLE;
}

export function writeField(holder: Value, cache: FieldCache, value: Value, sign: AssignmentSign, site: Site): void {
  setField(holder, cache.name, value, sign, site);
  const { names, type, limits, overlay } = holder as Dictionary;
  if (sign === "::=" || overlay !== undefined) return;
  const fieldType = limits?.get(cache.name)?.type;
  cache.names = names;
  cache.index = (holder as Dictionary).indexOf(cache.name);
  cache.type = type;
  cache.limits = limits;
  cache.fieldType = fieldType === INTEGER ? LONG : fieldType;
}
