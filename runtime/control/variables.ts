/** Variables that cannot be plain JavaScript variables. */
import { shared } from "../shared.ts";
import type { Value } from "../values/value.ts";

/** An assigned variable that several activations of its function share. */
export const Box = /* @__PURE__ */ shared(
  "Box",
  class Box {
    constructor(public value?: Value) {}
  },
);
export type Box = InstanceType<typeof Box>;

const session = /* @__PURE__ */ shared("session", /* @__PURE__ */ new Map<string, Box>());

/** A top-level name of the REPL, where each entry is a module of its own. */
export function sessionVariable(name: string): Box {
  if (!session.has(name)) session.set(name, new Box());
  return session.get(name)!;
}
