/** A rule of grammar extension, as the parser stores it and the expander reads it. */
import type { Span } from "../../../base/source-file.ts";
import type { Node } from "./tree.ts";

/**
 * Stands, by its identity, for the file or REPL session whose top level gives a template's free names their
 * meaning.
 */
export interface RuleHome {
  readonly isStandard: boolean;
}

export type PatternElement =
  | { readonly kind: "keyword"; readonly keyword: string }
  | { readonly kind: "name" | "formula" | "command" }
  | { readonly kind: "continuation"; readonly number: number };

export type RuleShape =
  | { readonly kind: "constant" | "prefix" | "block" }
  | { readonly kind: "infix"; readonly level: number }
  | { readonly kind: "continuation"; readonly number: number };

/** A rule of grammar extension. It never changes, so compilations share it. */
export type Rule = RuleShape & {
  readonly home: RuleHome;
  /** The operator, or the opening keyword. */
  readonly keyword: string;
  readonly pattern: readonly PatternElement[];
  /** For each metaname of the pattern, the index of its piece. */
  readonly pieces: ReadonlyMap<string, number>;
  /** Without its outer brackets. Uses of other rules in it are bound to the rules that held when it was read. */
  readonly template: Node;
  /** How many nodes one use makes. It is known beforehand because a template never copies a piece. */
  readonly cost: number;
  /** From the first metaname to the end of the pattern. */
  readonly span: Span;
  /** For a standard block: the rule to expand instead, by the last of these clauses that a use has. */
  readonly variants?: ReadonlyMap<string, Rule | undefined>;
  /** Set on a standard clause whose keyword a program may have as an infix operator, which then keeps its meaning. */
  readonly givesWay?: boolean;
};

export function keywordsOf(rule: Rule): string[] {
  return rule.pattern.flatMap((element) => (element.kind === "keyword" ? [element.keyword] : []));
}

/** Whether the user's own code goes here. */
export function isSlot({ kind }: PatternElement): boolean {
  return kind !== "keyword" && kind !== "continuation";
}

export function hasKeyword(element: PatternElement, keyword: string): boolean {
  return element.kind === "keyword" && element.keyword === keyword;
}
