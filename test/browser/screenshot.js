// Makes the picture in docs/debugging.md: `npm run build && node test/browser/screenshot.js`.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { openDevtools } from "./devtools.js";
import { serveFolder } from "./support.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const site = mkdtempSync(join(tmpdir(), "prostets-screenshot-"));
cpSync(join(root, "examples/lights-out"), site, { recursive: true });
execFileSync(process.execPath, [join(root, "bin/prostets.js"), "build", "game.prost", "--debug"], { cwd: site });

const server = await serveFolder(site);
const devtools = await openDevtools(server.url, { viewport: { width: 1200, height: 640 } });
try {
  const { page, window } = devtools;
  await devtools.breakAt("game.prost", "play(next cell)");
  await window.getByRole("button", { name: "Hide navigator" }).click();
  // Drags the edge of the side bar, to make room for the values.
  await window.mouse.move(976, 500);
  await window.mouse.down();
  await window.mouse.move(760, 500, { steps: 3 });
  await window.mouse.up();

  await page.getByText("Solve", { exact: true }).click();
  await devtools.pause();
  await window.getByRole("treeitem").filter({ hasText: "next cell" }).first().waitFor();
  await window.locator(".call-frame-item").filter({ hasText: "show solution" }).first().waitFor();
  await window.screenshot({ path: join(root, "docs/images/devtools.png") });
} finally {
  await devtools.close();
  await server.close();
  rmSync(site, { recursive: true, force: true });
}
