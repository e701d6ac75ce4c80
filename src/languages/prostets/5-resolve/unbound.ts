/** Guesses why a name has no meaning. */
import type { Tokens } from "../2-tokens/tokenise.ts";
import type { Grammar } from "../3-syntax/grammar.ts";
import type { Node } from "../3-syntax/tree.ts";
import { adviceOnWord } from "../3-syntax/messages/habits.ts";
import type { UnboundCause } from "./messages/names.ts";
import { nearWords } from "../../../base/spelling.ts";
import { standardPathWith } from "../standard-modules.ts";
import { addImport, addToList } from "./import-fixes.ts";
import type { Name } from "./patterns.ts";
import type { Reporter } from "./reporter.ts";
import { markOf, type Scope, visibleFrom } from "./scope.ts";
import type { TopLevel } from "./top-level.ts";

export interface Surroundings {
  readonly input: Tokens;
  readonly scope: Scope;
  readonly topLevel: TopLevel;
  readonly grammar: Grammar;
  readonly reporter: Reporter;
  /** The last local of each name. */
  readonly lastLocals: ReadonlyMap<string, Name>;
  /** The commands of each enclosing chain. */
  readonly chains: readonly (readonly Node[])[];
}

/** How many errors get a guess at their cause. Each guess costs a walk over all names. */
const HINTED_ERRORS = 20;

/** Words that declare a name in other languages. Here a name may hold spaces, so they become part of it. */
const DECLARERS =
  "let var const val def fn fun func function procedure int float string пусть перем цел вещ функция процедура".split(
    " ",
  );
const RETURNS = ["return", "вернуть", "возврат"];

export function causeOf(node: Name, role: "use" | "assignment", surroundings: Surroundings): UnboundCause {
  const { scope, topLevel, grammar, reporter, lastLocals, chains } = surroundings;
  if (reporter.diagnostics.length >= HINTED_ERRORS) return { kind: "near", names: [] };
  const { name } = node;
  const mark = markOf(node);
  if (node.expansion && !mark) return { kind: "sought at use" };
  for (let binding = scope.innermost; binding; binding = binding.outer) {
    if (binding.variable.name === name) return { kind: mark ? "hidden from template" : "hidden in template" };
  }
  const later = laterDefinition(node, chains);
  if (later) return { kind: "defined later", definition: reporter.written(later) };
  const unlisted = topLevel.imports.declarationWith(name);
  if (unlisted)
    return { kind: "not listed", path: unlisted.path, list: unlisted.pathSpan, fix: addToList(unlisted, name) };
  const path = role === "use" && standardPathWith(name);
  if (path && !lastLocals.has(name)) return { kind: "standard", path, fix: addImport(surroundings.input, path, name) };

  const known = new Set([...[...visibleFrom(scope.innermost, mark)].map((local) => local.name), ...topLevel.names()]);
  const words = name.split(" ");
  const near = nearWords(name, known);
  for (let split = 1; split < Math.min(words.length, 20); split++) {
    const [left, right] = [words.slice(0, split).join(" "), words.slice(split).join(" ")];
    const areBothKnown = known.has(left) && (known.has(right) || /^\d+$/.test(right));
    if (areBothKnown && (near.length === 0 || near.includes(left))) return { kind: "joined", left, right };
  }
  const declarer = DECLARERS.find((word) => known.has(`${word} ${name}`) || (words.length > 1 && words[0] === word));
  if (declarer) return { kind: "declarer", word: declarer };
  if (RETURNS.includes(words[0])) return { kind: "foreign word", word: words[0] };

  const local = lastLocals.get(name);
  if (local && near.length === 0) return { kind: "out of scope", definition: reporter.written(local) };
  if (role === "assignment" && near.length === 0) return { kind: "assigned" };
  const keywords = grammar.keywords();
  const keyword = words.find((word) => keywords.has(word.toUpperCase()));
  if (keyword && name.length > 1 && (near.length === 0 || words.length === 1))
    return { kind: "keyword", word: keyword };
  const isOwnNear = near.some((other) => topLevel.own.has(other) || !topLevel.has(other));
  if (adviceOnWord(name) && !isOwnNear) return { kind: "foreign word", word: name };
  return mark && near.length === 0 ? { kind: "hidden from template" } : { kind: "near", names: near };
}

/** A definition of the name further down a chain that holds its mention. */
function laterDefinition(node: Name, chains: Surroundings["chains"]): Node | undefined {
  for (const parts of chains.toReversed()) {
    for (const {
      kind,
      parts: [pattern],
    } of parts) {
      if (kind !== "define") continue;
      const head = pattern.kind === "call" ? pattern.parts[0] : pattern;
      const isSame = head.kind === "name" && head.name === node.name && head.expansion === node.expansion;
      if (isSame && head.start > node.start) return head;
    }
  }
  return undefined;
}
