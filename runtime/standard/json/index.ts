/** The code of `prostets:json`. */
export * from "./read.ts";
export * from "./write.ts";
