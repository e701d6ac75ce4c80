/** The text of `prostets expand`. Every program of the other tables also runs after it: see `prints`. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { blocksOf } from "../../docs/markdown.js";
import { cli, root } from "../../support/index.js";
import { expanded, prints } from "./support.js";

describe("the text", () => {
  test.each([
    [
      "has only the brackets that it needs",
      "print(((1 + (2 * 3))) * (-(4)), (1 # ([])));",
      "print((1 + 2 * 3) * -4, 1 # []);",
    ],
    ["has one chain for a run of ELIFs", "f(n) = IF n THEN 1 ELIF NOT n THEN 2 ENDI;", "f(n) = (n -> 1; ~n -> 2; ());"],
    ["keeps labels", "f(c) = WHILE c() DO 1 ENDW;", "f(c) = (again(): c() -> (1; again()); ());"],
    [
      "keeps the user's name, and numbers the template's",
      "<зф> ::+ A <зф> ==> (v = 1; v + <зф>)\nf(v) = A v;",
      "f(v) = (v 2 = 1; v 2 + v);",
    ],
    ["keeps the language of library names", "печать(length([]));", "печать(length([]));"],
    ["keeps the comment of an export", "! One.\n!\n! Two.\nx = 1; ! Dropped.", "! One.\n!\n! Two.\nx = 1;"],
    [
      "lists what is imported",
      'IMPORT "./a"; IMPORT (u = "URL") FROM "node:url"; x; u;',
      'IMPORT (x) FROM "./a";\nIMPORT (u = "URL") FROM "node:url";\nx;\nu;',
    ],
  ])("%s", (_, program, text) => {
    expect(expanded(program, { files: { "./a": "x = 1; y = 2;" } })).toBe(`${text}\n`);
  });

  test("is what the manual shows", () => {
    const blocks = blocksOf(readFileSync(join(root, "docs/rules.md"), "utf8")).map(({ text }) => text);
    expect(blocks).toContain(expanded(blocks.find((text) => text.includes("::+ SHOW"))));
  });

  test("does not change when it is expanded again", () => {
    const once = expanded(readFileSync(join(root, "examples/queens.prost"), "utf8"));
    expect(expanded(once)).toBe(once);
  });
});

describe("it runs the same", () => {
  const ABS = "<зф> ::+ A <зф> ==> (abs(<зф>))\n";
  prints([
    [
      "with reals at the edges",
      "print([1e21, 1e-7, 5e-324, 1e999, -0.0, 100.0]);",
      "[1e21, 1e-7, 5e-324, INFTY, -0.0, 100.0]",
    ],
    [
      "with signs that would join into others",
      "print(- -1, (-)(-)1, @. . .[1, 2, 3, 4], 1 < -1, {-1}); print(-1...);",
      "114'0{-1}\n-1",
    ],
    ["with tildes that would make a fence", " ~ ~ ~'1; print(1);", "1"],
    ["with escapes that would draw a note", 'print("~92;n~92;t");', "\\n\\t"],
    [
      "when the numbered name is taken",
      "<зф> ::+ A <зф> ==> (v = 1; [v, <зф>])\n(v = 2; v 2 = 3; print(A [v, v 2]));",
      "[1, [2, 3]]",
    ],
    [
      "when a local hides both spellings of a library name",
      `${ABS}f(abs, модуль) = A (abs + модуль); print(f(-1, -2));`,
      "3",
    ],
    ["when a renamed parameter is assigned", `${ABS}f(abs) = (abs := A abs; abs); print(f(-1));`, "1"],
    ["when a branch is a return or a chain", "print((k <: IF TRUE THEN 1 :> k ELSE x = 2; x ENDI));", "1"],
    ["when a function is an operand or a callee", "print((x => x)(1), (x => x) == 1, ('1 & (y => y))(2));", "1'02"],
    ["when & and | stand among commands", "print(('0 & 1; '1 | 2; '0 -> 3; '1 & 4));", "4"],
    ["when a label ends a label", "print((f(a = 1): g(b = a + 1): b < 4 -> f(b); [a, b]));", "[3, 4]"],
  ]);
});

test("the command prints no text for a faulty program", async () => {
  const result = await cli(["expand", "a.prost"], { files: { "a.prost": "print(1);\nIF 1;" } });
  expect(result).toMatchObject({ status: 1, out: "", err: expect.stringMatching(/^a\.prost:2:5: error: /) });
});
