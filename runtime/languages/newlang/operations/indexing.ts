/** `x[…]`: reads and writes elements and slices of tensors, dictionaries, strings and ranges. */
import { fail, type Site } from "../../../index.ts";
import { NARROWEST, tensorOf } from "../tensors/building.ts";
import { asTensor, copyInto, copyOf, prepareForWriting, typeNeededBy } from "../tensors/copying.ts";
import { broadcastShape, haveSameShape } from "../tensors/traversal.ts";
import { elementTypeOf, isNumeric, type Numeric } from "../values/classify.ts";
import { Dictionary } from "../values/dictionary.ts";
import { brief, wrongValue } from "../values/display.ts";
import { Range } from "../values/range.ts";
import { doubleOf, isInteger, isScalar } from "../values/scalars.ts";
import {
  Bytes,
  elementsOfText,
  isText,
  sliceText,
  type Text,
  textLike,
  toBytes,
  toWide,
  withText,
} from "../values/strings.ts";
import { showShape, type Store, Tensor } from "../values/tensor.ts";
import { goesInto } from "../values/types.ts";
import { Plain, type Value } from "../values/value.ts";
import { type AssignmentSign, field, setElement, setField } from "./fields.ts";
import { hasRoomFor } from "./typing.ts";

/** `true` stands for `...`, since no value is a JavaScript boolean. */
export type Index = Value | true;

interface Slice {
  readonly start: number;
  readonly step: number;
  readonly count: number;
}

/** The position that an integer index means; a negative one counts from the end. */
function position(index: Value, length: number, site: Site): number {
  if (!isInteger(index)) return wrongValue("an index", "an integer, a range of integers or `...`", index, site);
  const at = Number(index) + (index < 0 ? length : 0);
  return at >= 0 && at < length ? at : fail(site, `the index ${index} is out of range: the length is ${length}`);
}

/** What a range or `...` selects. As in Python, a negative bound counts from the end, and one outside is cut back. */
function sliceOf(index: Range | true, length: number, site: Site): Slice {
  if (index === true) return { start: 0, step: 1, count: length };
  if (!index.isWhole) return wrongValue("an index", "a range of integers", index, site);
  const step = doubleOf(index.step);
  const [least, most] = step > 0 ? [0, length] : [-1, length - 1];
  const [start, stop] = [index.first, index.stop]
    .map(doubleOf)
    .map((bound) => Math.min(Math.max(bound < 0 ? bound + length : bound, least), most));
  const count = Math.max(Math.ceil((stop - start) / step), 0);
  return { start: count > 0 ? start : 0, step: count > 1 ? step : 1, count };
}

function selects(index: Index): index is Range | true {
  return index === true || index instanceof Range;
}

function positions({ start, step, count }: Slice): number[] {
  return Array.from({ length: count }, (_, index) => start + index * step);
}

/** The part of a tensor that some indexes select. It shares the tensor's store, and may have no dimensions. */
function viewOf(tensor: Tensor, given: readonly Index[], site: Site): Tensor {
  const ellipsis = given.includes(true) ? given.indexOf(true) : given.length;
  const others = given.filter((_, at) => at !== ellipsis);
  const spare = tensor.shape.length - others.length;
  if (spare < 0) fail(site, `${others.length} indexes are too many for a tensor of shape ${showShape(tensor.shape)}`);
  const indexes = others.toSpliced(ellipsis, 0, ...Array.from({ length: spare }, () => true as const));
  const shape: number[] = [];
  const strides: number[] = [];
  let { offset } = tensor;
  indexes.forEach((index, axis) => {
    const [length, stride] = [tensor.shape[axis], tensor.strides[axis]];
    if (!selects(index)) return void (offset += position(index, length, site) * stride);
    const { start, step, count } = sliceOf(index, length, site);
    offset += start * stride;
    shape.push(count);
    strides.push(step * stride);
  });
  return new Tensor(tensor.store, shape, strides, offset);
}

/** The count of elements, or of a tensor's rows. */
export function lengthOf(value: Value): number | undefined {
  if (value instanceof Tensor) return value.shape[0];
  if (value instanceof Dictionary || value instanceof Range) return value.size;
  if (value instanceof Plain) return value.target.length;
  return isText(value) ? elementsOfText(value).length : undefined;
}

function notIndexable(holder: Value, site: Site): never {
  return wrongValue("an index", "a tensor, a dictionary, a string or a range", holder, site);
}

