import { describe, expect, test } from "vitest";
import { encode } from "../../support/encodings.js";
import { output } from "../../support/run.js";
import { edit } from "./editor.js";

const renamed = async (files, name) => (await edit(files)).renamed(name);
const ADD = "<зф> ::+ ADD <зф> ==> (t = 1; t + step + <зф>)\nstep = 10;\n";
const WITH = "<блок> ::+ WITH <формула> DO <команда> DONE ==> (_it = <формула>; <команда>)\n";

describe("in one file", () => {
  test.each([
    [
      "a shadowed name",
      "‸x = 1; f(x) = x; x := x;",
      "new name 2",
      "new name 2 = 1; f(x) = x; new name 2 := new name 2;",
    ],
    ["past emoji and line ends", '"😀"; я = 1;\r\n"😀😀"; ‸я;', "мы", '"😀"; мы = 1;\r\n"😀😀"; мы;'],
    ["no comment or string", '‸a = "a"; ! a', "b", 'b = "a"; ! a'],
    ["a counter", "FOR i DO print(‸i) ENDF;", "again", "FOR again DO print(again) ENDF;"],
    ["a label and a chain", "(‸k <: go(n = 1): n :> k);", "out", "(out <: go(n = 1): n :> out);"],
    ["a look-alike", "‸x = 1; х;", "y", "y = 1; y;"],
    ["a decomposed or spliced spelling", "‸мой a = 1; мои\u0306\\\na;", "b", "b = 1; b;"],
    ["to a library name that is not in use", "‸a = 1;", "length", "length = 1;"],
    ["one entry name to the other", "‸main() = 1;", "вход", "вход() = 1;"],
    ["with an error elsewhere", "f(‸x) = x;\ng(x) = (1 + * x);", "y", "f(y) = y;\ng(x) = (1 + * x);"],
    ["in an unfinished form", "f(‸x) = (x +", "y", "f(y) = (y +"],
    ["not a template's own name", `${ADD}f(‸t) = ADD t;`, "u", `${ADD}f(u) = ADD u;`],
    ["to a template's own name", `${ADD}f(‸u) = ADD u;`, "t", `${ADD}f(t) = ADD t;`],
    ["to a template's free name", `${ADD}f(‸u) = ADD u;`, "step", `${ADD}f(step) = ADD step;`],
    [
      "a template's own name",
      `${ADD.replace("t =", "‸t =")}f(t) = ADD t;`,
      "u",
      `${ADD.replace(/\bt\b/g, "u")}f(t) = ADD t;`,
    ],
    [
      "a template's free name",
      `${ADD}f(step) = ADD step; ‸step;`,
      "d",
      `${ADD.replaceAll("step", "d")}f(step) = ADD step; d;`,
    ],
    [
      "a template's _name, with all that it means",
      "<эф> ::+ IT ==> (_v)\nf(‸_v) = IT; g(_v) = IT; h(_v) = _v;",
      "_w",
      "<эф> ::+ IT ==> (_w)\nf(_w) = IT; g(_w) = IT; h(_v) = _v;",
    ],
    [
      "an import from JavaScript",
      'IMPORT (exists sync) FROM "node:fs"; ‸exists sync;',
      "есть",
      'IMPORT (есть = exists sync) FROM "node:fs"; есть;',
    ],
    [
      "an import with a name of its own",
      'IMPORT (‸u = "URL") FROM "node:url"; u;',
      "v",
      'IMPORT (v = "URL") FROM "node:url"; v;',
    ],
  ])("%s", async (_, text, name, expected) => {
    expect(await renamed(text, name)).toEqual({ "main.prost": expected });
  });

  test("the editor is told all the words of the name", async () => {
    const editor = await edit("line count = 1; line co‸unt;");
    const prepared = await editor.ask("prepareRename");
    expect(prepared.placeholder).toBe("line count");
    expect(editor.show(prepared)).toBe("main.prost:1: line count = 1; ⟦line count⟧;");
  });

  test("edits name the version that they fit, if the editor can check it", async () => {
    const editor = await edit("‸a = 1;");
    await editor.replace("main.prost", "a", "b");
    expect((await editor.ask("rename", { newName: "c" })).documentChanges[0].textDocument.version).toBe(2);
    expect(await (await edit("‸a = 1;", { capabilities: {} })).renamed("c")).toEqual({ "main.prost": "c = 1;" });
  });
});

