// A program, and what a debugger must show of it. Chromium and `prostets run --inspect-brk` take the same tour.
import { expect } from "vitest";

export const TOUR = `длина списка(s) = (
  s == [] -> 0;
  1 + длина списка(.s));
double(x) = x * 2;
show values(целое число) = (
  real = 2.0;
  letter = 'я';
  items = [1, "ab", {2, 3}];
  chain = (k <: k);
  running total = целое число;
  running total := running total + длина списка("abc");
  for each([1], x => (running total := running total + x));
  length([real, letter, items, chain, running total]));
walk(n) = (
  sum = длина списка("a");
  i = 0;
  WHILE i < n DO
    IF i == 1 THEN
      sum := sum + длина списка("ab")
    ELSE
      sum := double(sum)
    ENDI;
    i := i + 1
  ENDW;
  sum < 0 ->
    print("negative");
  sums = [sum];
  doubled = map(sums, double);
  show values(@doubled));
start() = (
  result = walk(2);
  @result);
`;

/** `begin` makes the program call `start`. The module's URL ends with `ending`. */
export async function takeTour(debug, ending, begin) {
  await debug.send("Runtime.enable");
  await debug.send("Runtime.setCustomObjectFormatterEnabled", { enabled: true });
  await debug.send("Debugger.setPauseOnExceptions", { state: "uncaught" });
  await debug.breakAt(ending, "result = walk(2)");
  await begin();
  expect(await debug.pause()).toBe("result = walk(2);");

  expect(await debug.step("stepInto")).toBe("walk(n) = (");
  expect(await debug.stepUntil("stepOver", "map(")).toEqual([
    "walk(n) = (",
    'sum = длина списка("a");',
    "i = 0;",
    ...["WHILE i < n DO", "IF i == 1 THEN", "sum := double(sum)", "i := i + 1"],
    ...["WHILE i < n DO", "IF i == 1 THEN", 'sum := sum + длина списка("ab")', "i := i + 1"],
    "WHILE i < n DO",
    "sum < 0 ->",
    "sums = [sum];",
    "doubled = map(sums, double);",
  ]);

  // `map` is in the runtime, which a step passes through.
  expect(await debug.step("stepInto")).toBe("double(x) = x * 2;");
  expect(debug.functionNames().slice(0, 3)).toEqual(["double", "walk", "start"]);
  expect(await debug.variables()).toEqual({ x: "4" });
  expect(await debug.stepUntil("stepOut", "show values(@")).toHaveLength(2);

  const remove = await debug.breakAt(ending, "s == [] -> 0");
  await debug.send("Debugger.resume");
  await debug.pause();
  await debug.send("Debugger.resume");
  await debug.pause();
  expect(debug.functionNames().slice(0, 3)).toEqual(["длина списка", "длина списка", "show values"]);
  expect(await debug.variables()).toEqual({ s: '"bc"' });
  await remove();

  await debug.breakAt(ending, "length([real");
  await debug.send("Debugger.resume");
  await debug.pause();
  expect(await debug.variables()).toEqual({
    "целое число": "8",
    real: "2.0",
    letter: "'я'",
    items: '[1, "ab", {2, 3}]',
    chain: "<chain>",
    "running total": "12",
  });

  await debug.send("Debugger.resume");
  expect(await debug.pause()).toBe("@result);");
}
