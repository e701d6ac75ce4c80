/** The bytes of numbers, strings and structures, laid out as C does: in the machine's order, each field aligned. */
import type { Site } from "../../../index.ts";
import { asTensor, elementsOf } from "../tensors/copying.ts";
import { NARROWEST, tensorOf } from "../tensors/building.ts";
import { isNumeric, typeOf } from "../values/classify.ts";
import { Dictionary, type FieldLimit } from "../values/dictionary.ts";
import { wrongValue } from "../values/display.ts";
import { Bytes, fromCodePoints, isText } from "../values/strings.ts";
import { type Elements, zeros } from "../values/tensor.ts";
import { CHAR, ElementType, INT, STR_CHAR, STRUCT } from "../values/types.ts";
import { Plain, type Value } from "../values/value.ts";

const LAST_CODE_POINT = 0x10ffff;

function viewOf({ buffer, byteOffset, byteLength }: Elements): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

function unitOf({ type }: FieldLimit): ElementType {
  return type instanceof ElementType ? type : type === STR_CHAR ? CHAR : INT;
}

export function sizeOfField(limit: FieldLimit): number {
  return unitOf(limit).bytes * (limit.length ?? 1);
}

/** The bytes of a field. A string that is shorter than its field ends in zeros. */
export function encodeField(value: Value, limit: FieldLimit, site: Site): Uint8Array {
  const bytes = new Uint8Array(sizeOfField(limit));
  bytes.set(viewOf(tensorOf([value], { type: unitOf(limit), isFixed: true }, site).store.data));
  return bytes;
}

/** The value of a field that starts where `bytes` do. */
export function decodeField(bytes: Uint8Array, limit: FieldLimit, site: Site): Value {
  const { store } = zeros(unitOf(limit), [limit.length ?? 1], site);
  viewOf(store.data).set(bytes.subarray(0, sizeOfField(limit)));
  if (limit.length === undefined) return store.get(0);
  const codes = limit.type === STR_CHAR ? viewOf(store.data) : new Uint32Array(store.data.buffer);
  const used = codes.subarray(0, codes.includes(0) ? codes.indexOf(0) : codes.length);
  const text = fromCodePoints(used.map((code) => (code > LAST_CODE_POINT ? 0xfffd : code)));
  return limit.type === STR_CHAR ? new Bytes(text) : text;
}

function bytesOfStructure(structure: Dictionary, site: Site): Uint8Array {
  const alignUp = (offset: number, alignment: number): number => Math.ceil(offset / alignment) * alignment;
  let [size, widest] = [0, 1];
  const fields = structure.allValues().map((value, index) => {
    const declared = structure.limits!.get(structure.nameAt(index))!;
    const limit =
      declared.length === undefined && !(declared.type instanceof ElementType) ? { type: typeOf(value) } : declared;
    const alignment = unitOf(limit).bytes / unitOf(limit).parts;
    const offset = alignUp(size, alignment);
    [size, widest] = [offset + sizeOfField(limit), Math.max(widest, alignment)];
    return { offset, bytes: encodeField(value, limit, site) };
  });
  const whole = new Uint8Array(alignUp(size, widest));
  for (const { offset, bytes } of fields) whole.set(bytes, offset);
  return whole;
}

/** `:Plain(value)`. It points into a tensor whose elements are contiguous, and to a copy of anything else. */
export function plainOf(value: Value, site: Site): Plain {
  if (value instanceof Plain) return value;
  if (isNumeric(value)) return new Plain(viewOf(elementsOf(asTensor(value, site), site)));
  if (isText(value)) return new Plain(viewOf(tensorOf([value], NARROWEST, site).store.data));
  if (value instanceof Dictionary && value.overlay) return new Plain(value.overlay.slice());
  if (value instanceof Dictionary && value.type.descendsFrom(STRUCT)) return new Plain(bytesOfStructure(value, site));
  return wrongValue(":Plain", "a tensor, a string, a structure or a union", value, site);
}
