import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { root } from "../../support/index.js";
import { blank, enter, finished, home, open, outcome, run, site, texts } from "./support.js";

const expected = (name) => readFileSync(join(root, "test/examples", `${name}.txt`), "utf8");

test("the examples run, with their arguments, input and imports, and only three files are ever fetched", async () => {
  const requests = [];
  const page = await open({ before: (page) => page.context().on("request", (each) => requests.push(each.url())) });
  await page.context().setOffline(true);
  expect((await run(page)).output).toMatch(/^30! = 265252859812191058636308480000000\n/);
  for (const name of ["hello", "roman-numerals", "queens", "puzzles"]) {
    await page.selectOption("#menu", name);
    expect(await run(page)).toEqual(finished(expected(name)));
  }
  await page.selectOption("#menu", "word-count");
  await page.fill("#input", expected("word-count.input"));
  expect(await run(page)).toEqual(finished(expected("word-count")));
  const fetched = requests.filter((url) => !/^(blob|data):/.test(url)).sort();
  expect(fetched).toEqual([home, `${home}playground.css`, `${home}playground.js`]);
});

test("Енот is coloured, runs, and has its errors placed", async () => {
  const page = await open();
  await page.selectOption("#menu", "calculator");
  expect(await page.inputValue("#source-language")).toBe("enot");
  const source =
    "(* так *)\nшапка фун г() : ничего { перем а : массив[2] R; печать(а, 7);\nдля i = 0, 2 { а[i] = i } }";
  expect((await run(page, source)).output).toMatch(/^\[0.0, 0.0\]7\n.*\.enot:3:17: error: the index 2 is out of range/);
  const colourOf = (text) =>
    page
      .locator("#source .cm-line span", { hasText: text })
      .first()
      .evaluate((span) => span.className);
  expect(new Set([await colourOf("так"), await colourOf("шапка"), await colourOf("7")]).size).toBe(3);
});

test("NewLang is coloured, runs, and has its errors placed", async () => {
  const page = await open();
  await page.selectOption("#menu", "life");
  expect(await page.inputValue("#source-language")).toBe("newlang");
  expect(await run(page)).toEqual(finished(expected("life")));
  const { output } = await run(page, "# note\nprint(:Int[2](7, ...), %{ return 6 * 7 %});\n[1, 2,] + [1, 2, 3,];");
  expect(output).toMatch(/^\[7, 7,\]:Int42\n.*\.nlp:3:9: error: .*\[2\] and \[3\]/);
  const colourOf = (text) =>
    page
      .locator("#source .cm-line span", { hasText: text })
      .first()
      .evaluate((span) => span.className);
  expect(new Set([await colourOf("# note"), await colourOf("Int"), await colourOf("7")]).size).toBe(3);
});

test("the written page also works as a local file", async () => {
  const page = await open({ url: pathToFileURL(join(site, "index.html")).href });
  expect(await run(page, 'IMPORT "./sequences.prost"; main() = print("сумма ", SUM [1, 2]);')).toEqual(
    finished("сумма 3\n"),
  );
});

test("output and errors stay text, and a program cannot reach the network", async () => {
  const page = await blank();
  const { output } = await run(page, 'print("<b>bold</b>"); error("<i>&amp;</i>");');
  expect(output).toMatch(/^<b>bold<\/b>\n.*<i>&amp;<\/i>/);
  expect(await page.locator("#output :is(b, i)").count()).toBe(0);
  const fetching = `print(try(() => (await(global("fetch")("${home}")); "fetched"), e => "refused"));`;
  expect(await run(page, fetching)).toEqual(finished("refused\n"));
});

test("Stop and Escape end a busy loop, whose output so far is shown", async () => {
  const page = await blank();
  await enter(page, 'write("started"); WHILE TRUE DO () ENDW;');
  for (const stop of [() => page.keyboard.press("Escape"), () => page.click("#stop")]) {
    await page.keyboard.press("Control+Enter");
    await expect.poll(() => page.textContent("#output")).toBe("started");
    expect(await page.textContent("#status")).toBe("Running…");
    await stop();
    expect(await outcome(page)).toEqual({ status: "Stopped", output: "started" });
  }
  // The compiler's is the one that stays.
  await expect.poll(() => page.workers().length).toBe(1);
});

test("endless printing, a huge error and endless recursion all end with a message", async () => {
  const page = await blank();
  const flood = await run(page, "FOR i DO try(() => print(i), e => ()) ENDF;");
  expect(flood.status).toBe("Stopped: too much output");
  expect(flood.output.slice(-150)).toMatch(/\n9999\nThe program was stopped.*10,000 lines/);
  expect((await run(page, "error(text(pow(10, 100000)));")).output.length).toBeLessThan(21_000);
  expect((await run(page, "f(n) = 1 + f(n);\nf(0);")).output).toMatch(/^main.prost:1:12: error: .* over 5000000 calls/);
  expect(await run(page, "f(n) = (n == 0 -> 0; 1 + f(n - 1)); print(f(1000000));")).toEqual(finished("1000000\n"));
});

test("a run lasts while the program waits, and ends at exit", async () => {
  const page = await blank();
  const digest = 'invoke(get(global("crypto"), "subtle"), "digest", "SHA-256", new(global("Uint8Array"), 1))';
  expect(await run(page, `main() = print(get(await(${digest}), "byteLength"));`)).toEqual(finished("32\n"));
  const ticking = `n = 0; timer = global("setInterval")(() => (n := n + 1; print(n); n == 2 -> finish(); ()), 5);
    finish() = (global("clearInterval")(timer); global("setTimeout")(() => print("late"), 30));`;
  expect(await run(page, ticking)).toEqual(finished("1\n2\nlate\n"));
  expect(await run(page, "main() = (print(1); exit(3); print(2));")).toEqual({
    status: "Exited with status 3",
    output: "1\n",
  });
  const rejected = await run(page, 'main() = await(invoke(global("Promise"), "reject", "no"));');
  expect(rejected.output).toMatch(/^main.prost:1:10: error: no/);
});

test("a run-time error is underlined, and its trace leads to the source", async () => {
  const page = await blank();
  const text = 'Prose.\n~~~ ПРОСТЕЦ\nf(x) = ["😀", x (+) 1];\nmain() = print(f("a"));\n~~~\n';
  expect(await run(page, text)).toMatchObject({
    status: "Ended with an error",
    output: expect.stringMatching(/^main.prost:3:16: error: /),
  });
  await expect.poll(() => texts(page, ".cm-lintRange-error")).toEqual(["(+)"]);
  await page.click("#output >> text=main.prost:4:16");
  await page.keyboard.type("g");
  expect((await texts(page, "#source .cm-line"))[3]).toBe('main() = print(gf("a"));');
  await expect.poll(() => texts(page, ".cm-lintRange-error")).toEqual(["gf"]);
});
