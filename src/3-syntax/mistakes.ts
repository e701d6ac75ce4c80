/** Turns a failure of the parser into the diagnostic that leads to the fix: first the known mistakes, then the general case. */
import type { Span } from "../1-source/source-file.ts";
import { CLOSING_BRACKET, endsOperand, firstFrom, isClosingBracket, type Token } from "../2-tokens/token.ts";
import { ELEMENT_NAME, type Tokens } from "../2-tokens/tokenise.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import * as messages from "../diagnostics/messages/syntax.ts";
import { nearWords, skeleton } from "../support/spelling.ts";
import type { Failure } from "./cursor.ts";
import type { Grammar } from "./grammar.ts";
import { IMPORT_KEYWORDS, type ImportDeclaration } from "./imports.ts";
import { INFIX_LEVELS, PREFIX_SIGNS } from "./precedence.ts";
import { keywordsOf } from "./rule.ts";

export interface Situation extends Failure {
  /** The index of the form's first token. */
  readonly first: number;
  readonly input: Tokens;
  readonly grammar: Grammar;
  readonly imports: readonly ImportDeclaration[];
}

interface Scene extends Situation {
  readonly found: Token;
  readonly previous: Token | undefined;
  /** The innermost bracket or block. */
  readonly opener: Token | undefined;
  /** What could have come, if it is a matter of a few signs or keywords. */
  readonly choices: readonly string[];
  span(from: Token, to?: Token): Span;
  text(start: number, end: number): string;
}

type Guess = (scene: Scene) => Diagnostic | undefined;

const COMMAND_SIGNS = new Set(["=", ":=", "->", "<:", ":>", ":", ";"]);
const FOREIGN_SIGNS: ReadonlyMap<string, string> = new Map([
  ["&&", "&"],
  ["||", "|"],
  ["===", "=="],
  ["**", "pow(x, y)"],
  ["++", "x := x + 1"],
  ["+=", "x := x + …"],
  ["-=", "x := x - …"],
  ["*=", "x := x * …"],
  ["<<", "(<<)"],
  [">>", "(>>)"],
  ["=<", "<="],
  ["~=", "/="],
  [">:", ":>"],
  ["::=", "::+"],
]);

export function explain(situation: Situation): Diagnostic {
  const { source, tokens } = situation.input;
  const { expected, index, first } = situation;
  const scene: Scene = {
    ...situation,
    found: tokens[index],
    previous: index > first ? tokens[index - 1] : undefined,
    opener: situation.open.at(-1),
    choices: expected.kind === "token" ? expected.choices : [],
    span: (from, to = from) => source.span(from.start, to.end),
    text: (start, end) => source.text.slice(start, end),
  };
  if (expected.kind === "diagnosed") return expected.diagnostic;
  for (const guess of GUESSES) {
    const diagnostic = guess(scene);
    if (diagnostic) return diagnostic;
  }
  return general(scene);
}

/** The comments between two offsets that look like a comparison: `!=` right after an operand. */
export function notEqualComments({ source, tokens, comments }: Tokens, from: number, to: number): Span[] {
  const spans: Span[] = [];
  for (let index = firstFrom(comments, from); index < comments.length && comments[index].start < to; index++) {
    const { start } = comments[index];
    if (!source.text.startsWith("!=", start) || source.text.startsWith("!===", start)) continue;
    const before = tokens.at(Math.min(firstFrom(tokens, start), tokens.length - 1) - 1)!;
    if (endsOperand(before) && source.lineAt(before.end) === source.lineAt(start))
      spans.push(source.span(start, start + 2));
  }
  return spans;
}

