/**
 * Builds the trace of an error: the sites of the calls that are pending. Saved frames carry their sites. Calls on the
 * native stack record nothing as they run: V8 says which generated lines they stand at, and each module's table lists
 * the line of each call.
 */
import { currentChain } from "../machine/machine.ts";
import { eachSite } from "../machine/packed-frames.ts";
import type { Chain, Frame } from "../representation/chain.ts";
import type { Site } from "../representation/value.ts";
import { nativeStackLater } from "./native-stack.ts";
import { position, siteAtGeneratedLine } from "./sites.ts";

/** A site, or minus the count of calls that are left out at this point. */
export type TraceEntry = number;

/** The failing site and then the pending calls, innermost first. */
export function pendingCalls(failing: Site): TraceEntry[] {
  return pendingCallsLater(failing)();
}

/** Notes which calls are pending, and gives the function that makes their trace, which may take a visit to millions. */
export function pendingCallsLater(failing: Site): () => TraceEntry[] {
  const native = nativeStackLater();
  const saved: (Frame | null)[] = [];
  for (let chain: Chain | null | undefined = currentChain(); chain; chain = chain.entry?.outer)
    saved.push(chain.frames);
  return () =>
    foldedTrace((add) => {
      add(failing);
      let isFirst = true;
      eachPendingCall(native(), saved, (site) => {
        // If the failing operation is itself a call, it is also the innermost pending one: list it once.
        if (!isFirst || position(site) !== position(failing)) add(site);
        isFirst = false;
      });
    });
}

/**
 * Visits the site of each pending call, innermost first. Each host call has its newest calls among the `native` frames
 * and its older ones in its entry of `saved`, so the two are read in turns.
 */
function eachPendingCall(
  native: readonly NodeJS.CallSite[],
  saved: readonly (Frame | null)[],
  visit: (site: Site) => void,
): void {
  let finished = 0;
  let isInnermost = true;
  for (const frame of native) {
    const site = siteAtGeneratedLine(frame);
    if (frame.getFunctionName() === "runEntry") eachSite(saved[finished++] ?? null, visit);
    else if (site === undefined) continue;
    // The innermost function is the one that has failed, and one that waits in no call has made a tail call.
    else if (!isInnermost && site > 0) visit(site);
    isInnermost = false;
  }
  for (const frames of saved.slice(finished)) eachSite(frames, visit);
}

/** How many sites in a row may repeat earlier ones. A longer run is replaced by its count. */
const MOST_REPEATS = 3;
/** How many entries a trace keeps at each end. */
const KEPT = 20;

/** Collects sites into a trace of bounded length. It folds them as they come, since there may be millions. */
function foldedTrace(produce: (add: (site: Site) => void) => void): TraceEntry[] {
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
