// The plugin in Vite's dev server and in its builds, as a page meets it.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { build, createServer } from "vite";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { SAMPLES } from "../hosts/samples.js";
import { nativeImport, root } from "../support/built.js";
import { folder, writeFiles } from "../support/cli.js";
import { launchOptions, serveFolder } from "./support.js";

const { default: prostets } = await nativeImport(pathToFileURL(join(root, "dist/lib/vite.js")).href);

/** A name for loopback that the browser does not trust as it does localhost, and so sends no `Sec-Fetch-Dest` to. */
const OTHER_HOST = "other.test";
const browser = await chromium.launch(launchOptions(`--host-resolver-rules=MAP ${OTHER_HOST} 127.0.0.1`));
afterAll(() => browser.close());

const script = (src) => `<script type="module" src="${src}"></script>`;
const settings = (cwd) => ({ root: cwd, configFile: false, logLevel: "silent", plugins: [prostets()] });

/** Gives the page, and the lines that it and its workers log. */
async function open(url) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const lines = [];
  page.on("console", (message) => lines.push(message.text())).on("pageerror", (error) => lines.push(error.message));
  await page.goto(url);
  return { page, lines };
}

async function develop(cwd, { host = "127.0.0.1", base } = {}) {
  const server = await createServer({
    ...settings(cwd),
    base,
    server: { host: "127.0.0.1", port: 0, allowedHosts: [host] },
  });
  onTestFinished(() => server.close());
  await server.listen();
  return open(server.resolvedUrls.local[0].replace("127.0.0.1", host));
}

async function publish(cwd) {
  await build(settings(cwd));
  const server = await serveFolder(join(cwd, "dist"));
  onTestFinished(server.close);
  return open(server.url);
}

const logs = (lines, ...wanted) => expect.poll(() => lines).toEqual(expect.arrayContaining(wanted));

describe.each([
  ["the dev server", develop],
  ["the dev server, from another host and under a base", (cwd) => develop(cwd, { host: OTHER_HOST, base: "/app/" })],
  ["a build", publish],
])("%s", (_, show) => {
  test("runs the main of each script element and each worker once", async () => {
    const worker = (name) => `main() = global("postMessage")("${name}");`;
    const { lines } = await show(
      folder({
        ...Object.fromEntries(SAMPLES.map(({ name, source }) => [name, source])),
        "index.html": [...SAMPLES.map(({ name }) => name), "literate.md", "app.js"]
          .map((name) => script(`/${name}`))
          .join(""),
        "literate.md": '~~~ ПРОСТЕЦ\nmain() = print("literate");\n~~~\n',
        "by-url.prost": worker("by URL"),
        "by-query.prost": worker("by query"),
        "library.prost": 'IMPORT (upper) FROM "prostets:text"; shout(s) = upper(s);',
        "worker.js": 'import { shout } from "./library.prost"; postMessage(shout("imported"));',
        "app.js": `import ByQuery from "./by-query.prost?worker";
          const workers = [
            new ByQuery(),
            new Worker(new URL("./by-url.prost", import.meta.url), { type: "module" }),
            new Worker(new URL("./worker.js", import.meta.url), { type: "module" }),
          ];
          for (const worker of workers) worker.onmessage = ({ data }) => console.log(data);`,
      }),
    );
    const wanted = [
      "literate",
      "by URL",
      "by query",
      "IMPORTED",
      ...SAMPLES.flatMap(({ out }) => out.trim().split("\n")),
    ];
    await logs(lines, ...wanted);
    expect(lines.filter((line) => wanted.includes(line))).toHaveLength(wanted.length);
  });

  test("loads a package's source once, under the browser's conditions, with the CommonJS that it imports", async () => {
    const exports = { ".": { browser: "./shapes.prost", default: "./none.prost" }, "./js": "./index.js" };
    const { lines } = await show(
      folder({
        "package.json": "{}",
        "node_modules/shapes/package.json": JSON.stringify({ name: "shapes", type: "module", exports }),
        "node_modules/shapes/index.js": 'export * from "./shapes.prost";',
        "node_modules/shapes/shapes.prost": `IMPORT (upper) FROM "prostets:text"; IMPORT (word) FROM "old";
          _calls = 0; next() = (_calls := _calls + 1; text(upper(word), _calls));`,
        "node_modules/old/package.json": '{ "name": "old" }',
        "node_modules/old/index.js": 'exports.word = "call";',
        "index.html": script("/main.prost"),
        "from-js.js": 'export { next as viaJs } from "shapes/js";',
        "main.prost": 'IMPORT "shapes"; IMPORT (via js) FROM "./from-js.js"; main() = print(next(), via js());',
      }),
    );
    await logs(lines, "CALL1CALL2");
  });
});

