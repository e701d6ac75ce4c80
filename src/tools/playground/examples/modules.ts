/** The modules that the playground's programs can import. */
import fractions from "../../../../examples/node-library/fractions.prost?raw";
import sequences from "../../../../examples/rules/sequences.prost?raw";

/** All that a program can import here. None of them imports anything. */
export const MODULES: ReadonlyMap<string, string> = new Map([
  ["./sequences.prost", sequences],
  ["./fractions.prost", fractions],
]);
