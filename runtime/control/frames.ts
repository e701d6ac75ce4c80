/**
 * Saving pending calls. A call that wants one value saves its frame as soon as it sees `undefined`, so these
 * functions also report a wrong count of values. There are four sizes of frame, since V8 reads the common fields of
 * up to four shapes quickly. On Node they take 56, 64, 80 and 112 bytes.
 */
import { shared } from "../shared.ts";
import type { Procedure, Site, Value } from "../values/value.ts";
import { type Frame as Saved, JUMP, machine, VALUES } from "./machine.ts";
import { wrongResult } from "./results.ts";

type Slot = unknown;

// prettier-ignore
const Frame1 = /* @__PURE__ */ shared("Frame1", class Frame {
  next: Saved | null = null;
  constructor(readonly owner: Procedure, readonly site: Site, readonly a: Slot) {}
});
// prettier-ignore
const Frame2 = /* @__PURE__ */ shared("Frame2", class Frame {
  next: Saved | null = null;
  constructor(readonly owner: Procedure, readonly site: Site, readonly a: Slot, readonly b: Slot) {}
});
// prettier-ignore
const Frame4 = /* @__PURE__ */ shared("Frame4", class Frame {
  next: Saved | null = null;
  constructor(
    readonly owner: Procedure, readonly site: Site,
    readonly a: Slot, readonly b: Slot, readonly c: Slot, readonly d: Slot,
  ) {}
});
// prettier-ignore
const Frame8 = /* @__PURE__ */ shared("Frame8", class Frame {
  next: Saved | null = null;
  constructor(
    readonly owner: Procedure, readonly site: Site,
    readonly a: Slot, readonly b: Slot, readonly c: Slot, readonly d: Slot,
    readonly e: Slot, readonly f: Slot, readonly g: Slot, readonly h: Slot,
  ) {}
});

function isWanted(site: Site): boolean {
  if (machine.signal === VALUES) wrongResult(undefined, 1, site);
  return machine.signal !== JUMP;
}

function append(frame: Saved): void {
  if (machine.last === null) machine.first = frame;
  else machine.last.next = frame;
  machine.last = frame;
  machine.saved++;
}

export function save1(owner: Procedure, site: Site, a?: Slot): undefined {
  if (isWanted(site)) append(new Frame1(owner, site, a));
}

export function save2(owner: Procedure, site: Site, a: Slot, b: Slot): undefined {
  if (isWanted(site)) append(new Frame2(owner, site, a, b));
}

export function save4(owner: Procedure, site: Site, a: Slot, b: Slot, c: Slot, d?: Slot): undefined {
  if (isWanted(site)) append(new Frame4(owner, site, a, b, c, d));
}

/** With more than eight variables, `h` is an array of the rest. */
// prettier-ignore
export function save8(
  owner: Procedure, site: Site, a: Slot, b: Slot, c: Slot, d: Slot, e: Slot, f?: Slot, g?: Slot, h?: Slot,
): undefined {
  if (isWanted(site)) append(new Frame8(owner, site, a, b, c, d, e, f, g, h));
}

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