const LIBRARY = "Tim's папка/lib.md";
const library = (text) => ({ [LIBRARY]: `~~~ ПРОСТЕЦ\n<эф> ::+ WORD ==> (${text})\n~~~\n` });

test("a page runs main, shows a compile error, and runs again after each mend", async () => {
  const main = 'IMPORT "./Tim~\'s папка/lib.md"; main() = print("say ", WORD);';
  const cwd = folder({ "index.html": script("/main.prost"), "main.prost": main, ...library("1") });
  const { page, lines } = await develop(cwd);
  await logs(lines, "say 1", "[vite] connected.");

  writeFiles(cwd, library("2"));
  await logs(lines, "say 2");
  writeFiles(cwd, library("3 +"));
  expect(await page.locator("vite-error-overlay .message-body").textContent()).toContain(`${LIBRARY}:2:`);
  writeFiles(cwd, library("4"));
  await logs(lines, "say 4");
});

test.each([
  ["the entry", { "app/a.prost": "(;" }, { "app/a.prost": 'print("mended");' }],
  ["a missing file", { "app/a.prost": 'IMPORT "./new/b.prost"; print(n);' }, { "app/new/b.prost": 'n = "mended";' }],
  [
    "an import's import, outside the root",
    { "app/a.prost": 'IMPORT "./b.prost";', "app/b.prost": 'IMPORT "../c.prost"; print(n);', "c.prost": "m = 0;" },
    { "c.prost": 'n = "mended";' },
  ],
  [
    "JavaScript behind an export *",
    { "app/a.prost": 'IMPORT (n) FROM "./b.mjs"; print(n);', "app/b.mjs": 'export * from "./c.mjs";', "app/c.mjs": "" },
    { "app/c.mjs": 'export const n = "mended";' },
  ],
  [
    "a source that JavaScript imports",
    {
      "app/a.prost": 'IMPORT (n) FROM "./b.mjs"; print(n);',
      "app/b.mjs": 'export { n } from "./c.prost";',
      "app/c.prost": "(;",
    },
    { "app/c.prost": 'n = "mended";' },
  ],
  [
    "a package's missing file",
    { "app/a.prost": 'IMPORT "late/b.prost"; print(n);' },
    { "node_modules/late/package.json": "{}", "node_modules/late/b.prost": 'n = "mended";' },
  ],
  [
    "a missing package",
    { "app/a.prost": 'IMPORT (n) FROM "late"; print(n);' },
    // Vite remembers that a package is missing until the project's manifest changes.
    {
      "node_modules/late/package.json": '{ "exports": "./b.prost" }',
      "node_modules/late/b.prost": 'n = "mended";',
      "app/package.json": '{ "dependencies": { "late": "1" } }',
    },
  ],
  [
    "an error inside a package",
    {
      "app/a.prost": 'IMPORT "kit/b.prost"; print(n);',
      "node_modules/kit/package.json": "{}",
      "node_modules/kit/b.prost": "(;",
    },
    { "node_modules/kit/b.prost": 'n = "mended";' },
  ],
])("a page that failed at its first load recovers when this is mended: %s", async (_, broken, mend) => {
  const cwd = folder({ "package.json": '{ "workspaces": [] }', "app/index.html": script("/a.prost"), ...broken });
  const { page, lines } = await develop(join(cwd, "app"));
  await page.locator("vite-error-overlay .message-body").waitFor();
  writeFiles(cwd, mend);
  await logs(lines, "mended");
});
