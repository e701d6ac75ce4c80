/**
 * How values are held. Compiled code reads the fields named here directly, so they are a stored format:
 *
 * | Code | Relies on |
 * |---|---|
 * | `s.head ?? head(s, site)` | only a non-empty sequence has `head` |
 * | `s.tail ?? tail(s, site)` | only a `Cell` has `tail` |
 * | `s.isEmpty ?? …` | every sequence has `isEmpty`, and nothing else has |
 * | `s.heads?.[i] ?? at(s, i, site)` | only a sequence may have `heads`, which are its first elements |
 * | `a.items?.[i] ?? get(a, i, site)` | only an array has `items` |
 * | `a.reals?.[i]` | only an array of reals has `reals`, and it has no `items` |
 * | `a.absent` | no value has `absent` |
 * | `r.$x ?? field(r, "x", site)` | only a table has properties that start with `$` or `real$` |
 * | `{ $x: 1 }` | a plain object is a table, and nothing else is |
 * | `x.real`, `c.code` | only a `Real` has `real`, and only a character has `code` |
 * | `a === b` | characters are interned, and an integer has one form |
 *
 * No value is `undefined` or `null`, and JavaScript's own objects are wrapped so that their fields cannot mislead.
 */
import { shared } from "./shared.ts";

/** A number is an integer if it is a safe integer, and else a real. A `bigint` is never in the safe range. */
export type Value = number | bigint | boolean | Procedure | object;

/** A compiled function. `machine/machine.ts` describes the convention. */
export type Procedure = (budget: number, ...args: Value[]) => Value | undefined;

/** Names a place in a source file. An operation that can fail takes one as its last argument. */
export type Site = number;

/** A real that would pass for an integer, such as `2.0` or `-0.0`. Other reals are bare numbers. */
export const Real = /* @__PURE__ */ shared(
  "Real",
  class Real {
    constructor(readonly real: number) {}
  },
);
export type Real = InstanceType<typeof Real>;

/** The class of wrappers in released copies of the runtime. `javascript/released-copies.ts` may change its `instanceof`. */
export const ReleasedForeign = /* @__PURE__ */ shared(
  "Foreign",
  class Foreign {
    constructor(readonly target: unknown) {}
  },
);
export type Foreign = InstanceType<typeof ReleasedForeign>;

/** A JavaScript value that has no counterpart here. Wrappers of one value are equal: see `foreign.ts`. */
export const Foreign = /* @__PURE__ */ shared(
  "Foreign, with a plain instanceof",
  /* @__PURE__ */ Object.assign(
    function Foreign(this: { target: unknown }, target: unknown) {
      this.target = target;
    },
    { prototype: /* @__PURE__ */ (() => ReleasedForeign.prototype)() },
  ),
) as unknown as typeof ReleasedForeign;
