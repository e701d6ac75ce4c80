/**
 * The terms that make, copy and compare the values of each type. `runtime/languages/enot/representation.ts` tells how
 * values are held. A term given to a function here must be cheap to repeat.
 */
import * as t from "../../../core/terms.ts";
import { A, B, type Term } from "../../../core/terms.ts";
import { keyOf, TAG } from "../../../../runtime/languages/enot/representation.ts";
import { layoutOf } from "../3-check/layout.ts";
import type { Constant } from "../3-check/tree.ts";
import { type Component, type Field, isDynamic, type Type, type TypeOf } from "../3-check/types.ts";
import { type Helpers, isAggregate, packedName } from "./helpers.ts";
import { integerIn, joined, runtime } from "./nodes.ts";

export const NOTHING = t.constant(false);
/** A new value with more fields than this is made by a function, and not written out at each place. */
const MOST_INLINE_FIELDS = 8;
const PARTS = ["re", "im"];
const COMPLEX_ZERO = t.object(PARTS.map((name) => [name, t.constant(0)]));

export const fieldOf = (holder: Term, { name, type }: Field): Term => t.field(holder, keyOf(name, type));
export const tagOf = (holder: Term): Term => t.field(holder, TAG);
export const boxOf = (value: Term): Term => t.object([["value", value]]);

/** A complex number as an object that nothing else holds. */
export const freshComplex = (z: Term): Term => t.object(PARTS.map((name) => [name, t.field(z, name)]));
export const fillComplex = (to: Term, from: Term): Term =>
  t.sequence(PARTS.map((name) => t.assign(t.field(to, name), t.field(from, name))));

/** Whether two places must not share one value of this type, since either could change it. */
export function isMutable(type: Type): boolean {
  return (
    isAggregate(type) ||
    (type.kind === "union" && type.components.some((each) => each.kind === "structure" && each.fields.length > 0))
  );
}

export function constantOf(value: Constant, type: Type): Term {
  if (typeof value === "bigint") return integerIn(type, value);
  if (value === null) return NOTHING;
  if (typeof value === "object")
    return t.constant({
      term: t.object([
        ["re", t.constant(value.re)],
        ["im", t.constant(value.im)],
      ]),
    });
  const isWideText = typeof value === "string" && /[\ud800-\udbff]/.test(value);
  return isWideText ? t.constant({ term: t.call(runtime("textOf"), t.constant(value)) }) : t.constant(value);
}

export function recordOf(type: TypeOf<"tuple" | "structure">, valueOf: (field: Field) => Term): Term {
  const tag = type.kind === "structure" ? type.identity.whole?.tag : undefined;
  const fields = type.fields.map((field) => [keyOf(field.name, field.type), valueOf(field)] as const);
  return t.object(tag === undefined ? fields : [[TAG, t.constant(tag)], ...fields]);
}

/** A component's value as one of the whole type. */
export function asWhole(component: Type, value: Term): Term {
  return component.kind === "enumeration"
    ? t.object([
        [TAG, t.constant(component.identity.whole!.tag)],
        ["value", value],
      ])
    : value;
}

/** A new value, as a variable starts. */
export function zero(helpers: Helpers, type: Type): Term {
  switch (type.kind) {
    case "string":
      return t.constant("");
    case "complex":
      return helpers.constant("zero", "Complex", () => COMPLEX_ZERO);
    case "logical":
    case "pointer":
    case "function":
      return t.constant(false);
    case "array":
      // An empty array cannot change, so all may share one.
      if (isDynamic(type))
        return helpers.constant("empty", packedName(type.element) ?? "Array", () =>
          packedName(type.element) ? row(helpers, type.element, t.constant(0)) : t.array([]),
        );
      return row(helpers, type.element, t.constant(type.length!));
    case "union":
      return asWhole(type.components[0], zero(helpers, type.components[0]));
    case "tuple":
    case "structure": {
      const isSmall = type.fields.length <= MOST_INLINE_FIELDS && layoutOf(type).depth <= 2;
      return isSmall ? recordOf(type, (field) => zero(helpers, field.type)) : t.call(maker(helpers, type));
    }
    default:
      return integerIn(type, 0);
  }
}

function maker(helpers: Helpers, type: Type): Term {
  if (type.kind === "complex") return helpers.constant("new", "Complex", () => t.lambda(0, COMPLEX_ZERO));
  return helpers.constant("new", type, () =>
    t.lambda(0, "fields" in type ? recordOf(type, (field) => zero(helpers, field.type)) : zero(helpers, type)),
  );
}

/** A new array of one dimension. */
export function row(helpers: Helpers, element: Type, length: Term): Term {
  const packed = packedName(element);
  return packed
    ? t.construct(helpers.global(packed), length)
    : t.call(runtime("filled"), length, maker(helpers, element));
}

