/** The commands of the main mode. With no terminal the screen has 22 rows of 80 columns. */
import { describe, expect, test } from "vitest";
import { command, cursorAfter, edited, numbered, play, SAVE, times } from "../editor.js";

const TREES = "клён\nдуб\nясень\n";
const LONG = `${"0123456789".repeat(20)}\n`;

describe("the text", () => {
  test.each([
    ["a letter overtypes", "#л #ё #н #!", "лён!\nдуб\nясень\n"],
    ["typing past the end of a line fills the gap with blanks", `#CD ${times(5, "#CR")} #ы`, "клён\nдуб  ы\nясень\n"],
    ["moving past the end of a line adds nothing", "#RETURN #CD #&F", TREES],
    ["DL deletes the line, and the next takes its place", "#CD #DL #Я", "клён\nЯсень\n"],
    ["DL on the last line goes up", "#CD #CD #DL #Д", "клён\nДуб\n"],
    ["DL can empty the file", times(5, "#DL"), ""],
    ["IL opens a line above", "#CD #IL #я", "клён\nя\nдуб\nясень\n"],
    ["IL keeps the column", "#CR #IL #я", " я\nклён\nдуб\nясень\n"],
    ["LF opens a line below, and goes to its start", "#CR #CR #LF #я", "клён\nя\nдуб\nясень\n"],
    ["LF and RETURN together start a line", "#CR #LF #RETURN #я", "клён\nя\nдуб\nясень\n"],
    ["DC deletes the character", "#DC", "лён\nдуб\nясень\n"],
    ["DC and IC past the end do nothing", "#EOL #DC #IC", TREES],
    ["IC inserts a blank", "#CR #IC #IC #-", "к- лён\nдуб\nясень\n"],
    ["BS deletes to the left", "#BS #EOL #BS #BS", "кл\nдуб\nясень\n"],
    ["ERASE leaves the text alone", "#ERASE #К", "Клён\nдуб\nясень\n"],
    ["a control letter that is no command does nothing", "#&Z #&E #К", "Клён\nдуб\nясень\n"],
    ["&U carries the line up", "#CD #CD #&U #&U #Я", "Ясень\nклён\nдуб\n"],
    ["&D carries the line down", "#&D #К", "дуб\nКлён\nясень\n"],
    ["&U and &D stop at the ends of the file", "#&U #CD #CD #&D", TREES],
    ["&R and → copy the right side, in its columns", "#CR #CR #&R #CR #Ё", "клён\n  Ён\nдуб\nясень\n"],
    ["&R and ← copy the left side", "#CR #CR #&R #CL #!", "клён\nкл!\nдуб\nясень\n"],
    ["&R and any other key do nothing", "#&R #x", TREES],
    ["&S and → lay the right side over the previous line", "#CD #CD #CR #CR #&S #CR", "клён\nдуень\nясень\n"],
    ["&S and ← lay the left side over the previous line", "#CD #CR #CR #&S #CL", "дуён\nдуб\nясень\n"],
    ["&S on the first line does nothing", "#&S #CR", TREES],
    ["&G with no table takes the name and does nothing", "#&G #A #К", "Клён\nдуб\nясень\n"],
  ])("%s", (_, keys, expected) => {
    expect(edited(TREES, keys)).toBe(expected);
  });

  test("the previous line shows through the blanks of an overlay", () => {
    expect(edited("abcde\n1 3 5 7\n", "#CD #&S #CR")).toBe("1b3d5 7\n1 3 5 7\n");
  });

  test("&U and &D do not reach a line that is off the screen", () => {
    expect(edited(numbered(40), `${times(21, "#CD")} #&D ${times(5, "#CD")} #HOME #&U`)).toBe(numbered(40));
  });

  test("TAB writes blanks up to the next stop", () => {
    expect(edited("abcdefghijk\n", "#CR #CR #TAB #!")).toBe("ab      !jk\n");
  });

  test("TAB stops at the edge of the screen", () => {
    const keys = `${command("#TAB", "1,120")} #CR #TAB`;
    expect(edited(LONG, keys)).toBe(`0${" ".repeat(79)}${LONG.slice(80)}`);
    expect(cursorAfter(LONG, keys).position).toBe(80);
  });

  test("a character outside the basic plane is one position", () => {
    expect(edited("😀😀😀\n", "#CR #x #DC #🌲")).toBe("😀x🌲\n");
  });
});

