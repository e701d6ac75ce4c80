/** The editor in a real pseudo-terminal, read through a terminal emulator. */
import { execFileSync } from "node:child_process";
import { closeSync, constants, openSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { folder, listFiles, readFile } from "../../../support/index.js";
import { KEYS, terminal } from "../../../support/terminal.js";
import { built, numbered } from "../editor.js";

const { enter, backspace, up, down, right, ctrlC } = KEYS;
const [esc, home, end, insert, del, f1] = ["\x1b", "\x1b[H", "\x1b[F", "\x1b[2~", "\x1b[3~", "\x1bOP"];
const ctrl = (letter) => String.fromCharCode(letter.charCodeAt(0) & 31);
const SAVE = ctrlC + ctrl("E");

/** A shell starts the editor, and afterwards says whether the terminal's settings are as they were. */
const SHELL = `tty > .tty; before=$(stty -g); sh -c 'echo $$ > .pid; exec "$@"' sh "$@"; status=$?
  [ "$(stty -g)" = "$before" ] && echo "restored, status $status"`;

async function open(files, { args = [Object.keys(files)[0]], nodeArgs = [], ...options } = {}) {
  const session = terminal("sh", ["-c", SHELL, "sh", process.execPath, ...nodeArgs, built, ...args], {
    files,
    ...options,
  });
  await session.waitFor(/^1\/\d+:1 /m);
  const { emulator, cwd } = session;
  return {
    ...session,
    rows: () => session.screen().split("\n"),
    cursor: () => [emulator.buffer.active.cursorY, emulator.buffer.active.cursorX],
    kill: (signal) => process.kill(Number(readFile(cwd, ".pid")), signal),
    /** Types the keys, and waits for what they should show. */
    press: (keys, wanted) => (session.type(keys), session.waitFor(wanted)),
    resize(columns, rows) {
      emulator.resize(columns, rows);
      const device = openSync(readFile(cwd, ".tty").trim(), constants.O_RDWR | constants.O_NOCTTY);
      execFileSync("stty", ["cols", `${columns}`, "rows", `${rows}`], { stdio: [device, "pipe", "pipe"] });
      closeSync(device);
    },
    /** Checks that the terminal is as it was, and gives what is left on its screen. */
    async closed(status) {
      const { screen } = await session.ended;
      expect(screen).toContain(`restored, status ${status}`);
      expect(emulator.buffer.active.type).toBe("normal");
      expect(emulator.modes.wraparoundMode).toBe(true);
      return screen;
    },
  };
}

test("a Cyrillic file is edited and saved", async () => {
  const editor = await open({ "зима.txt": "Мороз и солнце\r\nлишнее\r\nдень чудесный\r\n" });
  expect(editor.rows().slice(0, 4)).toEqual(["Мороз и солнце", "лишнее", "день чудесный", ""]);
  expect(editor.rows().slice(22)).toEqual([
    expect.stringMatching(/^▾·+10·+▾·20.*80$/),
    expect.stringMatching(/^1\/3:1 +F1: help +зима\.txt$/),
  ]);

  await editor.press(`${end};${down}${ctrl("Y")}${home}${del}${insert}Д${end}?${backspace}!${enter}Ещё`, "3/3:4");
  await editor.press(`${ctrl("A")}${up}${right}`, /^2\/3:5 .* A 3:4 {2}зима\.txt \*$/m);
  expect(editor.rows().slice(0, 4)).toEqual(["Мороз и солнце;", "День чудесный!", "Ещё", ""]);
  await vi.waitFor(() => expect(editor.cursor()).toEqual([1, 4]), 8000);

  await editor.press(esc, "Command");
  await editor.press(`${ctrl("U")}солнце`, "Find above: солнце");
  await editor.press(`${enter}С`, "Мороз и Солнце;");
  editor.type(SAVE);
  expect(await editor.closed(0)).toBe("restored, status 0");
  expect(readFile(editor.cwd, "зима.txt")).toBe("Мороз и Солнце;\r\nДень чудесный!\r\nЕщё\r\n");
});

test("control characters are shown and not sent, and wide ones take two cells", async () => {
  const editor = await open({ "a\x1b]0;x\x07.txt": "\x1b]0;title\x07\x9b2J\tz\n日本語\n" });
  expect(editor.rows()[0]).toBe("␛]0;title␇\ufffd2J␉z");
  await editor.press(down + right + right, "2/2:3");
  await vi.waitFor(() => expect(editor.cursor()).toEqual([1, 4]), 8000);
  editor.type(ctrlC + ctrl("A"));
  await editor.closed(0);
  const { out } = await editor.ended;
  for (const forbidden of ["\x1b]", "\x07", "\x9b", "\t"]) expect(out).not.toContain(forbidden);
});

test("the screen follows a resize, and the help has pages", async () => {
  const editor = await open({ "a.txt": `${"x".repeat(150)}\n${numbered(60)}` });
  editor.resize(100, 40);
  await editor.waitFor(/^x{100}\n[^]*\n37\n▾.*100\n1\/61/);
  editor.resize(100, 10);
  await editor.waitFor(/^x{100}\n1\n[^]*\n7\n▾.*100\n1\/61.*$/);
  await editor.press(f1, /^The main mode\n[^]*↓ shows more/);
  await editor.press(down, "Ctrl-F");
  await editor.press(enter, /^x+\n1\n/);
  editor.type(ctrlC + ctrl("A"));
  await editor.closed(0);
});

test("the screen is drawn anew when a stopped editor goes on", async () => {
  const editor = await open({ "a.txt": "a\n" });
  await new Promise((done) => editor.emulator.write("\x1b[?1049l", done));
  editor.kill("SIGCONT");
  await editor.waitFor(/^a\n[^]*F1: help/);
  editor.type(`b${SAVE}`);
  await editor.closed(0);
  expect(readFile(editor.cwd, "a.txt")).toBe("b\n");
});

test("a macro waits for keys, is suspended, and is stopped by a key", async () => {
  const table = `MACRO #l; DO 1 = I0; END   MACRO #k; KEYBOARD I0 OUTPUT I0 SUSP #. END
    MACRO #i; #ETX OUTPUT "Имя? " INPUT S0 #RETURN OUTPUT S0 END`;
  const editor = await open({ "a.txt": "", "t.mac": table }, { args: ["a.txt", "--macros", "t.mac"] });
  await editor.press(`${ctrl("G")}k`, "A macro waits for a key");
  await editor.press("A", /^65\n[^]*Ctrl-G resumes/);
  await editor.press(`-${ctrl("G")}`, /^65-\.\n/);
  await editor.press(`${ctrl("G")}iЯна`, "Имя? Яна");
  await editor.press(enter, /^65-\.Яна\n/);
  await editor.press(`${ctrl("G")}l`, "A macro is running");
  await editor.press("x", "The macro is stopped");
  await editor.press(`${ctrl("G")}lxx${ctrlC}!`, /^65-\.Яна!\n/);
  editor.type(SAVE);
  await editor.closed(0);
  expect(readFile(editor.cwd, "a.txt")).toBe("65-.Яна!\n");
});

test("a faulty table and a failed save are shown, and the text stays", async () => {
  const files = { "gone/a.txt": "a\n", "t.mac": "\nMACRO A" };
  const temporary = folder();
  const editor = await open(files, { args: ["gone/a.txt", "--macros", "t.mac"], env: { TMPDIR: temporary } });
  expect(editor.screen()).toContain("t.mac:2:7: error: expected the name of a macro");
  rmSync(join(editor.cwd, "gone"), { recursive: true });
  await editor.press(`b${SAVE}`, /^b\n[^]*gone\/a.txt: error: cannot save: no such file/);
  editor.kill("SIGTERM");
  await editor.closed(143);
  expect(readFile(temporary, "a.txt.rescued")).toBe("b\n");
});

describe("an end that the user did not ask for restores the terminal and keeps the text", () => {
  const expectRescue = (editor, screen) => {
    expect(screen).toContain("The unsaved text is in a.txt.rescued-2");
    const texts = ["a.txt", "a.txt.rescued", "a.txt.rescued-2"].map((name) => readFile(editor.cwd, name));
    expect(texts).toEqual(["а\n", "older", "б\n"]);
  };
  const files = { "a.txt": "а\n", "a.txt.rescued": "older", "t.mac": "MACRO #l; DO 1; END" };

  test.each([
    ["SIGHUP", 129],
    ["SIGINT", 130],
  ])("%s", async (signal, status) => {
    const editor = await open(files);
    await editor.press("б", "1/1:2");
    editor.kill(signal);
    expectRescue(editor, await editor.closed(status));
  });

  test("SIGTERM in an endless macro", async () => {
    const editor = await open(files, { args: ["a.txt", "--macros", "t.mac"] });
    await editor.press(`б${ctrl("G")}l`, "A macro is running");
    editor.kill("SIGTERM");
    expectRescue(editor, await editor.closed(143));
  });

  // The editor's loop waits for keys with `once`, and the listener that receives them clears a timer.
  test.each([
    ["its loop", "require('node:events').once = fail;"],
    ["a listener", "require('node:timers').clearTimeout = fail;"],
  ])("an error in %s, whose report stays on the screen", async (_, sabotage) => {
    const preload = `const { syncBuiltinESMExports: sync } = require("node:module");
      const fail = () => { throw new Error("broken on purpose"); };
      process.on("SIGWINCH", () => { ${sabotage} sync(); require("node:fs").writeFileSync("broken", ""); });`;
    const editor = await open({ ...files, "break.cjs": preload }, { nodeArgs: ["--require", "./break.cjs"] });
    await editor.press("б", "1/1:2");
    editor.kill("SIGWINCH");
    await vi.waitFor(() => expect(listFiles(editor.cwd)).toContain("broken"), 8000);
    editor.type(right);
    const screen = await editor.closed(1);
    expectRescue(editor, screen);
    expect(screen).toMatch(/session\.prost:\d+:\d+: error: broken on purpose/);
  });
});