/** Chooses among the components by a binary search of the tag. */
function byTag(tag: Term, components: readonly Component[], termOf: (component: Component) => Term): Term {
  if (components.length === 1) return termOf(components[0]);
  const middle = components.length >> 1;
  const test = t.binary(tag, "<", t.constant(components[middle].identity.whole!.tag));
  return t.conditional(
    test,
    byTag(tag, components.slice(0, middle), termOf),
    byTag(tag, components.slice(middle), termOf),
  );
}

/** A copy that shares only what `=` shares. It mentions `value` once. */
export function copy(helpers: Helpers, type: Type, value: Term): Term {
  if (!isMutable(type)) return value;
  if (type.kind !== "array") return t.call(copier(helpers, type), value);
  return isMutable(type.element) || type.element.kind === "complex"
    ? t.call(t.field(value, "map"), copier(helpers, type.element))
    : t.call(t.field(value, "slice"));
}

function copier(helpers: Helpers, type: Type): Term {
  if (type.kind === "complex") return helpers.constant("copy", "Complex", () => t.lambda(1, freshComplex(A)));
  const copyRecord = (record: TypeOf<"tuple" | "structure">): Term =>
    recordOf(record, (field) => copy(helpers, field.type, fieldOf(A, field)));
  return helpers.constant("copy", type, () => {
    if (type.kind === "union")
      return t.lambda(
        1,
        byTag(tagOf(A), type.components, (each) => (each.kind === "structure" ? copyRecord(each) : A)),
      );
    return t.lambda(1, "fields" in type ? copyRecord(type) : copy(helpers, type, A));
  });
}

/** Fills one aggregate from another. */
export function fill(helpers: Helpers, type: Type, to: Term, from: Term): Term {
  if (type.kind !== "array") return t.call(filler(helpers, type), to, from);
  const { element } = type;
  if (packedName(element)) return t.call(t.field(to, "set"), from);
  return isAggregate(element) || element.kind === "complex"
    ? t.call(runtime("assignEach"), to, from, filler(helpers, element))
    : t.call(runtime("replaceEach"), to, from, copier(helpers, element));
}

function filler(helpers: Helpers, type: Type): Term {
  if (type.kind === "complex") return helpers.constant("fill", "Complex", () => t.lambda(2, fillComplex(A, B)));
  return helpers.constant("fill", type, () => {
    if (!("fields" in type)) return t.lambda(2, fill(helpers, type, A, B));
    const steps = type.fields.map((field) => {
      const [to, from] = [fieldOf(A, field), fieldOf(B, field)];
      return isAggregate(field.type)
        ? fill(helpers, field.type, to, from)
        : t.assign(to, copy(helpers, field.type, from));
    });
    return t.lambda(2, steps.length === 0 ? A : t.sequence(steps));
  });
}

export function equal(helpers: Helpers, type: Type, a: Term, b: Term): Term {
  if (type.kind === "string") return t.call(helpers.hot("sameText"), a, b);
  if (type.kind === "pointer" && !isAggregate(type.target)) return t.call(helpers.hot("samePlace"), a, b);
  if (type.kind === "array") return t.call(runtime("sameElements"), a, b, equality(helpers, type.element));
  return isAggregate(type) || type.kind === "union" || type.kind === "complex"
    ? t.call(equality(helpers, type), a, b)
    : t.binary(a, "===", b);
}

function equality(helpers: Helpers, type: Type): Term {
  const same = (name: string): Term => t.binary(t.field(A, name), "===", t.field(B, name));
  return helpers.constant("equal", type.kind === "complex" ? "Complex" : type, () => {
    if (type.kind === "complex") return t.lambda(2, t.logical(same("re"), "&&", same("im")));
    if ("fields" in type)
      return t.lambda(
        2,
        joined(
          "&&",
          type.fields.map((field) => equal(helpers, field.type, fieldOf(A, field), fieldOf(B, field))),
        ),
      );
    if (type.kind !== "union") return t.lambda(2, equal(helpers, type, A, B));
    const rest = byTag(tagOf(A), type.components, (each) =>
      each.kind === "structure" ? equal(helpers, each, A, B) : same("value"),
    );
    return t.lambda(2, t.logical(same(TAG), "&&", rest));
  });
}

/** A number that is negative if `a` is less than `b`, 0 if they are equal, and otherwise positive, also for a NaN. */
export function order(helpers: Helpers, type: Type, a: Term, b: Term): Term {
  if (type.kind === "string") return t.call(helpers.hot("compareTexts"), a, b);
  if (type.kind !== "tuple")
    return t.conditional(
      t.binary(a, "<", b),
      t.constant(-1),
      t.conditional(t.binary(a, "===", b), t.constant(0), t.constant(1)),
    );
  const steps = (): Term[] =>
    type.fields.map((field) => order(helpers, field.type, fieldOf(A, field), fieldOf(B, field)));
  return t.call(
    helpers.constant("order", type, () => t.lambda(2, type.fields.length > 0 ? joined("||", steps()) : t.constant(0))),
    a,
    b,
  );
}
