/** The uses of `<блок>` and `<итд N>` rules. */
import { trimmed } from "../../../base/arrays.ts";
import { descend, type Recursion } from "../../../base/recursion.ts";
import { readChain } from "./commands.ts";
import type { ExpressionParser } from "./expressions.ts";
import type { Grammar } from "./grammar.ts";
import { hasKeyword, isSlot, type Rule } from "./rule.ts";
import { missing, type Node } from "./tree.ts";

/** Reads by all the rules that start with the keyword here, dropping those whose keywords do not come. */
export function* readBlock(parser: ExpressionParser, rules: readonly Rule[]): Recursion<Node> {
  const { cursor, grammar } = parser;
  const { start } = cursor.token;
  const keywords = [cursor.next()];
  const parts: Node[] = [];
  let candidates = rules;
  for (let index = 1; index < candidates[0].pattern.length; index++) {
    const element = candidates[0].pattern[index];
    const { text } = cursor.token;
    const closers = (): string[] => keywordsAt(grammar, candidates, isSlot(element) ? index + 1 : index);
    const closes = (keyword: string): boolean => closers().includes(keyword);
    cursor.waitFor(closers);
    if (element.kind === "formula") parts.push(yield* parser.formula(closes));
    else if (element.kind === "command") parts.push(yield* readChain(parser, yield* parser.formula(closes), closes));
    else if (element.kind === "name") {
      const name = cursor.token.kind === "name" || cursor.token.kind === "metaname" ? parser.leaf() : undefined;
      if (!name) cursor.fail({ kind: "name" });
      parts.push(name ?? missing(cursor.end));
    } else {
      const matching =
        element.kind === "continuation"
          ? (grammar.continuation(candidates[0].home, element.number).get(text) ?? [])
          : candidates.filter((rule) => hasKeyword(rule.pattern[index], text));
      if (matching.length === 0) {
        const { kind } = candidates[0].pattern[index - 1];
        cursor.fail({
          kind: "token",
          choices: closers(),
          afterName: kind === "name",
          afterCommand: kind === "command",
        });
      }
      if (element.kind === "continuation")
        parts.push(cursor.failure ? missing(cursor.end) : yield* descend(readBlock(parser, matching)));
      else if (!cursor.failure) {
        candidates = matching;
        keywords.push(cursor.next());
      }
    }
  }
  parser.noteUse(candidates[0], keywords);
  return {
    kind: "use",
    start,
    end: cursor.end,
    parts: trimmed(parts),
    rule: variantOf(candidates[0], parts),
    at: start,
  };
}

/** The variant of a rule that a use's clauses choose. Each clause has the next one as its last piece. */
function variantOf(rule: Rule, pieces: readonly Node[]): Rule {
  const { variants } = rule;
  if (!variants) return rule;
  let chosen: Rule | undefined;
  let clause: Node | undefined = pieces[rule.pattern.findIndex(({ kind }) => kind === "continuation") - 1];
  for (; clause?.kind === "use"; clause = clause.parts.at(-1))
    if (variants.has(clause.rule.keyword)) chosen = variants.get(clause.rule.keyword);
  return chosen ?? rule;
}

function keywordsAt(grammar: Grammar, rules: readonly Rule[], index: number): string[] {
  const element = rules[0].pattern[index];
  if (element.kind === "continuation") {
    const isTaken = ({ givesWay, keyword }: Rule): boolean =>
      givesWay === true && grammar.opening(keyword)?.[0].kind === "infix";
    const clauses = [...grammar.continuation(rules[0].home, element.number)];
    return clauses.flatMap(([keyword, [rule]]) => (isTaken(rule) ? [] : keyword));
  }
  const elements = rules.map((rule) => rule.pattern[index]);
  return [...new Set(elements.flatMap((other) => (other.kind === "keyword" ? [other.keyword] : [])))];
}
