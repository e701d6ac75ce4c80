/** Tensors of one dimension or more: a typed array, and a shape with which to read it. */
import { fail, type Site } from "../../../index.ts";
import {
  castScalar,
  Complex,
  doubleOf,
  imaginaryPart,
  type Integer,
  isInteger,
  realScalar,
  type Scalar,
} from "./scalars.ts";
import { type ElementType, LONG } from "./types.ts";

export type Numbers = Int8Array | Int16Array | Int32Array | Float32Array | Float64Array;
export type Elements = Numbers | BigInt64Array;

const ARRAYS = {
  Int8: Int8Array,
  Int16: Int16Array,
  Int32: Int32Array,
  BigInt64: BigInt64Array,
  Float32: Float32Array,
  Float64: Float64Array,
};

/** The loops count in 32 bits. Past the limit on bytes, the system may grant memory that it cannot supply. */
const MOST_ITEMS = 2 ** 31 - 1;
const MOST_BYTES = 2 ** 32;
export const MOST_DIMENSIONS = 64;

export const WORD = 2 ** 32;
/** The index of the low half of a `Long`, when its memory is read as two words. */
export const LOW = new Int32Array(new BigInt64Array([1n]).buffer).indexOf(1);

export function wordsOf(longs: Elements): Int32Array {
  return new Int32Array(longs.buffer, longs.byteOffset, 2 * longs.length);
}

/** The elements that a tensor shares with its slices. */
export class Store {
  /** Set if the program has stated the type, which then never widens. */
  isFixed = false;
  /** Set while another store may be reading the same memory, so that a change must copy it first. */
  isShared = false;
  /** The tensor that the store was made for, which has all of it in order. */
  whole: Tensor | undefined = undefined;
  /** The halves of `Long`s. Going through them makes no `bigint` for a safe integer. */
  private words: Int32Array | undefined = undefined;

  constructor(
    public type: ElementType,
    public data: Elements,
  ) {}

  get(at: number): Scalar {
    const { type, data } = this;
    if (type.family === "integer") return type === LONG ? this.getLong(at) : data[at];
    if (type.family === "real") return realScalar(data[at] as number);
    return new Complex(data[2 * at] as number, data[2 * at + 1] as number);
  }

  /** Stores a number as an explicit conversion would leave it. */
  set(at: number, scalar: Scalar): void {
    const { type, data } = this;
    if (type.family === "real") data[at] = doubleOf(scalar);
    else if (type.family === "integer") {
      if (type === LONG) this.setLong(at, isInteger(scalar) ? scalar : (castScalar(scalar, type) as Integer));
      else data[at] = castScalar(scalar, type) as Integer;
    } else {
      data[2 * at] = doubleOf(scalar);
      data[2 * at + 1] = imaginaryPart(scalar);
    }
  }

  getLong(at: number): Integer {
    const words = (this.words ??= wordsOf(this.data));
    const near = words[2 * at + 1 - LOW] * WORD + (words[2 * at + LOW] >>> 0);
    return Math.abs(near) <= Number.MAX_SAFE_INTEGER ? near : this.data[at];
  }

  setLong(at: number, integer: Integer): void {
    if (typeof integer === "bigint") return void (this.data[at] = integer);
    const words = (this.words ??= wordsOf(this.data));
    words[2 * at + LOW] = integer;
    words[2 * at + 1 - LOW] = Math.floor(integer / WORD);
  }

  replace(type: ElementType, data: Elements, isShared: boolean = false): void {
    this.type = type;
    this.data = data;
    this.words = undefined;
    this.isShared = isShared;
    this.whole?.exposeElements();
  }
}

