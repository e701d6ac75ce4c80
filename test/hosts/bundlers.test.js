// Built modules under each bundler, run by Node.
import { join } from "node:path";
import { promisify } from "node:util";
import * as esbuild from "esbuild";
import { rollup } from "rollup";
import { beforeAll, describe, expect, test } from "vitest";
import webpack from "webpack";
import { readFile } from "../support/index.js";
import { NEWEST_NODE, OLDEST_NODE } from "./engines.js";
import { SAMPLES } from "./samples.js";
import { builtProject, runOn } from "./support.js";

const FILES = {
  ...Object.fromEntries(SAMPLES.map(({ name, source }) => [name, source])),
  "library.prost": "twice(x) = x * 2; first(s) = @s;",
  "tool.prost": 'name = "tool"; main(args) = print(name, args);',
  "program.prost": 'IMPORT (name) FROM "./tool.prost"; main() = (print("program with ", name); @[]);',
  "stated.prost": 'main() = print("stated");',
  "after-stated.mjs": 'import "./stated.mjs"; import "./library.mjs";',
  "starts.mjs": `import * as tool from "./tool.mjs"; import { runMain } from "./prostets-runtime.mjs";
    runMain(tool, ["a"]); runMain(tool, ["b"]);`,
  "application.mjs": `import { first, twice } from "./library.mjs";
    console.log(process.eventNames().filter((name) => /^un(caught|handled)/.test(String(name))), twice(2));
    Error.stackTraceLimit = 50;
    setTimeout(() => ({ ownCaller: () => first([]) }).ownCaller());`,
  "compiles.mjs": `import { compile, loadLanguages } from "prostets";
    await loadLanguages();
    for (const { name, source } of ${JSON.stringify(SAMPLES)}) console.log(compile(source, { path: name }).map.length > 0);`,
};

let cwd;
beforeAll(async () => void (cwd = await builtProject(FILES, "--main", "stated.prost")));

/** Each writes a bundle of `entry` to `output`, as an ES module or as CommonJS. */
const BUNDLERS = {
  async esbuild(entry, output, isModule) {
    const format = isModule ? "esm" : "cjs";
    await esbuild.build({
      entryPoints: [entry],
      outfile: output,
      bundle: true,
      minify: true,
      format,
      logLevel: "error",
    });
  },
  async rollup(entry, output, isModule) {
    await (await rollup({ input: entry, onwarn() {} })).write({ file: output, format: isModule ? "es" : "cjs" });
  },
  async webpack(entry, output, isModule, more) {
    const stats = await promisify(webpack)({
      mode: "production",
      target: "node20",
      entry,
      optimization: { minimize: false },
      performance: false,
      experiments: { outputModule: isModule },
      output: { module: isModule, path: cwd, filename: output.slice(cwd.length + 1), asyncChunks: false },
      ...more,
    });
    expect(stats.toString("errors-warnings")).toMatch(/^webpack compiled successfully/);
  },
};

describe.each(Object.entries(BUNDLERS))("%s", (bundler, write) => {
  /** Gives the bundle's text, and what it does on the oldest and the newest Node, which must be the same. */
  async function bundled(name, isModule = true) {
    const output = `${bundler}-${name}.${isModule ? "mjs" : "cjs"}`;
    await write(join(cwd, `${name}.mjs`), join(cwd, output), isModule);
    const [old, recent] = await Promise.all([OLDEST_NODE, NEWEST_NODE].map((node) => runOn(node, [output], { cwd })));
    expect([recent.out, recent.status]).toEqual([old.out, old.status]);
    return { ...old, text: readFile(cwd, output) };
  }

  test.each(SAMPLES)("$name runs", async ({ name, out }) => {
    expect(await bundled(name.replace(/\.\w+$/, ""))).toMatchObject({ out, err: "", status: 0 });
  });

  test("only the entry's main runs, its error is placed, and the bundle holds no absolute path", async () => {
    const { text, ...result } = await bundled("program");
    const err = expect.stringMatching(/^program\.prost:1:\d+: error: /);
    expect(result).toMatchObject({ out: "program with tool\n", err, status: 1 });
    expect(text).not.toContain(cwd);
  });

  test("a library leaves the application its handlers and its traces", async () => {
    const err = expect.stringMatching(/at first \(library\.prost:1:\d+\)[^]*ownCaller/);
    expect(await bundled("application")).toMatchObject({ out: "[] 4\n", err, status: 1 });
  });

  test.each([true, false])("--main and runMain each run main once (ES module: %s)", async (isModule) => {
    expect(await bundled("after-stated", isModule)).toMatchObject({ out: "stated\n", err: "", status: 0 });
    expect(await bundled("starts", isModule)).toMatchObject({ out: 'tool["a"]\n', err: "", status: 0 });
  });
});

test.each([
  ["esbuild", undefined],
  ["webpack", { target: "web" }],
])("%s bundles compile for a browser, with every language", async (bundler, more) => {
  await BUNDLERS[bundler](join(cwd, "compiles.mjs"), join(cwd, "compiler.mjs"), true, more);
  const out = "true\n".repeat(SAMPLES.length);
  expect(await runOn(OLDEST_NODE, ["compiler.mjs"], { cwd })).toMatchObject({ out, err: "", status: 0 });
});
