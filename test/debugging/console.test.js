// What a debug build gives to a debugger's console and previews, through Node's own inspector.
import { expect, test } from "vitest";
import { cli, node } from "../support/index.js";

const FILES = {
  "program.prost": `
add up(items) = (empty(items) -> 0; @items + add up(.items));
both(x) = (x, [x]);
later(x) = await(global("Promise").resolve(x)) + 1;
twice(f, x) = f(f(x));
word = .("😀" ## "ab😀");
grown = (loop(s = {}, i = 0): i == 200 -> s; loop(s {|} {i}, i + 1));
made = (t = table(); FOR i UPTO 6 DO put(t, i, 'x') ENDF; t);
indexed = (s = map(range(0, 40), x => x); at(s, 30); at(s, 31); s);`,
  "ask.mjs": `
import { Session } from "node:inspector/promises";
import { $prostets } from "./program.mjs";
const session = new Session();
session.connect();
globalThis.valueOf = (name) => $prostets.names.get(name).value;
async function preview(name) {
  const expression = \`valueOf("\${name}")\`;
  const { result } = await session.post("Runtime.evaluate", { expression, generatePreview: true });
  return result.preview.properties.find(({ name }) => name === "is").value.slice(0, 12);
}
function failure(...args) {
  try {
    prostets(...args);
  } catch (error) {
    return error.message;
  }
}
console.log(JSON.stringify({
  calls: [prostets("add up", [1, 2]), prostets("addUp", valueOf("indexed")), prostets("both", "я"), await prostets("later", 1)],
  deep: prostets("add up", new Array(200000).fill(1)),
  functions: [prostets("twice", (x) => x * 2, 1), prostets("twice", () => [7], 0), prostets(valueOf("twice"), (s) => s + "!", valueOf("word"))],
  failures: [failure("nothing"), failure("add up")],
  previews: await Promise.all(["word", "grown", "made", "indexed"].map(preview)),
  contents: [valueOf("grown").contents.length, valueOf("made").contents.size],
}));`,
};

test("the console calls functions, and each form of a value has its text in a preview", async () => {
  const { cwd, err } = await cli(["build", "program.prost", "--debug"], { files: FILES });
  expect(err).toBe("");
  const asked = await node(["ask.mjs"], { cwd });
  expect(asked.err).toBe("");
  expect(JSON.parse(asked.out)).toEqual({
    calls: [3, 780, ["я", ["я"]], 2],
    deep: 200000,
    functions: [4, [7], "ab😀!!"],
    failures: ["no module of a debug build exports `nothing`", "`add up` takes 1 argument, but got 0"],
    previews: ['"ab😀"', "{0, 1, 2, 3,", "{0 = 'x', 1 ", "[0, 1, 2, 3,"],
    contents: [200, 6],
  });
});
