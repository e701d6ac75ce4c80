// Preloaded into a measured process: writes its peak resident memory, in bytes, to descriptor 3 as it exits.
const { existsSync, readFileSync, writeSync } = process.getBuiltinModule("node:fs");

function peakKilobytes() {
  // On Linux `maxRSS` starts from the parent's size, which would hide a small program's own.
  if (!existsSync("/proc/self/status")) return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1]);
}

if (process.getBuiltinModule("node:worker_threads").isMainThread) {
  process.on("exit", () => writeSync(3, String(peakKilobytes() * 1024)));
}
