/**
 * Moves pending calls from the native stack to the heap. A call that wants one value saves its frame as soon as it
 * sees `undefined`, so the `save` functions also report a wrong count of values.
 */
import { wrongResult } from "../errors/counts.ts";
import { frame1, frame2, frame4, frame8, type Slot } from "../machine/frames.ts";
import { JUMP, machine, type OpenChain, SUSPEND, VALUES } from "../machine/machine.ts";
import { startPackedFrame, takePackedFrames } from "../machine/packed-frames.ts";
import type { Frame } from "../representation/chain.ts";
import type { Procedure, Site, Value } from "../representation/value.ts";
import { noteDepth } from "./depth.ts";
import { considerRaisingBudget } from "./stack.ts";

/** How many frames an unwinding saves as objects before it starts to pack them. So few are not worth an array. */
const FRAMES_BEFORE_PACKING = 16;

/** Tells whether a call that gave `undefined` must be saved: a jump abandons it, and multiple values are an error. */
function needsFrame(site: Site): boolean {
  if (machine.signal === VALUES) wrongResult(undefined, 1, site);
  return machine.signal !== JUMP;
}

/**
 * Counts a saved frame, and tells whether to pack it. A capture packs none: packed frames that have returned live as
 * long as their array, so a coroutine's could hold its earlier chains for ever.
 */
function countAndShouldPack(): boolean {
  return ++machine.saved > FRAMES_BEFORE_PACKING && machine.signal === SUSPEND;
}

/** Adds a frame at the outer end of those that this unwinding has saved. */
function append(frame: Frame): void {
  const { young } = machine;
  if (young.last === null) {
    young.first = frame;
    if (machine.linkSaved === null) machine.linkSaved = linkSavedFrames;
  } else young.last.next = frame;
  young.last = frame;
}

/** Saves a frame that is never packed. */
export function saveFrame(frame: Frame): void {
  appendPackedFrames();
  machine.saved++;
  append(frame);
}

/** Saves a pending call of `owner` that has at most one live variable. The others below take more. */
export function save1(owner: Procedure, site: Site, a?: Slot): undefined {
  if (!needsFrame(site)) return;
  if (!countAndShouldPack()) return void append(frame1(owner, site, a));
  machine.rows[startPackedFrame(owner, site, 1)] = a;
}

export function save2(owner: Procedure, site: Site, a: Slot, b: Slot): undefined {
  if (!needsFrame(site)) return;
  if (!countAndShouldPack()) return void append(frame2(owner, site, a, b));
  const at = startPackedFrame(owner, site, 2);
  machine.rows[at] = a;
  machine.rows[at + 1] = b;
}

export function save4(owner: Procedure, site: Site, a: Slot, b: Slot, c: Slot, d?: Slot): undefined {
  if (!needsFrame(site)) return;
  if (!countAndShouldPack()) return void append(frame4(owner, site, a, b, c, d));
  fillFour(startPackedFrame(owner, site, 4), a, b, c, d);
}

/** Saves a call with five or more live variables. With more than eight, `h` is an array of the rest. */
// prettier-ignore
export function save8(
  owner: Procedure, site: Site, a: Slot, b: Slot, c: Slot, d: Slot, e: Slot, f?: Slot, g?: Slot, h?: Slot,
): undefined {
  if (!needsFrame(site)) return;
  if (!countAndShouldPack()) return void append(frame8(owner, site, a, b, c, d, e, f, g, h));
  const at = startPackedFrame(owner, site, 8);
  fillFour(at, a, b, c, d);
  fillFour(at + 4, e, f, g, h);
}

function fillFour(at: number, a: Slot, b: Slot, c: Slot, d: Slot): void {
  const { rows } = machine;
  rows[at] = a;
  rows[at + 1] = b;
  rows[at + 2] = c;
  rows[at + 3] = d;
}

function appendPackedFrames(): void {
  if (machine.rowsEnd > 0) append(takePackedFrames());
}

/**
 * Notes that the unwinding is passing the start of a chain that has no frames yet: an escape, or a `try`. The frames
 * saved from now on are that chain's, and `linkSavedFrames` gives them to it.
 */
export function leaveOpen(chain: OpenChain["chain"]): void {
  appendPackedFrames();
  machine.linkSaved ??= linkSavedFrames;
  machine.open = { chain, above: machine.young.last, saved: machine.saved, next: machine.open };
}

/** Ends an unwinding: what it saved becomes the top of the current chain. */
export function linkSavedFrames(): void {
  const { saved } = machine;
  if (machine.open !== null || saved > FRAMES_BEFORE_PACKING) linkManyFrames();
  else if (saved > 0) linkList();
  noteDepth();
}

/** Links the frames that were saved as objects. */
function linkList(): void {
  const { young } = machine;
  young.last!.next = young.frames;
  young.frames = young.first;
  young.first = young.last = null;
  machine.depth += machine.saved;
  machine.saved = 0;
}

/** Links an unwinding that may have packed frames, or passed the start of a chain. */
function linkManyFrames(): void {
  appendPackedFrames();
  if (machine.saved > FRAMES_BEFORE_PACKING) considerRaisingBudget();
  if (machine.saved > 0) linkList();
  for (let open = machine.open; open !== null; open = open.next) {
    open.chain.frames = open.above === null ? machine.young.frames : open.above.next;
    open.chain.depth = machine.depth - open.saved;
  }
  machine.open = null;
}

/** Clears the registers of the unwinding in progress. */
export function forgetSavedFrames(): void {
  machine.young.first = machine.young.last = machine.open = null;
  machine.saved = machine.rowsEnd = 0;
}

/** Gives the result of the call that a resumed frame was waiting in, and fails unless it is one value. */
export function resumedValue(): Value {
  return machine.value ?? wrongResult(undefined, 1, machine.young.frame!.site);
}
