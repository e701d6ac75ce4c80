// Stepping, the call stack and the scopes of a debug build, in Chromium's own devtools with their default settings.
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { cli, folder } from "../support/index.js";
import { openDevtools } from "./devtools.js";
import { serveFolder } from "./support.js";

const SOURCE = `IMPORT (triple, limit) FROM "./other.prost";
IMPORT (soon) FROM "./host.mjs";
IMPORT (generator) FROM "prostets:control";
wait twice(n) = (
  first = await(soon(n));
  second = await(soon(first + 1));
  second + 1);
guarded(n) = (
  outcome = try(() => (
    waited = wait twice(n);
    error(waited)),
    problem => (
      mended = problem + 1;
      mended * 2));
  outcome + 1);
search(n) = (
  hit = (found <:
    for each([n, 5], x => (
      bigger = x + 1;
      bigger :> found));
    0);
  hit + 1);
back = '0;
onward = '0;
give(v) = (here <: onward := here; v :> back);
produce() = FOR i FROM 1 DO
  square = i * i;
  give(square)
ENDF;
next value() = (call <: back := call; onward /= '0 -> () :> onward; produce());
spin(i) = (i == 0 -> 0; spin(i - 1));
deep(n) = (n == 0 -> 0; 1 + deep(n - 1));
add up(items, weight) = (
  running total = 10;
  weight := weight * 2;
  for each(items, item => (
    got = await(item);
    running total := running total + got * weight + limit));
  running total);
refuse(n) = (
  await(soon(n));
  error(n));
quit(to) = (
  await(soon(0));
  0 :> to);
leave(n) = (
  stop <:
  try(() => (
    refused = refuse(n);
    refused),
    why =>
      why);
  quit(stop);
  n);
calls = 0;
assorted(n) = (
  bound = limit + n;
  calls := calls + 1;
  largest = global("Math").max(bound, 2);
  late = await(largest);
  pull = generator(emit => (
    emit(late);
    emit(0)));
  pulled = pull();
  FOR turn UPTO 1 DO
    await(turn)
  ENDF;
  caught = try(() =>
    @[],
    reason =>
      pulled);
  caught - 1);
work(n) = (
  a = wait twice(n);
  b = guarded(a);
  c = search(b);
  d = next value();
  e = next value();
  f = spin(20000);
  g = deep(20000);
  h = triple(n);
  i = soon(n);
  j = add up([1, 2, 3], 1);
  a + b + c + d + e + f + g + h + j);
start() = (
  onward := '0;
  result = work(1);
  assorted(result);
  left = leave(0);
  result + 1);
`;

const FILES = {
  "index.html": "<!doctype html><link rel=icon href=data:,>",
  "program.prost": SOURCE,
  "other.prost": "limit = 100;\ntriple(x) = x * 3;",
  "host.mjs": "export const soon = (x) => new Promise((done) => setTimeout(done, 1, x));",
};

const LINES = SOURCE.split("\n");
const lineOf = (text) => LINES.findIndex((line) => line.includes(text)) + 1;
let devtools, server;
let copies = 0;

beforeAll(async () => {
  const cwd = folder(FILES);
  expect(await cli(["build", "program.prost", "--debug"], { cwd })).toMatchObject({ status: 0, err: "" });
  server = await serveFolder(cwd);
});

afterAll(() => Promise.all([devtools?.close(), server?.close()]));

// Each test has its own copy of the program, under a new URL so that V8 reuses no code. In a copy that has been run
// and stepped through many times, V8 sometimes confirms a breakpoint in an inner function and then never stops at it.
beforeEach(async () => {
  if (devtools) await devtools.reload("program.prost");
  else devtools = await openDevtools(server.url);
  await devtools.evaluate(`import("./program.mjs?${copies++}").then((module) => void (globalThis.program = module))`);
});

// Opening devtools is slow, so the tests share them. A failure leaves them in any state, so the next test gets new ones.
afterEach(async ({ task }) => {
  const used = devtools;
  devtools = undefined;
  try {
    if (task.result.state === "fail") return;
    await used.resume();
    await used.evaluate("running");
    devtools = used;
  } finally {
    if (!devtools) await used?.close();
  }
});

async function pauseAt(text, condition) {
  await devtools.breakAt("program.prost", text, condition);
  expect(await devtools.runUntilPause("globalThis.running = program.start()")).toBe(lineOf(text));
}

/** Steps until the line with the last text, and expects just these lines on the way. A line may take several presses. */
async function expectSteps(how, from, ...texts) {
  const seen = [lineOf(from)];
  for (let presses = 0; seen.at(-1) !== lineOf(texts.at(-1)) && presses < 3 * texts.length; presses++) {
    const line = await devtools.step(how);
    if (line !== seen.at(-1)) seen.push(line);
  }
  expect(seen.slice(1).map((line) => LINES[line - 1])).toEqual(texts.map((text) => LINES[lineOf(text) - 1]));
}

