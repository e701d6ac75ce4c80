/**
 * Replaces each use of a rule by a copy of its template:
 *
 *     ABS y    →    (x¹ = y; x¹ < 0 -> -x¹; x¹)
 *
 * Every copied node holds its `Expansion` (the ¹), which is all that hygiene needs: the resolver matches names by
 * spelling and expansion. Pieces are put in as trees, so they keep their grouping and their own positions.
 */
import { MAX_EXPANSION_NODES } from "../../../base/limits.ts";
import type { SourceFile } from "../../../base/source-file.ts";
import type { Rule } from "../3-syntax/rule.ts";
import {
  copyOf,
  type Expansion,
  missing,
  type Node,
  type NodeOf,
  nodesOf,
  type TopLevelForm,
} from "../3-syntax/tree.ts";
import type { Diagnostic } from "../../../base/diagnostic.ts";
import * as messages from "./messages.ts";
import { complete, type Recursion } from "../../../base/recursion.ts";

/** Templates are checked where they stand until this many nodes are spent; the rest only where they are used. */
const SAMPLE_BUDGET = 200_000;

/** A form is expanded only when it is resolved, so that its copies are garbage before the collector has to move them. */
export interface Expanded {
  /** The forms as they were written. */
  readonly forms: readonly TopLevelForm[];
  /** Expands a form's node, or a part of that. */
  expand(node: Node, form: TopLevelForm): Node;
  /** The file's own templates, expanded with no pieces, so that their faults show even if they are never used. */
  readonly samples: readonly Node[];
  /** The errors so far. */
  readonly diagnostics: readonly Diagnostic[];
}

interface Instance {
  readonly expansion: Expansion;
  readonly pieces: readonly Node[];
}

export function expand(source: SourceFile, forms: readonly TopLevelForm[], rules: readonly Rule[]): Expanded {
  const expander = new Expander(source);
  let budget = SAMPLE_BUDGET;
  const samples = rules.filter((rule) => (budget -= rule.cost) >= 0).map((rule) => complete(expander.sample(rule)));

  let cost = 0;
  const tooLarge = forms.find((form) => (cost += form.cost) > MAX_EXPANSION_NODES);
  if (tooLarge) {
    const use = firstUsePast(tooLarge.node, MAX_EXPANSION_NODES - (cost - tooLarge.cost));
    const diagnostic = messages.expansionTooLarge(
      use ? source.span(use.at, use.at + use.rule.keyword.length) : tooLarge.span,
    );
    // Unexpanded, the forms still declare their names.
    return {
      forms: forms.map((form) => ({ ...form, isBroken: true })),
      expand: (node) => node,
      samples,
      diagnostics: [diagnostic],
    };
  }
  return {
    forms,
    expand: (node, { cost }) => (cost === 0 ? node : complete(expander.node(node))),
    samples,
    get diagnostics() {
      return [...expander.faults.values()];
    },
  };
}

function firstUsePast(root: Node, allowance: number): NodeOf<"use"> | undefined {
  for (const node of nodesOf(root)) if (node.kind === "use" && (allowance -= node.rule.cost) < 0) return node;
  return undefined;
}

class Expander {
  /** The errors found, by offset, so that each place is reported once. */
  readonly faults = new Map<number, Diagnostic>();
  private count = 0;

  constructor(private readonly source: SourceFile) {}

  sample(rule: Rule): Recursion<Node> {
    const pieces = Array.from(rule.pieces, () => missing(rule.span.start));
    return this.node(rule.template, { expansion: { id: ++this.count, rule, site: rule.span }, pieces });
  }

  /**
   * Copies a tree with its uses expanded. `instance` is the use whose template holds `node`; the user's own code
   * has none.
   */
  *node(node: Node, instance?: Instance): Recursion<Node> {
    const parts = node.parts.slice();
    let hasChanged = instance !== undefined;
    for (let index = 0; index < parts.length; index++) {
      parts[index] = this.leaf(parts[index], instance) ?? ((yield this.node(parts[index], instance)) as Node);
      hasChanged ||= parts[index] !== node.parts[index];
    }
    if (node.kind === "piece") return this.leaf(node, instance)!;
    if (node.kind !== "use") return hasChanged ? copyOf(node, parts, instance?.expansion) : node;
    const { rule, at } = node;
    const site = instance?.expansion.site ?? this.source.span(at, at + rule.keyword.length);
    const pieces = instance ? this.checkNames(rule, parts) : parts;
    return (yield this.node(rule.template, { expansion: { id: ++this.count, rule, site }, pieces })) as Node;
  }

  /**
   * Checks that each `<имя>` of the rule is given a name. A template may repeat an `<имя>`, so any other piece that
   * an outer template hands it could grow without bound.
   */
  private checkNames(rule: Rule, pieces: readonly Node[]): Node[] {
    const slots = rule.pattern.filter((element) => element.kind !== "keyword");
    return pieces.map((piece, index) => {
      if (slots[index].kind !== "name" || piece.kind === "name" || piece.kind === "missing") return piece;
      const span = piece.expansion?.site ?? this.source.span(piece.start, piece.end);
      this.faults.set(span.start, messages.pieceNotAName(span, rule.keyword));
      return missing(span.start);
    });
  }

  private leaf(node: Node, instance?: Instance): Node | undefined {
    if (node.parts.length > 0 || node.kind === "use") return undefined;
    if (!instance) return node;
    const { expansion, pieces } = instance;
    return node.kind === "piece"
      ? pieces[expansion.rule.pieces.get(node.metaname)!]
      : copyOf(node, node.parts, expansion);
  }
}
