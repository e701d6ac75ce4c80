// Compiles and runs programs in Енот in this process.
import { expect } from "vitest";
import { compile } from "../../../src/compile.ts";
import { loadFrontEnds } from "../../../src/languages/index.ts";
import { inEveryMode } from "../../backend/support.js";
import { load as loadModule, run as runModule, runtime } from "../../support/index.js";

await loadFrontEnds();

export const path = "test.enot";

/** A program whose `шапка` has this body. The declarations share its first line. */
export const main = (body, declarations = "") => `${declarations} шапка фун главная() : ничего { ${body} }`;

export const load = (source, options) => loadModule(source, { path, ...options });

/** `input` is the lines of standard input. */
export async function run(source, { input = [], ...options } = {}) {
  const lines = [...input];
  runtime.redirectInput(() => lines.shift());
  return runModule(source, { path, ...options }).finally(() => runtime.redirectInput(undefined));
}

/** What a program prints, and then the message of its error, if it has one. Every build must agree. */
export async function printed(body, declarations) {
  const builds = [{ path }, { path, debug: true }, { path, optimise: false }];
  const seen = await inEveryMode(main(body, declarations), { builds, budgets: [undefined, 0] });
  return seen.replace(/test\.enot:\d+:\d+: error: /, "! ");
}

export const diagnosticsOf = (source, options) => compile(source, { path, sourceMap: false, ...options }).diagnostics;

/** The codes of a text's diagnostics, without their prefix. */
export const codesOf = (source) => diagnosticsOf(source).map(({ code }) => code.replace(/^enot-/, ""));

export function expectRefused(code, body, declarations) {
  expect(codesOf(main(body, declarations)), body).toEqual([code]);
}

/** A seeded source of numbers in [0, 1). */
export function seeded(seed) {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), seed | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}
