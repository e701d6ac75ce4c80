/**
 * Makes saved frames, in four shapes by their count of variables. There are no more, since V8 reads the common fields of
 * up to four shapes quickly. On Node they take 56, 64, 80 and 112 bytes. They are literals, since a `new` that V8 has
 * no room to inline is slow.
 */
import type { Frame } from "../representation/chain.ts";
import type { Procedure, Site } from "../representation/value.ts";
import { machine } from "./machine.ts";

export type Slot = unknown;

export type Frame8 = Frame & Readonly<Record<"b" | "c" | "d" | "e" | "f" | "g" | "h", Slot>>;

export function frame1(owner: Procedure, site: Site, a: Slot): Frame {
  return { next: null, owner, site, a };
}

export function frame2(owner: Procedure, site: Site, a: Slot, b: Slot): Frame {
  return { next: null, owner, site, a, b } as Frame;
}

export function frame4(owner: Procedure, site: Site, a: Slot, b: Slot, c: Slot, d: Slot): Frame {
  return { next: null, owner, site, a, b, c, d } as Frame;
}

// prettier-ignore
export function frame8(
  owner: Procedure, site: Site, a: Slot, b: Slot, c: Slot, d: Slot, e: Slot, f: Slot, g: Slot, h: Slot,
): Frame8 {
  return { next: null, owner, site, a, b, c, d, e, f, g, h };
}

/**
 * Pushes a frame for `owner`, one of the runtime's own functions, onto the current chain. The native stack must be
 * empty, or the calls on it would end up on the wrong side of the frame.
 */
export function pushFrame(owner: Procedure, a: Slot): void {
  const frame = frame1(owner, 0, a);
  frame.next = machine.frames;
  machine.frames = frame;
  machine.depth++;
}
