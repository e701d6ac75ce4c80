// The source maps, against the rules of ECMA-426, and as fragment against fragment.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { tokenizer } from "acorn";
import { describe, expect, test } from "vitest";
import { compile } from "../../src/compile.ts";
import { cli, root } from "../support/index.js";
import { countedPrograms } from "./hits.js";
import { MapReader } from "./map-reader.js";

function build(source, options) {
  const { code, map } = compile(source, options);
  return { code, lines: code.split("\n"), map: new MapReader(map) };
}

const example = (name) => ({ name, source: readFileSync(join(root, "examples", name), "utf8") });
const PROGRAMS = [
  ...countedPrograms,
  ...["queens.prost", "roman-numerals.md", "lights-out/game.prost"].map(example),
  { name: "wide.prost", source: 'f(𝑥) = print("😀\u2028", 𝑥);\r\nf(1);\rf("😀" ## "!");' },
];

describe.each(PROGRAMS.flatMap((program) => [false, true].map((debug) => ({ ...program, debug }))))(
  "$name, debug: $debug",
  ({ name, source, debug }) => {
    test("has a valid map", () => {
      const { code, lines, map } = build(source, { path: name, debug });
      expect(map.json).toMatchObject({ version: 3, sourcesContent: [source] });
      expect(map.json.sources.map(decodeURIComponent)).toEqual([name.split("/").pop()]);

      const tokens = tokenizer(code, { ecmaVersion: "latest", sourceType: "module", locations: true });
      const starts = new Set([...tokens].map(({ loc: { start } }) => `${start.line - 1}:${start.column}`));
      const faults = map.segments.filter(({ lineNumber, columnNumber, line, column, name }, index) => {
        const before = map.segments[index - 1];
        const isInOrder = !before || (lineNumber - before.lineNumber || columnNumber - before.columnNumber) > 0;
        const isAtToken = starts.has(`${lineNumber}:${columnNumber}`) || lines[lineNumber][columnNumber] === " ";
        const isInSource = line === undefined || column <= map.lines[line - 1].length;
        const isSpelledThere = name === undefined || map.lines[line - 1].startsWith(name, column);
        return !(isInOrder && isAtToken && isInSource && isSpelledThere);
      });
      expect(faults).toEqual([]);
    });

    test("leaves what loads and runs the module unmapped", () => {
      const { lines, map } = build(source, { path: name, debug });
      const glue = lines.flatMap((text, lineNumber) =>
        /^(import|export|\$\.|const \[|function )/.test(text) ? lineNumber : [],
      );
      expect(glue.length).toBeGreaterThan(3);
      for (const lineNumber of glue) expect(map.before({ lineNumber, columnNumber: 0 })?.line).toBeUndefined();
    });
  },
);

test("a built map spells its source as VS Code reads it, which is as a path", async () => {
  const { cwd } = await cli(["build", "моя игра.prost"], { files: { "моя игра.prost": "print(1);" } });
  expect(JSON.parse(readFileSync(join(cwd, "моя игра.mjs.map"), "utf8")).sources).toEqual(["моя игра.prost"]);
});

test("VS Code allows breakpoints in literate sources", () => {
  const { contributes } = JSON.parse(readFileSync(join(root, "editors/vscode/package.json"), "utf8"));
  expect(contributes.breakpoints).toContainEqual({ language: "markdown" });
});

/** The start of each mapped piece of the output, against the source from its position on. A stop has a `●`. */
function fragments(source, debug) {
  const { lines, map } = build(source, { debug });
  const rows = map.segments.flatMap((segment, index) => {
    const { lineNumber, columnNumber, line, column, name } = segment;
    if (line === undefined) return [];
    const isStop = map.firstInOutput(line)[0] === segment;
    const next = map.segments[index + 1];
    const end = next?.lineNumber === lineNumber ? next.columnNumber : undefined;
    // Site numbers and budgets change with every tuning of the compiler.
    const output = lines[lineNumber].slice(columnNumber, end).replace(/(\$[sd] [-+] |\$at = |\$)\d+/g, "$1N");
    if (!isStop && !name && !/^\$\.\w+\(/.test(output)) return [];
    const from = name ?? map.lines[line - 1].slice(column);
    return `${isStop ? "●" : " "} ${line} ${from.slice(0, 22).padEnd(22)} ⟷ ${output.slice(0, 18)}`.trimEnd();
  });
  return `\n${rows.join("\n")}\n`;
}

describe("fragment against fragment", () => {
  const source = "длина списка(s) = (\n  s == [] -> 0;\n  1 + длина списка(.s));\nдва раза(x) = x * 2;";

  test("a default build maps a head only where its line has no code", () => {
    expect(fragments(source, false)).toMatchInlineSnapshot(`
      "
      ● 1 длина списка           ⟷ длинаСписка
        1 длина списка           ⟷ (
        1 s                      ⟷ s
      ● 2 s == [] -> 0;          ⟷ if (
        2 s                      ⟷ s
      ● 3 + длина списка(.s));   ⟷ длинаСписка
        3 s                      ⟷ s
        3 .s));                  ⟷ $.tail(s, $s+1)) :
      ● 4 x * 2;                 ⟷ return typeof
        4 x                      ⟷ x
        4 * 2;                   ⟷ $.multiply(x, 2, $
      "
    `);
  });

  test("a debug build stops at every head", () => {
    expect(fragments(source, true)).toMatchInlineSnapshot(`
      "
      ● 1 длина списка           ⟷ (
        1 s                      ⟷ s
      ● 2 s == [] -> 0;          ⟷ if ($ran?.(2, 0) ?
        2 s                      ⟷ s
      ● 3 + длина списка(.s));   ⟷ this.t0 = $ran?.(3
        3 длина списка           ⟷ длинаСписка
        3 s                      ⟷ s
        3 .s));                  ⟷ $.tail(s, $s+1)) ?
        3 длина списка(.s));     ⟷ $.resumedValue()];
      ● 4 два раза               ⟷ (
        4 x                      ⟷ x
        4 x                      ⟷ x
        4 * 2;                   ⟷ $.multiply(x, 2, $
      "
    `);
  });

  test("what a rule wrote stands at its keyword", () => {
    expect(fragments("FOR i UPTO 3 DO\n  print(i)\nENDF;", true)).toMatchInlineSnapshot(`
      "
      ● 1 FOR i UPTO 3 DO        ⟷ i = $ran?.(1, 0) ?
        1 i                      ⟷ i
        1 OR i UPTO 3 DO         ⟷ $.greaterOrEqual(i
      ● 2 print(i)               ⟷ $ran?.(2, 0) ??
        2 print(i)               ⟷ $.print([
        2 i                      ⟷ i
        1 i                      ⟷ i
        1 OR i UPTO 3 DO         ⟷ $.add(i, 1, $s+4))
      "
    `);
  });
});

test("the runtime's map puts it on the ignore list", () => {
  const runtime = readFileSync(join(root, "dist/prostets-runtime.mjs"), "utf8");
  const [, encoded] = /\n\/\/# sourceMappingURL=data:application\/json;base64,(.*)\n$/.exec(runtime);
  const { json, segments } = new MapReader(Buffer.from(encoded, "base64").toString());
  expect(json).toMatchObject({ version: 3, sources: ["prostets-runtime.mjs"], ignoreList: [0] });
  expect(segments).toHaveLength(runtime.split("\n").length - 2);
});
