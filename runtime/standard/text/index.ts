/** The code of `prostets:text`. */
export * from "./strings.ts";
export * from "./numerals.ts";
export * from "./characters.ts";
