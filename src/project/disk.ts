/** Reading the disk. */
import { basename, dirname, join, resolve } from "node:path";
import { MAX_SOURCE_BYTES } from "../base/decode.ts";

// An `import` of node:fs reads all its lazy properties, and so loads streams and promises: slow, for a short run.
export const fs = process.getBuiltinModule("node:fs");

/** Stops just past the limit on a source's size, so that an endless device is refused too. */
export function readBounded(path: string): Buffer {
  const descriptor = fs.openSync(path, "r");
  try {
    const chunks: Buffer[] = [];
    for (let total = 0; total <= MAX_SOURCE_BYTES;) {
      const chunk = Buffer.allocUnsafe(65536);
      const length = fs.readSync(descriptor, chunk);
      if (length === 0) break;
      chunks.push(chunk.subarray(0, length));
      total += length;
    }
    return Buffer.concat(chunks);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** The path by which Node knows a module: absolute, with links followed as far as the path exists. */
export function realPath(path: string): string {
  const absolute = resolve(path);
  try {
    return fs.realpathSync.native(absolute);
  } catch {
    const folder = dirname(absolute);
    return folder === absolute ? absolute : join(realPath(folder), basename(absolute));
  }
}

/** `special` is a pipe, a socket or a device: reading one may never end. */
export function kindOf(path: string): "file" | "folder" | "special" | undefined {
  try {
    const stats = fs.statSync(path);
    return stats.isDirectory() ? "folder" : stats.isFile() ? "file" : "special";
  } catch {
    return undefined;
  }
}
