// JSON files as imports. test/browser/preact-tasks.test.js has one under Vite.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { cli, node, root } from "../../support/index.js";

const IMPORTS =
  'IMPORT (data = "default", depth) FROM "./data #1.json"; IMPORT (info = "default") FROM "kit/package.json";';
const files = {
  "main.prost": `${IMPORTS}\nprint(data.list, depth, info.name);`,
  "data #1.json": '{ "depth": 3, "list": [1, 2.5] }',
  "node_modules/kit/package.json": '{ "name": "kit" }',
};
const PRINTED = { out: "[1, 2.5]3kit\n", err: "", status: 0 };

test("a JSON file is imported under run, in a build, by the loader and in the REPL", async () => {
  const { cwd } = await cli(["build", "main.prost", "-o", "out"], { files });
  const loader = pathToFileURL(join(root, "dist/lib/register.js")).href;
  const results = await Promise.all([
    cli(["run", "main.prost"], { files }),
    node(["out/main.mjs"], { cwd }),
    node(["--import", loader, "main.prost"], { files }),
    cli(["repl"], { files, stdin: `${files["main.prost"]}\n` }),
  ]);
  expect(results).toMatchObject([PRINTED, PRINTED, PRINTED, PRINTED]);
});

test("a malformed one is an error at its import", async () => {
  const { err, status } = await cli(["run", "main.prost"], { files: { ...files, "data #1.json": '{ "depth": }' } });
  expect([status, err]).toEqual([1, expect.stringMatching(/^main.prost:1:\d+: error: .*data #1.json[^]*JSON/)]);
});
