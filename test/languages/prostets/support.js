import { expect, test } from "vitest";
import { SourceFile } from "../../../src/base/source-file.ts";
import { analyse } from "../../../src/languages/prostets/analyse.ts";
import { compile } from "../../../src/compile.ts";
import { expandToText } from "../../../src/languages/prostets/unparse/expand-to-text.ts";
import { runtimeUrl } from "../../support/built.js";
import { run } from "../../support/run.js";

let loads = 0;

/**
 * Answers imports from `files`, which holds the text of each ПРОСТЕЦ module and the list of exports of each JavaScript
 * one. The ПРОСТЕЦ modules are compiled afresh, so each resolver's programs have their own.
 */
function resolverOf(files = {}) {
  const modules = new Map();
  const load = (path) => {
    const { code, module, diagnostics } = compile(files[path], { path, runtime: runtimeUrl, resolveImport });
    if (!module) return { language: "failed", diagnostics };
    const specifier = `data:text/javascript;base64,${Buffer.from(code).toString("base64")}#module-${++loads}`;
    return { language: "prostets", specifier, module };
  };
  const resolveImport = (path) => {
    if (typeof files[path] !== "string") return { language: "javascript", specifier: path, exports: files[path] };
    if (!modules.has(path)) modules.set(path, load(path));
    return modules.get(path);
  };
  return resolveImport;
}

export function analysed(text, { path = "test.prost", files, ...options } = {}) {
  return analyse(new SourceFile(path, text), { resolveImport: resolverOf(files), ...options });
}

export function expanded(text, options) {
  return expandToText(analysed(text, options));
}

export function ran(text, { files, ...options } = {}) {
  return run(text, { resolveImport: resolverOf(files), ...options });
}

/** As "line:column code". */
export function summary({ span, code }) {
  const { line, column } = span.source.position(span.start);
  return `${line}:${column} ${code}`;
}

/** Every word that a diagnostic says in one language. */
export function words({ message, hint, related = [] }, language = "en") {
  const wordings = [message, hint, ...related.map((place) => place.message)];
  return wordings.flatMap((wording) => wording?.[language] ?? []).join("\n");
}

/** Each piece is there in both languages, with its blanks filled and its quoted code closed. */
export function expectSoundWording({ message, hint, related = [] }) {
  const prose = (text) => text.replace(/`[^`]*`|"[^"]*"|ПРОСТЕЦ/g, "");
  for (const { en, ru } of [message, hint ?? message, ...related.map((place) => place.message)]) {
    expect(prose(en)).toMatch(/[a-z]{2}/);
    expect(prose(ru)).toMatch(/[а-я]{2}/);
    expect(prose(en + ru)).not.toMatch(/undefined|\[object|NaN/);
  }
  expect(message.en).not.toMatch(/\.$/);
  if (hint) expect(hint.en).toMatch(/[.?]$/);
}

/**
 * Rows of [rule, program, what it prints, options]. The program must print the same after `expand`, and then need no
 * rule. `options.says` lists its warnings and notes, as `summary` gives them.
 */
export function prints(rows) {
  for (const [rule, program, out, { says = [], ...options } = {}] of rows) {
    test(rule, async () => {
      const analysis = analysed(program, options);
      expect(analysis.diagnostics.map(summary)).toEqual(says);
      const result = await ran(program, options);
      expect({ out: result.out.replace(/\n$/, ""), failure: result.status && result.err }).toEqual({ out, failure: 0 });

      const base = expandToText(analysis);
      const again = { ...options, path: "expanded.prost" };
      expect(analysed(base, { ...again, standardSyntax: false }).program, base).toBeDefined();
      expect(await ran(base, again), base).toMatchObject({ out: result.out, status: 0 });
    });
  }
}

/** Rows of [rule, program, all its diagnostics as `summary` gives them, options]. It must not compile. */
export function refuses(rows) {
  for (const [rule, program, expected, options] of rows) {
    test(rule, () => {
      const { program: compiled, diagnostics } = analysed(program, options);
      expect(diagnostics.map(summary)).toEqual([expected].flat());
      expect(compiled).toBeUndefined();
      diagnostics.forEach(expectSoundWording);
    });
  }
}

/** Rows of [rule, program, "line:column" of its run-time error, options]. It must compile and start. */
export function failsAt(rows) {
  for (const [rule, program, place, options] of rows) {
    test(rule, async () => {
      const { code, status, err } = await ran(program, options);
      expect(code, err).toBeDefined();
      expect({ status, place: /:(\d+:\d+): error: /.exec(err)?.[1] }).toEqual({ status: 1, place });
    });
  }
}
