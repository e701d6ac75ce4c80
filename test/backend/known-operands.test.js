// An operation must do the same whatever the compiler knows of its operands. Each constant stands in each place in turn.
import { expect, test } from "vitest";
import { run } from "../support/index.js";

const NUMBERS = ["0", "1", "(-3)", "31", "4294967295", "9007199254740991", "9007199254740992", "0.0", "1.0", "0.5"];
const OTHERS = ["'1", "'a'", '"a"', "[]", "null"];
const CONSTANTS = [...NUMBERS, ...OTHERS];
const MORE = [
  "-0.0",
  "-1",
  "-2147483648",
  "2147483648",
  "1e300",
  "NAN",
  "-INFTY",
  "{1}",
  "{x = 1}",
  "indexed",
  "mixed",
  "reals",
];

const SIGNS = "+ - * / (+) (*) (/) MOD (&) (|) (^) (&~) (<<) (>>) >< < >= == /= # [=]".split(" ");
const FORMULAS = [
  ...SIGNS.map((sign) => `A ${sign} B`),
  ...["at", "get", "has"].map((name) => `${name}(A, B)`),
  "get(A, B, 7)",
  "(a = array of([5, 6]); put(a, A, B); a)",
  "(a = array of([5.0, 6.0]); put(a, A, B); a)",
  "(a = array(2, A); put(a, 1, B); a)",
  "(A * B + 1) MOD 1000000007",
  "(A * B - 1) (&) 255",
  "A * 0.5 + B * B",
  "-0.0 + A * B",
  "(A - B) * 2.0",
  "1.0 / (A / B)",
];
const OF_ONE = "- (-) (~) ~ @ . abs floor truncate sqrt real length empty code".split(" ");
const KINDS = ["integer", "real", "number", "logical", "char", "sequence", "function"].map((kind) => `is ${kind}`);

/** A shift by a huge count would take all memory. */
const SKIP_LONG_SHIFTS = "is integer(y) & y > 100 -> ();";

const PRELUDE = `
  indexed = range(0, 9); FOR i UPTO 200 DO at(indexed, 8) ENDF;
  mixed = array of([5, 6.0]); reals = array(2, 2.0);
  values = [${[...CONSTANTS, ...MORE]}];
  checks = 0;
  ! Only the message for a missing field goes on to list the others.
  outcome(f) = try(() => inspect(f()), e => @split(e, ", which has"));
  agree(name, known, unknown, x, y) = (
    checks := checks + 1;
    a = outcome(known); b = outcome(() => unknown(x, y));
    IF a /= b THEN print(name, " of ", inspect([x, y]), ": ", a, ", not ", b) ENDI);`;

const filled = (formula, a, b) => formula.replace(/\b[AB]\b/g, (name) => (name === "A" ? a : b));

function checksOf(formula, index) {
  const guard = formula.includes("(<<)") ? SKIP_LONG_SHIFTS : "";
  const check = (a, b) =>
    `(x = ${a}; y = ${b}; ${guard} agree("${formula.replace("~", "~~")}", () => ${filled(formula, a, b)}, f ${index}, x, y))`;
  const eachWay = (constant) => `for each(values, v => (${check(constant, "v")}; ${check("v", constant)}));`;
  return `f ${index}(x, y) = ${filled(formula, "x", "y")};\n${CONSTANTS.map(eachWay).join("\n")}`;
}

async function disagreements(program) {
  const { out, err } = await run(`${PRELUDE}\n${program}\nprint(checks > 100);`);
  return err + out;
}

test("operations on two values", async () => {
  expect(await disagreements(FORMULAS.map(checksOf).join("\n"))).toBe("'1\n");
});

test("operations on one value", async () => {
  const checks = [...OF_ONE, ...KINDS].map((name, index) => {
    const each = (constant) =>
      `agree("${name.replace("~", "~~")}", () => ${name}(${constant}), f ${index}, ${constant}, 0);`;
    return `f ${index}(x, y) = ${name}(x);\n${CONSTANTS.map(each).join("\n")}`;
  });
  expect(await disagreements(checks.join("\n"))).toBe("'1\n");
});
