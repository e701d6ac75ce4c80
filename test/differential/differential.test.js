/**
 * Generated programs must behave in every build mode as the reference evaluator says. For a long run:
 *
 *     DIFFERENTIAL_SEED=7 DIFFERENTIAL_COUNT=5000 npx vitest run test/differential
 */
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import "../support/built.js";
import { findDisagreement } from "./compare.js";
import { programs } from "./programs.js";
import { evaluateProgram } from "./reference/evaluate.js";
import { Runner } from "./runner.js";
import * as t from "./tree.js";

const seed = Number(process.env.DIFFERENTIAL_SEED ?? 1);
const numRuns = Number(process.env.DIFFERENTIAL_COUNT ?? 30);

const runner = new Runner();
afterAll(() => runner.stop());

test("compiled programs agree with the reference evaluator", { timeout: 0 }, async () => {
  // Shrinking a hang would take hours, so after a while the smallest program so far is reported.
  let deadline = Infinity;
  const agrees = fc.asyncProperty(programs, async ({ program }) => {
    if (Date.now() > deadline) return;
    const reference = evaluateProgram(program);
    fc.pre(!reference.unjudged);
    const disagreement = await findDisagreement(program, reference, runner);
    if (!disagreement) return;
    deadline = Math.min(deadline, Date.now() + 60_000);
    throw new Error(disagreement);
  });
  await fc.assert(agrees, { seed, numRuns, includeErrorInReport: true });
});

test("most generated programs run long and to their end, and some fail", () => {
  const runs = fc.sample(programs, { seed: 1, numRuns: 100 }).map(({ program }) => evaluateProgram(program));
  const count = (holds) => runs.filter(holds).length;
  expect(count((run) => run.unjudged)).toBeLessThan(25);
  expect(count((run) => run.steps > 1000 && !run.failure)).toBeGreaterThan(40);
  expect(count((run) => run.failure)).toBeGreaterThan(5);
});

test("the comparison notices a wrong output, a missing error and a misplaced one", async () => {
  const sum = t.operation("+", t.integer(1), t.literal(true));
  const greeting = t.effect(t.call("print", t.integer(7)));
  const failing = t.program([greeting, t.effect(sum)]);
  const right = evaluateProgram(failing);
  const judge = (changes, program = failing) => findDisagreement(program, { ...right, ...changes }, runner);

  expect(await judge({})).toBeUndefined();
  expect(await judge({ output: "8\n" })).toContain('line 1 of the output is "7", not "8"');
  expect(await judge({ failure: undefined })).toContain("there should be no error");
  expect(await judge({ failure: { node: sum, at: "start" } })).toContain("an error at 2:1, but: p.prost:2:3");
  expect(await judge({ failure: { node: greeting, at: "start" } }, t.program([greeting]))).toContain("but: none");
});
