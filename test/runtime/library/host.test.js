// Real processes, pipes and files.
import { chmodSync, existsSync, linkSync, lstatSync, statSync, symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import {
  bin,
  cli,
  execute,
  folder,
  listFiles,
  node,
  output,
  readFile,
  runtimeUrl,
  start,
} from "../../support/index.js";

const posix = process.platform !== "win32";
const RUN = `"${process.execPath}" "${bin}" run p.prost`;
const startProgram = (source) => start(process.execPath, [bin, "run", "p.prost"], { files: { "p.prost": source } });
const shell = (command, source, files) => execute("sh", ["-c", command], { files: { "p.prost": source, ...files } });

describe("output", () => {
  test.each([
    ["exit", "exit(3);", 3],
    ["an error", `error("late");`, 1],
  ])("10 MB reach a slow, non-blocking pipe before %s", async (_, ending, status) => {
    // Touching process.stdout is what makes the pipe non-blocking.
    const running = startProgram(`get(global("process"), "stdout");
      line = join(map(range(0, 50), i => "я"), "");
      FOR i UPTO 100000 DO print(line) ENDF; ${ending}`);
    running.child.stdout.pause();
    await sleep(700);
    running.child.stdout.resume();
    const ended = await running.ended;
    expect([ended.out === `${"я".repeat(50)}\n`.repeat(100000), ended.status]).toEqual([true, status]);
  });

  test.runIf(posix)("a reader that leaves ends an endless program quietly", async () => {
    expect(await shell(`${RUN} | head -1`, `WHILE TRUE DO print("y") ENDW;`)).toMatchObject({ out: "y\n", err: "" });
  });

  test.runIf(existsSync("/dev/full"))("a full disk is a one-line error", async () => {
    const err = "error: cannot write to standard output: no space left on device\n";
    expect(await shell(`${RUN} > /dev/full`, "print(1);")).toMatchObject({ err, status: 1 });
  });

  test.runIf(posix)("stays in order with JavaScript's output and with errors", async () => {
    const { out } = await shell(
      `${RUN} 2>&1`,
      `print(1); invoke(global("console"), "log", "2"); write(3); error("4");`,
    );
    expect(out).toMatch(/^1\n2\n3\n?p\.prost:1:\d+: error: 4\n/);
  });

  test("a Windows console gets its text through Node's stream, which converts it", async () => {
    const script = `
      const { print, flushOutput, fromString } = await import(${JSON.stringify(runtimeUrl)});
      Object.defineProperty(process, "platform", { value: "win32" });
      Object.defineProperty(process, "stdout", { value: { isTTY: true, write: (text) => process.stderr.write(text) } });
      print([fromString("да")], 0); flushOutput();`;
    expect(await node(["main.mjs"], { files: { "main.mjs": script } })).toMatchObject({ out: "", err: "да\n" });
  });

  test("without Node, it goes to the console by lines, and files are refused", async () => {
    const script = `
      const lines = [];
      console.log = (line) => lines.push(line);
      process.on("exit", () => process.stdout.write(JSON.stringify(lines)));
      const { print, write, flushOutput, fromString, readFile } = await import(${JSON.stringify(runtimeUrl)});
      process.getBuiltinModule = undefined;
      write([1], 0); flushOutput(); print([fromString("a\\nb")], 0); print([], 0);
      try { readFile([fromString("x")], 0); } catch (error) { write([fromString(error.message)], 0); }`;
    const { out } = await node(["main.mjs"], { files: { "main.mjs": script } });
    expect(JSON.parse(out)).toEqual(["1a", "b", "", '`read file` cannot read "x": there is no file system here']);
  });
});

describe("read line", () => {
  const LINES = `more(): line = try(read line, e => [e]); line == '0 -> (); print(show(line)); more()`;
  const echo = (stdin) => cli(["run", "p.prost"], { files: { "p.prost": `(${LINES});` }, stdin });

  test("drops a byte-order mark and takes all three line ends", async () => {
    expect((await echo("\ufeffа\r\nб\r\rв\n\ufeffг")).out).toBe('"а"\n"б"\n""\n"в"\n"\ufeffг"\n');
  });

  test("reads a line longer than its buffer, and refuses only the line that is not UTF-8", async () => {
    const long = `x${"я".repeat(100_000)}`;
    const { out } = await echo(Buffer.concat([Buffer.from(`${long}\n`), Buffer.from([0xe0, 10, 0x7a, 13, 10])]));
    const refusal = "`read line` met bytes that are not valid UTF-8 in line 2 of standard input";
    expect(out.replace(long, "long")).toBe(`"long"\n["${refusal}"]\n"z"\n`);
  });

  test.runIf(posix)("takes a CRLF that two reads split, and no line from a mark alone", async () => {
    const long = "x".repeat(65_535);
    const cwd = folder({ "p.prost": `(${LINES});`, split: `${long}\r\n\r`, mark: "\ufeff" });
    const { out } = await execute("sh", ["-c", `${RUN} < split; ${RUN} < mark`], { cwd });
    expect(out.replace(long, "long")).toBe('"long"\n""\n');
  });

  test("shows the prompt first, and does not wait for the LF after a CR", async () => {
    const running = startProgram(`write("? "); write(read line(), "? "); print(show(read line()), read line());`);
    await vi.waitFor(() => expect(running.out).toBe("? "), 60_000);
    running.child.stdin.write("one\r");
    await vi.waitFor(() => expect(running.out).toBe("? one? "), 60_000);
    running.child.stdin.end("\ntwo\n");
    expect((await running.ended).out).toBe(`? one? "two"'0\n`);
  });
});

describe("files", () => {
  const cwd = folder({
    "marked.txt": "\ufeffда\r\n",
    "old.txt": Buffer.from([0xe4, 0xe0]),
    "wide.txt": Buffer.from([0xfe, 0xff, 0x04, 0x34]),
    "kept.txt": "old",
    "twice.txt": "old",
  });
  const path = (name) => `"${join(cwd, name).replace(/['"~]/g, "~$&")}"`;
  const attempt = async (call) => (await output(`write(try(() => ${call}, e => e));`)).replaceAll(cwd, "");

  test("read file drops the mark, keeps line ends and takes an encoding", async () => {
    expect(await attempt(`read file(${path("marked.txt")})`)).toBe("да\r\n");
    expect(await attempt(`read file(${path("old.txt")}, "windows-1251")`)).toBe("да");
    expect(await attempt(`read file(${path("old.txt")}, "KOI8-R")`)).toBe("ДЮ");
    expect(await attempt(`read file(${path("wide.txt")}, "utf-16")`)).toBe("д");
  });

  test.each([
    [`read file(${path("old.txt")})`, /old\.txt": it is not valid UTF-8; name its encoding/],
    [`read file(${path("wide.txt")})`, /wide\.txt": it is not valid UTF-8;.* "utf-16be"$/],
    [`read file(${path("old.txt")}, "morse")`, /^`read file` does not know the encoding "morse"$/],
    [`read file(${path("none.txt")})`, /^`read file` cannot read ".none\.txt": no such file or directory$/],
    [`read file(${path(".")})`, /: illegal operation on a directory$/],
    [`read file("a~0;b")`, /cannot read "a~0;b": a path cannot hold/],
    [`write file(${path("none/x.txt")}, "")`, /^`write file` cannot write .*x\.txt": no such file or directory$/],
    [`write file(${path("kept.txt")}, 5)`, /^`write file` needs a string to write, but got 5$/],
  ])("failure %# says what is wrong", async (call, message) => {
    expect(await attempt(call)).toMatch(message);
  });

  test.runIf(posix)("read file refuses a file that no string could hold", async () => {
    const huge = join(folder({ huge: "" }), "huge");
    truncateSync(huge, 3 * 2 ** 30);
    expect(await attempt(`read file("${huge}")`)).toMatch(/huge": it is too large to hold$/);
  });

  test.runIf(posix)("write file keeps a file's mode and its links", async () => {
    chmodSync(join(cwd, "kept.txt"), 0o754);
    symlinkSync("kept.txt", join(cwd, "soft"));
    linkSync(join(cwd, "twice.txt"), join(cwd, "hard"));
    await output(`write file(${path("soft")}, "новый"); write file(${path("hard")}, "оба");`);
    expect([readFile(cwd, "kept.txt"), readFile(cwd, "twice.txt")]).toEqual(["новый", "оба"]);
    expect(statSync(join(cwd, "kept.txt")).mode & 0o777).toBe(0o754);
    expect(lstatSync(join(cwd, "soft")).isSymbolicLink()).toBe(true);
  });

  test.runIf(posix)("a write that fails half-way leaves the old text, and no other file", async () => {
    const program = `write file("notes.txt", show(range(0, 1000000)));`;
    const ended = await shell(`trap "" XFSZ; ulimit -f 2000; ${RUN}`, program, { "notes.txt": "old" });
    expect(ended.err).toMatch(/^p\.prost:1:1: error: `write file` cannot write "notes\.txt": file too large\n/);
    expect([readFile(ended.cwd, "notes.txt"), listFiles(ended.cwd)]).toEqual(["old", ["notes.txt", "p.prost"]]);
  });
});
