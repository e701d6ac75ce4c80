import { expect, test } from "vitest";
import { blank, checked, enter, finished, home, open, run, source, texts } from "./support.js";

const drafts = async (page) => (await texts(page, '[label="Your drafts"] option')).map((text) => text.split(" · ")[0]);

async function reload(page) {
  await page.reload();
  await checked(page);
}

async function linkTo(page, text) {
  await enter(page, text);
  await page.click("#share");
  await page.waitForSelector("#notice-link");
  return page.inputValue("#notice-link");
}

test("a draft survives a reload, an example, edits to that example, and an undone deletion", async () => {
  const page = await open();
  await enter(page, "mine = 1;");
  await page.click("#inputs summary");
  await page.fill("#args", "a b");
  await reload(page);
  expect([await source(page), await page.inputValue("#args")]).toEqual(["mine = 1;", "a b"]);

  await page.selectOption("#menu", "pi");
  await enter(page, "second = 2;");
  await reload(page);
  expect(await drafts(page)).toEqual(["second = 2;", "mine = 1;"]);

  await page.click("#delete");
  expect([await source(page), await drafts(page)]).toEqual(["mine = 1;", ["mine = 1;"]]);
  await page.click("#notice-undo");
  expect(await source(page)).toBe("second = 2;");
  await page.click("#new");
  await page.keyboard.type("3;");
  expect(await drafts(page)).toEqual(["3;", "second = 2;", "mine = 1;"]);
});

test("a link carries the program, runs only when asked, and costs its reader no draft", async () => {
  const author = await blank();
  await author.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await author.selectOption("#menu", "hello");
  const text = 'main(names) = print("😀 ", names);';
  const link = await linkTo(author, text);
  expect(link.startsWith(`${home}#program=`)).toBe(true);
  expect(await author.evaluate(() => navigator.clipboard.readText())).toBe(link);

  const page = await open();
  await enter(page, "mine = 1;");
  const workers = [];
  await page.goto("about:blank");
  page.on("worker", (worker) => workers.push(worker));
  await page.goto(link);
  await checked(page);
  expect([await source(page), await page.textContent("#status"), workers.length]).toEqual([text, "Not run yet", 1]);
  expect(await page.innerText("#notice")).toContain("It runs only when you press Run.");
  expect(await run(page)).toEqual(finished('😀 ["Ada", "Андрей"]\n'));

  await enter(page, "edited = 2;");
  await reload(page);
  expect([await source(page), await drafts(page)]).toEqual(["edited = 2;", ["edited = 2;", "mine = 1;"]]);
});

test("a link pasted into an open page is followed, and a damaged one says so", async () => {
  const page = await blank();
  const link = await linkTo(page, "linked = 1;");
  await enter(page, "mine = 1;");
  await page.goto(link);
  await expect.poll(() => source(page)).toBe("linked = 1;");

  await page.goto(link.slice(0, -5));
  await expect.poll(() => page.innerText("#notice")).toContain("This link is damaged or cut short");
  expect(await source(page)).toBe("mine = 1;");
});

test("with storage turned off the page works, warns, and keeps drafts while it is open", async () => {
  const refuse = () => {
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("denied", "SecurityError");
        },
      });
    }
  };
  const page = await open({ before: (page) => page.addInitScript(refuse) });
  expect(await run(page, "print(1);")).toEqual(finished("1\n"));
  expect(await page.innerText("#notice")).toContain("this draft will be lost when the page closes");
  await page.selectOption("#menu", "pi");
  await page.selectOption("#menu", { index: 0 });
  expect(await source(page)).toBe("print(1);");
});