export class Tensor {
  /**
   * Compiled code reads and writes an element of a vector through one of these, if it is set. An integer that it
   * writes must lie between `least` and `greatest`.
   */
  integers: Numbers | undefined = undefined;
  reals: Numbers | undefined = undefined;
  /** The same for a matrix, whose rows have `columns` elements. */
  integerCells: Numbers | undefined = undefined;
  realCells: Numbers | undefined = undefined;
  columns = 0;
  /** The length of a vector of `Long`s that is all of its store and may be written, and otherwise 0. */
  longs = 0;
  least = 0;
  greatest = 0;
  /** Set on an operand whose memory the operation may take for its result. */
  isTemporary = false;
  size: number;
  readonly strides: readonly number[];

  /** The offset and the strides count elements. Without strides, the tensor is the whole of its store. */
  constructor(
    readonly store: Store,
    readonly shape: readonly number[],
    strides?: readonly number[],
    public offset: number = 0,
  ) {
    this.size = sizeOf(shape);
    this.strides = strides ?? stridesOf(shape);
    if (strides) return;
    store.whole = this;
    this.exposeElements();
  }

  get type(): ElementType {
    return this.store.type;
  }

  /** Whether the elements stand in the store one after another. */
  get isContiguous(): boolean {
    const { shape, strides } = this;
    for (let axis = shape.length - 1, natural = 1; axis >= 0; natural *= shape[axis--]) {
      if (shape[axis] !== 1 && strides[axis] !== natural) return this.size === 0;
    }
    return true;
  }

  /** An element of a vector, or a row that shares the tensor's store. */
  at(index: number): Scalar | Tensor {
    const { store, shape, strides } = this;
    const at = this.offset + index * strides[0];
    return shape.length === 1 ? store.get(at) : new Tensor(store, shape.slice(1), strides.slice(1), at);
  }

  /** Drops the first elements of a vector that `withoutRows` made, and that nothing else holds. */
  dropFirst(count: number): void {
    (this.shape as number[])[0] = this.size -= count;
    this.offset += count * this.strides[0];
  }

  exposeElements(): void {
    const { type, data, isShared } = this.store;
    const { length } = this.shape;
    const elements = isShared || type === LONG ? undefined : (data as Numbers);
    const integers = type.family === "integer" ? elements : undefined;
    const reals = type.family === "real" ? elements : undefined;
    this.integers = length === 1 ? integers : undefined;
    this.reals = length === 1 ? reals : undefined;
    this.integerCells = length === 2 ? integers : undefined;
    this.realCells = length === 2 ? reals : undefined;
    this.columns = length === 2 ? this.shape[1] : 0;
    this.longs = length === 1 && type === LONG && !isShared ? this.size : 0;
    if (integers === undefined) return;
    this.least = type.least;
    this.greatest = type.greatest;
  }
}

export function sizeOf(shape: readonly number[]): number {
  if (shape.length === 1) return shape[0];
  return shape.includes(0) ? 0 : shape.reduce((size, length) => size * length, 1);
}

function stridesOf(shape: readonly number[]): number[] {
  const strides = shape.map(() => 1);
  for (let axis = shape.length - 2; axis >= 0; axis--) strides[axis] = strides[axis + 1] * shape[axis + 1];
  return strides;
}

export function showShape(shape: readonly number[]): string {
  return `[${shape.join(",")}]`;
}

/** Zeros for a tensor of this shape, or an error if there is no room for them. */
export function allocate(type: ElementType, shape: readonly number[], site: Site): Elements {
  if (shape.length > MOST_DIMENSIONS) fail(site, `a tensor has at most ${MOST_DIMENSIONS} dimensions`);
  const size = sizeOf(shape);
  try {
    const fits = size * type.parts <= MOST_ITEMS && size * type.bytes <= MOST_BYTES;
    if (fits && shape.every((length) => length <= MOST_ITEMS)) return new ARRAYS[type.storage](size * type.parts);
  } catch {
    // The engine has refused, which gets the same message.
  }
  return fail(site, `a tensor of shape ${showShape(shape)} and type :${type.name} is too large to hold`);
}

export function zeros(type: ElementType, shape: readonly number[], site: Site): Tensor {
  return new Tensor(new Store(type, allocate(type, shape, site)), shape);
}
