// What Chromium's own devtools make of the `scopes` field of a default build's map.
import { expect, onTestFinished, test } from "vitest";
import { cli, folder } from "../support/index.js";
import { openDevtools } from "./devtools.js";
import { serveFolder } from "./support.js";

const SOURCE = `сумма пар(n) = (
  inner part(k) = (
    print(k);
    k + 1);
  got = inner part(n);
  got * 2);
start here(n) = сумма пар(n) + 1;
`;

test("the call stack has the user's names, and a function that became a block", { timeout: 120_000 }, async () => {
  const cwd = folder({ "index.html": "<!doctype html><link rel=icon href=data:,>", "program.prost": SOURCE });
  expect(await cli(["build", "program.prost"], { cwd })).toMatchObject({ status: 0, err: "" });
  const server = await serveFolder(cwd);
  onTestFinished(() => server.close());
  const devtools = await openDevtools(server.url);
  onTestFinished(() => devtools.close());
  await devtools.evaluate('import("./program.mjs").then((module) => void (globalThis.program = module))');

  await devtools.breakAt("program.prost", "print(k)");
  await devtools.runUntilPause("program.startHere(1)");
  await expect
    .poll(async () => (await devtools.callStack()).filter((row) => row.includes("program.prost")))
    .toEqual(["inner part program.prost:3", "сумма пар program.prost:5", "start here program.prost:7"]);
});
