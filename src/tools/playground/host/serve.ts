/** Serves the playground over HTTP on this machine. */
import { once } from "node:events";
import { createServer, type Server } from "node:http";
import { extname } from "node:path";
import { errorCode, FAILURE, Problem, systemReason } from "../../../project/problem.ts";
import { playgroundFiles } from "./files.ts";

const LOOPBACK = "127.0.0.1";
const TYPES: Readonly<Record<string, string>> = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

/** Serves the page's few files from memory. A request names no path on the disk, and programs never come here. */
export async function servePlayground(port: number): Promise<Server> {
  const files = playgroundFiles();
  const server = createServer(({ method, url = "/" }, response) => {
    const name = url.replace(/^\/|\?.*/g, "") || "index.html";
    const text = files.get(name);
    if (method !== "GET" && method !== "HEAD") return void response.writeHead(405, { Allow: "GET, HEAD" }).end();
    if (text === undefined) return void response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found\n");
    response.setHeader("Content-Type", `${TYPES[extname(name)]}; charset=utf-8`);
    response.setHeader("Cache-Control", "no-cache");
    response.end(text);
  });
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    throw cannotListen(port, error);
  }
  return server;
}

function cannotListen(port: number, error: unknown): Problem {
  const { en, ru } =
    errorCode(error) === "EADDRINUSE" ? { en: "the port is in use", ru: "порт занят" } : systemReason(error);
  return new Problem("cannot-listen", FAILURE, {
    en: `cannot listen on ${LOOPBACK}:${port}: ${en} (choose another with --port, or any free one with --port 0)`,
    ru: `не удаётся открыть ${LOOPBACK}:${port}: ${ru} (укажите другой в --port; --port 0 выберет свободный)`,
  });
}
