/** The functions of the C library that `@import` gives. Each checks its own arguments, whatever its signature says. */
import { exit, fail, fromBigInt, nextLine, type Site, writeOutput } from "../../../index.ts";
import { arithmetic } from "../operations/arithmetic.ts";
import { plainOf } from "../operations/layout.ts";
import { wrongValue } from "../values/display.ts";
import { doubleOf, isInteger, isReal, realScalar } from "../values/scalars.ts";
import { byteArray, Bytes, isText, type Text, toBytes, toWide } from "../values/strings.ts";
import { Tensor } from "../values/tensor.ts";
import { Plain, type Value } from "../values/value.ts";
import { END_OF_FILE, openFile, removeFile, streamIn } from "./files.ts";
import { INTEGER_FUNCTIONS, type OTHER_FUNCTIONS, REAL_FUNCTIONS } from "./mathematics.ts";
import { formatted } from "./printf.ts";

/** The arguments of one call, each checked as it is taken. */
class Arguments {
  constructor(
    readonly name: string,
    readonly values: readonly Value[],
    readonly site: Site,
  ) {}

  at(index: number): Value {
    return this.values.at(index) ?? fail(this.site, `the C function \`${this.name}\` needs more arguments`);
  }

  text(index: number): Text {
    const value = this.at(index);
    return isText(value) ? value : wrongValue(`\`${this.name}\``, "a string", value, this.site);
  }

  integer(index: number): number {
    const value = this.at(index);
    return isInteger(value) ? Number(value) : wrongValue(`\`${this.name}\``, "an integer", value, this.site);
  }

  double(index: number): number {
    const value = this.at(index);
    if (isReal(value)) return doubleOf(value);
    return wrongValue(`\`${this.name}\``, "a real number", value, this.site);
  }
}

/** It keeps the start of a character whose bytes are written one at a time. */
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

function writeBytes(bytes: Bytes): number {
  writeOutput(decoder.decode(byteArray(bytes), { stream: true }));
  return bytes.codes.length;
}

const input = { line: "", position: 0 };

function nextByte(site: Site): number {
  if (input.position === input.line.length) {
    const line = nextLine(site);
    if (line === undefined) return END_OF_FILE;
    [input.line, input.position] = [`${toBytes(line).codes}\n`, 0];
  }
  return input.line.charCodeAt(input.position++);
}

const MODULUS = 2 ** 31 - 1;

/** The additive generator that C programs get on Linux, so that a seed gives the numbers that it gives there. */
class Random {
  private readonly state = new Int32Array(31);
  private front = 3;

  constructor(seed: number) {
    this.state[0] = seed || 1;
    for (let at = 1; at < 31; at++) this.state[at] = (((16807 * this.state[at - 1]) % MODULUS) + MODULUS) % MODULUS;
    for (let count = 0; count < 310; count++) this.next();
  }

  next(): number {
    const { state, front } = this;
    state[front] += state[(front + 28) % 31];
    this.front = (front + 1) % 31;
    return state[front] >>> 1;
  }
}

let random = new Random(1);

/** `fgets(buffer, size, file)` gives the line, which is empty at the end. It also fills a buffer that is a tensor. */
function readLine(args: Arguments): Value {
  const { values, site } = args;
  const hasBuffer = values.length > 2 && (values[0] instanceof Tensor || values[0] instanceof Plain);
  const buffer = hasBuffer ? plainOf(values[0], site).target : undefined;
  const room = Math.min(values.length > 1 ? args.integer(-2) : Infinity, buffer?.length ?? Infinity);
  const line = streamIn(args.at(-1), "fgets", site).readLine(room - 1, site);
  if (line.codes !== "") buffer?.set(byteArray(new Bytes(`${line.codes}\0`)));
  return line;
}

const FUNCTIONS: Readonly<Record<(typeof OTHER_FUNCTIONS)[number], (args: Arguments) => Value>> = {
  printf: (args) => writeBytes(formatted(args.text(0), args.values.slice(1), args.site)),
  puts: (args) => writeBytes(new Bytes(`${toBytes(args.text(0)).codes}\n`)),
  putchar: (args) => (writeBytes(new Bytes(String.fromCharCode(args.integer(0) & 255))), args.integer(0) & 255),
  getchar: ({ site }) => nextByte(site),
  rand: () => random.next(),
  srand: (args) => ((random = new Random(args.integer(0) | 0)), 0),
  abs: (args) => (args.integer(0) < 0 ? arithmetic("subtract", 0, args.at(0), args.site) : args.at(0)),
  exit: (args) => exit(args.integer(0) & 255, args.site),
  time: () => Math.floor(Date.now() / 1000),
  fopen: (args) => openFile(toWide(args.text(0)), toWide(args.text(1)), args.site),
  fclose: (args) => streamIn(args.at(0), "fclose", args.site).close(args.site),
  fgets: readLine,
  fputs: (args) => streamIn(args.at(1), "fputs", args.site).write(toBytes(args.text(0)), args.site),
  fprintf(args) {
    const { values, site } = args;
    return streamIn(args.at(0), "fprintf", site).write(formatted(args.text(1), values.slice(2), site), site);
  },
  remove: (args) => removeFile(toWide(args.text(0)), args.site),
};

function onDoubles(mathematical: (...doubles: number[]) => number): (args: Arguments) => Value {
  const places = Array.from({ length: mathematical.length }, (_, place) => place);
  return (args) => {
    const { name, site } = args;
    const result = mathematical(...places.map((place) => args.double(place)));
    if (REAL_FUNCTIONS.has(name)) return realScalar(result);
    return Math.abs(result) < 2 ** 63
      ? fromBigInt(BigInt(result))
      : fail(site, `\`${name}\` has no integer to give here`);
  };
}

export function functionOfC(name: string): (values: readonly Value[], site: Site) => Value {
  const mathematical = REAL_FUNCTIONS.get(name) ?? INTEGER_FUNCTIONS.get(name);
  const run = mathematical ? onDoubles(mathematical) : FUNCTIONS[name as keyof typeof FUNCTIONS];
  return (values, site) => run(new Arguments(name, values, site));
}
