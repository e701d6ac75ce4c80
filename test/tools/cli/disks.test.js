// Builds that are killed, that race, or that cannot write, as real processes.
import { chmodSync, existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { bin, cli, execute, listFiles, node, readFile, writeFiles } from "../../support/index.js";

const OLD = { "x.prost": 'print("old");' };
const NEW = { "x.prost": `print("new${" ".repeat(20_000)}");` };
const outputs = (cwd) => ["x.mjs", "x.mjs.map", "x.d.mts"].map((name) => readFile(cwd, name));
const withPreload = (code) => ["--import", `data:text/javascript,${encodeURIComponent(code)}`, bin, "build", "x.prost"];

async function builtThenEdited() {
  const { cwd } = await cli(["build", "x.prost"], { files: OLD });
  writeFiles(cwd, NEW);
  return { cwd, before: outputs(cwd), names: listFiles(cwd) };
}

describe.runIf(process.platform !== "win32")("the old output stays", () => {
  test("when a file outgrows the disk's quota", async () => {
    const { cwd, before, names } = await builtThenEdited();
    const script = `trap "" XFSZ; ulimit -f 8; exec "$0" "$1" build x.prost`;
    const result = await execute("sh", ["-c", script, process.execPath, bin], { cwd });
    expect(result).toMatchObject({
      err: expect.stringMatching(/^prostets: error: cannot write x\.mjs.*\n$/),
      status: 1,
    });
    expect([outputs(cwd), listFiles(cwd)]).toEqual([before, names]);
  });

  test("in a read-only folder", async () => {
    const { cwd, before } = await builtThenEdited();
    chmodSync(cwd, 0o555);
    // Permissions do not bind root, so root writes as the user who owns nothing.
    const result = await node(
      withPreload(`import fs from "node:fs";
        const { writeFileSync } = fs;
        if (process.geteuid() === 0) fs.writeFileSync = (...args) => {
          process.seteuid(65534);
          try { writeFileSync(...args); } finally { process.seteuid(0); }
        };`),
      { cwd },
    );
    chmodSync(cwd, 0o755);
    expect(result).toMatchObject({
      err: expect.stringMatching(/^prostets: error: cannot write .*denied\n$/),
      status: 1,
    });
    expect(outputs(cwd)).toEqual(before);
  });

  test("when the build is killed halfway through a file, and the next build tidies up", async () => {
    const { cwd, before, names } = await builtThenEdited();
    const dying = withPreload(`import fs from "node:fs";
      const { writeFileSync } = fs;
      fs.writeFileSync = (path, text) => {
        writeFileSync(path, text.slice(0, text.length / 2));
        process.kill(process.pid, "SIGKILL");
      };`);
    expect((await node(dying, { cwd })).status).toBe("SIGKILL");
    expect(outputs(cwd)).toEqual(before);
    await cli(["build", "x.prost"], { cwd });
    expect(listFiles(cwd)).toEqual(names);
  });
});

test("a build that runs in the middle of another harms neither", async () => {
  const { cwd, names } = await builtThenEdited();
  const interrupted = withPreload(`import fs from "node:fs";
    import { execFileSync } from "node:child_process";
    const { renameSync } = fs;
    fs.renameSync = (...args) => {
      fs.renameSync = renameSync;
      execFileSync(process.execPath, process.argv.slice(1));
      console.log("raced");
      renameSync(...args);
    };`);
  expect(await node(interrupted, { cwd })).toMatchObject({ out: "raced\n", err: "", status: 0 });
  expect(listFiles(cwd)).toEqual(names);
  expect((await node(["x.mjs"], { cwd })).out.trim()).toBe("new");
});

test.runIf(existsSync("/dev/full"))("a command that cannot print its result says so", async () => {
  const script = `exec "$0" "$1" expand x.prost > /dev/full`;
  const err = "prostets: error: cannot write to standard output: no space left on the device\n";
  expect(await execute("sh", ["-c", script, process.execPath, bin], { files: OLD })).toMatchObject({ err, status: 1 });
});
