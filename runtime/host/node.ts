/** Node's file system, found when first needed, so that the runtime also loads where there is none. */
export type FileSystem = typeof import("node:fs");

export function fileSystem(): FileSystem | undefined {
  return globalThis.process?.getBuiltinModule?.("node:fs");
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}

/** The system's own words for a failure, without the code and the call that Node puts around them. */
export function reasonFor(error: unknown): string {
  const { message } = error as Error;
  return /^E\w+: ([^,]+)/.exec(message)?.[1] ?? message;
}

/** Repeats a read or write for as long as its descriptor, which some other user has made non-blocking, is not ready. */
export function whenReady(transfer: () => number): number {
  for (let milliseconds = 0.1; ; milliseconds = Math.min(milliseconds * 2, 20)) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== "EAGAIN" && errorCode(error) !== "EINTR") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
    }
  }
}
