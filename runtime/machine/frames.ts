/**
 * The classes of saved frames, by their count of variables. There are only four, since V8 reads the common fields of up
 * to four shapes quickly. On Node they take 56, 64, 80 and 112 bytes.
 */
import type { Frame as SavedFrame } from "../representation/chain.ts";
import { shared } from "../representation/shared.ts";
import type { Procedure, Site } from "../representation/value.ts";
import { machine } from "./machine.ts";

export type Slot = unknown;

// prettier-ignore
export const Frame1 = /* @__PURE__ */ shared("Frame1", class Frame {
  next: SavedFrame | null = null;
  constructor(readonly owner: Procedure, readonly site: Site, readonly a: Slot) {}
});
// prettier-ignore
export const Frame2 = /* @__PURE__ */ shared("Frame2", class Frame {
  next: SavedFrame | null = null;
  constructor(readonly owner: Procedure, readonly site: Site, readonly a: Slot, readonly b: Slot) {}
});
// prettier-ignore
export const Frame4 = /* @__PURE__ */ shared("Frame4", class Frame {
  next: SavedFrame | null = null;
  constructor(
    readonly owner: Procedure, readonly site: Site,
    readonly a: Slot, readonly b: Slot, readonly c: Slot, readonly d: Slot,
  ) {}
});
// prettier-ignore
export const Frame8 = /* @__PURE__ */ shared("Frame8", class Frame {
  next: SavedFrame | null = null;
  constructor(
    readonly owner: Procedure, readonly site: Site,
    readonly a: Slot, readonly b: Slot, readonly c: Slot, readonly d: Slot,
    readonly e: Slot, readonly f: Slot, readonly g: Slot, readonly h: Slot,
  ) {}
});

/**
 * Pushes a frame for `owner`, one of the runtime's own functions, onto the current chain. The native stack must be
 * empty, or the calls on it would end up on the wrong side of the frame.
 */
export function pushFrame(owner: Procedure, a: Slot): void {
  const frame = new Frame1(owner, 0, a);
  frame.next = machine.frames;
  machine.frames = frame;
  machine.depth++;
}
