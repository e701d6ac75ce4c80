// Writes the loops of NewLang's tensors: one for each operation and each pair of typed arrays. An engine compiles a
// loop for the arrays that it has seen there, so a loop that several types shared would be slow for all of them.
// runtime/languages/newlang/tensors/traversal.ts describes what a loop is given.

export const TENSOR_LOOPS_FILE = "runtime/languages/newlang/tensors/generated/loops.js";

const INTEGERS = ["Int8", "Int16", "Int32"];
const REALS = ["Float32", "Float64"];
const NUMBERS = [...INTEGERS, ...REALS];

const stopIf = (test, misfit) => `if (${test}) return [k, ${misfit}];`;
const NONZERO = stopIf("y === 0", "NaN");
const LONG_NONZERO = stopIf("y === 0n", "NaN");

/** Each sets `v` from `x` and `y`. */
const ON_INTEGERS = {
  add: "const v = x + y;",
  subtract: "const v = x - y;",
  multiply: "const v = x * y;",
  quotient: `${NONZERO} const v = Math.floor(x / y);`,
  remainder: `${NONZERO} const v = x - Math.floor(x / y) * y;`,
  power: "const v = Math.round(x ** y);",
};
const ON_REALS = {
  ...ON_INTEGERS,
  divide: "const v = x / y;",
  quotient: `${NONZERO} const v = floorQuotient(x, y);`,
  remainder: `${NONZERO} const v = floorRemainder(x, y);`,
  power: "const v = realPower(x, y);",
};
const ON_LONGS = {
  ...ON_INTEGERS,
  quotient: `${LONG_NONZERO} let v = x / y; if (x < 0n !== y < 0n && v * y !== x) v -= 1n;`,
  remainder: `${LONG_NONZERO} let v = x % y; if (v !== 0n && v < 0n !== y < 0n) v += y;`,
  power: "const v = boundedPower(x, y);",
};

/** Each sets `re` and `im` from `x + xi·j` and `y + yi·j`. */
const ON_COMPLEX = {
  add: "const re = x + y, im = xi + yi;",
  subtract: "const re = x - y, im = xi - yi;",
  multiply: "const re = x * y - xi * yi, im = x * yi + xi * y;",
  divide: "const [re, im] = complexQuotient(x, xi, y, yi);",
  power: "const [re, im] = complexPower(x, xi, y, yi);",
};

const loop = (name, body) => `  ${name}({ rows, columns, left, right, out, filled, type }) {
    const a = left.data, b = right.data, di = left.step | 0, dj = right.step | 0, least = type.least | 0, greatest = type.greatest | 0;
    let i = left.start | 0, j = right.start | 0, k = filled | 0;
    for (let row = 0; row < rows; row++, i = (i + left.skip) | 0, j = (j + right.skip) | 0)
      for (const end = (k + columns) | 0; k < end; k++, i = (i + di) | 0, j = (j + dj) | 0) { ${body} }
  },`;

/** These get a flat loop of every form. The others are slower, and mostly have a scalar on the right. */
const CHEAP = ["add", "subtract", "multiply", "divide"];

/** Each reads `x` and `y`: from two vectors, or from a vector and a scalar. */
const FLAT_FORMS = {
  VectorVector: ["", "const x = a[k], y = b[k];"],
  VectorScalar: ["const y = b[0];", "const x = a[k];"],
  ScalarVector: ["const x = a[0];", "const y = b[k];"],
};

const flatLoop = (name, form, body) => `  ${name}${form}(a, b, out, least, greatest) {
    ${FLAT_FORMS[form][0]} for (let k = 0, end = out.length | 0; k < end; k++) { ${FLAT_FORMS[form][1]} ${body} }
  },`;

const storeLong = (code) => `${code} out[k] = v; ${stopIf("out[k] !== v", "Infinity")}`;

/** Each operation on each pair of arrays of numbers, with the code that sets `v`. */
function* numberOperations() {
  for (const left of NUMBERS) {
    for (const right of NUMBERS) {
      const areIntegers = INTEGERS.includes(left) && INTEGERS.includes(right);
      for (const operation of Object.keys(ON_REALS)) {
        if (operation === "power" && left !== right) continue;
        const exact = areIntegers ? ON_INTEGERS[operation] : undefined;
        const misfits = [left, right].includes("Int32") ? "(v | 0) !== v" : "v < least || v > greatest";
        const code = exact ? `${exact} ${stopIf(misfits, "v")}` : ON_REALS[operation];
        yield { operation, left, right, code };
      }
    }
  }
}

function* flatLoops() {
  for (const { operation, left, right, code } of numberOperations()) {
    const order = NUMBERS.indexOf(left) - NUMBERS.indexOf(right);
    for (const form of Object.keys(FLAT_FORMS)) {
      if (form !== "VectorScalar" && !CHEAP.includes(operation)) continue;
      // A scalar has the type of the result, so it is never the narrower operand.
      if ((form === "VectorScalar" && order > 0) || (form === "ScalarVector" && order < 0)) continue;
      yield flatLoop(operation + left + right, form, `${code} out[k] = v;`);
    }
  }
  for (const [operation, code] of Object.entries(ON_LONGS)) {
    for (const form of Object.keys(FLAT_FORMS)) yield flatLoop(`${operation}BigInt64BigInt64`, form, storeLong(code));
  }
}

function* loops() {
  const read = "const x = a[i], y = b[j];";
  for (const { operation, left, right, code } of numberOperations()) {
    yield loop(operation + left + right, `${read} ${code} out[k] = v;`);
  }
  for (const operation of ["add", "subtract", "multiply"]) {
    yield loop(`${operation}IntoLong`, `const x = BigInt(a[i]), y = BigInt(b[j]); ${ON_LONGS[operation]} out[k] = v;`);
  }
  for (const [operation, code] of Object.entries(ON_LONGS)) {
    yield loop(`${operation}BigInt64BigInt64`, `${read} ${storeLong(code)}`);
  }
  for (const storage of [...NUMBERS, "BigInt64"]) yield loop(`copy${storage}`, "a[i] = b[j];");
  for (const storage of REALS.map((parts) => `Complex${parts}`)) {
    yield loop(`copy${storage}`, "a[2 * i] = b[2 * j]; a[2 * i + 1] = b[2 * j + 1];");
    const parts = "const x = a[2 * i], xi = a[2 * i + 1], y = b[2 * j], yi = b[2 * j + 1];";
    for (const [operation, code] of Object.entries(ON_COMPLEX)) {
      yield loop(operation + storage + storage, `${parts} ${code} out[2 * k] = re; out[2 * k + 1] = im;`);
    }
  }
}

export function tensorLoops() {
  const helpers = "boundedPower, complexPower, complexQuotient, floorQuotient, floorRemainder, realPower";
  const table = (name, entries) => `export const ${name} = {\n${[...entries].join("\n")}\n};\n`;
  return `import { ${helpers} } from "../formulas.ts";\n${table("LOOPS", loops())}${table("FLAT_LOOPS", flatLoops())}`;
}
