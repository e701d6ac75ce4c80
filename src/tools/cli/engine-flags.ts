/**
 * Tunes V8 for a command that compiles once and exits. The compiler is much code, of which each part is hot for a
 * fraction of a second, so by default V8 spends a third of a large build on optimising it.
 */

/** The latest Node whose flags are known. V8 prints an error for a flag that it lacks, so a later one is left alone. */
const LATEST_NODE = 26;

/** Has V8 optimise later, and inline nothing. That would slow a user's program, so none may run in this process. */
export function tuneForOneBuild(): void {
  const { node, bun, deno } = process.versions;
  const major = parseInt(node);
  if (bun || deno || major > LATEST_NODE) return;
  const later = major < 22 ? "--interrupt-budget=400000" : "--invocation-count-for-turbofan=15000";
  process.getBuiltinModule("node:v8").setFlagsFromString(`--no-turbo-inlining ${later}`);
}
