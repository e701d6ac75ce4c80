// The VS Code extension's grammars, run by the engine that VS Code itself uses.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { SourceFile } from "../../../src/base/source-file.ts";
import { analyse } from "../../../src/languages/prostets/analyse.ts";
import { classify } from "../../../src/languages/prostets/assist/classes.ts";
import { OPERATORS } from "../../../src/core/operators.ts";
import { root } from "../../support/built.js";

const read = (...path) => readFileSync(join(root, ...path), "utf8");
const { grammars } = JSON.parse(read("editors/vscode/package.json")).contributes;

/** Like VS Code's own grammar for Markdown, it would take any fenced block for itself. */
const MARKDOWN = {
  scopeName: "text.html.markdown",
  patterns: [{ name: "markup.raw.block.markdown", begin: "^(~{3,}|`{3,}).*", end: "^\\1\\s*$" }],
};

const registry = new textmate.Registry({
  onigLib: oniguruma
    .loadWASM(readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")))
    .then(() => oniguruma),
  async loadGrammar(scope) {
    const path = grammars.find(({ scopeName }) => scopeName === scope)?.path;
    return path ? JSON.parse(read("editors/vscode", path)) : MARKDOWN;
  },
  getInjections: (scope) => grammars.filter(({ injectTo }) => injectTo?.includes(scope)).map((each) => each.scopeName),
});

/** The pieces of a text that have a scope of ПРОСТЕЦ's, each with the innermost. */
async function scoped(text, path = "a.prost") {
  const grammar = await registry.loadGrammar(path.endsWith(".md") ? MARKDOWN.scopeName : "source.prostets");
  const source = new SourceFile(path, text);
  const pieces = [];
  let state = textmate.INITIAL;
  for (let number = 1; number <= source.lineCount; number++) {
    const line = source.lineText(number);
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    for (const { startIndex, endIndex, scopes } of tokens) {
      const piece = { text: line.slice(startIndex, endIndex), start: source.lineStart(number) + startIndex };
      const [, scope] = /^(?!source|meta)(.*)\.prostets$/.exec(scopes.at(-1)) ?? [];
      if (scope && piece.text) pieces.push({ ...piece, scope });
    }
  }
  return pieces;
}

const shown = async (text, path) => (await scoped(text, path)).map((piece) => `${piece.text} ${piece.scope}`);

test("NewLang's grammar tells its tokens apart", async () => {
  const grammar = await registry.loadGrammar("source.newlang");
  const line = String.raw`f($1):Int :- { [x_ <= 0..2.5j] <<->> --'a\n'-- %{ @g %} _ } /* b */ # c`;
  const pieces = grammar.tokenizeLine(line, textmate.INITIAL).tokens.flatMap(({ startIndex, endIndex, scopes }) => {
    const [, scope] = /^(?!source|meta)(\w+\.\w+).*\.newlang$/.exec(scopes.at(-1)) ?? [];
    return scope ? `${line.slice(startIndex, endIndex)} ${scope}` : [];
  });
  expect(pieces).toEqual(
    expect.arrayContaining([
      ...["f entity.name", "$1 variable.other", ":Int entity.name", ":- keyword.operator", "x_ variable.other"],
      ...["0 constant.numeric", ".. keyword.operator", "2.5j constant.numeric", "<<->> keyword.control"],
      ...["-- keyword.control", "\\n constant.character", "@g variable.other", "_ constant.language"],
      ...[" b  comment.block", "# c comment.line"],
    ]),
  );
});

test("Енот's grammar tells its tokens apart", async () => {
  const grammar = await registry.loadGrammar("source.enot");
  const line = "фун ф(x : целN8) : R { (* а (* б *) в *) если (правда) то { вернуть 0x1F +. 2.5fi } 'д''А'$10 }";
  const pieces = grammar.tokenizeLine(line, textmate.INITIAL).tokens.flatMap(({ startIndex, endIndex, scopes }) => {
    const [, scope] = /^(?!source|meta)(\w+\.\w+).*\.enot$/.exec(scopes.at(-1)) ?? [];
    return scope ? `${line.slice(startIndex, endIndex)} ${scope}` : [];
  });
  expect(pieces).toEqual(
    expect.arrayContaining([
      ...["фун keyword.other", "ф entity.name", "x variable.other", "целN8 support.type", " в  comment.block"],
      ...["если keyword.control", "правда constant.language", "0x1F constant.numeric", "+. keyword.operator"],
      ...["2.5fi constant.numeric", "'' constant.character", "А string.quoted", "$10 constant.character"],
    ]),
  );
});

describe("the grammar agrees with the compiler on every character", () => {
  const SCOPES = [
    [/^comment\.line\.exclamation/, "comment"],
    [/^string|^constant\.character/, "string"],
    [/^constant\.numeric|^constant\.language\.logical/, "number"],
    [/^keyword\.control|^constant\.language/, "keyword"],
    [/^keyword\.operator/, "operator"],
    [/^entity\.name\.type/, "metaname"],
    [/^entity\.name\.function|^variable/, "name"],
  ];
  const byCharacter = (text, pieces) =>
    pieces.flatMap(({ start, end, kind }) =>
      (kind ? text.slice(start, end).split("") : []).flatMap((unit, at) =>
        unit === "\n" ? [] : `${start + at} ${unit} ${kind}`,
      ),
    );

  const examples = readdirSync(join(root, "examples"), { recursive: true })
    .filter((name) => /^(?!README|miss|node-library).*\.(prost|md)$/.test(name))
    .map((name) => [name, read("examples", name)]);
  const signs = Object.values(OPERATORS).map(({ sign }) => sign);

  test.each([
    ...examples,
    ["standard.prost", read("src/languages/prostets/3-syntax/standard.prost")],
    ["signs.prost", signs.map((sign) => `a${sign}b`).join(" ")],
    ["numbers.prost", "[16'2aF, 2'101, 6e23, 1.6*10^-19, 2*10, шаг 2, шаг  2, '1, '0', '~'', ‹!›, '~16'436;', '😀']"],
    ["records.prost", 'r = {total sum = 1, "URL" = .s, f = x => x}; r.f(@r."URL").नाम := 이름 2;'],
    ["strings.prost", '"a ! ~" b" «в ~» г» ! "c"\n"open\nx "one~\ntwo\\ \nthree" y'],
  ])("in %s", async (path, text) => {
    const { index } = analyse(new SourceFile(path, text), { index: true });
    const expected = classify(index).map((token) => ({
      ...token,
      kind: ["function", "parameter", "variable", "field"].includes(token.class) ? "name" : token.class,
    }));
    const found = (await scoped(text, path)).map(({ start, text, scope }) => ({
      start,
      end: start + text.length,
      kind: SCOPES.find(([pattern]) => pattern.test(scope))?.[1],
    }));
    expect(expected).not.toEqual([]);
    expect(byCharacter(text, found)).toEqual(byCharacter(text, expected));
  });
});

test("a call is told from an operator in brackets, and an escape from a mistake", async () => {
  expect(await shown('длина пути(x 2(+)"~%~q")')).toEqual([
    "длина пути entity.name.function",
    "x 2 variable.other",
    "(+) keyword.operator",
    '" string.quoted.double',
    "~% constant.character.escape",
    "~q invalid.illegal.escape",
    '" string.quoted.double',
  ]);
});

test("a field is told from a variable, and from the operand of a tail", async () => {
  const names = (await shown("[r.c d, .s.f(g).h]")).filter((piece) => /^[a-z]/.test(piece));
  expect(names.filter((piece) => piece.endsWith("property"))).toEqual(
    ["c d", "h"].map((name) => `${name} variable.other.property`),
  );
});

test("in Markdown only ПРОСТЕЦ's blocks are code, and an open string ends with its block", async () => {
  const text = 'IF\n~~~ ПРОСТЕЦ 1.0\n"a~\n~~~\nIF\n~~~ python\nIF\n~~~\n```prostets file=a\nДА\n```\nIF';
  expect((await scoped(text, "a.md")).map((piece) => piece.text)).toEqual(['"', "a", "~", "ДА"]);
});

test("in a literate .prost file the text between blocks is prose", async () => {
  expect(await shown("~~~ ПРОСТЕЦ\nx\n~~~\nIF\n~~~ ПРОСТЕЦ\ny")).toEqual([
    "~~~ ПРОСТЕЦ punctuation.definition.fence",
    "x variable.other",
    "~~~ punctuation.definition.fence",
    "IF comment.block.prose",
    "~~~ ПРОСТЕЦ punctuation.definition.fence",
    "y variable.other",
  ]);
});
