/**
 * A pending call on the heap. There are four sizes, since V8 reads the common fields of up to four shapes quickly.
 * On Node they take 56, 64, 80 and 112 bytes.
 */
import { shared } from "../shared.ts";
import type { Procedure, Site, Value } from "../values/value.ts";
import { type Frame as Saved, machine } from "./machine.ts";
import { wrongResult } from "./results.ts";

export type Slot = unknown;

// prettier-ignore
export const Frame1 = /* @__PURE__ */ shared("Frame1", class Frame {
  next: Saved | null = null;
  constructor(readonly owner: Procedure, readonly site: Site, readonly a: Slot) {}
});
// prettier-ignore
export const Frame2 = /* @__PURE__ */ shared("Frame2", class Frame {
  next: Saved | null = null;
  constructor(readonly owner: Procedure, readonly site: Site, readonly a: Slot, readonly b: Slot) {}
});
// prettier-ignore
export const Frame4 = /* @__PURE__ */ shared("Frame4", class Frame {
  next: Saved | null = null;
  constructor(
    readonly owner: Procedure, readonly site: Site,
    readonly a: Slot, readonly b: Slot, readonly c: Slot, readonly d: Slot,
  ) {}
});
// prettier-ignore
export const Frame8 = /* @__PURE__ */ shared("Frame8", class Frame {
  next: Saved | null = null;
  constructor(
    readonly owner: Procedure, readonly site: Site,
    readonly a: Slot, readonly b: Slot, readonly c: Slot, readonly d: Slot,
    readonly e: Slot, readonly f: Slot, readonly g: Slot, readonly h: Slot,
  ) {}
});

/** Makes the runtime's own `owner` the innermost pending call. The native stack must be empty. */
export function pushFrame(owner: Procedure, a: Slot): void {
  const frame = new Frame1(owner, 0, a);
  frame.next = machine.frames;
  machine.frames = frame;
  machine.depth++;
}

/** The result of the resumed call, where one value is wanted. */
export function resumedValue(): Value {
  return machine.value ?? wrongResult(undefined, 1, machine.frame!.site);
}
