/**
 * Turns a failure of the parser into the diagnostic that leads to the fix: first the known mistakes, then the
 * general case.
 */
import { CLOSING_BRACKET, isClosingBracket } from "../../2-tokens/token.ts";
import type { Diagnostic } from "../../../../base/diagnostic.ts";
import * as messages from "../messages/syntax.ts";
import { nearWords } from "../../../../base/spelling.ts";
import { commandInFormula, separatorBeforeEnd, unfinishedCommand } from "./commands.ts";
import { adjacentOperands, callAcrossLines } from "./gaps.ts";
import { bareGlobal, capitalInField, misspeltRecord } from "./records.ts";
import { misplacedRule } from "./rules.ts";
import { type Heuristic, type ErrorContext, errorContextOf, type FormFailure } from "./error-context.ts";
import { exclamationMark, foreignSign, operatorAsValue } from "./signs.ts";
import { capitalInName, lowerCaseKeyword, unknownKeyword } from "./words.ts";

/** The heuristics are tried in this order, from the most certain to the least. */
const HEURISTICS: readonly Heuristic[] = [
  exclamationMark,
  capitalInField,
  bareGlobal,
  capitalInName,
  misspeltRecord,
  unknownKeyword,
  foreignSign,
  misplacedRule,
  operatorAsValue,
  separatorBeforeEnd,
  callAcrossLines,
  unfinishedCommand,
  commandInFormula,
  lowerCaseKeyword,
  adjacentOperands,
];

/** Keywords of other languages that are too far from ours to pass for a typo. */
const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ["TO", "UPTO"],
  ["BY", "STEP"],
  ["ELSEIF", "ELIF"],
  ["НЦ", "ЦИКЛ"],
]);
const REOPENINGS = [
  { written: "ELSE IF", meant: "ELIF" },
  { written: "ИНАЧЕ ЕСЛИ", meant: "ИНЕС" },
];

export function explain(failure: FormFailure): Diagnostic {
  const context = errorContextOf(failure);
  const { expected } = context;
  if (expected.kind === "diagnosed") {
    const isImport = expected.diagnostic.code === messages.malformedImport.code;
    return (isImport && capitalInName(context)) || expected.diagnostic;
  }
  for (const heuristic of context.nextForm ? [exclamationMark] : HEURISTICS) {
    const diagnostic = heuristic(context);
    if (diagnostic) return diagnostic;
  }
  return general(context);
}

function general(context: ErrorContext): Diagnostic {
  const { expected, found, previous, opener, choices, span, grammar, tokens, index } = context;
  if (opener && (found.kind === "end" || tokens[index + 1].text === "::+")) return unclosed(context);
  if (expected.kind === "name") return messages.expectedName(span(found), found.text);
  if (context.wantsKeyword)
    return messages.expectedKeyword(
      span(found),
      found.text,
      choices,
      opener!.text,
      span(opener!),
      nearKeywords(context),
    );
  const isStray = isClosingBracket(found.text) || (found.kind === "keyword" && !grammar.opening(found.text));
  if (!opener && isStray && (expected.kind !== "formula" || !previous))
    return messages.nothingToClose(span(found), found.text);
  if (expected.kind === "formula") return messages.expectedFormula(span(found), found.text, previous?.text);
  return messages.unexpectedToken(
    span(found),
    found.text,
    choices.length > 0 ? choices : [";"],
    opener && { text: opener.text, span: span(opener) },
  );
}

function unclosed({ opener, closers, nextForm, tokens, first, span }: ErrorContext): Diagnostic {
  const { text } = opener!;
  const closing = CLOSING_BRACKET.get(text);
  const form = tokens.slice(first, nextForm && tokens.indexOf(nextForm, first));
  const reopened = REOPENINGS.find(
    ({ written }) =>
      written.endsWith(` ${text}`) && form.some((token, at) => `${form[at - 1]?.text} ${token.text}` === written),
  );
  return messages.unclosed(span(opener!), text, closing ? [closing] : closers, {
    nextForm: nextForm && span(nextForm),
    reopened,
  });
}

function nearKeywords({ found, opener, choices, grammar }: ErrorContext): string[] | "other language" {
  if (found.kind !== "keyword") return [];
  const isLatin = (keyword: string): boolean => /^[A-Z]/.test(keyword);
  const standard = grammar.keywords((rule) => rule.home.isStandard);
  if (standard.has(found.text) && standard.has(opener!.text) && isLatin(found.text) !== isLatin(opener!.text))
    return "other language";
  const synonym = SYNONYMS.get(found.text);
  if (synonym && choices.includes(synonym)) return [synonym];
  return grammar.keywords().has(found.text) ? [] : nearWords(found.text, choices);
}
