/** Expressions that end in a run-time error, or nearly always do. */
import { BINARY, UNARY } from "../reference/operators.js";
import * as t from "../tree.js";
import { ARRAY_SIZE } from "./context.js";
import { expression, namesOf, someCall, value, valuesOf } from "./expressions.js";
import { text } from "./literals.js";
import { misuseRecord } from "./records.js";

/** A top-level variable that gets its value from the last form. */
export const LAST = "last";

const op = t.operation;

function wrongArgumentCount(c) {
  const callee = c.find((each) => each.kind.results);
  if (!callee) return undefined;
  const count = callee.kind.parameters.length + (callee.counter ? 1 : 0);
  const kinds = Array(count > 0 && c.chance(0.5) ? count - 1 : count + 1).fill("integer");
  return c.chance(0.7) ? t.call(callee.name, ...valuesOf(c, kinds)) : t.apply(callee.name, expression(c, kinds));
}

function wrongValueCount(c) {
  const several =
    someCall(c, (kind) => kind.results.length !== 1) ?? expression(c, c.pick([[], ["integer", "integer"]]));
  return c.oneOf(
    [2, () => op("+", value(c, "integer"), several)],
    [1, () => t.call("print", several)],
    [1, () => t.sequence([several, value(c, "integer")])],
    [1, () => t.block([t.define(c.newName(), several)], t.nothing())],
    [1, () => t.block([t.choice(several, t.nothing())], t.nothing())],
    [1, () => t.label(c.newName("loop"), [c.newName()], [several], t.nothing())],
    [
      2,
      () => t.block([t.unpack(namesOf(c.times(0, 3, () => c.newVariable())), expression(c, c.results()))], t.nothing()),
    ],
  );
}

function tooEarly(c) {
  const [x, f, y] = [c.newName(), c.newName("f"), c.newName()];
  const use = c.chance(0.5) ? t.name(x) : t.block([t.assign(x, value(c, "integer"))], t.integer(0));
  const joint = [t.definition(f, t.lambda([], use)), t.definition(y, t.call(f)), t.definition(x, t.integer(1))];
  return c.oneOf(
    [1, () => t.block([t.define(x, op("+", value(c, "integer"), use))], t.nothing())],
    [1, () => t.block([t.group(joint)], t.nothing())],
    [1, () => t.name(LAST)],
    [1, () => t.block([t.assign(LAST, value(c, "integer"))], t.nothing())],
  );
}

function mistake(c) {
  const anything = () => value(c, c.pick(["integer", "real", "number", "logical", "string", "list", "character"]));
  const orZero = () => op("*", value(c, "integer"), t.integer(0));
  return c.oneOf(
    [6, () => op(c.pick(Object.keys(BINARY)), anything(), anything())],
    [2, () => op(c.pick(["(+)", "(*)", "(&)", "(\\)", "(<<)"]), value(c, "number"), t.literal(2))],
    [2, () => op(c.pick(Object.keys(UNARY)), anything())],
    [1, () => op(c.pick(["(/)", "(\\)"]), value(c, "integer"), orZero())],
    [1, () => op(c.pick(["(<<)", "(>>)"]), value(c, "integer"), op("-", orZero(), t.integer(1)))],
    [1, () => op(c.pick(["@", "."]), c.chance(0.5) ? t.sequence([]) : text(""))],
    [1, () => op(c.pick(["&", "|"]), anything(), anything())],
    [1, () => t.block([t.choice(anything(), t.nothing())], t.nothing())],
    [0.5, () => c.pick([t.ifBlock, t.whileBlock])(value(c, "number"), t.nothing())],
    [1, () => t.call(anything(), anything())],
    [0.5, () => t.jump(t.integer(1), c.chance(0.5) ? anything() : t.lambda([c.newName()], t.nothing()))],
    [
      1,
      () =>
        t.call("get", value(c, "array"), c.pick([t.integer(ARRAY_SIZE), t.integer(-1), t.literal(1), text("length")])),
    ],
    [0.5, () => t.call("put", value(c, "array"), t.integer(c.pick([ARRAY_SIZE, -1])), anything())],
    [1, () => t.call(c.pick(["abs", "sqrt", "floor", "length", "code"]), anything())],
    [2 * c.likes("records"), () => misuseRecord(c)],
    [
      1,
      () =>
        t.block(
          [
            t.unpackSequence(
              c.times(0, 2, () => c.newName()),
              anything(),
            ),
          ],
          t.nothing(),
        ),
    ],
    [3, () => wrongArgumentCount(c)],
    [4, () => wrongValueCount(c)],
    [3, () => tooEarly(c)],
  );
}

/** Its result is mostly unused, which tempts an optimiser to drop it. */
export function fault(outer) {
  const c = outer.sized(2).withFaults(0);
  const raise = t.call("error", value(c, "integer"));
  return c.chance(0.25) ? raise : t.block([t.effect(mistake(c))], raise);
}
