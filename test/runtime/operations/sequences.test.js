import fc from "fast-check";
import { expect, test } from "vitest";
import { check, rt } from "../support.js";

const letters = fc.constantFrom("a", "я", "😀", "\uffff");
const lengths = fc.constantFrom(0, 1, 3, 20, 90, 400);
const runOf = (elements) => lengths.chain((most) => fc.array(elements, { maxLength: most, size: "max" }));
const valueOf = (item) => (typeof item === "string" ? rt.character(item.codePointAt(0)) : item);

/** Cells before a view that begins part-way into its string: every shape that a sequence can have. */
const sequences = fc
  .tuple(fc.oneof(runOf(letters), fc.array(fc.oneof(letters, fc.nat(3)))), runOf(letters))
  .map(([front, back]) => {
    const view = rt.tail(rt.fromString(`😀${back.join("")}`), 0);
    return { items: [...front, ...back], value: front.reduceRight((s, x) => rt.prepend(valueOf(x), s, 0), view) };
  });

const isText = (items) => items.every((item) => typeof item === "string");

function expectElements(value, items) {
  const found = [];
  for (let s = value; !s.isEmpty; s = rt.tail(s, 0)) found.push(rt.head(s, 0));
  expect(found.length === items.length && items.every((item, i) => valueOf(item) === found[i])).toBe(true);
  expect(rt.length(value, 0)).toBe(items.length);
  if (items.length > 0) expect(rt.asString(value)).toBe(isText(items) ? items.join("") : undefined);
  expect(rt.member(value, rt.setOf([rt.fromArray(items.map(valueOf))]), 0)).toBe(true);
}

test("## and reverse agree with arrays", () => {
  check(400, sequences, sequences, (a, b) => {
    expectElements(rt.concatenate(a.value, b.value, 0), [...a.items, ...b.items]);
    expectElements(rt.reverse(a.value, 0), a.items.toReversed());
  });
});

test("at, take and drop count code points", () => {
  check(400, sequences, fc.array(fc.nat(), { maxLength: 4 }), ({ items, value }, picks) => {
    for (const n of picks.map((pick) => pick % (items.length + 2))) {
      if (n < items.length) expect(rt.at(value, n, 0)).toBe(valueOf(items[n]));
      else expect(() => rt.at(value, n, 0)).toThrow(`no index ${n} in a sequence of length ${items.length}`);
      expectElements(rt.take(value, n, 0), items.slice(0, n));
      expectElements(rt.drop(value, n, 0), items.slice(n));
    }
  });
});

test('emptying a string gives "", and emptying any other sequence []', () => {
  check(300, sequences, ({ items, value }) => {
    fc.pre(items.length > 0);
    const emptyFor = (part) => (isText(part) ? '""' : "[]");
    expect(rt.show(rt.take(value, 0, 0))).toBe(emptyFor(items));
    expect(rt.show(rt.drop(value, items.length, 0))).toBe(emptyFor(items));
    expect(rt.show(rt.tail(rt.drop(value, items.length - 1, 0), 0))).toBe(emptyFor(items.slice(-1)));
  });
});

test("halves of a surrogate pair from JavaScript stay two elements, and go back unchanged", () => {
  const joined = rt.concatenate(rt.fromString("a\ud83d"), rt.fromString("\ude00b"), 0);
  expect(rt.length(joined, 0)).toBe(4);
  expect(rt.asString(joined)).toBe("a😀b");
});
