// Large programs, deep recursion and hostile text in Chromium, on a page that allows no eval and no inline script.
import { afterAll, beforeAll, expect, test } from "vitest";
import { DEEP, LONG } from "../limits/shapes.js";
import { cli, folder } from "../support/cli.js";
import { launchChromium, serveFolder } from "./support.js";

const POLICY = "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'";
const HOSTILE = "</script><!-- */ `${x}` \u2028 //# sourceMappingURL=other.map";
const length = process.env.LIMITS === "full" ? 20_000 : 1000;

const PROGRAMS = Object.entries({
  "hostile text": {
    source: `! ${HOSTILE}\nt = table(); put(t, "__proto__", 1); print("${HOSTILE}", keys(t), {"__proto__"});`,
    output: `${HOSTILE}["__proto__"]{"__proto__"}\n`,
  },
  "recursion 10,000,000 deep": {
    source: "f(n) = (n == 0 -> 0; 1 + f(n - 1)); print(f(10000000));",
    output: "10000000\n",
  },
  "endless recursion": {
    source: "f(n) = 1 + f(n + 1); print(try(() => f(0), message => take(message, 25)));",
    output: "the recursion is too deep\n",
  },
  "long logic": LONG.get("& of calls in a function")(length),
  "a long literal": LONG.get("elements that are calls at top level")(length),
  "many arguments": LONG.get("arguments at top level")(length),
  "deep functions": DEEP.get("functions in a function")(500),
  "deep blocks": DEEP.get("IF in a function")(500),
});

let browser, server;
beforeAll(async () => {
  const files = PROGRAMS.flatMap(([, { source }], index) => [
    [`${index}.prost`, source],
    [
      `${index}.html`,
      `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script type="module" src="${index}.mjs"></script>`,
    ],
  ]);
  const cwd = folder(Object.fromEntries(files));
  expect(await cli(["build", "."], { cwd })).toMatchObject({ err: "", status: 0 });
  [browser, server] = await Promise.all([launchChromium(), serveFolder(cwd)]);
}, 600_000);
afterAll(() => Promise.all([browser?.close(), server?.close()]));

test.each(PROGRAMS.map(([name, { output }], index) => [name, index, output]))("%s", async (_name, index, output) => {
  const page = await browser.newPage();
  const firstLine = new Promise((said) => {
    page.on("console", (message) => message.location().url.endsWith("favicon.ico") || said(message.text()));
    page.on("pageerror", (error) => said(`error: ${error.message}`)).on("crash", () => said("the page crashed"));
  });
  await page.goto(`${server.url}${index}.html`, { waitUntil: "commit" });
  expect(`${await firstLine}\n`).toBe(output);
  await page.close();
});
