/** Return chains: escapes, and chains that are kept and resumed later while the program's `fuel` lasts. */
import * as t from "../tree.js";
import { allFit } from "./context.js";
import { blockOf, expression, value, valuesOf } from "./expressions.js";

export const FUEL = "fuel";

function leaveTo(c, name, kinds) {
  if (c.chance(0.2)) return t.call(name, ...valuesOf(c, kinds));
  // The left side runs on the new chain, which shows if it prints, fails or captures.
  return t.jump(expression(c.sized(c.chance(0.3) ? c.size + 4 : c.size - 1), kinds), name);
}

export function jumpFrom(c) {
  const chain = c.find((each) => each.kind.takes);
  return chain && leaveTo(c.part(), chain.name, chain.kind.takes);
}

export function captureOf(c, results) {
  const name = c.newName("out");
  const inside = c.declare({ name, kind: { takes: results }, fixed: true });
  const body = blockOf(inside, results, (inner) => {
    if (c.chance(0.5)) return expression(inner, results);
    const escape = t.choice(value(inner.part(), "logical"), leaveTo(inner.part(), name, results));
    return t.block([escape], expression(inner.part(), results));
  });
  return t.capture(name, body);
}

/** Declares a variable for a chain, and a function that passes its arguments through and keeps its caller's chain. */
export function newSlot(c) {
  const holds = c.chance(0.5) ? ["integer"] : c.results();
  const slot = { name: c.newName("saved"), kind: { holds }, fixed: true };
  const marker = { name: c.newName("mark"), kind: { parameters: holds, results: holds }, fixed: true };
  const names = holds.map(() => c.newName());
  const values = () => t.tuple(names.map(t.name));
  const keep = t.lambda(names, c.chance(0.5) ? keeping(c, slot, values()) : swapping(c, slot, values));
  return { commands: [t.define(slot.name, t.literal(false)), t.define(marker.name, keep)], variables: [slot, marker] };
}

function keeping(c, slot, body) {
  const name = c.newName("here");
  return t.capture(name, t.block([t.assign(slot.name, t.name(name))], body));
}

/** Keeps the caller's chain and passes the values to the one that was kept before, as coroutines do. */
function swapping(c, slot, values) {
  const other = c.newName("other");
  const [sign, first, second] = c.chance(0.5)
    ? ["==", values(), t.jump(values(), other)]
    : ["/=", t.jump(values(), other), values()];
  const swap = t.block([t.choice(t.operation(sign, t.name(other), t.literal(false)), first)], second);
  const commands = [t.choice(t.operation("<=", t.name(FUEL), t.integer(0)), values()), burnFuel()];
  return t.block([...commands, t.define(other, t.name(slot.name))], keeping(c, slot, swap));
}

const burnFuel = () => t.assign(FUEL, t.operation("-", t.name(FUEL), t.integer(1)));

export function savePoint(c, results) {
  const slot = c.find((each) => allFit(each.kind.holds, results));
  return slot && keeping(c, slot, expression(c.part(1), slot.kind.holds));
}

/** Commands for the body of a `try`: they keep its chain, and fail on some entries, to reach the restored handler. */
export function reentry(c) {
  const slot = c.find((each) => each.kind.holds);
  if (!slot) return [];
  const fails = t.operation("==", t.operation("(&)", t.name(FUEL), t.integer(1)), t.integer(c.between(0, 1)));
  return [t.effect(savePoint(c, slot.kind.holds)), t.choice(fails, t.call("error", t.name(FUEL)))];
}

/** A command that resumes a kept chain. */
export function resumption(c) {
  const slot = c.find((each) => each.kind.holds);
  if (!slot) return undefined;
  const isKept = t.operation("/=", t.name(slot.name), t.literal(false));
  const mayResume = t.operation("&", t.operation(">", t.name(FUEL), t.integer(0)), isKept);
  const resume = t.block([burnFuel()], leaveTo(c.part(), slot.name, slot.kind.holds));
  return t.effect(t.block([t.choice(mayResume, resume)], t.nothing()));
}
