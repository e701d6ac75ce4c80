/** Variables that cannot be plain JavaScript variables. */
import { shared } from "../representation/shared.ts";
import type { Value } from "../representation/value.ts";

/** An assigned variable that several activations of its function share. */
export const Box = /* @__PURE__ */ withAnyContent(
  /* @__PURE__ */ shared(
    "Box",
    class Box {
      constructor(public value?: Value) {}
    },
  ),
);
export type Box = InstanceType<typeof Box>;

/**
 * Has V8 take the content of these boxes for any value. If it met only numbers, one that is large or has a fraction
 * would make it hold every integer in every box as a double.
 */
function withAnyContent<Class extends new (value?: Value) => unknown>(kind: Class): Class {
  for (const value of [undefined, 0]) new kind(value);
  return kind;
}

/** A box for a bare double. It has a shape of its own, so that V8 overwrites the double and makes no new one. */
export const RealBox = /* @__PURE__ */ Object.assign(
  function Box(this: Box, value?: number) {
    this.value = value;
  },
  { prototype: /* @__PURE__ */ (() => Box.prototype)() },
) as unknown as typeof Box;

const session = /* @__PURE__ */ shared("session", /* @__PURE__ */ new Map<string, Box>());

/** Gives the box of a top-level name of the REPL. Each input there is a module of its own, so they meet by name. */
export function sessionVariable(name: string): Box {
  if (!session.has(name)) session.set(name, new Box());
  return session.get(name)!;
}
