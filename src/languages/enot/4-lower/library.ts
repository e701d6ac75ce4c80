/** Lowers the calls of the library. */
import * as t from "../../../core/terms.ts";
import { A, B, C, type Term } from "../../../core/terms.ts";
import type * as core from "../../../core/tree.ts";
import { MATH_FUNCTIONS } from "../3-check/fold.ts";
import type { Expression, ExpressionOf } from "../3-check/tree.ts";
import { LOGICAL, STRING, type Type } from "../3-check/types.ts";
import { ifFinite, rounded, wrap } from "./arithmetic.ts";
import { type Context, type Lowered, OBJECT } from "./context.ts";
import type { Helpers } from "./helpers.ts";
import { block, choice, fallible, generated, isWide, kept, logical, runtime } from "./nodes.ts";
import { locate, pin, write } from "./places.ts";

type Call = ExpressionOf<"library">;

export function* lowerLibraryCall(context: Context, node: Call): Lowered {
  const { name, type, at } = node;
  if (name === "вывод" || name === "печать" || name === "текст") return yield* output(context, node);
  if (name === "ввод" || name === "ввод_строки") return yield* input(context, node);
  if (node.arguments.length === 0) context.hazards++;
  return context.compute(
    libraryTerm(context.helpers, name, node.arguments[0]?.type),
    yield* context.operands(node.arguments),
    type,
    at,
  );
}

function libraryTerm(helpers: Helpers, name: string, type: Type): Term {
  switch (name) {
    case "случайное":
      return t.math("random");
    case "сейчас":
      return t.call(runtime("now"));
    case "подстрока":
      return t.call(helpers.hot("substring"), A, B, C, t.SITE);
    case "вещ_часть":
    case "мним_часть":
      return t.field(A, name === "вещ_часть" ? "re" : "im");
    case "модуль":
      if (type.kind === "complex")
        return rounded(helpers, { kind: "real", bits: type.bits }, t.math("hypot", t.field(A, "re"), t.field(A, "im")));
      if (type.kind !== "integer") return t.math("abs", A);
      return wrap(
        type,
        isWide(type) ? t.conditional(t.binary(A, "<", t.constant(0n)), t.unary("-", A), A) : t.math("abs", A),
      );
    case "пол":
    case "потолок":
    case "округлить": {
      const whole =
        name === "округлить" ? t.call(helpers.hot("round"), A) : t.math(name === "пол" ? "floor" : "ceil", A);
      // Adding zero turns -0 into 0.
      return ifFinite(t.binary(whole, "+", t.constant(0)), name);
    }
    default:
      return rounded(helpers, type, t.math(MATH_FUNCTIONS.get(name)!, A));
  }
}

/** Each value becomes text as soon as it is computed, and all are written together. */
function* output(context: Context, { name, arguments: values, type, at }: Call): Lowered {
  const pieces: core.Expression[] = [];
  for (const value of values) pieces.push(yield* piece(context, value));
  if (name === "текст" && values.length === 1 && values[0].type.kind === "integer")
    return context.compute(t.binary(t.constant(""), "+", A), pieces, type, at);
  const terms = pieces.map((_, index) => t.operand(index));
  if (name === "печать") terms.push(t.constant("\n"));
  return context.compute(fallible(name === "текст" ? "joinText" : "write", t.array(terms)), pieces, type, at);
}

function* piece(context: Context, node: Expression): Lowered {
  const { type, at } = node;
  if (node.kind === "constant" && type.kind === "character")
    return context.compute(t.constant(String.fromCodePoint(Number(node.value))), [], STRING, at);
  const value = yield* context.value(node);
  if (type.kind === "integer" || type.kind === "string") return value;
  return context.compute(
    type.kind === "character"
      ? t.call(runtime("textOfCharacter"), A)
      : fallible("show", A, context.helpers.describe(type)),
    [value],
    STRING,
    at,
  );
}

function* input(context: Context, { name, arguments: [target], at }: Call): Lowered {
  const commands: core.Command[] = [];
  const place = pin(commands, yield* locate(context, target));
  const term =
    name === "ввод" ? fallible("readWord", context.helpers.describe(target.type)) : fallible("readRestOfLine");
  const value = kept(commands, context.compute(term, [], OBJECT, at), OBJECT);
  const hasEnded = context.compute(t.binary(A, "===", runtime("END_OF_INPUT")), [value], LOGICAL, at);
  commands.push(choice(hasEnded, logical(false, generated(at)), generated(at)), write(context, place, value));
  return block(commands, logical(true, generated(at)));
}
