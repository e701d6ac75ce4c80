import fc from "fast-check";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { output } from "../../support/index.js";
import { check, rt, variedModels } from "../support.js";

test("what show writes reads back as a value that shows the same", async () => {
  const shown = fc.sample(variedModels, { seed: 20, numRuns: 1000 }).map(({ value }) => rt.show(value));
  const printed = await output(shown.map((text) => `print(show(${text}));`).join("\n"));
  expect(printed.split("\n")).toEqual([...shown, ""]);
});

test("what show writes reads back as an equal value", async () => {
  // The expected side is built from digits and codes, with no help from show.
  const bits = new DataView(new ArrayBuffer(8));
  function build({ rank, key, items, value }) {
    if (items) return `${rank === 5 ? "set" : ""}([${items.map(build).join(", ")}])`;
    if (rank !== 1) return [key ? "TRUE" : "FALSE", "", "NAN", `char(${key})`][rank];
    if (!rt.isReal(value)) return String(key);
    if (!Number.isFinite(key)) return `${Math.sign(key)} / 0`;
    bits.setFloat64(0, Math.abs(key));
    const exponent = bits.getBigUint64(0) >> 52n;
    const digits = (bits.getBigUint64(0) & (2n ** 52n - 1n)) + (exponent ? 2n ** 52n : 0n);
    return `${key < 0 ? "-" : ""}${digits} * pow(2, ${exponent || 1n}) / pow(2, 1075)`;
  }
  const models = fc.sample(variedModels, { seed: 21, numRuns: 500 });
  const program = models.map((model) => `write({${rt.show(model.value)}} == {${build(model)}});`).join("\n");
  expect(await output(program)).toBe("'1".repeat(models.length));
});

test("number reads what show writes", () => {
  check(
    2000,
    fc.oneof(fc.bigInt().map(rt.fromBigInt), fc.double({ noNaN: true, noDefaultInfinity: true }).map(rt.real)),
    (n) => {
      expect(rt.parseNumber(rt.showValue(n, 0), 0)).toEqual(n);
    },
  );
});

test("brief is the start of show", () => {
  const lists = fc.array(variedModels, { maxLength: 12 }).map((items) => rt.fromArray(items.map(({ value }) => value)));
  check(1000, lists, fc.integer({ min: 8, max: 80 }), (value, length) => {
    const whole = [...rt.show(value)];
    expect(rt.brief(value, length)).toBe(whole.slice(0, length).join("") + (whole.length > length ? "…" : ""));
  });
  expect(rt.brief(-(10n ** 400n))).toBe("<integer of over 300 digits>");
});

describe("debuggers", () => {
  rt.installDevtoolsFormatter();
  rt.installDevtoolsFormatter();
  const list = rt.fromArray([true, rt.real(2), rt.fromString("я\n")]);

  test("util.inspect writes values as ПРОСТЕЦ", () => {
    const values = [list, rt.setOf([2, 1]), rt.character(97), rt.real(-0), rt.EMPTY_TEXT, rt.table()];
    expect(values.map((v) => inspect(v))).toEqual([`['1, 2.0, "я~%"]`, "{1, 2}", "'a'", "-0.0", '""', "table()"]);
  });

  test("one custom formatter takes our values, and leaves all others alone", () => {
    expect(globalThis.devtoolsFormatters).toHaveLength(1);
    const [{ header, hasBody, body }] = globalThis.devtoolsFormatters;
    expect([header(list), header({ head: 1 }), header([])]).toEqual([["span", {}, `['1, 2.0, "я~%"]`], null, null]);
    expect([hasBody(list), hasBody(rt.character(97))]).toEqual([true, false]);
    expect(body(list).slice(2, 4)).toEqual([
      ["li", {}, "0: '1"],
      ["li", {}, "1: ", ["object", { object: rt.real(2) }]],
    ]);
    expect(body(rt.range(0, 5000, 0)).slice(-2)).toEqual([
      ["li", {}, "99: 99"],
      ["li", {}, "…"],
    ]);
  });

  test("the formatter opens records and arrays", () => {
    const [{ header, body }] = globalThis.devtoolsFormatters;
    const row = rt.array(2, 5, 0);
    const record = { $totalSum: 1, $row: row };
    expect([header(record), header({})]).toEqual([["span", {}, "{total sum = 1, row = array of([5, 5])}"], null]);
    expect([...body(record).slice(2), body(row)[3]]).toEqual([
      ["li", {}, "total sum: 1"],
      ["li", {}, "row: ", ["object", { object: row }]],
      ["li", {}, "1: 5"],
    ]);
  });
});
