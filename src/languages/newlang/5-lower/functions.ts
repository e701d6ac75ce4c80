/** Lowers functions, `@import`s and inserts. */
import type { Recursion } from "../../../base/recursion.ts";
import * as t from "../../../core/terms.ts";
import type { Command, Expression, Place, Variable } from "../../../core/tree.ts";
import type { Heading, Of } from "../2-syntax/tree.ts";
import { conformed } from "./assignments.ts";
import * as c from "./code.ts";
import type { Context } from "./context.ts";

/** The code of a function. It takes every parameter by place, and then a dictionary for its `...`. */
export function* lambda(context: Context, node: Of<"function">): Recursion<Expression> {
  const { heading } = node;
  const scope = context.facts.resolution.scopes.get(node)!;
  const checks: Command[] = [];
  const parameters = heading.parameters.map(({ name, type }): Variable => {
    const binding = scope.bindings.get(name.word)!;
    const variable = context.variableOf(binding);
    const family = context.familyOf(binding);
    if (!type && family !== "real") return variable;
    const given = c.generated(name.word, variable.place);
    const subject = `the parameter \`${name.word}\` of \`${heading.name.word}\``;
    const argument = c.any(c.mention(given, variable.place));
    const value = type ? conformed(context, argument, type, subject, variable.place, "conform") : argument;
    checks.push(c.define(variable, c.inFamily(value, family).code));
    return given;
  });
  if (heading.isVariadic) {
    parameters.push(c.generated("others", c.at(node.start)));
    context.extras.set(scope, parameters.at(-1)!);
  }
  const body = yield* context.closedBody(node, checks);
  return { kind: "lambda", parameters, body, place: c.at(node.start) };
}

function namesOf(context: Context, { name, parameters, isVariadic }: Heading, place: Place): Expression {
  return context.names([name.word, ...parameters.map((each) => each.name.word), ...(isVariadic ? ["..."] : [])], place);
}

/** Default values are computed once, where the function is defined. */
function* defaultsOf(context: Context, { parameters }: Heading): Recursion<Expression[]> {
  const defaults: Expression[] = [];
  for (const { defaultValue } of parameters) if (defaultValue) defaults.push(yield* context.usual(defaultValue));
  return defaults;
}

/** Attaches a function's signature to its code, and gives the function. */
export function* describe(context: Context, heading: Heading, code: Expression): Recursion<Expression> {
  const place = c.glue(heading.start);
  const operands = [code, namesOf(context, heading, place), ...(yield* defaultsOf(context, heading))];
  return c.formula(t.call(c.exported("defineFunction"), t.array(c.operandsOf(operands))), operands, place);
}

/** A function that is assigned as any other value is. A variable of its own gives it its name in traces. */
export function* functionValue(context: Context, node: Of<"function">): Recursion<Expression> {
  const place = c.at(node.start);
  const variable: Variable = { name: node.heading.name.word, place, scope: "local" };
  const definition = c.define(variable, yield* lambda(context, node));
  return c.block([definition], yield* describe(context, node.heading, c.mention(variable, c.glue(node.start))), place);
}

export function* imported(context: Context, node: Of<"import">): Recursion<Expression> {
  const { heading, isFunction, start } = node;
  const place = c.at(start);
  const types = [...heading.parameters.map(({ type }) => type), heading.resultType].map((type) => {
    return type ? context.read(type).code : c.constant(context.builtInType("Any"), place);
  });
  const typeList = c.callWithArray("dictionary", [context.names([], place), ...types], place);
  const declaration = [namesOf(context, heading, place), typeList, ...(yield* defaultsOf(context, heading))];
  const resolved = context.facts.resolution.imports.get(node);
  if (!resolved || resolved.language === "failed") {
    return c.formula(t.call(c.exported("importFromC"), t.array(c.operandsOf(declaration))), declaration, place);
  }

  // Even another NewLang module is imported as JavaScript does it. The runtime knows its functions again.
  const { word } = heading.name;
  const name =
    resolved.language === "prostets"
      ? resolved.module.exports.find((each) => each.name === word)!.javascriptName!
      : word;
  const variable = c.generated(word, c.at(heading.name.start), "imported");
  context.imports.push({
    language: "javascript",
    isUntagged: true,
    specifier: resolved.specifier,
    place,
    bindings: [{ name, variable }],
  });
  const target = c.mention(variable, place);
  if (isFunction) return c.callWithArray("importFunction", [target, ...declaration], place);
  return c.formula(c.slow("importValue", t.A, t.B, word), [target, types[0]], place);
}

export function insert(context: Context, { code, names, globals, start }: Of<"insert">): Expression {
  const place = c.at(start);
  for (const name of globals) context.reservedNames.add(name);
  const values = names.map((name) => c.usual(context.read(name)).code);
  return c.call(
    c.runtimeFunction("callOut", place, { part: c.PART }),
    [c.constant({ code, name: "insert" }, place), ...values],
    place,
  );
}
