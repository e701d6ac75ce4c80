/** Values as text, in Енот's own spelling. */
import { showReal, type Site, writeOutput } from "../../index.ts";
import type { Complex } from "./arithmetic.ts";
import { componentOf, type Fields, keyOf, type Type } from "./representation.ts";
import { checkLength, type Text, textOf } from "./text.ts";

type Piece = string | number | bigint | Text;

function joined(pieces: readonly Piece[], site: Site): string {
  let text = "";
  for (const piece of pieces) {
    const next = piece.toString();
    checkLength(text.length + next.length, site);
    text += next;
  }
  return text;
}

export function write(pieces: readonly Piece[], site: Site): void {
  writeOutput(joined(pieces, site));
}

export function joinText(pieces: readonly Piece[], site: Site): Text {
  return textOf(joined(pieces, site));
}

/** A value whose opening bracket has been written. */
interface Open {
  readonly value: unknown;
  readonly type: Type;
  written: number;
}

/** Strings and characters are quoted, so compiled code writes a bare one by itself. An array inside itself is `[…]`. */
export function show(whole: unknown, wholeType: Type, site: Site): string {
  if (wholeType.parts.length === 0 && !wholeType.isAggregate) return showAtom(whole, wholeType);
  const stack: Open[] = [];
  const inside = new Set<unknown>();
  function begin(value: unknown, type: Type): string {
    if (type.kind === "union") return begin(...componentOf(value, type));
    if (type.kind !== "array" && !type.isAggregate) return showAtom(value, type);
    if (inside.has(value)) return "[…]";
    if (type.mayLoop) inside.add(value);
    stack.push({ value, type, written: 0 });
    return type.kind === "array" ? "[" : type.kind === "tuple" ? "(:" : `${type.name}{.`;
  }
  function goOn(open: Open): string {
    const { value, type } = open;
    const index = open.written++;
    const isArray = type.kind === "array";
    if (index === (isArray ? (value as unknown[]) : type.names).length) {
      inside.delete(stack.pop()!.value);
      return isArray ? "]" : type.kind === "tuple" ? " :)" : " .}";
    }
    if (isArray) return (index > 0 ? ", " : "") + begin((value as unknown[])[index], type.parts[0]);
    const label = type.kind === "tuple" ? "" : `${type.names[index]} <- `;
    return (
      (index > 0 ? ", " : " ") +
      label +
      begin((value as Fields)[keyOf(type.names[index], type.parts[index])], type.parts[index])
    );
  }
  let text = begin(whole, wholeType);
  while (stack.length > 0) text = joined([text, goOn(stack.at(-1)!)], site);
  return text;
}

function showAtom(value: unknown, type: Type): string {
  switch (type.kind) {
    case "logical":
      return value ? "правда" : "неправда";
    case "character":
      return quoted(String.fromCodePoint(value as number));
    case "string":
      return quoted(String(value));
    case "real":
      return showRealOf(value as number, type);
    case "complex": {
      const imaginary = showRealOf((value as Complex).im, type);
      return `${showRealOf((value as Complex).re, type)}${imaginary.startsWith("-") ? "" : "+"}${imaginary}i`;
    }
    case "enumeration":
      return type.names[value as number];
    case "integer":
      return String(value);
    default:
      return value === false ? "ничего" : type.kind === "function" ? "<функция>" : "<указатель>";
  }
}

/** A real of 32 bits gets the fewest digits that tell it from the others of 32 bits. */
function showRealOf(x: number, { bits }: Type): string {
  for (let digits = 1; bits === 32 && x !== 0 && digits <= 9; digits++) {
    const short = Number(x.toPrecision(digits));
    if (Math.fround(short) === x) return showReal(short);
  }
  return showReal(x);
}

/** A string as a literal. Control characters stand outside the quotes, as codes. */
export function quoted(text: string): string {
  const piece = (_: string, code?: string, plain?: string): string =>
    code ? `$${code.charCodeAt(0)}` : `'${plain!.replaceAll("'", "''")}'`;
  return text.replace(/(\p{Cc})|(\P{Cc}+)/gu, piece) || "''";
}

const BRIEF_LENGTH = 60;

/** For messages: the start of a long string. */
export function briefly(text: string): string {
  return text.length > BRIEF_LENGTH ? `${quoted(text.slice(0, BRIEF_LENGTH).replace(/\p{Cs}$/u, ""))}…` : quoted(text);
}
