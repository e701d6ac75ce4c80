// Packages as npm itself installs them, from folders, so that no registry is needed.
import { existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bin, cli, execute, folder, listFiles, node, root, start, writeFiles } from "../support/index.js";
import { edit } from "../tools/lsp/editor.js";
import { NEWEST_NODE, OLDEST_NODE } from "./engines.js";
import { runOn } from "./support.js";

const manifest = (home, fields) => ({ [`${home}/package.json`]: JSON.stringify({ version: "1.0.0", ...fields }) });

/** npm links a folder, unless `--install-links` has it copied as a package from a registry is. */
async function install(cwd, ...args) {
  const result = await execute("npm", ["install", "--offline", "--no-audit", "--no-fund", ...args], { cwd });
  expect(result).toMatchObject({ status: 0 });
}

test("a source with #! works as a package's bin", async () => {
  const cwd = folder({
    ...manifest("app", {}),
    ...manifest("tool", { name: "tool", bin: "dist/tool.mjs", files: ["dist"] }),
    "tool/tool.prost": "#!/usr/bin/env -S prostets run\nmain(args) = (print(args); exit(3));",
  });
  await cli(["build", "tool/tool.prost", "-o", "tool/dist"], { cwd });
  await install(join(cwd, "app"), "--install-links", "../tool");
  const result = await execute(join(cwd, "app/node_modules/.bin/tool"), ["a"]);
  expect(result).toMatchObject({ out: '["a"]\n', err: "", status: 3 });
});

test("run, build, the loader and the editor take the same files from a package", async () => {
  const exports = { require: "./wrong.prost", browser: "./wrong.prost", import: "./right.prost" };
  const source = 'IMPORT "@kit/shapes"; IMPORT "#own/extra"; main() = print(‸sides, extra);';
  const home = folder({
    ...manifest("app", { imports: { "#own/*": { node: "./src/*.prost" } } }),
    ...manifest("shapes", { name: "@kit/shapes", exports, imports: { "#count": "./count.cjs" } }),
    "shapes/wrong.prost": "sides = 0;",
    "shapes/right.prost": 'IMPORT (count) FROM "#count"; sides = count; main() = print("not the program");',
    "shapes/count.cjs": "exports.count = 4;",
  });
  const cwd = join(home, "app");
  await install(cwd, "--install-links", "../shapes");
  const installed = listFiles(join(cwd, "node_modules"));

  const editor = await edit({ "src/extra.prost": 'extra = "!";', "src/a.prost": source }, { root: cwd });
  expect(await editor.faults("src/a.prost")).toEqual([]);
  expect(editor.name((await editor.ask("definition"))[0].uri)).toBe("node_modules/@kit/shapes/right.prost");

  for (const flags of [[], ["-o", "dist"]]) await cli(["build", "src", ...flags], { cwd });
  expect(listFiles(join(cwd, "node_modules"))).toEqual(installed);
  symlinkSync(root, join(cwd, "node_modules/prostets"));
  const ways = [
    [bin, "run", "src/a.prost"],
    ["--import", "prostets/register", "src/a.prost"],
    ["src/a.mjs"],
    ["dist/a.mjs"],
  ];
  for (const engine of [OLDEST_NODE, NEWEST_NODE]) {
    for (const args of ways) expect(await runOn(engine, args, { cwd })).toMatchObject({ out: "4!\n", err: "" });
  }
});

test("--watch follows a package that npm installs, upgrades and links, and changes behind the link", async () => {
  const version = (n) => ({
    ...manifest(`v${n}`, { name: "lib", version: `${n}.0.0`, exports: "./a.prost" }),
    [`v${n}/a.prost`]: `v = ${n};`,
  });
  const program = { ...manifest("app", {}), "app/src/a.prost": 'IMPORT (v) FROM "lib"; print(v);' };
  const home = folder({ ...program, ...version(1), ...version(2), ...version(3) });
  const cwd = join(home, "app");
  const watcher = start(process.execPath, [bin, "build", "--watch", "src", "-o", "dist"], { cwd });
  const prints = (out) => expect.poll(async () => (await node(["dist/a.mjs"], { cwd })).out).toBe(out);
  await expect.poll(() => watcher.err).toContain("watching");

  for (const n of [1, 2]) {
    await install(cwd, "--install-links", `../v${n}`);
    await prints(`${n}\n`);
  }
  await install(cwd, "../v3");
  await prints("3\n");
  writeFiles(home, { "v3/a.prost": "v = 4;" });
  await prints("4\n");
  writeFiles(home, { "v3/b.prost": "v = 5;", ...manifest("v3", { name: "lib", exports: "./b.prost" }) });
  await prints("5\n");
  expect(existsSync(join(home, "v3/a.mjs"))).toBe(false);
  watcher.child.kill();
});
