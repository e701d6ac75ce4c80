/**
 * The calls that are pending at an error. Those on the heap carry their sites. Those on the native stack cost
 * nothing until now: V8 says which generated lines they stand at, and each module lists the line of each call.
 */
import { siteAtGeneratedLine } from "../modules/sites.ts";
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

/** The longest run of sites that is folded when it repeats, and how many entries a trace keeps at each end. */
const LONGEST_CYCLE = 8;
const KEPT = 24;

/**
 * The failing site and then the pending calls, folded as they come, since there may be millions. A positive entry is
 * a site; a negative one stands for that many calls that are left out.
 */
export function pendingCalls(failing: Site): Site[] {
  const trace = [failing];
  let cycle: Site[] = [];
  let skipped = 0;
  let first = true;

  function add(site: Site): void {
    // A call that fails is the failing site already. The runtime's own frames have no site.
    if (site <= 0 || (first && ((first = false), site === failing))) return;
    if (cycle.length > 0 && site === cycle[skipped % cycle.length]) return void skipped++;
    if (skipped > 0) trace.push(-skipped);
    skipped = 0;
    const start = trace.lastIndexOf(site);
    cycle = start < 0 || trace.length - start > LONGEST_CYCLE ? [] : trace.slice(start);
    if (cycle.length > 0 && cycle.every((entry) => entry > 0)) return void skipped++;
    cycle = [];
    trace.push(site);
    while (trace.length > 2 * KEPT) trace.splice(KEPT, 2, -weight(trace[KEPT]) - weight(trace[KEPT + 1]));
  }

  let chain: Chain | null = currentChain();
  function addSavedFrames(): void {
    eachSite(chain?.frames ?? null, add);
    chain = chain?.entry?.outer ?? null;
  }

  let inFailingFunction = true;
  for (const frame of nativeStack(Infinity)) {
    const site = siteAtGeneratedLine(frame);
    if (site !== undefined && !inFailingFunction) add(site);
    else if (frame.getFunctionName() === "runEntry") addSavedFrames();
    else if (site === undefined) continue;
    inFailingFunction = false;
  }
  while (chain !== null) addSavedFrames();
  if (skipped > 0) trace.push(-skipped);
  return trace;
}

function weight(entry: Site): number {
  return entry < 0 ? -entry : 1;
}
