/**
 * Installs and runs the handlers of `try`. A `try` is a frame of the chain, so jumping out of it drops the handler, and
 * resuming a chain that was captured inside brings the handler back.
 */
import { describeThrown, ProstetsError, raisedValues, takesDescription } from "../errors/errors.ts";
import { Exit } from "../errors/exit.ts";
import { pushFrame } from "../machine/frames.ts";
import { currentChain, machine, switchTo } from "../machine/machine.ts";
import type { Result } from "../machine/results.ts";
import type { Handler } from "../representation/chain.ts";
import { fromString } from "../representation/sequences.ts";
import type { Value } from "../representation/value.ts";
import { callable, suspend } from "./calls.ts";
import { errorRecovery, type Start } from "./trampoline.ts";
import { forgetSavedFrames, linkSavedFrames } from "./unwinding.ts";

/** Starts a `try`. It first empties the native stack, so that the chain which the handler returns to is on the heap. */
export function beginTry(body: Value, handler: Value, describe: (error: unknown) => Value): Result {
  errorRecovery.from = (error) => recover(error, describe);
  // `linkSavedFrames` also checks the depth, which `try` adds to even if no frame is ever saved.
  machine.linkSaved ??= linkSavedFrames;
  return suspend(install, [body, handler]);
}

/** Makes `procedure` the innermost handler, pushes the frame that will remove it, and calls the body. */
function install(_budget: number, body: Value, procedure: Value): Result {
  const handler: Handler = { procedure, site: machine.site, chain: currentChain() };
  pushFrame(uninstall, machine.handler);
  machine.handler = handler;
  // The body is called through the trampoline, which has to start catching first.
  return suspend(callable(body), []);
}

/** Restores the outer handler when the body returns, and passes on its result. */
function uninstall(): Result {
  machine.handler = machine.frame!.a as Handler | null;
  return machine.value;
}

/**
 * Gives the step that calls the innermost handler with the error's value, on the chain of its `try`. Gives `null` if
 * there is no handler, or if the exception is a jump or an `exit`.
 */
function recover(error: unknown, describe: (error: unknown) => Value): Start | null {
  const { handler } = machine;
  if (handler === null || machine.escapeTo !== null || error instanceof Exit) return null;
  const raised = error instanceof ProstetsError ? raisedValues.get(error) : undefined;
  const value = raised ?? fromString(describeThrown(error));
  const args = takesDescription(handler.procedure) ? [value, describe(error)] : [value];
  switchTo(handler.chain);
  forgetSavedFrames();
  machine.thrown = null;
  machine.site = handler.site;
  return () => suspend(callable(handler.procedure), args);
}
