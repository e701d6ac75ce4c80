import { expect, test, vi } from "vitest";
import { bin, cli, folder, readFile, start, writeFiles } from "../../support/index.js";

const HEAD = 'IMPORT "prostets:test"; IMPORT "prostets:system";\n';
const PATIENCE = { timeout: 60_000 };

test("runs plain and literate files, waits for tests, and shows each failure at its line", async () => {
  const files = {
    "a [1].test.prost": `${HEAD}test("waits", () => (sleep(0.01); expect equal([1, 2], [1, 3])));\ntest("next", () => print("out"));`,
    "deep/b.test.txt": `~~~ ПРОСТЕЦ\n${HEAD}тест("проза", () => проверить(environment("NODE_OPTIONS") == НЕТ));\n~~~\n`,
    "deep/c.test.prost": "exit(3);",
    "helper.prost": "not run;",
  };
  const { out, status } = await cli(["test"], { files, env: { NODE_OPTIONS: undefined } });
  expect(status).toBe(1);
  expect(out).toContain('✗ waits\n  a [1].test.prost:2:35: error: the values differ\n    2 | test("waits"');
  for (const piece of [
    "at [1]: got 2, wanted 3\n",
    "out\n",
    "✓ next\n",
    "✓ проза\n",
    "status 3\n",
    "2 passed, 2 failed\n",
  ])
    expect(out).toContain(piece);
});

test("a filter is plain text, and finding no test is a failure", async () => {
  const cwd = folder({ "a.test.prost": `${HEAD}test("f(x)", () => ()); test("fx", () => error("no"));` });
  expect(await cli(["test", "--filter", "F(X"], { cwd })).toMatchObject({
    out: "✓ f(x)\n\n1 passed, 0 failed\n",
    status: 0,
  });
  expect(await cli(["test", "--filter", "y"], { cwd })).toMatchObject({
    err: expect.stringContaining('"y"'),
    status: 1,
  });
  expect(await cli(["test"])).toMatchObject({ err: "prostets: error: found no *.test.prost in .\n", status: 1 });
});

test("a compile error stops the run before any test", async () => {
  const { out, err, status } = await cli(["test"], { files: { "a.test.prost": "print(1); nothing;" } });
  expect([out, err.split(" ")[0], status]).toEqual(["", "a.test.prost:1:11:", 1]);
});

test("--coverage reports the lines that never ran", async () => {
  const files = {
    "a.prost": "used() =\n  1;\n\nunused() = (\n  print(1);\n  print(2)\n);\n",
    "a.test.prost": `${HEAD}IMPORT "./a.prost";\ntest("a", () => used());`,
  };
  const { out, cwd, status } = await cli(["test", "--coverage"], { files });
  expect(status).toBe(0);
  expect(out.slice(out.indexOf("File "))).toBe(
    "File       Lines   %  Never ran\na.prost      2/5  40  4-6\nAll files    2/5  40\n",
  );
  expect(readFile(cwd, "coverage/lcov.info")).toBe(
    "TN:\nSF:a.prost\nDA:1,1\nDA:2,1\nDA:4,0\nDA:5,0\nDA:6,0\nLF:5\nLH:2\nend_of_record\n",
  );
});

test("test --watch runs again for a new file", async () => {
  const running = start(process.execPath, [bin, "test", "--watch"], {
    files: { "a.test.prost": `${HEAD}test("a", () => ());` },
  });
  await vi.waitFor(() => expect(running.err).toContain("watching"), PATIENCE);
  writeFiles(running.cwd, { "b.test.prost": `${HEAD}test("b", () => ());` });
  await vi.waitFor(() => expect(running.out).toContain("2 passed"), PATIENCE);
  running.child.kill();
  expect((await running.ended).status).toBe("SIGTERM");
});

test("run --watch ends the program, and starts it again, when an import changes", async () => {
  const files = {
    "a.prost": `${HEAD}IMPORT "./b.prost"; main(args) = (print(b, args); sleep(600));`,
    "b.prost": "b = 1;",
  };
  const running = start(process.execPath, [bin, "run", "--watch", "a.prost", "--watch"], { files });
  await vi.waitFor(() => expect(running.out).toBe('1["--watch"]\n'), PATIENCE);
  writeFiles(running.cwd, { "b.prost": "b = ;" });
  await vi.waitFor(() => expect(running.err).toContain("failed (1); watching"), PATIENCE);
  writeFiles(running.cwd, { "b.prost": "b = 2;" });
  await vi.waitFor(() => expect(running.out).toBe('1["--watch"]\n2["--watch"]\n'), PATIENCE);
  running.child.kill();
  // The pipes close only once the program has ended too.
  expect((await running.ended).status).toBe("SIGTERM");
});
