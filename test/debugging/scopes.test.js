// The `scopes` field of the maps, in each language and each kind of build.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { compile, loadLanguages } from "../../src/compile.ts";
import { root } from "../support/index.js";
import { MapReader } from "./map-reader.js";
import { compare, framesAt, readScopes } from "./scopes-reader.js";

await loadLanguages();

function build(source, options) {
  const map = new MapReader(compile(source, options).map);
  const { scopes, ranges } = readScopes(map.json);
  /** The frames at the first code of the line that has this text. */
  const framesOf = (text) => {
    const [{ lineNumber, columnNumber }] = map.firstInOutput(map.lines.findIndex((line) => line.includes(text)) + 1);
    return framesAt(ranges, [lineNumber, columnNumber]);
  };
  return { map, scopes, ranges, framesOf };
}

const EXAMPLES = ["coroutines.prost", "roman-numerals.md", "enot/calculator.enot", "newlang/life.nlp"];

test.each(EXAMPLES.flatMap((path) => [false, true].map((debug) => ({ path, debug }))))(
  "in $path, with debug $debug, each scope starts at its name, and holds what its ranges map to",
  ({ path, debug }) => {
    const { map, scopes, ranges } = build(readFileSync(join(root, "examples", path), "utf8"), { path, debug });
    const named = scopes.slice(1).filter(({ name }) => name !== undefined);
    expect(named.length).toBeGreaterThan(2);
    expect(named.filter(({ name, start: [line, column] }) => !map.lines[line].startsWith(name, column))).toEqual([]);
    const holds = ({ start, end }, position) => compare(start, position) <= 0 && compare(position, end) <= 0;
    const strays = map.segments.filter(({ lineNumber, columnNumber, line, column, name }) => {
      if (name === undefined) return false;
      const range = ranges.findLast((each) => holds(each, [lineNumber, columnNumber]));
      return !holds(range.scope, [line - 1, column]);
    });
    expect(strays).toEqual([]);
  },
);

describe.each([
  {
    path: "blocks.prost",
    source: `сумма пар(n) = (
  inner part(k) =
    print(k);
  inner part(n);
  [n, x =>
    print(x)]);`,
    names: ["сумма пар", "inner part", undefined],
    [false]: { "print(k)": ["inner part", "сумма пар:4"], "[n, x": ["сумма пар"], "print(x)": [undefined] },
    [true]: { "print(k)": ["inner part"], "[n, x": ["сумма пар"], "print(x)": [undefined] },
  },
  {
    path: "blocks.enot",
    source: `фун внешняя*(n : целN) : ничего {
  фун внутренняя(k : целN) : ничего {
    печать(k)
  }
  внутренняя(n);
  печать(n)
}`,
    names: ["внешняя", "внутренняя"],
    [false]: { "печать(k)": ["внутренняя", "внешняя:5"], "печать(n)": ["внешняя"] },
    [true]: { "печать(k)": ["внутренняя"], "печать(n)": ["внешняя"] },
  },
  {
    path: "blocks.nlp",
    source: `first(k) := {
    print(k);
};
second(n) := {
    first(n);
    print(n);
};
print(second(1));`,
    names: ["first", "second"],
    [false]: { "print(k)": ["first"], "print(n)": ["second"], "print(second": ["<top level>"] },
    [true]: { "print(k)": ["first"], "print(n)": ["second"], "print(second": ["<top level>"] },
  },
])("$path", ({ path, source, names, ...frames }) => {
  test.each([false, true])("has the user's functions, also those that became blocks, with debug %s", (debug) => {
    const { scopes, framesOf } = build(source, { path, debug });
    expect(scopes.map(({ name }) => name)).toEqual(["<top level>", ...names]);
    expect(Object.fromEntries(Object.keys(frames[debug]).map((text) => [text, framesOf(text)]))).toEqual(frames[debug]);
  });
});
