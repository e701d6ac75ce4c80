/** Says where an expression of the output needs brackets. A sequence never does, since it is written with its own. */
import type * as js from "estree";

type Operator = js.BinaryOperator | js.LogicalOperator;

/** JavaScript's binary operators, from the loosest. */
const LEVELS = [
  "||",
  "??",
  "&&",
  "|",
  "^",
  "&",
  "== != === !==",
  "< > <= >= in instanceof",
  "<< >> >>>",
  "+ -",
  "* / %",
  "**",
];
const LEVEL_OF = new Map(
  LEVELS.flatMap((operators, level) => operators.split(" ").map((each) => [each, level] as const)),
);

/** How tightly each form of expression binds. A function or an object could pass for a statement, so it comes first. */
const AMBIGUOUS = 0;
const ASSIGNMENT = 1;
const BINARY = 2;
const PREFIX = 3;
const LITERAL = 4;
const PRIMARY = 5;

/** The loosest form that can stand bare in each position. An object is what a `.` or a call follows. */
const LOOSEST = { "as statement": ASSIGNMENT, "as test": BINARY, "after prefix": PREFIX, "as object": PRIMARY };

function formOf({ type }: js.Node): number {
  switch (type) {
    case "Identifier":
      return PRIMARY;
    case "Literal":
      return LITERAL;
    case "BinaryExpression":
    case "LogicalExpression":
      return BINARY;
    case "UnaryExpression":
    case "UpdateExpression":
    case "AwaitExpression":
      return PREFIX;
    case "AssignmentExpression":
    case "ConditionalExpression":
    case "YieldExpression":
      return ASSIGNMENT;
    case "FunctionExpression":
    case "ArrowFunctionExpression":
    case "ObjectExpression":
      return AMBIGUOUS;
    default:
      return PRIMARY;
  }
}

export function needsBrackets(node: js.Node, position: keyof typeof LOOSEST): boolean {
  return formOf(node) < LOOSEST[position];
}

export function needsBracketsAsOperand(node: js.Node, outer: Operator, side: "left" | "right"): boolean {
  const form = formOf(node);
  if (form !== BINARY) return form < BINARY || (form === PREFIX && outer === "**" && side === "left");
  const { type, operator } = node as js.BinaryExpression | js.LogicalExpression;
  // JavaScript refuses `??` beside `&&` or `||`.
  if (operator === "??" || (outer === "??" && type === "LogicalExpression")) return true;
  const tighter = LEVEL_OF.get(operator)! - LEVEL_OF.get(outer)!;
  return tighter < 0 || (tighter === 0 && side === (outer === "**" ? "left" : "right"));
}

export function startsWithBrace(node: js.Node): boolean {
  return node.type === "AssignmentExpression" && node.left.type === "ObjectPattern";
}

export function startsWithCall(node: js.Node): boolean {
  return node.type === "MemberExpression" ? startsWithCall(node.object) : node.type === "CallExpression";
}

export function startsWithSign(node: js.Node, sign: string): boolean {
  return (
    (node.type === "UnaryExpression" || node.type === "UpdateExpression") && node.prefix && node.operator[0] === sign
  );
}
