/** Lays out formulas. A run of operators, calls or fields is walked by a loop, and only nesting recurses. */
import { descend, type Recursion } from "../../../base/recursion.ts";
import type { Node } from "../3-syntax/tree.ts";
import { block } from "./blocks.ts";
import { commands, isLongChain } from "./commands.ts";
import { builders, type Doc, enclosed } from "./layout.ts";
import { argumentList, list } from "./lists.ts";
import { infixLevel, innermostBody, isBracketed, isLambda, isPrefix } from "./shapes.ts";
import type { TokenStream } from "./token-stream.ts";

const { group, hardline, indent, indentIfBreak, line, softline } = builders;

/** From this many calls of methods on, a path that is too long has a line for each. */
const CALLS_IN_A_CHAIN = 2;

export class Printer {
  constructor(readonly tokens: TokenStream) {}

  /** With `startsLine`, the formula starts a line if it takes several, so its operators need no further indent. */
  formula(node: Node, startsLine = false): Recursion<Doc> {
    return descend(this.layOut(node, startsLine));
  }

  /** What follows `=`, `:=`, `->` or `=>`: on the same line, or else on the next. `end` closes the space it takes. */
  *value(node: Node, end: Doc = ""): Recursion<Doc> {
    const { tokens } = this;
    if (!opensInLine(node) || tokens.hasTriviaBefore(node.start))
      return group([indent([tokens.gap(line), yield* this.formula(node, true)]), end]);
    if (isBracketed(node)) return [tokens.gap(" "), yield* this.formula(node)];
    const id = Symbol("value");
    return [group(indent(tokens.gap(line)), { id }), indentIfBreak(yield* this.formula(node), { groupId: id })];
  }

  /** A function, with all the functions that it gives at once. */
  *lambda(node: Node, end?: Doc): Recursion<Doc> {
    const { tokens } = this;
    const heads: Doc[] = [];
    for (; isLambda(node); node = node.parts[1]) {
      if (heads.length > 0) heads.push(tokens.gap(line));
      heads.push(yield* this.parameters(node.parts[0]), tokens.token(" "));
    }
    return [group(heads), yield* this.value(node, end)];
  }

  private *layOut(node: Node, startsLine: boolean): Recursion<Doc> {
    if (isLambda(node)) return yield* this.lambda(node);
    if (infixLevel(node) !== undefined) return yield* this.operators(node, startsLine);
    if (isPrefix(node)) return yield* this.prefixes(node);
    switch (node.kind) {
      case "call":
      case "apply":
      case "label":
      case "field":
        return yield* this.path(node);
      case "group":
        return yield* this.parenthesised(node.parts[0]);
      case "open tuple":
      case "tuple":
      case "sequence":
      case "set":
      case "record":
        return yield* list(this, node.kind, node.parts);
      default:
        return node.kind === "use" && node.rule.kind === "block" ? yield* block(this, node) : this.tokens.token();
    }
  }

  *parenthesised(body: Node): Recursion<Doc> {
    const { tokens } = this;
    const opening = tokens.token();
    const contents = [tokens.gap(isLongChain(body) ? hardline : softline), yield* commands(this, body)];
    return enclosed(opening, contents, [tokens.closingGap(softline), tokens.token()]);
  }

  /** A function's few parameters stay in one line, so that a call can keep them beside its other arguments. */
  private *parameters(node: Node): Recursion<Doc> {
    const { tokens } = this;
    if (node.kind !== "tuple" || node.parts.length > 4) return yield* this.formula(node);
    const docs = [tokens.token()];
    for (const [index, part] of node.parts.entries())
      docs.push(index > 0 ? [tokens.token(), indent(tokens.gap(" "))] : "", yield* this.formula(part));
    return [docs, tokens.token()];
  }

  /** Operands of one level of precedence. If they do not fit, each operator starts a line. */
  private *operators(node: Node, startsLine: boolean): Recursion<Doc> {
    const { tokens } = this;
    const [first, ...others] = operandsOf(node);
    const start = yield* this.formula(first);
    if (others.length === 1 && isBracketed(others[0]) && infixLevel(first) === undefined)
      return [start, indent(tokens.token(" ")), yield* this.value(others[0])];
    const rest: Doc[] = [];
    for (const operand of others) rest.push(tokens.token(line), tokens.gap(" "), yield* this.formula(operand));
    return group([start, startsLine ? rest : indent(rest)]);
  }

  private *prefixes(node: Node): Recursion<Doc> {
    const { tokens } = this;
    while (isPrefix(node)) node = node.parts[0];
    const docs: Doc[] = [];
    // The signs are counted in tokens, since `...` is three of them.
    while (tokens.next.start < node.start) {
      const isWord = tokens.next.kind === "keyword";
      docs.push(tokens.token(), isWord ? indent(tokens.gap(" ")) : "");
    }
    return [docs, yield* this.formula(node)];
  }

  /** An operand with the arguments and the fields that follow it. */
  private *path(node: Node): Recursion<Doc> {
    const { tokens } = this;
    const steps: Node[] = [];
    for (; ["call", "apply", "label", "field"].includes(node.kind); node = node.parts[0]) steps.push(node);
    const isMethod = (step: Node): boolean => step.kind === "field" && step.isMethod;
    const isChain = steps.filter(isMethod).length >= CALLS_IN_A_CHAIN && node.kind !== "literal";
    const start = [yield* this.formula(node)];
    const calls: Doc[] = [];
    for (const step of steps.reverse()) {
      const docs = isChain && (calls.length > 0 || isMethod(step)) ? calls : start;
      if (step.kind === "field") docs.push(tokens.token(isChain && isMethod(step) ? softline : ""), tokens.token());
      else docs.push(yield* argumentList(this, step));
    }
    return isChain ? group([start, indent(calls)]) : start;
  }
}

/** Whether a value reads best when it starts on the line of its name, however many lines it takes. */
function opensInLine(node: Node): boolean {
  while (node.kind === "call" && node.parts.length > 1) node = innermostBody(node.parts.at(-1)!);
  return isLambda(node) || isBracketed(node);
}

/** The operands of a run of operators of one level, from left to right. */
function operandsOf(root: Node): Node[] {
  const level = infixLevel(root);
  const operands: Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (infixLevel(node) === level) pending.push(node.parts[1], node.parts[0]);
    else operands.push(node);
  }
  return operands;
}
