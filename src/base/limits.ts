/** Input past these is refused with a diagnostic, so that no file can exhaust the compiler. */
export const MAX_SOURCE_SIZE = 32 * 1024 * 1024;
/** Fifty on each of 100,000 lines. A file of the greatest size could hold more than fit in memory. */
export const MAX_TOKENS = 5_000_000;
export const MAX_NESTING = 1000;
/** Engines pass arguments on the stack, and refuse a function with 65,535. */
export const MAX_PARAMETERS = 30_000;
export const MAX_EXPANSION_NODES = 2_000_000;
/** Of each severity. Past this many, more would only bury the first. */
export const MAX_DIAGNOSTICS = 100;
