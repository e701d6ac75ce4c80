/** The commands that follow ETX. */
import { describe, expect, test } from "vitest";
import { listFiles, readFile } from "../../../support/index.js";
import { command, cursorAfter, edited, numbered, play, SAVE, times } from "../editor.js";

const GRID = "abcde\nfghij\nklmno\npqrst\n";

describe("leaving", () => {
  test("&E saves, and nothing runs after it", () => {
    expect(play(GRID, "#DL #ETX #&E #DL #ETX #&E")).toMatchObject({ text: GRID.slice(6), out: "", err: "", status: 0 });
  });

  test("&A does not save", () => {
    expect(play(GRID, "#DL #ETX #&A #ETX #&E")).toMatchObject({ text: GRID, err: "", status: 0 });
  });

  test("a script that just ends does not save, and says so", () => {
    expect(play(GRID, "#DL")).toMatchObject({ text: GRID, err: expect.stringContaining("not saved"), status: 0 });
  });

  test("RETURN goes back to the same place, also from a parameter", () => {
    expect(edited(GRID, "#CD #CR #ETX #RETURN #1 #ETX #&S #4 #RETURN #2")).toBe("abcde\nf12ij\nklmno\npqrst\n");
  });

  test("a key that is no command stays out of the text", () => {
    expect(edited(GRID, "#ETX #x #DL #RETURN")).toBe(GRID);
  });
});

describe("TAB", () => {
  test("sets the stops, counted from 1", () => {
    expect(edited("", `${command("#TAB", "3, 7,20")} #TAB #a #&F #b #&Q #&Q #c`)).toBe("  c   b\n");
  });

  test("past the last stop, &F stays", () => {
    expect(cursorAfter("", `${command("#TAB", "3")} #&F #&F`).position).toBe(3);
  });

  test.each(["7,3", "3,3", "0,4", "3,,5", "three"])("%s brings back the standard stops", (list) => {
    expect(play("", `${command("#TAB", "3")} ${command("#TAB", list)} #TAB #a ${SAVE}`)).toMatchObject({
      text: "        a\n",
      err: expect.stringContaining("error: tab stops are rising numbers"),
    });
  });
});

describe("the arrows", () => {
  test.each([
    ["↓ turns a screen", "#CD #ETX #CD #RETURN", 24],
    ["↓ can be repeated", "#ETX #CD #CD #RETURN", 45],
    ["↓ does nothing once the last line is shown", "#ETX #CD #CD #CD #CD #RETURN", 45],
    ["↑ turns back", "#ETX #CD #CD #CU #RETURN", 23],
    ["↑ does nothing once the first line is shown", "#CD #ETX #CU #RETURN", 2],
  ])("%s", (_, keys, line) => {
    expect(cursorAfter(numbered(50), keys)).toMatchObject({ line, position: 1 });
  });

  test("after an arrow, a key of the main mode needs no RETURN", () => {
    expect(edited(numbered(30), "#ETX #CD #DL")).toBe(numbered(30).replace("23\n", ""));
  });

  test("→ shows the end of the line, and ← its start", () => {
    const line = ".".repeat(200);
    expect(edited(line, "#ETX #CR #RETURN #a #ETX #CL #RETURN #b")).toBe(`.b${".".repeat(118)}a${".".repeat(79)}`);
  });

  test("→ does nothing if the end is shown", () => {
    expect(edited("abc", "#ETX #CR #RETURN #A")).toBe("Abc");
  });
});

describe("searching", () => {
  const SONG = "то берёза\nто рябина\nкуст ракиты\nто рябина, то нет\nнад рекой\n";

  test.each([
    ["&S finds a line below", command("#&S", 4), 4, 1],
    ["&S finds a line above", `#HOME #CR ${command("#&S", 2)}`, 2, 1],
    ["&S stops at the last line", command("#&S", 99999999999), 5, 1],
    ["&D finds the first character of a text", command("#&D", "рябина"), 2, 4],
    ["&D begins at the start of the current line", `#&F ${command("#&D", "то")}`, 1, 1],
    ["&D that fails ends on the last line", command("#&D", "сосна"), 5, 1],
    ["&U finds the nearest line above", `#HOME ${command("#&U", "рябина")}`, 4, 4],
    ["&U that fails ends on the first line", `#HOME ${command("#&U", "сосна")}`, 1, 1],
    ["a text is not a pattern", command("#&D", "р.к"), 5, 1],
    ["&L finds mark A", "#CD #CR #&A #CD #&B #HOME #ETX #&L #A #LF", 2, 2],
    ["&L finds mark B, by its Cyrillic twin too", "#&A #CD #CD #&F #&B #HOME #ETX #&L #В #LF", 3, 9],
    ["BS, ← and ERASE mend a parameter", "#ETX #&S #9 #ERASE #3 #1 #2 #BS #CL #LF", 3, 1],
  ])("%s", (_, keys, line, position) => {
    expect(cursorAfter(SONG, keys)).toMatchObject({ line, position });
  });

  test("a text far to the right is brought into view", () => {
    expect(edited(`${"😀".repeat(300)}here\n`, `${command("#&D", "here")} #H`)).toBe(`${"😀".repeat(300)}Here\n`);
  });

  test.each([
    [command("#&S", "2a"), "error: a line number is made of digits"],
    [command("#&D", ""), "error: there is no text to find"],
    [command("#&L", "A"), "error: mark A is not set"],
    [command("#&L", "C"), "error: the marks are A and B"],
  ])("%s is refused, and the editor goes on", (keys, message) => {
    expect(play("ab\ncd\n", `${keys} #X ${SAVE}`)).toMatchObject({ text: "Xb\ncd\n", err: `${message}\n`, status: 0 });
  });
});

