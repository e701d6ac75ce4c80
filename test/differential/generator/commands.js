/** Commands. Each maker gives `{ commands, variables? }`: what to write, and what later code may use. */
import * as t from "../tree.js";
import { changeArray } from "./arrays.js";
import { jumpFrom, newSlot, resumption } from "./chains.js";
import { isData } from "./context.js";
import { callOf, expression, functionOf, namesOf, someCall, value } from "./expressions.js";
import { text } from "./literals.js";
import { forLoop, recursiveGroup, whileLoop } from "./loops.js";
import { changeRecord, contentsOf } from "./records.js";
import { walkOf } from "./walks.js";

/** The top-level sequence of closures that are called when the program is otherwise done. */
export const POSTPONED = "postponed";

const only = (command) => command && { commands: [command] };
export const printed = (nodes) => t.effect(t.call("print", ...nodes.flatMap((node) => [node, text(" ")]).slice(0, -1)));

export function printVariables(variables) {
  const shown = ({ name, kind }) => {
    if (kind === "array") return t.call("elements", t.name(name));
    if (kind === "record") return contentsOf(name);
    return isData(kind) ? t.name(name) : [];
  };
  return printed(variables.flatMap(shown));
}

export function defineVariable(c) {
  const variable = c.newVariable();
  return { commands: [t.define(variable.name, value(c, variable.kind))], variables: [variable] };
}

function bindAll(c, kinds, source) {
  const variables = kinds.map((kind) => c.newVariable(kind));
  const isPlain = kinds.length === 1 && c.chance(0.8);
  const binding = isPlain ? t.define(variables[0].name, source) : t.unpack(namesOf(variables), source);
  return { commands: c.chance(0.5) ? [binding, printVariables(variables)] : [binding], variables };
}

export const bindCall = (c, callee) => bindAll(c, callee.kind.results, callOf(c, callee));

export function bindResults(c) {
  const kinds = c.results();
  return bindAll(c, kinds, expression(c, kinds));
}

/** Defines a function or a group of them. In a block, a call follows more often than not. */
export function defineFunctions(c) {
  if (c.chance(0.5)) return recursiveGroup(c);
  const kind = { parameters: c.times(0, 3, () => c.kind()), results: c.results() };
  const variable = { name: c.newName("f"), kind, fixed: c.chance(0.9) };
  return { definitions: [t.definition(variable.name, functionOf(c, kind))], variables: [variable] };
}

function localFunctions(c) {
  const { definitions, variables } = defineFunctions(c);
  const use = c.chance(0.7) ? bindCall(c.declare(...variables).part(3), variables[0]) : { commands: [], variables: [] };
  return { commands: [t.group(definitions), ...use.commands], variables: [...variables, ...use.variables] };
}

/** `read = () => late, late = …`: a closure made before its variable has a value. */
function lateVariable(c) {
  const late = c.newVariable(c.dataKind());
  const reader = { name: c.newName("f"), kind: { parameters: [], results: [late.kind] }, fixed: true };
  const definitions = [
    t.definition(reader.name, t.lambda([], t.name(late.name))),
    t.definition(late.name, value(c, late.kind)),
  ];
  return { commands: [t.group(definitions)], variables: [late, reader] };
}

/** A variable, and a closure that assigns it. */
function sharedVariable(c) {
  const shared = c.newVariable(c.dataKind());
  const changer = { name: c.newName("f"), kind: { parameters: [], results: [shared.kind] }, fixed: true };
  const change = t.block([t.assign(shared.name, value(c.declare(shared).part(), shared.kind))], t.name(shared.name));
  const commands = [t.define(shared.name, value(c.part(), shared.kind)), t.define(changer.name, t.lambda([], change))];
  return { commands, variables: [shared, changer] };
}

/** `(x) = …x…`: a new variable of an old name. */
function shadow(c) {
  const old = c.find((each) => isData(each.kind) && !each.fixed);
  const variable = old && { name: old.name, kind: c.dataKind() };
  return old && { commands: [t.unpack([old.name], value(c, variable.kind))], variables: [variable] };
}

