/** Expressions that give values of wanted kinds: blocks, calls, functions and `try`. */
import * as t from "../tree.js";
import { captureOf, jumpFrom, reentry, savePoint } from "./chains.js";
import { assignment, commandsIn } from "./commands.js";
import { allFit } from "./context.js";
import { fault } from "./faults.js";
import { atom, formula } from "./formulas.js";
import { text } from "./literals.js";
import { forLoop, labelLoop } from "./loops.js";
import { walkOf } from "./walks.js";

/** Starts a line of output that holds the text of a caught error. */
export const MESSAGE_MARK = "caught: ";

export const value = (c, kind) => expression(c, [kind]);
export const valuesOf = (c, kinds) => kinds.map((kind) => value(c.part(kinds.length), kind));
export const namesOf = (variables) => variables.map((variable) => variable.name);

export function functionOf(c, { parameters, results }) {
  const variables = parameters.map((kind) => c.newVariable(kind));
  return t.lambda(namesOf(variables), blockOf(c.declare(...variables).part(1), results));
}

/** Commands, and then what `finish` makes in their scope. */
export function blockOf(c, results, finish = (inner) => expression(inner, results)) {
  const count = Math.min(c.between(0, 5), Math.floor(c.size / 3));
  const { commands, inner } = commandsIn(c.part(count + 1), count, results);
  return t.block(commands, finish(inner));
}

/** The same function, by a route that the optimiser may not see through. */
function disguised(c, name) {
  return c.oneOf(
    [1, () => t.operation("@", t.sequence([t.name(name)]))],
    [1, () => t.call("get", t.call("array", t.integer(1), t.name(name)), t.integer(0))],
    [1, () => t.block([t.choice(atom(c, "logical"), t.name(name))], t.name(name))],
  );
}

export function callOf(c, { name, kind, counter }) {
  const callee = c.chance(0.05 * c.likes("closures")) ? disguised(c, name) : name;
  const isOpen = c.chance(0.1 * c.likes("tuples"));
  if (isOpen && !counter) return t.apply(callee, expression(c.part(1), kind.parameters));
  const operands = [...(counter ? [counter()] : []), ...valuesOf(c, kind.parameters)];
  return isOpen ? t.apply(callee, t.tuple(operands)) : t.call(callee, ...operands);
}

/** A call of a function in scope that passes the test. */
export function someCall(c, test) {
  // Each call of an enclosing loop from its middle multiplies the running time.
  const mayRecur = c.chance(0.25);
  const callee = c.find((each) => each.kind.results && (!each.isOpen || (mayRecur && !each.isLong)) && test(each.kind));
  return callee && callOf(c, callee);
}

function tryOf(c, results) {
  const thrown = { name: c.newName("e"), kind: "integer" };
  const work = blockOf(c.sized(c.size * 0.7).withFaults(0.06), results);
  const body = t.lambda([], t.block(c.chance(0.6) ? reentry(c.sized(2)) : [], work));
  const about = c.chance(0.25) ? [c.newName()] : [];
  const isOurs = about.reduce(
    (test, name) => t.operation("&", t.call("is table", t.name(name)), test),
    t.call("is integer", t.name(thrown.name)),
  );
  const handler = t.block(
    [
      t.choice(isOurs, expression(c.part(4).declare(thrown), results)),
      t.effect(t.call("print", text(`\n${MESSAGE_MARK}`), t.name(thrown.name))),
    ],
    expression(c.part(8), results),
  );
  return t.call("try", body, t.lambda([thrown.name, ...about], handler));
}

function conditional(c, results) {
  const [test, yes, no] = [["logical"], results, results].map((kinds) => expression(c.part(3), kinds));
  if (c.chance(0.3 * c.likes("standard"))) return t.ifBlock(test, yes, results.length > 0 ? no : undefined);
  return t.block([t.choice(test, yes)], no);
}

function immediateCall(c, results) {
  const parameters = c.times(0, 3, () => c.kind());
  const callee = functionOf(c.part(), { parameters, results });
  if (c.chance(0.5)) return t.call(callee, ...valuesOf(c.part(), parameters));
  return t.apply(callee, expression(c.part(), parameters));
}

/** An assignment in the middle of a formula, after operands that may have read the variable. */
function afterAssignment(c, results) {
  const made = assignment(c.part());
  return made && t.block(made.commands, expression(c.part(), results));
}

export function expression(c, results) {
  if (c.chance(c.faultRate)) return t.block([t.choice(atom(c, "logical"), fault(c))], expression(c.part(1), results));
  const call = () => someCall(c, (kind) => allFit(kind.results, results));
  if (c.size < 1) return t.tuple(results.map((kind) => atom(c, kind)));
  const [small, large] = [c.size >= 4, c.size >= 10];
  return c.oneOf(
    [c.size < 12 ? 12 : 5, () => (results.length === 1 ? formula(c, results[0]) : t.tuple(valuesOf(c, results)))],
    [4, call],
    [c.likes("resuming"), () => savePoint(c, results)],
    [0.25, () => jumpFrom(c)],
    [0.6 * c.likes("assignment"), () => afterAssignment(c, results)],
    [small && 3, () => blockOf(c, results)],
    [small && 2, () => conditional(c, results)],
    [small && 1.5 * c.likes("escapes"), () => captureOf(c, results)],
    [small && 0.5 * c.likes("closures"), () => immediateCall(c, results)],
    [small && 3 * c.likes("walks"), () => walkOf(c, results)],
    [large && 6, () => labelLoop(c, results)],
    [large && c.likes("standard"), () => forLoop(c, results)],
    [large && 1.5 * c.likes("try"), () => tryOf(c, results)],
  );
}
