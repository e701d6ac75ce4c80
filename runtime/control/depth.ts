/** Ends endless recursion with an error of ours before the engine ends it with a crash. */
import { fail } from "./errors.ts";
import { machine } from "./machine.ts";
import { eachSite } from "./rows.ts";

const MOST_PENDING_CALLS = 20_000_000;

/** Garbage counts as used, and a collection needs room of its own, so this leaves a wide margin. */
const MOST_OF_HEAP = 0.75;

interface ChromeMemory {
  readonly usedJSHeapSize: number;
  readonly jsHeapSizeLimit: number;
}

function shareOfHeapInUse(): number {
  const node = globalThis.process?.getBuiltinModule?.("node:v8").getHeapStatistics();
  if (node) return node.used_heap_size / node.heap_size_limit;
  const chrome = (performance as { memory?: ChromeMemory }).memory;
  return chrome ? chrome.usedJSHeapSize / chrome.jsHeapSizeLimit : 0;
}

/** Called now and then as the chain grows. */
export function checkDepth(): void {
  const { depth } = machine;
  if (depth <= MOST_PENDING_CALLS && shareOfHeapInUse() <= MOST_OF_HEAP) return;
  let innermost = 0;
  eachSite(machine.frames, (site) => (innermost ||= site));
  const reason = depth > MOST_PENDING_CALLS ? `over ${MOST_PENDING_CALLS} calls are pending` : "memory is running out";
  fail(innermost || machine.site, `the recursion is too deep: ${reason}`);
}
