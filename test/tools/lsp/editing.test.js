import { describe, expect, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { edit } from "./editor.js";

const applied = (editor, edits) => TextDocument.applyEdits(editor.document(editor.cursor.textDocument.uri), edits);

test.each([
  ["\uFEFF‸f( x )=x ;\r\n\r\n\r\ng=«😀  »;", "\uFEFFf(x) = x;\r\n\r\ng = «😀  »;\r\n"],
  ["‸f( ;", undefined],
])("formatting of %j", async (text, expected) => {
  const editor = await edit(text);
  const edits = await editor.ask("formatting", { options: { tabSize: 8, insertSpaces: false } });
  expect((edits && applied(editor, edits)) ?? undefined).toBe(expected);
});

describe("signature help", () => {
  test.each([
    ["fold([1, 2], f(1, 2), ‸", "fold(s, start, f)", 2],
    ["! Adds.\nadd(a, b) = a + b;\nadd(1, [2, (3, ‸4)]);", "add(a, b)", 1],
    ['IMPORT "prostets:text"; print(дополнить слева("a,", ‸', "дополнить слева(s, width, filler?)", 1],
    ['IMPORT (twice = double) FROM "./other.prost"; twice(‸);', "twice(n)", 0],
    ["print(1, 2, 3, ‸);", "print(v, ···)", 0],
    ["f(g) = (h(x, y) = 1; h(1, ‸", "h(x, y)", 1],
    ["print(1)‸;"],
    ["o = {}; o.print(‸);"],
  ])("%j", async (text, label, active) => {
    const editor = await edit({ "main.prost": text, "other.prost": "double(n) = 2 * n;" });
    const help = await editor.ask("signatureHelp");
    expect([help?.signatures[0].label, help?.activeParameter]).toEqual([label, active]);
  });
});

describe("a code action mends", () => {
  async function actionsOf(text) {
    const editor = await edit(`‸${text}`);
    const range = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };
    const actions = await editor.ask("codeAction", { range, context: { diagnostics: [] } });
    return actions.map(({ edit: { changes } }) => applied(editor, Object.values(changes)[0]));
  }

  test.each([
    ["! Of f.\nf(s) = upper(trim(s));", 'IMPORT "prostets:text";\n\n! Of f.\nf(s) = upper(trim(s));'],
    ["#!x\nпечать(сумма([]));", '#!x\nИМПОРТ "prostets:list";\n\nпечать(сумма([]));'],
    ['IMPORT (sum) FROM "prostets:list"; last([]);', 'IMPORT (sum, last) FROM "prostets:list"; last([]);'],
    ["print(lenght([]));", "print(length([]));"],
    ["a = 1\nb = 2;", "a = 1;\nb = 2;"],
    ["print([1, 2,]);", "print([1, 2]);"],
    ["print(TRUE && FALSE);", "print(TRUE & FALSE);"],
    ["print(1 != 2);", "print(1 /= 2);"],
    ["IF 1 = 2 THEN 3 ENDI;", "IF 1 == 2 THEN 3 ENDI;"],
    ["FOR i TO 3 DO i ENDF;", "FOR i UPTO 3 DO i ENDF;"],
    ["print(readLine());", "print(read line());"],
    ["r = {a: 1};", "r = {a = 1};"],
    ["print(true);", "print(TRUE);"],
    ["print(007);", "print(7);"],
    ["// note\n1;", "! note\n1;"],
  ])("%j", async (text, mended) => expect(await actionsOf(text)).toEqual([mended]));

  test("nothing where there are two guesses", async () => {
    expect(await actionsOf("count a = 1; count b = 2; print(count c);")).toEqual([]);
  });
});
