import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fragmentFor, programIn } from "../../../src/tools/playground/page/links.ts";

const program = { text: 'печать("😀 #%&");\n', input: "a\nb", args: "1 2" };
const packed = (json) => `#program=${deflateSync(json).toString("base64url")}`;

test("a link gives back its program, in characters that need no escape", async () => {
  const text = fc.string({ unit: "binary" });
  const property = fc.asyncProperty(fc.record({ text, input: text, args: text }), async (any) => {
    const fragment = await fragmentFor(any);
    expect(fragment).toMatch(/^#program=[\w-]+$/);
    expect(await programIn(fragment)).toEqual({ ...any });
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test("the documented format opens, also with its = escaped", async () => {
  expect(await programIn(packed('{"text":"1;"}'))).toEqual({ text: "1;", input: "", args: "" });
  expect(await programIn(packed(JSON.stringify(program)).replace("=", "%3D"))).toEqual(program);
});

test("a link that is cut or altered anywhere never gives another program", async () => {
  const fragment = await fragmentFor(program);
  for (let at = 1; at < fragment.length; at++) {
    expect(await programIn(fragment.slice(0, at))).toBe("damaged");
    const altered = fragment.slice(0, at) + (fragment[at] === "A" ? "g" : "A") + fragment.slice(at + 1);
    // Some bits are padding.
    expect(["damaged", program]).toContainEqual(await programIn(altered));
  }
});

test.each(["null", "[]", '{"text":1}', '{"text":"","args":[]}', "{"])("%s is not a program", async (json) => {
  expect(await programIn(packed(json))).toBe("damaged");
});

test("a huge program is neither packed nor unpacked", async () => {
  const huge = { ...program, text: " ".repeat(1_000_000) };
  expect(await fragmentFor(huge)).toBeUndefined();
  expect(await programIn(packed(JSON.stringify(huge)))).toBe("too large");
});
