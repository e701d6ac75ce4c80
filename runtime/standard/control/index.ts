/** The code of `prostets:control`. */
export * from "./primitives.ts";
export * from "./generated/control.js";
