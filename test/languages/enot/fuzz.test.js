// Every input ends in a module that JavaScript can parse, or in a placed diagnostic. ENOT_SEED and ENOT_COUNT make a longer run.
import { parse } from "acorn";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { SourceFile } from "../../../src/base/source-file.ts";
import { compile } from "../../../src/compile.ts";
import { KEYWORDS, SIGNS } from "../../../src/languages/enot/1-tokens/token.ts";
import { PREDECLARED } from "../../../src/languages/enot/3-check/predeclared.ts";
import { enot } from "../../../src/languages/enot/index.ts";
import { root } from "../../support/index.js";
import { path, seeded } from "./support.js";

const read = (...parts) => readFileSync(join(root, ...parts), "utf8");
const CORPUS = [
  ...read("test/conformance/enot.cases")
    .split(/^===.*\n/m)
    .slice(1)
    .map((text) => text.split(/^--- /m)[0]),
  ...[...read("docs/enot.md").matchAll(/```enot.*\n([^`]*)```/g)].map((match) => match[1]),
  ...readdirSync(join(root, "test/bench/enot")).map((name) => read("test/bench/enot", name, "program.enot")),
  read("examples/enot/calculator.enot"),
].map((text) => text.match(/[\p{L}\d_]+|'.*?'|[-+*/%|&^~!?<>=#@.]+|\s+|./gsu));
const WORDS = [
  ...KEYWORDS.keys(),
  ...SIGNS,
  ...PREDECLARED.keys(),
  ..."0 -1 1.5f 2.0i 4294967296 '' '😀' $ ' (* *) \0 \ud800".split(" "),
];
const classOf = (piece) =>
  (KEYWORDS.has(piece) ? "keyword" : PREDECLARED.get(piece)?.kind) ??
  (/^[\p{L}\d']/u.test(piece) ? "operand" : /^[-+*/%|&^~!?<>=#@]/.test(piece) ? "sign" : piece);

/** Most changes keep a piece's class, so that the text gets past the parser. */
function mutant(random) {
  const pick = (list) => list[Math.floor(random() * list.length)];
  const pieces = [...pick(CORPUS)];
  for (let count = pick([1, 1, 1, 2, 5]); count > 0; count--) {
    const at = pick(pieces.flatMap((piece, index) => (piece.trim() ? index : []))) ?? 0;
    const alike = (list) =>
      pieces.splice(at, 1, pick(list.filter((piece) => classOf(piece) === classOf(pieces[at] ?? ""))) ?? "");
    pick([
      () => alike(pieces),
      () => alike(pieces),
      () => alike(WORDS),
      () => alike(WORDS),
      () => pieces.splice(at, 0, pick(WORDS), " "),
      () => pieces.splice(at, pick([1, 3, 10, 1000])),
      () => pieces.splice(at, 0, ...pick(CORPUS).slice(at, at + 12)),
    ])();
  }
  return pieces.join("");
}

const assist = await enot.assist();

function examine(text, random) {
  const { code, diagnostics } = compile(text, { path, debug: random() < 0.3, sourceMap: false });
  if (code) parse(code, { ecmaVersion: "latest", sourceType: "module" });
  else if (!diagnostics.some(({ severity }) => severity === "error")) throw new Error("no module and no error");
  for (const { span, message, hint } of diagnostics) {
    if (!(span.start >= 0 && span.start <= span.end && span.end <= text.length))
      throw new Error(`misplaced: ${message.en}`);
    if (/undefined|\[object|NaN/.test(message.en + message.ru + (hint?.en ?? "")))
      throw new Error(`garbled: ${message.en}`);
  }
  const source = new SourceFile(path, text);
  const file = { source, analysis: enot.analyse(source, { index: true }) };
  const context = { ...file, withImports: [file], language: "ru" };
  for (const feature of ["hover", "definition", "completions", "outline", "classify"])
    assist[feature](context, Math.floor(random() * text.length));
  return code !== undefined;
}

test("mutants of sound programs are compiled or refused", { timeout: 600_000 }, () => {
  const random = seeded(Number(process.env.ENOT_SEED ?? 1));
  const count = Number(process.env.ENOT_COUNT ?? 150);
  const findings = new Map();
  let compiled = 0;
  for (let round = 0; round < count; round++) {
    const text = mutant(random);
    try {
      compiled += Number(examine(text, random));
    } catch (error) {
      findings.set(error.stack.split("\n", 3).join("\n"), text);
    }
  }
  expect([...findings]).toEqual([]);
  expect(compiled).toBeGreaterThan(count / 20);
});