function slice(holder: Value, index: Range | true, site: Site): Value {
  const part = sliceOf(index, lengthOf(holder) ?? notIndexable(holder, site), site);
  if (holder instanceof Dictionary) {
    const chosen = positions(part);
    return new Dictionary(
      chosen.map((at) => holder.at(at)),
      chosen.map((at) => holder.nameAt(at)),
    );
  }
  if (!isText(holder)) return select([tensorOf([holder], NARROWEST, site), index], site);
  if (part.step === 1) return sliceText(holder, part.start, part.start + part.count);
  const elements = elementsOfText(holder);
  return textLike(holder, Array.from(positions(part), (at) => elements[at]).join(""));
}

/** `holder[index]`. It is kept small, so that engines inline it. */
export function element(holder: Value, index: Index, site: Site): Value {
  if (isLongAt(holder, index)) return holder.store.getLong(index as number);
  const isPlain = holder instanceof Dictionary && typeof index === "number" && holder.start === 0;
  return (isPlain ? holder.values[index] : undefined) ?? otherElement(holder, index, site);
}

function isLongAt(holder: Value, index: Index): holder is Tensor {
  return holder instanceof Tensor && typeof index === "number" && index >>> 0 === index && index < holder.longs;
}

function otherElement(holder: Value, index: Index, site: Site): Value {
  if (holder instanceof Tensor) {
    return selects(index) ? viewOf(holder, [index], site) : holder.at(position(index, holder.shape[0], site));
  }
  if (selects(index)) return slice(holder, index, site);
  if (holder instanceof Dictionary) {
    return isText(index) ? field(holder, toWide(index), site) : holder.at(position(index, holder.size, site));
  }
  if (isText(holder)) {
    const elements = elementsOfText(holder);
    return textLike(holder, elements[position(index, elements.length, site)]);
  }
  const at = position(index, lengthOf(holder) ?? notIndexable(holder, site), site);
  return holder instanceof Range ? holder.at(at) : ((holder as Plain).target[at] << 24) >> 24;
}

/** Where one element of a tensor is in its store, if the operands from `first` on are a number for each dimension. */
function placeOf(holder: Index, operands: readonly Index[], first: number, site: Site): number | undefined {
  if (!(holder instanceof Tensor) || holder.shape.length !== operands.length - first) return undefined;
  let at = holder.offset;
  for (let axis = 0; axis < holder.shape.length; axis++) {
    const index = operands[first + axis];
    if (typeof index !== "number") return undefined;
    at += position(index, holder.shape[axis], site) * holder.strides[axis];
  }
  return at;
}

/** `holder[a, b, …]` */
export function select(operands: readonly [holder: Value, ...Index[]], site: Site): Value {
  const at = placeOf(operands[0], operands, 1, site);
  if (at !== undefined) return (operands[0] as Tensor).store.get(at);
  const [holder, ...indexes] = operands;
  if (!(holder instanceof Tensor)) return wrongValue(`a list of ${indexes.length} indexes`, "a tensor", holder, site);
  const view = viewOf(holder, indexes, site);
  return view.shape.length > 0 ? view : view.store.get(view.offset);
}

/** Where `holder[row, column]` is in its store, if that is one element of a matrix. */
function cellOf(holder: Value, row: Index, column: Index, site: Site): number | undefined {
  if (!(holder instanceof Tensor) || holder.shape.length !== 2) return undefined;
  if (typeof row !== "number" || typeof column !== "number") return undefined;
  const { shape, strides, offset } = holder;
  return offset + position(row, shape[0], site) * strides[0] + position(column, shape[1], site) * strides[1];
}

/** `holder[row, column]`, with no array made for the indexes. */
export function cell(holder: Value, row: Index, column: Index, site: Site): Value {
  const at = cellOf(holder, row, column, site);
  return at === undefined ? select([holder, row, column], site) : (holder as Tensor).store.get(at);
}

/** Gets a store ready to take these numbers. One whose type was inferred widens within its family. */
function makeRoom(store: Store, value: Numeric, site: Site): void {
  let { type } = store;
  if (!hasRoomFor(type, value, site)) {
    const own = elementTypeOf(value);
    if (store.isFixed || !goesInto(own.family, type.family) || type.family !== "integer") {
      fail(site, `a tensor of type :${type.name} cannot hold ${brief(value)}`);
    }
    type = value instanceof Tensor ? typeNeededBy(value, site) : own;
  }
  prepareForWriting(store, type, site);
}

