// What must hold of any bytes that are given as a source.
import { parse } from "acorn";
import { analyze } from "eslint-scope";
import assert from "node:assert/strict";
import { SourceFile } from "../../src/base/source-file.ts";
import { analyse } from "../../src/languages/prostets/analyse.ts";
import { compile, decodeSource, diagnosticRecord, renderDiagnostic } from "../../src/index.ts";
import { expandToText } from "../../src/languages/prostets/unparse/expand-to-text.ts";

const GLOBALS = new Set(["undefined", "NaN", "Infinity", "Array", "Math", "Number"]);

const library = compile("x = 1; f(a) = a; <зф> ::+ TWICE <зф> ==> (x := x + 1; f(<зф>) * 2)", {
  path: "library.prost",
});

function resolveImport(specifier) {
  return /\.(prost|md)$/.test(specifier)
    ? { language: "prostets", specifier, module: library.module }
    : { language: "javascript", specifier };
}

function checkDiagnostic(diagnostic) {
  const { source, start, end } = diagnostic.span;
  assert(0 <= start && start <= end && end <= source.text.length + 1, `${diagnostic.code} is outside the text`);
  for (const language of ["en", "ru"]) {
    const text = renderDiagnostic(diagnostic, { language });
    assert.match(text, /^\w+\.\w+:[1-9]\d*:[1-9]\d*: (error|warning|note): \S/u);
    const { message, hint } = diagnosticRecord(diagnostic, language);
    for (const slip of ["undefined", "NaN", "[object"]) {
      assert(
        source.text.includes(slip) || !`${message} ${hint ?? ""}`.includes(slip),
        `${diagnostic.code} says ${slip}`,
      );
    }
  }
}

function checkModule(code) {
  const tree = parse(code, { ecmaVersion: 2023, sourceType: "module", ranges: true });
  for (const { identifier } of analyze(tree, { ecmaVersion: 2023, sourceType: "module" }).globalScope.through) {
    assert(GLOBALS.has(identifier.name), `the module has a free name, ${identifier.name}`);
  }
}

function checkExpansion(source) {
  const text = expandToText(analyse(source, { resolveImport }));
  const { source: expansion } = decodeSource("expansion.prost", Buffer.from(text));
  const error = analyse(expansion, { resolveImport }).diagnostics.find(({ severity }) => severity === "error");
  assert(!error, `the expansion does not compile: ${error?.code}`);
}

export function isSound(text) {
  return analyse(new SourceFile("fuzz.prost", text), { resolveImport }).program !== undefined;
}

/** Gives "compiled", or the code of the first error. Throws if the compiler is at fault. */
export function check(bytes, { debug, expand }) {
  const { source, fault } = decodeSource("fuzz.prost", bytes);
  const { code, map, diagnostics } = fault
    ? { diagnostics: [fault] }
    : compile(source.text, { path: source.path, debug, resolveImport });
  diagnostics.forEach(checkDiagnostic);
  const error = diagnostics.find(({ severity }) => severity === "error");
  assert((code === undefined) === (error !== undefined), "there must be either a module or an error");
  if (error) return error.code;
  checkModule(code);
  assert.equal(JSON.parse(map).version, 3);
  if (expand) checkExpansion(new SourceFile(source.path, source.text));
  return "compiled";
}
