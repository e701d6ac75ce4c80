// Opens the playground as `--out-dir` writes it, below a sub-path of a plain static host.
import { join } from "node:path";
import { afterAll, afterEach, expect, onTestFinished } from "vitest";
import { writePlayground } from "../../../src/tools/playground/host/files.ts";
import { folder } from "../../support/index.js";
import { launchChromium, serveFolder } from "../support.js";

const host = folder();
export const site = join(host, "some/where");
writePlayground(site);

const server = await serveFolder(host);
const browser = await launchChromium();
afterAll(() => Promise.all([browser.close(), server.close()]));

export const home = `${server.url}some/where/`;

const faults = [];
afterEach(() => expect(faults.splice(0), "exceptions in the page").toEqual([]));

async function newPage({ url = home, before, ...options } = {}) {
  const context = await browser.newContext({ locale: "en-GB", ...options });
  context.setDefaultTimeout(60_000);
  context.on("weberror", (fault) => faults.push(fault.error()));
  const page = await context.newPage();
  await before?.(page);
  await page.goto(url);
  await checked(page);
  return page;
}

/** A page in a browser profile of its own. `before` gets it while it is blank; other options are Playwright's. */
export async function open(options) {
  const page = await newPage(options);
  onTestFinished(() => page.context().close());
  return page;
}

let shared;

/** A new profile costs seconds, so tests that need only an empty program share one page. */
export async function blank() {
  const page = await (shared ??= newPage());
  await page.click("#new");
  return page;
}

/** Waits until the page shows what the compiler made of the present text. */
export function checked(page) {
  return page.waitForSelector('#findings[aria-busy="false"]', { state: "attached" });
}

/** Replaces the program, as a paste does. */
export async function enter(page, text) {
  await page.focus("#source .cm-content");
  await page.keyboard.press("ControlOrMeta+a");
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
}

export const texts = (page, selector) => page.locator(selector).allTextContents();

/** Of a program short enough to be all on the screen. */
export const source = async (page) => (await texts(page, "#source .cm-line")).join("\n");

export async function outcome(page) {
  await page.waitForSelector("#stop:disabled");
  return { status: await page.textContent("#status"), output: await page.textContent("#output") };
}

/** Runs `text`, or else what is open, to its end. */
export async function run(page, text) {
  if (text !== undefined) await enter(page, text);
  await page.keyboard.press("Control+Enter");
  return outcome(page);
}

export const finished = (output) => ({ status: expect.stringMatching(/^Finished in/), output });
