/** The tokens and comments that the tokeniser makes, and the questions that later stages ask of them. */
import type { Literal } from "../../../core/tree.ts";

export interface Token {
  /** A `faulty` token has been reported already. The last token is always `end`. */
  readonly kind: "name" | "keyword" | "literal" | "sign" | "metaname" | "faulty" | "end";
  /** Names and keywords are in NFC, with one space between words. Anything else is as written. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly literal?: Literal;
}

/** From the `!` to the end of its line. */
export interface Comment {
  readonly start: number;
  readonly end: number;
}

export const CLOSING_BRACKET: ReadonlyMap<string, string> = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);

export function isClosingBracket(text: string): boolean {
  return text === ")" || text === "]" || text === "}";
}

export function endsOperand(token: Token): boolean {
  return token.kind === "name" || token.kind === "literal" || token.kind === "metaname" || isClosingBracket(token.text);
}

/** The index of the first item that starts at or after `offset`. */
export function firstFrom(items: readonly { readonly start: number }[], offset: number): number {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (items[middle].start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
