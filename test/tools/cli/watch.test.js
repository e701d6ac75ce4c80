import { existsSync, renameSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { bin } from "../../support/built.js";
import { node, readFile, start, writeFiles } from "../../support/cli.js";

const rule = (text) => `<блок> ::+ SAY <формула> DONE ==> (print("${text}", <формула>))\n`;

test("--watch follows rules, errors, new files and every way of saving", async () => {
  const files = {
    "src/main.prost": 'IMPORT "../rules/say.prost"; SAY 1 DONE;',
    "src/other.prost": "other = 1;",
    "rules/say.prost": rule("first"),
  };
  const watcher = start(process.execPath, [bin, "build", "--watch", "src", "-o", "out"], { files });
  const { cwd } = watcher;
  const until = (condition) => vi.waitUntil(condition, { timeout: 30_000, interval: 10 });
  const built = (text) => until(() => readFile(cwd, "out/src/main.mjs").includes(text));
  await until(() => watcher.err.includes("watching"));
  const untouched = statSync(join(cwd, "out/src/other.mjs")).ino;

  writeFiles(cwd, { "rules/.say.swap": rule("renamed") });
  renameSync(join(cwd, "rules/.say.swap"), join(cwd, "rules/say.prost"));
  await built("renamed");

  writeFiles(cwd, { "rules/say.prost": "" });
  await sleep(60);
  writeFiles(cwd, { "rules/say.prost": rule("truncated") });
  await built("truncated");

  writeFiles(cwd, { "src/main.prost": "(;" });
  await until(() => watcher.err.includes("src/main.prost:1:"));
  expect(readFile(cwd, "out/src/main.mjs")).toContain("truncated");

  writeFiles(cwd, { "src/new/added.prost": "added = 1;" });
  await until(() => existsSync(join(cwd, "out/src/new/added.mjs")));

  rmSync(join(cwd, "rules"), { recursive: true });
  writeFiles(cwd, { "src/main.prost": files["src/main.prost"] });
  await until(() => watcher.err.includes("cannot find"));
  writeFiles(cwd, { "rules/say.prost": rule("restored") });
  await built("restored");

  expect(statSync(join(cwd, "out/src/other.mjs")).ino).toBe(untouched);
  expect((await node(["out/src/main.mjs"], { cwd })).out).toBe("restored1\n");
  watcher.child.kill("SIGINT");
  expect((await watcher.ended).status).toBe("SIGINT");
});
