/** Expectations, and the hand-over of a test to `node:test`. */
import { asString, brief, fail, flushOutput, formatError, isInputRedirected, show, toDouble } from "../../index.ts";
import { type Site, toJavaScript, type Value, wrongKind } from "../../index.ts";
import { differences } from "./differences.ts";

export { complain, refuse } from "../arguments.ts";

const SHOWN_LENGTH = 200;
const USUAL_TOLERANCE = 1e-9;

export function expect(logical: Value, site: Site): void {
  if (typeof logical !== "boolean") wrongKind("expect", "a logical value", logical, site);
  if (!logical) fail(site, "the expected condition does not hold");
}

export function expectEqual(got: Value, wanted: Value, site: Site): void {
  const found = differences(got, wanted, site);
  if (!found) return;
  const lines = [`got:    ${brief(got, SHOWN_LENGTH)}`, `wanted: ${brief(wanted, SHOWN_LENGTH)}`, ...found];
  fail(site, ["the values differ", ...lines].join("\n  "));
}

export function expectNear([got, wanted, tolerance = USUAL_TOLERANCE]: readonly Value[], site: Site): void {
  const [x, y, most] = [got, wanted, tolerance].map((each) => toDouble(each, "expect near", site));
  if (x !== y && !(Math.abs(x - y) <= most))
    fail(site, `got ${brief(got)}, which is not within ${show(tolerance)} of ${brief(wanted)}`);
}

/** Gives `'0` where there is no runner. A host that supplies the input, as the REPL does, owns the process too. */
export function register(name: Value, f: Value, site: Site): boolean {
  const runner = isInputRedirected() ? undefined : globalThis.process?.getBuiltinModule?.("node:test");
  if (!runner) return false;
  const run = toJavaScript(f, site) as () => unknown;
  void runner.test(asString(name), async () => {
    try {
      await run();
    } catch (error) {
      throw failureOf(error);
    } finally {
      flushOutput();
    }
  });
  return true;
}

/** Every reporter shows an error's `stack`, so that is where the place and the trace in the source go. */
function failureOf(error: unknown): Error {
  const report = formatError(error);
  const failure = new Error(error instanceof Error ? error.message : report);
  failure.stack = report;
  return failure;
}
