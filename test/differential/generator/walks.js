/** `for each`, `map` and `fold` of a function that is written in the call, which the compiler makes loops of. */
import * as t from "../tree.js";
import { jumpFrom, savePoint } from "./chains.js";
import { fits } from "./context.js";
import { blockOf, expression, namesOf, value } from "./expressions.js";
import { atom } from "./formulas.js";

/** A sequence that seldom is empty, and the kind of its elements. */
function walked(c) {
  const element = c.pick(["integer", "integer", "real", "number"]);
  return c.oneOf(
    [3, () => [t.sequence(c.times(1, 4, () => atom(c, element))), element]],
    [2, () => [value(c, "list"), "number"]],
    [c.likes("string"), () => [value(c, "string"), "character"]],
  );
}

/** The function to call for each element. It often pauses, keeps its chain or leaves, in the middle of the walk. */
function visitor(c, parameters, results) {
  const variables = parameters.map((kind) => c.newVariable(kind));
  const inside = c.declare(...variables).part(1);
  const leaving = () => {
    const jump = jumpFrom(inside.sized(3));
    return jump && t.choice(value(inside.sized(3), "logical"), jump);
  };
  const interruption = c.oneOf([3, () => []], [1, () => t.effect(t.call("await", t.integer(0)))], [1, leaving]);
  const finish = (inner) => (c.chance(0.3) && savePoint(inner, results)) || expression(inner, results);
  return t.lambda(namesOf(variables), t.block([interruption].flat(), blockOf(inside, results, finish)));
}

/** A walk that gives these results, if there is one. */
export function walkOf(c, results) {
  if (results.length > 1) return undefined;
  const [sequence, element] = walked(c.part(4));
  if (results.length === 0)
    return t.call("for each", sequence, visitor(c, [element], c.chance(0.7) ? [] : c.results()));
  const [kind] = results;
  if (fits("list", kind) && c.chance(0.7))
    return t.call("map", sequence, visitor(c, [element], [c.pick(["integer", "real", "number"])]));
  return t.call("fold", sequence, value(c.part(4), kind), visitor(c, [kind, element], results));
}
