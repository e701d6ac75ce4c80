/** Lowers expressions to the core tree. Operands are computed from the left. */
import * as t from "../../../core/terms.ts";
import { A, B, C } from "../../../core/terms.ts";
import type * as core from "../../../core/tree.ts";
import { layoutOf } from "../3-check/layout.ts";
import { spell } from "../3-check/spelling.ts";
import type { Expression, ExpressionOf } from "../3-check/tree.ts";
import { dimensionsOf, LOGICAL, type TypeOf } from "../3-check/types.ts";
import { binaryTerm, conversion, unaryTerm } from "./arithmetic.ts";
import type { Context, Lowered } from "./context.ts";
import { data } from "./helpers.ts";
import { lowerLibraryCall } from "./library.ts";
import { block, call, choice, fallible, generated, logical, mention, runtime } from "./nodes.ts";
import { addressOf, allocation, assignment, followed, locate, read } from "./places.ts";
import { lowerResidue } from "./residues.ts";
import { constantOf, recordOf, tagOf, zero } from "./values.ts";

const SHORT_CIRCUITS = new Set(["||", "&&", "!||", "!&&"]);

export function* lowerExpression(context: Context, node: Expression): Lowered {
  const { helpers } = context;
  const { type, at } = node;
  switch (node.kind) {
    case "invalid":
      throw new Error("a module with errors is not lowered");
    case "constant":
      return context.compute(constantOf(node.value, type), [], type, at);
    case "zero":
      return context.compute(zero(helpers, type), [], type, at);
    case "current":
      return context.currents.at(-1)!;
    case "function":
      return mention(context.variableOf(node.symbol), { offset: at });
    case "variable":
    case "field":
    case "element":
    case "follow":
      return read(context, yield* locate(context, node));
    case "component": {
      const isRight = t.binary(tagOf(A), "===", t.constant((type as TypeOf<"structure">).identity.whole!.tag));
      const failure = fallible("wrongComponent", A, helpers.describe(node.holder.type), t.constant(spell(type)));
      return context.compute(t.conditional(isRight, A, failure), [yield* context.value(node.holder)], type, at);
    }
    case "address":
      return yield* addressOf(context, node.target);
    case "record":
      return yield* record(context, node);
    case "convert":
      return yield* lowerResidue(context, node) ?? converted(context, node);
    case "unary":
      return context.compute(
        node.sign.startsWith("#") ? measure(node) : unaryTerm(helpers, node.sign, type),
        [yield* context.value(node.operand)],
        type,
        at,
      );
    case "binary":
      if (node.sign === "#") return yield* dimension(context, node);
      if (SHORT_CIRCUITS.has(node.sign)) return yield* shortCircuit(context, node);
      return context.compute(
        binaryTerm(helpers, node.sign, node.left, node.right),
        yield* context.operands([node.left, node.right]),
        type,
        at,
      );
    case "conditional":
      return yield* conditional(context, node);
    case "call":
      return yield* lowerCall(context, node);
    case "library":
      return yield* lowerLibraryCall(context, node);
    case "assign":
      return yield* assignment(context, node, type.kind !== "void");
    case "allocate":
      return yield* allocation(context, node);
  }
}

function* converted(context: Context, { operand, type, at }: ExpressionOf<"convert">): Lowered {
  return context.compute(conversion(context.helpers, operand.type, type), [yield* context.value(operand)], type, at);
}

function* record(context: Context, { fields, type, at }: ExpressionOf<"record">): Lowered {
  const values: core.Expression[] = [];
  for (const { value } of fields) values.push(yield* context.owned(value));
  const given = new Map(fields.map(({ field }, index) => [field.name, t.operand(index)]));
  const term = recordOf(
    type as TypeOf<"tuple" | "structure">,
    (field) => given.get(field.name) ?? zero(context.helpers, field.type),
  );
  return context.compute(term, values, type, at);
}

/** `#s` and `###a` */
function measure({ sign, operand }: ExpressionOf<"unary">): t.Term {
  if (sign === "#") return t.field(A, "length");
  const { dimensions, element } = dimensionsOf(operand.type);
  return t.call(runtime("sizeOfElements"), A, t.constant(dimensions.length), t.constant(layoutOf(element).size));
}

/** `a # n` */
function* dimension(context: Context, { left, right, type, at }: ExpressionOf<"binary">): Lowered {
  const array = yield* context.value(left);
  if (right.kind === "constant" && right.value === 0n) return context.compute(t.field(A, "length"), [array], type, at);
  const { helpers } = context;
  const lengths = helpers.constant("lengths", left.type, () =>
    data(dimensionsOf(left.type).dimensions.map(({ length }) => length ?? -1)),
  );
  return context.compute(
    t.call(helpers.hot("lengthOfDimension"), A, B, lengths),
    [array, yield* context.value(right)],
    type,
    at,
  );
}

/** Changes whenever something is lowered that can fail or has an effect. */
const risks = ({ effects, hazards }: Context): number => effects + hazards;

/** Lowers a whole run of one operator. If no operand that may be skipped can be told from one that is, it stays an expression. */
function* shortCircuit(context: Context, node: ExpressionOf<"binary">): Lowered {
  const links: ExpressionOf<"binary">[] = [];
  let first: Expression = node;
  for (; first.kind === "binary" && first.sign === node.sign; first = first.left) links.push(first);
  links.reverse();
  const before = risks(context);
  const values = [yield* context.value(first)];
  for (const link of links) values.push(yield* context.value(link.right));
  if (risks(context) === before) {
    const join = (left: core.Expression, { sign, right, at }: ExpressionOf<"binary">, index: number): core.Expression =>
      context.compute(binaryTerm(context.helpers, sign, right, right), [left, values[index + 1]], LOGICAL, at, true);
    return links.reduce(join, values[0]);
  }
  const isOr = node.sign.endsWith("||");
  const not = (value: core.Expression): core.Expression =>
    context.compute(t.unary("!", A), [value], LOGICAL, value.place.offset);
  const [last, ...earlier] = values
    .map((value, index) => (index > 0 && node.sign.startsWith("!") ? not(value) : value))
    .reverse();
  const decisions = earlier
    .reverse()
    .map((value, index) =>
      choice(isOr ? value : not(value), logical(isOr, generated(links[index].at)), { offset: links[index].at }),
    );
  return block(decisions, last, { offset: node.at });
}

function* conditional(context: Context, { isLazy, test, yes, no, type, at }: ExpressionOf<"conditional">): Lowered {
  const before = risks(context);
  const condition = yield* context.value(test);
  const branches = yield* context.operands([yes, no]);
  const isPure = risks(context) === before;
  if (isLazy && !isPure) return block([choice(condition, branches[0], { offset: at })], branches[1], { offset: at });
  return context.compute(t.conditional(A, B, C), [condition, ...branches], type, at, isPure);
}

/** A function copies its own parameters where it has to, so a call passes the objects as they are. */
function* lowerCall(context: Context, { callee, arguments: nodes, at }: ExpressionOf<"call">): Lowered {
  const { parameters } = callee.type as TypeOf<"function">;
  const target = yield* context.value(callee);
  const args = yield* context.operands(
    nodes,
    (index) => parameters[index].passing === "value",
    (node) => addressOf(context, node),
  );
  context.effects++;
  return call(callee.kind === "function" ? target : followed(context, target, at), args, { offset: at });
}
