/** Small constructors for ESTree, named for the syntax that they build. */
import type * as js from "estree";
import type { Origin } from "./origin.ts";

export type Expression = js.Expression;
export type Identifier = js.Identifier;
export type Statement = js.Statement;
export type TopLevel = js.Statement | js.ModuleDeclaration;

export type Tight = js.BinaryExpression & { readonly isTight?: boolean };

export type Traced<Node> = Node & { origin?: Origin };

/** Notes on a node where it comes from, for the source map. The node is changed, so it must not be a shared one. */
export function from<Node extends js.Node>(origin: Origin | undefined, node: Traced<Node>): Node {
  if (origin) node.origin = origin;
  return node;
}

export function name(text: string, origin?: Origin): Traced<js.Identifier> {
  return { type: "Identifier", name: text, origin };
}

export const UNDEFINED = name("undefined");

export function number(value: number): Expression {
  if (value < 0 || Object.is(value, -0)) return unary("-", number(-value));
  return Number.isFinite(value) ? { type: "Literal", value } : name(String(value));
}

export function bigint(value: bigint): Expression {
  return value < 0 ? unary("-", bigint(-value)) : { type: "Literal", value, bigint: String(value) };
}

export function boolean(value: boolean): Expression {
  return { type: "Literal", value };
}

/** What a page, an old tool or a search for a map's comment could take for more than text. */
const RISKY = /<(?=[/!s])|[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]|(?<=source(?:Mapping)?URL)=/gi;

const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** A string literal, with whatever is `RISKY` escaped. */
export function string(value: string): js.Literal {
  return { type: "Literal", value, raw: JSON.stringify(value).replace(RISKY, escape) };
}

/** JavaScript that is given as text, in brackets. The printer writes it as it would a name. */
export function verbatim(code: string): Expression {
  return name(`(${code})`);
}

export function array(elements: readonly Expression[]): Expression {
  return { type: "ArrayExpression", elements: elements as Expression[] };
}

export function property<Value extends js.Property["value"]>(
  key: Expression,
  value: Value,
  shorthand = false,
): js.Property & { value: Value; kind: "init"; method: false } {
  return { type: "Property", kind: "init", key, value, shorthand, method: false, computed: false };
}

/** An object literal. A key that is given as text must be a name. */
export function object(properties: readonly (readonly [key: string | Expression, value: Expression])[]): Expression {
  return {
    type: "ObjectExpression",
    properties: properties.map(([key, value]) => {
      // As a shorthand, `__proto__` would mean something else.
      const shorthand = value.type === "Identifier" && value.name === key && key !== "__proto__";
      return property(typeof key === "string" ? name(key) : key, value, shorthand);
    }),
  };
}

export function member(object: Expression, key: string | Expression, optional = false): js.MemberExpression {
  const computed = typeof key !== "string";
  return { type: "MemberExpression", object, property: computed ? key : name(key), computed, optional };
}

/** `object?.key` */
export function optionalMember(object: Expression, key: string | Expression): Expression {
  return { type: "ChainExpression", expression: member(object, key, true) };
}

export function call(callee: Expression, args: readonly Expression[]): Expression {
  return { type: "CallExpression", callee, arguments: args as Expression[], optional: false };
}

export function construct(callee: Expression, args: readonly Expression[]): Expression {
  return { type: "NewExpression", callee, arguments: args as Expression[] };
}

export function unary(operator: js.UnaryOperator, argument: Expression): Expression {
  return { type: "UnaryExpression", operator, argument, prefix: true };
}

export function not(test: Expression): Expression {
  if (test.type === "BinaryExpression" && (test.operator === "===" || test.operator === "!=="))
    return { ...test, operator: test.operator === "===" ? "!==" : "===" };
  return test.type === "UnaryExpression" && test.operator === "!" ? test.argument : unary("!", test);
}

