/** Reads the engine's own call stack, through V8's `Error.prepareStackTrace`. */

/** Makes an error that records at most `limit` native frames. */
export function withStackLimit<Made>(limit: number, make: () => Made): Made {
  const { stackTraceLimit } = Error;
  try {
    Error.stackTraceLimit = limit;
    return make();
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** The native frames, innermost first; none outside V8. */
export function nativeStack(limit: number): readonly NodeJS.CallSite[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  try {
    Error.prepareStackTrace = (_error, frames) => frames;
    Error.stackTraceLimit = limit;
    const frames: unknown = new Error().stack;
    return Array.isArray(frames) ? frames : [];
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
    Error.stackTraceLimit = stackTraceLimit;
  }
}
