// Sources that come from packages: how they are found, where their output goes, and what a watcher must follow.
import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { kindOf } from "../../src/project/disk.ts";
import { writeOutput } from "../../src/project/output.ts";
import { Project } from "../../src/project/project.ts";
import { resolveBare } from "../../src/project/resolution.ts";
import { folder, listFiles, nativeImport, node, readFile, writeFiles } from "../support/index.js";

const manifest = (name, fields) => ({ [join(name, "package.json")]: JSON.stringify(fields) });

function link(cwd, name, target) {
  mkdirSync(dirname(join(cwd, name)), { recursive: true });
  rmSync(join(cwd, name), { force: true });
  symlinkSync(join(cwd, target), join(cwd, name), "junction");
}

test.each([[[]], [["--conditions=custom"]]])(
  "names resolve as they do in Node's import, with flags %j",
  async (flags) => {
    const exports = {
      ".": { require: "./b.js", custom: "./deep/c.js", import: { browser: "./b.js", node: "./a.js" } },
      "./list": [{ browser: "./b.js" }, "../out.js", "./a.js"],
      "./falls": { node: { browser: "./b.js" }, default: "./a.js" },
      "./barred": { node: null, default: "./a.js" },
      "./sync": { "module-sync": "./a.js", default: "./b.js" },
      "./all/*": "./*.js",
      "./all/*.js": "./deep/*.js",
      "./all/deep/*": null,
      "./out": "../plain/index.js",
      "./bare": "plain",
      "./space": "./d%20e.js",
    };
    const imports = { "#own": "./own.js", "#kit/*": "kit/all/*", "#fs": { node: "fs" }, "#out": "../own.js" };
    const scripts = ["a", "b", "deep/c", "d e"].map((name) => `node_modules/kit/${name}.js`);
    scripts.push("own.js", "node_modules/plain/index.js", "node_modules/plain/x y.js", "node_modules/@s/main/lib/m.js");
    scripts.push("node_modules/near/only-far.js", "sub/node_modules/near/index.js", "node_modules/sugar/a.js");
    const specifiers =
      `kit kit/list kit/falls kit/barred kit/sync kit/all/a kit/all/c.js kit/all/deep/c kit/all/../own kit/out
    kit/bare kit/space kit/a.js kit/ plain plain/x%20y.js plain/index @s/main @s near near/only-far.js sugar sugar/a.js
    self/own self #own #kit/b #fs #out #none # fs missing`.split(/\s+/);
    const script = `import { statSync } from "node:fs";
    for (const specifier of ${JSON.stringify(specifiers)}) {
      try {
        const url = import.meta.resolve(specifier);
        console.log(url.startsWith("node:") || statSync(new URL(url)).isFile() ? url : "none");
      } catch { console.log("none"); }
    }`;
    const { cwd, out } = await node([...flags, "sub/probe.mjs"], {
      files: {
        ...Object.fromEntries(scripts.map((name) => [name, ""])),
        ...manifest(".", { name: "self", exports: { "./own": "./own.js" }, imports }),
        ...manifest("node_modules/kit", { exports }),
        ...manifest("node_modules/sugar", { exports: { import: "./a.js" } }),
        ...manifest("node_modules/@s/main", { main: "lib/m" }),
        "sub/probe.mjs": script,
      },
    });
    const { execArgv } = process;
    process.execArgv = flags;
    const ours = specifiers.map((specifier) => {
      const { file, builtin } = resolveBare(specifier, join(cwd, "sub"));
      return `${specifier} ${builtin ?? (file && kindOf(file) === "file" ? pathToFileURL(file).href : "none")}`;
    });
    process.execArgv = execArgv;
    expect(ours).toEqual(out.split("\n", specifiers.length).map((url, index) => `${specifiers[index]} ${url}`));
  },
);

