/** Checks the operators that compute a value from values. */
import type { Diagnostic } from "../../../base/diagnostic.ts";
import type { Recursion } from "../../../base/recursion.ts";
import type * as syntax from "../2-syntax/tree.ts";
import type { Context } from "./context.ts";
import { anyValue, convert, expect, isInvalid, widen } from "./conversions.ts";
import { fold } from "./fold.ts";
import { layoutOf } from "./layout.ts";
import * as messages from "./messages/expressions.ts";
import { converts } from "./relations.ts";
import { spell } from "./spelling.ts";
import { type Expression, invalidAt } from "./tree.ts";
import { integer, isNumeric, isOrdinal, LOGICAL, STRING, type Type } from "./types.ts";

const signs = (text: string): ReadonlySet<string> => new Set(text.split(" "));
const EQUALITIES = signs("== !=");
const ORDERS = signs("< > <= >=");
const LOGICAL_SIGNS = signs("|| ||. !|| !||. ^^ && &&. !&& !&&.");
const ARITHMETIC = signs("+ - * / % **");
const BIT_SIGNS = signs("| ~| ^ & ~& << >>");
/** The right operand of these only counts, so it need not have the type of the left. */
const COUNTING = signs("<< >> **");
const LOGICAL_TWINS = new Map([
  ["&", "&&"],
  ["|", "||"],
  ["^", "^^"],
  ["~&", "!&&"],
  ["~|", "!||"],
  ["~", "!"],
]);

export function* checkUnary(context: Context, node: syntax.ExpressionOf<"unary">, hint?: Type): Recursion<Expression> {
  const { text: sign, start: at } = node.sign;
  const operand = yield* anyValue(context, node.operand, hint);
  if (isInvalid(operand)) return operand;
  const { type } = operand;
  const applies =
    sign === "!"
      ? type.kind === "logical"
      : sign === "~"
        ? type.kind === "integer"
        : sign.length === 1
          ? isNumeric(type)
          : isOrdinal(type);
  if (applies)
    return sign === "+"
      ? fold({ kind: "convert", operand, type, at })
      : fold({ kind: "unary", sign, operand, type, at });
  const twin =
    sign === "!" && type.kind === "integer" ? "~" : type.kind === "logical" ? LOGICAL_TWINS.get(sign) : undefined;
  return context.refuse(messages.badOperand(context.span(node.sign), sign, spell(type), twin));
}

/** Checks two operands that must come to one type. A literal takes the type of the other. */
function* checkPair(
  context: Context,
  left: syntax.Expression,
  right: syntax.Expression,
  hint?: Type,
): Recursion<Expression[]> {
  const isSwapped = left.isFlexible && !right.isFlexible;
  const first = yield* anyValue(context, isSwapped ? right : left, hint);
  const second = yield* anyValue(
    context,
    isSwapped ? left : right,
    isNumeric(first.type) || first.type.kind === "tuple" ? first.type : hint,
  );
  return isSwapped ? [second, first] : [first, second];
}

export function* checkBinary(
  context: Context,
  node: syntax.ExpressionOf<"binary">,
  hint?: Type,
): Recursion<Expression> {
  const sign = node.sign.text;
  const isComparison = EQUALITIES.has(sign) || ORDERS.has(sign);
  const [left, right] = COUNTING.has(sign)
    ? [yield* anyValue(context, node.left, hint), yield* anyValue(context, node.right)]
    : yield* checkPair(context, node.left, node.right, isComparison ? undefined : hint);
  // Where a real is needed, the literals of `1 /. 3` are reals.
  const isReal =
    sign.endsWith(".") &&
    node.left.isFlexible &&
    node.right.isFlexible &&
    hint &&
    isNumeric(hint) &&
    hint.kind !== "integer";
  const keepsLeftType = COUNTING.has(sign) && node.right.isFlexible === true;
  return combine(context, node, sign, (isReal && widen(left, hint)) || left, right, keepsLeftType);
}

/** The operands in the type to which the other converts, if one does. */
function unify(left: Expression, right: Expression): [Expression, Expression] | undefined {
  const second = widen(right, left.type);
  if (second) return [left, second];
  const first = widen(left, right.type);
  return first && [first, right];
}