describe("across modules", () => {
  const FILES = {
    "lib.prost": "size = 1;",
    "all.md": 'The size.\n~~~ ПРОСТЕЦ\nIMPORT "./lib.prost";\nsize;\n~~~',
    "listed.prost": 'IMPORT (size) FROM "./lib.prost"; size;',
    "alias.prost": 'IMPORT (n = size, m = "size") FROM "./lib.prost"; n;',
    "own.prost": 'IMPORT "./lib.prost"; size = 2; size;',
  };
  const at = (name, before) => ({ ...FILES, [name]: FILES[name].replace(before, `‸${before}`) });

  test.each([
    ["lib.prost", "size"],
    ["all.md", "size;"],
    ["listed.prost", "size)"],
    ["alias.prost", "size,"],
  ])("from %s", async (name, before) => {
    expect(await renamed(at(name, before), "длина 2")).toEqual({
      "lib.prost": "длина 2 = 1;",
      "all.md": 'The size.\n~~~ ПРОСТЕЦ\nIMPORT "./lib.prost";\nдлина 2;\n~~~',
      "listed.prost": 'IMPORT (длина 2) FROM "./lib.prost"; длина 2;',
      "alias.prost": 'IMPORT (n = длина 2, m = "длина 2") FROM "./lib.prost"; n;',
    });
  });

  test("a name that an import list gives stays in its file", async () => {
    expect(await renamed(at("alias.prost", "n;"), "k")).toEqual({
      "alias.prost": 'IMPORT (k = size, m = "size") FROM "./lib.prost"; k;',
    });
  });

  test("an unsaved buffer is edited as it stands", async () => {
    const editor = await edit(FILES);
    await editor.open("listed.prost", '\n\nIMPORT (size) FROM "./lib.prost"; [size, ‸size];');
    expect((await editor.renamed("n 2"))["listed.prost"]).toBe('\n\nIMPORT (n 2) FROM "./lib.prost"; [n 2, n 2];');
  });

  test("a template's free name is not the importer's name of that spelling", async () => {
    const files = {
      "lib.prost": ADD.replace("step =", "‸step ="),
      "main.prost": 'IMPORT "./lib.prost"; step = 1; ADD step;',
    };
    expect(await renamed(files, "d")).toEqual({ "lib.prost": ADD.replaceAll("step", "d") });
  });

  test("a _name that a template binds is renamed with its uses", async () => {
    const files = {
      "lib.prost": WITH,
      "main.prost": 'IMPORT "./lib.prost"; WITH 1 DO ‸_it DONE; CASE 1 WHEN _it DO 1 ENDC;',
    };
    expect(await renamed(files, "_this")).toEqual({
      "lib.prost": WITH.replace("_it", "_this"),
      "main.prost": 'IMPORT "./lib.prost"; WITH 1 DO _this DONE; CASE 1 WHEN _it DO 1 ENDC;',
    });
  });

  test("a keyword is renamed in its rules and their uses", async () => {
    const files = { "lib.prost": WITH, "main.prost": 'IMPORT "./lib.prost"; WITH 1 ‸DO WHILE 1 DO 2 ENDW DONE;' };
    expect(await renamed(files, "ДЕЛАЙ")).toEqual({
      "lib.prost": WITH.replace(" DO ", " ДЕЛАЙ "),
      "main.prost": 'IMPORT "./lib.prost"; WITH 1 ДЕЛАЙ WHILE 1 DO 2 ENDW DONE;',
    });
  });
});

