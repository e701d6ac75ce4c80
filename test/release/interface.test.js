// The package may gain entry points, names, commands and flags, but keeps all that the release had.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bin, cli, node, root } from "../support/index.js";

const readJson = (path) => JSON.parse(readFileSync(join(root, path), "utf8"));
const { entries, commands } = readJson("test/release/interface.json");
const manifest = readJson("package.json");

test.each(Object.entries(entries))("%s has its released exports", async (specifier, names) => {
  const script = `const module = await import(${JSON.stringify(specifier)});
    console.log(JSON.stringify(Object.fromEntries(Object.entries(module).map(([name, value]) => [name, typeof value]))));`;
  const { out, err } = await node(["--input-type=module", "--eval", script], { cwd: root });
  expect(err).toBe("");
  expect(JSON.parse(out)).toMatchObject(names);
  expect(manifest.exports[specifier.replace("prostets", ".")].types).toMatch(/\.d\.ts$/);
});

test("the package exports its manifest, and installs the command", () => {
  expect(manifest.exports["./package.json"]).toBe("./package.json");
  expect(join(root, manifest.bin.prostets)).toBe(bin);
});

test("every released command is listed", async () => {
  const { out } = await cli(["--help"]);
  const listed = [...out.matchAll(/^ {2}prostets (\w+)/gm)].map(([, name]) => name);
  expect(listed).toEqual(expect.arrayContaining([...Object.keys(commands), "completion"]));
});

test.each(Object.entries(commands))("%s has its released flags", async (command, flags) => {
  const { out } = await cli([command, "--help"]);
  const listed = [...out.matchAll(/^ +(?:(-\w), )?(--[\w-]+) {2}/gm)].flatMap((match) => match.slice(1));
  expect(listed).toEqual(expect.arrayContaining(flags));
});
