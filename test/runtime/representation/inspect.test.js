import { expect, test } from "vitest";
import { output } from "../../support/index.js";
import { rt } from "../support.js";

test.each([
  [
    '{total sum = 2.0, "URL" = array of("ab"), t = table()}',
    `{total sum = 2.0, "URL" = array of(['a', 'b']), t = table()}`,
  ],
  ["(t = {x = 1}; put(t, [1], {t}); t)", "{x = 1, [1] = {<cycle>}}"],
  ["(a = array(1, 0); [a, a])", "[array of([0]), array of([0])]"],
  ['[null, undefined, new(global("TypeError"), "bad")]', "[null, undefined, <TypeError: bad>]"],
])("inspect of %s", async (formula, text) => {
  expect(await output(`print(inspect(${formula}));`)).toBe(`${text}\n`);
});

test("JavaScript's objects show in its notation, and none of their getters runs", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const object = {
    "a-b": [1n, "x"],
    map: new Map([[1, new Uint8Array(1)]]),
    proxy,
    get lazy() {
      throw new Error("run");
    },
  };
  object.self = object;
  expect(rt.inspect(new rt.Foreign(object))).toBe(
    '{"a-b": [1n, "x"], map: Map {1 => Uint8Array [0]}, proxy: <object>, lazy: <getter>, self: <cycle>}',
  );
});

test("a deep value needs no stack, and a huge one is cut short", () => {
  let [deep, doubled] = [0, 0];
  for (let i = 0; i < 50_000; i++) deep = { $a: deep };
  for (let i = 0; i < 100; i++) doubled = { $a: doubled, $b: doubled };
  expect(rt.inspect(deep)).toBe(`${"{a = ".repeat(50_000)}0${"}".repeat(50_000)}`);
  expect(rt.inspect(doubled, 1000)).toMatch(/^.{1000}…$/);
});

test("the halves of a surrogate pair stay two characters for every operation", async () => {
  const source = `high = "😀".slice(0, 1); low = "😀".slice(1, 2); both = high ## low;
    t = table(); put(t, "😀", 1); put(t, both, 2);
    print([length(both), length(t), length({both, "😀"}), length(split(both, "")), length(split("😀", high))]);
    print(both == "😀", text(high, low) == both, text(both) == both, join([high, low], "") == both, split(both, low) == [high, ""]);`;
  expect(await output(source)).toBe("[2, 2, 2, 2, 1]\n'0'1'1'1'1\n");
});
