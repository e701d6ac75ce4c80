/**
 * Joins statements that a person takes for one step. A debugger stops at each statement and after each comma, but not
 * between the elements of an array.
 *
 *     $1 = f.value;
 *     return $.callFrom($s+2, $d-20, $1);    →    return [$1 = f.value, $.callFrom($s+2, $d-20, $1)][1];
 */
import type * as js from "estree";
import * as b from "../builders.ts";
import type { Origin } from "../origin.ts";
import type { SourceLines } from "../source-lines.ts";

type Statement = b.Traced<js.Statement>;

const LONGEST_RUN = 16;

/** Takes the statements of a block whose compiler's variables are in the activation. */
export function joinSteps(statements: readonly Statement[], lines: SourceLines): Statement[] {
  const joined: Statement[] = [];
  const lineOf = ({ origin }: Statement): number => (origin?.offset === undefined ? NaN : lines.at(origin.offset));
  let length = 0;
  // From the end, so that each preparation meets the step that it is for.
  for (const statement of statements.map(withoutCommas).toReversed()) {
    const next = joined.at(-1);
    const work = length < LONGEST_RUN && next && !Number.isNaN(lineOf(next)) ? preparationIn(statement) : undefined;
    const belongs =
      work && (isFunction(work.right) ? lineOf(statement) >= lineOf(next!) : lineOf(statement) === lineOf(next!));
    const both = belongs ? withPreparation(next!, work) : undefined;
    length = both ? length + 1 : 0;
    if (both) joined[joined.length - 1] = b.from(originOfBoth(statement.origin!, next!.origin!), both);
    else joined.push(statement);
  }
  return joined.reverse();
}

function withoutCommas(statement: Statement): Statement {
  if (statement.type !== "ExpressionStatement" || statement.expression.type !== "SequenceExpression") return statement;
  return { ...statement, expression: b.array(statement.expression.expressions) };
}

/** The assignment, if the statement only sets a variable of the compiler's, and makes no call that can be pending. */
function preparationIn(statement: Statement): js.AssignmentExpression | undefined {
  if (statement.type !== "ExpressionStatement" || statement.expression.type !== "AssignmentExpression")
    return undefined;
  const { left, right } = statement.expression;
  const isOurs = left.type === "MemberExpression" && left.object.type === "ThisExpression";
  return isOurs && !hasPendingCall(right) ? statement.expression : undefined;
}

function isFunction(node: js.Expression): boolean {
  return node.type === "CallExpression" && node.arguments[1]?.type === "FunctionExpression";
}

/** A trace finds a pending call by its line of the output, so no line may get two. */
function hasPendingCall(node: b.Traced<js.Expression>): boolean {
  if (node.origin?.pendingSite) return true;
  if (node.type === "ConditionalExpression") return hasPendingCall(node.test);
  if (node.type === "CallExpression") return node.arguments.some((each) => hasPendingCall(each as js.Expression));
  if (node.type === "MemberExpression") return hasPendingCall(node.object as js.Expression);
  return node.type === "LogicalExpression" && hasPendingCall(node.left);
}

/** The statement with `work` done first, if it has an expression to put that in. */
function withPreparation(statement: Statement, work: js.Expression): js.Statement | undefined {
  const after = (value: js.Expression): js.Expression => b.member(b.array([work, value]), b.number(1));
  switch (statement.type) {
    case "ExpressionStatement":
      return b.statement(b.array([work, statement.expression]));
    case "ReturnStatement":
      return statement.argument ? b.returns(after(statement.argument)) : undefined;
    case "VariableDeclaration": {
      const [first, ...others] = statement.declarations;
      return first.init
        ? { ...statement, declarations: [{ ...first, init: after(first.init) }, ...others] }
        : undefined;
    }
    case "IfStatement":
      return { ...statement, test: after(statement.test) };
    default:
      return undefined;
  }
}

function originOfBoth(first: Origin, second: Origin): Origin {
  const role = first.role === "closure" || second.role === "step" ? second.role : first.role;
  return { offset: Math.min(first.offset!, second.offset!), role };
}
