import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bin, folder, root as repository, start } from "../../support/index.js";
import { edit, inProcess, uriOf } from "./editor.js";

describe("prostets lsp --stdio", () => {
  async function connect(files, args, parameters) {
    const { child, ...running } = start(process.execPath, [bin, "lsp", ...args]);
    // The protocol counts bytes, and `start` reads text.
    const output = child.stdout.map((text) => Buffer.from(text));
    const editor = await edit(files, { streams: { input: child.stdin, output }, ...parameters });
    return { editor, child, ended: running.ended };
  }

  test("it serves a session, and ends with status 0", async () => {
    const { editor, ended } = await connect('print("😀", ‸ДА, нет);', ["--stdio", `--clientProcessId=${process.pid}`]);
    expect(editor.server.serverInfo.name).toBe("prostets");
    expect(await editor.faults()).toEqual(["unbound-name: нет"]);
    expect(editor.show((await editor.ask("definition"))[0])).toContain("⟦<эф> ::+ ДА⟧");
    await editor.connection.sendRequest("shutdown");
    await expect(editor.ask("hover")).rejects.toMatchObject({ code: -32600 });
    for (const method of ["shutdown", "initialize", "unknown"]) {
      await expect(editor.connection.sendRequest(method, {})).rejects.toMatchObject({ code: -32600 });
    }
    await editor.connection.sendNotification("exit");
    expect(await ended).toMatchObject({ status: 0, err: "" });
  });

  test("--lang outranks the editor's language, and a closed pipe ends the server", async () => {
    const { editor, child, ended } = await connect("‸lost;", ["--lang", "ru"], { locale: "en" });
    expect((await editor.diagnostics())[0].message).toMatch(/имя/i);
    child.stdin.end();
    expect(await ended).toMatchObject({ status: 1, err: "" });
  });

  test("no other command loads the protocol's library", () => {
    const lib = join(repository, "dist/lib");
    const texts = new Map(
      readdirSync(lib).map((name) => [name, name.endsWith(".js") ? readFileSync(join(lib, name), "utf8") : ""]),
    );
    const users = [...texts.keys()].filter((name) => texts.get(name).includes('from "vscode-languageserver'));
    expect(users).toHaveLength(1);
    const mentions = [...texts.values()].flatMap((text) => text.split("\n").filter((line) => line.includes(users[0])));
    expect(mentions).toEqual([expect.stringMatching(/serveStdio.* await import\(/)]);
  });
});

describe("positions", () => {
  test.each([
    ["LF", "\n"],
    ["CRLF", "\r\n"],
    ["CR", "\r"],
  ])("they count UTF-16 units, with %s", async (_, end) => {
    const text = ["😀 Текст", "~~~ ПРОСТЕЦ", '"😀😀"; длина пути = 1;', '["👨‍👩‍👧", длина ‸пути, нет];', "~~~"].join(end);
    const editor = await edit({ "a.md": text });
    expect(await editor.faults("a.md")).toEqual(["unbound-name: нет"]);
    const [{ range }] = await editor.ask("definition");
    expect(range).toEqual({ start: { line: 2, character: 8 }, end: { line: 2, character: 18 } });
    expect(editor.show(await editor.ask("hover"))).toBe('a.md:4: ["👨‍👩‍👧", ⟦длина пути⟧, нет];');
  });

  test("a byte-order mark counts only if the editor has sent it", async () => {
    const editor = await edit({
      "lib.prost": "\uFEFFa = 1;",
      "main.prost": '\uFEFFIMPORT (a) FROM "./lib.prost"; ‸a;',
    });
    expect((await editor.ask("definition"))[0].range.start).toEqual({ line: 0, character: 0 });
    expect((await editor.renamed("b"))["main.prost"]).toBe('\uFEFFIMPORT (b) FROM "./lib.prost"; b;');
  });

  test("one past the end of a line or of the file is that end", async () => {
    const editor = await edit("‸pi\r\n+ pi");
    const hovered = async (position) => editor.show(await editor.ask("hover", { position }));
    expect(await hovered({ line: 0, character: 99 })).toBe("main.prost:1: ⟦pi⟧");
    expect(await hovered({ line: 99, character: 0 })).toBe("main.prost:2: + ⟦pi⟧");
  });
});

describe("URIs", () => {
  const FILES = { "биб 100%.prost": "size = 1;", "main.prost": 'IMPORT "./биб 100%.prost"; ‸size;' };

  test.each(["мои файлы", "a#b%20c", "😀 [x] & 'y' + (z)"])("the folder %j works", async (name) => {
    const editor = await edit(FILES, { root: join(folder(), name) });
    expect(await editor.faults()).toEqual([]);
    expect((await editor.ask("definition"))[0].uri).toBe(editor.uri("биб 100%.prost"));
    expect(Object.keys(await editor.renamed("n"))).toEqual(["main.prost", "биб 100%.prost"]);
  });

  test("an open file keeps the editor's own spelling", async () => {
    const editor = await edit(FILES);
    const { cursor } = editor;
    const spelled = editor.uri("биб 100%.prost").replace(/%../g, (code) => code.toLowerCase());
    await editor.open(spelled, "\nsize = 2;");
    expect(await editor.ask("definition", cursor)).toMatchObject([{ uri: spelled, range: { start: { line: 1 } } }]);
  });

  test("a folder opened through a link is answered through it", async () => {
    const parent = folder();
    mkdirSync(join(parent, "real"));
    symlinkSync(join(parent, "real"), join(parent, "link"), "junction");
    const editor = await edit(FILES, { root: join(parent, "link") });
    expect((await editor.ask("definition"))[0].uri).toBe(uriOf(join(parent, "link", "биб 100%.prost")));
  });

  test("a file that is not open has no answers", async () => {
    const editor = await edit(FILES);
    expect(await editor.ask("hover", { textDocument: { uri: editor.uri("lost.prost") } })).toBeNull();
  });
});

test("a request that is cancelled before its turn is not worked on", async () => {
  const streams = inProcess();
  const editor = await edit("‸pi;", { streams });
  await editor.diagnostics();
  // Both go in one piece, as they reach a server that has been busy.
  const framed = (message) => {
    const json = JSON.stringify({ jsonrpc: "2.0", ...message });
    return `Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`;
  };
  const answer = new Promise((done) => streams.output.on("data", (bytes) => bytes.includes("late") && done(bytes)));
  streams.input.write(
    framed({ id: "late", method: "textDocument/hover", params: editor.cursor }) +
      framed({ method: "$/cancelRequest", params: { id: "late" } }),
  );
  expect(String(await answer)).toContain('"code":-32800');
});

test("every request is answered after each keystroke of a program", async () => {
  const program = `~~~ ПРОСТЕЦ
IMPORT (a = b) FROM "./l.prost";
<блок> ::+ С <имя> КЦ ==> (<имя> => _z)
f(x y) = (! 😀
  к <: ДЛЯ i ДО 'a' ЦИКЛ "~%" # x y КЦ);
~~~`;
  const editor = await edit({ "l.prost": "b = 1;", "a.md": "‸" });
  const failures = [];
  const requests = { hover: {}, definition: {}, completion: {}, documentSymbol: {}, "semanticTokens/full": {} };
  Object.assign(requests, { references: { context: { includeDeclaration: true } }, rename: { newName: "new" } });
  for (const character of program) {
    await editor.replace("a.md", "", character);
    const answers = Object.entries(requests).map(([method, params]) => editor.ask(method, params));
    for (const { reason } of await Promise.allSettled(answers))
      if (reason && reason.code !== -32803) failures.push(reason);
  }
  expect(failures).toEqual([]);
  expect(await editor.faults("a.md")).toEqual([]);
});
