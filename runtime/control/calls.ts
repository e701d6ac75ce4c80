/** What compiled code calls to start an unwinding, and the slow paths of its calls. */
import { wrongArguments } from "../errors/counts.ts";
import { fail } from "../errors/errors.ts";
import { CAPTURE, JUMP, keepRegistersYoung, machine, RESUME, SUSPEND } from "../machine/machine.ts";
import { type Result, resultOf } from "../machine/results.ts";
import { Chain } from "../representation/chain.ts";
import { brief } from "../representation/display.ts";
import type { Procedure, Site, Value } from "../representation/value.ts";
import { extendStack } from "./stack.ts";

/** The most arguments that a call may have. Engines pass them on the stack, and refuse many more. */
const MOST_ARGUMENTS = 60_000;

/** Starts an unwinding, after which the trampoline calls `task` on an empty stack. */
export function suspend(task: Procedure, args: readonly Value[]): undefined {
  machine.signal = SUSPEND;
  machine.young.task = task;
  machine.arguments = args;
}

/** The slow path of a prologue whose budget is spent: repeats the call with a new budget, mostly on an empty stack. */
export function repeatCall(task: Procedure, args: readonly Value[]): Result {
  const extension = extendStack();
  return extension > 0 ? task(extension, ...args) : suspend(task, args);
}

/** The same for a prologue that also checks the count of arguments. It fails if that is wrong. */
export function repeatOrRejectCall(task: Procedure, name: string, given: number, args: readonly Value[]): Result {
  if (given !== args.length) wrongArguments(name, given, args.length);
  return repeatCall(task, args);
}

/**
 * The slow path in the prologue of a function that can be resumed. It gives the number, within the module whose sites
 * follow `sites`, of the call to resume, or -1 to start the body after all; the budget is then in `machine.allowance`.
 * Or it gives 0, and has the call repeated on an empty stack.
 */
export function enter(budget: number, sites: Site, task: Procedure, ...args: Value[]): number {
  return budget === RESUME ? resumedCall(sites) : extendOrSuspend(task, args);
}

function resumedCall(sites: Site): number {
  machine.allowance = machine.budget;
  return machine.young.frame!.site - sites;
}

function extendOrSuspend(task: Procedure, args: readonly Value[]): number {
  machine.allowance = extendStack();
  return machine.allowance > 0 ? -1 : (suspend(task, args) ?? 0);
}

/** Like `enter`, for a function that counts its arguments. `count` includes the budget. */
export function admit(
  budget: number,
  sites: Site,
  task: Procedure,
  name: string,
  count: number,
  ...args: Value[]
): number {
  if (budget === RESUME) return resumedCall(sites);
  if (count - 1 !== args.length) wrongArguments(name, count - 1, args.length);
  return extendOrSuspend(task, args);
}

/** `k <: body`: starts an unwinding, after which the trampoline calls `body` with the current chain. */
export function capture(body: Procedure): undefined {
  machine.signal = CAPTURE;
  machine.young.task = body;
}

/**
 * `result :> chain`: abandons the pending calls, and returns the result to the chain. The compiler uses it where nobody
 * can tell that the result was computed before the jump.
 */
export function jump(chain: Value, result: Result, site: Site): undefined {
  if (!(chain instanceof Chain)) fail(site, `\`:>\` needs a return chain on its right, but got ${brief(chain)}`);
  machine.signal = JUMP;
  const young = keepRegistersYoung();
  young.target = chain;
  young.task = null;
  machine.value = result;
}

/** `compute() :> chain`: abandons the pending calls, and then calls `compute` with the chain as its continuation. */
export function jumpAndCall(chain: Value, compute: Procedure, site: Site): undefined {
  jump(chain, undefined, site);
  machine.young.task = compute;
}

/**
 * Gives the function to run for a callee: the callee itself, or for a chain a function that jumps to it. Anything else
 * is an error at `machine.site`, the call.
 */
export function callable(callee: Value): Procedure {
  if (typeof callee === "function") return callee as Procedure;
  if (!(callee instanceof Chain)) fail(machine.site, `only a function can be called, but this is ${brief(callee)}`);
  return (_budget, ...args) => jump(callee, resultOf(args), machine.site);
}

/** Gives a function that has `callee` called on an empty stack. A long loop calls it to be rid of its native callers. */
export function deferred(callee: Value): Procedure {
  const procedure = callable(callee);
  return (_budget, ...args) => suspend(procedure, args);
}

export function deferredIfSpent(budget: number, procedure: Procedure): Procedure {
  return budget < 0 ? deferred(procedure) : procedure;
}

/** Gives the function to run for a call at a site, and notes the site for the errors of that function's making. */
export function callee(value: Value, site: Site): Procedure {
  machine.site = site;
  return typeof value === "function" ? (value as Procedure) : callable(value);
}

/** `callee(args...)`: calls with an array of arguments, on an empty stack if they would not fit the budget. */
export function apply(budget: number, callee: Value, args: readonly Value[]): Result {
  const procedure = callable(callee);
  if (args.length > MOST_ARGUMENTS) fail(machine.site, `a call takes at most ${MOST_ARGUMENTS} arguments`);
  return budget < args.length ? suspend(procedure, args) : procedure(budget - args.length, ...args);
}

/** Gives a value that must be logical, as `notLogical` says. */
export function condition(value: Value, sign: string, site: Site): boolean {
  return typeof value === "boolean" ? value : notLogical(value, sign, site);
}

/** Fails because a condition, or the left side of the logical operator `sign`, is not a logical value. */
export function notLogical(value: Value, sign: string, site: Site): never {
  const what = sign === "->" ? "a condition" : `the left side of \`${sign}\``;
  fail(site, `${what} must be a logical value, but got ${brief(value)}`);
}
