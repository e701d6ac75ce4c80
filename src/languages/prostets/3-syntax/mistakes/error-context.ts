/** What is known of a failure of the parser, in the form that the heuristics for its cause need. */
import type { Span } from "../../../../base/source-file.ts";
import { isClosingBracket, type Token } from "../../2-tokens/token.ts";
import type { Tokens } from "../../2-tokens/tokenise.ts";
import type { Diagnostic } from "../../../../base/diagnostic.ts";
import type { Failure } from "../cursor.ts";
import type { Grammar } from "../grammar.ts";
import type { ImportDeclaration } from "../imports.ts";

/** A failure of the parser, with the form and the grammar in which it arose. */
export interface FormFailure extends Failure {
  /** The index of the form's first token. */
  readonly first: number;
  readonly input: Tokens;
  readonly grammar: Grammar;
  readonly imports: readonly ImportDeclaration[];
  /** If a bracket or block ran to the end of the code, where the layout shows the next form to start. */
  readonly nextForm?: Token;
}

/** A `FormFailure` with the facts that most heuristics ask for worked out. */
export interface ErrorContext extends FormFailure {
  readonly tokens: readonly Token[];
  readonly found: Token;
  /** Absent at the start of a form. */
  readonly previous: Token | undefined;
  /** The innermost bracket or block. */
  readonly opener: Token | undefined;
  /** What could have come, if it is a matter of a few signs or keywords. */
  readonly choices: readonly string[];
  /** A keyword of the innermost block had to come. */
  readonly wantsKeyword: boolean;
  /** The token found can only end something: a closing bracket, or a keyword that opens nothing. */
  readonly foundCloses: boolean;
  span(from: Token, to?: Token): Span;
  text(start: number, end: number): string;
  onOneLine(left: Token, right: Token): boolean;
}

/** Recognises one common mistake and gives its diagnostic, or nothing if the context does not show that mistake. */
export type Heuristic = (context: ErrorContext) => Diagnostic | undefined;

export function errorContextOf(failure: FormFailure): ErrorContext {
  const { expected, index, first, grammar } = failure;
  const { source, tokens } = failure.input;
  const found = tokens[index];
  const opener = failure.open.at(-1);
  return {
    ...failure,
    tokens,
    found,
    previous: index > first && !failure.nextForm ? tokens[index - 1] : undefined,
    opener,
    choices: expected.kind === "token" ? expected.choices : [],
    wantsKeyword: expected.kind === "token" && opener?.kind === "keyword",
    foundCloses: isClosingBracket(found.text) || (found.kind === "keyword" && !grammar.opening(found.text)),
    span: (from, to = from) => source.span(from.start, to.end),
    text: (start, end) => source.text.slice(start, end),
    onOneLine: (left, right) => source.lineAt(left.end) === source.lineAt(right.start),
  };
}
