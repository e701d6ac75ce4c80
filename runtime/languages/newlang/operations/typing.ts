/** Tests of type, and the rules on what a variable, a parameter or a field may hold. */
import { fail, type Site } from "../../../index.ts";
import { converted, findElement, typeNeededBy } from "../tensors/copying.ts";
import { elementTypeOf, familyOf, isNumeric, type Numeric, typeOf } from "../values/classify.ts";
import { Dictionary } from "../values/dictionary.ts";
import { brief, wrongValue } from "../values/display.ts";
import { areEqualScalars, castScalar, doubleOf, type Scalar } from "../values/scalars.ts";
import { isText, toBytes, toWide } from "../values/strings.ts";
import { Tensor } from "../values/tensor.ts";
import * as types from "../values/types.ts";
import { type Held, NONE, Pointer, type Value } from "../values/value.ts";
import { boxed, unboxed } from "./arithmetic.ts";
import { equalsExactly } from "./comparison.ts";

const { ElementType, goesInto, Type } = types;

function survives(element: Scalar, type: types.ElementType): boolean {
  return areEqualScalars(castScalar(element, type), element) || Number.isNaN(doubleOf(element));
}

function hasType(value: Value, type: types.Type, site: Site): boolean {
  if (!isNumeric(value)) return type === types.ANY || typeOf(value).descendsFrom(type);
  const [own, family] = [elementTypeOf(value), types.familyTakenBy(type)];
  if (family === undefined || !goesInto(own.family, family)) return type === types.ANY;
  if (!(type instanceof ElementType) || (own.family === family && own.rank <= type.rank)) return true;
  return findElement(value, (element) => !survives(element, type), site) === undefined;
}

/** `value ~ type`, where the type may be given by its name. */
export function isOfType(value: Value, type: Value, site: Site): boolean {
  if (type instanceof Type) return hasType(value, type, site);
  if (!isText(type)) return wrongValue("`~`", "a type or its name on the right", type, site);
  const name = toWide(type).replace(/^:/, "");
  const named =
    types.BUILT_IN_TYPES.get(name) ??
    typeOf(value)
      .lineage()
      .find((each) => each.name === name);
  return named !== undefined && hasType(value, named, site);
}

/** `value ~~ model` */
export function resembles(value: Value, model: Value, site: Site): boolean {
  if (model instanceof Type) return model.fields ? resembles(value, model.fields, site) : hasType(value, model, site);
  if (model instanceof Dictionary) {
    return value instanceof Dictionary && model.allNames().every((name) => name === "" || value.indexOf(name) >= 0);
  }
  if (isNumeric(value) && isNumeric(model)) return goesInto(elementTypeOf(value).family, elementTypeOf(model).family);
  return value === NONE || model === NONE || familyOf(value) === familyOf(model);
}

/** `value ~~~ model` */
export function resemblesExactly(value: Value, model: Value, site: Site): boolean {
  if (!(model instanceof Dictionary)) return typeOf(value) === (model instanceof Type ? model : typeOf(model));
  if (!(value instanceof Dictionary) || value.size !== model.size) return false;
  return model.allNames().every((name, index) => {
    const own = name === value.nameAt(index) ? index : value.indexOf(name);
    return own >= 0 && equalsExactly(value.at(own), model.at(index), site);
  });
}

/** Whether a type's range has room for the numbers, though a real may be rounded. */
export function hasRoomFor(type: types.ElementType, value: Numeric, site: Site): boolean {
  const own = elementTypeOf(value);
  if (!goesInto(own.family, type.family)) return false;
  if (type.family === "integer") {
    return own.rank <= type.rank || (value instanceof Tensor && typeNeededBy(value, site).rank <= type.rank);
  }
  if (type.storage === "Float64" || own.storage !== "Float64") return true;
  const overflows = (x: number): boolean => Number.isFinite(x) && !Number.isFinite(Math.fround(x));
  return findElement(value, (element) => overflows(doubleOf(element)), site) === undefined;
}

function cast(value: Numeric, type: types.ElementType, site: Site): Numeric {
  return value instanceof Tensor ? converted(value, type, site) : castScalar(value, type);
}

/** The value as something of a declared type holds it. `subject` names that thing for the error. */
export function conform(value: Value, type: types.Type, subject: string, site: Site): Value {
  if (type instanceof ElementType) {
    if (isNumeric(value) && hasRoomFor(type, value, site)) return cast(value, type, site);
  } else if (hasType(value, type, site)) return value;
  else if (isText(value) && type.parent === types.STRING)
    return type === types.STR_CHAR ? toBytes(value) : toWide(value);
  else if (value === 0 && type === types.POINTER) return new Pointer(null);
  return value === NONE ? value : fail(site, `${subject} is of type :${type.name}, and cannot hold ${brief(value)}`);
}

/** The same for a variable or a field, whose tensor must also keep that type from then on. */
export function conformForGood(value: Value, type: types.Type, subject: string, site: Site): Value {
  const held = conform(value, type, subject, site);
  if (held instanceof Tensor && type instanceof ElementType) held.store.isFixed = true;
  return held;
}

/** What a variable that holds `old` holds after it is given `value`. */
export function reassigned(old: Held, value: Value, name: string, site: Site): Value {
  return isOfOneKind(old, value) ? value : acrossKinds(old, value, name, site);
}

/** A quick test for what loops assign most. It need not find every pair of one family. */
function isOfOneKind(old: Held, value: Value): boolean {
  if (typeof old !== "object" || typeof value !== "object") return typeof old === "string" && typeof value === "string";
  return old.constructor === value.constructor && (!(old instanceof Tensor) || old.type === (value as Tensor).type);
}

function acrossKinds(old: Held, value: Value, name: string, site: Site): Value {
  if (old === false || old === NONE || value === NONE) return value;
  const family = familyOf(old);
  if (family === familyOf(value)) return value;
  if (isNumeric(old) && isNumeric(value) && goesInto(elementTypeOf(value).family, elementTypeOf(old).family)) {
    return cast(value, family === "real" ? types.DOUBLE : types.COMPLEX_DOUBLE, site);
  }
  return fail(
    site,
    `\`${name}\` holds ${brief(old)}, and cannot take ${brief(value)}, of another family, until it is given \`_\``,
  );
}

/** The same for a variable that is held bare. */
export function reassignedBare(old: Held, value: Value, name: string, isValueBare: boolean, site: Site): Value {
  return unboxed(reassigned(old === false ? old : boxed(old), isValueBare ? boxed(value) : value, name, site));
}

/** Checks that a variable can be read. */
export function read(held: Held, name: string, site: Site): Value {
  if (held === NONE) fail(site, `\`${name}\` holds \`_\`, which cannot be read`);
  return existing(held, name, site);
}

/** Checks that a variable has been created. */
export function existing(held: Held, name: string, site: Site): Value {
  return held === false ? fail(site, `\`${name}\` does not exist yet; \`:=\` creates a variable`) : held;
}

/** Checks that `::=` may create a variable. */
export function absent(held: Held, name: string, site: Site): void {
  if (held !== false) fail(site, `\`${name}\` already exists, so \`::=\` cannot create it`);
}
