/** Whole programs. They are built by kinds, so that most run for long before an error, or without one. */
import * as t from "../tree.js";
import { FUEL, newSlot, resumption } from "./chains.js";
import { actions, bindCall, defineFunctions, defineVariable, POSTPONED, printed, printVariables } from "./commands.js";
import { Context } from "./context.js";
import { blockOf } from "./expressions.js";
import { fault, LAST } from "./faults.js";
import { numerics } from "./numerics.js";

function callPostponed() {
  return t.effect(t.call("for each", t.name(POSTPONED), t.lambda(["f"], printed([t.call("f")]).value)));
}

/** `random` is fast-check's source of random numbers. */
export function generateProgram(random) {
  let c = new Context({ random, names: 0, taste: {} }, [], 0, 0);
  c = c.withFaults(c.chance(0.3) ? 0.004 : 0);
  const forms = [];
  const functions = [];
  const add = ({ commands, variables = [] }) => {
    forms.push(...commands);
    c = c.declare(...variables);
  };

  c.times(0, 2, () => add(defineVariable(c.sized(2))));
  if (c.likes("resuming")) c.times(1, 2, () => add(newSlot(c)));
  c.times(1, 3, () => {
    const { definitions, variables } = defineFunctions(c.sized(c.between(20, 160)));
    functions.push(...definitions.map((definition) => t.group([definition])));
    c = c.declare(...variables);
    c.times(1, 2, () => add(bindCall(c.sized(4), c.pick(variables))));
    c.times(0, 2, () => add(c.oneOf(...actions(c.sized(c.between(4, 40))))));
    if (c.likes("resuming")) forms.push(resumption(c.sized(3)));
  });
  if (c.chance(0.3)) {
    const { definitions, command } = numerics(c);
    functions.push(...definitions);
    forms.push(command);
  }
  if (c.chance(0.15)) forms.push(t.effect(fault(c)));

  const ending = [callPostponed(), printVariables(c.variables)];
  if (c.chance(0.5)) {
    const work = t.effect(blockOf(c.sized(c.between(10, 150)), []));
    functions.push(t.define("main", t.lambda([], t.block([work, ...ending], t.nothing()))));
  } else forms.push(...ending);

  // A top-level function has its value from the start, so it may stand anywhere.
  for (const form of functions) forms.splice(c.between(0, forms.length), 0, form);
  const prelude = [t.define(FUEL, t.integer(c.between(1, 8))), t.define(POSTPONED, t.sequence([]))];
  return t.program([...prelude, ...forms, t.define(LAST, t.integer(0))]);
}
