/** Ends endless recursion with an error of ours before the engine ends it with a crash. */
import { fail } from "../errors/errors.ts";
import { machine } from "../machine/machine.ts";
import { eachSite } from "../machine/packed-frames.ts";
import { shareOfHeapInUse } from "./heap.ts";
import { fillOpenedChain } from "./switches.ts";

let mostPendingCalls = 20_000_000;

/** Sets the most calls that may be pending. It is for a host whose heap cannot be measured, such as a web worker. */
export function limitPendingCalls(most: number): void {
  mostPendingCalls = most;
}

/**
 * The share of the heap at which memory counts as running out. The margin is wide, because garbage counts as used and a
 * collection needs room of its own.
 */
const MOST_OF_HEAP = 0.75;

/** How much the chain may grow between two looks at the heap. It is little, because frames may be large. */
const CALLS_BETWEEN_CHECKS = 256;

/**
 * A full heap is blamed on recursion if the chain has `LONG_CHAIN` calls, or if the use of the heap rose by
 * `TELLING_GROWTH` while the chain grew.
 */
const LONG_CHAIN = 16_384;
const TELLING_GROWTH = 0.1;

/** The least depth since the last check, the depth at that check, and the heap's use when the chain began to grow. */
let least = 0;
let checked = Infinity;
let shareAtStart = 0;

/** Notes the depth after an unwinding, and checks it if the chain has grown enough since the last check. */
export function noteDepth(): void {
  const { depth } = machine;
  if (depth < least) least = depth;
  else if (depth - least >= CALLS_BETWEEN_CHECKS) checkDepth((least = depth));
}

/** Fails, at the innermost pending call, if too many calls are pending or they are filling the heap. */
function checkDepth(depth: number): void {
  const share = shareOfHeapInUse();
  if (depth <= checked) shareAtStart = share;
  checked = depth;
  const fillsHeap = share > MOST_OF_HEAP && (depth >= LONG_CHAIN || share - shareAtStart > TELLING_GROWTH);
  if (depth <= mostPendingCalls && !fillsHeap) return;
  // A handler of this error may resume a chain that a switch has stored already.
  fillOpenedChain();
  let innermost = 0;
  eachSite(machine.frames, (site) => (innermost ||= site));
  const reason = depth > mostPendingCalls ? `over ${mostPendingCalls} calls are pending` : "memory is running out";
  fail(innermost || machine.site, `the recursion is too deep: ${reason}`);
}
