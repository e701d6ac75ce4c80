import { afterEach, describe, expect, test, vi } from "vitest";
import { main } from "../../../src/tools/cli/main.ts";
import { writeNow } from "../../../src/tools/terminal.ts";
import { version } from "../../../package.json";
import { folder, listFiles, readFile, writeFiles } from "../../support/cli.js";

vi.mock("../../../src/tools/terminal.ts", async (original) => ({
  ...(await original()),
  writeNow: vi.fn(),
  wantsColour: () => false,
}));

const home = process.cwd();
afterEach(() => process.chdir(home));

/** A command line that runs no program, in this process. */
async function prostets(line, files = {}, cwd = folder()) {
  writeFiles(cwd, files);
  process.chdir(cwd);
  const written = { 1: "", 2: "" };
  writeNow.mockImplementation((descriptor, text) => (written[descriptor] += text));
  await main(line.split(" "));
  const status = process.exitCode ?? 0;
  process.exitCode = undefined;
  return { out: written[1], err: written[2], status, cwd };
}

test("--help and --version", async () => {
  expect(await prostets("--version")).toMatchObject({ out: `${version}\n`, status: 0 });
  expect((await prostets("--help")).out).toMatch(/prostets run[^]*prostets build[^]*prostets check/);
  expect((await prostets("build --help --lang ru")).out).toMatch(/--out-dir +Писать/);
  expect((await prostets("completion")).out).toContain("--get-yargs-completions");
  expect((await prostets("--get-yargs-completions prostets build --out")).out).toContain("--out-dir");
});

test.each([
  ["build --fast x.prost", /unknown option --fast/],
  ["run --fast x.prost", /unknown option --fast/],
  ["biuld x.prost", /unknown command biuld \(try prostets build\)/],
  ["x.prost", /prostets run x\.prost/],
  ["build --outdir o x.prost", /unknown option --outdir \(try --out-dir\)/],
  ["check -x x.prost", /unknown option -x/],
  ["run", /error: no file is named \(try/],
  ["build x.prost -o", /the option o needs a value/],
  ["build x.prost --out-dir=", /out-dir/],
  ["check x.prost --lang de", /Choices: "en", "ru"/],
  ["check x.prost --encoding klingon", /unknown encoding "klingon"/],
  ["run --inspect-brk=x x.prost", /PORT/],
  ["run gone.prost", /cannot read gone\.prost: no such file/],
  ["check gone.prost --lang=ru", /не удаётся прочесть gone\.prost/],
  ["build --watch gone.prost", /cannot read gone\.prost/],
  ["run docs", /docs: it is a folder/],
  ["build docs", /docs holds no \.prost file/],
  ["build y.mjs", /y\.mjs is JavaScript/],
])("wrong usage is one line and status 2: %s", async (line, message) => {
  const { out, err, status } = await prostets(line, { "x.prost": "", "y.mjs": "", "docs/a.md": "Prose." });
  expect({ out, status }).toEqual({ out: "", status: 2 });
  expect(err).toMatch(/^prostets: error: .*\n$/);
  expect(err).toMatch(message);
});

describe("check", () => {
  test("is silent about a sound program, and neither writes nor runs it", async () => {
    const result = await prostets("check 1 -- -2", { 1: "exit(7);", "-2": "" });
    expect(result).toMatchObject({ out: "", err: "", status: 0 });
    expect(listFiles(result.cwd)).toEqual(["-2", "1"]);
  });

  test("reports every file", async () => {
    const { err, status } = await prostets("check src", { "src/a.prost": "a;", "src/b.prost": "\n b;" });
    expect(err.match(/^\S+ error:/gm)).toEqual(["src/a.prost:1:1: error:", "src/b.prost:2:2: error:"]);
    expect(status).toBe(1);
  });

  test("--json prints one array, whatever happens", async () => {
    const records = async (line) => JSON.parse((await prostets(line, { "a.prost": "a;", "b.prost": "" })).out);
    expect(await records("check --json a.prost")).toMatchObject([{ severity: "error", file: "a.prost", line: 1 }]);
    expect(await records("build --json b.prost")).toEqual([]);
    expect(await records("check --json c.prost")).toMatchObject([{ code: "cannot-read" }]);
  });
});

describe("build", () => {
  test("takes its options, the last of a kind winning", async () => {
    const line = "build -o no x.prost -o out --runtime prostets/runtime --no-source-map --debug y.prost";
    const { cwd, ...result } = await prostets(line, { "x.prost": "", "y.prost": "" });
    expect(result).toEqual({ out: "", err: "", status: 0 });
    expect(listFiles(cwd)).toEqual(["out/x.d.mts", "out/x.mjs", "out/y.d.mts", "out/y.mjs", "x.prost", "y.prost"]);
  });

  test("writes nothing after an error in any file", async () => {
    const { cwd } = await prostets("build .", { "a.prost": "a = 1;", "b.prost": "b = 1;" });
    const before = readFile(cwd, "a.mjs");
    expect((await prostets("build .", { "a.prost": "a = 2;", "b.prost": "(" }, cwd)).status).toBe(1);
    expect(readFile(cwd, "a.mjs")).toBe(before);
  });

  test("tells in one line that it cannot write", async () => {
    const result = await prostets("build x.prost -o x.prost/out", { "x.prost": "" });
    expect(result).toMatchObject({
      err: expect.stringMatching(/^prostets: error: cannot write .*folder\n$/),
      status: 1,
    });
  });
});
