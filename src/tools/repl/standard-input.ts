/** Reads standard input synchronously. */
import { whenReady } from "../../../runtime/host/node.ts";
import { fs } from "../../project/disk.ts";
import { errorCode } from "../../project/problem.ts";

/** Waits for some bytes without giving way to the event loop, as `read line` must. None mean the end of input. */
export function readNow(): Buffer {
  const chunk = Buffer.allocUnsafe(65536);
  try {
    return chunk.subarray(
      0,
      whenReady(() => fs.readSync(0, chunk)),
    );
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if (errorCode(error) === "EOF") return Buffer.alloc(0);
    throw error;
  }
}
