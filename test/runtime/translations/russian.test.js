import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import * as main from "../../../runtime/translations/ru/catalogue.ts";
import * as enot from "../../../runtime/translations/ru/enot.ts";
import * as newlang from "../../../runtime/translations/ru/newlang.ts";
import { translatorFor } from "../../../runtime/translations/translator.ts";
import { LIBRARY } from "../../../src/languages/prostets/library.ts";
import { standardPathWith } from "../../../src/languages/prostets/standard-modules.ts";
import { cli, folder, listFiles, node, root, run } from "../../support/index.js";

const [MESSAGES, PHRASES] = ["MESSAGES", "PHRASES"].map((name) => ({ ...enot[name], ...newlang[name], ...main[name] }));
const translate = translatorFor(MESSAGES, PHRASES);

/** The files whose texts are no messages: they spell values, or speak only to JavaScript's programmers. */
const WORDLESS = /entr(y|ies)\.ts$|generated|translations|representation|views|devtools|debug|error-stack/;

/** The runs of words in a file's strings, but for the keys under which copies of the runtime share things. */
function wordsIn(path) {
  const text = readFileSync(path, "utf8");
  if (path.endsWith(".prost"))
    return [...text.replace(/^ *!.*/gm, "").matchAll(/"([^"_][^"]*)"|"[^"]*"/g)].flatMap((match) => match[1] ?? []);
  const found = [];
  const visit = (each) => {
    if (ts.isCallExpression(each) && /^(shared|Symbol)/.test(each.expression.getText()))
      return each.arguments.slice(1).forEach(visit);
    if (ts.isNewExpression(each) && each.expression.getText() === "TypeError") return;
    if (ts.isStringLiteral(each) || ts.isTemplateLiteralToken(each)) found.push(each.text);
    ts.forEachChild(each, visit);
  };
  visit(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true));
  return found;
}

test("the catalogue has every run of words in the runtime's messages", () => {
  const allWords = (text) => (text.match(/[\p{L}\d]+/gu) ?? []).join(" ");
  const words = (text) => allWords(/needs (.+), but got/.exec(text)?.[1] ?? text.replace(/^.*error: /, ""));
  const known = Object.keys({ ...MESSAGES, ...PHRASES }).map(allWords);
  const isName = (text) => LIBRARY.some(({ name }) => name === text) || standardPathWith(text);
  const paths = readdirSync(join(root, "runtime"), { recursive: true }).filter((name) => /\.(ts|prost)$/.test(name));
  const texts = paths.filter((name) => !WORDLESS.test(name)).flatMap((name) => wordsIn(join(root, "runtime", name)));
  const messages = texts.filter((text) => /[a-z] [a-z]/.test(text) && !isName(text));
  expect(messages.length).toBeGreaterThan(100);
  const missing = messages.filter((text) => !known.some((key) => key.includes(words(text))));
  // The engine's own words, which the runtime looks for.
  expect([...new Set(missing)]).toEqual(["call stack"]);
});

test("a translation uses each hole of its template", () => {
  for (const [key, translation] of Object.entries({ ...MESSAGES, ...PHRASES })) {
    const holes = key
      .split("{}")
      .slice(1)
      .map((_, index) => `{${index}}`);
    expect((translation.match(/\{\d\}/g) ?? []).sort(), key).toEqual(holes);
  }
});

test.each([
  ['1 + "a string"', '`+` ожидает число, а получено "a string"'],
  ["(f = [abs]; (@f)(1, 2))", "неверное число аргументов: `abs` принимает 1, а получено 2"],
  ["((a, b) = (() => ())(); a)", "неверное число значений: ожидается 2, а получено 0"],
  ["([a] = [1, 2]; a)", "неверная длина последовательности: ожидается 1, а получено 2: [1, 2]"],
  ["at([1], 3)", "`at` не находит индекса 3: он вышел за последовательность длины 1"],
  ["{name = 1}.nam", '`get` не находит в таблице ключа "nam"; может быть, "name"?'],
  ["IF 1 THEN 2 ENDI", "условие должно быть логическим значением, а получено 1"],
  ['read file("absent")', '`read file` не может прочесть "absent": нет такого файла или папки'],
])("%s", async (formula, russian) => {
  const { out } = await run(`print(try(() => ${formula}, message => message));`);
  expect(translate(out.trimEnd())).toBe(russian);
});

const PROGRAM = { "a.prost": "print(try(() => @[], e => e));\nf() = 1 + @[];\nf();" };
const RUSSIAN = {
  out: "`@` needs a sequence that is not empty, but got []\n",
  err: "a.prost:2:11: error: `@` ожидает непустую последовательность, а получено []\n    в f (a.prost:2:11)\n    на верхнем уровне (a.prost:3:1)\n",
  status: 1,
};

test("run follows the locale, and a handler still gets English", async () => {
  expect(await cli(["run", "a.prost"], { files: PROGRAM, env: { LC_ALL: "ru_RU.UTF-8" } })).toMatchObject(RUSSIAN);
});

test("the user's own message is never translated", async () => {
  const { err } = await cli(["run", "--lang", "ru", "a.prost"], {
    files: { "a.prost": 'error("the values differ");' },
  });
  expect(err).toMatch(/^a.prost:1:1: error: the values differ\n/);
});

test("a build has Russian only if --lang asks for it", async () => {
  const cwd = folder(PROGRAM);
  await cli(["build", "a.prost"], { cwd, env: { LC_ALL: "ru_RU.UTF-8" } });
  expect(listFiles(cwd)).not.toContain("prostets-runtime-ru.mjs");
  await cli(["build", "a.prost", "--lang", "ru"], { cwd });
  expect(await node(["a.mjs"], { cwd })).toMatchObject(RUSSIAN);
});

test("so does the REPL", async () => {
  expect((await cli(["repl", "--lang", "ru"], { stdin: "@[];\n" })).err).toContain("ожидает непустую");
});
