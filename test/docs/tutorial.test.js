/** docs/tutorial.md is a program. After each of its code blocks stands a `text` block with what that code prints. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, output, root } from "../support/index.js";

const path = join(root, "docs/tutorial.md");
const page = readFileSync(path, "utf8");
const steps = [...page.matchAll(/^~~~\n\n```text\n([^]*?)^```$/gm)].map((match) => ({
  soFar: page.slice(0, match.index + match[0].length),
  shown: match[1],
}));
const shownBy = (some) => some.map(({ shown }) => shown).join("");

test("every block shows its output", () => {
  expect(steps.length).toBe(page.match(/^~~~ ПРОСТЕЦ$/gm).length);
});

test("prostets run prints all that the page shows", async () => {
  expect(await cli(["run", path])).toMatchObject({ out: shownBy(steps), err: "", status: 0 });
});

test("each block needs only those before it, and prints what stands under it", async () => {
  for (const [index, { soFar }] of steps.entries()) {
    expect(await output(soFar, { path: "tutorial.md" })).toBe(shownBy(steps.slice(0, index + 1)));
  }
});

test("the last step takes amounts from the command line", async () => {
  const printed = await output(page, { path: "tutorial.md", args: ["41", "-1", "x"] });
  expect(printed).toMatch(/\n41 = \[25, 10, 5, 1\]\n"-1" is not an amount\n"x" is not an amount\n$/);
});
