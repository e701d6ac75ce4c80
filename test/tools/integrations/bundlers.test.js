import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { runInNewContext } from "node:vm";
import * as esbuild from "esbuild";
import { rollup } from "rollup";
import { build, createServer } from "vite";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { nativeImport, root } from "../../support/built.js";
import { cli, folder, listFiles, node, readFile, writeFiles } from "../../support/cli.js";

const { default: prostets } = await nativeImport(pathToFileURL(join(root, "dist/lib/vite.js")).href);

const PROGRAM = {
  "main.prost": 'IMPORT "./общие части/lib.prost";\nmain() = (print(depth(100000)); @[]);',
  "общие части/lib.prost": 'depth(n) = (n == 0 -> 0; 1 + depth(n - 1));\nmain() = print("not the program");',
};
const OUTCOME = { out: "100000\n", err: expect.stringMatching(/^main\.prost:2:33: error: /), status: 1 };

describe("a minified esbuild bundle of two modules", () => {
  let cwd;
  beforeAll(async () => ({ cwd } = await cli(["build", "main.prost"], { files: PROGRAM })));
  const bundle = (options) =>
    esbuild.build({
      absWorkingDir: cwd,
      entryPoints: ["main.mjs"],
      bundle: true,
      minify: true,
      format: "esm",
      ...options,
    });

  test("runs under Node", async () => {
    await bundle({ platform: "node", outfile: "bundle.mjs" });
    expect(await node(["bundle.mjs"], { cwd })).toMatchObject(OUTCOME);
  });

  test("runs with a browser's globals only, and with no eval", async () => {
    const url = "https://example.test/bundle.js";
    const define = { "import.meta": JSON.stringify({ url }) };
    const { outputFiles, warnings } = await bundle({ platform: "browser", write: false, define });
    expect(warnings).toEqual([]);
    const [lines, tasks] = [[], []];
    const page = {
      document: { scripts: [{ src: url }] },
      console: { log: (line) => lines.push(line) },
      performance: {},
      queueMicrotask: (task) => tasks.push(task),
    };
    const script = outputFiles[0].text.replace(/export\s*\{[^}]*\};?\s*$/, "");
    runInNewContext(script, page, { contextCodeGeneration: { strings: false } });
    expect(() => tasks.forEach((task) => task())).toThrow(expect.objectContaining({ file: "main.prost", line: 2 }));
    expect(lines).toEqual(["100000"]);
  });
});

describe("prostets/vite", () => {
  const config = (cwd, more) => ({ root: cwd, configFile: false, logLevel: "silent", plugins: [prostets()], ...more });

  test("builds a page, with maps that hold the sources", async () => {
    const cwd = folder({ ...PROGRAM, "index.html": '<script type="module" src="/main.prost"></script>' });
    await build(config(cwd, { build: { sourcemap: true, modulePreload: false } }));
    const script = listFiles(cwd).find((name) => name.endsWith(".js"));
    const { sources, sourcesContent } = JSON.parse(readFile(cwd, `${script}.map`));
    for (const [name, text] of Object.entries(PROGRAM))
      expect(sourcesContent[sources.indexOf(`../../${name}`)]).toBe(text);
    writeFiles(cwd, { "package.json": '{ "type": "module" }' });
    expect(await node([script], { cwd })).toMatchObject(OUTCOME);
  });

  test("works in Rollup, and reports warnings and errors at their places", async () => {
    const cwd = folder({ "x.prost": "f(a) = a;\ng() = f(1, 2);\nanswer = f(42);", "bad.prost": "\n  nothing;" });
    const warnings = [];
    const bundle = await rollup({
      input: join(cwd, "x.prost"),
      plugins: [prostets()],
      onwarn: (log) => warnings.push(log),
    });
    await bundle.write({ file: join(cwd, "out.mjs") });
    expect((await nativeImport(pathToFileURL(join(cwd, "out.mjs")).href)).answer).toBe(42);
    expect(warnings.filter(({ plugin }) => plugin)).toMatchObject([{ loc: { file: join(cwd, "x.prost"), line: 2 } }]);
    await expect(rollup({ input: join(cwd, "bad.prost"), plugins: [prostets()] })).rejects.toMatchObject({
      loc: { file: join(cwd, "bad.prost"), line: 2, column: 2 },
    });
  });

  test("serves sources, and compiles an importer again when its rules change", async () => {
    const rule = (text) => `<блок> ::+ SAY <формула> DONE ==> (print("${text}", <формула>))\n`;
    const cwd = folder({ "main.prost": 'IMPORT "./rules.prost"; SAY 1 DONE;', "rules.prost": rule("first") });
    const server = await createServer(config(cwd, { server: { host: "127.0.0.1", port: 0 } }));
    await server.listen();
    const get = (path) => fetch(server.resolvedUrls.local[0] + path, { headers: { "sec-fetch-dest": "script" } });
    const code = async (path) => (await get(path)).text();
    const after = (files, check) => (writeFiles(cwd, files), vi.waitFor(check, { timeout: 30_000 }));
    try {
      const served = await code("main.prost");
      expect(served).toMatch(/"first"[^]*sourceMappingURL=data:/);
      for (const [, path] of served.matchAll(/from "\/(.*?)"/g)) expect(await code(path)).toMatch(/^export /m);
      expect(await code("rules.prost?import&raw")).toMatch(/^export default "<блок>/);

      await after({ "rules.prost": "(;" }, async () => expect(await code("main.prost")).toContain("rules.prost:1:"));
      await after({ "rules.prost": rule("second") }, async () =>
        expect(await code("main.prost")).toContain('"second"'),
      );
    } finally {
      await server.close();
    }
  });
});
