import { once } from "node:events";
import { statSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { afterAll, describe, expect, test, vi } from "vitest";
import { playground } from "../../../src/tools/cli/commands/playground.ts";
import { servePlayground } from "../../../src/tools/playground/host/serve.ts";
import { bin, cli, folder, listFiles, readFile, start, writeFiles } from "../../support/index.js";

const FILES = ["index.html", "playground.css", "playground.js"];

describe("serving", async () => {
  const server = await servePlayground(0);
  const { address, port } = server.address();
  afterAll(() => server.close().closeAllConnections());

  async function ask(path, method = "GET") {
    const [response] = await once(get({ host: address, port, path, method }), "response");
    response.resume();
    return [response.statusCode, response.headers["content-type"]];
  }

  test("listens on loopback only", () => {
    expect(address).toBe("127.0.0.1");
  });

  test("gives the page's files and nothing else", async () => {
    expect(await ask("/?from=here")).toEqual([200, "text/html; charset=utf-8"]);
    expect(await ask("/playground.js")).toEqual([200, "text/javascript; charset=utf-8"]);
    expect(await ask("/playground.css", "HEAD")).toEqual([200, "text/css; charset=utf-8"]);
    for (const path of ["/../prostets-runtime.mjs", "/%zz", "//"]) expect((await ask(path))[0]).toBe(404);
    expect((await ask("/", "POST"))[0]).toBe(405);
  });

  test("a port in use is one line that says what to do", async () => {
    expect(await cli(["playground", "--port", String(port)])).toMatchObject({
      status: 1,
      err: `prostets: error: cannot listen on 127.0.0.1:${port}: the port is in use (choose another with --port, or any free one with --port 0)\n`,
    });
  });

  test("the command prints its address, and serves until it is interrupted", async () => {
    const running = start(process.execPath, [bin, "playground", "--port", "0"]);
    await vi.waitFor(() => expect(running.err).toContain("\n"), { timeout: 60_000 });
    const response = await fetch(/http:\/\/127\.0\.0\.1:\d+\//.exec(running.err)[0]);
    expect(await response.text()).toContain("<title>ПРОСТЕЦ</title>");
    running.child.kill("SIGINT");
    expect((await running.ended).status).toBe("SIGINT");
  });
});

test.each([{ port: "http" }, { port: "65536" }, { port: "-1" }, { port: "80.5" }, { port: "0", outDir: "site" }])(
  "%j is wrong usage",
  (args) => expect(playground.run(args)).rejects.toMatchObject({ code: "wrong-usage" }),
);

describe("--out-dir", () => {
  test("writes the page, which carries the licences of what it bundles", async () => {
    const { cwd, ...result } = await cli(["playground", "--out-dir", "site/песочница"]);
    expect(result).toEqual({ out: "", err: "", status: 0 });
    expect(listFiles(cwd)).toEqual(FILES.map((name) => `site/песочница/${name}`));
    expect(readFile(cwd, "site/песочница/playground.js")).toMatch(/^\/\/ @codemirror\/view\n.*\n\/\/ MIT License/m);
  });

  test("replaces its own older files, and leaves all others alone", async () => {
    const outDir = folder({ "notes.txt": "mine" });
    await playground.run({ outDir });
    const current = FILES.map((name) => readFile(outDir, name));
    writeFiles(outDir, Object.fromEntries(FILES.map((name, index) => [name, current[index].slice(0, 100)])));
    await playground.run({ outDir });
    expect(FILES.map((name) => statSync(join(outDir, name)).size)).toEqual(
      current.map((text) => Buffer.byteLength(text)),
    );
    expect(readFile(outDir, "notes.txt")).toBe("mine");
  });

  test.each(FILES)("writes nothing if %s is someone else's", async (name) => {
    const outDir = folder({ [name]: "mine" });
    await expect(playground.run({ outDir })).rejects.toMatchObject({ code: "not-generated" });
    expect(listFiles(outDir)).toEqual([name]);
    expect(readFile(outDir, name)).toBe("mine");
  });
});
