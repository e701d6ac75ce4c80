// Copies of the runtime find each other's state and classes by name, so no released name may be lost.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/index.js";

const sharedNames = (path) =>
  Array.from(readFileSync(join(root, path), "utf8").matchAll(/\bshared\(\s*("[^"]*"|'[^']*')/g), ([, name]) => name);

/** Frames are only read by their fields, so a copy may make them in any way. */
const isFrameClass = (name) => /^"Frame\d"$/.test(name);

test("today's runtime shares all that the released one does", () => {
  const released = sharedNames("test/release/built/prostets-runtime.mjs").filter((name) => !isFrameClass(name));
  expect(released).toContain('"machine"');
  expect(sharedNames("dist/prostets-runtime.mjs")).toEqual(expect.arrayContaining(released));
});
