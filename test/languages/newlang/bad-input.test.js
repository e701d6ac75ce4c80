// Whatever the text, the compiler gives code that parses or a placed error, and the editor support does not fail.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "acorn";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SourceFile } from "../../../src/base/source-file.ts";
import { compile } from "../../../src/compile.ts";
import { SIGNS } from "../../../src/languages/newlang/1-tokens/token.ts";
import { tokenise } from "../../../src/languages/newlang/1-tokens/tokenise.ts";
import { analyse } from "../../../src/languages/newlang/analyse.ts";
import { assist } from "../../../src/languages/newlang/assist.ts";
import { root } from "../../support/index.js";
import { expectSoundWording } from "../prostets/support.js";
import { printed } from "./support.js";

const SEED = Number(process.env.NEWLANG_SEED ?? 19);
const COUNT = Number(process.env.NEWLANG_COUNT ?? 100);

const compiled = (text, options) => compile(text, { path: "a.nlp", sourceMap: false, ...options });
const codesOf = (text, options) => compiled(text, options).diagnostics.map(({ code }) => code);

describe("each message", async () => {
  const SAMPLES = {
    "stray-character": "“",
    "unclosed-text": "/* a",
    "unknown-escape": "'\\d'",
    "malformed-number": "1x",
    "nested-too-deeply": "(".repeat(1002),
    unexpected: "f(1",
    "missing-comma": "[1, 2];",
    "number-out-of-range": "1e999",
    "not-assignable": "1 = 2",
    "misplaced-ellipsis": ":Int(1, ...)",
    "repeated-name": "f(a, a) := 1",
    "default-missing": "f(a=1, b) := 1",
    "too-many-parameters": `f(${Array.from({ length: 30_001 }, (_, index) => `a${index}`)}) := 1`,
    "insert-syntax": "%{ await 1 %}",
    "insert-assigns": "%{ @a++ %}",
    "not-imported": "rand()",
    "unknown-name": "prnt(1)",
    "assigns-missing": "a += 1",
    "unknown-type": ":Doubel",
    "type-exists": ":BigNum := :Class()",
    "no-such-argument": "$1",
    "impure-mention": "f() :- print",
    "unknown-c-function": "@import('sqr(x)')",
    "unknown-export": "@import('f()', './a.mjs')",
    "cannot-import": "@import('f()', './a.mjs')",
    "already-exists": "a := 1; a ::= 1",
    "not-yet-created": "a; a := 1",
    "reads-none": "a := _; a",
  };
  const folder = join(root, "src/languages/newlang");
  const paths = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith("messages.ts"));
  const files = await Promise.all(paths.map((name) => import(join(folder, name))));
  const codes = files.flatMap(Object.values).flatMap(({ code }) => code?.replace("newlang-", "") ?? []);

  test("has a sample, unless that would take five million tokens", () => {
    expect(codes.toSorted()).toEqual([...Object.keys(SAMPLES), "too-many-tokens"].sort());
  });

  test.each(Object.keys(SAMPLES))("%s is worded in both languages", (code) => {
    const resolveImport =
      code === "unknown-export" ? (specifier) => ({ language: "javascript", specifier, exports: [] }) : undefined;
    const { diagnostics } = compiled(SAMPLES[code], { resolveImport });
    expect(diagnostics.map((each) => each.code)).toEqual([`newlang-${code}`]);
    diagnostics.forEach(expectSoundWording);
  });
});

test("a name of millions of letters is refused", () => {
  expect(codesOf(`${"я".repeat(5e6)} := 1;`)).toEqual(["newlang-unexpected"]);
});

test("each faulty statement gets one error, and the names that it would define get none", () => {
  expect(codesOf("a := (1 +); f() := { 1 1; 2 2 }; print(a, f());")).toEqual([
    "newlang-unexpected",
    "newlang-unexpected",
  ]);
});

describe("the limits", () => {
  const nest = (opening, inner, closing, depth) => opening.repeat(depth) + inner + closing.repeat(depth);

  test.each([
    ["brackets", nest("1 + (", "0", ")", 999), "999"],
    ["conditions", nest("[1] -> { ", "7", " }", 300), "7"],
    ["a long sum", Array(3000).fill("1").join(" + "), "3000"],
    ["a long chain", `${"[0] -> 0, ".repeat(2000)}[_] -> 7`, "7"],
    ["a long conjunction", Array(2000).fill("1").join(" && "), "1"],
  ])("admit %s", async (_, formula, expected) => {
    expect(await printed(`print(${formula});`)).toBe(expected);
  });

  test.each([nest("{", "", "}", 5000), `${"a := ".repeat(5000)}1`, `${"[1] -> ".repeat(5000)}1`])(
    "refuse deeper nesting: %#",
    (text) => {
      expect(codesOf(text)).toEqual(["newlang-nested-too-deeply"]);
    },
  );
});

