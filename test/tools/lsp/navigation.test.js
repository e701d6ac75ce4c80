import { describe, expect, test } from "vitest";
import { writeFiles } from "../../support/cli.js";
import { edit } from "./editor.js";

const LIB = `! The area of a square.
! Its \`side\` is any number.
square area(side) = side * side;

! Doubles a number.
<зф> ::+ TWICE <зф> ==> (factor * <зф>)
<блок> ::+ WITH <формула> DO <команда> DONE ==> (_it = <формула>; <команда>)
factor = 2;
`;
const withLib = (main, others) => ({ "lib.prost": LIB, "main.prost": main, ...others });

async function hover(files, options) {
  return (await (await edit(files, options)).ask("hover"))?.contents.value;
}

async function definition(files) {
  const editor = await edit(files);
  return (await editor.ask("definition"))?.map((each) => editor.show(each)).join();
}

async function references(files, includeDeclaration = true) {
  const editor = await edit(files);
  return (await editor.ask("references", { context: { includeDeclaration } })).map((each) => editor.show(each));
}

describe("hover", () => {
  const block = (code, prose) => `\`\`\`prostets\n${code}\n\`\`\`\n\n${prose}`;
  const AREA = block("square area(side) = side * side;", "The area of a square.\nIts `side` is any number.");

  test.each([
    ["an imported definition", 'IMPORT "./lib.prost"; square ar‸ea(2);', AREA],
    ["a name that an import list gives", 'IMPORT (area = square area) FROM "./lib.prost"; area‸(2);', AREA],
    ["an imported rule", 'IMPORT "./lib.prost"; TW‸ICE 2;', block("<зф> ::+ TWICE <зф>", "Doubles a number.")],
    ["a parameter", "f(x) = ‸x;", block("x", "A parameter.")],
    ["a label", "(again(n = 1): ‸again(n));", block("again(n)", "A local function.")],
    ["a local with a comment", "f() = (\n  ! So far.\n  sum = 0;\n  ‸sum);", block("sum", "So far.")],
    ["a rule's own name", "CASE 1 WHEN 1 DO ‸_it ENDC;", block("_it", "A name that a rule defines.")],
    [
      "an export of JavaScript",
      'IMPORT (read file sync) FROM "node:fs"; read‸ file sync;',
      block("read file sync", "The export `readFileSync` of `node:fs`."),
    ],
    ["a standard keyword", "‸ABS 1;", block("<зф> ::+ ABS <зф>", "The absolute value.")],
    ["a name after a syntax error", "! One.\none = 1;\nf() = (1 + * ‸one);", block("one = 1;", "One.")],
  ])("of %s", async (_, main, expected) => {
    expect(await hover(withLib(main))).toBe(expected);
  });

  test("a library entry shows under the name used, in the editor's language", async () => {
    expect(await hover("‸print(1);")).toMatch(/^```prostets\nprint\(v, ···\)\n```\n\nPrints .*`печать`/);
    expect(await hover("‸печать(1);", { locale: "ru" })).toMatch(/печать\(v, ···\)\n```\n\nПечатает .*`print`/);
  });

  test("a definition hides the library's entry", async () => {
    expect(await hover("! Mine.\nlength(s) = 0;\n‸length([]);")).toContain("Mine.");
  });

  test("a comment stays text", async () => {
    const text = '! a * b * c <b> ![x](y.png) `a * b`\n! # no heading\n‸f() = "```";';
    expect(await hover(text)).toBe(
      '````prostets\nf() = "```";\n````\n\na \\* b \\* c \\<b> !\\[x](y.png) `a * b`\n\\# no heading',
    );
    expect(await hover(text, { capabilities: {} })).toBe(
      'f() = "```";\n\na * b * c <b> ![x](y.png) `a * b`\n# no heading',
    );
  });

  test.each(["! pri‸nt", '"pri‸nt";', "1 ‸+ 2;", "lo‸st;"])("there is none in %s", async (text) => {
    expect(await hover(text)).toBeUndefined();
  });
});

describe("go to definition", () => {
  const AREA = "lib.prost:3: ⟦square area⟧(side) = side * side;";

  test.each([
    ["the innermost name", "x = 1; f(x) = (x => ‸x);", "main.prost:1: x = 1; f(x) = (⟦x⟧ => x);"],
    ["a later definition", "f() = ‸g(); g() = 1;", "main.prost:1: f() = g(); ⟦g⟧() = 1;"],
    ["a loop's counter", "FOR i UPTO 3 DO ‸i ENDF;", "main.prost:1: FOR ⟦i⟧ UPTO 3 DO i ENDF;"],
    [
      "past a template's name",
      "again = 1; WHILE ‸again DO 1 ENDW;",
      "main.prost:1: ⟦again⟧ = 1; WHILE again DO 1 ENDW;",
    ],
    ["a name in look-alike letters", "x = 1; ‸х;", "main.prost:1: ⟦x⟧ = 1; х;"],
    ["another module", 'IMPORT "./lib.prost"; square ‸area(1);', AREA],
    ["through an import list", 'IMPORT (a = square area) FROM "./lib.prost"; ‸a(1);', AREA],
    ["from an import list", 'IMPORT (a = ‸square area) FROM "./lib.prost";', AREA],
    ["from a path", 'IMPORT "./l‸ib.prost";', "lib.prost:1: ⟦⟧! The area of a square."],
    ["an imported rule", 'IMPORT "./lib.prost"; ‸TWICE 1;', "lib.prost:6: ⟦<зф> ::+ TWICE <зф>⟧ ==> (factor * <зф>)"],
    [
      "a name that an imported template binds",
      'IMPORT "./lib.prost"; WITH 1 DO ‸_it DONE;',
      "lib.prost:7: <блок> ::+ WITH <формула> DO <команда> DONE ==> (⟦_it⟧ = <формула>; <команда>)",
    ],
    ["a rule that replaces a standard one", "<эф> ::+ TRUE ==> 1\n‸TRUE;", "main.prost:1: ⟦<эф> ::+ TRUE⟧ ==> 1"],
    ["JavaScript, to the list", 'IMPORT (a) FROM "./x.mjs";\n‸a;', 'main.prost:1: IMPORT (⟦a⟧) FROM "./x.mjs";'],
    ["JavaScript, from the list", 'IMPORT (‸a) FROM "./x.mjs";', "x.mjs:1: ⟦⟧export const a = 1;"],
    ["an unfinished form", "f(count) = (1 + cou‸nt *", "main.prost:1: f(⟦count⟧) = (1 + count *"],
    ["a library name, which has none", "‸print(1);", undefined],
    ["a missing file", 'IMPORT "./‸lost.prost";', undefined],
  ])("%s", async (_, main, expected) => {
    expect(await definition(withLib(main, { "x.mjs": "export const a = 1;" }))).toBe(expected);
  });

  test("a standard keyword leads to the very rule used, in a file that opens with no errors", async () => {
    const editor = await edit("CASE 1 WHEN 1 DO 2 EL‸SE 3 ENDC;");
    const [location] = await editor.ask("definition");
    expect(editor.show(location)).toMatch(/^outside\/standard.prost:\d+: ⟦<итд 2> ::\+ ELSE <команда> ENDC⟧/);
    await editor.open(location.uri);
    expect(await editor.faults(location.uri)).toEqual([]);
  });

  test("a user's own standard.prost is another file", async () => {
    const files = { "standard.prost": "a = 1;", "main.prost": 'IMPORT "./standard.prost"; ‸a;' };
    expect(await definition(files)).toBe("standard.prost:1: ⟦a⟧ = 1;");
  });

  test("it leads into a half-typed, unsaved module", async () => {
    const editor = await edit(withLib('IMPORT "./lib.prost"; ‸factor;'));
    const { cursor } = editor;
    await editor.open("lib.prost", "broken(x) = (x +;\n\nfactor = 3;");
    const [location] = await editor.ask("definition", cursor);
    expect(editor.show(location)).toBe("lib.prost:3: ⟦factor⟧ = 3;");
  });

  test("it sees a change on disk that nobody has reported", async () => {
    const editor = await edit(withLib('IMPORT "./lib.prost"; ‸factor;'));
    await editor.diagnostics();
    writeFiles(editor.root, { "lib.prost": "\nfactor = 3;" });
    expect(editor.show((await editor.ask("definition"))[0])).toBe("lib.prost:2: ⟦factor⟧ = 3;");
  });

  test("a link starts from all the words of a name", async () => {
    const capabilities = { textDocument: { definition: { linkSupport: true } } };
    const editor = await edit("line count = 1;\nline co‸unt;", { capabilities });
    const [link] = await editor.ask("definition");
    expect(editor.show({ range: link.originSelectionRange })).toBe("main.prost:2: ⟦line count⟧;");
    expect(editor.show({ uri: link.targetUri, range: link.targetSelectionRange })).toBe(
      "main.prost:1: ⟦line count⟧ = 1;",
    );
  });
});

describe("references", () => {
  test("they follow scopes, with or without the definition", async () => {
    const text = "x = 1;\nf(x) = x;\n‸x := 2;";
    expect(await references(text)).toEqual(["main.prost:1: ⟦x⟧ = 1;", "main.prost:3: ⟦x⟧ := 2;"]);
    expect(await references(text, false)).toEqual(["main.prost:3: ⟦x⟧ := 2;"]);
  });

  test("they reach closed files, literate ones, templates and other names", async () => {
    const files = {
      "lib.prost": LIB.replace("factor =", "‸factor ="),
      "deep/a.md": 'The factor.\n~~~ ПРОСТЕЦ\nIMPORT "../lib.prost";\nTWICE TWICE factor;\n~~~',
      "b.prost": 'IMPORT (k = factor) FROM "./lib.prost";\nk;',
      "c.prost": "factor = 5;",
      "node_modules/p/d.prost": 'IMPORT "../../lib.prost"; factor;',
    };
    expect(await references(files)).toEqual([
      'b.prost:1: IMPORT (⟦k⟧ = factor) FROM "./lib.prost";',
      'b.prost:1: IMPORT (k = ⟦factor⟧) FROM "./lib.prost";',
      "b.prost:2: ⟦k⟧;",
      "deep/a.md:4: TWICE TWICE ⟦factor⟧;",
      "lib.prost:6: <зф> ::+ TWICE <зф> ==> (⟦factor⟧ * <зф>)",
      "lib.prost:8: ⟦factor⟧ = 2;",
    ]);
  });

  test("a counter is listed once for each place, however often its template repeats it", async () => {
    expect(await references("FOR ‸i DO\ni ENDF;")).toEqual(["main.prost:1: FOR ⟦i⟧ DO", "main.prost:2: ⟦i⟧ ENDF;"]);
  });

  test("a library entry is found under both its names", async () => {
    expect(await references("‸print(1);\nпечать(2);")).toEqual([
      "main.prost:1: ⟦print⟧(1);",
      "main.prost:2: ⟦печать⟧(2);",
    ]);
  });

  test("a keyword's are those of its own file's rules", async () => {
    expect(await references(withLib('IMPORT "./lib.prost";\nWITH 1 ‸DO 2 DONE;\nWHILE 1 DO 2 ENDW;'))).toEqual([
      "lib.prost:7: <блок> ::+ WITH <формула> ⟦DO⟧ <команда> DONE ==> (_it = <формула>; <команда>)",
      "main.prost:2: WITH 1 ⟦DO⟧ 2 DONE;",
    ]);
  });

  test("with no folder open, a file's neighbours are searched, until one is added", async () => {
    const files = { "a.prost": "‸a = 1;", "b.prost": 'IMPORT "./a.prost"; a;', "c/c.prost": 'IMPORT "../a.prost"; a;' };
    const editor = await edit(files, { rootUri: null });
    const found = async () =>
      (await editor.ask("references", { context: { includeDeclaration: false } })).map(({ uri }) => editor.name(uri));
    expect(await found()).toEqual(["b.prost"]);
    const event = { added: [{ uri: editor.uri("c"), name: "c" }], removed: [] };
    await editor.connection.sendNotification("workspace/didChangeWorkspaceFolders", { event });
    expect((await found()).sort()).toEqual(["b.prost", "c/c.prost"]);
  });

  test("highlights tell writes from reads", async () => {
    const editor = await edit("n = 0; n := ‸n + 1;");
    expect((await editor.ask("documentHighlight")).map(({ kind }) => kind)).toEqual([3, 3, 2]);
  });
});

describe("document symbols", () => {
  const TEXT = `‸(a, b) = (1, 2);
<блок> ::+ TRY <команда> DONE ==> (hidden() = 1; <команда>)
sum of(s, start) = (
  step(x) = x;
  again(n = 0): WHILE TRUE DO 1 ENDW);
half typed(x) = (x +`;

  test("they are definitions with their local functions, and rules", async () => {
    const editor = await edit(TEXT);
    const symbols = await editor.ask("documentSymbol");
    const brief = ({ name, detail = "", children }) => [name + detail, ...children.map(brief)].join(" > ");
    expect(symbols.map(brief)).toEqual([
      "a",
      "b",
      "TRY … DONE",
      "sum of(s, start) > step(x) > again(n)",
      "half typed(x)",
    ]);
    expect(symbols.map(({ kind }) => kind)).toEqual([13, 13, 9, 12, 12]);
    expect(editor.show({ range: symbols[3].selectionRange })).toBe("main.prost:3: ⟦sum of⟧(s, start) = (");
    expect(symbols[3].range.end.line).toBe(4);
  });

  test("an editor that cannot nest them gets a list", async () => {
    const symbols = await (await edit(TEXT, { capabilities: {} })).ask("documentSymbol");
    expect(symbols[4]).toMatchObject({
      name: "step",
      containerName: "sum of",
      location: { range: { start: { line: 3 } } },
    });
  });
});
