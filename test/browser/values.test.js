// Values, the console and a literate source, in Chromium's own devtools with their default settings.
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { cli, folder } from "../support/index.js";
import { openDevtools } from "./devtools.js";
import { serveFolder } from "./support.js";

const LITERATE = `# Guests

Prose isn't code, whatever \`marks\` or "quotes it has.

~~~ ПРОСТЕЦ
IMPORT (средний) FROM "./mean.enot";
IMPORT (scaled) FROM "./scale.nlp";
_twice(f, x) = f(f(x));
kept = [];
double(x) = 2 * x;
greet(who, times) = (
  guest names = ["Анна", who];
  card = {name = who, a = 1, b = 2, c = 3, d = 4, e = [5]};
  letter = @who;
  sizes = {1, 2, times};
  weight = 2.0;
  row = array(2, 0);
  rows = [row];
  put(row, 0, _twice(double, 1));
  kept := [card, row];
  length(guest names) + times);
~~~

More prose.

~~~ ПРОСТЕЦ
start() = greet("Ян", 3);
further() = средний(2, 4) + scaled(2);
~~~
`;

const FILES = {
  "index.html": "<!doctype html><link rel=icon href=data:,>",
  "guests.md": LITERATE,
  "mean.enot": "фун средний*(а, б : R) : R {\n  вернуть (а +. б) /. 2\n}",
  "scale.nlp": 'scaled(k) := {\n  v := [1, 2, 3,] * k;\n  d := (name = "я", v,);\n  len(d)\n};',
};

let devtools, server, window;

beforeAll(async () => {
  const cwd = folder(FILES);
  expect(await cli(["build", "guests.md", "--debug"], { cwd })).toMatchObject({ status: 0, err: "" });
  server = await serveFolder(cwd);
  devtools = await openDevtools(server.url, { viewport: { width: 1600, height: 1100 } });
  window = devtools.window;
  await devtools.evaluate('import("./guests.mjs").then((module) => void (globalThis.program = module))');
  await window.keyboard.press("Escape");
  await window.getByRole("textbox", { name: "Console prompt" }).waitFor();
}, 120_000);

afterAll(() => Promise.all([devtools?.close(), server?.close()]));

/** Types an expression into the console, and expects an answer. */
async function expectAnswer(expression, expected) {
  const answers = window.locator(".console-user-command-result .console-message-text");
  const before = await answers.count();
  await window.getByRole("textbox", { name: "Console prompt" }).fill(expression);
  await window.keyboard.press("Enter");
  await expect.poll(async () => deepText(answers.nth(before))).toBe(expected);
}

/** An element's text, with that of its shadow trees. */
function deepText(locator) {
  return locator
    .evaluate(function text(node) {
      if (node.localName === "style") return "";
      return node.nodeType === node.TEXT_NODE
        ? node.data
        : [...(node.shadowRoot ?? node).childNodes].map(text).join("");
    })
    .then((text) => text.replace(/\s+/g, " ").trim());
}