export function assignment(c) {
  const variable = c.find((each) => !each.fixed);
  if (!variable) return undefined;
  const { name, kind } = variable;
  // A function that could call its own variable would never end.
  const inside = kind.results ? c.declare({ name, kind: "hidden", fixed: true }) : c;
  const isUpdate = ["integer", "real", "number"].includes(kind) && c.chance(0.5);
  const assigned = value(inside, kind);
  return only(t.assign(name, isUpdate ? t.operation(c.pick(["+", "-"]), t.name(name), assigned) : assigned));
}

/** `[a, b] = …`, of a literal or of a sequence that is built. */
function bindElements(c) {
  const variables = c.times(0, 3, () => c.newVariable(c.dataKind()));
  const elements = variables.map(({ kind }) => value(c.part(3), kind));
  const isBuilt = elements.length > 0 && c.chance(0.5);
  const source = isBuilt ? t.operation("#", elements[0], t.sequence(elements.slice(1))) : t.sequence(elements);
  return { commands: [t.unpackSequence(namesOf(variables), source)], variables };
}

function postpone(c) {
  const closure = functionOf(c, { parameters: [], results: [c.dataKind()] });
  return only(t.assign(POSTPONED, t.operation("#", closure, t.name(POSTPONED))));
}

/** Dozens of variables that all stay live across other commands. */
function crowd(c, results) {
  const commands = [];
  const variables = c.times(30, 45, () => c.newVariable(c.dataKind()));
  let inner = c;
  for (const variable of variables) {
    commands.push(t.define(variable.name, value(inner.sized(c.pick([1, 1, 2, 4])), variable.kind)));
    inner = inner.declare(variable);
  }
  const between = commandsIn(inner.part(), 3, results);
  const declared = between.inner.variables.filter((each) => !c.variables.includes(each));
  return { commands: [...commands, ...between.commands, printVariables(declared)], variables: declared };
}

/** Commands that are also top-level forms. */
export function actions(c) {
  const effectOf = (node) => node && only(t.effect(node));
  const large = c.size >= 8;
  return [
    [5, () => defineVariable(c)],
    [2, () => bindResults(c)],
    [4 * c.likes("assignment"), () => assignment(c)],
    [2 * c.likes("printing"), () => only(printed(c.times(1, 2, () => value(c.part(), "any"))))],
    [2 * c.likes("printing"), () => only(printVariables(c.variables.slice(-4)))],
    [1, () => effectOf(someCall(c, () => true))],
    [0.5, () => effectOf(expression(c, c.results()))],
    [3 * c.likes("arrays"), () => changeArray(c)],
    [4 * c.likes("records"), () => changeRecord(c)],
    [0.5 * c.likes("list"), () => bindElements(c)],
    [0.5 * c.likes("awaiting"), () => effectOf(t.call("await", t.integer(0)))],
    [c.likes("closures"), () => postpone(c)],
    [c.likes("resuming"), () => only(resumption(c))],
    [c.size >= 4 && 2 * c.likes("walks"), () => effectOf(walkOf(c, []))],
    [large && 1.5 * c.likes("standard"), () => effectOf(forLoop(c, []))],
    [large && 1.5 * c.likes("standard"), () => whileLoop(c)],
  ];
}

function command(c, results) {
  const choiceOf = (branch) => branch && only(t.choice(value(c.part(), "logical"), branch));
  const conditionally = (made) =>
    made &&
    only(t.effect(t.block([t.choice(value(c.part(), "logical"), t.block(made.commands, t.nothing()))], t.nothing())));
  return c.oneOf(
    ...actions(c),
    [results && 1.5, () => choiceOf(expression(c.part(), results))],
    [1.5, () => choiceOf(jumpFrom(c))],
    [1.5 * c.likes("assignment"), () => conditionally(assignment(c.part()))],
    [0.7, () => shadow(c)],
    [0.7 * c.likes("assignment"), () => sharedVariable(c)],
    [0.5 * c.likes("closures"), () => lateVariable(c)],
    [0.5 * c.likes("resuming"), () => newSlot(c)],
    [c.size >= 6 && 3, () => localFunctions(c)],
    [c.size >= 10 && 0.4 * c.likes("crowds"), () => crowd(c, results)],
  );
}

/** `count` commands of `c.size` each. With `results`, one may end the block early with those. */
export function commandsIn(c, count, results) {
  const commands = [];
  let inner = c;
  for (let i = 0; i < count; i++) {
    const made = command(inner, results);
    commands.push(...made.commands);
    inner = inner.declare(...(made.variables ?? []));
  }
  return { commands, inner };
}