describe("a build", () => {
  const SHAPES = {
    ...manifest("node_modules/shapes", { name: "shapes", version: "1.0.0", exports: { import: "./src/index.prost" } }),
    "node_modules/shapes/src/index.prost": `IMPORT "../parts.prost"; IMPORT (n = "default") FROM "count";
      sides = half + n; first(s) = @s;`,
    "node_modules/shapes/parts.prost": "half = 2;",
    "node_modules/shapes/node_modules/count/index.js": "module.exports = 2;",
  };
  const projectIn = (cwd, outDir) => new Project([join(cwd, "src")], { outDir: outDir && join(cwd, outDir) });
  const messages = ({ diagnostics }) => diagnostics.map(({ message }) => message.en);
  const modules = (cwd) => listFiles(cwd).filter((name) => name.endsWith(".mjs"));
  function build(project) {
    const compiled = project.compile();
    expect(messages(compiled)).toEqual([]);
    writeOutput(compiled.files);
  }

  test.each([
    ["dist", "dist", "shapes"],
    [undefined, "src", "shapes"],
    ["dist", "dist", "#shapes"],
    ["dist", "dist", "../node_modules/shapes/src/index.prost"],
  ])("into %s keeps the user's files in %s, and a package's apart: %s", async (outDir, home, specifier) => {
    const source = `IMPORT "${specifier}"; x = sides; bad() = first([]);`;
    const cwd = folder({ ...SHAPES, ...manifest(".", { imports: { "#shapes": "shapes" } }), "src/a.prost": source });
    build(projectIn(cwd, outDir));
    const packaged = ["parts.mjs", "src/index.mjs"].map((name) => `prostets-packages/shapes@1.0.0/${name}`);
    expect(modules(cwd)).toEqual(["a.mjs", ...packaged, "prostets-runtime.mjs"].map((name) => `${home}/${name}`));
    const { x, bad } = await nativeImport(pathToFileURL(join(cwd, home, "a.mjs")).href);
    expect(x).toBe(4);
    expect(bad).toThrow(expect.objectContaining({ file: "shapes/src/index.prost" }));
  });

  test("keeps apart linked packages of one name and version, whatever their manifests say", () => {
    const cwd = folder({
      ...manifest("one", { name: "../..", version: "/1" }),
      ...manifest("two", { name: "../..", version: "/1" }),
      "one/x.prost": "a = 1;",
      "two/x.prost": "b = 2;",
      "src/a.prost": 'IMPORT "one/x.prost"; IMPORT "two/x.prost";',
    });
    for (const name of ["one", "two"]) link(cwd, `node_modules/${name}`, name);
    build(projectIn(cwd, "dist"));
    const packaged = ["_./_.@_1/x.mjs", "_./_.@_1~2/x.mjs"].map((name) => `dist/prostets-packages/${name}`);
    expect(modules(cwd)).toEqual(["dist/a.mjs", ...packaged, "dist/prostets-runtime.mjs"]);
  });

  test("takes a source of the user's own package, found through #imports, for the user's", () => {
    const files = { "src/a.prost": 'IMPORT "#b";', "lib/b.prost": "b = 1;" };
    const cwd = folder({ ...manifest(".", { imports: { "#b": "./lib/b.prost" } }), ...files });
    build(projectIn(cwd, "dist"));
    expect(modules(cwd)).toEqual(["dist/lib/b.mjs", "dist/prostets-runtime.mjs", "dist/src/a.mjs"]);
  });

  test("says that a package does not export a file", () => {
    const cwd = folder({ ...SHAPES, "src/a.prost": 'IMPORT "shapes/parts.prost";' });
    expect(messages(projectIn(cwd).compile())).toEqual([
      'cannot read "shapes/parts.prost": its package does not export it',
    ]);
  });

  test("follows a package that is installed, relinked or given other exports, and knows what to watch", () => {
    const cwd = folder({ "src/a.prost": 'IMPORT "lib/v.prost"; x = v;' });
    const project = projectIn(cwd);
    const isWatched = (name) => project.graph.consulted.has(join(cwd, name));
    expect(messages(project.compile())).toEqual(['cannot find the file "lib/v.prost"']);

    for (const version of ["1", "2"]) {
      expect(isWatched("node_modules/lib")).toBe(true);
      const home = `node_modules/.store/${version}/node_modules/lib`;
      writeFiles(cwd, { ...manifest(home, { version }), [`${home}/v.prost`]: "v = 0;", [`${home}/w.prost`]: "v = 1;" });
      link(cwd, "node_modules/lib", home);
      build(project);
      expect(readFile(cwd, "src/a.mjs")).toContain(`lib@${version}/v.mjs`);
    }
    expect(isWatched("node_modules/lib/package.json")).toBe(true);
    writeFiles(cwd, manifest("node_modules/lib", { version: "3", exports: { "./v.prost": "./w.prost" } }));
    build(project);
    expect(readFile(cwd, "src/a.mjs")).toContain("lib@3/w.mjs");
    // Only the version changes, so the modules are not analysed again.
    writeFiles(cwd, manifest("node_modules/lib", { version: "4", exports: { "./v.prost": "./w.prost" } }));
    build(project);
    expect(readFile(cwd, "src/a.mjs")).toContain("lib@4/w.mjs");
  });
});
