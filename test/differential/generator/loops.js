/** Labels, recursive functions and the standard loops. Each has a counter that nothing else assigns, so it ends. */
import * as t from "../tree.js";
import { commandsIn } from "./commands.js";
import { allFit } from "./context.js";
import { blockOf, callOf, expression, namesOf, value, valuesOf } from "./expressions.js";
import { edgeInteger } from "./literals.js";

const op = t.operation;

/** How a counter runs. Its parts are functions, because each use needs nodes of its own. */
function newRange(c) {
  const isNested = c.variables.some((each) => each.isOpen);
  // Many turns let sums and products outgrow what their first values suggest.
  const isLong = !isNested && c.chance(0.2);
  const turns = isLong ? c.between(10, 40) : c.between(2, 4);
  const rises = c.chance(0.6);
  if (c.chance(0.2 * c.likes("real"))) {
    // A whole real must stay a real, however it is stored, also where it passes zero or a word's limit.
    const [low, stride] = [c.pick([0, 0, 0, 1, -2, 0.5, 2 ** 31 - 2, 2 ** 52 - 100]), c.pick([0.5, 1, 1, 2])];
    const ends = [low, low + turns * stride];
    const real = (x) => () => (x < 0 ? op("-", t.literal(-x)) : t.literal(x));
    const [first, last, step] = [...(rises ? ends : ends.reverse()), stride].map(real);
    return { kind: "real", isLong, rises, first, last, step };
  }
  const low = c.chance(0.15 * c.likes("edges")) ? edgeInteger(c) : 0n;
  const stride = BigInt(c.pick([1, 1, 1, 2]));
  const ends = [low, low + BigInt(turns) * stride];
  const [first, last, step] = [...(rises ? ends : ends.reverse()), stride].map((n) => () => t.integer(n));
  return { kind: "integer", isLong, rises, first, last, step };
}

const advanced = (range, counter) => op(range.rises ? "+" : "-", t.name(counter), range.step());
const goesOn = (range, counter) => op(range.rises ? "<" : ">", t.name(counter), range.last());
const isOver = (c, range, counter) => op(c.pick(["==", range.rises ? ">=" : "<="]), t.name(counter), range.last());

/** A call whose numeric arguments grow from variables of their kind. */
function accumulatingCall(c, { name, kind, counter }) {
  const grown = (wanted) => {
    const old = ["integer", "real", "number"].includes(wanted) && c.find((each) => each.kind === wanted);
    if (!old) return value(c.part(), wanted);
    const scaled = c.chance(0.4) ? op("*", t.name(old.name), t.integer(c.pick([2, 3, -5, 1000]))) : t.name(old.name);
    return op(c.pick(["+", "-"]), scaled, value(c.part(), wanted));
  };
  return t.call(name, counter(), ...kind.parameters.map(grown));
}

/** How a turn ends: mostly by a tail call of a member, or of an enclosing loop. */
function nextTurn(c, members, results) {
  const outerLoop = c.find((each) => each.isOpen && allFit(each.kind.results, results));
  return c.oneOf(
    [8, () => callOf(c, c.pick(members))],
    [4, () => accumulatingCall(c, c.pick(members))],
    [
      outerLoop && 2,
      () => t.block([t.choice(value(c.part(), "logical"), callOf(c, outerLoop))], callOf(c, members[0])),
    ],
    [
      c.size > 2 && 3,
      () => {
        const [test, yes, no] = [
          value(c.part(3), "logical"),
          ...[0, 1].map(() => nextTurn(c.part(3), members, results)),
        ];
        return c.chance(0.3 * c.likes("standard")) ? t.ifBlock(test, yes, no) : t.block([t.choice(test, yes)], no);
      },
    ],
    [
      2 * c.likes("recursion"),
      () => {
        const returned = results.map((kind) => c.newVariable(kind));
        const call = t.unpack(namesOf(returned), callOf(c.part(), c.pick(members)));
        return t.block([call], expression(c.declare(...returned).sized(c.size + 2), results));
      },
    ],
  );
}

