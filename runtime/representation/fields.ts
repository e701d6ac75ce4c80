/**
 * The fields of tables. A key that a program spells as a constant string is kept as a property of the table itself,
 * with `$` before its name, so that `r.x` is compiled to `r.$x ?? …` and runs as JavaScript's own records do. No other
 * value has such a property, and the prefix keeps `"head"`, `"__proto__"` and `"0"` ordinary. It is a stored format.
 *
 * A module may give a field a twin, `real$x`, for reals as bare doubles. While the value is there, `$x` is `null`.
 */
import { real } from "./numbers.ts";
import { fromString } from "./sequences.ts";
import type { Value } from "./value.ts";

export type FieldProperty = `$${string}`;

/** A table's fields. One that has been removed holds `undefined`, which leaves the engine's layout as it is. */
export type Fields = {
  [property: FieldProperty]: Value | null | undefined;
  [twin: `real${FieldProperty}`]: number | undefined;
};

export interface Field {
  readonly name: string;
  readonly property: FieldProperty;
  /** The name as a string of the language. */
  readonly key: Value;
}

/** The fields that this copy of the runtime has met. Only constants of programs come here, so these stay small. */
const byName = /* @__PURE__ */ new Map<string, Field>();
const byProperty = /* @__PURE__ */ new Map<string, Field>();

/** `name` must be a constant of a program. */
export function fieldNamed(name: string): Field {
  return byName.get(name) ?? introduce(name);
}

function introduce(name: string): Field {
  const field: Field = { name, property: `$${name}`, key: fromString(name) };
  byName.set(name, field);
  byProperty.set(field.property, field);
  return field;
}

/** The field with a name, if there is one among those that `fieldNamed` and `fieldsOf` have given. */
export function knownField(name: string): Field | undefined {
  return byName.get(name);
}

/** The fields of a table that has nothing else, in order of insertion. */
export function fieldsOf(table: Fields): Field[] {
  const fields: Field[] = [];
  for (const property of Object.keys(table)) {
    if (property[0] === "$") fields.push(byProperty.get(property) ?? introduce(property.slice(1)));
  }
  return fields;
}

export function fieldValue(table: Fields, property: FieldProperty): Value | undefined {
  const value = table[property];
  return value === null ? real(table[`real${property}`]!) : value;
}

/** Sets a field, or removes it, and keeps inline code from using its twin again. */
export function setWithoutTwin(table: Fields, property: FieldProperty, value: Value | undefined): void {
  table[property] = value;
  if (table[`real${property}`] !== undefined) table[`real${property}`] = undefined;
}
