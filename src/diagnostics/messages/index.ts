/** Every file of the catalogue. A test checks that each message in them has a sample. */
export * as bytes from "./bytes.ts";
export * as imports from "./imports.ts";
export * as names from "./names.ts";
export * as output from "./output.ts";
export * as rules from "./rules.ts";
export * as source from "./source.ts";
export * as syntax from "./syntax.ts";
export * as tokens from "./tokens.ts";
