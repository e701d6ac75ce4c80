// Drives the preact page of examples/, from Vite's dev server and as Vite builds it.
import { join } from "node:path";
import { build, createServer } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { root } from "../support/built.js";
import { folder } from "../support/cli.js";
import { launchChromium, serveFolder } from "./support.js";

const settings = () => ({
  root: join(root, "examples/preact-tasks"),
  configLoader: "native",
  cacheDir: folder(),
  logLevel: "silent",
});

async function serveSources() {
  const server = await createServer({ ...settings(), server: { host: "127.0.0.1", port: 0 } });
  await server.listen();
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}

async function serveBuild() {
  const outDir = folder();
  await build({ ...settings(), build: { outDir } });
  return serveFolder(outDir);
}

/** Runs in the page. */
function countSaves() {
  const { setItem } = globalThis.Storage.prototype;
  globalThis.saves = 0;
  globalThis.Storage.prototype.setItem = function (...args) {
    globalThis.saves++;
    setItem.apply(this, args);
  };
}

test.each([serveSources, serveBuild].map((serve) => [serve.name, serve]))("the page works: %s", async (_, serve) => {
  const [server, browser] = await Promise.all([serve(), launchChromium()]);
  onTestFinished(() => Promise.all([browser.close(), server.close()]));
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.addInitScript(countSaves);
  await page.goto(server.url);
  const draft = page.getByPlaceholder("A new task");
  const titles = () => page.locator("label").allTextContents();
  const saves = () => page.evaluate(() => globalThis.saves);
  await expect.poll(() => page.title()).toBe("Tasks (1)");

  // Typing renders the page again and again, but the tasks stay as they were, so their effect does not run.
  await draft.pressSequentially("never mind", { delay: 20 });
  await draft.press("Escape");
  await expect.poll(() => draft.inputValue()).toBe("");
  await draft.fill("  Заварить чай ");
  await draft.press("Enter");
  await expect.poll(() => page.title()).toBe("Tasks (2)");
  expect(await saves()).toBe(2);

  await page.getByRole("checkbox", { name: "Заварить чай" }).check();
  await page.getByRole("button", { name: "Remove Read the manual" }).click();
  await expect.poll(() => page.getByRole("status").textContent()).toBe("1 of 2 left");
  expect(await page.locator("label").last().getAttribute("style")).toContain("line-through");
  await expect.poll(() => page.evaluate(() => JSON.parse(localStorage.tasks).length)).toBe(2);

  await page.reload();
  await expect.poll(titles).toEqual(["Write a program", "Заварить чай"]);
  expect(errors).toEqual([]);
});
