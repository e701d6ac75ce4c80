/** Integers whose bounds the compiler can infer, set close to the limits at which it drops a test. */
import * as t from "../tree.js";
import { value } from "./expressions.js";
import { atom } from "./formulas.js";
import { edgeInteger } from "./literals.js";

const op = t.operation;

const WIDTHS = [1n, 2n, 5n, 8n, 15n, 16n, 21n, 26n, 27n, 30n, 31n, 32n, 33n, 51n, 52n, 53n];

const limit = (c) => t.integer(c.chance(0.6) ? edgeInteger(c) : c.between(-3, 40));
const ones = (c) => t.integer((1n << c.pick(WIDTHS)) - 1n);

/** An integer that is cut down to a range. Its source is often a bit pattern that fills the range. */
function cutDown(c) {
  const source = c.chance(0.5) ? atom(c, "integer") : op(c.pick(["-", "+"]), limit(c), atom(c, "integer"));
  return c.oneOf(
    [4, () => op("(&)", source, ones(c))],
    [2, () => op("(\\)", source, ones(c))],
    [2, () => op("<>", op("><", source, limit(c)), limit(c))],
    [1, () => op(c.pick(["><", "<>"]), source, limit(c))],
    [2, () => limit(c)],
  );
}

/** A formula over such integers. A name among them has been compared with a limit. */
function combined(c, depth, name) {
  if (depth === 0) return name && c.chance(0.6) ? t.name(name) : cutDown(c);
  const part = () => combined(c, c.between(0, depth - 1), name);
  const count = () => (c.chance(0.6) ? t.integer(c.between(0, 33)) : op("(&)", part(), t.integer(c.pick([7, 31, 63]))));
  return c.oneOf(
    [6, () => op(c.pick(["+", "-", "*"]), part(), part())],
    [3, () => op(c.pick(["(&)", "(|)", "(^)", "(&~)", "><", "<>"]), part(), part())],
    [2, () => op(c.pick(["(/)", "(\\)"]), part(), c.chance(0.5) ? ones(c) : op("(|)", part(), t.integer(1)))],
    [2, () => op(c.pick(["(<<)", "(>>)"]), part(), count())],
    [1, () => op("(&)", part(), ones(c))],
    [1, () => op(c.pick(["-", "(~)"]), part())],
    [0.5, () => t.call("abs", part())],
  );
}

export function boundedInteger(c) {
  if (c.chance(0.5)) return combined(c, 3);
  const name = c.newName();
  const sides = [t.name(name), c.chance(0.7) ? limit(c) : cutDown(c)];
  const test = op(c.pick(["<", "<=", ">", ">=", "==", "/="]), ...(c.chance(0.5) ? sides : sides.reverse()));
  const start = c.chance(0.5) ? value(c.part(), "integer") : combined(c, 1);
  return t.block([t.define(name, start), t.choice(test, combined(c, 2, name))], combined(c, 2, name));
}
