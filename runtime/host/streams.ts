/**
 * Shares standard output and standard error with JavaScript. We write straight to the descriptors, while `console.log`
 * goes through Node's streams, which queue what a full pipe does not take and lose it at an exit.
 */
import { shared } from "../representation/shared.ts";
import { isWorkerThread } from "./process.ts";

export type StreamName = "stdout" | "stderr";

/** What a stream on a pipe or a socket has besides its declared members. */
type Stream = NodeJS.WriteStream & { readonly _handle?: { setBlocking?(isBlocking: boolean): void } };

const NAMES: readonly StreamName[] = ["stdout", "stderr"];

/** The streams that are known not to exist yet. Making one loads much of Node, so it is not asked for its queue. */
const unmade = /* @__PURE__ */ shared("unmadeStreams", /* @__PURE__ */ new Set<StreamName>());

/** Has the streams wait for a full pipe, as we do, so that they queue nothing. That is only for a program to decide. */
export function makeStreamsSynchronous(): void {
  const mayExist = process.getActiveResourcesInfo().some((kind) => /^(Pipe|TCPSocket)Wrap$/.test(kind));
  for (const name of NAMES) {
    const property = Object.getOwnPropertyDescriptor(process, name);
    if (!property?.get || !property.configurable) continue;
    const get = (): Stream => {
      Object.defineProperty(process, name, property);
      unmade.delete(name);
      const stream: Stream = process[name];
      if (!stream.isTTY) stream._handle?.setBlocking?.(true);
      return stream;
    };
    if (mayExist) {
      get();
    } else {
      unmade.add(name);
      Object.defineProperty(process, name, { ...property, get });
    }
  }
}

/** The stream, if text must go through it and not straight to the descriptor. */
export function requiredStream(name: StreamName): NodeJS.WriteStream | undefined {
  // A worker's output is its parent's to direct. A Windows console would read our bytes in its own code page.
  if (isWorkerThread()) return workerStream(name);
  return (process.platform === "win32" && process[name].isTTY) || hasQueue(name) ? process[name] : undefined;
}

let hasLookedAtVersion = false;

/** Node 22.12 and its neighbours drop what a worker has queued when it ends, so there the queue is sent at the exit. */
function workerStream(name: StreamName): NodeJS.WriteStream {
  if (!hasLookedAtVersion && /^(22\.1[23]|23\.[0-6])\./.test(process.versions.node)) {
    process.on("exit", () => NAMES.forEach(sendQueue));
  }
  hasLookedAtVersion = true;
  return process[name];
}

/** Acts as if the parent had asked for more, as a newer Node does at a worker's exit. */
function sendQueue(name: StreamName): void {
  const stream = process[name];
  const key = Object.getOwnPropertySymbols(Object.getPrototypeOf(stream)).find(
    ({ description }) => description === "kStdioWantsMoreDataCallback",
  );
  // The call ends the write under way, which starts one write of all that is queued.
  if (key) (Reflect.get(stream, key) as () => void).call(stream);
}

function hasQueue(name: StreamName): boolean {
  // Bun's console has no queue, and drops text on a full pipe once anything has made the stream.
  return !process.versions.bun && !unmade.has(name) && process[name].writableLength > 0;
}

/** Calls `next` once the streams have written all that they hold. Gives whether that was at once. */
export function afterQueuedOutput(next: () => void): boolean {
  // Node itself hands a worker's queue to the parent at an exit.
  const queued = isWorkerThread() ? [] : NAMES.filter(hasQueue);
  let left = queued.length;
  for (const name of queued) process[name].on("error", () => {}).write("", () => --left === 0 && next());
  if (queued.length === 0) next();
  return queued.length === 0;
}
