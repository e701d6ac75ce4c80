/** What `:help` says of a keyword or of an imported or library name. */
import type { Language } from "../../../base/diagnostic.ts";
import type { Description } from "../../../core/assist.ts";
import { IMPORT_KEYWORDS } from "../3-syntax/imports.ts";
import { keywordsOf, type Rule } from "../3-syntax/rule.ts";
import { standardRules } from "../3-syntax/standard.ts";
import { moduleOf, standardEntryOf } from "../5-resolve/imports.ts";
import type { SourceIndex } from "../5-resolve/source-index.ts";
import { describeEntry, describeRule, textOf } from "../assist/describe.ts";
import { standardNames, standardPathWith } from "../standard-modules.ts";

/** Describes a name that the library or an import supplies, or that a standard module could. Gives nothing for any other. */
export function describeSupplied(index: SourceIndex, word: string, language: Language): Description | undefined {
  const meaning = index.namesAt(0).get(word);
  const path = meaning ? undefined : standardPathWith(word);
  if (path) {
    const { code, prose } = describeEntry(standardNames(path)!.get(word)!, word, language);
    return { code: `IMPORT "${path}";\n${code}`, prose };
  }
  if (meaning && "russian" in meaning) return describeEntry(meaning, word, language);
  if (!meaning || !("declaration" in meaning)) return undefined;
  const entry = standardEntryOf(meaning);
  if (entry) return describeEntry(entry, word, language);
  const { declaration, name } = meaning;
  const prose = moduleOf(declaration)?.exports.find((each) => each.name === name)?.comment;
  return { code: `IMPORT (${word}) FROM ${textOf(declaration.pathSpan)};`, prose };
}

/** Describes the rules that have a keyword. The session's own rules hide the standard ones. */
export function describeKeyword(word: string, ownRules: readonly Rule[]): Description[] {
  for (const rules of [ownRules, standardRules()]) {
    const found = rules.filter((rule) => keywordsOf(rule).includes(word));
    if (found.length > 0) return withContinuations(found, rules).map(describeRule);
  }
  for (const [keyword, from] of IMPORT_KEYWORDS)
    if (word === keyword || word === from) return [{ code: `${keyword} "…";\n${keyword} (…, …) ${from} "…";` }];
  return [];
}

function withContinuations(found: readonly Rule[], all: readonly Rule[]): Rule[] {
  const rules = new Set(found);
  for (const { pattern, home } of rules) {
    const numbers = pattern.flatMap((element) => (element.kind === "continuation" ? [element.number] : []));
    for (const rule of all)
      if (rule.kind === "continuation" && rule.home === home && numbers.includes(rule.number)) rules.add(rule);
  }
  return [...rules];
}
