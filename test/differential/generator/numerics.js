/** Small functions over numbers, which a loop calls with the elements of an array. Most are reals, and a few are not. */
import * as t from "../tree.js";
import { integerLiteral, realLiteral } from "./literals.js";

const op = t.operation;
const LENGTH = 5;

function formula(c, leaf, helpers, depth) {
  const part = () => formula(c, leaf, helpers, depth - 1);
  if (depth === 0) return c.oneOf([8, leaf], [1, () => realLiteral(c)], [0.5, () => integerLiteral(c)]);
  const call = ({ name, count }) => t.call(name, ...c.times(count, count, part));
  return c.oneOf(
    [6, () => op(c.pick(["+", "-", "*", "*", "/", "><", "<>"]), part(), part())],
    [1, () => op("-", part())],
    [1, () => t.call("abs", part())],
    [1, () => t.block([t.choice(op(c.pick(["<", ">="]), part(), part()), part())], part())],
    [helpers.length > 0 && 4, () => call(c.pick(helpers))],
    [2, leaf],
  );
}

function helper(c, helpers) {
  const names = c.times(1, 3, () => c.newName());
  const result = () => formula(c, () => t.name(c.pick(names)), helpers, c.between(1, 2));
  const closure = () => t.call(t.lambda([], result()));
  const looping = () => t.block([t.effect(t.forBlock(c.newName(), { upto: t.integer(2) }, assign()))], result());
  const assign = () => t.block([t.assign(c.pick(names), result())], t.nothing());
  const body = c.oneOf([5, result], [1, closure], [1, looping]);
  const name = c.newName(c.pick(["_f", "f", "f"]));
  helpers.push({ name, count: names.length });
  return t.define(name, t.lambda(names, body));
}

/** Gives the definitions of the functions, and the command that uses them. */
export function numerics(c) {
  const helpers = [];
  const definitions = c.times(1, 3, () => helper(c, helpers));
  const [array, record, index] = c.times(3, 3, () => c.newName());
  const number = () => (c.chance(0.9) ? realLiteral(c) : integerLiteral(c));
  const element = () =>
    t.call("get", t.name(array), c.chance(0.6) ? t.name(index) : t.integer(c.between(0, LENGTH - 1)));
  const leaf = () => (c.chance(0.8) ? element() : t.field(t.name(record), "x"));
  const value = () => formula(c, leaf, helpers, c.between(1, 2));
  const command = () =>
    c.oneOf(
      [3, () => t.effect(t.call("print", value()))],
      [2, () => t.effect(t.call("put", t.name(array), t.name(index), c.chance(0.8) ? value() : number()))],
      [1, () => t.store(t.name(record), "x", value())],
    );
  const loop = t.forBlock(index, { upto: t.integer(LENGTH) }, t.block(c.times(2, 4, command), t.nothing()));
  const commands = [
    t.define(array, t.call("array of", t.sequence(c.times(LENGTH, LENGTH, number)))),
    t.define(record, t.record(["x"], [number()])),
    t.effect(loop),
  ];
  const shown = t.call("print", t.call("elements", t.name(array)), t.field(t.name(record), "x"));
  return { definitions, command: t.effect(t.block(commands, shown)) };
}
