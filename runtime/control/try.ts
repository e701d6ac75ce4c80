/** `try` is a frame of the chain: jumping out drops the handler, and resuming brings it back. */
import { brief } from "../values/display.ts";
import { fromString } from "../values/sequences.ts";
import type { Value } from "../values/value.ts";
import { callable, suspend, wrongArguments } from "./calls.ts";
import { describeThrown, fail, ProstetsError, raisedValues } from "./errors.ts";
import { Exit } from "./exit.ts";
import { pushFrame } from "./frames.ts";
import { Chain, currentChain, type Handler, machine, switchTo } from "./machine.ts";
import type { Result } from "./results.ts";
import { recovery, type Start } from "./trampoline.ts";
import { forgetSavedFrames, linkSavedFrames } from "./unwinding.ts";

export function tryCall(_budget: number, body: Value, handler: Value): Result {
  if (arguments.length !== 3) wrongArguments("try", arguments.length - 1, 2);
  for (const argument of [body, handler]) {
    if (typeof argument !== "function" && !(argument instanceof Chain)) {
      fail(machine.site, `\`try\` needs two functions, but got ${brief(argument)}`);
    }
  }
  recovery.from ??= recover;
  // It also watches the depth, which `try` adds to.
  machine.linkSaved ??= linkSavedFrames;
  return suspend(install, [body, handler]);
}

function install(_budget: number, body: Value, procedure: Value): Result {
  const handler: Handler = { procedure, site: machine.site, chain: currentChain() };
  pushFrame(uninstall, machine.handler);
  machine.handler = handler;
  // Through the trampoline, which has to start catching first.
  return suspend(callable(body), []);
}

function uninstall(): Result {
  machine.handler = machine.frame!.a as Handler | null;
  return machine.value;
}

function recover(error: unknown): Start | null {
  const { handler } = machine;
  if (handler === null || machine.escapeTo !== null || error instanceof Exit) return null;
  const raised = error instanceof ProstetsError ? raisedValues.get(error) : undefined;
  const value = raised ?? fromString(describeThrown(error));
  switchTo(handler.chain);
  forgetSavedFrames();
  machine.thrown = null;
  machine.site = handler.site;
  return () => suspend(callable(handler.procedure), [value]);
}