describe("&W", () => {
  test.each([
    ["marks in the first column give whole lines", "#CD #&A #CD #&B", "fghij\nklmno\n"],
    ["marks in one column give the ends of lines", "#CR #CR #&A #CD #&B", "cde\nhij\n"],
    ["other marks give a rectangle", "#CR #&A #CD #CD #CR #CR #&B", "bcd\nghi\nlmn\n"],
    ["the marks may be in any order, and away from the cursor", "#&B #CD #CR #&A #CD #CD", "ab\nfg\n"],
  ])("%s", (_, keys, fragment) => {
    const result = play(GRID, `${keys} ${command("#&W", "часть.txt")} ${SAVE}`);
    expect(result).toMatchObject({ text: GRID, err: "", status: 0 });
    expect(readFile(result.cwd, "часть.txt")).toBe(fragment);
  });

  test.each([
    ["a missing mark", "#&A", "new.txt", "mark B is not set"],
    ["a mark past the end", "#&A #HOME #&B #DL #IL #DL", "new.txt", "a mark lies past the last line"],
    ["a file that exists", "#&A #&B", "old.txt", "old.txt: error: cannot create: file already exists"],
    ["a missing folder", "#&A #&B", "no/new.txt", "cannot create: no such file or directory"],
    ["an empty name", "#&A #&B", "", "no file was named"],
  ])("refuses %s", (_, keys, name, message) => {
    const { err, cwd } = play(GRID, `${keys} ${command("#&W", name)} #ETX #&A`, { files: { "old.txt": "old" } });
    expect(err).toContain(message);
    expect(listFiles(cwd)).toEqual(["old.txt", "text.txt"]);
    expect(readFile(cwd, "old.txt")).toBe("old");
  });
});

describe("&R and &N", () => {
  const files = { "patch.txt": "12\r\n\r\n3 4", "binary.txt": Buffer.from([0xff]) };

  test("&R inserts a file below the line, at the cursor's column, and goes to its last line", () => {
    expect(edited("ab\ncd\n", `#CR ${command("#&R", "patch.txt")} #*`, { files })).toBe("ab\n 12\n\n * 4\ncd\n");
  });

  test("&R into an empty file adds no blank line", () => {
    expect(edited("", command("#&R", "patch.txt"), { files })).toBe("12\n\n3 4\n");
  });

  test("&N lays a file over the text from the cursor, which stays", () => {
    const keys = `#CD ${times(3, "#CR")} ${command("#&N", "patch.txt")} #*`;
    expect(edited(GRID, keys, { files })).toBe("abcde\nfgh*2\nklmno\npqr3 4\n");
  });

  test("&N cuts off what passes the width or the last line, and says so", () => {
    expect(play("abc\n", `#CR #CR ${command("#&N", "patch.txt")} ${SAVE}`, { files, width: 3 })).toMatchObject({
      text: "ab1\n",
      err: "patch.txt: warning: what did not fit was cut off\n",
    });
  });

  test.each([
    ["#&R", "none.txt", "no such file or directory"],
    ["#&N", "none.txt", "no such file or directory"],
    ["#&R", "binary.txt", "it is not text in UTF-8"],
    ["#&N", ".", "it is not an ordinary file"],
  ])("%s refuses %s", (key, name, reason) => {
    const err = `${name}: error: cannot read: ${reason}\n`;
    expect(play(GRID, `${command(key, name)} ${SAVE}`, { files })).toMatchObject({ text: GRID, err, status: 0 });
  });
});

describe("&T", () => {
  const files = { "a.mac": "MACRO #A; #a END", "b.mac": "MACRO #B; #b END", "bad.mac": "MACRO #B;\n THEN END" };

  test("loads a table in place of the last", () => {
    const keys = `${command("#&T", "a.mac")} #&G #A ${command("#&T", "b.mac")} #&G #A #&G #B`;
    expect(edited("", keys, { files })).toBe("ab\n");
  });

  test("keeps the last table if the new one is faulty", () => {
    expect(play("", `${command("#&T", "bad.mac")} #&G #A ${SAVE}`, { files, macros: "a.mac" })).toMatchObject({
      text: "a\n",
      err: "bad.mac:2:2: error: expected a statement, but found THEN\n",
    });
  });
});

describe("the help", () => {
  const table = "* Z  signs the letter\nMACRO #Z; #z END\nMACRO #&Y; #y END";

  test.each([
    ["#ETX #&O", /^The main mode\n[^]*\nDL +Ctrl-Y, F8 +delete the line\n/],
    ["#HELP", /^The main mode\n/],
    ["#ETX #ETX", /^The control mode[^]*\n&E +Ctrl-E +save and leave\n/],
    ["#ETX #&Q", /^The system macros.*\n R +replaces.*\n S +sums.*\n N +numbers/],
    ["#ETX #&K", /^The table table.mac has the macros Z &Y\n Z {2}signs the letter\n$/],
  ])("%s shows its page until RETURN", (keys, page) => {
    expect(play("ab\n", `#CR ${keys} #x #RETURN #B ${SAVE}`, { table })).toMatchObject({
      out: expect.stringMatching(page),
      text: "aB\n",
      err: "",
    });
  });

  test("&K says when there is no table", () => {
    expect(play("", "#ETX #&K").out).toContain("No table of macros is loaded");
  });
});