const exclamationMark: Guess = ({ input, first, found, previous }) => {
  const { source, tokens, comments } = input;
  const limit = found.kind === "end" ? Infinity : found.start;
  const [notEqual] = notEqualComments(input, tokens[first].start, limit);
  if (notEqual) return messages.exclamationMark(notEqual, "!=");
  const comment = previous && comments[firstFrom(comments, previous.end)];
  if (!comment || comment.start > limit || endsOperand(previous) || previous.text === ";") return undefined;
  const looksLikeNot =
    /^![\p{Ll}(]/u.test(source.text.slice(comment.start, comment.start + 2)) && comment.start <= previous.end + 1;
  return looksLikeNot ? messages.exclamationMark(source.span(comment.start, comment.start + 1), "!") : undefined;
};

const capitalInName: Guess = ({ input: { tokens }, index, found, span, text }) => {
  const isWord = (token: Token | undefined): boolean => token?.kind === "name" || token?.kind === "keyword";
  const joins = (left: number): boolean =>
    isWord(tokens[left]) && isWord(tokens[left + 1]) && tokens[left].end === tokens[left + 1].start;
  if (!isWord(found)) return undefined;
  let [from, to] = [index, index];
  while (joins(from - 1)) from--;
  while (joins(to)) to++;
  return from < to
    ? messages.capitalInName(span(tokens[from], tokens[to]), text(tokens[from].start, tokens[to].end))
    : undefined;
};

const unknownKeyword: Guess = ({ found, grammar, choices, imports, input: { tokens }, index, opener, span }) => {
  if (found.kind !== "keyword") return undefined;
  const known = grammar.keywords();
  if (known.has(found.text)) return undefined;
  if (IMPORT_KEYWORDS.has(found.text)) return opener && messages.notAtTopLevel(span(found));
  const candidates = [...known, ...IMPORT_KEYWORDS.keys()];
  const twin = candidates.find((keyword) => skeleton(keyword) === skeleton(found.text));
  if (twin) return messages.mixedAlphabets(span(found), found.text, twin);

  let inPattern = false;
  for (const token of tokens.slice(index)) {
    if (token.kind === "sign") inPattern = token.text === "::+";
    else if (inPattern && token.text === found.text)
      return messages.keywordBeforeRule(span(found), found.text, span(token));
  }
  const listed = imports.find(
    ({ resolved }) =>
      resolved.language === "prostets" && resolved.module.rules.some((rule) => keywordsOf(rule).includes(found.text)),
  );
  if (!listed && opener?.kind === "keyword" && choices.length > 0) return undefined;
  return messages.unknownKeyword(span(found), found.text, nearWords(found.text, candidates), listed?.path);
};

const foreignSign: Guess = ({ found, previous, input: { tokens, source }, index, span }) => {
  for (const [left, right] of [
    [previous, found],
    [found, tokens[index + 1]],
    [tokens[index - 2], previous],
  ]) {
    const written = left && right && left.end === right.start ? left.text + right.text : "";
    const ours = FOREIGN_SIGNS.get(written);
    if (ours) return messages.foreignSign(span(left!, right), written, ours);
  }
  const startsLine = !previous || source.lineAt(previous.end) < source.lineAt(found.start);
  return found.text[0] === "#" && startsLine ? messages.foreignSign(span(found), "#", "! …") : undefined;
};

const misplacedRule: Guess = ({ found, expected, opener, span, text, input: { source, tokens }, index }) => {
  if (found.kind === "metaname" && tokens[index + 1].text === "::+") {
    if (!opener) return undefined;
    const line = source.lineAt(found.start);
    return source.lineStart(line) === found.start
      ? unclosed(opener, span(opener), [])
      : messages.notAtTopLevel(span(found));
  }
  const metaname = expected.kind === "formula" && /^<(\p{L}+)(?: \d+)?>/u.exec(text(found.start, found.start + 30));
  if (!metaname) return undefined;
  return messages.strayMetaname(
    source.span(found.start, found.start + metaname[0].length),
    metaname[0],
    ELEMENT_NAME.test(metaname[1]),
  );
};

const signInBrackets: Guess = ({ expected, found, previous, span }) => {
  if (expected.kind !== "formula") return undefined;
  const isBracketed = (token: Token): boolean => token.kind === "sign" && /^\(.+\)$/.test(token.text);
  const sign = isBracketed(found) ? found : previous && isBracketed(previous) ? previous : undefined;
  return sign && messages.operatorAsValue(span(sign), sign.text);
};

const separatorBeforeEnd: Guess = ({ expected, found, previous, opener, grammar, span, text }) => {
  if (expected.kind !== "formula" || !opener || (previous?.text !== ";" && previous?.text !== ",")) return undefined;
  const closes = isClosingBracket(found.text) || (found.kind === "keyword" && !grammar.opening(found.text));
  if (!closes) return undefined;
  const before = text(opener.start, previous.start);
  const gap = found.kind === "keyword" ? " " : "";
  return messages.trailingSeparator(
    span(previous),
    previous.text,
    found.text,
    before + gap + found.text,
    `${before}; ()${gap}${found.text}`,
  );
};

const unfinishedCommand: Guess = ({ expected, found, previous, opener, grammar, span, text }) => {
  if (expected.kind === "label") {
    if (found.text === ";" && previous?.text !== ")")
      return messages.commandInFormula(span(expected.sign), "=", "argument");
    return found.kind === "end" ? undefined : messages.equalsInFormula(span(expected.sign), previous?.text === ")");
  }
  if (expected.kind !== "definition body" && expected.kind !== "alternative") return undefined;
  if (expected.kind === "definition body" && found.text === "->")
    return messages.equalsInFormula(span(expected.sign), false);
  const closes = isClosingBracket(found.text) || (found.kind === "keyword" && !grammar.opening(found.text));
  if (!closes && !(found.text === "," && expected.kind === "alternative")) return undefined;
  const command = text(expected.start, previous!.end);
  const wrap = (body: string): string => (opener?.text === "(" ? `(${body})` : body);
  if (expected.kind === "alternative")
    return messages.choiceWithoutAlternative(span(expected.sign), wrap(`${command}; ()`));
  const pattern = text(expected.start, expected.sign.start).trim();
  const value = text(expected.sign.end, previous!.end).trim();
  return messages.definitionWithoutBody(span(expected.sign), wrap(`${command}; ${pattern}`), pattern, value);
};

const commandInFormula: Guess = ({ expected, found, opener, choices, input: { source, tokens }, index, span }) => {
  if (expected.kind === "formula" || expected.kind === "name" || !COMMAND_SIGNS.has(found.text)) return undefined;
  if (found.text === "=") return messages.equalsInFormula(span(found), false);
  if (found.text === ";") {
    // At the end of a line it is far more likely that a bracket or a keyword was forgotten.
    const next = tokens[index + 1];
    if (next.kind === "end" || source.lineAt(next.start) > source.lineAt(found.start) || !choices.includes(","))
      return undefined;
  }
  const where =
    expected.kind === "alternative" ? "branch" : !opener ? "top level" : choices.includes(",") ? "argument" : "formula";
  return messages.commandInFormula(span(found), found.text, where);
};

const adjacentOperands: Guess = ({
  expected,
  found,
  previous,
  opener,
  choices,
  grammar,
  input: { source },
  span,
  text,
}) => {
  if (expected.kind === "formula" || expected.kind === "name" || !previous) return undefined;
  const rule = found.kind === "keyword" ? grammar.opening(found.text) : undefined;
  const startsOperand =
    ["name", "literal", "metaname"].includes(found.kind) ||
    rule !== undefined ||
    IMPORT_KEYWORDS.has(found.text) ||
    CLOSING_BRACKET.has(found.text) ||
    (PREFIX_SIGNS.has(found.text) && !INFIX_LEVELS.has(found.text));
  const atEnd = source.span(previous.end);
  if (found.kind === "end") return opener ? undefined : messages.missingSemicolon(atEnd);
  if (!startsOperand) return undefined;

  const keywords = grammar.keywords();
  for (const token of [previous, found]) {
    const words = token.kind === "name" ? token.text.split(" ") : [];
    const word = words.find(
      (candidate) => keywords.has(candidate.toUpperCase()) || IMPORT_KEYWORDS.has(candidate.toUpperCase()),
    );
    const isSameLine = source.lineAt(previous.end) === source.lineAt(found.start);
    if (word && isSameLine) return messages.lowerCaseKeyword(span(token), word);
  }
  const wantsKeyword = opener?.kind === "keyword" && choices.length > 0;
  if (source.lineAt(previous.end) < source.lineAt(found.start)) {
    return wantsKeyword || choices.includes(",") || (found.kind === "metaname" && opener)
      ? undefined
      : messages.missingSemicolon(atEnd);
  }
  if (wantsKeyword) return undefined;
  let cause: messages.Adjacency = "other";
  if (found.text === "[") cause = "index";
  else if (found.text === "{") cause = "braces";
  else if (found.text === ".") cause = previous.kind === "literal" ? "point" : "property";
  else if (previous.kind === "name") cause = found.kind === "name" ? "wide gap" : "call";
  else if (previous.literal?.type === "string" && previous.end === found.start) cause = "inner quote";
  else if (previous.literal?.type === "integer" && previous.end === found.start) cause = "product";
  return messages.missingOperator(span(found), text(previous.start, previous.end), found.text, cause);
};

const GUESSES: readonly Guess[] = [
  exclamationMark,
  capitalInName,
  unknownKeyword,
  foreignSign,
  misplacedRule,
  signInBrackets,
  separatorBeforeEnd,
  unfinishedCommand,
  commandInFormula,
  adjacentOperands,
];

function unclosed(opener: Token, span: Span, choices: readonly string[]): Diagnostic {
  const closing = CLOSING_BRACKET.get(opener.text);
  return messages.unclosed(span, opener.text, closing ? [closing] : choices);
}

function general({ expected, found, previous, opener, choices, span }: Scene): Diagnostic {
  if (found.kind === "end" && opener) return unclosed(opener, span(opener), choices);
  if (expected.kind === "formula") return messages.expectedFormula(span(found), found.text, previous?.text);
  if (expected.kind === "name") return messages.expectedName(span(found), found.text);
  if (opener?.kind === "keyword" && expected.kind === "token") {
    return messages.expectedKeyword(span(found), found.text, choices, opener.text, span(opener));
  }
  if (!opener && (isClosingBracket(found.text) || found.kind === "keyword"))
    return messages.nothingToClose(span(found), found.text);
  return messages.unexpectedToken(
    span(found),
    found.text,
    choices.length > 0 ? choices : [";"],
    opener && { text: opener.text, span: span(opener) },
  );
}
