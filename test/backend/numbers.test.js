// The inline code for numbers, at the edges of each of its cases. The runtime's own operators are the standard.
import { expect, test } from "vitest";
import { load, runtime } from "../support/index.js";
import { inEveryMode } from "./support.js";

const EDGES = [0n, 1n, 2n, 7n, 30n, 31n, 32n, 2n ** 21n, 2n ** 31n - 1n, 2n ** 31n, 2n ** 32n - 1n, 2n ** 32n];
const LARGE = [94906267n, 2n ** 52n + 1n, 2n ** 53n - 1n, 2n ** 53n, 2n ** 70n];
const INTEGERS = [...EDGES, ...LARGE].flatMap((n) => (n === 0n ? ["0"] : [`${n}`, `(-${n})`]));
const OTHERS = ["0.0", "(-0.0)", "2.0", "0.5", "(-1.5)", "1e300", "9007199254740992.0", "INFTY", "NAN", "'a'"];
const VALUES = [...INTEGERS, ...OTHERS];

const OPERATORS = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "><": "minimum",
  "<>": "maximum",
  "(+)": "integerAdd",
  "(-)": "integerSubtract",
  "(*)": "integerMultiply",
  "(/)": "quotient",
  "(\\)": "remainder",
  "(&)": "bitAnd",
  "(&~)": "bitAndNot",
  "(|)": "bitOr",
  "(^)": "bitXor",
  "(<<)": "shiftLeft",
  "(>>)": "shiftRight",
  "<": "less",
  "==": "equal",
};

/** The raw values of a module's top-level sequence. */
async function exported(source) {
  const { $prostets } = await load(source);
  return (name) => runtime.toArray(runtime.link($prostets, name).value);
}

function outcome(compute) {
  try {
    const value = compute();
    return Object.is(value, -0) ? "an integer -0" : runtime.show(value);
  } catch (error) {
    return error.message;
  }
}

test.each(Object.entries(OPERATORS))(
  "%s agrees with the runtime whatever is known of its operands",
  async (sign, name) => {
    const isHugeShift = (text) => name === "shiftLeft" && /^\d{3,}$/.test(text);
    const sequence = await exported(`
    values = [${VALUES}];
    integers = [${INTEGERS}];
    unknown = [(a, b) => a ${sign} b];
    whole = [(a, b) => (a (+) 0) ${sign} (b (+) 0)];
    left = [${VALUES.map((text) => `b => ${text} ${sign} b`)}];
    right = [${VALUES.map((text) => `a => a ${sign} ${text}`)}];`);
    const [values, left, right, [unknown], [whole]] = ["values", "left", "right", "unknown", "whole"].map(sequence);
    const wrong = [];
    for (const [i, a] of values.entries()) {
      for (const [j, b] of values.entries()) {
        if (isHugeShift(VALUES[j])) continue;
        const expected = outcome(() => runtime[name](a, b, 0));
        const forms = { unknown: () => unknown(1, a, b), left: () => left[i](1, b), right: () => right[j](1, a) };
        if (i < INTEGERS.length && j < INTEGERS.length) forms.whole = () => whole(1, a, b);
        for (const [form, compute] of Object.entries(forms)) {
          const seen = outcome(compute);
          if (seen !== expected) wrong.push(`${VALUES[i]} ${sign} ${VALUES[j]} (${form}): ${seen}, not ${expected}`);
        }
      }
    }
    expect(wrong.slice(0, 5)).toEqual([]);
  },
);

test("operations whose results stay in halves agree with the runtime", async () => {
  const few = ["0", "(-3)", "6", "94906267", "9007199254740993", "0.0", "(-2.0)", "0.5", "NAN", "'a'"];
  const signs = ["+", "-", "*", "/"];
  const pairs = signs.flatMap((first) => signs.map((second) => [first, second]));
  const sequence = await exported(`
    values = [${few}];
    formulas = [${pairs.map(([first, second]) => `(a, b, c) => (a ${first} b) ${second} c`)}];`);
  const values = sequence("values");
  for (const [index, formula] of sequence("formulas").entries()) {
    const [first, second] = pairs[index].map((sign) => runtime[OPERATORS[sign]]);
    const triples = values.flatMap((a) => values.flatMap((b) => values.map((c) => [a, b, c])));
    expect(triples.map(([a, b, c]) => outcome(() => formula(1, a, b, c)))).toEqual(
      triples.map(([a, b, c]) => outcome(() => second(first(a, b, 0), c, 0))),
    );
  }
});

test.each([
  ["keeps whole reals real", "put(a, 0, get(a, 0) + get(a, 1)); put(a, 1, -0.0)", "[4.0, -0.0]"],
  ["takes an integer", "put(a, 0, 3); put(a, 1, get(a, 0) * get(a, 0))", "[3, 9]"],
  ["takes any value", `put(a, 0, "x"); put(a, 1, get(a, 1) / 4)`, `["x", 0.5]`],
  [
    "gives its elements to other arrays",
    "b = array(1, 0); put(b, 0, get(a, 0)); put(a, 1, [get(b, 0)])",
    "[2.0, [2.0]]",
  ],
  ["has a length", "put(a, 0, real(length(a)) + 1)", "[3.0, 2.0]"],
])("an array of reals %s", async (_what, commands, expected) => {
  expect(await inEveryMode(`f(a) = (${commands}; elements(a)); print(f(array(2, 2.0)));`)).toBe(expected);
});

test.each(["2", "-1", "0.5", "1.0", "'a'"])("an array of reals refuses the index %s", async (index) => {
  for (const access of ["get(a, i) + 1", "put(a, i, 1.5)"]) {
    expect(await inEveryMode(`f(a, i) = ${access}; f(array(2, 2.0), ${index});`)).toMatch(/^test.prost:1:11: error/);
  }
});
