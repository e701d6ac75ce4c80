// The manual is also read in an installed package, which holds only a part of the repository.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { listFiles, readFile, root } from "../support/index.js";
import { linksLeaving } from "./markdown.js";

const filesOf = (entry) =>
  statSync(join(root, entry)).isDirectory() ? listFiles(join(root, entry)).map((name) => `${entry}/${name}`) : entry;

/** npm packs every README besides `files`. `dist` is left out, since a link into it would be broken in the repository. */
const PACKED = [
  ...readdirSync(root).filter((name) => name.startsWith("README")),
  ...JSON.parse(readFile(root, "package.json"))
    .files.filter((entry) => entry !== "dist")
    .flatMap(filesOf),
];

test.each(PACKED.filter((name) => name.endsWith(".md")))("no link in %s leaves the package", (name) => {
  expect(linksLeaving(PACKED, name, readFile(root, name))).toEqual([]);
});

test("a link leaves unless it leads to a packed file or folder", () => {
  const page = "[a](#top) [b](b.md#x) [c](../examples/) [d](../src/a.ts) [e](../exam)";
  expect(linksLeaving(["docs/a.md", "docs/b.md", "examples/c"], "docs/a.md", page)).toEqual(["../src/a.ts", "../exam"]);
});
