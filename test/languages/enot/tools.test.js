// Each tool takes a file of Енот. The playground's test is with the others of the browser.
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "vite";
import { expect, test, vi } from "vitest";
import { bin, nativeImport, root } from "../../support/built.js";
import { cli, folder, listFiles, node, readFile, start, writeFiles } from "../../support/cli.js";
import { encode } from "../../support/encodings.js";
import { edit } from "../../tools/lsp/editor.js";

const LIBRARY = `тип Доля* = структ Доля { частное : целN }
(* Делит нацело. *)
чистая фун делить*(a, b : целN) : Доля { вернуть Доля{. частное <- a / b .} }`;
const program = (body) => `импорт м из "./м.enot"\nшапка фун главная() : ничего { ${body} }`;
const FILES = { "м.enot": LIBRARY, "main.enot": program("печать(м.делить(7, 2)); м.делить(1, 0)") };
const OUTCOME = { out: "Доля{. частное <- 3 .}\n", err: expect.stringMatching(/^м\.enot:3:70: error: /), status: 1 };

test("run reads any encoding, and reports in Russian", async () => {
  const files = { "м.enot": encode(LIBRARY, "koi8-r"), "main.enot": encode(`\ufeff${FILES["main.enot"]}`, "utf-16le") };
  const { out, err } = await cli(["run", "--lang", "ru", "--encoding", "koi8-r", "main.enot"], { files });
  expect(out).toBe(OUTCOME.out);
  expect(err).toMatch(
    /^м\.enot:3:70: error: .*нулев.*\n {4}в делить \(м\.enot:3:70\)\n {4}в главная \(main\.enot:2:56\)\n$/,
  );
});

test("--watch checks an importer again when a type that it uses changes", async () => {
  const watcher = start(process.execPath, [bin, "build", "--watch", "main.enot", "-o", "out"], { files: FILES });
  const until = (condition) => vi.waitUntil(condition, { timeout: 30_000, interval: 10 });
  await until(() => watcher.err.includes("watching"));
  writeFiles(watcher.cwd, { "м.enot": LIBRARY.replace("a, b : целN", "a : целN; b : логик").replace("a / b", "a") });
  await until(() => /main\.enot:2:51: error: expected `логик`, but this is `целN`/.test(watcher.err));
  writeFiles(watcher.cwd, {
    "м.enot": LIBRARY.replace("a, b : целN", "a, b : целN64").replace("a / b", "целN(a / b)"),
  });
  await until(() => readFile(watcher.cwd, "out/main.mjs").includes("7n"));
  watcher.child.kill("SIGINT");
  await watcher.ended;
});

test("the loader imports it into JavaScript, with a map", async () => {
  const app = `import { делить } from "./м.enot";
    console.log(делить(7, 2));
    try { делить(1, 0) } catch (error) { console.log(/\\.enot:\\d+(?=:\\d+\\)?$)/m.exec(error.stack)[0]) }`;
  const cwd = folder({ ...FILES, "app.mjs": app });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(root, join(cwd, "node_modules/prostets"));
  const result = await node(["--import", "prostets/register", "--enable-source-maps", "app.mjs"], { cwd });
  expect(result).toMatchObject({ out: "{ 'частное': 3 }\n.enot:3\n", err: "" });
});

test("Vite builds a page of it", async () => {
  const { default: prostets } = await nativeImport(pathToFileURL(join(root, "dist/lib/vite.js")).href);
  const page = '<script type="module" src="/main.enot"></script>';
  const cwd = folder({ ...FILES, "index.html": page, "package.json": '{ "type": "module" }' });
  const options = { sourcemap: true, modulePreload: false };
  await build({ root: cwd, configFile: false, logLevel: "silent", plugins: [prostets()], build: options });
  const script = listFiles(cwd).find((name) => name.endsWith(".js"));
  expect(JSON.parse(readFile(cwd, `${script}.map`)).sourcesContent).toContain(LIBRARY);
  expect(await node([script], { cwd })).toMatchObject(OUTCOME);
});

test("the language server gives types, definitions and diagnostics across files", async () => {
  const editor = await edit({ "м.enot": LIBRARY, "main.enot": program("печать(м.дел‸ить(7, 2).частное)") });
  const hover = async () => (await editor.ask("hover")).contents.value;
  const definition = async () => editor.show((await editor.ask("definition"))[0]);
  expect(await editor.faults("main.enot")).toEqual([]);
  expect(await hover()).toBe("```enot\nчистая фун делить(a : целN; b : целN) : Доля\n```\n\nДелит нацело.");
  expect(await definition()).toMatch(/^м\.enot:3: чистая фун ⟦делить⟧/);

  await editor.replace("main.enot", "2).част", "2.5).част");
  expect(await editor.faults("main.enot")).toEqual(["enot-type-mismatch: 2.5"]);
  expect(await hover()).toContain("частное : целN");
  expect(await definition()).toContain("{ ⟦частное⟧ : целN }");
  expect(await editor.tokens()).toEqual(expect.arrayContaining(["шапка keyword", "делить function", "2.5 number"]));
});

test("the language server leads from ПРОСТЕЦ into it", async () => {
  const editor = await edit({ "м.enot": LIBRARY, "main.prost": 'IMPORT "./м.enot"; дел‸ить(7, 2);' });
  expect(await editor.faults()).toEqual([]);
  expect(editor.show((await editor.ask("definition"))[0])).toMatch(/^м\.enot:3: чистая фун ⟦делить⟧/);
  expect((await editor.ask("hover")).contents.value).toMatch(/b : целN\) : Доля\n```\n\nДелит нацело\.$/);
});

test("a build without it holds nothing of it, also in Russian", async () => {
  const { cwd } = await cli(["build", "--lang", "ru", "a.prost"], { files: { "a.prost": "print(1);" } });
  expect(listFiles(cwd).filter((name) => /enot|cannot be followed/i.test(name + readFile(cwd, name)))).toEqual([]);
});

test("the REPL says that it has none", async () => {
  expect((await cli(["repl", "м.enot"], { files: FILES })).err).toContain("the language of м.enot has no REPL");
});
