/** The code of `prostets:system`. */
export * from "./primitives.ts";
export * from "./files.ts";
export * from "./generated/system.js";
