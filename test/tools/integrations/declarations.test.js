import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { compile } from "../../../src/index.ts";
import { cli, folder, node } from "../../support/cli.js";

const LIBRARY = `
! Twice the number. A comment may hold */ and
! @ts-expect-error
double up(whole number) = 2 * whole number;
limit = 10; huge = 9007199254740992; title = "x"; count = 0;
(low, high) = (1, 2);
bump() = (count := count + 1);
default(this, class, шаг 2, шаг2) = 1; then = 1; eval = 2; arguments() = 3; constructor = 4; undefined = 5; any = 6;
_hidden = 1;
`;

const { declarations } = compile(LIBRARY);

test("declarations carry comments, parameters and the types of constants", () => {
  expect(declarations).toContain(
    "/**\n * Twice the number. A comment may hold *\\/ and\n * @ts-expect-error\n */\n" +
      "export declare function doubleUp<Result extends number | bigint = any>(wholeNumber: number | bigint): Result;\n",
  );
  expect(declarations).toMatch(/limit: number;[^]*huge: bigint;[^]*title: string;[^]*count: any;/);
});

const NUMBER = "number | bigint";
const SEQUENCE = "string | readonly any[]";

test.each([
  ["f(x) = x > 0;", `(x: ${NUMBER}): boolean`],
  ["f(x) = x * 0.5;", `(x: ${NUMBER}): number`],
  ["f(x) = x (\\) 7;", `(x: ${NUMBER}): number`],
  ["f(s, t) = length(.s) + 0.5;", `(s: ${SEQUENCE}, t: any): number`],
  ['f(x) = "<" ## text(x) ## ">";', "(x: any): string"],
  ["f(x) = [x, 1];", "(x: any): any[]"],
  ["f(x) = print(x);", "(x: any): void"],
  ["f(a, b) = (a {|} {1}, ~b);", "(a: ReadonlySet<any>, b: boolean): any[]"],
  ["f(x) = () => x + 1;", "(x: any): ((...values: any[]) => any)"],
  ["f(x) = _even(x); _even(n) = (n (&) 1 == 0 -> TRUE; _even(n - 1));", `(x: ${NUMBER}): boolean`],
  ["f(n) = (sum(i = 0, t = 0.0): i >= n -> t; sum(i + 1, t + i));", `(n: ${NUMBER}): number`],
  ['f(s) = (k <: for each(s, x => (x -> "yes" :> k; ())); "no");', "(s: any): string"],
  ['f(x) = (x < 0 -> error("negative"); x);', `<Result extends ${NUMBER} | string = any>(x: ${NUMBER}): Result`],
  ['f(x) = (x -> "a"; FALSE);', "<Result extends boolean | string = any>(x: boolean): Result"],
  ["f(c) = [c];", "<Result extends string | any[] = any>(c: any): Result"],
])("what is certain of %s gets a type", (source, signature) => {
  expect(compile(source).declarations).toContain(`function f${signature};`);
});

test.each([
  ["only one branch needs a number", "f(x) = (is number(x) -> x + 1; x);"],
  ["the parameter is assigned first", "f(x) = (x := at(x, 0); x + 1; x);"],
  ["a handler catches the failure", "f(x) = try(() => x + 1, e => x);"],
  ["a jump may come first", "f(x) = (k <: g() = (x :> k); g(); x + 1);"],
  ["it may await", "f(x) = (_wait(x); TRUE); _wait(p) = await(p);"],
  ["a function that it calls may await", "f(x) = (x.run(); TRUE);"],
  ["its chain is kept", "f(x) = (k <: _kept := k; 1); _kept = 0;"],
  ["a failing call stores anything", "f(x) = _last; _last = 0; g(y) = (_last := y; y + 1);"],
  ["a helper has other callers", "f(x) = _same(1); _same(v) = v; g = _same;"],
])("nothing is claimed if %s", (_, source) => {
  expect(compile(source).declarations).toContain("function f(x: any): any;");
});

test("tsc --strict accepts them, and holds callers to them, also through a direct import", async () => {
  const cwd = folder({
    "lib.d.mts": declarations,
    "empty.d.mts": compile("print(1);").declarations,
    "src/shapes.prost": "square(x) = x * x;",
    "src/shapes.d.prost.ts": 'export * from "../types/shapes.mjs";',
    "package.json": '{ "type": "module" }',
    "app.mts": `import main, * as lib from "./lib.mjs";
      import {} from "./empty.mjs";
      const sum: number = lib.doubleUp(lib.limit) + main(1, 2, 3, 4) + lib.then$ + lib.eval + lib.arguments() + lib.low;
      const big: bigint = lib.doubleUp(2n ** 60n);
      import { square } from "./src/shapes.prost";
      const area: number = square(3);
      // @ts-expect-error
      const word: string = square(1);
      // @ts-expect-error
      square("1");
      // @ts-expect-error
      lib.doubleUp();
      // @ts-expect-error
      lib._hidden;`,
  });
  expect(await cli(["build", "src", "-o", "types"], { cwd })).toMatchObject({ status: 0 });
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags = [
    "--strict",
    "--noEmit",
    "--module",
    "nodenext",
    "--lib",
    "es2020",
    "--skipDefaultLibCheck",
    "--allowArbitraryExtensions",
  ];
  expect(await node([tsc, ...flags, "app.mts"], { cwd })).toMatchObject({ out: "", status: 0 });
});