describe("it is refused", () => {
  const importing = (main, lib = "‸size = 1;") => ({
    "lib.prost": lib,
    "main.prost": `IMPORT "./lib.prost";\n${main}`,
  });
  const TAKEN = /is taken: a word at \.\/main\.prost:\d would change its meaning/;

  test.each(["", "Big", "camelCase", "two  spaces", "2 x", "a-b", "a; b", "a ! b", "a\nb", "a\\\nb", "😀", "IF"])(
    "for the name %j",
    (name) => expect(renamed("‸a = 1;", name)).rejects.toThrow("is not a name"),
  );

  test.each([
    ["an inner name would capture it", "f(‸x) = (y => x + y);", "y", TAKEN],
    ["it would capture an outer name", "y = 1; f(‸x) = x + y;", "y", TAKEN],
    ["it would capture a library name", "‸a = 1; print(a);", "print", TAKEN],
    ["it would capture a template's free name", "<эф> ::+ P ==> (pi)\n‸a = 1;", "pi", TAKEN],
    ["a template's own name would capture it", ADD.replace("step =", "‸step ="), "t", TAKEN],
    ["a standard template's _name would capture it", "f(‸x) = FOR i DO x ENDF;", "_step", TAKEN],
    ["it would capture a standard template's _name", "FOR ‸i UPTO 3 DO 1 ENDF;", "_step", /is taken/],
    ["it would capture a look-alike", "x = 1; f(‸y) = х;", "х", TAKEN],
    ["it is defined already", "‸a = 1; b = 2;", "b", /would cause an error at \.\/main\.prost:1: .*`b`/],
    ["a parameter would repeat", "f(‸a, b) = 1;", "b", /would cause an error/],
    ["an importer's own name would capture it", importing("n = 2; size;"), "n", TAKEN],
    ["it would capture an importer's library name", importing("print(1);"), "print", TAKEN],
    ["an importer would lose it", importing("size;"), "_size", /would cause an error at \.\/main\.prost:2/],
    [
      "an importer would have it twice",
      { ...importing('IMPORT "./other.prost"; n;'), "other.prost": "n = 1;" },
      "n",
      /would cause an error/,
    ],
    ["a _name would turn hygienic", importing("WITH 1 DO ‸_it DONE;", WITH), "it", /would cause an error/],
    ["the program would lose its entry", "‸main() = 1;", "start", /entry procedure/],
    ["the program would gain an entry", "‸start() = 1;", "main", /entry procedure/],
    ["a syntax error hides a mention", "f(‸x) = (1 + * x);", "y", /may hide a mention of `x`, at \.\/main\.prost:1/],
    ["a syntax error in an importer hides one", importing("(1 + * size);"), "n", /may hide .*main\.prost:2/],
    [
      "a faulty fence hides an importer",
      { "lib.prost": "‸size = 1;", "a.md": '~~~ простец\nIMPORT "./lib.prost"; size;\n~~~' },
      "n",
      /may hide .*a\.md:1/,
    ],
    [
      "an importer cannot be decoded",
      { "lib.prost": "‸я = 1;", "old.prost": encode('IMPORT "./lib.prost"; я;', "koi8-r") },
      "n",
      /may hide .*old\.prost:1/,
    ],
    ["a comment would be lost", "‸a b = 1; a\\! why\nb;", "c", /would be lost/],
    ["a keyword gets a name", "<эф> ::+ ‸TEN ==> 10", "ten", /is not a keyword/],
    ["a keyword would replace one in use", "<эф> ::+ ‸TEN ==> 10\nTRUE;", "TRUE", TAKEN],
    [
      "it is defined in a package",
      { "node_modules/p/a.prost": "a = 1;", "main.prost": 'IMPORT "p/a.prost"; ‸a;' },
      "b",
      /is in a package/,
    ],
    [
      "a closed importer is in a code page",
      { "lib.prost": "‸a = 1;", "old.md": encode('~~~ ПРОСТЕЦ\nIMPORT "./lib.prost"; a;\n~~~', "koi8-r") },
      "b",
      /old\.md, which is not in UTF-8/,
    ],
  ])("if %s", (_, files, name, message) => expect(renamed(files, name)).rejects.toThrow(message));

  test.each([
    ["‸print(1);", "a name of the library"],
    ["‸IF TRUE THEN 1 ENDI;", "belongs to the standard syntax"],
    ["CASE 1 WHEN 1 DO ‸_it ENDC;", "belongs to the standard syntax"],
    ['IMPORT "node:fs"; ‸exists sync;', "cannot be renamed there"],
    ["‸lost;", "No definition"],
    ["1 ‸+ 2;", "no name or keyword"],
  ])("before a name is asked for, at %j", async (text, message) => {
    await expect((await edit(text)).ask("prepareRename")).rejects.toThrow(message);
  });
});

test("whichever name is given whichever other, the program is refused or prints the same", async () => {
  const text = `<зф> ::+ ADD <зф> ==> (t = 1; t + step + _bias + <зф>)
step = 10; _bias = 100;
f(t, _end) = (_bias = 1000; FOR i UPTO 2 DO print(ADD (i * t), " ", _end) ENDF);
f(3, ADD step);`;
  const expected = await output(text);
  const editor = await edit(`‸${text}`);
  const places = [...text.matchAll(/[a-z_]+/g)].filter(([name]) => name !== "print");
  const names = new Set([...places.map(([name]) => name), "print", "fresh"]);
  const results = new Set();
  let refused = 0;
  for (const { index } of places) {
    editor.moveTo("main.prost", index);
    for (const name of names) {
      const files = await editor.renamed(name).catch((error) => (expect(error.code).toBe(-32803), void refused++));
      if (files?.["main.prost"]) results.add(files["main.prost"]);
    }
  }
  for (const result of results) expect(await output(result), result).toBe(expected);
  expect(results.size).toBeGreaterThan(20);
  expect(refused).toBeGreaterThan(20);
});