function setInStore(store: Store, at: number, value: Numeric & Value, site: Site): void {
  const { type } = store;
  const fits = Number.isSafeInteger(value) && (value as number) >= type.least && (value as number) <= type.greatest;
  if (!fits || store.isShared) makeRoom(store, value, site);
  store.set(at, value as Exclude<Numeric, Tensor>);
}

function setView(view: Tensor, value: Value, site: Site): void {
  const source = isNumeric(value) ? value : tensorOf([value], NARROWEST, site);
  const shape = source instanceof Tensor ? source.shape : [];
  const spare = Math.max(shape.length - view.shape.length, 0);
  const common =
    shape.slice(0, spare).every((length) => length === 1) && broadcastShape(view.shape, shape.slice(spare));
  if (!common || !haveSameShape(common, view.shape)) {
    fail(site, `a part of shape ${showShape(view.shape)} cannot take a value of shape ${showShape(shape)}`);
  }
  makeRoom(view.store, source, site);
  const elements = asTensor(source, site, view.type);
  copyInto(view, elements.store.data.buffer === view.store.data.buffer ? copyOf(elements, site) : elements);
}

function setInDictionary(holder: Dictionary, index: Index, value: Value, sign: AssignmentSign, site: Site): void {
  if (isText(index)) return setField(holder, toWide(index), value, sign, site);
  if (!selects(index)) return setElement(holder, position(index, holder.size, site), value, site);
  const chosen = positions(sliceOf(index, holder.size, site));
  const values = value instanceof Dictionary ? value.allValues() : chosen.map(() => value);
  if (values.length !== chosen.length) {
    fail(site, `a part of shape [${chosen.length}] cannot take a value of shape [${values.length}]`);
  }
  chosen.forEach((at, each) => setElement(holder, at, values[each], site));
}

function replaceInText(holder: Text, index: Index, value: Value, site: Site): Text {
  if (!isText(value)) return wrongValue("a part of a string", "a string", value, site);
  const given = holder instanceof Bytes ? toBytes(value).codes : toWide(value);
  const { length } = elementsOfText(holder);
  if (!selects(index)) return withText(holder, position(index, length, site), given);
  const elements = [...elementsOfText(holder)];
  const part = sliceOf(index, length, site);
  const parts = [...given];
  if (parts.length !== part.count && parts.length !== 1) {
    fail(site, `a part of shape [${part.count}] cannot take a value of shape [${parts.length}]`);
  }
  positions(part).forEach((at, each) => (elements[at] = parts[each % parts.length]));
  return textLike(holder, elements.join(""));
}

/** `holder[index] = value`. It gives the holder, or for a string the changed copy that is to replace it. */
export function withElement(holder: Value, index: Index, value: Value, sign: AssignmentSign, site: Site): Value {
  if (!isLongAt(holder, index) || !isInteger(value)) return withOtherElement(holder, index, value, sign, site);
  holder.store.setLong(index as number, value);
  return holder;
}

function withOtherElement(holder: Value, index: Index, value: Value, sign: AssignmentSign, site: Site): Value {
  if (isText(holder)) return replaceInText(holder, index, value, site);
  if (holder instanceof Dictionary) setInDictionary(holder, index, value, sign, site);
  else if (!(holder instanceof Tensor))
    wrongValue("assigning to an element", "a tensor, a dictionary or a string", holder, site);
  else if (holder.shape.length > 1 || selects(index) || !isScalar(value))
    setView(viewOf(holder, [index], site), value, site);
  else
    setInStore(holder.store, holder.offset + position(index, holder.shape[0], site) * holder.strides[0], value, site);
  return holder;
}

/** `holder[a, b, …] = value` */
export function setSelected(operands: readonly [value: Value, holder: Value, ...Index[]], site: Site): void {
  const at = isScalar(operands[0]) ? placeOf(operands[1], operands, 2, site) : undefined;
  if (at !== undefined) return setInStore((operands[1] as Tensor).store, at, operands[0] as Numeric, site);
  const [value, holder, ...indexes] = operands;
  if (!(holder instanceof Tensor)) return wrongValue(`a list of ${indexes.length} indexes`, "a tensor", holder, site);
  setView(viewOf(holder, indexes, site), value, site);
}

/** `holder[row, column] = value` */
export function setCell(value: Value, holder: Value, row: Index, column: Index, site: Site): void {
  const at = isScalar(value) ? cellOf(holder, row, column, site) : undefined;
  if (at === undefined) setSelected([value, holder, row, column], site);
  else setInStore((holder as Tensor).store, at, value as Numeric, site);
}
