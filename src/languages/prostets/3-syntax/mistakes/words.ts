/** Words in the wrong case or alphabet, and keywords that have no rule here. */
import type { Token } from "../../2-tokens/token.ts";
import * as messages from "../messages/keywords.ts";
import { recursiveRule } from "../messages/rules.ts";
import { notAtTopLevel } from "../messages/syntax.ts";
import { nearWords, skeleton } from "../../../../base/spelling.ts";
import { IMPORT_KEYWORDS } from "../imports.ts";
import { syntaxOf } from "../module-syntax.ts";
import { keywordsOf } from "../rule.ts";
import { startsOperand } from "./gaps.ts";
import type { Heuristic, ErrorContext } from "./error-context.ts";

function knownKeywords({ grammar }: ErrorContext): Set<string> {
  return new Set([...grammar.keywords(), ...IMPORT_KEYWORDS.keys()]);
}

export const capitalInName: Heuristic = (context) => {
  const { tokens, index, first, found, span, text } = context;
  const isWord = (token: Token | undefined): boolean => token?.kind === "name" || token?.kind === "keyword";
  const joins = (left: number): boolean =>
    isWord(tokens[left]) && isWord(tokens[left + 1]) && tokens[left].end === tokens[left + 1].start;
  if (!isWord(found)) return undefined;
  let [from, to] = [index, index];
  while (joins(from - 1)) from--;
  while (joins(to)) to++;
  if (from === to || !tokens.slice(from, to + 1).some(({ kind }) => kind === "keyword")) return undefined;

  const written = text(tokens[from].start, tokens[to].end);
  const words = written.split(" ");
  if (knownKeywords(context).has(words[0].toUpperCase())) {
    const { source, start } = span(tokens[from]);
    return messages.capitalInName(source.span(start, start + words[0].length), words[0], "keyword");
  }
  const isSentence = from === first && words.length > 2;
  return messages.capitalInName(span(tokens[from], tokens[to]), written, isSentence ? "prose" : "name");
};

/** The keywords in the patterns of the rules from `index` on. */
function* patternKeywords(tokens: readonly Token[], index: number): Generator<Token> {
  for (let inPattern = false; index < tokens.length; index++) {
    const token = tokens[index];
    if (token.kind === "sign") inPattern = token.text === "::+";
    else if (inPattern && token.kind === "keyword") yield token;
  }
}

export const unknownKeyword: Heuristic = (context) => {
  const { found, grammar, choices, imports, tokens, index, first, opener, wantsKeyword, span } = context;
  if (found.kind !== "keyword" || grammar.keywords().has(found.text)) return undefined;
  if (IMPORT_KEYWORDS.has(found.text)) return opener && notAtTopLevel(span(found));
  const known = [...knownKeywords(context)];
  const twin = (wantsKeyword ? choices : known).find((keyword) => skeleton(keyword) === skeleton(found.text));
  if (twin) return messages.mixedAlphabets(span(found), found.text, twin);

  for (const token of patternKeywords(tokens, first)) {
    if (token.text !== found.text) continue;
    return token.start < tokens[index].start
      ? recursiveRule(span(found), found.text)
      : messages.keywordBeforeRule(span(found), found.text, span(token));
  }
  const listed = imports.find(
    ({ resolved }) =>
      resolved.language === "prostets" &&
      syntaxOf(resolved.module).rules.some((rule) => keywordsOf(rule).includes(found.text)),
  );
  if (!listed && wantsKeyword && choices.length > 0) return undefined;
  return messages.unknownKeyword(span(found), found.text, nearWords(found.text, known), listed?.path);
};

/** Two operands side by side, of which one holds a keyword in lower case. The rest of the line is likely the same. */
export const lowerCaseKeyword: Heuristic = (context) => {
  const { expected, found, previous, tokens, index, first, span, onOneLine } = context;
  if (expected.kind === "formula" || expected.kind === "name" || !previous) return undefined;
  if (!startsOperand(context) || !onOneLine(previous, found)) return undefined;
  const known = knownKeywords(context);
  const keywordsIn = (token: Token): string[] =>
    token.kind === "name" ? token.text.split(" ").filter((word) => known.has(word.toUpperCase())) : [];
  if (keywordsIn(previous).length + keywordsIn(found).length === 0) return undefined;

  const line = tokens.slice(Math.max(first, index - 30), index + 30).filter((token) => onOneLine(token, found));
  const culprits = line.filter((token) => keywordsIn(token).length > 0);
  if (culprits.length === 0) return undefined;
  return messages.lowerCaseKeyword(span(culprits[0]), [...new Set(culprits.flatMap(keywordsIn))]);
};
