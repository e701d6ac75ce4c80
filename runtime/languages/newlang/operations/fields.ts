/** Reads and writes the elements of dictionaries, within the limits of classes, structures, unions and enumerations. */
import { fail, type Site } from "../../../index.ts";
import { Dictionary } from "../values/dictionary.ts";
import { brief, wrongValue } from "../values/display.ts";
import { doubleOf, imaginaryPart, isScalar, realScalar } from "../values/scalars.ts";
import { elementsOfText, isText } from "../values/strings.ts";
import { CLASS, DICTIONARY, ENUM, ERROR, STRUCT, Type } from "../values/types.ts";
import type { Value } from "../values/value.ts";
import { decodeField, encodeField } from "./layout.ts";
import { conformForGood } from "./typing.ts";

/** The sign of an assignment: `=` needs the field, `::=` needs it to be missing, and `:=` takes either. */
export type AssignmentSign = "=" | ":=" | "::=";

function missingField(holder: Value, name: string, site: Site): never {
  return fail(site, `there is no field \`${name}\` in ${brief(holder)}`);
}

/** `holder.name` */
export function field(holder: Value, name: string, site: Site): Value {
  const index = holder instanceof Dictionary ? holder.indexOf(name) : -1;
  return index >= 0 ? (holder as Dictionary).at(index) : otherField(holder, name, site);
}

/** A type has the fields of its instances, and a number has `real` and `imag`. */
function otherField(holder: Value, name: string, site: Site): Value {
  const index = holder instanceof Type ? (holder.fields?.indexOf(name) ?? -1) : -1;
  if (index >= 0) return (holder as Type).fields!.at(index);
  if (isScalar(holder) && name === "real") return realScalar(doubleOf(holder));
  if (isScalar(holder) && name === "imag") return realScalar(imaginaryPart(holder));
  return missingField(holder, name, site);
}

export function setElement(dictionary: Dictionary, index: number, value: Value, site: Site): void {
  const { limits, type } = dictionary;
  if (limits === undefined && (type === DICTIONARY || !type.descendsFrom(ENUM))) dictionary.set(index, value);
  else setWithinLimits(dictionary, index, value, site);
}

function setWithinLimits(dictionary: Dictionary, index: number, value: Value, site: Site): void {
  const { limits, overlay, type } = dictionary;
  if (type !== DICTIONARY && type.descendsFrom(ENUM)) fail(site, "the elements of an enumeration cannot be changed");
  const name = dictionary.nameAt(index);
  const limit = limits?.get(name);
  if (limit === undefined) return dictionary.set(index, value);

  const held = conformForGood(value, limit.type, `the field \`${name}\``, site);
  if ((overlay || type.descendsFrom(STRUCT)) && !isScalar(held)) {
    if (!isText(held)) return wrongValue(`the field \`${name}\``, "a number or a string", held, site);
    const isTooLong = elementsOfText(held).length > limit.length!;
    if (isTooLong)
      fail(site, `the field \`${name}\` has room for ${limit.length} elements, and not for ${brief(held)}`);
  }
  if (overlay === undefined) return dictionary.set(index, held);
  overlay.set(encodeField(held, limit, site));
  for (const [each, other] of [...limits!.values()].entries()) dictionary.set(each, decodeField(overlay, other, site));
}

export function addElement(dictionary: Dictionary, name: string, value: Value, site: Site): void {
  const { type } = dictionary;
  if (type !== DICTIONARY && !type.descendsFrom(CLASS)) {
    fail(site, `:${type.name} has fixed fields, and cannot take ${name ? `\`${name}\`` : "a value with no name"}`);
  }
  if (name === "" && type !== DICTIONARY && !type.descendsFrom(ERROR)) {
    fail(site, `each field of :${type.name} needs a name, but ${brief(value)} has none`);
  }
  dictionary.add(name, value);
}

/** `holder.name = value` */
export function setField(holder: Value, name: string, value: Value, sign: AssignmentSign, site: Site): void {
  const index = holder instanceof Dictionary && sign !== "::=" ? holder.indexOf(name) : -1;
  if (index >= 0) setElement(holder as Dictionary, index, value, site);
  else createField(holder, name, value, sign, site);
}

function createField(holder: Value, name: string, value: Value, sign: AssignmentSign, site: Site): void {
  if (!(holder instanceof Dictionary)) return wrongValue(`assigning to \`.${name}\``, "a dictionary", holder, site);
  if (sign === "=") missingField(holder, name, site);
  if (holder.indexOf(name) >= 0) fail(site, `the field \`${name}\` already exists, so \`::=\` cannot create it`);
  addElement(holder, name, value, site);
}
