import { execFileSync } from "node:child_process";
import { readdirSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "acorn";
import { afterEach, describe, expect, test, vi } from "vitest";
import { fs } from "../../src/project/disk.ts";
import { writeOutput } from "../../src/project/output.ts";
import { Project } from "../../src/project/project.ts";
import { nativeImport } from "../support/built.js";
import { folder, listFiles, readFile, writeFiles } from "../support/cli.js";
import { encode } from "../support/encodings.js";

function build(cwd, inputs = ["."], { outDir, ...options } = {}) {
  const paths = inputs.map((input) => join(cwd, input));
  const { files, diagnostics } = new Project(paths, { ...options, outDir: outDir && join(cwd, outDir) }).compile();
  expect(diagnostics.map(({ message }) => message.en)).toEqual([]);
  return writeOutput(files);
}

const imported = (cwd, name) => nativeImport(pathToFileURL(join(cwd, name)).href);
const contents = (cwd) => Object.fromEntries(listFiles(cwd).map((name) => [name, readFile(cwd, name)]));
const modules = (cwd) => listFiles(cwd).filter((name) => name.endsWith(".mjs"));

const TWO_MODULES = {
  "app/main.prost": 'IMPORT "../lib/twice.prost"; x = twice(21);',
  "lib/twice.prost": "twice(n) = 2 * n;",
};

afterEach(() => vi.restoreAllMocks());

describe("what is written", () => {
  test("a module, its map, its declarations and the runtime", () => {
    const cwd = folder({ "x.prost": "x = 1;" });
    build(cwd);
    expect(listFiles(cwd)).toEqual(["prostets-runtime.mjs", "x.d.mts", "x.mjs", "x.mjs.map", "x.prost"]);
    expect(readFile(cwd, "x.mjs")).toMatch(/\n\/\/# sourceMappingURL=x\.mjs\.map\n$/);
    expect(JSON.parse(readFile(cwd, "x.mjs.map"))).toMatchObject({ sources: ["x.prost"], sourcesContent: ["x = 1;"] });
    const runtimeMap = JSON.parse(atob(/base64,(.*)\n$/.exec(readFile(cwd, "prostets-runtime.mjs"))[1]));
    expect(runtimeMap).toMatchObject({ sources: ["prostets-runtime.mjs"], ignoreList: [0] });
  });

  test.skipIf(process.platform === "win32")(
    "a source with #! builds to a command, whose errors keep their places",
    () => {
      const cwd = folder({ "x.prost": "main() = ();" });
      build(cwd);
      writeFiles(cwd, { "x.prost": "#!/usr/bin/env -S prostets run\nmain(args) = print(@args);" });
      build(cwd);
      symlinkSync("x.mjs", join(cwd, "command"));
      expect(execFileSync(join(cwd, "command"), ["a"], { encoding: "utf8" })).toBe("a\n");
      expect(() => execFileSync(join(cwd, "command"), { stdio: "pipe" })).toThrow("x.prost:2:20: error:");
      expect(build(cwd)).toEqual([]);
      fs.chmodSync(join(cwd, "x.mjs"), 0o644);
      build(cwd);
      expect(statSync(join(cwd, "x.mjs")).mode & 0o100).toBe(0o100);
    },
  );

  test("--main must name a source of the build", () => {
    const cwd = folder({ "x.prost": "x = 1;" });
    expect(() => build(cwd, ["."], { main: join(cwd, "y.prost") })).toThrow("is not one of the sources");
  });

  test("a README's strikethrough and code spans are no fences", () => {
    const prose = "~~prostets 0.1 needs Node 18~~ no more.\n ~~ПРОСТЕЦ~~\n```ПРОСТЕЦ``` is its name.\n";
    const cwd = folder({ "x.prost": "x = 1;", "README.md": prose, "y.md": `${prose}~~~ ПРОСТЕЦ\ny = 1;\n~~~\n` });
    build(cwd);
    expect(modules(cwd)).toEqual(["prostets-runtime.mjs", "x.mjs", "y.mjs"]);
  });

  test("without maps, none is left and none is named", () => {
    const cwd = folder({ "x.prost": "x = 1;" });
    build(cwd);
    build(cwd, ["."], { sourceMap: false });
    // The runtime has one such comment in a string, which ends where its own small map is put in.
    expect(JSON.stringify(contents(cwd))).not.toMatch(/sourceMappingURL(?!=data:application\/json;base64,`)|\.map"/);
  });

  test("with a runtime named, no copy of it", () => {
    const cwd = folder({ "x.prost": "print(1);" });
    build(cwd, ["."], { runtime: "prostets/runtime" });
    expect(modules(cwd)).toEqual(["x.mjs"]);
    expect(readFile(cwd, "x.mjs")).toContain('from "prostets/runtime"');
  });

  test("imports are followed, and mirrored below their common folder", async () => {
    const cwd = folder(TWO_MODULES);
    build(cwd, ["app/main.prost"], { outDir: "out" });
    expect(modules(cwd)).toEqual(["out/app/main.mjs", "out/lib/twice.mjs", "out/prostets-runtime.mjs"]);
    expect((await imported(cwd, "out/app/main.mjs")).x).toBe(42);
  });

  test("a folder stands for its programs, not its prose, hidden files or packages", () => {
    const block = "~~~ ПРОСТЕЦ\nx = 1;\n~~~\n";
    const cwd = folder({
      ...{ "a.PROST": "", "sub/b.md": encode(block, "koi8-r"), "README.md": "~~~ sh\nls\n~~~\n", "c.txt": block },
      ...{ ".#a.prost": "(", "node_modules/p/d.prost": "(" },
    });
    symlinkSync("..", join(cwd, "sub/loop"));
    expect(build(cwd).filter((path) => path.endsWith(".mjs"))).toEqual(
      ["prostets-runtime.mjs", "a.mjs", "sub/b.mjs"].map((name) => join(cwd, name)),
    );
  });

  test.runIf(process.platform !== "win32")(
    "a pipe in a folder is passed over, since nobody may ever write to it",
    () => {
      const cwd = folder({ "a.prost": "" });
      execFileSync("mkfifo", ["b.prost", "c.md"], { cwd });
      expect(build(cwd).filter((path) => path.endsWith(".d.mts"))).toEqual([join(cwd, "a.d.mts")]);
    },
  );

  test("equal input gives equal bytes anywhere, and a second build changes nothing", () => {
    const [first, second] = [folder(TWO_MODULES), folder(TWO_MODULES)];
    build(first, ["."], { outDir: "out" });
    build(second, ["lib", "app"], { outDir: "out" });
    expect(contents(second)).toEqual(contents(first));
    expect(build(first, ["."], { outDir: "out" })).toEqual([]);
  });

  test("JavaScript files and packages are still found from the output", async () => {
    const cwd = folder({
      "src/main.prost": 'IMPORT (a) FROM "./a.mjs"; IMPORT (b) FROM "near"; IMPORT (c) FROM "shared"; x = [a, b, c];',
      "src/a.mjs": "export const a = 1;",
      "src/node_modules/near/package.json": '{ "exports": { "import": "./b.mjs" } }',
      "src/node_modules/near/b.mjs": "export const b = 2;",
      "node_modules/shared/index.js": "exports.c = 3;",
    });
    build(cwd, ["src"], { outDir: "out/deep" });
    expect((await imported(cwd, "out/deep/main.mjs")).x).toEqual([1, 2, 3]);
    expect(readFile(cwd, "out/deep/main.mjs")).toContain('"shared"');
  });

  test("a package that is not installed gets a warning", () => {
    const cwd = folder({ "x.prost": 'IMPORT (a) FROM "not-installed"; IMPORT (b) FROM "node:nothing";' });
    expect(new Project([cwd], {}).check()).toMatchObject(
      Array(2).fill({ severity: "warning", code: "package-not-found" }),
    );
  });
});

describe("text stays text", () => {
  test("in the names of folders", async () => {
    const odd = "Tim's папка #1 100%";
    const cwd = folder({
      "main.prost": 'IMPORT "./Tim~\'s папка #1 100%/lib.prost"; x = y;',
      [`${odd}/lib.prost`]: 'IMPORT (z) FROM "./z?.mjs"; y = z;',
      [`${odd}/z?.mjs`]: "export const z = 7;",
    });
    build(cwd, ["main.prost"], { outDir: `${odd} out` });
    expect((await imported(cwd, `${odd} out/main.mjs`)).x).toBe(7);
    const map = `${odd} out/${odd}/lib.mjs.map`;
    const source = new URL(JSON.parse(readFile(cwd, map)).sources[0], pathToFileURL(join(cwd, map)));
    expect(statSync(source).isFile()).toBe(true);
  });

  test("in names of files, strings and comments", async () => {
    const hostile = "</script> */ ${x} \u2028 //# sourceMappingURL=evil";
    const name = 'a*`${x}\u2028\n"# sourceMappingURL=evil';
    const cwd = folder({ [`${name}.prost`]: `! ${hostile}\nx = "${hostile}";` });
    build(cwd);
    expect((await imported(cwd, `${name}.mjs`)).x).toBe(hostile);
    const comments = [];
    parse(readFile(cwd, `${name}.mjs`), { ecmaVersion: "latest", sourceType: "module", onComment: comments });
    const urls = comments.flatMap(({ value }) => /^# sourceMappingURL=(\S+)$/.exec(value)?.[1] ?? []);
    expect(urls.map(decodeURIComponent)).toEqual([`${name}.mjs.map`]);
    expect(readFile(cwd, `${name}.d.mts`).match(/\*\/|<\/|\/\/#|\u2028/g)).toEqual(["*/"]);
  });
});

describe("nothing is lost", () => {
  test.each(["x.mjs", "x.mjs.map", "x.d.mts", "prostets-runtime.mjs"])("the user's own %s stops the build", (name) => {
    const files = { "x.prost": "x = 1;", [name]: "mine" };
    const cwd = folder(files);
    expect(() => build(cwd)).toThrow(/will not overwrite/);
    expect(contents(cwd)).toEqual(files);
  });

  test.each([
    [{ "x.prost": "", "x.md": "~~~ ПРОСТЕЦ\n~~~\n" }, /x\.md and .*x\.prost would both be built/],
    [{ "prostets-runtime.prost": "" }, /the runtime's own file/],
  ])("two files never get one name: %#", (files, message) => {
    expect(() => build(folder(files))).toThrow(message);
  });

  test.each([
    ["0.0.9", false],
    ["10.0.0", true],
  ])("a runtime of version %s stays: %s", (version, stays) => {
    const cwd = folder({ "x.prost": "" });
    build(cwd);
    const other = readFile(cwd, "prostets-runtime.mjs").replace(/version [\d.]+/, `version ${version}`);
    writeFiles(cwd, { "prostets-runtime.mjs": other });
    build(cwd);
    expect(readFile(cwd, "prostets-runtime.mjs") === other).toBe(stays);
  });

  test("a disk that fills up halfway leaves all the old files and no others", () => {
    const cwd = folder({ "x.prost": "x = 1;" });
    build(cwd);
    writeFiles(cwd, { "x.prost": "y() = 2;" });
    const before = contents(cwd);
    const { writeFileSync } = fs;
    vi.spyOn(fs, "writeFileSync")
      .mockImplementationOnce(writeFileSync)
      .mockImplementationOnce((path, text) => {
        writeFileSync(path, text.slice(0, 5));
        throw Object.assign(new Error(), { code: "ENOSPC" });
      });
    expect(() => build(cwd)).toThrow(/^cannot write .*: no space left on the device$/);
    expect(contents(cwd)).toEqual(before);
  });

  test("what a killed build left is cleared, but not what a running one holds", () => {
    const running = `.prostets-${process.ppid}-a.tmp`;
    const cwd = folder({ "x.prost": "", ".prostets-99999999-a.tmp": "", [running]: "" });
    build(cwd);
    expect(readdirSync(cwd).filter((name) => name.endsWith(".tmp"))).toEqual([running]);
  });
});
