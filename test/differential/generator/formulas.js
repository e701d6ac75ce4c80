/** Formulas that give one value of a wanted kind. */
import * as t from "../tree.js";
import { elementOf, newArray } from "./arrays.js";
import { fits, isData } from "./context.js";
import { functionOf, value } from "./expressions.js";
import { characterLiteral, edgeInteger, integerLiteral, realLiteral, stringLiteral } from "./literals.js";
import { fromRecord, newRecord } from "./records.js";
import { boundedInteger } from "./ranges.js";

const op = t.operation;

function constant(c, kind) {
  switch (kind) {
    case "integer":
      return integerLiteral(c);
    case "real":
      return realLiteral(c);
    case "number":
      return constant(c, c.pick(["integer", "real"]));
    case "logical":
      return t.literal(c.chance(0.5));
    case "character":
      return characterLiteral(c);
    case "string":
      return stringLiteral(c);
    case "list":
      return t.sequence(c.times(0, 3, () => atom(c, "number")));
    case "set":
      return t.set(c.times(0, 3, () => atom(c, "number")));
    case "array":
      return newArray(c);
    case "record":
      return newRecord(c);
    case "any":
      return constant(c, c.dataKind());
    default:
      return functionOf(c, kind);
  }
}

export function atom(c, kind) {
  const variable = c.chance(0.75) && c.find((each) => !each.counter && fits(each.kind, kind));
  return variable ? t.name(variable.name) : constant(c, kind);
}

const binary = (c, signs, left, right = left) => op(c.pick(signs), value(c.part(), left), value(c.part(), right));
const unary = (c, signs, kind) => op(c.pick(signs), value(c.part(1), kind));
const library = (c, name, ...kinds) => t.call(name, ...kinds.map((kind) => value(c.part(kinds.length), kind)));

/** An integer from 0 to `limit - 1`, where `limit` is a power of two. */
export function below(c, limit) {
  return c.chance(0.5) ? t.integer(c.between(0, limit - 1)) : op("(&)", value(c, "integer"), t.integer(limit - 1));
}

function divisor(c) {
  if (c.chance(0.5)) return t.integer(c.pick([1, -1, 2, 3, -7, 16, 1000003, 2 ** 31, 2 ** 32 + 1]));
  return op("(|)", value(c, "integer"), t.integer(1));
}

const MODULI = [97, 1000000007, 998244353, 2 ** 31 - 1, 2 ** 32, 2 ** 45 + 59, 2 ** 53 - 1, 2 ** 53, -1000000007];

/** `(a * b + c) (\) m`, whose product mostly passes 2^53 although the result does not. */
function modularProduct(c) {
  const factor = () =>
    c.oneOf(
      [3, () => value(c.part(3), "integer")],
      [1, () => t.integer(edgeInteger(c))],
      [2, () => op("+", atom(c, "integer"), t.integer(c.pick([1103515245, 999999937, -(2 ** 40), 6364136223846793])))],
    );
  const product = op(c.pick(["*", "(*)"]), factor(), factor());
  const dividend = c.chance(0.4) ? op(c.pick(["+", "-"]), product, factor()) : product;
  return op("(\\)", dividend, c.chance(0.8) ? t.integer(c.pick(MODULI)) : divisor(c.part(3)));
}

/** An element of a sequence by its index, if it has one there. */
function indexed(c, kind, element) {
  const [s, i] = [c.newName(), c.newName()];
  const isBeyond = op(">=", t.name(i), t.call("length", t.name(s)));
  const commands = [t.define(s, value(c.part(), kind)), t.define(i, below(c.part(), 4))];
  return t.block([...commands, t.choice(isBeyond, atom(c, element))], t.call("at", t.name(s), t.name(i)));
}

