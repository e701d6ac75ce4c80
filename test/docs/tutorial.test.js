/** A tutorial is a program. After each of its code blocks stands a `text` block with what that code prints. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cli, output, root } from "../support/index.js";

const pageOf = (name) => readFileSync(join(root, "docs", name), "utf8");
const shownBy = (steps) => steps.map(({ shown }) => shown).join("");

function stepsOf(page) {
  return [...page.matchAll(/^~~~\n\n```text\n([^]*?)^```$/gm)].map((match) => ({
    soFar: page.slice(0, match.index + match[0].length),
    shown: match[1],
  }));
}

describe.each([
  ["tutorial.md", "is not an amount"],
  ["tutorial.ru.md", "— не сумма"],
])("%s", (path, refusal) => {
  const page = pageOf(path);
  const steps = stepsOf(page);

  test("every block shows its output", () => {
    expect(steps.length).toBe(page.match(/^~~~ ПРОСТЕЦ$/gm).length);
  });

  test("prostets run prints all that the page shows", async () => {
    expect(await cli(["run", join(root, "docs", path)])).toMatchObject({ out: shownBy(steps), err: "", status: 0 });
  });

  test("each block needs only those before it, and prints what stands under it", async () => {
    for (const [index, { soFar }] of steps.entries()) {
      expect(await output(soFar, { path })).toBe(shownBy(steps.slice(0, index + 1)));
    }
  });

  test("the last step takes amounts from the command line", async () => {
    const printed = await output(page, { path, args: ["41", "-1", "x"] });
    expect(printed.split("\n").slice(-4)).toEqual(["41 = [25, 10, 5, 1]", `"-1" ${refusal}`, `"x" ${refusal}`, ""]);
  });
});

test("the two tutorials take the same steps, to the same numbers", () => {
  const numbersOf = (name) => stepsOf(pageOf(name)).map(({ shown }) => shown.match(/\d+/g));
  expect(numbersOf("tutorial.ru.md")).toEqual(numbersOf("tutorial.md"));
});
