export * from "./built.js";
export * from "./cli.js";
export * from "./run.js";
