/** Lowers statements in order, conditions, loops, blocks and interruptions. */
import { descend, type Recursion } from "../../../base/recursion.ts";
import * as t from "../../../core/terms.ts";
import type { Command, Expression, Form, Place } from "../../../core/tree.ts";
import { isTypedInterruption, type Node, type Of, statementsOf } from "../2-syntax/tree.ts";
import { builtInType, fixedValueOf, type Scope } from "../3-resolve/bindings.ts";
import { knownFunction } from "../4-infer/families.ts";
import { stepsOfWalks } from "../4-infer/walks.ts";
import { assignment, conformed } from "./assignments.ts";
import * as c from "./code.ts";
import type { Context, Exit } from "./context.ts";
import { describe, lambda } from "./functions.ts";
import { compare } from "./operators.ts";

/** The variables of a scope that no statement defines. They start as `false`, which means "not created". */
export function declarations(context: Context, scope: Scope): Form[] {
  const undefinedOnes = [...scope.bindings.values()].filter(({ isDefined, parameter }) => !isDefined && !parameter);
  return undefinedOnes.map((binding) => c.define(context.variableOf(binding), c.constant(false, c.glue(0))));
}

/** Adds the commands of a statement. If it is an assignment, it also gives its value. */
export function* statement(context: Context, node: Node, commands: Command[]): Recursion<c.Value | undefined> {
  if (node.kind !== "assignment") return void commands.push(c.effect(yield* context.effect(node)));
  const binding = context.facts.resolution.stores.get(node.targets[0])?.binding;
  if (node.value.kind !== "function" || fixedValueOf(binding) !== node.value)
    return yield* assignment(context, node, commands);
  // A function that is never replaced is defined as it stands, so that the back end calls it directly.
  const content = context.content(binding!, c.glue(node.start));
  commands.push(c.define(context.variableOf(binding!), yield* lambda(context, node.value)));
  commands.push(c.effect(yield* describe(context, node.value.heading, content.code)));
  return content;
}

/** Statements in order, with the value of the last if that is wanted. `commands` come first. */
export function* sequence(context: Context, body: Node, isUsed: boolean, commands: Command[] = []): Recursion<c.Value> {
  const statements = statementsOf(body);
  let result = c.any(isUsed ? c.constant(c.NONE, c.at(body.start)) : c.nothing(c.glue(body.start)));
  for (const [index, node] of statements.entries()) {
    const givesResult = isUsed && index === statements.length - 1;
    const value =
      givesResult && node.kind !== "assignment"
        ? yield* context.value(node)
        : yield* statement(context, node, commands);
    if (givesResult) result = value!;
  }
  return { code: c.block(commands, result.code, c.at(body.start)), form: result.form };
}

/** Whether a node is a call whose own function checks its result for this built-in type. */
function callGives({ facts: { resolution } }: Context, node: Node, type: Node | undefined): boolean {
  const known = node.kind === "call" ? knownFunction(resolution, node.callee) : undefined;
  const name = builtInType(resolution, type);
  return name !== undefined && builtInType(resolution, known?.heading.resultType) === name;
}

/**
 * Lowers a node whose value ends the current function or catching block, after `commands`. A declared type is checked
 * in each branch, so that a call which needs no check stays a tail call.
 */
function* result(context: Context, node: Node, commands: Command[] = []): Recursion<Expression> {
  const { typed } = context.exit;
  const last = statementsOf(node).at(-1);
  if (!typed || !last) return c.usual(yield* sequence(context, node, true, commands)).code;
  for (const each of statementsOf(node).slice(0, -1)) yield* statement(context, each, commands);
  let code: Expression;
  if (last.kind === "braces") code = yield* descend(result(context, last));
  else if (last.kind === "choice")
    code = yield* choice(context, last, true, (action) => descend(result(context, action)));
  else if (last.kind === "interruption" || callGives(context, last, typed.resultType))
    code = yield* context.usual(last);
  else {
    const [value, type] = [yield* context.value(last), typed.resultType!];
    const subject = `the result of \`${typed.name.word}\``;
    code = c.usual(conformed(context, value, type, subject, c.at(last.start), "conform")).code;
  }
  return c.block(commands, code, c.at(node.start));
}

/** Whether any of the tests holds, or with `needsAll` each of them. It stops at the first that settles it. */
export function shortCircuit(tests: readonly Expression[], needsAll: boolean, place: Place): Expression {
  const choices = tests
    .slice(0, -1)
    .map((test) => c.choice(needsAll ? c.not(test) : test, c.constant(!needsAll, place), place));
  return c.block(choices, tests.at(-1)!, place);
}

export function* choice(
  context: Context,
  { match, branches, start }: Of<"choice">,
  isUsed: boolean,
  arm = (action: Node): Recursion<Expression> => (isUsed ? context.usual(action) : context.effect(action)),
): Recursion<Expression> {
  const commands: Command[] = [];
  const subject = match && c.held(c.numeric(yield* context.value(match.subject)), commands);
  for (const branch of branches) {
    const place = c.at(branch.start);
    const tests: Expression[] = [];
    for (const test of branch.tests) {
      const value = yield* context.value(test);
      const compared = subject && { ...subject, code: { ...subject.code, place } };
      tests.push(compared ? compare(match.sign.text, compared, value, c.at(test.start)) : c.tested(value));
    }
    const action = yield* arm(branch.action);
    if (tests.length === 0) return c.block(commands, action, c.at(start));
    commands.push(c.choice(shortCircuit(tests, false, place), action, place));
  }
  return c.block(commands, isUsed ? c.constant(c.NONE, c.at(start)) : c.nothing(c.glue(start)), c.at(start));
}

