/** Arrays of numbers. They grow and shrink, but never below `ARRAY_SIZE`. */
import * as t from "../tree.js";
import { ARRAY_SIZE } from "./context.js";
import { value } from "./expressions.js";
import { atom, below } from "./formulas.js";

const op = t.operation;

/** Most of a program's elements are of one kind, so that an array is stored in that way until another kind arrives. */
function elementKind(c) {
  const usual = (c.shared.taste.element ??= c.pick(["number", "real", "real", "integer"]));
  return c.chance(0.9) ? usual : "number";
}

export function newArray(c) {
  const element = () => atom(c, elementKind(c));
  const filled = () => t.call("array", t.integer(ARRAY_SIZE), element());
  if (c.chance(0.3)) return filled();
  if (c.chance(0.5)) {
    const name = c.newName();
    const index = () => t.integer(c.between(0, ARRAY_SIZE - 1));
    const stored = () => (c.chance(0.15) ? t.call("get", t.name(name), index()) : value(c.part(4), elementKind(c)));
    const puts = c.times(1, 5, () => t.effect(t.call("put", t.name(name), index(), c.size < 2 ? element() : stored())));
    return t.block([t.define(name, filled()), ...puts], t.name(name));
  }
  return t.call("array of", t.sequence(c.times(ARRAY_SIZE, ARRAY_SIZE + 1, element)));
}

export const elementOf = (c) => t.call("get", value(c.part(), "array"), below(c.part(), ARRAY_SIZE));

/** A command that changes an array in scope. */
export function changeArray(c) {
  const name = c.find((each) => each.kind === "array")?.name;
  if (!name) return undefined;
  const on = (procedure, ...operands) => t.call(procedure, t.name(name), ...operands);
  const element = () => value(c, elementKind(c));
  const index = () => below(c.part(), ARRAY_SIZE);
  const hasSpare = () => op(">", on("length"), t.integer(ARRAY_SIZE));
  const change = c.oneOf(
    [4, () => on("put", index(), element())],
    [2, () => on("put", index(), op(c.pick(["+", "-", "*"]), on("get", index()), element()))],
    [1, () => on("put", index(), elementOf(c))],
    [c.likes("growing"), () => on("push", element())],
    [c.likes("growing"), () => t.block([t.choice(hasSpare(), t.call("print", on("pop")))], t.nothing())],
  );
  return { commands: [t.effect(change)] };
}
