/** What compiled code calls to start an unwinding, and the slow paths of its calls. */
import { brief } from "../values/display.ts";
import type { Procedure, Site, Value } from "../values/value.ts";
import { fail } from "./errors.ts";
import { CAPTURE, Chain, JUMP, machine, SUSPEND } from "./machine.ts";
import { counted, type Result, resultOf } from "./results.ts";

/** Engines pass arguments on the stack, and refuse more than this. */
const MOST_ARGUMENTS = 60_000;

export function suspend(task: Procedure, args: readonly Value[]): undefined {
  machine.signal = SUSPEND;
  machine.task = task;
  machine.arguments = args;
}

/** A function's way out when it is short of budget or has the wrong count of arguments. */
export function decline(task: Procedure, name: string, given: number, args: readonly Value[]): undefined {
  if (given !== args.length) wrongArguments(name, given, args.length);
  return suspend(task, args);
}

export function wrongArguments(name: string, given: number, least: number, most: number = least): never {
  const range = least === most ? "" : most === Infinity ? "at least " : `${least} to `;
  const wanted = range + counted(most === Infinity ? least : most, "argument");
  fail(machine.site, `${name ? `\`${name}\`` : "this function"} takes ${wanted}, but got ${given}`);
}

/** `k <: body` */
export function capture(body: Procedure): undefined {
  machine.signal = CAPTURE;
  machine.task = body;
}

/** `result :> chain`, where nobody can tell that the result was computed first. */
export function jump(chain: Value, result: Result, site: Site): undefined {
  if (!(chain instanceof Chain)) fail(site, `\`:>\` needs a return chain on its right, but got ${brief(chain)}`);
  machine.signal = JUMP;
  machine.target = chain;
  machine.task = null;
  machine.value = result;
}

/** `compute() :> chain` */
export function jumpAndCall(chain: Value, compute: Procedure, site: Site): undefined {
  jump(chain, undefined, site);
  machine.task = compute;
}

/** Whatever is called, as a function. `machine.site` is the call. */
export function callable(callee: Value): Procedure {
  if (typeof callee === "function") return callee as Procedure;
  if (!(callee instanceof Chain)) fail(machine.site, `only a function can be called, but this is ${brief(callee)}`);
  return (_budget, ...args) => jump(callee, resultOf(args), machine.site);
}

/** `callee(args...)` */
export function apply(budget: number, callee: Value, args: readonly Value[]): Result {
  const procedure = callable(callee);
  if (args.length > MOST_ARGUMENTS) fail(machine.site, `a call takes at most ${MOST_ARGUMENTS} arguments`);
  return budget < args.length ? suspend(procedure, args) : procedure(budget - args.length, ...args);
}

export function notLogical(value: Value, sign: string, site: Site): never {
  const what = sign === "->" ? "a condition" : `the left side of \`${sign}\``;
  fail(site, `${what} must be a logical value, but got ${brief(value)}`);
}
