import { statSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { folder, readFile, writeFiles } from "../../support/cli.js";
import { KEYS } from "../../support/terminal.js";
import { interactive } from "./support.js";

describe("in one terminal", () => {
  let repl;
  beforeAll(async () => void (repl = await interactive({ files: { "lib/shapes.prost": "" } })));
  afterAll(() => repl.leave());

  /** Pastes the lines and one more, whose result shows that all have been read. */
  let pastes = 0;
  async function pasted(lines) {
    const from = repl.screen().split("\n").length - 1;
    repl.paste([...lines, `"paste ${++pastes}"`, ""].join("\n"));
    const screen = await repl.waitFor(new RegExp(`\n"paste ${pastes}"\n>$`));
    return screen.split("\n").slice(from, -3);
  }

  describe("entries", () => {
    test("an unfinished entry goes on, and a complete one needs no semicolon", async () => {
      expect(await repl.after(() => repl.type("1 +\r"))).toEqual(["> 1 +", "…"]);
      expect(await repl.enter("IF '1 THEN 2")).toBe("");
      expect(await repl.enter("ELSE 3 ENDI")).toBe("3");
    });

    test("a result starts on a new line after unfinished output", async () => {
      expect(await repl.enter('(write("no end"); 5)')).toBe("no end\n5");
      expect(await repl.enter('write("no end")')).toBe("no end");
    });

    test("what is typed after a syntax error is a new entry, however it is indented", async () => {
      expect(await repl.enter("(1 + * 2")).toContain("error:");
      expect(await repl.enter("   4")).toBe("4");
    });

    test("read line takes the next line that is typed", async () => {
      repl.type('(write("name? "); read line())\r');
      await repl.waitFor(/\nname\?$/);
      expect(await repl.after(() => repl.type("Аня\r"))).toEqual(["name? Аня", '"Аня"', ">"]);
    });

    test("Ctrl-D ends the input of read line, and not the REPL", async () => {
      repl.type('(print("reading"); read line())\r');
      await repl.waitFor(/\nreading$/);
      expect(await repl.after(() => repl.type(KEYS.ctrlD))).toEqual(["reading", "'0", ">"]);
    });

    test("a timer's output goes above the line that is being typed", async () => {
      await repl.enter('IMPORT (exists sync) FROM "node:fs"');
      await repl.enter('poll() = (exists sync("go") -> print("tick"); global("setTimeout")(poll, 50))');
      await repl.enter("poll()");
      repl.type("40 +");
      await repl.waitFor(/> 40 \+$/);
      writeFiles(repl.cwd, { go: "" });
      await repl.waitFor(/\ntick\n> 40 \+$/);
      expect(await repl.enter(" 2")).toBe("42");
    });
  });

  describe("pasting", () => {
    test("each line is an entry, unless the next goes on with it", async () => {
      const lines = ["a = 1", "b = a\t", "", "  ! more", "\t+ 1", "* 5;", "(a, b)"];
      expect((await pasted(lines)).filter((row) => !/^[>…]/.test(row))).toEqual(["(1, 6)"]);
    });

    test("a long paste loses nothing and is shown once", async () => {
      const lines = Array.from({ length: 60 }, (_, n) => `слагаемое ${n} = ${n}; ! ${"длинная строка ".repeat(4)}.`);
      expect(await pasted([...lines, "слагаемое 59"])).toEqual(
        [...lines, "слагаемое 59"].map((line) => `> ${line}`).concat("59"),
      );
    });

    test("a syntax error is reported once for the whole form", async () => {
      const rows = await pasted(["f(x) = (", "  x + * 1;", "  x", ");", "7"]);
      expect(rows.filter((row) => row.includes("error:"))).toHaveLength(1);
      expect(rows.at(-1)).toBe("7");
    });

    test("a paste without marks is read in the same way", async () => {
      repl.type('c = 2\r  + 3\r(c, "unmarked")\r');
      await repl.waitFor(/\n\(5, "unmarked"\)\n>$/);
    });

    test("typing after a pasted block with its fences is code again", async () => {
      repl.paste("~~~ ПРОСТЕЦ\nfenced = 8;\n~~~\nSome prose.\n");
      await repl.waitFor(/> Some prose.\n>$/);
      expect(await repl.enter("fenced")).toBe("8");
    });
  });

  describe("completion", () => {
    test.each([
      ["a library name of several words", "is seq", "is sequence"],
      ["a name after its first word", "1 + for ", "1 + for each"],
      ["a keyword", "WHI", "WHILE"],
      ["a Russian keyword", "ИНА", "ИНАЧЕ"],
      ["a parameter", "f(моя высота) = 2 * моя в", "f(моя высота) = 2 * моя высота"],
      ["a field", "{print width = 1}.pri", "{print width = 1}.print width"],
      ["a file to load", ":load lib/s", ":load lib/shapes.prost"],
      ["a command", ":na", ":names"],
      ["a name to get help on", ":help read l", ":help read line"],
    ])("%s", async (_, typed, completed) => {
      repl.type(typed);
      await repl.waitFor((screen) => screen.endsWith(`> ${typed}`.trim()));
      repl.type(KEYS.tab);
      await repl.waitFor((screen) => screen.endsWith(`> ${completed}`));
      await repl.after(() => repl.type(KEYS.ctrlC));
    });

    test("the names and keywords of earlier entries, listed at the second Tab", async () => {
      await repl.enter("длина пути = 3; длина шага = 4; <эф> ::+ ДЮЖИНА ==> 12");
      for (const [keys, shown] of [
        ["ДЮ", /> ДЮ$/],
        [KEYS.tab, /> ДЮЖИНА$/],
        [" + длина ", /\+ длина$/],
        [KEYS.tab + KEYS.tab, /\nдлина пути +длина шага\n/],
        ["ш", /длина ш$/],
        [KEYS.tab, /\+ длина шага$/],
      ]) {
        repl.type(keys);
        await repl.waitFor(shown);
      }
      expect(await repl.enter("")).toBe("16");
    });
  });

  describe("Ctrl-C", () => {
    beforeAll(() => repl.enter('kept = 0; IMPORT (sleep = "setTimeout") FROM "node:timers/promises"'));

    test.each([
      ["a loop", "WHILE '1 DO () ENDW"],
      ["a loop of tail calls", "(spin(n) = spin(n); spin(0))"],
      ["a loop of return chains", "(k = (c <: c); k(k))"],
      ["a loop under try", "WHILE '1 DO try(() => WHILE '1 DO () ENDW, print) ENDW"],
      ["a loop that JavaScript called", `invoke([1], "map", x => WHILE '1 DO () ENDW)`],
      ["a loop that awaits settled promises", "WHILE '1 DO await(1); kept := kept + 1 ENDW"],
      ["a loop that awaits timers", "WHILE '1 DO await(sleep(1)); kept := kept + 1 ENDW"],
      ["a long await", "await(sleep(1000000))"],
      ["a loop that reads lines", "WHILE '1 DO read line() ENDW"],
    ])("stops %s, and keeps the definitions", async (_, loop) => {
      repl.type(`(kept := 1; print("started"); ${loop}); print("the rest");\r`);
      await repl.waitFor(/\nstarted$/);
      expect(await repl.after(() => repl.type(KEYS.ctrlC))).toEqual(["started", "^C", "Interrupted.", ">"]);
      expect(await repl.enter("(before = kept; await(sleep(5)); (kept > 0, kept == before))")).toBe("('1, '1)");
    });

    test("stops a loop that a timer started", async () => {
      repl.type(`global("setTimeout")(() => (print("started"); WHILE '1 DO () ENDW), 1);\r`);
      await repl.waitFor(/\nstarted$/);
      repl.type(KEYS.ctrlC);
      await repl.waitFor(/\nInterrupted.\n>$/);
      expect(await repl.enter("try(() => error(1), e => e + 1)")).toBe("2");
    });

    test("drops an unfinished entry, and at an empty prompt says how to leave", async () => {
      await repl.enter("(1 +");
      expect(await repl.after(() => repl.type(`2${KEYS.ctrlC}`))).toEqual(["… 2^C", ">"]);
      expect(await repl.enter("3")).toBe("3");
      expect((await repl.after(() => repl.type(KEYS.ctrlC)))[1]).toContain("Ctrl-D");
    });
  });

  test("the word help gives help, until it is defined", async () => {
    expect(await repl.enter("help")).toContain(":help NAME");
    expect(await repl.enter("help = 1; help")).toBe("1");
  });
});

test("the history lasts, and only its owner can read it", async () => {
  const env = { PROSTETS_HISTORY: undefined, XDG_STATE_HOME: folder() };
  const first = await interactive({ env });
  for (const line of ["6 * 7", "6 * 7", "", "oops"]) await first.enter(line);
  expect(await first.leave()).toMatchObject({ status: 0 });
  expect(readFile(env.XDG_STATE_HOME, "prostets/history")).toBe("6 * 7\noops\n");
  expect(statSync(join(env.XDG_STATE_HOME, "prostets/history")).mode & 0o077).toBe(0);

  const second = await interactive({ env });
  expect(await second.enter(KEYS.up + KEYS.up)).toBe("42");
  second.type(":q\r");
  expect(await second.ended).toMatchObject({ status: 0 });
  expect(second.emulator.modes.bracketedPasteMode).toBe(false);
});

test("a Russian locale gets Russian, and a history that cannot be kept is no obstacle", async () => {
  const repl = await interactive({ env: { LC_ALL: "ru_RU.UTF-8", PROSTETS_HISTORY: "/dev/null/history" } });
  expect(repl.screen()).toContain("Справка — :помощь");
  expect(await repl.enter(":помощь")).toContain(":загрузить ФАЙЛ");
  expect(await repl.enter("ЕСЛИ ДА ТО нечто ВСЕ")).toMatch(/error: .*не определен/);
  repl.type("exit(3)\r");
  expect(await repl.ended).toMatchObject({ status: 3 });
});