describe("a step", { timeout: 120_000 }, () => {
  test("over takes one press for each call, whatever the call does", async () => {
    await pauseAt("a = wait twice");
    for (let line = lineOf("b = guarded"); line <= lineOf("a + b + c"); line++) {
      expect(await devtools.step("over")).toBe(line);
    }
  });

  test("goes into a function, across its awaits, and out to its caller", async () => {
    await pauseAt("a = wait twice");
    expect(await devtools.step("into")).toBe(lineOf("wait twice(n) ="));
    await expectSteps("over", "wait twice(n) =", "first =", "second =", "second + 1");
    await expectSteps("out", "second + 1", "b = guarded");
  });

  test("into, pressed again and again, passes imports, methods, awaits and the library, and stops only in the source", async () => {
    await pauseAt("bound =");
    const toGenerator = ["calls := calls", "largest =", "late =", "pull =", "pulled =", "pull =", "emit(late)"];
    const toEnd = [
      "FOR turn",
      "await(turn)",
      "FOR turn",
      "caught =",
      "@[]",
      "reason =>",
      "pulled);",
      "caught =",
      "caught - 1",
    ];
    await expectSteps("into", "bound =", ...toGenerator, ...toEnd);
  });

  test("out of a function that has just been entered waits for it to end", async () => {
    await pauseAt("a = wait twice");
    await devtools.step("into");
    expect(await devtools.step("out")).toBe(lineOf("a = wait twice"));
    expect(await devtools.step("over")).toBe(lineOf("b = guarded"));
  });

  test("over an error arrives in the handler", async () => {
    await pauseAt("waited =");
    await expectSteps("over", "waited =", "error(waited)", "problem =>", "mended =", "mended * 2", "outcome + 1");
  });

  test("over a call that waits and then fails arrives in the handler", async () => {
    await pauseAt("refused =");
    await expectSteps("over", "refused =", "why =>");
  });

  test("over a call that waits and then escapes arrives where the chain leads", async () => {
    await pauseAt("quit(stop)");
    await expectSteps("over", "quit(stop)", "result + 1");
  });

  test("out of a function that has yet to wait again arrives in its caller", async () => {
    await pauseAt("FOR turn");
    await expectSteps("out", "FOR turn", "left =");
  });

  test("goes on in the body of a `<:`", async () => {
    await pauseAt("hit = (found");
    await expectSteps("over", "hit = (found", "for each([n, 5]");
  });

  test("over an escape arrives where the chain leads", async () => {
    await pauseAt("bigger =");
    await expectSteps("over", "bigger =", "bigger :> found", "hit + 1");
  });

  test("over a call that leaves a generator stops when the generator goes on", async () => {
    await pauseAt("give(square)");
    await expectSteps("over", "give(square)", "produce() =", "square =");
  });
});

describe("the call stack", { timeout: 120_000 }, () => {
  const frame = (name, text) => `${name} program.prost:${lineOf(text)}`;
  const frames = async () => (await devtools.callStack()).filter((row) => row.includes("program.prost"));

  test.each([
    ["after an await", "second + 1", [frame("work", "a = wait twice")]],
    ["in a try, after an await", "error(waited)", [frame("guarded", "outcome ="), frame("work", "b = guarded")]],
    ["in a handler", "mended =", [frame("guarded", "outcome ="), frame("work", "b = guarded")]],
    ["in a generator", "square =", [frame("work", "d = next value")]],
    [
      "in a callback that follows an await",
      "running total :=",
      [frame("add up", "for each(items"), frame("work", "j =")],
    ],
    ["after all those", "a + b + c", []],
  ])("lists the pending callers %s", async (_, text, callers) => {
    await pauseAt(text);
    const expected = [...callers, frame("start", "result = work")];
    await expect.poll(async () => (await frames()).slice(-expected.length), { timeout: 20_000 }).toEqual(expected);
  });
});

test("scopes, conditions and watches have the user's variables, and no box", { timeout: 120_000 }, async () => {
  await pauseAt("running total :=", "runningTotal === 112 && weight === 2");
  const rows = ["got: 2", "item: 2", "running total: 112", "this: Activation", "weight: 2"];
  await expect.poll(async () => (await devtools.scope()).toSorted(), { timeout: 20_000 }).toEqual(rows);
  const value = await devtools.watch("runningTotal + limit");
  await expect.poll(() => value.innerText(), { timeout: 20_000 }).toBe("212");
});
