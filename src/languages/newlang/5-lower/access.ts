/** The code that reads and writes elements and fields. Each site tests for its common case itself, as an operator does. */
import * as t from "../../../core/terms.ts";
import type { Command, Expression, Place } from "../../../core/tree.ts";
import type { Node, Of } from "../2-syntax/tree.ts";
import type { Family } from "../4-infer/families.ts";
import * as c from "./code.ts";
import type { Value } from "./code.ts";

const { A, B, C } = t;
const ZERO = t.constant(0);
const UNDEFINED = t.unary("void", ZERO);

/** The tests that these indexes name an element of the vector or the matrix `A` that compiled code may reach, and it. */
function reach(indexes: readonly Value[], isReal: boolean): [tests: t.Term[], element: t.Term] {
  const isMatrix = indexes.length === 2;
  const elements = t.field(A, (isReal ? "real" : "integer") + (isMatrix ? "Cells" : "s"));
  const columns = t.field(A, "columns");
  const element = t.element(elements, isMatrix ? t.binary(t.binary(B, "*", columns), "+", C) : B);
  // The typed array itself refuses a fraction, and an index or a row outside it.
  const tests = isMatrix
    ? [
        ...c.integerTests(indexes[0], B),
        ...c.integerTests(indexes[1], C),
        t.binary(C, ">=", ZERO),
        t.binary(C, "<", columns),
      ]
    : c.numberTests(indexes[0], B);
  return [[t.binary(elements, "!==", UNDEFINED), ...tests, t.binary(element, "!==", UNDEFINED)], element];
}

/** `holder[indexes]`, where the holder is taken to be of this family. */
export function select(holder: Value, given: readonly Value[], family: Family, place: Place): Value {
  const [whole, indexes] = [c.numeric(holder), given.map(c.usual)];
  if (indexes.length > 2)
    return c.any(
      c.callWithArray(
        "select",
        [c.usual(whole), ...indexes].map(({ code }) => code),
        place,
      ),
    );
  const other = indexes.length === 1 ? c.slow("element", A, B) : c.slow("cell", A, B, C);
  const term = c.guarded(...reach(indexes, family === "real"), c.inForm(family, other));
  return {
    code: c.formula(
      term,
      [whole, ...indexes].map(({ code }) => code),
      place,
    ),
    form: family,
  };
}

/** `holder[indexes] = value`, with one or two indexes. It gives the holder, or the string that is to replace it. */
export function withElement(
  holder: Value,
  given: readonly Value[],
  stored: Value,
  family: Family,
  sign: string,
  place: Place,
): Expression {
  const [value, indexes] = [c.numeric(stored), given.map(c.usual)];
  const V = t.operand(indexes.length + 1);
  const isReal = family === "real" || value.form === "real";
  const [tests, element] = reach(indexes, isReal);
  const range = [t.binary(V, ">=", t.field(A, "least")), t.binary(V, "<=", t.field(A, "greatest"))];
  const fits = isReal ? c.numberTests(value, V) : [...c.integerTests(value, V), ...range];
  const usual = c.inUsualForm(value, V);
  const other = indexes.length === 1 ? c.slow("withElement", A, B, usual, sign) : c.slow("setCell", usual, A, B, C);
  const term = c.guarded([...tests, ...fits], t.sequence([t.assign(element, V), A]), other);
  return c.formula(
    term,
    [holder, ...indexes, value].map(({ code }) => code),
    place,
  );
}

/** The `m[i]` of `m[i][j]`, if a node has that form. */
export function rowOf(node: Node): Of<"index"> | undefined {
  if (node.kind !== "index" || node.indexes.length !== 1) return undefined;
  return node.holder.kind === "index" && node.holder.indexes.length === 1 ? node.holder : undefined;
}

/**
 * Adds the commands that evaluate the `m[i]` of `m[i][j]`, whose operands are held. A row of a matrix is not made, since
 * `m[i, j]` then means the same: `isMatrix` tells that, and otherwise `row` has the value.
 */
export function lazyRow(
  holder: Value,
  index: Value,
  family: Family,
  place: Place,
  commands: Command[],
): { isMatrix: Expression; row: Value } {
  const isRow = [
    t.binary(t.field(A, "columns"), ">", ZERO),
    ...c.integerTests(index, B),
    t.binary(B, ">=", ZERO),
    t.binary(B, "<", t.element(t.field(A, "shape"), ZERO)),
  ];
  const term = c.guarded(isRow, t.constant(false), c.inForm(family, c.slow("element", A, B)));
  const row = c.held({ code: c.formula(term, [holder.code, index.code], place), form: family }, commands);
  return { isMatrix: c.formula(t.binary(A, "===", t.constant(false)), [row.code], place, "truth"), row };
}

function fieldCache(name: string): t.Term {
  return t.constant({ term: t.construct(c.exported("FieldCache"), t.constant(name)), name: "field" });
}

/** `holder.name` */
export function field(holder: Value, name: string, place: Place): Value {
  const cache = fieldCache(name);
  const term = c.guarded(
    [t.binary(t.field(A, "names"), "===", t.field(cache, "names")), t.binary(t.field(A, "start"), "===", ZERO)],
    t.element(t.field(A, "values"), t.field(cache, "index")),
    c.slow("readField", A, cache),
  );
  return c.any(c.formula(term, [c.usual(holder).code], place));
}

/** `holder.name = value` */
export function setField(holder: Value, name: string, value: Value, sign: string, place: Place): Expression {
  const cache = fieldCache(name);
  const term = t.conditional(
    t.call(c.exported("mayWriteField"), A, cache, B),
    t.assign(t.element(t.field(A, "values"), t.field(cache, "index")), B),
    c.slow("writeField", A, cache, B, sign),
  );
  return c.formula(term, [c.usual(holder).code, c.usual(value).code], place, "none");
}