test("no operation on any values ends in an error of JavaScript's own", async () => {
  const values = `0, -1, 2.0, 0.5, 2 ** 62, 1 / 0, 1j, 'я', "😀", "", [,], [1, 2,], [0.5,]:Float, [1j,], :Long[2,2](0..4), (,),
    (a=1, 2,), 0..3, 0.5..2, len, :Int, :Struct, :Enum(A=), :Union(a=1, b='x'), :Plain([1,]), %{ return new Map() %}`;
  const signs = "+ - * / // % ** ++ .. < == === ~ ~~ ~~~".split(" ").map((sign) => `a ${sign} b`);
  const types = "Bool Long ComplexFloat Tensor StrChar StrWide Plain Dictionary Struct Union Enum Range".split(" ");
  const formulas = [
    ...[
      ...signs,
      ...types.map((type) => `:${type}(a); :${type}(k=a, l=b)`),
      "-a",
      "a[b]",
      "a[b, b]",
      "a[b, ..., 0]",
      "a(b)",
      "a(a=b)",
    ],
    ...[
      "a(... b)",
      "a.a = b",
      "a[b] = b",
      "a[0] = b",
      "a[...] = b",
      "a[0, 0] = b",
      "x, y := ... a",
      "[a, b,]",
      "x[2]:Int := a",
    ],
    ...["x[a] := b", ":Int[3](a, ...)", ":Tensor[2](... a ...)", "a = b", "x:Float := a", "%{ return [$a] %}"],
  ];
  const attempts = formulas.map(
    (formula) => `attempt(a, b) := { '' ++ (){ ${formula} } }; each(attempt, "${formula}");`,
  );
  const source = `fresh(i) := { (${values},)[i] };
    each(f, name) := { i := 0; [i < 26 * 26] <<->> {
      r := _; r = (){{ f(fresh(i // 26), fresh(i % 26)) }};
      [r ~ :Error] -> { %{ if (/Cannot|Invalid|is not a (f|c)|undefined|NaN|Maximum|\\[object|bounds/.test($r[0])) throw new Error($name + $r) %} };
      i += ${COUNT > 1000 ? 1 : 9} } };
    ${attempts.join("\n")} print('done');`;
  expect(await printed(source)).toBe("done");
});

test("mutated programs compile or are refused", () => {
  const cases = readFileSync(join(root, "test/conformance/newlang.cases"), "utf8")
    .split(/^=== .*\n/m)
    .slice(1);
  const corpus = cases.map((text) =>
    tokenise(new SourceFile("", text.split(/^--- /m)[0])).tokens.map((token) => token.text),
  );
  const pieces = fc.constantFrom(
    ...SIGNS,
    ...new Set(corpus.flat()),
    "%{",
    "%}",
    "/*",
    "#",
    "'",
    '"',
    "$1",
    "@x",
    "\0",
    "\ud800",
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.array(pieces, { maxLength: 2 })), {
    minLength: 1,
    maxLength: 2,
  });
  let sound = 0;
  const property = fc.property(
    fc.constantFrom(...corpus),
    edits,
    fc.boolean(),
    fc.nat(),
    (tokens, changes, debug, cursor) => {
      const text = changes
        .reduce((all, [at, count, added]) => all.toSpliced(at % all.length, count, ...added), tokens)
        .join(" ");
      const { code, diagnostics } = compiled(text, { debug, sourceMap: true });
      expect(code === undefined).toBe(diagnostics.length > 0);
      for (const { span } of diagnostics) expect(span.start <= span.end && span.end <= text.length).toBe(true);
      if (code) sound += parse(code, { ecmaVersion: "latest", sourceType: "module" }).body.length > 0;

      const source = new SourceFile("a.nlp", text);
      const context = { source, analysis: analyse(source, { index: true }), withImports: [], language: "en" };
      for (const feature of Object.values(assist)) feature(context, cursor % (text.length + 1));
    },
  );
  fc.assert(property, { seed: SEED, numRuns: COUNT });
  expect(sound).toBeGreaterThan(COUNT / 50);
});
