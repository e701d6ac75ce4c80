import { closeSync, openSync } from "node:fs";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { bin } from "../../support/built.js";
import { cli, folder, start } from "../../support/cli.js";
import { errorsIn, piped } from "./support.js";

/** Each row is a line of input and the lines that it prints. No row may fail. */
async function expectSession(rows, options) {
  const lines = rows.map(([line]) => line);
  const results = rows.flatMap(([, ...printed]) => printed);
  expect(await piped(lines, options)).toMatchObject({ results, err: "", status: 0 });
}

describe("entries", () => {
  test("a jump needs no brackets", () =>
    expectSession([["k = 0;"], ["1 + (c <: k := c; 1);", "2"], ["5 :> k;", "6"], ["(6 :> k);", "7"]]));

  test("records show their fields, and a line that starts with a dot goes on only if it is indented", () =>
    expectSession([
      ["[a, s] = [1, [2, 3]];"],
      ["r = {total sum = a, f = () => get(r, 1, s)};"],
      ["r.total sum := 5;"],
      ["r"],
      ["  .f();", "[2, 3]"],
      ["{x = r.total sum};", "{x = 5}"],
      [".s;", "[3]"],
    ]));

  test("only results are printed, one formula a line", () =>
    expectSession([
      ["#!/usr/bin/env prostets"],
      ['1 + 2; "a~%"; 2.0;', "3", '"a~%"', "2.0"],
      ["(1, [2], 'c');", "(1, [2], 'c')"],
      ["();"],
      ['print("bare");', "bare"],
      ["x = 1; x := 2; (a, b) = (3, 4); ! a comment"],
      ["x"],
      ["+ a +"],
      [""],
      ["b;", "9"],
      ["read line();"],
      ["not code (", '"not code ("'],
      ['main() = print("not called");'],
      ["~~~ ПРОСТЕЦ"],
      ["IF x > 1 THEN"],
      ["~~~"],
      ["Prose between blocks."],
      ["~~~ ПРОСТЕЦ 1"],
      ['"one ~'],
      ['string" ENDI;', '"one string"'],
      ["x * 4", "8"],
    ]));

  test("a definition reaches earlier functions", () =>
    expectSession([
      ["f(x) = g(x) + offset; count() = (calls := calls + 1);"],
      ["g(x) = x * 2; offset = 1; calls = 0;"],
      ["f(10); count(); calls;", "21", "1"],
      ["g(x) = x * 3; offset = offset + 1; f(10);", "32"],
      ["down(n) = (n == 0 -> 0; down(n - 1)); old = down;"],
      ['down(n) = "new"; old(5);', '"new"'],
      ["size(s) = (length(s), длина(s));"],
      ['size("ab");', "(2, 2)"],
      ['length(s) = 0; size("ab");', "(0, 2)"],
      ["even(n) = (n == 0 -> '1; odd(n - 1));"],
      ["odd(n) = (n == 0 -> '0; even(n - 1));"],
      ["even(1000001);", "'0"],
      ["deep(n) = (n == 0 -> 0; 1 + deep(n - 1)); deep(100000);", "100000"],
    ]));

  test("rules apply from their entry on, and can be replaced", () =>
    expectSession([
      ["<блок> ::+ DO <команда> <итд 1>"],
      ["==> (<команда>; <итд 1>)"],
      [";"],
      ["<итд 1> ::+ ALSO <команда> <итд 1> ==> (<команда>; <итд 1>);"],
      ["<итд 1> ::+ DONE ==> (last())"],
      ['last() = "end";'],
      ["(last = 0; DO print(1) ALSO print(2) DONE);", "1", "2", '"end"'],
      ["<эф> ::+ ONE ==> 1"],
      ["f() = ONE;"],
      ["<эф> ::+ ONE ==> 11"],
      ["(ONE, f());", "(11, 1)"],
    ]));

  test("a chain of an earlier entry prints its result, or defines its name again", () =>
    expectSession([
      ["saved = 0;"],
      ['1 + (k <: (saved := k; 1)); "next";', "2", '"next"'],
      ["(10 :> saved);", "11"],
      ['"abandoned" ## saved(20);', "21"],
      ["(await(0); saved(30));", "31"],
      ["y = 2 * (k <: (saved := k; 1)); get y() = y;"],
      ["saved(4);"],
      ["get y();", "8"],
      ['try(() => error((k <: (saved := k; 1))), e => ("caught", e));', '("caught", 1)'],
      ["saved(2);", '("caught", 2)'],
    ]));

  test("an entry that awaits ends before the next begins, and timers outlast the input", () =>
    expectSession([
      ['IMPORT (sleep = "setTimeout") FROM "node:timers/promises";'],
      ["slow(x) = await(sleep(5, x));"],
      ["x = slow(1);"],
      ["map([x, 2], slow);", "[1, 2]"],
      ['(global("setTimeout")(() => print("late"), 5); ());', "late"],
    ]));

  test("a form of a thousand lines is read", () => {
    const lines = Array.from({ length: 1000 }, () => ["  x := x + 1;"]);
    return expectSession([["x = 0;"], ["BEGIN"], ...lines, ["  x"], ["END;", "1000"]]);
  });

  test("each result comes before the next line is read", async () => {
    const repl = start(process.execPath, [bin, "repl"]);
    repl.child.stdin.write("1 + 1;\r");
    await vi.waitUntil(() => repl.out === "2\n", { timeout: 60_000 });
    repl.child.stdin.end("\nread line();\r\nя\r\n:quit\n3;\n");
    expect(await repl.ended).toMatchObject({ out: '2\n"я"\n', status: 0 });
  });

  test("input may be a file, with a byte-order mark", () => {
    const input = openSync(join(folder({ input: "\ufeffread line();\nа\n2;" }), "input"));
    const { stdout } = spawnSync(process.execPath, [bin], { stdio: [input, "pipe", "inherit"], encoding: "utf8" });
    closeSync(input);
    expect(stdout).toBe('"а"\n2\n');
  });
});

