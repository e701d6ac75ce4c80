// The plugin in Vite's dev server, as a page meets it.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createServer } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { nativeImport, root } from "../support/built.js";
import { folder, writeFiles } from "../support/cli.js";
import { launchChromium } from "./support.js";

const { default: prostets } = await nativeImport(pathToFileURL(join(root, "dist/lib/vite.js")).href);

const LIBRARY = "Tim's папка/lib.md";
const library = (text) => ({ [LIBRARY]: `~~~ ПРОСТЕЦ\n<эф> ::+ WORD ==> (${text})\n~~~\n` });

test("a page runs main, shows a compile error, and runs again after each mend", async () => {
  const cwd = folder({
    "index.html": '<script type="module" src="/main.prost"></script>',
    "main.prost": 'IMPORT "./Tim~\'s папка/lib.md"; main() = print("say ", WORD);',
    ...library("1"),
  });
  const settings = { root: cwd, configFile: false, logLevel: "silent", server: { host: "127.0.0.1", port: 0 } };
  const [server, browser] = await Promise.all([createServer({ ...settings, plugins: [prostets()] }), launchChromium()]);
  onTestFinished(() => Promise.all([browser.close(), server.close()]));
  await server.listen();

  const page = await browser.newPage();
  const lines = [];
  page.on("console", (message) => lines.push(message.text())).on("pageerror", (error) => lines.push(error.message));
  await page.goto(server.resolvedUrls.local[0]);
  await expect.poll(() => lines).toEqual(expect.arrayContaining(["say 1", "[vite] connected."]));

  writeFiles(cwd, library("2"));
  await expect.poll(() => lines).toContain("say 2");
  writeFiles(cwd, library("3 +"));
  expect(await page.locator("vite-error-overlay .message-body").textContent()).toContain(`${LIBRARY}:2:`);
  writeFiles(cwd, library("4"));
  await expect.poll(() => lines).toContain("say 4");
});
