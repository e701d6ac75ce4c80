import { expect, test } from "vitest";
import { moduleUrl } from "../../../src/tools/playground/module-url.ts";
import { argumentsOf, inputLinesOf } from "../../../src/tools/playground/program.ts";
import { CappedOutput } from "../../../src/tools/playground/runner/capped-output.ts";
import { nativeImport } from "../../support/built.js";

/** Writes until refused, and gives the messages. */
function flood(text) {
  const sent = [];
  const output = new CappedOutput((piece) => sent.push(piece));
  while (output.write(text));
  output.flush();
  return sent;
}

test("output ends at 10,000 lines or 200,000 characters, and never inside a character", () => {
  expect(flood("a\nb\nc\n").join("").split("\n").length - 1).toBe(10_000);
  expect(flood("😀😀😀").join("") === "😀".repeat(200_000)).toBe(true);
});

test("single letters do not make a message each without end", () => {
  expect(flood("a").length).toBe(10_001);
});

test("a piece of a line is sent at once, and nothing is not sent", () => {
  const sent = [];
  const output = new CappedOutput((piece) => sent.push(piece));
  for (const text of ["wait", "", "…"]) output.write(text);
  expect(sent).toEqual(["wait", "…"]);
});

test("arguments split at blanks outside quotes", () => {
  expect(argumentsOf({ args: ' a  "b c" "" d"e f"g "open end' })).toEqual(["a", "b c", "", "de fg", "open end"]);
});

test("input has a last line only if there is text in it", () => {
  expect(["", "a", "a\n", "a\r\n\nb"].map((input) => inputLinesOf({ input }))).toEqual([
    [],
    ["a"],
    ["a"],
    ["a", "", "b"],
  ]);
});

test("a module's URL keeps its text, and is the one that the module sees", async () => {
  const text = "ж😀 %41 #?\t\\\u2028";
  const url = moduleUrl(`// note\nexport const text = String.raw\`${text}\`, url = import.meta.url;\n`);
  expect({ ...(await nativeImport(url)) }).toEqual({ text, url });
});
