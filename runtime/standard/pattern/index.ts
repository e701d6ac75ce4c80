/** The code of `prostets:pattern`. */
export * from "./primitives.ts";
export * from "./generated/pattern.js";
