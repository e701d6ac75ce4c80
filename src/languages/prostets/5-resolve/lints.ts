/** Notes on code that compiles but is sure to fail, because a sign does not mean here what it means elsewhere. */
import type { Node, NodeOf } from "../3-syntax/tree.ts";
import * as messages from "./messages/lints.ts";
import type { Reporter } from "./reporter.ts";

/** Notes an operator that is called like a function, and a real such as `.5` that lacks its first digit. */
export function lintOperation(node: NodeOf<"operator">, reporter: Reporter): void {
  const { sign, parts } = node;
  const [operand] = parts;
  if (sign === "&" || sign === "|" || sign === "~") lintCondition(operand, reporter);
  if (parts.length > 1) return;
  if (sign[0] === "(" && operand.kind === "tuple" && operand.parts.length === 2) {
    reporter.report(node, (span) => messages.operatorCalled(span, sign));
  } else if (sign === "." && operand.kind === "literal" && operand.start === node.at + 1) {
    const { source, start, end } = reporter.written(operand);
    const digits = source.text.slice(start, end);
    if (/^\d[^.']*$/.test(digits)) reporter.report(node, (span) => messages.tailOfNumber(span, digits));
  }
}

/** Notes a condition that uses `<>` for “not equal” or `=>` for “greater or equal”. */
export function lintCondition(condition: Node, reporter: Reporter): void {
  let node = condition;
  while (node.kind === "group") node = node.parts[0];
  if (node.kind !== "operator") return;
  const { sign, at } = node;
  if (sign === "<>" || sign === "=>")
    reporter.report({ ...node, start: at, end: at + sign.length }, (span) => messages.notACondition(span, sign));
}
