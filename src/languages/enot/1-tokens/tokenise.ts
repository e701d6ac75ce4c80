/** Cuts a text into tokens. The longest token wins. Faulty text becomes a `fault` token, so that reading goes on. */
import type { Diagnostic } from "../../../base/diagnostic.ts";
import { MAX_DIAGNOSTICS, MAX_TOKENS } from "../../../base/limits.ts";
import type { SourceFile, Stretch } from "../../../base/source-file.ts";
import { matchAt, scanNumber, scanText } from "./literals.ts";
import { foreignComment, strayCharacter, tooManyTokens, unclosedComment } from "./messages.ts";
import { KEYWORDS, SIGNS, type Token } from "./token.ts";

export interface Tokens {
  readonly source: SourceFile;
  /** The last is of the kind `end`. */
  readonly tokens: readonly Token[];
  readonly comments: readonly Stretch[];
  readonly diagnostics: readonly Diagnostic[];
}

const BLANKS = /[ \t\r\n\f\v\u00a0]+/y;
const NAME = /[\p{ID_Start}_]\p{ID_Continue}*/uy;
const REST_OF_LINE = /[^\r\n]*/y;
const FOREIGN_COMMENT = /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)/y;
const SIGN = new RegExp(
  SIGNS.toSorted((a, b) => b.length - a.length)
    .map((sign) => sign.replace(/[$()*+.?[\]^{|}]/g, "\\$&"))
    .join("|"),
  "y",
);

export function tokenise(source: SourceFile): Tokens {
  const { text } = source;
  const tokens: Token[] = [];
  const comments: Stretch[] = [];
  const diagnostics: Diagnostic[] = [];
  let start = text.startsWith("#!") ? matchAt(REST_OF_LINE, text, 0)!.length : 0;
  if (start > 0) comments.push({ start: 0, end: start });

  function add(kind: Token["kind"], end: number, text = "", literal?: Token["literal"]): void {
    tokens.push({ kind, text, start, end, literal });
    start = end;
  }

  function fail(diagnostic: Diagnostic, end: number): void {
    if (diagnostics.length <= MAX_DIAGNOSTICS) diagnostics.push(diagnostic);
    add("fault", end);
  }

  function scan(): void {
    const first = text[start];
    if (text.startsWith("(*", start)) {
      const end = endOfComment(text, start);
      comments.push({ start, end: end ?? text.length });
      if (end === undefined) fail(unclosedComment(source.span(start, start + 2)), text.length);
      else start = end;
      return;
    }
    if (/[\d$'"]/.test(first)) {
      const scanned = (/\d/.test(first) ? scanNumber : scanText)(source, start);
      return "fault" in scanned ? fail(scanned.fault, scanned.end) : add("literal", scanned.end, "", scanned.literal);
    }
    const word = matchAt(NAME, text, start);
    if (word) {
      const name = word.normalize();
      return add(KEYWORDS.has(name) ? "keyword" : "name", start + word.length, KEYWORDS.get(name) ?? name);
    }
    const foreign = first === "/" && matchAt(FOREIGN_COMMENT, text, start);
    if (foreign) {
      if (diagnostics.length <= MAX_DIAGNOSTICS)
        diagnostics.push(foreignComment(source.span(start, start + 2), foreign.slice(0, 2)));
      comments.push({ start, end: (start += foreign.length) });
      return;
    }
    const sign = matchAt(SIGN, text, start);
    if (sign) return add("sign", start + sign.length, sign);
    const character = String.fromCodePoint(text.codePointAt(start)!);
    fail(strayCharacter(source.span(start, start + character.length), character), start + character.length);
  }

  for (;;) {
    start += matchAt(BLANKS, text, start)?.length ?? 0;
    if (start >= text.length) break;
    if (tokens.length < MAX_TOKENS) scan();
    else fail(tooManyTokens(source.span(start)), text.length);
  }
  add("end", start);
  return { source, tokens, comments, diagnostics };
}

function endOfComment(text: string, start: number): number | undefined {
  const bracket = /\(\*|\*\)/g;
  bracket.lastIndex = start;
  let depth = 0;
  for (let found = bracket.exec(text); found; found = bracket.exec(text)) {
    depth += found[0] === "(*" ? 1 : -1;
    if (depth === 0) return bracket.lastIndex;
  }
  return undefined;
}
