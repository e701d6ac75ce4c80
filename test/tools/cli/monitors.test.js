import { expect, test } from "vitest";
import { cli } from "../../support/index.js";

test.each([
  ["at once", "0"],
  ["after an await", "await(0)"],
])("a program's own monitor runs before the report of an error %s, which keeps its place", async (_, before) => {
  const program = `IMPORT (process = "default") FROM "node:process";
invoke(process, "on", "uncaughtExceptionMonitor", () => print("tidied"));
main() = (${before};
  new(global("URL"), "not an address"));`;
  expect(await cli(["run", "a.prost"], { files: { "a.prost": program } })).toMatchObject({
    out: "tidied\n",
    err: expect.stringMatching(/^a\.prost:4:3: error: Invalid URL/),
    status: 1,
  });
});
