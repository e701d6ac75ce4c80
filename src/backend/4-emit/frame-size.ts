/**
 * Counts the words that a function's frame takes in V8's interpreter, which has a register for each variable and for
 * each value that waits in an expression. Optimised frames are smaller, unless they hold inlined calls.
 */
import type * as js from "estree";

/** The return address, the context and the like, the receiver, and a register for `arguments` or the function's name. */
const FIXED_WORDS = 10;

export function frameSizeOf({ params, body }: js.FunctionExpression): number {
  const declared = { count: 0 };
  const waiting = waitingIn(body, declared);
  return FIXED_WORDS + params.length + declared.count + waiting;
}

/** The most values that wait at once while a node runs. It adds the node's variables to `declared`. */
function waitingIn(node: js.Node | null | undefined, declared: { count: number }): number {
  switch (node?.type) {
    case "Identifier":
    case "Literal":
      return 0;
    case "CallExpression":
    case "NewExpression": {
      const first = node.callee.type === "MemberExpression" ? 2 : 1;
      const inArguments = waitingInAny(node.arguments, declared, 1);
      return first + Math.max(waitingIn(node.callee, declared), node.arguments.length, inArguments);
    }
    case "MemberExpression":
      return 1 + Math.max(waitingIn(node.object, declared), waitingIn(node.property, declared));
    case "BinaryExpression":
      return Math.max(waitingIn(node.left, declared), 1 + waitingIn(node.right, declared));
    case "AssignmentExpression":
      return (
        (node.left.type === "Identifier" ? 0 : 2) +
        Math.max(waitingIn(node.left, declared), waitingIn(node.right, declared))
      );
    case "LogicalExpression":
      return Math.max(waitingIn(node.left, declared), waitingIn(node.right, declared));
    case "ConditionalExpression":
    case "IfStatement":
      return Math.max(
        waitingIn(node.test, declared),
        waitingIn(node.consequent, declared),
        waitingIn(node.alternate, declared),
      );
    case "ArrayExpression":
      return 2 + waitingInAny(node.elements, declared);
    case "ObjectExpression":
    case "ObjectPattern":
      return 2 + waitingInAny(node.properties, declared);
    case "Property":
      return waitingIn(node.value, declared);
    case "SequenceExpression":
      return waitingInAny(node.expressions, declared);
    case "UnaryExpression":
    case "UpdateExpression":
    case "ReturnStatement":
      return waitingIn(node.argument, declared);
    case "ChainExpression":
    case "ExpressionStatement":
      return waitingIn(node.expression, declared);
    case "VariableDeclaration":
      declared.count += node.declarations.length;
      return waitingInAny(node.declarations, declared);
    case "VariableDeclarator":
      return waitingIn(node.init, declared);
    case "BlockStatement":
      return waitingInAny(node.body, declared);
    case "LabeledStatement":
      return waitingIn(node.body, declared);
    case "ForStatement":
      return Math.max(waitingIn(node.init, declared), waitingIn(node.test, declared), waitingIn(node.body, declared));
    case "FunctionExpression":
      // The blocks around a closure keep their outer contexts, but the variables that it captures take no register.
      return 2;
    default:
      return 0;
  }
}

/** The same for a list of parts, each of which leaves `kept` values waiting while the later ones run. */
function waitingInAny(parts: readonly (js.Node | null)[], declared: { count: number }, kept = 0): number {
  let most = 0;
  for (let index = 0; index < parts.length; index++)
    most = Math.max(most, index * kept + waitingIn(parts[index], declared));
  return most;
}
