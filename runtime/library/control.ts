/** The library's functions that change the flow of control: `error`, `try`, `exit` and `await`. */
import { callable } from "../control/calls.ts";
import { runTry } from "../control/try.ts";
import { wrongArguments } from "../errors/counts.ts";
import { createError, describeThrown, fail, Raised, raisedValues } from "../errors/errors.ts";
import { Exit } from "../errors/exit.ts";
import { exitProcess } from "../host/exit.ts";
import { beginAwait } from "../javascript/await.ts";
import { toJavaScript } from "../javascript/convert.ts";
import { machine } from "../machine/machine.ts";
import type { Result } from "../machine/results.ts";
import { Chain, type NativeHandler } from "../representation/chain.ts";
import { brief } from "../representation/display.ts";
import { asString } from "../representation/sequences.ts";
import { Foreign, type Procedure, type Site, type Value } from "../representation/value.ts";
import { describeCaught } from "./caught-errors.ts";

/** `error(value)`: throws an error that carries the value, for a `try` to hand to its handler. */
export function raise(value: Value, site: Site): never {
  if (machine.handler?.describe === null) throw new Raised(value);
  const cause = value instanceof Foreign && isError(value.target) ? value.target : undefined;
  const message = cause ? describeThrown(cause) : asString(value) || brief(value);
  const error = createError(site, message, () => toJavaScript(value, site));
  if (cause) Object.defineProperty(error, "cause", { value: cause, writable: true, configurable: true });
  raisedValues.set(error, value);
  throw error;
}

/** Recognises JavaScript's `Error`, also one from another realm. */
function isError(value: unknown): value is Error {
  return value instanceof Error || Object.prototype.toString.call(value) === "[object Error]";
}

const TAKES_VALUE: NativeHandler = { chain: null, describe: null };
const TAKES_DESCRIPTION: NativeHandler = { chain: null, describe: describeCaught };

/** `try(body, handler)` */
export function tryCall(budget: number, body: Value, handler: Value): Result {
  if (arguments.length !== 3) wrongArguments("try", arguments.length - 1, 2);
  const task = functionForTry(body);
  const procedure = functionForTry(handler);
  // The budget counts as a parameter.
  return runTry(budget, task, procedure, procedure.length === 3 ? TAKES_DESCRIPTION : TAKES_VALUE);
}

/** `try(body, handler)`, where the compiler knows that both are functions, and that the handler has one parameter. */
export function tryPlain(budget: number, body: Procedure, handler: Procedure): Result {
  return runTry(budget, body, handler, TAKES_VALUE);
}

function functionForTry(argument: Value): Procedure {
  if (typeof argument === "function" || argument instanceof Chain) return callable(argument);
  return fail(machine.site, `\`try\` needs two functions, but got ${brief(argument)}`);
}

/** `exit(status)`: ends the process, or throws `Exit` where there is none to end, or it cannot end at once. */
export function exit(status: Value, site: Site): never {
  const code = typeof status === "number" ? status & 255 : -1;
  if (code !== status) fail(site, `\`exit\` needs an integer from 0 to 255, but got ${brief(status)}`);
  exitProcess(code);
  throw new Exit(code);
}

/** `await(value)`: unwinds the native stack, and has the host call pause until the value has settled. */
export function awaitValue(_budget: number, value: Value): Result {
  if (arguments.length !== 2) wrongArguments("await", arguments.length - 1, 1);
  return beginAwait(value);
}
