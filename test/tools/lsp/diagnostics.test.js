import { rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { writeFiles } from "../../support/cli.js";
import { edit } from "./editor.js";

describe("as the user types", () => {
  test("an error appears with its hint, and goes when it is mended", async () => {
    const editor = await edit("‸count = 1;\nprint(count);");
    expect(await editor.faults()).toEqual([]);
    await editor.replace("main.prost", "(count", "(cuont");
    const [diagnostic] = await editor.diagnostics();
    expect(diagnostic).toMatchObject({ severity: 1, code: "unbound-name", source: "prostets" });
    expect(diagnostic.message).toContain("Did you mean `count`?");
    expect(editor.show(diagnostic)).toBe("main.prost:2: print(⟦cuont⟧);");
    await editor.replace("main.prost", "cuont", "count");
    expect(await editor.faults()).toEqual([]);
  });

  test("warnings and notes keep their severity", async () => {
    const editor = await edit('‸f(x) = x;\nf(1, 2);\nprint("a\\n");');
    expect((await editor.diagnostics()).map(({ severity }) => severity)).toEqual([2, 3]);
  });

  test("a second definition points at the first", async () => {
    const editor = await edit("‸a = 1;\na = 2;");
    const [{ relatedInformation }] = await editor.diagnostics();
    expect(editor.show(relatedInformation[0].location)).toBe("main.prost:1: ⟦a⟧ = 1;");
  });

  test("closing a file clears its diagnostics", async () => {
    const editor = await edit("‸nothing;");
    expect(await editor.faults()).toEqual(["unbound-name: nothing"]);
    await editor.close("main.prost");
    expect(await editor.diagnostics()).toEqual([]);
  });

  test("messages are in the editor's language", async () => {
    const editor = await edit("‸nothing;", { locale: "ru-RU" });
    expect((await editor.diagnostics())[0].message).toMatch(/имя/i);
  });

  test("a buffer that is no file works, and imports from the editor's folder", async () => {
    const editor = await edit({ "lib.prost": "one = 1;" });
    await editor.open("untitled:Untitled-1", 'IMPORT "./lib.prost"; one + two;');
    expect(await editor.faults("untitled:Untitled-1")).toEqual(["unbound-name: two"]);
  });
});

describe("imports", () => {
  const CHAIN = {
    "main.prost": '‸IMPORT "./middle.prost";\nprint(two);',
    "middle.prost": 'IMPORT "./base.prost";\ntwo = one + one;',
    "base.prost": "one = 1;",
  };

  test("an importer follows an unsaved buffer, and the disk again once that is closed", async () => {
    const editor = await edit(CHAIN);
    await editor.open("middle.prost");
    expect(await editor.faults()).toEqual([]);
    await editor.replace("middle.prost", "two", "pair");
    expect(await editor.faults()).toEqual(["unbound-name: two"]);
    await editor.close("middle.prost");
    expect(await editor.faults()).toEqual([]);
  });

  test("an error anywhere below an import shows at that import, and causes no others", async () => {
    const editor = await edit(CHAIN);
    expect(await editor.faults()).toEqual([]);
    await editor.open("base.prost", "onee = 1;");
    const [diagnostic, ...others] = await editor.diagnostics();
    expect(others).toEqual([]);
    expect(editor.show({ ...diagnostic, uri: editor.uri("main.prost") })).toBe(
      'main.prost:1: IMPORT ⟦"./middle.prost"⟧;',
    );
    expect(diagnostic.message).toContain("./middle.prost:2: ");
    expect(editor.show(diagnostic.relatedInformation[0].location)).toBe("middle.prost:2: two = ⟦one⟧ + one;");
  });

  test("what a half-typed module has lost is no error in its importer", async () => {
    const editor = await edit({
      "main.prost": '‸IMPORT "./lib.prost";\nprint(TWICE late);',
      "lib.prost": "early = (1 +\nlate = 2;\n<зф> ::+ TWICE <зф> ==> (2 * ",
    });
    expect(await editor.faults()).toEqual(['import-has-errors: "./lib.prost"']);
  });

  test("a file that exists only as a buffer can be imported", async () => {
    const editor = await edit('‸IMPORT "./new.prost"; one;');
    expect(await editor.faults()).toEqual(['import-not-found: "./new.prost"']);
    await editor.open("new.prost", "one = 1;");
    expect(await editor.faults()).toEqual([]);
  });

  test("the server asks to hear of changes on disk, and follows them", async () => {
    const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
    const editor = await edit(CHAIN, { capabilities });
    const tell = (type) =>
      editor.connection.sendNotification("workspace/didChangeWatchedFiles", {
        changes: [{ uri: editor.uri("middle.prost"), type }],
      });
    expect(await editor.faults()).toEqual([]);
    expect(editor.asked[0].params.registrations[0].method).toBe("workspace/didChangeWatchedFiles");
    rmSync(join(editor.root, "middle.prost"));
    await tell(3);
    expect(await editor.faults()).toEqual(['import-not-found: "./middle.prost"']);
    writeFiles(editor.root, { "middle.prost": "two = 2;" });
    await tell(1);
    expect(await editor.faults()).toEqual([]);
  });

  test("a cycle shows in both files", async () => {
    const editor = await edit({ "a.prost": '‸IMPORT "./b.prost";', "b.prost": '‸IMPORT "./a.prost";' });
    for (const name of ["a.prost", "b.prost"])
      expect((await editor.diagnostics(name))[0].message).toContain("the imports form a cycle");
  });

  test("JavaScript's exports and packages are checked", async () => {
    const editor = await edit({
      "main.prost": '‸IMPORT (lost) FROM "./x.mjs";\nIMPORT (a) FROM "no-such-package";',
      "x.mjs": "export const found = 1;",
    });
    expect(await editor.faults()).toEqual(["missing-export: lost", 'package-not-found: "no-such-package"']);
  });

  test("an imported file that is not text is an error at the import", async () => {
    const editor = await edit({ "main.prost": '‸IMPORT "./x.prost";', "x.prost": Buffer.from([0xc0, 0xff, 0xc1]) });
    expect(await editor.faults()).toEqual(['import-has-errors: "./x.prost"']);
  });

  test("an importer's colours are refreshed when its import changes", async () => {
    const editor = await edit(CHAIN, { capabilities: { workspace: { semanticTokens: { refreshSupport: true } } } });
    await editor.diagnostics();
    await editor.open("middle.prost", "pair = 2;");
    await editor.diagnostics();
    await editor.ask("hover");
    expect(editor.asked.map(({ method }) => method)).toEqual(["workspace/semanticTokens/refresh"]);
  });
});

describe("Markdown", () => {
  test("errors in a literate file are at their own lines, and its prose has none", async () => {
    const editor = await edit({ "a.md": "‸# Title (\n\n~~~ ПРОСТЕЦ\nprint(lost);\n~~~\n\nMore ) prose." });
    expect((await editor.diagnostics("a.md")).map((each) => editor.show(each))).toEqual(["a.md:4: print(⟦lost⟧);"]);
  });

  test.each([
    ["plain prose", "# Notes on ПРОСТЕЦ\n\nprint(1);"],
    ["another language's tilde fence", "~~~ python\nprint(1)\n~~~\n\n~~~\nprint\n~~~"],
    ["a block for highlighting", "```prostets\nprint(lost);\n```"],
  ])("a file with %s gets no word from the server", async (_, text) => {
    const editor = await edit({ "notes.md": text.replace("print", "pr‸int") });
    for (const method of ["hover", "completion", "definition", "documentSymbol", "prepareRename"])
      expect(await editor.ask(method)).toBeNull();
    expect(await editor.tokens()).toEqual([]);
    await editor.open("later.prost", "1;");
    await editor.diagnostics("later.prost");
    expect(editor.published.map(({ uri }) => editor.name(uri))).toEqual(["later.prost"]);
  });

  test("a file speaks up with its first block, and falls quiet without it", async () => {
    const editor = await edit({ "a.md": "‸Prose.\n" });
    await editor.replace("a.md", "", "~~~ ПРОСТЕЦ\n1;\n");
    expect(await editor.faults("a.md")).toEqual(["unclosed-fence: ~~~ ПРОСТЕЦ"]);
    await editor.replace("a.md", "~~~ ПРОСТЕЦ\n", "");
    expect(await editor.faults("a.md")).toEqual([]);
  });
});
