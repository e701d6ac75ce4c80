/** The code of `prostets:list`. */
export * from "./primitives.ts";
export * from "./generated/list.js";
