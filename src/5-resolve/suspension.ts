/**
 * Whether a module's forms could stop at an `await` while it loads. A module that merely defines functions which
 * await needs no top-level `await`, and so can still be required, or bundled as CommonJS or a classic script.
 */
import type { Command, Expression, Form } from "../core/tree.ts";

/** These call only JavaScript. An `await` in a callback suspends that callback alone. */
const CALLS_JAVASCRIPT = new Set(["invoke", "new"]);

export function maySuspend(forms: readonly Form[]): boolean {
  const pending = forms.flatMap(evaluatedBy);
  for (let expression = pending.pop(); expression; expression = pending.pop()) {
    const parts = partsOf(expression);
    if (parts === undefined) return true;
    for (const part of parts) pending.push(part);
  }
  return false;
}

/** What is evaluated along with an expression, or `undefined` if it may run any code. */
function partsOf(expression: Expression): readonly Expression[] | undefined {
  switch (expression.kind) {
    case "literal":
    case "variable":
    case "library":
    case "lambda":
      return [];
    case "operation":
      return expression.operands;
    case "sequence":
    case "set":
    case "values":
      return expression.elements;
    case "block":
      return [...expression.commands.flatMap(evaluatedBy), expression.result];
    case "call":
      return neverSuspends(expression.callee) ? expression.arguments : undefined;
    case "apply":
      return neverSuspends(expression.callee) ? [expression.values] : undefined;
    // Whoever jumps to a chain evaluates a formula on it.
    case "capture":
    case "return":
      return undefined;
  }
}

function evaluatedBy(command: Command): Expression[] {
  if (command.kind === "define") return command.definitions.map(({ value }) => value);
  return command.kind === "choice" ? [command.test, command.result] : [command.value];
}

function neverSuspends(callee: Expression): boolean {
  return (
    callee.kind === "library" && (callee.entry.convention === "primitive" || CALLS_JAVASCRIPT.has(callee.entry.name))
  );
}
