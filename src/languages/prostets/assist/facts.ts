/** Look-up tables over one file's index. An index never changes, so they are made once. */
import type { Span } from "../../../base/source-file.ts";
import { firstFrom } from "../2-tokens/token.ts";
import type { Rule } from "../3-syntax/rule.ts";
import type { TopLevelDefinition } from "../5-resolve/resolve.ts";
import type { SourceIndex } from "../5-resolve/source-index.ts";
import type { Variable } from "../../../core/tree.ts";
import type { Mention } from "./meanings.ts";

export interface Facts {
  /** Where each variable gets its name. An import that keeps a ПРОСТЕЦ module's own name gives none. */
  readonly bindings: ReadonlyMap<Variable, Span>;
  readonly definitions: ReadonlyMap<Variable, TopLevelDefinition>;
  readonly exports: ReadonlyMap<string, Variable>;
  /** By offset: the keywords in the patterns of the file's rules, and in its uses of any rule. */
  readonly keywords: ReadonlyMap<number, Mention>;
}

const known = new WeakMap<SourceIndex, Facts>();

export function factsOf(index: SourceIndex): Facts {
  if (!known.has(index)) {
    known.set(index, {
      bindings: bindingsOf(index),
      definitions: new Map(index.definitions.map((definition) => [definition.variable, definition])),
      exports: new Map(index.module.exports.map(({ name, variable }) => [name, variable])),
      keywords: keywordsOf(index),
    });
  }
  return known.get(index)!;
}

function bindingsOf({ expandedOccurrences, imports }: SourceIndex): Map<Variable, Span> {
  const ownNames = new Set<Span>();
  for (const { names = [], resolved } of imports) {
    for (const { localSpan, nameSpan } of names)
      if (resolved.language !== "prostets" || localSpan.start !== nameSpan.start) ownNames.add(localSpan);
  }
  const bindings = new Map<Variable, Span>();
  for (const { span, target, role } of expandedOccurrences) {
    if ("scope" in target && (role === "definition" || ownNames.has(span)) && !bindings.has(target))
      bindings.set(target, span);
  }
  return bindings;
}

function keywordsOf({ source, tokens, rules, keywordUses }: SourceIndex): Map<number, Mention> {
  const mentions = new Map<number, Mention>();
  const note = (within: Span, role: Mention["role"], rule: Rule): void => {
    const words = tokens.slice(firstFrom(tokens, within.start), firstFrom(tokens, within.end));
    for (const { kind, text: keyword, start, end } of words) {
      if (kind === "keyword")
        mentions.set(start, { span: source.span(start, end), role, subject: { kind, keyword, rule } });
    }
  };
  for (const rule of rules) note(rule.span, "definition", rule);
  for (const { span, rule } of keywordUses) note(span, "use", rule);
  return mentions;
}
