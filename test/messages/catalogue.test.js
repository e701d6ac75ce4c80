/** Keeps the catalogue, its samples and docs/errors.md in step. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { decodeSource } from "../../src/base/decode.ts";
import { compile } from "../../src/compile.ts";
import { moduleResolver } from "../../src/tools/playground/compiler/imports.ts";
import { Project } from "../../src/project/project.ts";
import { expectSoundWording } from "../languages/prostets/support.js";
import { cli, folder, root } from "../support/index.js";
import { SAMPLES } from "./samples.js";

/** Messages stand beside the code that reports them, in `messages.ts`, `*-messages.ts` or `messages/*.ts`. */
const MESSAGE_FILE = /[\\/-]messages([\\/][^\\/]+)?\.ts$/;
const paths = ["base", "backend", "project", "languages/prostets"]
  .map((part) => join(root, "src", part))
  .flatMap((part) => readdirSync(part, { recursive: true }).map((name) => join(part, name)))
  .filter((path) => MESSAGE_FILE.test(path));
const files = await Promise.all(paths.map((path) => import(path)));
const messages = files.flatMap(Object.values).filter((entry) => typeof entry === "function" && "code" in entry);
const codes = messages.map(({ code }) => code).sort();

/** These arise only when the program is loaded. */
const AT_LOAD = ["import-failed", "javascript-syntax"];

async function loadDiagnostics(sample) {
  const records = async (language) => {
    return JSON.parse((await cli(["run", "--json", "--lang", language, "main.prost"], { files: sample })).err);
  };
  const [english, russian] = await Promise.all([records("en"), records("ru")]);
  return english.map(({ code, message, hint }, index) => ({
    code,
    message: { en: message, ru: russian[index].message },
    hint: hint && { en: hint, ru: russian[index].hint },
  }));
}

function diagnosticsOf(sample, code) {
  if (code === "not-in-playground") return compile(sample, { resolveImport: moduleResolver() }).diagnostics;
  if (typeof sample === "string") return compile(sample).diagnostics;
  if (Buffer.isBuffer(sample)) return [decodeSource("main.prost", sample).fault];
  return new Project([join(folder(sample), "main.prost")], {}).check();
}

test("each message has a code of its own", () => {
  expect(codes.filter((code, index) => code === codes[index - 1] || !/^[a-z\d]+(-[a-z\d]+)*$/.test(code))).toEqual([]);
});

test("each message has a sample, and each sample a message", () => {
  expect(Object.keys(SAMPLES).sort()).toEqual(codes);
});

test("the manual lists each code with its severity", () => {
  const page = readFileSync(join(root, "docs/errors.md"), "utf8");
  const rows = [...page.slice(page.indexOf("\n## Codes")).matchAll(/^\| `([^`]+)` +\| (\w+)/gm)];
  expect(rows.map(([, code, severity]) => `${code} ${severity}`).sort()).toEqual(
    messages.map(({ code, severity }) => `${code} ${severity}`).sort(),
  );
});

for (const [code, sample] of Object.entries(SAMPLES)) {
  test(`the sample draws ${code}, in both languages`, async () => {
    const diagnostics = AT_LOAD.includes(code) ? await loadDiagnostics(sample) : diagnosticsOf(sample, code);
    expect(diagnostics.map((each) => each.code)).toContain(code);
    diagnostics.forEach(expectSoundWording);
  });
}
