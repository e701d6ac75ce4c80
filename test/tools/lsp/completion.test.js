import { expect, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { edit } from "./editor.js";

const LIB = "! Counts lines.\nline count(s) = 1;\n_private = 2;\n<зф> ::+ TWICE <зф> ==> (inner = 2; inner * <зф>)";

async function complete(text, params) {
  const editor = await edit({ "lib.prost": LIB, [text.includes("~~~") ? "main.md" : "main.prost"]: text });
  const { items } = await editor.ask("completion", params);
  items.sort((a, b) => a.sortText.localeCompare(b.sortText));
  const item = (label) => items.find((each) => each.label === label);
  const accept = (label) =>
    TextDocument.applyEdits(editor.document(editor.cursor.textDocument.uri), [item(label).textEdit]);
  return { labels: items.map(({ label }) => label), item, accept };
}

test("the nearest names come first", async () => {
  const { labels } = await complete('IMPORT "./lib.prost";\nf(outer) = (local = 1; ‸);\ng(other) = 1;');
  expect(labels.slice(0, 6)).toEqual(["local", "outer", "f", "g", "line count", "print"]);
  expect(labels).toEqual(expect.arrayContaining(["длина", "IF", "ЕСЛИ", "TWICE", "IMPORT"]));
});

test("names out of scope, private ones and a template's own are not offered", async () => {
  const { labels } = await complete('IMPORT "./lib.prost";\ng(other) = 1;\nf() = WHILE TRUE DO TWICE ‸');
  expect(labels).toContain("g");
  for (const name of ["other", "_private", "inner", "again"]) expect(labels).not.toContain(name);
});

test.each([
  ["f(count) = (total = 1; co‸", ["count", "total"]],
  ["f(count) = IF count THEN print(‸", ["count"]],
  ["FOR i UPTO 3 DO print(‸) ENDF;", ["i"]],
  ["broken = (1 + ;\nf(count) = [1, ‸\ng() = 1;", ["count", "broken"]],
  ["f(count) = (\n  total = ‸\n  print(total));", ["count"]],
  ["Text.\n~~~ ПРОСТЕЦ\nf(count) = (\n~~~\nText.\n~~~ ПРОСТЕЦ\n‸\n~~~\n", ["count"]],
  ["~~~ ПРОСТЕЦ\nf(count) = ‸", ["count"]],
  ["f(count) = count + ‸\nnext(x) = 1;\nlast = 2;", ["count", "next", "last"]],
  ["f(count) = (print(n‸\nnext(x) = 1;\nlast = 2;", ["count", "next", "last"]],
  ["f(count) = (a = 1; ‸\nnext(x) = 1;\nlast = 2;", ["a", "next", "last"]],
])("half-typed %j has its names", async (text, names) => {
  expect((await complete(text)).labels).toEqual(expect.arrayContaining(names));
});

test.each([
  ['["😀", длина пу‸', "длина пути", '["😀", длина пути'],
  ["1 + длина ‸;", "длина пути", "1 + длина пути;"],
  ["дл‸", "длина пути", "длина пути"],
  ["sort b‸", "sort by", "sort by"],
  ["IF длина пути TH‸", "THEN", "IF длина пути THEN"],
  ["IF длина пути ‸", "THEN", "IF длина пути THEN"],
  ["IF длина пути th‸", "THEN", "IF длина пути THEN"],
  ["ЕСЛИ дл‸", "длина", "ЕСЛИ длина"],
])("in %j, %j replaces just what was typed of it", async (text, label, expected) => {
  expect((await complete(`длина пути = 1;\r\n${text}`)).accept(label)).toBe(`длина пути = 1;\r\n${expected}`);
});

test("a typed space opens a menu only inside a name", async () => {
  const context = { triggerKind: 2, triggerCharacter: " " };
  expect((await complete("read ‸", { context })).labels).toEqual(["read line", "read file"]);
  expect((await complete("x = 1; x ‸", { context })).labels).toEqual([]);
  expect((await complete("1 + ‸", { context })).labels).toEqual([]);
});

test("a capital letter asks for keywords, and a rule's are offered only below it", async () => {
  const rule = "<эф> ::+ TEN ==> 10\n";
  const { labels } = await complete(`${rule}T‸`);
  expect(labels).toContain("TEN");
  expect(labels).not.toContain("take");
  expect((await complete(`T‸;\n${rule}`)).labels).not.toContain("TEN");
});

test("the name being defined is not offered to itself", async () => {
  expect((await complete("f(cou‸) = 1;")).labels).not.toContain("cou");
});

test("an import list offers the module's exports", async () => {
  expect((await complete('IMPORT (‸) FROM "./lib.prost";')).labels).toEqual(["line count"]);
  expect((await complete('IMPORT (read file s‸) FROM "node:fs";')).labels).toEqual(["read file sync"]);
});

test("an item has its kind and description", async () => {
  const { item } = await complete('IMPORT "./lib.prost"; ‸');
  expect(item("line count")).toMatchObject({
    kind: 3,
    detail: "line count(s) = 1;",
    documentation: { value: "Counts lines." },
  });
  expect(item("pi").kind).toBe(6);
  expect(item("WHILE")).toMatchObject({ kind: 14, documentation: { value: "Repeats its body while the test holds." } });
});

test("every standard keyword is explained", async () => {
  const { labels, item } = await complete("I‸");
  expect(labels.filter((label) => !item(label).documentation)).toEqual(["IMPORT", "ИМПОРТ", "ИЗ"]);
});

test.each([
  "1; ! pri‸",
  'print("pri‸");',
  'print("pri‸',
  "12‸",
  "pri‸\n~~~ ПРОСТЕЦ\n1;\n~~~",
  "~~~ ПРОСТЕЦ\n1;\n~~~\n‸",
])("nothing is offered in %j", async (text) => expect((await complete(text)).labels).toEqual([]));