/** A preview up to the end of its text, which must be its start. */
const glance = (row) => row.replace(/(\{is: (['"`]).*?\2)[,}].*/, "$1");

describe("paused in a literate source", { timeout: 120_000 }, () => {
  const line = (text) => window.locator(".cm-line").filter({ hasText: text });

  beforeAll(async () => {
    await devtools.breakAt("guests.md", "put(row", 'prostets(who) === "Ян"');
    expect(await devtools.runUntilPause("globalThis.running = program.start()")).toBe(19);
  }, 120_000);

  test("each row of the Scope pane starts with the value as it is written", async () => {
    await expect
      .poll(async () => (await devtools.scope()).map(glance))
      .toEqual([
        "this: Activation",
        `card: {is: '{name = "Ян", a = 1, b = 2, c = 3, d = 4, e = [5]}'`,
        `guest names: {is: '["Анна", "Ян"]'`,
        `letter: {is: "'Я'"`,
        "row: {is: 'array of([0, 0])'",
        "rows: {is: '[array of([0, 0])]'",
        "sizes: {is: '{1, 2, 3}'",
        "times: 3",
        "weight: {real: 2, is: '2.0'}",
        `who: {is: '"Ян"'`,
      ]);
  });

  test("the lines have inline values", async () => {
    const inline = (text) => line(text).locator(".cm-variableValues").innerText();
    expect(await inline("greet(who, times)")).toMatch(/^who = \{is: '"Ян"'.*times = 3$/s);
    expect(await inline("sizes = {1")).toContain("sizes = {is: '{1, 2, 3}'");
  });

  /** Points at some text on a line, and expects a tooltip. */
  async function expectTooltip(text, word, shown, isSelected) {
    const tooltip = window.locator('[data-stable-name-for-test="object-popover-content"]');
    await window.mouse.move(0, 0);
    await tooltip.waitFor({ state: "detached" });
    const { x, y, width, height } = await line(text).evaluate(placeOf, word);
    if (isSelected) {
      await window.mouse.move(x, y + height / 2);
      await window.mouse.down();
      await window.mouse.move(x + width, y + height / 2);
      await window.mouse.up();
    }
    await window.mouse.move(x + width / 2, y + height / 2, { steps: 2 });
    await expect.poll(async () => (await tooltip.getByText(shown).count()) > 0).toBe(true);
  }

  test("a name under the pointer has a tooltip", async () => {
    await expectTooltip("sizes = {1", "times", /^3$/);
    await expectTooltip("sizes = {1", "sizes", "{1, 2, 3}");
  });

  test("a name of several words has one when it is selected", async () => {
    await expectTooltip("length(guest", "guest names", /Анна.*Ян/, true);
  });

  test("a watch shows a value", async () => {
    const value = await devtools.watch("guestNames");
    await expect.poll(() => value.innerText()).toBe('["Анна", "Ян"]');
  });

  test.each([
    ["prostets(double, 21)", "42"],
    ["prostets(_twice, (s) => s + '!', 'да')", "'да!!'"],
    ["prostets(_twice, double, times)", "12"],
    ["prostets(greet, who, 10)", "12"],
    ["prostets(guestNames)", "(2) ['Анна', 'Ян']"],
  ])("the console answers %s with %s", expectAnswer);

  test("a value that holds an array follows its changes", async () => {
    await devtools.window.getByRole("button", { name: /^Step over/ }).focus();
    while ((await devtools.step("over")) === 19);
    await expect.poll(async () => (await devtools.scope()).map(glance)).toContain("rows: {is: '[array of([4, 0])]'");
  });

  test("the program goes on as if the console had not called it", async () => {
    await devtools.resume();
    expect(await devtools.evaluate("running")).toBe(5);
  });
});

describe("with no pause", { timeout: 120_000 }, () => {
  test("the console calls a function by its name", async () => {
    await expectAnswer("prostets('double', 4)", "8");
    await expectAnswer("prostets('средний', 2, 6)", "4");
  });

  test("`console.log` shows what is in the live view of a record or an array", async () => {
    await devtools.evaluate("console.log(...program.kept)");
    const logged = window.locator(".console-message-text").filter({ hasText: "Proxy" }).last();
    await expect.poll(() => deepText(logged)).toMatch(/\{is: '\{name = "Ян", a = 1.*\{is: 'array of\(\[4, 0\]\)'\}/s);
  });
});

describe("paused in a further language", { timeout: 120_000 }, () => {
  test("NewLang's values are readable", async () => {
    await devtools.breakAt("scale.nlp", "len(d)");
    await devtools.runUntilPause("program.further()");
    await expect
      .poll(async () => (await devtools.scope()).map(glance))
      .toEqual(["this: PlainLocals", `d: {is: '(name="я", [2, 4, 6,]:Char,)'`, "k: 2", "v: {is: '[2, 4, 6,]:Char'"]);
    await devtools.resume();
  });
});

/** Runs in the devtools' window, and gives the rectangle of a text's first appearance on a line. */
function placeOf(line, text) {
  const range = line.ownerDocument.createRange();
  const nodes = line.ownerDocument.createTreeWalker(line, globalThis.NodeFilter.SHOW_TEXT);
  const start = line.textContent.indexOf(text);
  for (let passed = 0, node; passed < start + text.length; passed += node.length) {
    node = nodes.nextNode();
    if (passed <= start) range.setStart(node, Math.min(start - passed, node.length));
    range.setEnd(node, Math.min(start + text.length - passed, node.length));
  }
  return range.getBoundingClientRect().toJSON();
}