/** `@` or `.` of a sequence, unless it is empty. */
function takeApart(c, sign, kind, otherwise) {
  const s = c.newName();
  const isEmpty = c.oneOf(
    [3, () => op(c.pick(["==", "[=]"]), t.name(s), t.sequence([]))],
    [1, () => t.call("empty", t.name(s))],
  );
  const commands = [t.define(s, value(c.part(), kind)), t.choice(isEmpty, atom(c, otherwise))];
  return t.block(commands, op(sign, t.name(s)));
}

/** Learns a value's kind by a test. */
function narrow(c, test, from, kind) {
  const x = c.newName();
  const found = value(c.part().declare({ name: x, kind, fixed: true }), kind);
  return t.block([t.define(x, value(c.part(), from)), t.choice(t.call(test, t.name(x)), found)], atom(c, kind));
}

function rounded(c) {
  const x = c.newName();
  const isModest = op("<", t.call("abs", t.name(x)), t.literal(1e30));
  const commands = [t.define(x, value(c.part(1), "number"))];
  return t.block([...commands, t.choice(isModest, t.call(c.pick(["floor", "truncate"]), t.name(x)))], t.integer(0));
}

const RECIPES = {
  integer: (c) => [
    [10, () => binary(c, ["+", "-", "+", "-", "(+)", "(-)"], "integer")],
    [2, () => op(c.pick(["+", "-"]), value(c.part(1), "integer"), t.integer(1))],
    [3, () => binary(c, ["*", "(*)"], "integer")],
    [3, () => op(c.pick(["(/)", "(\\)", "(\\)"]), value(c.part(), "integer"), divisor(c.part()))],
    [2 * c.likes("moduli"), () => modularProduct(c)],
    [5 * c.likes("ranges"), () => boundedInteger(c)],
    [3 * c.likes("records"), () => fromRecord(c, "integer")],
    [3 * c.likes("bits"), () => binary(c, ["(&)", "(|)", "(^)", "(&~)"], "integer")],
    [2 * c.likes("bits"), () => op(c.pick(["(<<)", "(>>)"]), value(c.part(), "integer"), below(c.part(), 64))],
    [1, () => binary(c, ["><", "<>"], "integer")],
    [2, () => unary(c, ["-", "-", "+", "(-)", "(+)", "(~)"], "integer")],
    [0.5, () => library(c, "abs", "integer")],
    [0.7 * c.likes("list"), () => library(c, "length", c.pick(["list", "string", "set", "array"]))],
    [0.5 * c.likes("character"), () => library(c, "code", "character")],
    [0.7 * c.likes("real"), () => rounded(c)],
    [0.5 * c.likes("any"), () => narrow(c, "is integer", c.pick(["any", "number"]), "integer")],
  ],
  real: (c) => [
    [8, () => binary(c, ["+", "-", "*", "+", "-", "*", "/"], "real")],
    [3, () => binary(c, ["+", "-", "*", "/"], "real", c.pick(["integer", "number"]))],
    [3, () => binary(c, ["+", "-", "*", "/"], c.pick(["integer", "number"]), "real")],
    [1, () => binary(c, ["><", "<>"], ...c.pick([["real"], ["real", "number"], ["integer", "real"]]))],
    [1, () => unary(c, ["-", "-", "+"], "real")],
    [1, () => library(c, "real", "number")],
    [2 * c.likes("records"), () => fromRecord(c, "real")],
    [c.likes("arrays"), () => op(c.pick(["+", "*"]), elementOf(c.part()), value(c.part(), "real"))],
    [0.5, () => library(c, "abs", "real")],
    [0.5, () => t.call("sqrt", library(c, "abs", "number"))],
    [0.5 * c.likes("any"), () => narrow(c, "is real", c.pick(["any", "number"]), "real")],
  ],
  number: (c) => [
    [4, () => formula(c, c.pick(["integer", "real"]))],
    [6, () => binary(c, ["+", "-", "*", "+", "-", "*", "/", "><", "<>"], "number")],
    [2, () => binary(c, ["/"], "integer")],
    [1, () => unary(c, ["-", "+"], "number")],
    [0.5, () => library(c, "abs", "number")],
    [c.likes("list"), () => takeApart(c, "@", "list", "number")],
    [2 * c.likes("arrays"), () => elementOf(c)],
    [2 * c.likes("records"), () => fromRecord(c, "number")],
    [0.5 * c.likes("list"), () => indexed(c, "list", "number")],
    [
      0.5 * c.likes("closures"),
      () => library(c, "fold", "list", "number", { parameters: ["number", "number"], results: ["number"] }),
    ],
  ],
  logical: (c) => [
    [8, () => binary(c, ["<", ">", "<=", ">=", "==", "/="], "integer")],
    [4 * c.likes("real"), () => binary(c, ["<", ">", "<=", ">=", "==", "/="], c.pick(["real", "number"]), "number")],
    [3, () => op("==", op("(&)", value(c.part(1), "integer"), t.integer(1)), t.integer(c.between(0, 1)))],
    [3, () => binary(c, ["&", "|"], "logical")],
    [
      2 * c.likes("arrays"),
      () =>
        op(
          c.pick(["<", ">=", "==", "/="]),
          elementOf(c.part()),
          c.chance(0.5) ? elementOf(c.part()) : value(c.part(), "number"),
        ),
    ],
    [c.likes("records"), () => fromRecord(c, "logical")],
    [0.5 * c.likes("any"), () => library(c, c.pick(["is array", "is table", "is sequence"]), c.kind())],
    [1.5, () => unary(c, ["~"], "logical")],
    [c.likes("any"), () => binary(c, ["==", "/="], c.dataKind(), "any")],
    [c.likes("character"), () => binary(c, ["<", ">=", "==", "/="], "character")],
    [0.7 * c.likes("list"), () => binary(c, ["[=]", "[/=]", "=="], c.pick(["list", "string"]))],
    [0.5 * c.likes("set"), () => binary(c, ["{<-}"], "number", "set")],
    [0.3 * c.likes("set"), () => binary(c, ["{<}", "{>}", "{<=}", "{>=}", "{=}", "{/=}"], "set")],
    [0.7, () => library(c, c.pick(["is integer", "is real", "is number"]), c.pick(["number", "any"]))],
  ],
  list: (c) => [
    [5, () => binary(c, ["#"], "number", "list")],
    [2, () => t.sequence(c.times(1, 4, () => value(c.part(3), "number")))],
    [1, () => binary(c, ["##"], "list")],
    [2, () => takeApart(c, ".", "list", "list")],
    [0.5, () => library(c, "reverse", "list")],
    [0.5 * c.likes("arrays"), () => library(c, "elements", c.pick(["array", "set"]))],
    [c.likes("closures"), () => library(c, "map", "list", { parameters: ["number"], results: ["number"] })],
  ],
  string: (c) => [
    [3, () => binary(c, ["#"], "character", "string")],
    [2, () => op("##", value(c.part(), "string"), t.sequence([value(c.part(), "character")]))],
    [2, () => op("##", binary(c.part(), ["#"], "character", "string"), value(c.part(), "string"))],
    [3, () => takeApart(c, ".", "string", "string")],
    [1, () => library(c, "text", "number")],
    [0.5, () => library(c, "reverse", "string")],
  ],
  character: (c) => [
    [2, () => takeApart(c, "@", "string", "character")],
    [1, () => indexed(c, "string", "character")],
  ],
  set: (c) => [
    [3, () => op(c.pick(["{|}", "{|}", "{&~}"]), value(c.part(), "set"), t.set([value(c.part(), "number")]))],
    [1, () => op("{|}", t.set([value(c.part(), "number")]), value(c.part(), "set"))],
    [2, () => binary(c, ["{|}", "{&}", "{&~}", "{^}"], "set")],
  ],
  any: (c) => [[1, () => formula(c, c.dataKind())]],
};

export function formula(c, kind) {
  return isData(kind) ? c.oneOf(...RECIPES[kind](c)) : atom(c, kind);
}
