// The printer's text must read back as the tree that it was given, whatever needs brackets.
import { parse } from "acorn";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as b from "../../src/backend/4-emit/builders.ts";
import { Printer } from "../../src/backend/4-emit/print.ts";

const BINARY = "| ^ & == === !== < >= instanceof << >>> + - * / % **".split(" ");
const X = b.name("x");

const { expression } = fc.letrec((tie) => {
  const part = tie("expression");
  const made = (build, ...parts) => fc.tuple(...parts).map((given) => build(...given));
  return {
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(X, b.number(1), b.number(-1), b.string("s"), b.object([["key", X]])),
      made(b.binary, part, fc.constantFrom(...BINARY), part),
      made(b.logical, part, fc.constantFrom("&&", "||", "??"), part),
      made(b.unary, fc.constantFrom("-", "+", "!", "typeof"), part),
      made(b.conditional, part, part, part),
      made(b.member, part, fc.oneof(fc.constant("key"), part)),
      made((callee, argument) => b.call(callee, [argument]), part, part),
      made((callee) => b.construct(callee, []), part),
      made((value) => b.assign(X, value), part),
      made((body) => b.arrow([X], body), part),
      made((first, second) => b.sequence([first, second]), part, part),
    ),
  };
});

const PARTS = "left right argument test consequent alternate object property callee arguments body expressions";

/** What a node means, without what only the parser or only the emitter notes on it. */
function meaningOf(node) {
  if (node === undefined || Array.isArray(node)) return node?.map(meaningOf);
  const parts = PARTS.split(" ").map((field) => meaningOf(node[field]));
  return [node.type, node.operator ?? node.name ?? node.value ?? node.computed, ...parts.filter(Boolean)];
}

test("an expression is read back as it was made", () => {
  const readsBack = fc.property(expression, (node) => {
    const printer = new Printer();
    printer.print([b.declare("const", [[b.name("y"), node]])]);
    const [{ declarations }] = parse(printer.text, { ecmaVersion: "latest" }).body;
    expect(meaningOf(declarations[0].init)).toEqual(meaningOf(node));
  });
  fc.assert(readsBack, { seed: 1, numRuns: 2000 });
});
