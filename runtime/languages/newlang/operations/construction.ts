/** Calls of types and of data: conversions, fills, instances, copies and templates. */
import { fail, type Site } from "../../../index.ts";
import { Filling, NARROWEST, tensorOf, type TypeChoice } from "../tensors/building.ts";
import { copyOf, elementsOf } from "../tensors/copying.ts";
import { isNumeric } from "../values/classify.ts";
import { Dictionary } from "../values/dictionary.ts";
import { brief, LONGEST_TEXT, show, wrongValue } from "../values/display.ts";
import { castScalar, doubleOf, isInteger, isScalar, type Scalar } from "../values/scalars.ts";
import { Bytes, fromCodePoints, isText, type Text, toBytes, toWide } from "../values/strings.ts";
import { Tensor } from "../values/tensor.ts";
import * as types from "../values/types.ts";
import { NONE, Plain, type Value } from "../values/value.ts";
import { concatenate, range } from "./arithmetic.ts";
import { layOut } from "./composites.ts";
import { addElement, setElement } from "./fields.ts";
import { withElement } from "./indexing.ts";
import { plainOf } from "./layout.ts";
import { dictionary } from "./sequences.ts";

const PLACEHOLDER = /\$(?:\{([\p{L}\p{M}\p{N}_]{1,1000})\}|(\d+|[\p{L}_][\p{L}\p{M}\p{N}_]{0,999}))/gu;

/** A copy that shares no tensor and no dictionary with the original. */
function deepCopy(original: Dictionary, site: Site): Dictionary {
  const first = original.shallowCopy();
  if (!first.values.some((value) => value instanceof Tensor || value instanceof Dictionary)) return first;
  const copies = new Map([[original, first]]);
  for (const copy of copies.values()) {
    for (let index = 0; index < copy.size; index++) {
      const value = copy.at(index);
      if (value instanceof Tensor) copy.set(index, copyOf(value, site));
      if (!(value instanceof Dictionary)) continue;
      if (!copies.has(value)) copies.set(value, value.shallowCopy());
      copy.set(index, copies.get(value)!);
    }
  }
  return first;
}

/** Gives a dictionary the named arguments in place of its own fields, and adds the others. */
function update(target: Dictionary, args: Dictionary, site: Site): Dictionary {
  if (args.limits) target.limits = new Map([...args.limits, ...(target.limits ?? [])]);
  for (let index = 0; index < args.size; index++) {
    const name = args.nameAt(index);
    const known = target.indexOf(name);
    if (known >= 0) setElement(target, known, args.at(index), site);
    else addElement(target, name, args.at(index), site);
  }
  return target;
}

function fillTemplate(template: Text, args: Dictionary, site: Site): Text {
  let length = 0;
  const filled = toWide(template).replace(PLACEHOLDER, (whole, braced?: string, bare?: string) => {
    const key = (braced ?? bare)!;
    const index = /^\d+$/.test(key) ? args.indexOfUnnamed(Number(key) - 1) : args.indexOf(key);
    const text = index < 0 ? whole : show(args.at(index), site);
    return (length += text.length) > LONGEST_TEXT ? fail(site, "this string would be too long to hold") : text;
  });
  return template instanceof Bytes ? toBytes(filled) : filled;
}

/** `value(arguments)` for a value that is no function and no type. */
export function copyWith(value: Value, args: Dictionary, site: Site): Value {
  if (value instanceof Dictionary) return update(deepCopy(value, site), args, site);
  if (args.size === 0) return value instanceof Tensor ? copyOf(value, site) : value;
  if (isText(value)) return fillTemplate(value, args, site);
  return fail(site, `${brief(value)} is no function, dictionary or string, so it takes no arguments`);
}

function choiceFor(type: types.Type, site: Site): TypeChoice {
  if (type instanceof types.ElementType) return { type, isFixed: true };
  if (type === types.TENSOR || type === types.ANY) return NARROWEST;
  const widest = { integer: types.LONG, real: types.DOUBLE, complex: types.COMPLEX_DOUBLE };
  const family = types.familyTakenBy(type) ?? fail(site, `only a tensor has a shape, and :${type.name} is none`);
  return { type: widest[family], isFixed: true };
}

function convertScalar(value: Scalar, type: types.Type, site: Site): Scalar {
  if (type === types.TENSOR) return value;
  const target = type instanceof types.ElementType ? type : choiceFor(type, site).type;
  const hasNoInteger = target.family === "integer" && target !== types.BOOL && !Number.isFinite(doubleOf(value));
  return hasNoInteger ? wrongValue(`:${type.name}`, "a finite number", value, site) : castScalar(value, target);
}

/** A tensor gives a string its elements, and any other value its text. */
function textFrom(value: Value, isBytes: boolean, site: Site): Value {
  if (value instanceof Plain) return new Bytes(fromCodePoints(value.target));
  if (!(value instanceof Tensor)) return value;
  if (value.type.family !== "integer") return wrongValue("a string", "a tensor of integers", value, site);
  const codes = Float64Array.from(elementsOf(value, site) as Iterable<number>, Number);
  if (isBytes) return new Bytes(fromCodePoints(new Uint8Array(codes)));
  const wrong = codes.find((code) => code < 0 || code > 0x10ffff);
  return wrong === undefined ? fromCodePoints(codes) : fail(site, `${wrong} is not the code of a character`);
}

