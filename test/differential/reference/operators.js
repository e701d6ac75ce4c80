/** Every operator but `&` and `|`, by its sign. */
import { Character, demand, equal, isInteger, isNumber, NumberSet, Sequence, Unjudged } from "./values.js";

const LARGEST = 1n << 900n;
const magnitude = (n) => (n < 0n ? -n : n);
const bitLength = (n) => n.toString(2).length;

function affordable(value) {
  if (isInteger(value) && magnitude(value) > LARGEST) throw new Unjudged("a huge integer");
  return value;
}

const checked =
  (accepts) =>
  (compute) =>
  (...operands) => {
    demand(operands.every(accepts));
    return affordable(compute(...operands));
  };
const onNumbers = checked(isNumber);
const onIntegers = checked(isInteger);
const onSequences = checked((value) => value instanceof Sequence);
const onSets = checked((value) => value instanceof NumberSet);

/** Exact on two integers; with a real operand, both become reals. */
const mixed = (exact, inexact = exact) =>
  onNumbers((a, b) => (isInteger(a) && isInteger(b) ? exact(a, b) : inexact(Number(a), Number(b))));

function divideIntegers(a, b) {
  if (b === 0n) return Number(a) / 0;
  if (a % b === 0n) return a / b;
  // At least 64 bits of the quotient and one that marks a remainder: converting them rounds once, and rightly.
  const shift = Math.max(0, 65 + bitLength(magnitude(b)) - bitLength(magnitude(a)));
  const scaled = magnitude(a) << BigInt(shift);
  const bits = ((scaled / magnitude(b)) << 1n) | (scaled % magnitude(b) === 0n ? 0n : 1n);
  return (Number(bits) / 2 ** (shift + 1)) * (a < 0n === b < 0n ? 1 : -1);
}

const dividing = (compute) =>
  onIntegers((a, b) => {
    demand(b !== 0n);
    return compute(a, b);
  });

const shifting = (compute) =>
  onIntegers((a, count) => {
    demand(count >= 0n);
    if (count > 2000n) throw new Unjudged("a huge shift");
    return compute(a, count);
  });

const ordering = (compare) => (a, b) => {
  if (a instanceof Character && b instanceof Character) return compare(a.code, b.code);
  return onNumbers(compare)(a, b);
};

const nonEmpty = (compute) =>
  onSequences((s) => {
    demand(s.items.length > 0);
    return compute(s);
  });

const outside = (a, b) => a.items.filter((item) => !b.has(item));
const isSubset = (a, b) => outside(a, b).length === 0;

export const UNARY = {
  "-": onNumbers((a) => -a),
  "+": onNumbers((a) => a),
  "(-)": onIntegers((a) => -a),
  "(+)": onIntegers((a) => a),
  "(~)": onIntegers((a) => ~a),
  "~": checked((value) => typeof value === "boolean")((a) => !a),
  "@": nonEmpty((s) => s.items[0]),
  ".": nonEmpty((s) => s.derive(s.items.slice(1))),
};

export const BINARY = {
  "+": mixed((a, b) => a + b),
  "-": mixed((a, b) => a - b),
  "*": mixed((a, b) => a * b),
  "/": mixed(divideIntegers, (a, b) => a / b),
  "><": mixed((a, b) => (a < b ? a : b), Math.min),
  "<>": mixed((a, b) => (a > b ? a : b), Math.max),

  "(+)": onIntegers((a, b) => a + b),
  "(-)": onIntegers((a, b) => a - b),
  "(*)": onIntegers((a, b) => a * b),
  "(/)": dividing((a, b) => a / b),
  "(\\)": dividing((a, b) => a % b),
  "(&)": onIntegers((a, b) => a & b),
  "(&~)": onIntegers((a, b) => a & ~b),
  "(|)": onIntegers((a, b) => a | b),
  "(^)": onIntegers((a, b) => a ^ b),
  "(<<)": shifting((a, count) => a << count),
  "(>>)": shifting((a, count) => a >> count),

  "<": ordering((a, b) => a < b),
  ">": ordering((a, b) => a > b),
  "<=": ordering((a, b) => a <= b),
  ">=": ordering((a, b) => a >= b),
  "==": equal,
  "/=": (a, b) => !equal(a, b),

  "#": (a, b) => onSequences((s) => new Sequence([a, ...s.items]))(b),
  "##": onSequences((a, b) => {
    const neitherIsText = a.whenEmpty === "[]" && b.whenEmpty === "[]";
    return new Sequence([...a.items, ...b.items], neitherIsText ? "[]" : null);
  }),
  "[=]": onSequences(equal),
  "[/=]": onSequences((a, b) => !equal(a, b)),

  "{|}": onSets((a, b) => new NumberSet([...a.items, ...b.items])),
  "{&}": onSets((a, b) => new NumberSet(a.items.filter((item) => b.has(item)))),
  "{&~}": onSets((a, b) => new NumberSet(outside(a, b))),
  "{^}": onSets((a, b) => new NumberSet([...outside(a, b), ...outside(b, a)])),
  "{<-}": (a, b) => onSets((s) => s.has(a))(b),
  "{<=}": onSets(isSubset),
  "{>=}": onSets((a, b) => isSubset(b, a)),
  "{<}": onSets((a, b) => isSubset(a, b) && !isSubset(b, a)),
  "{>}": onSets((a, b) => isSubset(b, a) && !isSubset(a, b)),
  "{=}": onSets(equal),
  "{/=}": onSets((a, b) => !equal(a, b)),
};
