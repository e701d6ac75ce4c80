/** The tokens of NewLang. */
import type { Stretch } from "../../../base/source-file.ts";

export interface Token extends Stretch {
  /** An `invalid` token has been reported already. */
  readonly kind: "name" | "number" | "string" | "sign" | "insert" | "invalid" | "end";
  /** As written, except that a name is in Unicode's composed form and `…` is `...`. A name includes its `$` or `@`. */
  readonly text: string;
  /** What a string holds. */
  readonly value?: string;
  /** For an opening bracket that is closed: the index of the closing one. */
  partner?: number;
}

export const CONDITION_SIGNS = ["->", "-->"];
export const MATCH_SIGNS = ["==>", "===>", "~>", "~~>", "~~~>"];
export const LOOP_SIGNS = ["<<->>", "<<-->>", "<-->", "->>", "-->>", "<<-", "<<--"];
export const ASSIGNMENT_SIGNS = ["=", ":=", "::="];
export const UPDATE_SIGNS = ["+=", "-=", "*=", "/=", "//=", "%=", "**=", "++="];
export const PURE_SIGNS = [":-", "::-"];
export const PREDICATE_SIGNS = [":&&=", ":||=", ":^^="];
export const COMPARISON_SIGNS = "< > <= >= == != === !== ~ ~~ ~~~ !~ !~~ !~~~".split(" ");
export const PUNCTUATION = "( ) [ ] { } , ; . :".split(" ");

export const SIGNS: readonly string[] = [
  ...[...CONDITION_SIGNS, ...MATCH_SIGNS, ...LOOP_SIGNS, ...ASSIGNMENT_SIGNS, ...UPDATE_SIGNS],
  ...[...PURE_SIGNS, ...PREDICATE_SIGNS, ...COMPARISON_SIGNS, ...PUNCTUATION],
  ..."+ - * / // % ** ++ -- ! && || ^^ .. ... …".split(" "),
];

export const CLOSING_BRACKET: ReadonlyMap<string, string> = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);

/** The source of a pattern for a name without its modifier. With no bound, a huge name would overflow the matcher. */
export const WORD = String.raw`[\p{L}_][\p{L}\p{M}\p{Nd}_]{0,99999}`;
