/** Makes enumerations, structures and unions, whose fields are named, simple and fixed. */
import { fail, type Site } from "../../../index.ts";
import { typeOf } from "../values/classify.ts";
import { Dictionary, type FieldLimit } from "../values/dictionary.ts";
import { brief, wrongValue } from "../values/display.ts";
import { isInteger, isScalar, typeOfScalar } from "../values/scalars.ts";
import { elementsOfText, isText } from "../values/strings.ts";
import * as types from "../values/types.ts";
import { NONE, type Value } from "../values/value.ts";
import { arithmetic } from "./arithmetic.ts";
import { isTrue } from "./comparison.ts";
import { setElement } from "./fields.ts";
import { sizeOfField } from "./layout.ts";
import { conform } from "./typing.ts";

function enumerate(fields: Dictionary, range: types.Type, site: Site): Value[] {
  let previous: Value = -1;
  return fields.allValues().map((given, index) => {
    const subject = `the element \`${fields.nameAt(index)}\``;
    const value = given === NONE ? arithmetic("add", previous, 1, site) : given;
    if (!isInteger(value)) wrongValue(subject, "an integer", value, site);
    return (previous = conform(value, range, subject, site));
  });
}

/** A number with no stated type keeps its family in a structure. In a union it keeps the size of its first value. */
function limitOf(value: Value, stated: types.Type | undefined, isUnion: boolean): FieldLimit | undefined {
  if (isText(value)) return { type: typeOf(value), length: elementsOfText(value).length };
  if (!isScalar(value)) return undefined;
  if (stated instanceof types.ElementType) return { type: stated };
  const own = typeOfScalar(value);
  return { type: own.family === "integer" && !isUnion ? types.INTEGER : types.widerType(own, types.CHAR) };
}

/** `:Enum(…)`, `:Struct(…)` or `:Union(…)`. `range` is the type of an enumeration's values. */
export function layOut(type: types.Type, fields: Dictionary, site: Site, range: types.Type = types.LONG): Dictionary {
  const names = fields.allNames();
  names.forEach((name, index) => {
    if (name === "") fail(site, `each field of :${type.name} needs a name, but ${brief(fields.at(index))} has none`);
    if (fields.indexOf(name) !== index) fail(site, `:${type.name} has two fields named \`${name}\``);
  });
  if (type === types.ENUM) return new Dictionary(enumerate(fields, range, site), names, type);

  const limits = new Map<string, FieldLimit>();
  const values = fields.allValues().map((given, index) => {
    const name = names[index];
    // A type in place of a value is a field of that type, which starts as zero.
    const [value, stated] = given instanceof types.ElementType ? [0, given] : [given, fields.limits?.get(name)?.type];
    const limit = limitOf(value, stated, type === types.UNION);
    limits.set(name, limit ?? wrongValue(`the field \`${name}\``, "a number or a string", value, site));
    return conform(value, limit!.type, `the field \`${name}\``, site);
  });
  const result = Object.assign(new Dictionary([...values], names, type), { limits });
  if (type === types.STRUCT) return result;
  result.overlay = new Uint8Array([...limits.values()].reduce((most, limit) => Math.max(most, sizeOfField(limit)), 0));
  // A zero only states a field's type, and does not wipe the bytes that an earlier field has set.
  values.forEach((value, index) => (index === 0 || isTrue(value)) && setElement(result, index, value, site));
  return result;
}
