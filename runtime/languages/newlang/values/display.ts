/** Turns values into text, for `print`, `++`, templates, the REPL and messages. */
import { fail, type Site } from "../../../index.ts";
import { Dictionary } from "./dictionary.ts";
import { Range } from "./range.ts";
import { Complex, doubleOf, isInteger, isScalar, type Scalar } from "./scalars.ts";
import { Bytes, isText, type Text, toWide } from "./strings.ts";
import { Tensor } from "./tensor.ts";
import { DICTIONARY, ENUM, STRUCT, Type, UNION } from "./types.ts";
import { Plain, Pointer, type Value } from "./value.ts";

const SIGNIFICANT_DIGITS = 15;
/** A longer text would come close to the engine's longest string. */
export const LONGEST_TEXT = 250_000_000;
const LONGEST_IN_MESSAGE = 80;
const ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\t": "\\t", "\r": "\\r" };

/** A real of 32 bits shows the fewest digits that tell it from its neighbours. */
function showReal(x: number, isSingle: boolean): string {
  if (!Number.isFinite(x)) return Number.isNaN(x) ? "nan" : x > 0 ? "inf" : "-inf";
  if (x === 0) return Object.is(x, -0) ? "-0" : "0";
  let digits = isSingle ? 1 : SIGNIFICANT_DIGITS;
  while (isSingle && Math.fround(Number(x.toPrecision(digits))) !== x) digits++;
  const rounded = Number(x.toPrecision(digits));
  if (!Number.isFinite(rounded)) return x.toPrecision(digits);
  return Math.abs(rounded) < 1e-4 ? rounded.toExponential().replace(/e-(\d)$/, "e-0$1") : String(rounded);
}

function showScalar(scalar: Scalar, isSingle: boolean = false): string {
  if (isInteger(scalar)) return String(scalar);
  if (!(scalar instanceof Complex)) return showReal(doubleOf(scalar), isSingle);
  const imaginary = `${showReal(scalar.im, isSingle)}j`;
  if (scalar.re === 0) return imaginary;
  return `${showReal(scalar.re, isSingle)}${imaginary.startsWith("-") ? "" : "+"}${imaginary}`;
}

function quoted(text: Text): string {
  const mark = text instanceof Bytes ? "'" : '"';
  const escape = (sign: string): string => ESCAPES[sign] ?? (sign === mark || sign === "\\" ? `\\${sign}` : sign);
  return mark + toWide(text).replace(/[\n\t\r\\'"]/g, escape) + mark;
}

/** Gathers text up to a limit. Pieces are joined as they come, since there may be many millions. */
class Page {
  length = 0;
  private joined = "";
  private pieces: string[] = [];

  constructor(private readonly limit: number) {}

  get isFull(): boolean {
    return this.length > this.limit;
  }

  get text(): string {
    return this.joined + this.pieces.join("");
  }

  write(piece: string): void {
    if (this.isFull) return;
    this.pieces.push(piece.slice(0, this.limit + 1 - this.length));
    this.length += piece.length;
    if (this.pieces.length > 4096) [this.joined, this.pieces] = [this.text, []];
  }
}

function writeAxis(page: Page, tensor: Tensor, axis: number, offset: number): void {
  const { shape, strides, store } = tensor;
  const below = shape.length - axis - 1;
  const indent = "  ".repeat(axis);
  if (shape[axis] === 0) return page.write("[,]");
  page.write("[");
  for (let index = 0; index < shape[axis] && !page.isFull; index++) {
    const at = offset + index * strides[axis];
    if (below > 1 || (below === 1 && index === 0)) page.write(`\n${indent}  `);
    else if (index > 0) page.write(" ");
    if (below > 0) writeAxis(page, tensor, axis + 1, at);
    else page.write(showScalar(store.get(at), store.type.storage === "Float32"));
    page.write(",");
  }
  page.write(below > 0 ? `\n${indent}]` : "]");
}

/** Whether a dictionary shows with no type before it. An instance of a class shows as the call that would make it. */
function isUnnamed({ type }: Dictionary): boolean {
  return type === DICTIONARY || type === ENUM || type === STRUCT || type === UNION;
}

/** A complex scalar with two parts stands in brackets, as in Python. */
function showAlone(scalar: Scalar): string {
  return scalar instanceof Complex && scalar.re !== 0 ? `(${showScalar(scalar)})` : showScalar(scalar);
}

function showSimple(value: Value): string {
  if (isScalar(value)) return showAlone(value);
  if (isText(value)) return quoted(value);
  if (value instanceof Range) {
    const bounds = [value.first, value.stop, ...(doubleOf(value.step) === 1 ? [] : [value.step])];
    return bounds.map((bound) => showScalar(bound)).join("..");
  }
  if (typeof value === "function") {
    const { name, parameters, isVariadic } = value.signature;
    return `${name}(${[...parameters, ...(isVariadic ? ["..."] : [])].join(", ")})`;
  }
  if (value instanceof Plain) return `:Plain[${value.target.length}]`;
  if (value instanceof Pointer) return value.target === null ? ":Pointer(0)" : ":Pointer";
  return value instanceof Type ? `:${value.name}` : "_";
}

/** Writes a value with a stack of its own, since dictionaries may nest deeply. One that holds itself shows as `(...)`. */
function writeValue(page: Page, root: Value): void {
  const open: { dictionary: Dictionary; next: number }[] = [];
  const isOpen = new Set<Dictionary>();
  function begin(value: Value): void {
    if (value instanceof Tensor) {
      writeAxis(page, value, 0, value.offset);
      page.write(`:${value.type.name}`);
    } else if (!(value instanceof Dictionary)) page.write(showSimple(value));
    else if (isOpen.has(value)) page.write("(...)");
    else {
      page.write(isUnnamed(value) ? "(" : `:${value.type.name}(`);
      open.push({ dictionary: value, next: 0 });
      isOpen.add(value);
    }
  }

  begin(root);
  while (open.length > 0 && !page.isFull) {
    const { dictionary } = open.at(-1)!;
    const index = open.at(-1)!.next++;
    if (index < dictionary.size) {
      const name = dictionary.nameAt(index);
      page.write(`${index > 0 ? ", " : ""}${name && `${name}=`}`);
      begin(dictionary.at(index));
    } else {
      page.write(isUnnamed(dictionary) ? ",)" : ")");
      isOpen.delete(open.pop()!.dictionary);
    }
  }
}

/** A value as `print` writes it. */
export function show(value: Value, site: Site): string {
  if (isText(value)) return toWide(value);
  if (isScalar(value)) return showAlone(value);
  const page = new Page(LONGEST_TEXT);
  writeValue(page, value);
  return page.isFull ? fail(site, "this value is too large to show") : page.text;
}

/** A value inside a message: on one line, with a string in its quotes, and cut short if it is long. */
export function brief(value: Value, limit: number = LONGEST_IN_MESSAGE): string {
  const page = new Page(limit);
  writeValue(page, value);
  return page.text.replace(/\n */g, " ") + (page.isFull ? "…" : "");
}

/** Fails because `subject` got the wrong kind of value. */
export function wrongValue(subject: string, wanted: string, found: Value, site: Site): never {
  return fail(site, `${subject} needs ${wanted}, but got ${brief(found)}`);
}
