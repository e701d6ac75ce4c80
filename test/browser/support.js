// Starts Chromium and serves folders on loopback. Whoever starts one closes it.
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".css": "text/css",
  ".map": "application/json",
  ".svg": "image/svg+xml",
};

function chromiumPath() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const path =
    process.env.CHROMIUM || NAMES.flatMap((name) => folders.map((each) => join(each, name))).find(existsSync);
  if (!path) throw new Error("these tests need Chromium: put it on PATH, or set CHROMIUM to its path");
  return path;
}

/** How Playwright should start Chromium. */
export function launchOptions(...more) {
  const args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];
  return { executablePath: chromiumPath(), args: [...args, ...more] };
}

/** A Playwright `Browser`. */
export function launchChromium() {
  return chromium.launch(launchOptions());
}

/** Serves a folder as a plain static host would. Gives `{ url, close }`; the URL ends with a slash. */
export async function serveFolder(folder) {
  const server = createServer(async (request, response) => {
    try {
      const { pathname } = new URL(request.url, "http://localhost");
      const name = join("/", decodeURIComponent(pathname.replace(/\/$/, "/index.html")));
      const body = await readFile(join(folder, name));
      response.writeHead(200, { "Content-Type": `${TYPES[extname(name)] ?? "text/plain"}; charset=utf-8` }).end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close: () => new Promise((closed) => server.close(closed).closeAllConnections()),
  };
}
