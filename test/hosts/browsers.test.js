// Built modules in Chromium and Firefox. A page sends each line of its console to the server, so it needs no driver.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launchChromium } from "../browser/support.js";
import { folder } from "../support/index.js";
import { commandOf, FIREFOX } from "./engines.js";
import { SAMPLES } from "./samples.js";
import { builtProject } from "./support.js";

const script = (src) => `<script type="module" src="${src}"></script>`;
const FILES = {
  ...Object.fromEntries(SAMPLES.map(({ name, source }) => [name, source])),
  "hello.prost": 'print("forms"); main() = print("main");',
  "importer.prost": 'IMPORT "./hello.prost"; main() = print("importer");',
  "fails.prost": "\nmain() = @[];",
  "worker.prost": 'main() = global("postMessage")("from a worker");',
  "imports.mjs": 'import "/latest/hello.mjs";',
  "starts-worker.mjs":
    'new Worker("/latest/worker.mjs", { type: "module" }).onmessage = ({ data }) => console.log(data);',
};

/** Each page's scripts, given the address of another origin, and what it must log. `/latest/` redirects. */
const PAGES = [
  ...SAMPLES.map(({ name, out }) => [name, () => script(`/${name.replace(/\.\w+$/, ".mjs")}`), out]),
  ["an error", () => script("/fails.mjs"), /^fails\.prost:2:10: error: /],
  ["a redirect", () => script("/latest/hello.mjs"), "forms\nmain\n"],
  ["a redirect at another origin", (other) => script(`${other}/latest/importer.mjs`), "forms\nimporter\n"],
  ["an import through a redirect", () => script("/latest/imports.mjs"), "forms\n"],
  ["a worker behind a redirect", () => script("/starts-worker.mjs"), "from a worker\n"],
];

/** Reports the console a second after each line, when a `main` that should not run would have shown itself. */
const reporter = (index) => `<script>
  let text = "", timer;
  console.log = console.error = (line) => {
    text += line + "\\n";
    clearTimeout(timer);
    timer = setTimeout(() => fetch("/report/${index}", { method: "POST", body: text }), 1000);
  };
</script>`;

/** Serves all the pages as the frames of one. `reports` gets what each has logged. */
async function servePages(cwd, reports) {
  const server = createServer(async (request, response) => {
    const send = (type, body) => response.writeHead(200, { "Content-Type": `${type}; charset=utf-8` }).end(body);
    const [, first, rest] = /^\/([^/]*)\/?(.*)$/.exec(request.url) ?? [];
    response.setHeader("Access-Control-Allow-Origin", "*");
    if (first === "") send("text/html", PAGES.map((_, index) => `<iframe src="/page/${index}"></iframe>`).join(""));
    else if (first === "page") send("text/html", reporter(rest) + PAGES[rest][1](`http://localhost:${port}`));
    else if (first === "latest") response.writeHead(302, { Location: `/${rest}` }).end();
    else if (first === "report")
      send("text/plain", (reports[rest] = Buffer.concat(await request.toArray()).toString()));
    else if (first?.endsWith(".mjs")) send("text/javascript", readFileSync(join(cwd, first)));
    else response.writeHead(404).end();
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const { port } = server.address();
  return { port, close: () => server.close().closeAllConnections() };
}

/** Each opens the server's page, and gives the function that closes the browser. */
const BROWSERS = {
  async Chromium(port) {
    const browser = await launchChromium();
    await (await browser.newPage()).goto(`http://127.0.0.1:${port}/`);
    return () => browser.close();
  },
  [FIREFOX](port) {
    // With the server as its proxy, Firefox's own requests to its makers go nowhere.
    const proxy = {
      type: 1,
      http: "127.0.0.1",
      http_port: port,
      ssl: "127.0.0.1",
      ssl_port: port,
      failover_direct: false,
    };
    const settings = Object.entries({ ...proxy, allow_bypass: false }).map(
      ([name, value]) => `user_pref("network.proxy.${name}", ${JSON.stringify(value)});`,
    );
    const off = ["network.connectivity-service.enabled", "network.captive-portal-service.enabled"];
    const profile = folder({
      "user.js": [...settings, ...off.map((name) => `user_pref("${name}", false);`)].join("\n"),
    });
    const args = ["--headless", "--no-remote", "--profile", profile, `http://127.0.0.1:${port}/`];
    const options = { env: { ...process.env, HOME: profile }, stdio: "ignore", detached: true };
    const child = spawn(commandOf(FIREFOX)[0], args, options);
    // Firefox is several processes, which the group holds.
    return () => process.kill(-child.pid, "SIGKILL");
  },
};

let cwd;
beforeAll(async () => void (cwd = await builtProject(FILES)));

describe.each(Object.entries(BROWSERS))("%s", (_, open) => {
  const reports = [];
  let server, close;
  beforeAll(async () => {
    server = await servePages(cwd, reports);
    close = await open(server.port);
  });
  afterAll(async () => {
    await close?.();
    server.close();
  });

  test.each(PAGES.map(([name, , logged], index) => [name, logged, index]))("%s", async (_, logged, index) => {
    const wanted = typeof logged === "string" ? logged : expect.stringMatching(logged);
    await expect.poll(() => reports[index], { timeout: 60_000 }).toEqual(wanted);
  });
});
