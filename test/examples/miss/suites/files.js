/** Nothing is lost: what saving keeps, what is refused, and the command line. */
import * as fs from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cli, folder, listFiles, readFile } from "../../../support/index.js";
import { command, edited, miss, numbered, play, SAVE, source } from "../editor.js";

const CHANGE = ["--keys", `#X ${SAVE}`];

describe("saving keeps", () => {
  test.each([
    ["CRLF, which new lines get too", "a\r\nb\r\n", "#X #LF #c", "X\r\nc\r\nb\r\n"],
    ["lone CRs as line ends", "a\rb\r", "#CD #X #LF #c", "a\rX\rc\r"],
    ["each line's own end", "a\nb\r\nc\nd\r\n", "#CD #EOL #X #&D", "a\nc\nbX\r\nd\r\n"],
    ["a CR inside a line", "a\rb\nc\n", "#X", "X\rb\nc\n"],
    ["the lack of a final line end", "a\nb", "#CD #X #LF #c", "a\nX\nc"],
    ["that lack, when the last line moves up", "a\nb", "#&D", "b\na"],
    ["a byte-order mark, which is no part of the first line", "\ufeffa\nb\n", "#DL #X", "\ufeffX\n"],
    ["tabs, final blanks and control characters", "a\t\0\x1b[2J\x7f\x85  \n \n", "#X", "X\t\0\x1b[2J\x7f\x85  \n \n"],
    ["text that is not normalised", "aе\u0308\u2028\ufeff\n", "#X", "Xе\u0308\u2028\ufeff\n"],
  ])("%s", (_, text, keys, expected) => {
    expect(edited(text, keys)).toBe(expected);
  });

  test("any text that was only looked at", () => {
    const text = fc.string({ unit: fc.constantFrom("a", "я", "😀", " ", "\t", "\n", "\r", "\r\n", "\ufeff") });
    const keeps = (contents) => void expect(edited(contents, "#HOME #RETURN #CU #&F", { width: 2 })).toBe(contents);
    fc.assert(fc.property(text, keeps), { seed: 1981, numRuns: 40 });
  });

  test("lines of millions of characters, touched or not", () => {
    const line = "я😀".repeat(1_000_000);
    const result = edited(`${line}\n${line}\n`, "#X #IC #EOL #BS", { width: 80 });
    expect(result === `X ${line.slice(1, -2)}\n${line}\n`).toBe(true);
  });

  test("all of 100,000 lines", () => {
    const text = numbered(100_000);
    const result = edited(text, `${command("#&D", 99999)} #DL ${command("#&S", 2)} #X`);
    expect(result === text.replace("\n99999\n", "\n").replace("2", "X")).toBe(true);
  });

  test.each([0o600, 0o755, 0o666])("the permissions %i", (mode) => {
    const cwd = folder({ "a.txt": "a\n" });
    fs.chmodSync(join(cwd, "a.txt"), mode);
    miss(["a.txt", ...CHANGE], { cwd });
    expect(readFile(cwd, "a.txt")).toBe("X\n");
    expect(fs.statSync(join(cwd, "a.txt")).mode & 0o7777).toBe(mode);
  });

  test.runIf(process.getuid() === 0)("the owner", () => {
    const cwd = folder({ "a.txt": "a\n" });
    fs.chownSync(join(cwd, "a.txt"), 1234, 5678);
    miss(["a.txt", ...CHANGE], { cwd });
    expect(readFile(cwd, "a.txt")).toBe("X\n");
    expect(fs.statSync(join(cwd, "a.txt"))).toMatchObject({ uid: 1234, gid: 5678 });
  });

  test.each(["old.txt", "new.txt"])("symbolic links that lead to %s", (name) => {
    const cwd = folder({ "real/old.txt": "a\n" });
    fs.symlinkSync(name, join(cwd, "real/inner"));
    fs.symlinkSync("real/inner", join(cwd, "outer"));
    expect(miss(["outer", ...CHANGE], { cwd })).toMatchObject({ err: "", status: 0 });
    expect(readFile(cwd, `real/${name}`)).toBe("X\n");
    expect(["outer", "real/inner"].map((link) => fs.readlinkSync(join(cwd, link)))).toEqual(["real/inner", name]);
  });
});

describe("saving", () => {
  test("replaces the file whole: a reader of the old one sees no change", () => {
    const cwd = folder({ "a.txt": "a\n" });
    const reader = fs.openSync(join(cwd, "a.txt"));
    miss(["a.txt", ...CHANGE], { cwd });
    expect([fs.readFileSync(reader, "utf8"), readFile(cwd, "a.txt")]).toEqual(["a\n", "X\n"]);
    expect(listFiles(cwd)).toEqual(["a.txt"]);
    fs.closeSync(reader);
  });

  test("makes a new file, and nothing else does", () => {
    expect(readFile(miss(["новый файл", ...CHANGE]).cwd, "новый файл")).toBe("X\n");
    expect(listFiles(miss(["new.txt", "--keys", "#X #ETX #&A"]).cwd)).toEqual([]);
  });
});

