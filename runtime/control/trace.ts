/**
 * The calls that are pending at an error. Those on the heap carry their sites. Those on the native stack cost
 * nothing until now: V8 says which generated lines they stand at, and each module lists the line of each call.
 */
import { position, siteAtGeneratedLine } from "../modules/sites.ts";
import type { Site } from "../values/value.ts";
import { type Chain, currentChain } from "./machine.ts";
import { eachSite } from "./rows.ts";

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

/** A site, or minus the count of calls that are left out at this point. */
export type TraceEntry = number;

/** The failing site and then the pending calls, innermost first. */
export function pendingCalls(failing: Site): TraceEntry[] {
  return folded((add) => {
    add(failing);
    let isFirst = true;
    eachPendingCall((site) => {
      // If it is a call that has failed, the trace has it already.
      if (!isFirst || position(site) !== position(failing)) add(site);
      isFirst = false;
    });
  });
}

/** Each entry from JavaScript has its newest calls on the native stack, and its older ones on the heap. */
function eachPendingCall(visit: (site: Site) => void): void {
  let chain: Chain | null | undefined = currentChain();
  function finishEntry(): void {
    eachSite(chain?.frames ?? null, visit);
    chain = chain?.entry?.outer;
  }

  let isInnermost = true;
  for (const frame of nativeStack(Infinity)) {
    const site = siteAtGeneratedLine(frame);
    if (frame.getFunctionName() === "runEntry") finishEntry();
    else if (site === undefined) continue;
    // The innermost function is the one that has failed, and one that waits in no call has made a tail call.
    else if (!isInnermost && site > 0) visit(site);
    isInnermost = false;
  }
  while (chain) finishEntry();
}

/** A longer run of sites that the trace has already is left out. */
const MOST_REPEATS = 3;
/** How many entries a trace keeps at each end. */
const KEPT = 20;

/** Folds the sites as they come, since there may be millions. */
function folded(produce: (add: (site: Site) => void) => void): TraceEntry[] {
  const trace: TraceEntry[] = [];
  const seen = new Set<Site>();
  const calls = (entry: TraceEntry): number => (entry < 0 ? -entry : 1);
  let repeats = 0;
  produce((site) => {
    repeats = seen.has(site) ? repeats + 1 : 0;
    if (repeats > MOST_REPEATS + 1) return void (trace[trace.length - 1] = -repeats);
    if (repeats > MOST_REPEATS) return void trace.splice(-MOST_REPEATS, MOST_REPEATS, -repeats);
    seen.add(site);
    if (trace.push(site) > 2 * KEPT) trace.splice(KEPT, 2, -calls(trace[KEPT]) - calls(trace[KEPT + 1]));
  });
  return trace;
}