/** The parameters and the body of one of `functions`, which call each other with the next value of the counter. */
function recursive(c, range, functions, { parameters, results }, reusedNames = []) {
  const counter = { name: c.newName("i"), kind: range.kind, fixed: true };
  const variables = parameters.map((kind, i) => ({ name: reusedNames[i] ?? c.newName(), kind }));
  const members = functions.map((each) => ({
    ...each,
    isOpen: true,
    isLong: range.isLong,
    counter: () => advanced(range, counter.name),
  }));
  const entered = c.declare(counter, ...variables);

  const turn = blockOf(entered.declare(...members).sized(c.size * 0.7), results, (inner) =>
    nextTurn(inner.sized(Math.max(inner.size, 7)), members, results),
  );
  const outerLoop = c.chance(0.5) && entered.find((each) => each.isOpen && allFit(each.kind.results, results));
  const exit = outerLoop ? callOf(entered.part(4), outerLoop) : expression(entered.part(5), results);
  const body = c.chance(0.5)
    ? t.block([t.choice(isOver(c, range, counter.name), exit)], turn)
    : t.block([t.choice(goesOn(range, counter.name), turn)], exit);
  return { names: namesOf([counter, ...variables]), body };
}

function signature(c, results) {
  const extra = c.times(0, 2, () => c.kind());
  return { parameters: c.chance(0.7) ? [...results, ...extra] : extra, results };
}

export function labelLoop(c, results) {
  const range = newRange(c);
  const self = { name: c.newName("loop"), kind: signature(c, results), fixed: true };
  const { parameters } = self.kind;
  // A parameter often takes over the name of the variable that it starts from.
  const reused = c.find((each) => each.kind === parameters[0] && !each.fixed && c.chance(0.3));
  const { names, body } = recursive(c, range, [self], self.kind, [reused?.name]);
  return t.label(self.name, names, [range.first(), ...valuesOf(c.part(6), parameters)], body);
}

/** Functions that call each other. Gives their definitions, and the variables as later code sees them. */
export function recursiveGroup(c) {
  const range = newRange(c);
  const results = c.results();
  const functions = c.times(1, 3, () => ({ name: c.newName("f"), kind: signature(c, results), fixed: true }));
  const definitions = functions.map(({ name, kind }) => {
    const { names, body } = recursive(c.part(Math.sqrt(functions.length)), range, functions, kind);
    return t.definition(name, t.lambda(names, body));
  });
  const visible = c.chance(0.5) ? functions : functions.slice(0, 1);
  return { definitions, variables: visible.map((each) => ({ ...each, counter: range.first })) };
}

function loopBody(c, last = []) {
  const { commands } = commandsIn(c.part(3), c.between(1, 3));
  return t.block([...commands, ...last], t.nothing());
}

export function forLoop(c, results) {
  const range = newRange(c);
  const [from, end] = [range.first(), range.last()];
  const bound = c.chance(0.2)
    ? op(range.rises ? "><" : "<>", end, op("+", value(c.part(6), "integer"), t.integer(3)))
    : end;
  const counter = { name: c.newName("i"), kind: range.kind, fixed: true };
  const clauses = {
    from: from.value === 0n ? undefined : from,
    [range.rises ? "upto" : "downto"]: bound,
    step: range.step().value === 1n ? undefined : range.step(),
    result: results.length === 0 ? undefined : expression(c.part(5), results),
  };
  return t.forBlock(counter.name, clauses, loopBody(c.declare(counter)));
}

/** Gives the counter's definition and the loop, as commands. */
export function whileLoop(c) {
  const range = newRange(c);
  const counter = { name: c.newName("i"), kind: range.kind, fixed: true };
  const body = loopBody(c.declare(counter), [t.assign(counter.name, advanced(range, counter.name))]);
  const loop = t.whileBlock(goesOn(range, counter.name), body);
  return { commands: [t.define(counter.name, range.first()), t.effect(loop)], variables: [counter] };
}
