// Makes the picture in docs/debugging.md: `npm run build && node test/browser/screenshot.js`.
// Chromium serves its own devtools on its debugging port, and this works them as a person would.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { launchChromium, launchOptions, serveFolder } from "./support.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const site = mkdtempSync(join(tmpdir(), "prostets-screenshot-"));
cpSync(join(root, "examples/lights-out"), site, { recursive: true });
execFileSync(process.execPath, [join(root, "bin/prostets.js"), "build", "game.prost", "--debug"], { cwd: site });
const lines = readFileSync(join(site, "game.prost"), "utf8").split("\n");
const line = lines.findIndex((text) => text.includes("lit := lit {^}")) + 1;

const server = await serveFolder(site);
const spare = await serveFolder(site);
await spare.close();
const { host, port, origin } = new URL(spare.url);
const options = launchOptions(`--remote-debugging-port=${port}`, `--remote-allow-origins=${origin}`);
const debugged = await chromium.launch(options);
// In a browser of their own, so that they do not pause with the page.
const browser = await launchChromium();
try {
  const game = await debugged.newPage();
  await game.goto(server.url);
  const { targetInfo } = await (await game.context().newCDPSession(game)).send("Target.getTargetInfo");

  const devtools = await browser.newPage({ viewport: { width: 1200, height: 640 } });
  devtools.setDefaultTimeout(30_000);
  await devtools.addInitScript(() => localStorage.setItem("custom-formatters", "true"));
  await devtools.goto(`http://${host}/devtools/devtools_app.html?ws=${host}/devtools/page/${targetInfo.targetId}`);
  await devtools.getByRole("tab", { name: "Sources" }).click();
  await devtools.getByText("game.prost", { exact: true }).click();
  await devtools.locator(".cm-lineNumbers").getByText(String(line), { exact: true }).click();
  await devtools.locator(".cm-breakpoint").waitFor();

  await devtools.getByRole("button", { name: "Hide navigator" }).click();
  // Drags the edge of the side bar, to make room for the values.
  await devtools.mouse.move(976, 500);
  await devtools.mouse.down();
  await devtools.mouse.move(760, 500, { steps: 3 });
  await devtools.mouse.up();

  // The click ends only when the page goes on, which it never does.
  game
    .getByLabel("Row 3, column 3")
    .click()
    .catch(() => {});
  await devtools.getByText("Paused on breakpoint").waitFor();
  await devtools.getByRole("treeitem").filter({ hasText: "switched cells" }).getByText("{[").first().waitFor();
  await devtools.screenshot({ path: join(root, "docs/images/devtools.png") });
} finally {
  await browser.close();
  await debugged.close();
  await server.close();
  rmSync(site, { recursive: true, force: true });
}
