// Takes docs/images/playground.png from the built playground.
import { fileURLToPath } from "node:url";
import { launchChromium } from "../test/browser/support.js";

const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1240, height: 640 }, deviceScaleFactor: 2, locale: "en" });
  await page.goto(new URL("../dist/playground/index.html", import.meta.url).href);
  await page.waitForSelector('#findings[aria-busy="false"]');
  await page.click("#run");
  await page.waitForSelector('#status[data-tone="good"]');
  await page.click("#source .code-keyword >> text=MOD");
  await page.mouse.move(0, 0);
  await page.waitForSelector("#javascript .counterpart");
  await page.screenshot({ path: fileURLToPath(new URL("../docs/images/playground.png", import.meta.url)) });
} finally {
  await browser.close();
}
