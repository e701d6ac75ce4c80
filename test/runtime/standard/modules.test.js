import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { LIBRARY } from "../../../src/languages/prostets/library.ts";
import { STANDARD_PATHS, standardNames } from "../../../src/languages/prostets/standard-modules.ts";
import { cli, folder, listFiles, node, output, run } from "../../support/index.js";

const IMPORTS = `${STANDARD_PATHS.map((path) => `IMPORT "${path}";`).join(" ")}\n`;
const ENTRIES = STANDARD_PATHS.flatMap((path) => [...new Set(standardNames(path).values())]).filter(
  ({ name }) => !name.startsWith("_"),
);
const valueOf = async (formula) => (await output(`${IMPORTS}print(inspect(${formula}));`)).trimEnd();
const errorOf = async (formula) => (await run(`${IMPORTS}${formula};`)).err.split("\n    in ")[0].trimEnd();

test("no two names of the library and the modules share a spelling", () => {
  const names = [...LIBRARY, ...ENTRIES].flatMap(({ name, russian }) => [name, russian]);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

test("a Russian twin is the same value as its English name", async () => {
  const program = ENTRIES.map(({ name, russian }) => `write(${name} == ${russian});`).join("\n");
  expect(await output(IMPORTS + program)).toBe("'1".repeat(ENTRIES.length));
});

test("the reference has a row for each entry", () => {
  const page = readFileSync(new URL("../../../docs/standard-modules.md", import.meta.url), "utf8");
  const rows = [...page.matchAll(/^\| (`.+?) +\| `([а-яё ]+)` +\| (.+?) +\|$/gm)].map((row) => row.slice(1));
  const signatureOf = ({ name, parameters, result }) =>
    `\`${name}(${parameters.join(", ")})\`${result === "none" ? " ∅" : ""}`;
  expect(rows).toEqual(ENTRIES.map((entry) => [signatureOf(entry), entry.russian, entry.summary.en]));
});

test("every function refuses a wrong argument, by name, at the user's call", async () => {
  const takeAnything = ["compare", "to json", "print error", "expect equal"];
  for (const { name, least } of ENTRIES.filter((entry) => entry.least > 0 && !takeAnything.includes(entry.name))) {
    const error = await errorOf(`${name}(${Array(least).fill("null")})`);
    expect(error).toMatch(new RegExp(`^test.prost:2:1: error: \`${name}\` needs `));
  }
});

test.each([
  ['[trim left(" a "), trim right(" a "), lower("ЁЖ"), capitalise("ёж")]', '["a ", " a", "ёж", "Ёж"]'],
  ['[ends with("a😀", "😀"), contains("abc", "d"), last index of("😀a😀a", "a")]', "['1, '0, 3]"],
  ['[replace("😀😀", "", "-"), replace("a", "a", "$&"), pad right("😀", 2, \'.\')]', '["-😀-😀-", "$&", "😀."]'],
  [
    "[fixed(pow(10, 25), 1), fixed(1e21, 0), fixed(NAN, 2)]",
    '["10000000000000000000000000.0", "1000000000000000000000", "NAN"]',
  ],
  ['map(["1 000", "1,5", "+1e3", "", "-0"], parse number)', "[1000, '0, 1000.0, '0, 0]"],
  ["map([is digit, is letter, is space, is upper, is lower], f => f('Я'))", "['0, '1, '0, '1, '0]"],
  ['[slice("abc", 1, 9), position([5, 6], 6.0), find index([5], x => FALSE), product([2, 3])]', '["bc", 1, \'0, 6]'],
  [
    '[least("bca"), greatest([1, 2.5]), chunks("abc", 2), indexed([7]), count([1, 2], x => x > 1)]',
    '[\'a\', 2.5, ["ab", "c"], [[0, 7]], 1]',
  ],
  [
    '[take while("a1", is letter), drop while("a", is letter), flat map([1, 2], x => [x, x])]',
    '["a", "", [1, 1, 2, 2]]',
  ],
  ['((a, b) = partition("a1b", is letter); [a, b, scan([1, 2], 0, (m, x) => m + x)])', '["ab", "1", [1, 3]]'],
  ['frequencies(["a", "b", "a"])', "{a = 2, b = 1}"],
  [
    "to json({a = [], b = {2, 1}, c = array(1, 1.0)}, 1)",
    '"{~% ~"a~": [],~% ~"b~": [~%  1,~%  2~% ],~% ~"c~": [~%  1.0~% ]~%}"',
  ],
  ['keys(from json("{~"2~": 0, ~"1~": 0}"))', '["2", "1"]'],
  ['length(to json(from json(repeat("[", 50000) ## repeat("]", 50000))))', "100000"],
  ['[split at matches("a, b", "(,) *"), matches("A.", "(?i)^" ## escape pattern("a."))]', '[["a", "b"], \'1]'],
  ['[replace matches("ab", "(a)", "$1$1"), replace matches("😀b", "b", m => text(m.index))]', '["aab", "😀1"]'],
])("%s", async (formula, expected) => expect(await valueOf(formula)).toBe(expected));

test.each([
  ['from json("{~%  ~"😀~": 01}")', "`from json` expected `,` or `}` at line 2, column 9"],
  ["(t = table(); t.self := t; to json(t))", "`to json` cannot write a value that contains itself"],
  ["to json([NAN])", "`to json` needs a value that JSON can express, but got NAN"],
  ['matches("a", "(")', '`matches` cannot read the pattern "(": Unterminated group'],
  ['repeat("ab", pow(10, 12))', "`repeat`"],
  ["find([1], x => x)", "`find` needs a logical value from its function, but got 1"],
  ["shift(k => 1)", "`shift` works only inside a `reset`"],
  ['list folder("absent")', '`list folder` cannot use "absent": no such file or directory'],
])("%s is an error", async (formula, message) => expect(await errorOf(formula)).toContain(`: error: ${message}`));

test("functions take a million elements", async () => {
  const program = `s = range(0, 1000000); t = repeat("😀 ", 500000);
    [find(s, x => x == 999999), length(flatten([s])), @sort on(s, x => -x), index of(t ## "x", "x"), length(to json(s))]`;
  expect(await valueOf(`(${program})`)).toBe("[999999, 1000000, 999999, 1000000, 6888891]");
});

describe("control", () => {
  test.each([
    [
      "chains pass through the modules' functions",
      "all choices(c => flat map([1, 2], x => [c([x, -x])]))",
      "[[1, 2], [1, -2], [-1, 2], [-1, -2]]",
    ],
    ["so does await", "sort on([1, 2], x => (sleep(0); -x))", "[2, 1]"],
    [
      "a generator's error goes to the call that waits",
      '(g = generator(y => (y(1); error("e"))); [g(), try(g, e => e), (() = g(); 0)])',
      '[1, "e", 0]',
    ],
    ["shift finds its reset through a try", "reset(() => try(() => 1 + shift(k => k(1) * k(2)), e => 0))", "6"],
    ["k works after its reset has ended", "(k = reset(() => 1 + shift(k => k)); [k(1), k(2)])", "[2, 3]"],
    ["an error in k goes to its caller", "(k = reset(() => error(shift(k => k))); try(() => k(7), e => e))", "7"],
    ["resets nest", "reset(() => 1 + reset(() => 10 * shift(k => shift(j => j(k(2))))))", "21"],
    ["finally passes on every value", "((a, b) = finally(() => (1, 2), () => ()); [a, b])", "[1, 2]"],
    ["a jump skips finally", "(n = 0; (k <: finally(() => (() :> k), () => (n := 1))); n)", "0"],
    [
      "each of walks an asynchronous iterable",
      '(s = []; each of(global("ReadableStream").from([1, 2]), x => (s := x # s)); s)',
      "[2, 1]",
    ],
    ["each of walks a generator", "(s = []; each of(generator(y => y(1)), x => (s := x # s)); s)", "[1]"],
  ])("%s", async (_, formula, expected) => expect(await valueOf(formula)).toBe(expected));

  test("finally keeps the place of an error", async () => {
    expect(await errorOf("finally(() =>\n  @[], () => ())")).toMatch(/^test.prost:3:3: /);
  });
});

describe("expect equal", () => {
  const detailsOf = async (got, wanted) => (await errorOf(`expect equal(${got}, ${wanted})`)).split("\n  ").slice(3);

  test.each([
    [
      "{a = [1, 3], x = 1}",
      "{a = [1, 2, 3], y = {1}}",
      ["at .a[1]: missing 2", "at .x: unwanted 1", "at .y: missing {1}"],
    ],
    ["[{1, 2}]", "[{2, 3}]", ["at [0]: missing {3}, unwanted {1}"]],
    [
      'repeat("😀", 20) ## "a"',
      'repeat("😀", 20)',
      [`from character 20 on, got …"${"😀".repeat(15)}a", wanted …"${"😀".repeat(15)}"`],
    ],
    ["1", "2", []],
  ])("tells %s from %s", async (got, wanted, lines) => {
    expect(await errorOf(`expect equal(${got}, ${wanted})`)).toContain("the values differ");
    expect(await detailsOf(got, wanted)).toEqual(lines);
  });

  test("compares contents, in any order of keys, and ends on cycles", async () => {
    const ring = "(t = {n = NAN}; t.next := array(1, t); t)";
    expect(await output(`${IMPORTS}expect equal({a = ${ring}, b = 1}, {b = 1.0, a = ${ring}}); print("same");`)).toBe(
      "same\n",
    );
  });
});

test("a build holds only the modules that it uses, and needs no package", async () => {
  const program = `IMPORT "prostets:system"; IMPORT "prostets:json";
    make folder("d/e"); append file("d/f", "x"); print error(read line()); print(list folder("d"), is folder("d/f"), show(read input()));
    remove file("d/f"); print(file exists("d/f"));`;
  const cwd = folder({ "a.prost": program });
  await cli(["build", "a.prost", "--no-source-map"], { cwd });
  expect(listFiles(cwd).filter((name) => name.includes("runtime-"))).toEqual(["prostets-runtime-system.mjs"]);
  expect(await node(["a.mjs"], { cwd, stdin: "1\r\n2\r\n3" })).toMatchObject({
    err: "1\n",
    out: '["e", "f"]\'0"2~13;~%3"\n\'0\n',
  });
});

test("the REPL imports them, explains their names, and runs a test at once", async () => {
  const stdin =
    ':help trim\nIMPORT "prostets:text"; IMPORT "prostets:test";\nf(s) = trim(s);\ntest("t", () => expect equal(f(" a"), "a"));\n:help обрезать\n';
  const { out, err } = await cli(["repl"], { stdin });
  expect(err).toBe("");
  expect(out).toMatch(/IMPORT "prostets:text";[^]*white space[^]*✓ t\n[^]*обрезать\(s\)/);
});