export function binary(left: Expression, operator: js.BinaryOperator, right: Expression): Tight {
  return { type: "BinaryExpression", operator, left, right, isTight: false };
}

/** A name, an operator and a count. It is printed without blanks, so that sites, budgets and guards take little room. */
export function tight(left: js.Identifier, operator: js.BinaryOperator, count: number): Tight {
  return { type: "BinaryExpression", operator, left, right: number(count), isTight: true };
}

export function offset(base: js.Identifier, count: number): Tight {
  return tight(base, count < 0 ? "-" : "+", Math.abs(count));
}

export function logical(left: Expression, operator: js.LogicalOperator, right: Expression): Expression {
  return { type: "LogicalExpression", operator, left, right };
}

export function all(tests: readonly Expression[]): Expression {
  return tests.length === 0 ? boolean(true) : tests.reduce((left, right) => logical(left, "&&", right));
}

const TYPE_NAMES = {
  number: string("number"),
  boolean: string("boolean"),
  function: string("function"),
};

export function hasType(value: Expression, type: keyof typeof TYPE_NAMES): Expression {
  return binary(unary("typeof", value), "===", TYPE_NAMES[type]);
}

export function conditional(test: Expression, consequent: Expression, alternate: Expression): Expression {
  return { type: "ConditionalExpression", test, consequent, alternate };
}

export function assign(left: Expression, right: Expression): Expression {
  return { type: "AssignmentExpression", operator: "=", left: left as js.Pattern, right };
}

/** `{ key: target, … }`, to the left of `=` */
export function objectPattern(targets: readonly (readonly [key: string, target: js.Node])[]): js.ObjectPattern {
  const properties = targets.map(([text, target]): js.AssignmentProperty => {
    const shorthand = target.type === "Identifier" && target.name === text;
    const key = shorthand || /^([a-z]+|\d+)$/.test(text) ? name(text) : string(text);
    return property(key, target as js.Pattern, shorthand);
  });
  return { type: "ObjectPattern", properties };
}

/** `{ field: target, … } = object` */
export function assignFields(targets: readonly (readonly [string, Expression])[], object: Expression): Expression {
  return { type: "AssignmentExpression", operator: "=", left: objectPattern(targets), right: object };
}

/** An expression with a second note for the source map, ahead of its own. The wrapper prints as nothing. */
export function startingAt(origin: Origin | undefined, expression: Expression): Expression {
  return from(origin, { type: "ChainExpression", expression: expression as js.ChainElement });
}

export function sequence(expressions: readonly Expression[]): Expression {
  return expressions.length === 1
    ? expressions[0]
    : { type: "SequenceExpression", expressions: expressions as Expression[] };
}

export function arrow(parameters: readonly js.Identifier[], body: Expression): Expression {
  return { type: "ArrowFunctionExpression", params: [...parameters], body, expression: true };
}

export function functionOf(id: js.Identifier, params: js.Pattern[], body: Statement[]): js.FunctionExpression {
  return { type: "FunctionExpression", id, params, body: block(body) };
}

export type Method = js.FunctionExpression & { readonly isMethod?: boolean };

/** `{ name: function (params) { body } }.name`: a function that has a name, but no variable for it. */
export function method(id: js.Identifier, params: js.Pattern[], body: Statement[], generator: boolean): Method {
  return { type: "FunctionExpression", id, params, body: block(body), generator, isMethod: true };
}

export function yields(argument?: Expression): Expression {
  return { type: "YieldExpression", argument, delegate: false };
}

export function withDefault(left: js.Pattern, right: Expression): js.Pattern {
  return { type: "AssignmentPattern", left, right };
}

/** An expression that does nothing, but at which a debugger can stop. */
export const STOP = unary("void", number(0));

/**
 * A constant that V8 does not see through as it parses. It would drop the code that cannot run, and a breakpoint
 * there would slide to a line that does.
 */
export function opaque(value: boolean): Expression {
  return binary(boolean(value), "===", boolean(true));
}