describe("the cursor", () => {
  test.each([
    ["↓ and → move it", "#CD #CD #CR", [3, 3, 2]],
    ["↑ and ← move it back", "#CD #CD #CR #CR #CU #CL", [2, 2, 2]],
    ["↑ and ← stop at the start", "#CU #CL", [1, 1, 1]],
    ["→ stops at the edge of the screen", times(100, "#CR"), [1, 1, 80]],
    ["↓ on the bottom row scrolls", times(24, "#CD"), [25, 22, 1]],
    ["↓ stops on the last line", times(70, "#CD"), [50, 22, 1]],
    ["↑ on the top row scrolls", `${times(30, "#CD")} #HOME #CU`, [9, 1, 1]],
    ["HOME goes to the top left corner", "#CD #CR #HOME", [1, 1, 1]],
    ["HOME in the corner goes to the bottom row", "#HOME", [22, 22, 1]],
    ["RETURN goes to the start of the row", "#CD #CR #RETURN", [2, 2, 1]],
    ["RETURN at the start goes to the end of the row", "#RETURN", [1, 1, 80]],
    ["&F goes to the next stop", "#CR #&F #&F", [1, 1, 17]],
    ["&Q goes to the previous stop", "#&F #&F #CR #&Q #&Q", [1, 1, 9]],
    ["LF on a full screen pushes the upper lines up", "#CD #CD #LF", [4, 3, 1]],
    ["so does &R", "#CD #CD #&R #CR", [4, 3, 1]],
    ["DL of the last line on the top row shows the one before", "#PGDN #PGDN DO #DL TIMES 6;", [44, 1, 1]],
    ["PGDN and PGUP turn screens", "#CD #PGDN #PGDN #PGUP", [24, 2, 1]],
  ])("%s", (_, keys, [line, row, position]) => {
    expect(cursorAfter(numbered(50), keys)).toEqual({ line, row, position });
  });

  test("on a short text, LF pushes the lower lines down and HOME stops at the last line", () => {
    expect(cursorAfter(TREES, "#LF")).toMatchObject({ line: 2, row: 2 });
    expect(cursorAfter(TREES, "#HOME")).toMatchObject({ line: 3, row: 3 });
  });

  test("&F and &Q move the text sideways, and ← and RETURN keep to what is shown", () => {
    const marked = (index) => `${LONG.slice(0, index)}*${LONG.slice(index + 1)}`;
    expect(edited(LONG, `${times(12, "#&F")} #*`)).toBe(marked(96));
    expect(edited(LONG, `${times(12, "#&F")} #RETURN #CL #*`)).toBe(marked(17));
    expect(edited(LONG, `${times(12, "#&F")} #RETURN #&Q #&Q #*`)).toBe(marked(8));
  });

  test("&A and &B remember its place", () => {
    const keys = "#CR #&A #CD #CD #CR #CR #&B #LF OUTPUT XA OUTPUT YA OUTPUT XB OUTPUT YB";
    expect(edited(TREES, keys)).toBe(`${TREES}2143\n`);
  });
});

describe("--width", () => {
  test("typing stops at the width, with a warning", () => {
    expect(play("", `OUTPUT "abcdef" #g ${SAVE}`, { width: 4 })).toMatchObject({
      text: "abcd\n",
      err: expect.stringContaining("warning: line 1 is full"),
      status: 0,
    });
  });

  test("IC pushes the last character out of a full line, but not out of a longer or a shorter one", () => {
    expect(edited("abcd\nabcdef\nabc\n", "#IC #CD #IC #CD #IC", { width: 4 })).toBe(" abc\n abcdef\n abc\n");
  });

  test("the cursor keeps within it", () => {
    for (const keys of ["#RETURN", "#&F", "#TAB", times(9, "#CR")]) {
      expect(cursorAfter("ab\n", keys, { width: 5 }).position).toBe(5);
    }
  });

  test("a longer line stays whole, and can be edited to its end", () => {
    expect(edited("abcdefgh\n", "#A #RETURN #RETURN #H", { width: 4 })).toBe("AbcdefgH\n");
  });

  test("without it a line grows past the screen", () => {
    expect(edited("", times(300, "#я"))).toBe(`${"я".repeat(300)}\n`);
  });
});
