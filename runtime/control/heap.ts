/** Tells how full the heap is, where the host lets a program know: in Node, in Deno and on a page in Chromium. */
const MEGABYTE = 2 ** 20;

interface ChromeMemory {
  readonly usedJSHeapSize: number;
  readonly jsHeapSizeLimit: number;
}

/** The size in bytes that a flag of V8 sets, on the command line or in `NODE_OPTIONS`; `NaN` if there is none. */
function sizeInFlag(space: "old" | "semi"): number {
  const flags = `${process.env.NODE_OPTIONS} ${process.execArgv.join(" ")}`;
  const found = [...flags.matchAll(new RegExp(`--max[-_]${space}[-_]space[-_]size[= ](\\d+)`, "g"))];
  return Number(found.at(-1)?.[1]) * MEGABYTE;
}

/**
 * The most that the old generation may hold, which is where saved frames end up. V8 tells only the limit of the whole
 * heap, of which the young generation takes three semi-spaces.
 */
function limitOfOldGeneration(heapLimit: number): number {
  const worker = process.getBuiltinModule("node:worker_threads").resourceLimits?.maxOldGenerationSizeMb ?? NaN;
  const semiSpace = sizeInFlag("semi") || (parseInt(process.versions.v8) < 13 ? 16 : 64) * MEGABYTE;
  const told = sizeInFlag("old") || worker * MEGABYTE;
  return told < heapLimit ? told : Math.max(heapLimit - 3 * semiSpace, heapLimit / 4);
}

let oldLimit: number | undefined;

/** The share of the heap that is in use, garbage included, or 0 if that cannot be told. */
export function shareOfHeapInUse(): number {
  // Bun has Node's functions, but they walk the whole heap, and its heap has no limit.
  const v8 = globalThis.process?.versions?.bun ? undefined : globalThis.process?.getBuiltinModule?.("node:v8");
  if (v8 === undefined) {
    const chrome = (performance as { memory?: ChromeMemory }).memory;
    return chrome ? chrome.usedJSHeapSize / chrome.jsHeapSizeLimit : 0;
  }
  const { used_heap_size: used, heap_size_limit: limit } = v8.getHeapStatistics();
  // Deno asks for a permission before it shows the environment.
  oldLimit ??= "Deno" in globalThis ? Math.max(limit - 192 * MEGABYTE, limit / 4) : limitOfOldGeneration(limit);
  if (used < oldLimit / 2 || "Deno" in globalThis) return used / oldLimit;
  // The young generation may be as large as the old one, and all garbage. So it counts for no more than the old holds.
  const young = v8.getHeapSpaceStatistics().find(({ space_name }) => space_name === "new_space")?.space_used_size ?? 0;
  return Math.min(used, 2 * (used - young)) / oldLimit;
}
