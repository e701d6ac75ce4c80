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

/** A node whose parts are being expanded. The first `done` of `parts` have been. */
interface Open {
  readonly node: Exclude<Node, { kind: "piece" }>;
  readonly instance: Instance | undefined;
  readonly parts: Node[];
  done: number;
}

export function expand(source: SourceFile, forms: readonly TopLevelForm[], rules: readonly Rule[]): Expanded {
  const expander = new Expander(source);
  let budget = SAMPLE_BUDGET;
  const samples = rules.filter((rule) => (budget -= rule.cost) >= 0).map((rule) => expander.sample(rule));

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
    expand: (node, { cost }) => (cost === 0 ? node : expander.expand(node)),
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

  sample(rule: Rule): Node {
    const pieces = Array.from(rule.pieces, () => missing(rule.span.start));
    return this.expand(rule.template, { expansion: { id: ++this.count, rule, site: rule.span }, pieces });
  }

  /**
   * Copies a tree with its uses expanded. `instance` is the use whose template holds `root`; the user's own code
   * has none. A tree may be very deep, so this keeps a stack of its own.
   */
  expand(root: Node, instance?: Instance): Node {
    const open: Open[] = [];
    let expanded = this.enter(root, instance, open);
    while (open.length > 0) {
      const top = open[open.length - 1];
      if (expanded) top.parts[top.done++] = expanded;
      if (top.done < top.parts.length) expanded = this.enter(top.parts[top.done], top.instance, open);
      else expanded = this.leave(open.pop()!, open);
    }
    return expanded!;
  }

  /** Gives a leaf's copy. Any other node is added to `open`. */
  private enter(node: Node, instance: Instance | undefined, open: Open[]): Node | undefined {
    if (node.kind === "piece") return instance!.pieces[instance!.expansion.rule.pieces.get(node.metaname)!];
    if (node.parts.length === 0 && node.kind !== "use")
      return instance ? copyOf(node, node.parts, instance.expansion) : node;
    return void open.push({ node, instance, parts: node.parts.slice(), done: 0 });
  }

  /** Gives a node with its expanded parts. For a use, it enters the rule's template instead. */
  private leave({ node, instance, parts }: Open, open: Open[]): Node | undefined {
    if (node.kind !== "use") {
      const isSame = !instance && parts.every((part, index) => part === node.parts[index]);
      return isSame ? node : copyOf(node, parts, instance?.expansion);
    }
    const { rule, at } = node;
    const site = instance?.expansion.site ?? this.source.span(at, at + rule.keyword.length);
    const pieces = instance ? this.checkNames(rule, parts) : parts;
    return this.enter(rule.template, { expansion: { id: ++this.count, rule, site }, pieces }, open);
  }

  /**
   * Checks that each `<имя>` of the rule is given a name. A template may repeat an `<имя>`, so any other piece that
   * an outer template hands it could grow without bound.
   */
  private checkNames(rule: Rule, pieces: readonly Node[]): readonly Node[] {
    if (!rule.pattern.some(({ kind }) => kind === "name")) return pieces;
    const slots = rule.pattern.filter((element) => element.kind !== "keyword");
    return pieces.map((piece, index) => {
      if (slots[index].kind !== "name" || piece.kind === "name" || piece.kind === "missing") return piece;
      const span = piece.expansion?.site ?? this.source.span(piece.start, piece.end);
      this.faults.set(span.start, messages.pieceNotAName(span, rule.keyword));
      return missing(span.start);
    });
  }
}