function unnamed(type: types.Type, args: Dictionary, site: Site): Value[] {
  return args.hasNames() && types.familyTakenBy(type) === undefined
    ? fail(site, `:${type.name} takes no named arguments`)
    : args.allValues();
}

/** `:Type(arguments)` */
export function construct(type: types.Type, args: Dictionary, site: Site): Value {
  if (type.fields) {
    const instance = deepCopy(type.fields, site);
    instance.type = type;
    return update(instance, args, site);
  }
  if (type.descendsFrom(types.CLASS)) return update(new Dictionary([], [], type), args, site);
  if (type.parent === types.DICTIONARY) return layOut(type, args, site);
  if (type === types.DICTIONARY) {
    const isCollection = args.size === 1 && !args.hasNames() && !isScalar(args.at(0)) && args.at(0) !== NONE;
    return isCollection ? dictionary([["..."], args.at(0)], site) : args;
  }
  const values = unnamed(type, args, site);
  const [first = 0] = values;
  if (types.familyTakenBy(type)) {
    if (values.length <= 1 && isScalar(first)) return convertScalar(first, type, site);
    return tensorOf(values, choiceFor(type, site), site);
  }
  if (type.descendsFrom(types.STRING)) {
    const isBytes = type === types.STR_CHAR || (type === types.STRING && first instanceof Bytes);
    const join = (text: Text, value: Value): Text => concatenate(text, textFrom(value, isBytes, site), site);
    return values.reduce(join, isBytes ? new Bytes("") : "");
  }
  if (type === types.PLAIN && values.length === 1) return plainOf(first, site);
  if (type === types.RANGE && (values.length === 2 || values.length === 3))
    return range(first, values[1], values[2] ?? 1, site);
  if (type === types.NONE_TYPE && values.length === 0) return NONE;
  return fail(site, `:${type.name} cannot be made from ${brief(args)}`);
}

/** `:Type(value)` */
export function convert(type: types.Type, value: Value, site: Site): Value {
  if (type instanceof types.ElementType && isScalar(value)) return convertScalar(value, type, site);
  return construct(type, new Dictionary([value]), site);
}

function shapeFrom(lengths: Dictionary, site: Site): number[] {
  return lengths.allValues().map((length) => {
    return isInteger(length) && length >= 0
      ? Number(length)
      : wrongValue("a shape", "integers from 0 up", length, site);
  });
}

/** `:Type[shape](arguments)`. With no arguments it gives zeros. */
export function shaped(type: types.Type, shape: Dictionary, args: Dictionary, site: Site): Tensor {
  if (args.size === 0) return startFilling(type, shape, args, site).tensor;
  return tensorOf(args.allValues(), choiceFor(type, site), site, shapeFrom(shape, site));
}

/** `:Type[shape](arguments, ...)` */
export function repeating(type: types.Type, shape: Dictionary, args: Dictionary, site: Site): Tensor {
  const filling = startFilling(type, shape, args, site);
  filling.repeat(args.size > 0 ? args.at(args.size - 1) : args, site);
  return filling.tensor;
}

/** Starts `:Type[shape](arguments, ... value ...)`, which compiled code goes on with in a loop. */
export function startFilling(type: types.Type, shape: Dictionary, args: Dictionary, site: Site): Filling {
  const filling = new Filling(choiceFor(type, site), shapeFrom(shape, site), site);
  filling.add(args.allValues(), site);
  return filling;
}

export const isFull = (filling: Filling): boolean => filling.isFull;
export const fillNext = (filling: Filling, value: Value, site: Site): void => filling.addGenerated(value, site);
export const finishFilling = (filling: Filling, site: Site): Tensor => filling.finish(site);

/** `name[shape]:Type := value`. The value is broadcast, or else it has an element for each place. */
export function filled(type: types.Type, shape: Dictionary, value: Value, site: Site): Value {
  const { tensor } = startFilling(type, shape, new Dictionary([]), site);
  if (value === NONE) return tensor;
  let source = isNumeric(value) ? value : tensorOf([value], NARROWEST, site);
  if (source instanceof Tensor && source.size === tensor.size)
    source = tensorOf([source], NARROWEST, site, tensor.shape);
  if (tensor.store.isFixed) return withElement(tensor, true, source, "=", site);
  const least = tensorOf([source], NARROWEST, site).type;
  return withElement(new Filling({ type: least, isFixed: false }, tensor.shape, site).tensor, true, source, "=", site);
}

/** `(elements,):Type`. With a type of integers it is an enumeration. */
export function typedDictionary(type: types.Type, elements: Dictionary, site: Site): Value {
  if (types.familyTakenBy(type) === "integer") return layOut(types.ENUM, elements, site, type);
  if (!type.descendsFrom(types.DICTIONARY)) fail(site, `a dictionary cannot be of type :${type.name}`);
  return type === types.DICTIONARY ? elements : construct(type, elements, site);
}

/** `:Name := value`. An instance makes a class below its own, and a type that is no class gets a second name. */
export function defineType(name: string, value: Value, site: Site): types.Type {
  if (value instanceof Dictionary) {
    return new types.Type(name, value.type, deepCopy(value, site));
  }
  if (!(value instanceof types.Type)) return wrongValue(`:${name}`, "a type, a dictionary or an instance", value, site);
  return value.descendsFrom(types.DICTIONARY)
    ? defineType(name, construct(value, new Dictionary([]), site), site)
    : value;
}
