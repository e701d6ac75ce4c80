/** Input past these is refused with a diagnostic, so that no file can exhaust the compiler. */
export const MAX_SOURCE_SIZE = 32 * 1024 * 1024;
export const MAX_NESTING = 1000;
export const MAX_EXPANSION_NODES = 2_000_000;
/** Of each severity. Past this many, more would only bury the first. */
export const MAX_DIAGNOSTICS = 100;