describe("errors", () => {
  test("each is placed in the whole input, and the definitions stay", async () => {
    const { results, err, status } = await piped([
      "x = 1; f(s) = @s;",
      "x = unknown;",
      "x = f([]);",
      "g(y) = (",
      "  y + * 2;",
      "  y",
      ");",
      "x := x + 1; error(x); x := 0;",
      "h() = later(); h();",
      'await(new(global("Promise"), () => ()));',
      ":nothing",
      'endless(n) = 1 + invoke([n], "map", endless); endless(0);',
      "x;",
      "(1 +",
    ]);
    expect(errorsIn(err).map((line) => line.replace(/ error:.*/, ""))).toEqual([
      "<stdin>:2:5:",
      "<stdin>:1:15:",
      "<stdin>:5:7:",
      "<stdin>:8:13:",
      "<stdin>:9:7:",
      "prostets:",
      "prostets:",
      expect.stringMatching(/^<stdin>:12:/),
      expect.stringMatching(/^<stdin>:14:/),
    ]);
    expect(err).not.toMatch(/^\s+at /m);
    expect({ results, status }).toEqual({ results: ["2"], status: 1 });
  });

  test("a line that is not UTF-8 is refused, and the next is read", async () => {
    const { out, err } = await cli([], { stdin: Buffer.from('"\xe0";\n1;\n', "latin1") });
    expect({ out, err }).toEqual({ out: "1\n", err: "prostets: error: line 1 of standard input is not valid UTF-8\n" });
  });

  test("a line without end is refused", async () => {
    const { err, status } = await cli([], { stdin: Buffer.alloc(33 * 2 ** 20, "1") });
    expect({ err, status }).toEqual({ err: expect.stringContaining("longer than a source may be"), status: 1 });
  });
});

describe("files", () => {
  const counter = `print("loaded"); n = 0; bump() = (n := n + 1); scale(x) = x * 10;
    <зф> ::+ BIG <зф> ==> (scale(<зф>))`;

  test("IMPORT brings names and rules, and runs a module again only if it has changed", () =>
    expectSession(
      [
        ["early() = n;"],
        ['IMPORT "./counter.prost";', "loaded"],
        ["bump(); (n, early());", "(1, 1)"],
        ["scale(x) = 0; n = 50; bump(); (early(), BIG 2);", "(50, 20)"],
        ['IMPORT (n) FROM "./counter.prost"; early();', "2"],
        ['write file("counter.prost", "n = 77;");'],
        ['IMPORT "./counter.prost"; early();', "77"],
        ['IMPORT (v, add one) FROM "./j.mjs"; (add one(); v);', "2"],
      ],
      { files: { "counter.prost": counter, "j.mjs": "export let v = 1; export const addOne = () => v++;" } },
    ));

  test("a failed IMPORT leaves nothing behind", async () => {
    const files = { "bad.prost": "q = 1; 1 (/) 0;", "bad.mjs": "export const q = 1; throw new Error('no');" };
    const lines = ['IMPORT "./bad.prost";', 'IMPORT (q) FROM "./bad.mjs";', 'IMPORT "./none.prost";', "q;", "1;"];
    const { results, err } = await piped(lines, { files });
    expect(errorsIn(err).map((line) => line.split(" ")[0])).toEqual([
      "bad.prost:1:10:",
      "<stdin>:2:17:",
      "<stdin>:3:8:",
      "<stdin>:4:1:",
    ]);
    expect(results).toEqual(["1"]);
  });

  test("a literate file is loaded into the session, without its results or its main", () => {
    const page = `Prose.\n~~~ ПРОСТЕЦ\nIMPORT "./counter.prost";\nprint(twice(2)); 5; twice(x) = _factor() * x;
      _factor() = 2; main() = print("main");\n~~~\n`;
    return expectSession(
      [
        ["", "loaded", "4"],
        ["_factor() = 3; twice(BIG 1);", "30"],
        [":load lib/page.md", "4"],
        [":names", "twice, _factor, main"],
      ],
      { args: ["repl", "lib/page.md"], files: { "lib/page.md": page, "lib/counter.prost": counter } },
    );
  });

  test("a file with an error is reported and the REPL goes on, but a missing file is wrong usage", async () => {
    const loaded = await piped(["1;"], { args: ["repl", "a.prost"], files: { "a.prost": "\nx = ;" } });
    expect(loaded).toMatchObject({ results: ["1"], err: expect.stringMatching(/^a.prost:2:5: error:/), status: 1 });
    expect(await piped(["1;"], { args: ["repl", "none.prost"] })).toMatchObject({ results: [], status: 2 });
  });
});

test("help describes library names, keywords and definitions, and suggests a near name", async () => {
  const lines = [":help sort by", ":помощь ЕСЛИ", "f(x) = x;", ":h f", ":help ИЗ", ":help lenght"];
  const { results, err } = await piped(lines, { args: ["--lang", "ru"] });
  expect(results.join("\n")).toMatch(/^sort by\(.*\n {2}[А-Я][^]*ЕСЛИ[^]*ИНАЧЕ[^]*\nf\(x\) = x;\nИМПОРТ/);
  expect(err).toContain("`length`");
});
