/** The code for the operations of `core/untagged.ts`, and for the terms that they are written in. */
import type * as js from "estree";
import { subterms, type Term, type UntaggedConstant } from "../../core/terms.ts";
import type { Formula, UntaggedOperation } from "../../core/untagged.ts";
import type { SourceSite } from "../2-cps/cps.ts";
import * as b from "./builders.ts";
import type { ModuleContext } from "./context.ts";
import type { Use } from "./fast-paths/use.ts";
import { valueOf } from "./operand.ts";

export function emitUntagged(use: Use, operation: Exclude<UntaggedOperation, { type: "constant" }>): b.Expression {
  const { context, site } = use;
  const operands =
    operation.type === "identical" || takesEachOnce(operation, use.atoms.length) ? use.once() : use.repeatable();
  const nodes = operands.map((operand) => valueOf(context, operand));
  if (operation.type === "identical") return b.binary(nodes[0], "===", nodes[1]);
  return emitTerm(context, operation.term, nodes, site);
}

/** Whether the term evaluates each operand exactly once and in order, before it does anything else that can be seen. */
function takesEachOnce({ term, hasPureOperands }: Formula, count: number): boolean {
  let next = 0;
  let isSure = true;
  function visit(part: Term): boolean {
    if (part.kind === "operand") return part.index === next++ && (isSure || hasPureOperands === true);
    if (part.kind === "site") isSure = false;
    if (!("parts" in part)) return true;
    const branches = part.kind === "logical" || part.kind === "conditional";
    for (const inner of part.parts) {
      if (!visit(inner)) return false;
      if (branches) isSure = false;
    }
    if (part.kind === "assign") isSure = false;
    return true;
  }
  return visit(term) && next === count;
}

export function emitConstant(context: ModuleContext, constant: UntaggedConstant): b.Expression {
  switch (typeof constant) {
    case "string":
      return b.string(constant);
    case "number":
      return b.number(constant);
    case "bigint":
      return b.bigint(constant);
    case "boolean":
      return b.boolean(constant);
  }
  if ("code" in constant)
    return context.hoisted(`code ${constant.code}`, constant.name, () => b.verbatim(constant.code));
  // Constants may mention each other in a long chain, so those that this one needs are declared first, in a loop.
  const pending = context.constants.has(constant) ? [] : [constant];
  while (pending.length > 0) {
    const top = pending.at(-1)!;
    const { length } = pending;
    for (const part of context.constants.has(top) ? [] : subterms(top.term)) {
      const value = part.kind === "constant" ? part.value : undefined;
      if (typeof value === "object" && "term" in value && !context.constants.has(value)) pending.push(value);
    }
    if (pending.length === length) context.hoisted(pending.pop()!, top.name, () => emitTerm(context, top.term, []));
  }
  return context.constants.get(constant)![0];
}

function emitTerm(
  context: ModuleContext,
  term: Term,
  operands: readonly b.Expression[],
  site?: SourceSite,
): b.Expression {
  switch (term.kind) {
    case "operand":
      return operands[term.index];
    case "constant":
      return emitConstant(context, term.value);
    case "global":
      return b.name(term.name);
    case "site":
      return context.site(site!);
    case "runtime":
      return context.exportOf({ runtime: term.name, part: term.part });
    case "function": {
      const parameters = Array.from({ length: term.parameterCount }, (_, index) => b.name("abc"[index] ?? `a${index}`));
      return b.arrow(parameters, emitTerm(context, term.parts[0], parameters));
    }
  }
  const parts = term.parts.map((part) => emitTerm(context, part, operands, site));
  const [first, second, third] = parts;
  switch (term.kind) {
    case "unary":
      return b.unary(term.operator, first);
    case "binary":
      return BITWISE.has(term.operator)
        ? bitwise(first, term.operator, second)
        : b.binary(first, term.operator, second);
    case "logical":
      return b.logical(first, term.operator, second);
    case "assign":
      return b.assign(first, second);
    case "conditional":
      return b.conditional(first, second, third);
    case "field":
      return b.member(first, term.name);
    case "element":
      return b.member(first, second);
    case "object":
      return {
        type: "ObjectExpression",
        properties: parts.map((value, index) => b.property(b.name(term.names[index]), value)),
      };
    case "call":
      // A call that takes the site may fail there, so a stack trace must be able to show it.
      return b.from(
        term.parts.at(-1)!.kind === "site" ? context.origin(site, "call") : undefined,
        b.call(first, parts.slice(1)),
      );
    case "new":
      return b.construct(first, parts.slice(1));
    case "array":
      return b.array(parts);
    case "sequence":
      return b.sequence(parts);
  }
}

const BITWISE: ReadonlySet<string> = new Set(["|", "&", "^", "<<", ">>", ">>>"]);

const isZero = (node: js.Node): boolean => node.type === "Literal" && node.value === 0;

/** A bit operator takes only the low 32 bits of its operands, so they need not be cut to those first. */
function bitwise(left: b.Expression, operator: js.BinaryOperator, right: b.Expression): b.Expression {
  const uncut = (node: b.Expression): b.Expression =>
    node.type === "BinaryExpression" && (node.operator === "|" || node.operator === ">>>") && isZero(node.right)
      ? (node.left as b.Expression)
      : node;
  const inner = uncut(left);
  const isCut =
    inner.type === "BinaryExpression" &&
    BITWISE.has(inner.operator) &&
    (inner.operator === ">>>") === (operator === ">>>");
  return isCut && isZero(right) && (operator === "|" || operator === ">>>")
    ? inner
    : b.binary(inner, operator, uncut(right));
}