/** Applies a binary operator. `sign` has no `=`, even if the text of `sides.sign` has. */
export function combine(
  context: Context,
  sides: syntax.Sides,
  sign: string,
  left: Expression,
  right: Expression,
  keepsLeftType: boolean,
): Expression {
  const at = sides.sign.start;
  if (isInvalid(left) || isInvalid(right)) return invalidAt(at);
  const areIntegers = left.type.kind === "integer" && right.type.kind === "integer";
  if (COUNTING.has(sign) && areIntegers) {
    const base = (!keepsLeftType && widen(left, right.type)) || left;
    return fold({ kind: "binary", sign, left: base, right, type: base.type, at });
  }
  const isText = sign === "+" && left.type.kind === "character" && right.type.kind === "character";
  const pair = unify(isText ? convert(left, STRING) : left, right);
  const inIntegers = asIntegers(context, sides, sign, left.type, right.type);
  if (inIntegers) return context.refuse(inIntegers);
  if (!pair) return context.refuse(unrelated(context, sides, left.type, right.type));
  const { type } = pair[0];
  const isComparison = EQUALITIES.has(sign) || ORDERS.has(sign);
  if (applies(sign, type))
    return fold({ kind: "binary", sign, left: pair[0], right: pair[1], type: isComparison ? LOGICAL : type, at });

  const span = context.span(sides.sign);
  const suffix = sides.sign.text.slice(sign.length);
  const other = sign.endsWith(".") ? sign.slice(0, -1) : `${sign}.`;
  if (!applies(other, type)) {
    const twin =
      type.kind === "logical"
        ? LOGICAL_TWINS.get(sign)
        : type.kind === "integer"
          ? [...LOGICAL_TWINS].find(([, twin]) => twin === sign)?.[0]
          : undefined;
    return context.refuse(messages.badOperand(span, sides.sign.text, spell(type), twin && twin + suffix));
  }
  const written = (sign: string, left = context.textOf(sides.left)): string =>
    `${left} ${sign}${suffix} ${context.textOf(sides.right)}`;
  const asReals = areIntegers && !suffix ? written(sign, `R(${context.textOf(sides.left)})`) : undefined;
  return context.refuse(
    messages.wrongFamily(
      span,
      sides.sign.text,
      other + suffix,
      [spell(left.type), spell(right.type)],
      written(other),
      asReals,
    ),
  );
}

/** The error for arithmetic on characters or on an enumeration's values, which shows it done on their numbers. */
function asIntegers(
  context: Context,
  sides: syntax.Sides,
  sign: string,
  left: Type,
  right: Type,
): Diagnostic | undefined {
  const isText = sign === "+" && left.kind === "character" && right.kind === "character";
  if (!ARITHMETIC.has(sign) || isText || !isOrdinal(left) || !isOrdinal(right)) return undefined;
  if (left.kind === "integer" && right.kind === "integer") return undefined;
  const number = (node: syntax.Expression, { kind }: Type): string => {
    const text = context.textOf(node);
    return kind !== "integer"
      ? `целN(${text})`
      : node === sides.right && sides.sign.text !== sign && node.kind === "binary"
        ? `(${text})`
        : text;
  };
  let mended = `${number(sides.left, left)} ${sign} ${number(sides.right, right)}`;
  if (left.kind !== "integer" && right.kind === "integer") mended = `${spell(left)}(${mended})`;
  if (sides.sign.text !== sign) mended = `${context.textOf(sides.left)} = ${mended}`;
  return messages.notNumbers(context.span(sides.sign), sides.sign.text, spell(left), spell(right), mended);
}

function applies(sign: string, type: Type): boolean {
  if (EQUALITIES.has(sign)) return layoutOf(type).hasEquality;
  if (ORDERS.has(sign)) return layoutOf(type).hasOrder;
  switch (type.kind) {
    case "logical":
      return LOGICAL_SIGNS.has(sign);
    case "integer":
      return ARITHMETIC.has(sign) || BIT_SIGNS.has(sign);
    case "real":
      return sign.endsWith(".") && ARITHMETIC.has(sign.slice(0, -1));
    case "complex":
      return /^[-+*/]\.$/.test(sign);
    default:
      return type.kind === "string" && sign === "+";
  }
}

function unrelated(
  context: Context,
  sides: syntax.Sides,
  left: Type,
  right: Type,
): ReturnType<typeof messages.unrelatedOperands> {
  const [leftText, rightText] = [context.textOf(sides.left), context.textOf(sides.right)];
  const isUpdate = /[^<>=!]=$|^[<>]{2}=$/.test(sides.sign.text);
  let mended: string | undefined;
  if (left.kind === "string" || right.kind === "string")
    mended = `текст(${left.kind === "string" ? rightText : leftText})`;
  else if (left.kind === "integer" && right.kind === "integer" && !isUpdate) {
    const bits = Math.max(left.bits, right.bits);
    mended = `${spell(bits < 64 ? integer(2 * bits) : right)}(${leftText})`;
  } else if (converts(right, left) && (right.kind !== "integer" || !converts(left, right)))
    mended = `${spell(left)}(${rightText})`;
  else if (converts(left, right)) mended = `${spell(right)}(${leftText})`;
  return messages.unrelatedOperands(context.span(sides.sign), sides.sign.text, spell(left), spell(right), mended);
}

export function* checkConditional(
  context: Context,
  node: syntax.ExpressionOf<"conditional">,
  hint?: Type,
): Recursion<Expression> {
  const test = yield* expect(context, node.test, LOGICAL);
  const branches = yield* checkPair(context, node.yes, node.no, hint);
  if (isInvalid(test) || branches.some(isInvalid)) return invalidAt(node.start);
  // Two components of one type meet in the whole.
  const whole = hint ?? ("identity" in branches[0].type ? branches[0].type.identity.whole?.type : undefined);
  const [yes, no] = unify(branches[0], branches[1]) ?? branches.map((branch) => whole && widen(branch, whole));
  if (yes && no)
    return fold({
      kind: "conditional",
      isLazy: node.sign.text === "?.",
      test,
      yes,
      no,
      type: yes.type,
      at: node.sign.start,
    });
  return context.refuse(
    unrelated(context, { left: node.yes, right: node.no, sign: node.sign }, branches[0].type, branches[1].type),
  );
}
