/** Makes tensors out of other values: literals, explicit conversions and fills. */
import { fail, type Site } from "../../../index.ts";
import { elementTypeOf, isNumeric, type Numeric } from "../values/classify.ts";
import { Dictionary } from "../values/dictionary.ts";
import { brief, wrongValue } from "../values/display.ts";
import { Range } from "../values/range.ts";
import { doubleOf, type Integer, isScalar } from "../values/scalars.ts";
import { byteArray, Bytes, elementsOfText } from "../values/strings.ts";
import { MOST_DIMENSIONS, type Numbers, showShape, sizeOf, Store, Tensor, zeros } from "../values/tensor.ts";
import { BOOL, CHAR, DOUBLE, type ElementType, INT, LONG, narrowestType, widerType } from "../values/types.ts";
import { Plain, type Value } from "../values/value.ts";
import { castInto, prepareForWriting, readerOf } from "./copying.ts";
import { haveSameShape } from "./traversal.ts";

/** Dictionaries that share their parts can stand for more numbers than memory holds. */
const MOST_PIECES = 50_000_000;

type Piece = Numeric | Range;

function bytesAsTensor(bytes: Uint8Array): Tensor {
  return new Tensor(new Store(CHAR, new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length)), [bytes.length]);
}

/** What a value that is no dictionary gives to a tensor. The result is only for reading. */
function pieceOf(value: Value, site: Site): Piece {
  if (isNumeric(value) || value instanceof Range) return value;
  if (value instanceof Bytes) return bytesAsTensor(byteArray(value));
  if (value instanceof Plain) return bytesAsTensor(value.target);
  if (typeof value !== "string") return wrongValue("a tensor", "numbers, strings, ranges or dictionaries", value, site);
  const elements = elementsOfText(value);
  const tensor = zeros(INT, [elements.length], site);
  for (let at = 0; at < elements.length; at++) tensor.store.data[at] = elements[at].codePointAt(0)!;
  return tensor;
}

/** The pieces of some values in order, with every dictionary opened. */
function piecesOf(values: readonly Value[], site: Site): Piece[] {
  const pieces: Piece[] = [];
  const open = [{ dictionary: new Dictionary(values as Value[]), next: 0 }];
  const isOpen = new Set<Value>();
  for (let visited = 0; open.length > 0; visited++) {
    if (visited > MOST_PIECES) fail(site, "these dictionaries have too many elements to make a tensor of");
    const top = open.at(-1)!;
    const value = top.next < top.dictionary.size ? top.dictionary.at(top.next++) : undefined;
    if (value === undefined) isOpen.delete(open.pop()!.dictionary);
    else if (!(value instanceof Dictionary)) pieces.push(pieceOf(value, site));
    else if (isOpen.has(value)) fail(site, "a dictionary that holds itself cannot become a tensor");
    else {
      open.push({ dictionary: value, next: 0 });
      isOpen.add(value);
    }
  }
  return pieces;
}

function countOf(pieces: readonly Piece[]): number {
  return pieces.reduce<number>((count, piece) => count + (isScalar(piece) ? 1 : piece.size), 0);
}

function typeOfPiece(piece: Piece): ElementType {
  if (!(piece instanceof Range)) return elementTypeOf(piece);
  if (!piece.isWhole) return DOUBLE;
  if (piece.size === 0) return BOOL;
  return widerType(narrowestType(piece.at(0) as Integer), narrowestType(piece.at(piece.size - 1) as Integer));
}

function widestOf(pieces: readonly Piece[], least: ElementType): ElementType {
  return pieces.reduce<ElementType>((type, piece) => widerType(type, typeOfPiece(piece)), least);
}

function writeRange(store: Store, at: number, range: Range): void {
  const { type, data } = store;
  const { size, skipped } = range;
  if (type === LONG && range.isWhole) {
    const [longs, step] = [data as BigInt64Array, BigInt(range.step as Integer)];
    // Each element is made from the one in memory, since an engine then keeps the sum in a register.
    if (size > 0) longs[at] = BigInt(range.first as Integer);
    for (let index = at + 1; index < at + size; index++) longs[index] = longs[index - 1] + step;
    return;
  }
  if (type === BOOL || type === LONG || type.family === "complex" || typeOfPiece(range) === LONG) {
    for (let index = 0; index < size; index++) store.set(at + index, range.at(index));
    return;
  }
  const [start, step] = [doubleOf(range.start), doubleOf(range.step)];
  for (let index = 0; index < size; index++) (data as Numbers)[at + index] = start + (skipped + index) * step;
}

/** How the type of a tensor that is being made is chosen: it is stated, or it is the narrowest from this one up. */
export interface TypeChoice {
  readonly type: ElementType;
  readonly isFixed: boolean;
}

