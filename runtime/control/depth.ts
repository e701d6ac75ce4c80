/** Ends endless recursion with an error of ours before the engine ends it with a crash. */
import { fail } from "./errors.ts";
import { machine } from "./machine.ts";
import { eachSite } from "./rows.ts";

let mostPendingCalls = 20_000_000;

/** For a host that cannot see its heap, such as a browser's worker. */
export function limitPendingCalls(most: number): void {
  mostPendingCalls = most;
}

/** Garbage counts as used, and a collection needs room of its own, so this leaves a wide margin. */
const MOST_OF_HEAP = 0.75;

/** Node counts its young generation in the limit, but what lives long cannot stay there. */
const YOUNG_GENERATION = 48 * 2 ** 20;

/** Frames may be large, so the heap is looked at often. */
const CALLS_BETWEEN_CHECKS = 256;

/** A chain shorter than this is blamed for a full heap only if it took this share while it grew. */
const LONG_CHAIN = 16_384;
const TELLING_GROWTH = 0.1;

/** The least depth since the last check, the depth at that check, and the heap's use when the chain began to grow. */
let least = 0;
let checked = Infinity;
let shareAtStart = 0;

interface ChromeMemory {
  readonly usedJSHeapSize: number;
  readonly jsHeapSizeLimit: number;
}

function shareOfHeapInUse(): number {
  const node = globalThis.process?.getBuiltinModule?.("node:v8").getHeapStatistics();
  if (node) return node.used_heap_size / Math.max(node.heap_size_limit - YOUNG_GENERATION, YOUNG_GENERATION);
  const chrome = (performance as { memory?: ChromeMemory }).memory;
  return chrome ? chrome.usedJSHeapSize / chrome.jsHeapSizeLimit : 0;
}

/** Called after each unwinding. */
export function noteDepth(): void {
  const { depth } = machine;
  if (depth < least) least = depth;
  else if (depth - least >= CALLS_BETWEEN_CHECKS) checkDepth((least = depth));
}

function checkDepth(depth: number): void {
  const share = shareOfHeapInUse();
  if (depth <= checked) shareAtStart = share;
  checked = depth;
  const fillsHeap = share > MOST_OF_HEAP && (depth >= LONG_CHAIN || share - shareAtStart > TELLING_GROWTH);
  if (depth <= mostPendingCalls && !fillsHeap) return;
  let innermost = 0;
  eachSite(machine.frames, (site) => (innermost ||= site));
  const reason = depth > mostPendingCalls ? `over ${mostPendingCalls} calls are pending` : "memory is running out";
  fail(innermost || machine.site, `the recursion is too deep: ${reason}`);
}