export function statement(expression: Expression): Statement {
  return { type: "ExpressionStatement", expression };
}

export type Declarator = readonly [id: js.Identifier, init?: Expression];

export function declare(kind: "const" | "let" | "var", declarators: readonly Declarator[]): js.VariableDeclaration {
  const declarations = declarators.map(([id, init]): js.VariableDeclarator => ({
    type: "VariableDeclarator",
    id,
    init,
  }));
  return { type: "VariableDeclaration", kind, declarations };
}

/** `const [a, b] = init`, or the same with a pattern for an object. */
export function destructure(names: readonly js.Identifier[] | js.ObjectPattern, init: Expression): Statement {
  const id: js.Pattern = "type" in names ? names : { type: "ArrayPattern", elements: [...names] };
  return { type: "VariableDeclaration", kind: "const", declarations: [{ type: "VariableDeclarator", id, init }] };
}

export function block(body: Statement[]): js.BlockStatement {
  return { type: "BlockStatement", body };
}

function isSimple({ type }: Statement): boolean {
  return (
    type === "ReturnStatement" ||
    type === "ExpressionStatement" ||
    type === "BreakStatement" ||
    type === "ContinueStatement"
  );
}

/** An `if`. One simple statement gets no braces, unless it has a place of its own for a breakpoint. */
export function ifThen(test: Expression, body: Statement[], alternate?: Statement): Statement {
  const first: Traced<Statement> = body[0];
  const isBare = body.length === 1 && !first.origin && isSimple(first);
  return ifElse(test, isBare && !alternate ? first : block(body), alternate);
}

/** An `if` of just these statements, with no braces added. */
export function ifElse(test: Expression, consequent: Statement, alternate?: Statement): Statement {
  return { type: "IfStatement", test, consequent, alternate };
}

/** An `if` whose one simple statement gets no braces in any case. */
export function briefIf(test: Expression, body: Statement[]): Statement {
  const isBare = body.length === 1 && isSimple(body[0]);
  return ifElse(test, isBare ? body[0] : block(body));
}

/** `for (init; test; update) body` */
export function loop(body: Statement, { init, test, update }: Partial<js.ForStatement> = {}): Statement {
  return { type: "ForStatement", init, test, update, body };
}

export function forever(body: Statement[], update?: Expression): Statement {
  return loop(block(body), { update });
}

export function labelled(label: string, body: Statement): Statement {
  return { type: "LabeledStatement", label: name(label), body };
}

export function goto(
  type: "BreakStatement" | "ContinueStatement",
  label: string,
): js.BreakStatement | js.ContinueStatement {
  return { type, label: name(label) };
}

export function returns(argument?: Expression): Statement {
  return { type: "ReturnStatement", argument };
}

/** `import * as local from specifier` */
export function importAll(local: js.Identifier, specifier: string, type?: string): TopLevel {
  const attributes = type ? [{ type: "ImportAttribute", key: name("type"), value: string(type) } as const] : [];
  const specifiers = [{ type: "ImportNamespaceSpecifier", local } as const];
  return { type: "ImportDeclaration", specifiers, source: string(specifier), attributes };
}

/** `import { imported as local } from specifier` */
export function importOne(imported: string, local: js.Identifier, specifier: string): TopLevel {
  const specifiers = [{ type: "ImportSpecifier", imported: name(imported), local } as const];
  return { type: "ImportDeclaration", specifiers, source: string(specifier), attributes: [] };
}

export type Exported = readonly [local: js.Identifier, name: string];

/** `export { local as name, … }` */
export function exportAs(exported: readonly Exported[]): TopLevel {
  const specifiers = exported.map(([local, spelling]): js.ExportSpecifier => ({
    type: "ExportSpecifier",
    local,
    exported: name(spelling),
  }));
  return { type: "ExportNamedDeclaration", specifiers, attributes: [] };
}