export const NARROWEST: TypeChoice = { type: BOOL, isFixed: false };

/** A tensor that is being filled, from its first element on. */
export class Filling {
  readonly tensor: Tensor;
  private filled = 0;

  constructor({ type, isFixed }: TypeChoice, shape: readonly number[], site: Site) {
    this.tensor = zeros(type, shape, site);
    this.tensor.store.isFixed = isFixed;
  }

  get isFull(): boolean {
    return this.filled === this.tensor.size;
  }

  add(values: readonly Value[], site: Site): void {
    this.write(piecesOf(values, site), site);
  }

  /** Adds what one turn of `... value ...` gives. */
  addGenerated(value: Value, site: Site): void {
    const { store } = this.tensor;
    if (store.isFixed && isScalar(value)) return store.set(this.filled++, value);
    const before = this.filled;
    this.add([value], site);
    if (this.filled === before) fail(site, `${brief(value)} has no elements to fill a tensor with`);
  }

  /** Fills the rest by repeating the value that was added last. */
  repeat(value: Value, site: Site): void {
    const { size, store } = this.tensor;
    const period = countOf(piecesOf([value], site));
    if (period === 0 && !this.isFull) fail(site, `${brief(value)} has no elements to fill a tensor with`);
    const { parts } = store.type;
    const start = (this.filled - period) * parts;
    for (let done = this.filled * parts; done < size * parts; done += done - start) {
      store.data.copyWithin(done, start, done);
    }
    this.filled = size;
  }

  /** Gives the tensor, which must be full. */
  finish(site: Site): Tensor {
    return this.isFull ? this.tensor : this.misfit(this.filled, site);
  }

  write(pieces: readonly Piece[], site: Site): void {
    const { store, size } = this.tensor;
    const total = this.filled + countOf(pieces);
    if (total > size) this.misfit(total, site);
    if (!store.isFixed) prepareForWriting(store, widestOf(pieces, store.type), site);
    for (const piece of pieces) {
      if (piece instanceof Tensor) castInto(store, this.filled, readerOf(piece, site));
      else if (piece instanceof Range) writeRange(store, this.filled, piece);
      else store.set(this.filled, piece);
      this.filled += isScalar(piece) ? 1 : piece.size;
    }
  }

  private misfit(count: number, site: Site): never {
    return misfit(this.tensor.shape, [count], site);
  }
}

function misfit(shape: readonly number[], given: readonly number[], site: Site): never {
  return fail(site, `the shape ${showShape(shape)} cannot be filled from data of shape ${showShape(given)}`);
}

/** The shape of a tensor, or of dictionaries that nest evenly down to numbers or tensors. */
function nestedShape(value: Value, depth: number): readonly number[] | undefined {
  if (isNumeric(value)) return value instanceof Tensor ? value.shape : [];
  if (!(value instanceof Dictionary) || depth >= MOST_DIMENSIONS) return undefined;
  const inner = value.size === 0 ? [] : nestedShape(value.at(0), depth + 1);
  for (let index = 1; inner && index < value.size; index++) {
    const shape = nestedShape(value.at(index), depth + 1);
    if (!shape || !haveSameShape(inner, shape)) return undefined;
  }
  return inner && [value.size, ...inner];
}

/** All the numbers of some values as one tensor. Unless a shape is given, a single value keeps its own. */
export function tensorOf(values: readonly Value[], choice: TypeChoice, site: Site, shape?: readonly number[]): Tensor {
  const pieces = piecesOf(values, site);
  const own = values.length === 1 ? nestedShape(values[0], 0) : undefined;
  const given = own?.length ? own : [countOf(pieces)];
  if (shape && sizeOf(shape) !== sizeOf(given)) misfit(shape, given, site);
  const type = choice.isFixed ? choice.type : widestOf(pieces, choice.type);
  const filling = new Filling({ ...choice, type }, shape ?? given, site);
  filling.write(pieces, site);
  return filling.tensor;
}

/** `[a, b,]`, whose elements are numbers or tensors of one shape. */
export function stacked(elements: readonly Value[], site: Site): Tensor {
  let inner: readonly number[] | undefined;
  for (const element of elements) {
    if (!isNumeric(element)) wrongValue("a tensor", "numbers or tensors as its elements", element, site);
    const shape = element instanceof Tensor ? element.shape : [];
    if (haveSameShape((inner ??= shape), shape)) continue;
    fail(site, `the elements of a tensor need one shape, but got ${showShape(inner)} and ${showShape(shape)}`);
  }
  return tensorOf(elements, NARROWEST, site, [elements.length, ...(inner ?? [])]);
}
