import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { cli, node } from "../support/index.js";

const PROGRAMS = {
  "line.prost": 'print("hello");',
  "more.prost": "sum(n) = (n == 0 -> 0; n + sum(n - 1)); print({2, [sum(100000)], 1});",
};
const { cwd } = await cli(["build", ...Object.keys(PROGRAMS)], { files: PROGRAMS });

async function bundled(name) {
  const options = { entryPoints: [join(cwd, name)], bundle: true, minify: true, format: "esm", write: false };
  const { contents } = buildSync(options).outputFiles[0];
  const { out } = await node(["bundle.mjs"], { files: { "bundle.mjs": contents } });
  return { out, size: gzipSync(contents).length };
}

test("a one-line program is at most 12 KB, bundled, minified and gzipped", async () => {
  const { out, size } = await bundled("line.mjs");
  expect(out).toBe("hello\n");
  expect(size).toBeLessThanOrEqual(12_000);
});

test("the parts that a one-line program leaves out come with a program that needs them", async () => {
  expect((await bundled("more.mjs")).out).toBe("{1, 2, [5000050000]}\n");
});
