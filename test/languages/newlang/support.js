// Runs NewLang programs in this process, and turns tables of them into tests.
import { expect, test } from "vitest";
import { loadFrontEnds } from "../../../src/languages/index.ts";
import { run as runSource, runtime } from "../../support/index.js";

await loadFrontEnds();

export const run = (source, options) => runSource(source, { path: "test.nlp", ...options });

/** What a program prints, without the last line end. Any error fails the test. */
export async function printed(source, options) {
  const { out, err } = await run(source, options);
  expect(err).toBe("");
  return out.trimEnd();
}

/** Each row is a program and what it prints. It also runs as a debug build in which every call unwinds. */
export function prints(rows) {
  test.each(rows)("%s", async (source, expected) => {
    expect(await printed(source)).toBe(expected);
    runtime.setStackBudget(0);
    try {
      expect(await printed(source, { debug: true })).toBe(expected);
    } finally {
      runtime.setStackBudget();
    }
  });
}

/** Each row is a program with `‸` where its run-time error is placed, and a part of the message. */
export function fails(rows) {
  test.each(rows)("%s", async (marked, message) => {
    const { err, status, diagnostics } = await run(marked.replace("‸", ""));
    expect(diagnostics).toEqual([]);
    expect(err.split("\n")[0]).toContain(message);
    expect([err.split(": ")[0], status]).toEqual([`test.nlp:1:${marked.indexOf("‸") + 1}`, 1]);
  });
}

/** Each row is a program with `‸` where its one compile error is placed, and the error's code without `newlang-`. */
export function refuses(rows) {
  test.each(rows)("%s", async (marked, code) => {
    const { diagnostics, err } = await run(marked.replace("‸", ""));
    expect(diagnostics.map((each) => each.code)).toEqual([`newlang-${code}`]);
    expect(err.split(": ")[0]).toBe(`test.nlp:1:${marked.indexOf("‸") + 1}`);
  });
}
