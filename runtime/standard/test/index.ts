/** The code of `prostets:test`. */
export * from "./primitives.ts";
export * from "./generated/test.js";
