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
  const inside = (part: js.Node | null | undefined): number => waitingIn(part, declared);
  const inAny = (parts: readonly (js.Node | null)[]): number =>
    parts.reduce((most, part) => Math.max(most, inside(part)), 0);
  switch (node?.type) {
    case "CallExpression":
    case "NewExpression": {
      const first = node.callee.type === "MemberExpression" ? 2 : 1;
      const inArguments = node.arguments.reduce((most, part, index) => Math.max(most, first + index + inside(part)), 0);
      return Math.max(first + inside(node.callee), first + node.arguments.length, inArguments);
    }
    case "MemberExpression":
      return 1 + Math.max(inside(node.object), inside(node.property));
    case "BinaryExpression":
      return Math.max(inside(node.left), 1 + inside(node.right));
    case "AssignmentExpression":
      return (node.left.type === "Identifier" ? 0 : 2) + Math.max(inside(node.left), inside(node.right));
    case "LogicalExpression":
      return Math.max(inside(node.left), inside(node.right));
    case "ConditionalExpression":
    case "IfStatement":
      return Math.max(inside(node.test), inside(node.consequent), inside(node.alternate));
    case "ArrayExpression":
      return 2 + inAny(node.elements);
    case "ObjectExpression":
    case "ObjectPattern":
      return 2 + inAny(node.properties);
    case "Property":
      return inside(node.value);
    case "SequenceExpression":
      return inAny(node.expressions);
    case "UnaryExpression":
    case "UpdateExpression":
    case "ReturnStatement":
      return inside(node.argument);
    case "ChainExpression":
    case "ExpressionStatement":
      return inside(node.expression);
    case "VariableDeclaration":
      declared.count += node.declarations.length;
      return inAny(node.declarations);
    case "VariableDeclarator":
      return inside(node.init);
    case "BlockStatement":
      return inAny(node.body);
    case "LabeledStatement":
      return inside(node.body);
    case "ForStatement":
      return Math.max(inside(node.init), inside(node.test), inside(node.body));
    case "FunctionExpression":
      // The blocks around a closure keep their outer contexts, but the variables that it captures take no register.
      return 2;
    default:
      return 0;
  }
}