describe("a failed save", () => {
  const failingOnce = (name) => {
    let calls = 0;
    const fail = () => {
      throw new Error("ENOSPC: no space left on device, write");
    };
    return { [name]: (...args) => (calls++ === 0 ? fail() : fs[name](...args)) };
  };
  const err = "text.txt: error: cannot save: no space left on device\n";

  test.each(["openSync", "writeFileSync", "fsyncSync", "renameSync"])("in %s leaves just the old file", (name) => {
    const result = play("a\n", `#X ${SAVE}`, { fs: failingOnce(name) });
    expect(result).toMatchObject({ text: "a\n", err, status: 1 });
    expect(listFiles(result.cwd)).toEqual(["text.txt"]);
  });

  test("keeps the text in the editor, for another try", () => {
    const result = play("a\n", `#X ${SAVE} #Y ${SAVE}`, { fs: failingOnce("writeFileSync") });
    expect(result).toMatchObject({ text: "XY\n", err, status: 0 });
  });

  test("keeps the text in the editor, to be written elsewhere", () => {
    const result = miss(["no/a.txt", "--keys", `#&A #X ${SAVE} #RETURN #&B ${command("#&W", "b.txt")} #ETX #&A`]);
    expect(result).toMatchObject({ err: "no/a.txt: error: cannot save: no such file or directory\n", status: 1 });
    expect(readFile(result.cwd, "b.txt")).toBe("X\n");
  });

  test("a file that has changed on the disk is written over only at the second try", () => {
    const meddle = `#&A #&B ${command("#&W", "a.txt")} #X ${SAVE}`;
    const once = miss(["a.txt", "--keys", meddle]);
    expect(once).toMatchObject({ err: expect.stringContaining("another program has changed it"), status: 1 });
    expect(readFile(once.cwd, "a.txt")).toBe("\n");
    expect(readFile(miss(["a.txt", "--keys", `${meddle} ${SAVE}`]).cwd, "a.txt")).toBe("X\n");
  });
});

describe("the editor refuses", () => {
  test.each([
    ["Windows-1251", [0xe4, 0xe0, 0x0a]],
    ["UTF-16", [0xff, 0xfe, 0x61, 0x00]],
    ["a character that is cut short", [0x61, 0xd0]],
    ["an encoded surrogate", [0xed, 0xa0, 0x80]],
  ])("%s", (_, bytes) => {
    const result = miss(["a.txt", ...CHANGE], { files: { "a.txt": Buffer.from(bytes) } });
    expect(result).toMatchObject({ err: "a.txt: error: cannot read: it is not text in UTF-8\n", status: 1 });
    expect([...fs.readFileSync(join(result.cwd, "a.txt"))]).toEqual(bytes);
  });

  test("a folder", () => {
    expect(miss([".", ...CHANGE])).toMatchObject({ err: expect.stringContaining("not an ordinary file"), status: 1 });
  });

  test.each([
    [[], "name the file to edit"],
    [["a", "b"], "FILE is given twice"],
    [["a", "--wide"], "there is no option --wide"],
    [["a", "--keys"], "--keys needs a value"],
    [["a", "--width", "0"], "--width needs a number from 1 to 32767"],
    [["a", "--width=8x"], "--width needs a number from 1 to 32767"],
    [["a"], "this is not a terminal, so --keys is needed"],
  ])("the arguments %j", (args, message) => {
    expect(miss(args)).toMatchObject({ err: expect.stringContaining(`error: ${message}\nusage: `), status: 2 });
  });
});

describe("the command line", () => {
  test("has help", () => {
    expect(miss(["--help"])).toMatchObject({ out: expect.stringContaining("--macros TABLE"), status: 0 });
  });

  test("takes options first, with =, and any name after --", () => {
    expect(readFile(miss([`--keys=#= ${SAVE}`, "--", "-a"]).cwd, "-a")).toBe("=\n");
  });

  test("control characters reach neither output", () => {
    const keys = "4 = L0 INPUT S0 #ETX OUTPUT S0 #&R OUTPUT S0 #LF";
    expect(play("\x1b[2J", keys)).toMatchObject({ out: "␛[2J\n", err: expect.stringMatching(/^␛\[2J: error/) });
  });

  test("prostets run finds the shipped macros, and gives a macro standard input", async () => {
    const args = ["run", source, "a.txt", "--macros", "system", "--keys", `CALL #R ${SAVE}`];
    const result = await cli(args, { files: { "a.txt": "мама мыла раму\n" }, stdin: "ма\nпа\n" });
    expect(result).toMatchObject({ out: expect.stringContaining("Replaced: 2"), err: "", status: 0 });
    expect(readFile(result.cwd, "a.txt")).toBe("папа мыла раму\n");
  });
});
