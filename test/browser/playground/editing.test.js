import { expect, test } from "vitest";
import { blank, checked, enter, finished, open, outcome, run, source, texts } from "./support.js";

const isVisible = (page, ...selectors) => Promise.all(selectors.map((each) => page.isVisible(each)));
const background = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);

test("code is coloured, and errors are underlined and explained in the page's language", async () => {
  const page = await open();
  await enter(page, '\uFEFFIF prose\n~~~ ПРОСТЕЦ\nprint("😀", lenght([TRUE]));\n~~~');
  await checked(page);
  expect(await texts(page, "#source .code-keyword")).toEqual(["TRUE"]);
  expect(await texts(page, "#source .line-prose")).toEqual(["IF prose"]);
  expect(await texts(page, ".cm-lintRange-error")).toEqual(["lenght"]);
  expect(await run(page)).toMatchObject({
    status: "Did not compile",
    output: expect.stringMatching(/^main.prost:3:12: error/),
  });

  await page.click("#findings >> text=1 error");
  expect(await page.textContent(".cm-panel-lint .note")).toBe("Did you mean length?");
  await page.click("#language");
  await expect.poll(() => page.textContent(".cm-panel-lint .note")).toBe("Может быть, length?");
  expect(await page.textContent("#status")).toBe("Не скомпилировалась");
  await page.reload();
  expect([await page.innerText("#run"), await page.getAttribute("html", "lang")]).toEqual(["Запуск", "ru"]);
});

test("the cursor in either editor marks its counterpart in the other, and brings it into view", async () => {
  const page = await blank();
  const filler = Array.from({ length: 60 }, (_, index) => `f${index}(x) = x + ${index};\n`).join("");
  await enter(page, `first(x) = sqrt(x);\n${filler}last(x) = reverse(x);`);
  await checked(page);
  await page.click("#source .code-function >> text=reverse");
  await expect.poll(async () => (await texts(page, "#javascript .counterpart")).join("")).toContain("$.reverse(");

  await page.focus("#javascript .cm-content");
  await page.keyboard.press("ControlOrMeta+Home");
  await page.click("#javascript .code-function >> text=sqrt");
  await expect.poll(() => texts(page, "#source .counterpart")).toEqual(["sqrt"]);
  expect(await texts(page, "#source .counterpart-line")).toEqual(["first(x) = sqrt(x);"]);
  await expect.poll(() => page.$eval("#source .cm-scroller", ({ scrollTop }) => scrollTop)).toBeLessThan(30);
});

test("names complete and explain themselves", async () => {
  const page = await blank();
  await enter(page, "! Twice as much.\nmy double(x) = 2 * x;\n");
  await page.keyboard.type("my d");
  await page.click(".cm-tooltip-autocomplete >> text=my double");
  expect((await source(page)).split("\n")[2]).toBe("my double");
  await page.hover("#source .code-function");
  await expect.poll(() => texts(page, ".cm-tooltip-hover .description p")).toEqual(["Twice as much."]);
});

test("typing over a long selection replaces it", async () => {
  const page = await blank();
  await enter(page, "1 + ".repeat(500));
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type("2;");
  expect(await source(page)).toBe("2;");
});

test("Tab passes through every control and both editors, and each has a name", async () => {
  const page = await open();
  const stops = [];
  for (let count = 0; count < 15; count++) {
    await page.keyboard.press("Tab");
    stops.push(await page.$eval(":focus", (each) => each.ariaLabel ?? (each.innerText.trim() || each.id)));
  }
  expect(stops.join(", ")).toBe(
    "Examples and drafts, Source language, New program, Run, Share, RU: по-русски, Dark theme, No errors, Format, " +
      "Program, Width of the program, Show the JavaScript, Generated JavaScript, output, Arguments and input",
  );
  const width = async () => (await page.locator("#source-pane").boundingBox()).width;
  const before = await width();
  await page.press("#divider", "ArrowRight");
  expect(await width()).toBeGreaterThan(before);
  await page.press("#fold", "Enter");
  expect(await page.isVisible("#javascript")).toBe(false);
});

test("the theme follows the system until the other is chosen", async () => {
  const page = await open({ colorScheme: "dark" });
  const dark = await background(page);
  await page.click("#theme");
  await page.reload();
  expect(await background(page)).not.toBe(dark);
  await page.click("#theme");
  expect(await background(page)).toBe(dark);
  await page.emulateMedia({ colorScheme: "light" });
  await expect.poll(() => background(page)).not.toBe(dark);
});

test("a small phone, in Russian, shows one pane at a time and nothing overflows", async () => {
  const page = await open({ viewport: { width: 320, height: 568 }, isMobile: true, hasTouch: true, locale: "ru-RU" });
  const overflowing = (buttons) =>
    buttons.filter((each) => each.getBoundingClientRect().right > 320).map(({ id }) => id);
  expect(await page.$$eval("button, select", overflowing)).toEqual([]);
  expect(await isVisible(page, "#source", "#javascript", "#output")).toEqual([true, false, false]);
  await page.tap("#run");
  expect((await outcome(page)).output).toContain("Простые: [2, 3, 5,");
  expect(await isVisible(page, "#source", "#javascript", "#output")).toEqual([false, false, true]);
  await page.tap("#panes >> text=JavaScript");
  expect(await isVisible(page, "#source", "#javascript", "#output")).toEqual([false, true, false]);
});

test("nesting that is too deep for a worker's stack runs or is explained", async () => {
  const page = await blank();
  const { output } = await run(page, `f = ${"x => ".repeat(450)}1; print(f);`);
  expect(output).toMatch(/^<function>\n$|^the program is nested too deeply/);
  expect(await run(page, "print(1);")).toEqual(finished("1\n"));
});

test("Format lays the program out as one step of Undo, and leaves one with a syntax error alone", async () => {
  const page = await blank();
  await enter(page, 'IMPORT "prostets:text";print( upper("a") );');
  await page.click("#format");
  await expect.poll(() => source(page)).toBe('IMPORT "prostets:text";\nprint(upper("a"));\n');
  expect(await run(page)).toEqual(finished("A\n"));
  await page.focus("#source .cm-content");
  await page.keyboard.press("ControlOrMeta+z");
  expect(await source(page)).toBe('IMPORT "prostets:text";print( upper("a") );');
  await enter(page, "print( ;");
  await page.click("#format");
  await expect.poll(() => page.textContent("#notice-text")).toMatch(/syntax error/);
  expect(await source(page)).toBe("print( ;");
});