/** A label that calls itself, which the back end makes a loop. It gives no values. */
export function repeat(test: Expression | undefined, body: Expression, testsFirst: boolean, place: Place): Expression {
  const label = c.generated("loop", place);
  const again = c.call(c.mention(label, label.place), [], c.glue(place.offset));
  const whileTrue = (code: Expression): Expression =>
    test ? c.block([c.choice(test, code, test.place)], c.nothing(c.glue(place.offset)), place) : code;
  const turn = testsFirst
    ? whileTrue(c.block([c.effect(body)], again, place))
    : c.block([c.effect(body)], whileTrue(again), place);
  return c.block(
    [c.define(label, { kind: "lambda", parameters: [], body: turn, isLabel: true, place: label.place })],
    { ...again },
    place,
  );
}

/** Any value as a condition, tested first as a range, a dictionary or a tensor. */
const HAS_ELEMENTS = t.logical(
  t.binary(t.field(t.A, "size"), ">", t.constant(0)),
  "||",
  t.call(c.exported("isTrue"), t.A),
);

export function* loop(context: Context, node: Of<"loop">): Recursion<Expression> {
  const { test, body, testsFirst, start } = node;
  const commands: Command[] = [];
  for (const step of context.facts.isSession ? [] : stepsOfWalks(context.facts.resolution, node)) {
    const lastRest = c.generated("rest", c.at(start));
    context.lastRests.set(step, lastRest);
    commands.push(c.define(lastRest, c.constant(c.NONE, c.glue(start))));
  }
  const value = test && (yield* context.value(test));
  const isWalk = commands.length > 0 && test?.kind === "name";
  const condition =
    value && (isWalk ? c.formula(HAS_ELEMENTS, [value.code], value.code.place, "truth") : c.tested(value));
  return c.block(commands, repeat(condition, yield* context.effect(body), testsFirst, c.at(start)), c.at(start));
}

/** Lowers code that `--value--` can end. The back end makes the capture a label, so nothing is thrown. */
export function* withExit(context: Context, exit: Exit, body: Recursion<Expression>): Recursion<Expression> {
  const outer = context.exit;
  context.exit = exit;
  const code = yield* body;
  context.exit = outer;
  return exit.isUsed ? { kind: "capture", variable: exit.chain, body: code, place: exit.chain.place } : code;
}

/** The body of a function or of a catching block, with its value in the usual form. */
export function closedBody(
  context: Context,
  node: Of<"function" | "block">,
  commands: Command[] = [],
): Recursion<Expression> {
  const first = [...commands, ...declarations(context, context.facts.resolution.scopes.get(node)!)];
  const typed = node.kind === "function" && node.heading.resultType ? node.heading : undefined;
  return withExit(context, { chain: c.generated("exit", c.at(node.start)), typed }, result(context, node.body, first));
}

export function* interruption(context: Context, node: Of<"interruption">): Recursion<Expression> {
  const place = c.at(node.start);
  const lower = (value: Node): Recursion<Expression> =>
    context.exit.typed && !isTypedInterruption(node) ? result(context, value) : context.usual(value);
  let value = node.value ? yield* lower(node.value) : c.constant(c.NONE, place);
  if (isTypedInterruption(node)) {
    if (node.value!.kind === "name")
      value = c.callRuntime(
        "construct",
        [value, c.callWithArray("dictionary", [context.names([], place)], place)],
        place,
      );
    return c.callRuntime("interrupt", [value], place);
  }
  const { exit } = context;
  exit.isUsed = true;
  const leave: Expression = { kind: "return", value, chain: c.mention(exit.chain, place), place };
  if (!exit.hasEnded) return leave;
  const noteEnd: Command = { kind: "assign", variable: exit.hasEnded, value: c.constant(true, place), place };
  return c.block([c.effect(value), noteEnd], { ...leave, value: c.constant(c.NONE, place) }, place);
}

export function* block(context: Context, node: Of<"block">, isUsed: boolean): Recursion<c.Value> {
  const { type, start } = node;
  if (!node.catches)
    return yield* sequence(
      context,
      node.body,
      isUsed,
      declarations(context, context.facts.resolution.scopes.get(node)!),
    );
  const place = c.glue(start);
  const [error, details, value] = ["error", "details", "value"].map((name) => c.generated(name, place));
  let handler = c.formula(t.call(c.exported("caught"), t.A), [c.mention(error, place)], place);
  if (type) {
    const isWanted = c.callRuntime("isOfType", [c.mention(value, place), context.read(type).code], place, "truth");
    const passOn = c.formula(t.call(t.runtime("rethrow"), t.A, t.SITE), [c.mention(details, place)], place);
    handler = c.block([c.define(value, handler), c.choice(isWanted, c.mention(value, place), place)], passOn, place);
  }
  const attempt = c.runtimeFunction("tryCall", place, {
    least: 2,
    most: 2,
    onlyCalls: [0],
    control: "catches",
    result: "any count",
  });
  const lambdas: Expression[] = [
    {
      kind: "lambda",
      parameters: [],
      body: yield* closedBody(context, node),
      place: { offset: start, isGenerated: true },
    },
    { kind: "lambda", parameters: type ? [error, details] : [error], body: handler, place },
  ];
  return c.any(c.call(attempt, lambdas, c.at(start)));
}
