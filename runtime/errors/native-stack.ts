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

/** Records the native frames, and gives the function that lists them. V8 does most of the work only when they are read. */
export function nativeStackLater(): () => readonly NodeJS.CallSite[] {
  const record = withStackLimit(Infinity, () => new Error());
  return () => withCallSites(() => record.stack);
}

/** The native frames, innermost first; none outside V8. The first is this function's own. */
export function nativeStack(limit: number): readonly NodeJS.CallSite[] {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = limit;
  const record = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return withCallSites(() => record.stack);
}

function withCallSites(read: () => unknown): readonly NodeJS.CallSite[] {
  const { prepareStackTrace } = Error;
  try {
    Error.prepareStackTrace = (_error, frames) => frames;
    const frames = read();
    return Array.isArray(frames) ? frames : [];
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
  }
}
