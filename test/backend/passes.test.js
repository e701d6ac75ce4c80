// What each pass does to a small program, before and after. Each sample also runs; `npx vitest -u` renews the snapshots.
import { expect, test } from "vitest";
import { dumpCps } from "../../src/backend/dump/dump.ts";
import { PASSES } from "../../src/backend/passes.ts";
import { SourceFile } from "../../src/base/source-file.ts";
import { analyse } from "../../src/languages/prostets/analyse.ts";
import { cli, folder } from "../support/cli.js";
import { inEveryMode } from "./support.js";

const SAMPLES = {
  convert: ["f(g, x) = (x < 0 -> 0; g(x) + 1);", "f(abs, 2)", "3"],
  "library-loops": ["f(s) = fold(s, 0, (sum, x) => sum + x);", "f([1, 2])", "3"],
  "forward-stores": ["f(x) = (step = 1; (step := 2; ()); x + step);", "f(1)", "3"],
  contify: ["f(n) = (k <: l(i = 0): (i * i > n -> i :> k; ()); l(i + 1));", "f(10)", "4"],
  "tail-loops": ["even(n) = (n == 0 | odd(n - 1)); odd(n) = (n /= 0 & even(n - 1));", "even(10)", "'1"],
  literals: ['f(a) = (r = table(); put(r, "x", a); put(r, "y", a + 1); r);', "inspect(f(1))", "{x = 1, y = 2}"],
  kinds: ["_half(x) = x / 2.0; f(s) = _half(length(s));", "f([1])", "0.5"],
  specialise: [
    "f(x, n) = (n == 0 -> x; f(x * x, n - 1)); g(a) = f(1.5, 1) + f(get(a, 0), 0);",
    "g(array(1, 2))",
    "4.25",
  ],
  fusion: ["f(a, b) = (a * b + 1) MOD 7;", "f(3, 4)", "6"],
  unboxing: ["f(a, b) = a * b + a; g() = f(0.5, 3);", "g()", "2.0"],
  confinement: ["f(s) = (k <: filter(s, x => (x :> k)); 0);", "f([4])", "4"],
  effects: ["_pair(x) = (x, x); f(g) = g(1); h(x) = x;", "f(h)", "1"],
  "bare-results": ["_half(x) = x / 2.0; f(x) = _half(x) + 1;", "f(4)", "3.0"],
  helpers: ["f(r) = r.x * r.x + r.y * r.y;", "f({x = 3, y = 4})", "25"],
  temperature: ["f(g, x) = g(g(x) + 1);", "f(abs, 1)", "2"],
  frames: ["f(g, n) = (total = n; total := total + g(n); g(total) + n);", "f(abs, 2)", "6"],
  switches: ["f(to) = (me = 0; () => (k <: me := k; 1 :> to));", "(out <: f(out)())", "1"],
  streams: ["f(s, n) = (n == 0 -> @s; f((@.s)(), n - 1));", "f([1, () => [2]], 1)", "2"],
};

const dump = (source, after) => dumpCps(analyse(new SourceFile("sample.prost", source)).program, { after });

test.each(PASSES)("%s", async (pass) => {
  const [source, call, expected] = SAMPLES[pass];
  expect(await inEveryMode(`${source} print(${call});`)).toBe(expected);
  const previous = PASSES[PASSES.indexOf(pass) - 1];
  const before = previous ? dump(source, previous) : "";
  expect(dump(source, pass)).not.toBe(before);
  expect(`${source}\n\n${before && `--- before\n${before}\n`}--- after\n${dump(source, pass)}`).toMatchSnapshot();
});

test("`prostets cps` prints a file's form, and reports a faulty one", async () => {
  const [source] = SAMPLES.kinds;
  const cwd = folder({ "good.prost": source, "bad.prost": "f(x) = y;" });
  expect(await cli(["cps", "good.prost", "--after", "kinds"], { cwd })).toMatchObject({
    out: dump(source, "kinds"),
    status: 0,
  });
  expect(await cli(["cps", "bad.prost"], { cwd })).toMatchObject({
    out: "",
    err: expect.stringMatching(/^bad.prost:1:8: error/),
    status: 1,
  });
});
