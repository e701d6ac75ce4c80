import { once } from "node:events";
import { SourceMapConsumer } from "source-map";
import { expect, test, vi } from "vitest";
import WebSocket from "ws";
import { bin } from "../../support/built.js";
import { start } from "../../support/cli.js";

/** Starts the program and attaches as a debugger does. `pause()` gives the source lines on the stack at the next pause. */
async function debug(files) {
  const running = start(process.execPath, [bin, "run", "--inspect-brk=0", "x.prost"], { files });
  const until = (condition) => vi.waitUntil(condition, { timeout: 30_000, interval: 10 });
  const socket = new WebSocket(await until(() => /ws:\S+/.exec(running.err)?.[0]));
  const scripts = new Map();
  const pauses = [];
  socket.on("message", (data) => {
    const { method, params } = JSON.parse(data);
    if (method === "Debugger.scriptParsed" && params.url.endsWith(".prost")) scripts.set(params.scriptId, params);
    if (method === "Debugger.paused") pauses.push(params);
  });
  await once(socket, "open");
  let id = 0;
  const send = (method, params) => socket.send(JSON.stringify({ id: ++id, method, params }));
  send("Debugger.enable");
  send("Debugger.setPauseOnExceptions", { state: "uncaught" });
  // Node prints its address just before it starts to wait, and forgets a request that comes in between.
  await vi.waitUntil(() => scripts.size > 0 || void send("Runtime.runIfWaitingForDebugger"), {
    timeout: 30_000,
    interval: 200,
  });

  async function pause() {
    const { callFrames } = await until(() => pauses.shift());
    const { location } = callFrames.find((frame) => scripts.has(frame.location.scriptId));
    const map = await (await fetch(scripts.get(location.scriptId).sourceMapURL)).json();
    const position = { line: location.lineNumber + 1, column: location.columnNumber };
    const { source, line } = await SourceMapConsumer.with(map, null, (each) => each.originalPositionFor(position));
    return `${source.split("/").at(-1)}:${line}`;
  }
  return { pause, resume: () => send("Debugger.resume"), detach: () => (socket.close(), running.ended) };
}

test.each([
  ["top-level forms", 'first(s) =\n  @s;\nprint("start");\nfirst([]);', "x.prost:3"],
  ["main", 'first(s) =\n  @s;\nmain() = (\n  print("start");\n  first([]));', "x.prost:3"],
])("--inspect-brk pauses at the first line of %s, and then at an uncaught error", async (_, source, firstLine) => {
  const session = await debug({ "x.prost": source });
  expect(await session.pause()).toBe(firstLine);
  session.resume();
  expect(await session.pause()).toBe("x.prost:2");
  expect(await session.detach()).toMatchObject({ out: "start\n", status: 1 });
});

test("the program goes on when the debugger leaves during the first pause", async () => {
  const session = await debug({ "x.prost": 'IMPORT "./y.prost";\nprint(2);', "y.prost": "\nprint(1);" });
  expect(await session.pause()).toBe("y.prost:2");
  expect(await session.detach()).toMatchObject({ out: "1\n2\n", status: 0 });
});
