/**
 * Moves pending calls from the native stack to the heap. A call that wants one value saves its frame as soon as it
 * sees `undefined`, so the `save` functions also report a wrong count of values.
 */
import type { Procedure, Site } from "../values/value.ts";
import { noteDepth } from "./depth.ts";
import { Frame1, Frame2, Frame4, Frame8, type Slot } from "./frames.ts";
import { type Frame, JUMP, machine, type OpenChain, SUSPEND, VALUES } from "./machine.ts";
import { wrongResult } from "./results.ts";
import { startRow, takeRows } from "./rows.ts";

/** A shorter unwinding is not worth an array. */
const FRAMES_BEFORE_ROWS = 16;

function isWanted(site: Site): boolean {
  if (machine.signal === VALUES) wrongResult(undefined, 1, site);
  return machine.signal !== JUMP;
}

/**
 * Counts a frame, and says whether it should be a row. A capture makes none: rows that have returned live as long as
 * their array, and a coroutine's could hold its earlier chains for ever.
 */
function countsAsRow(): boolean {
  return ++machine.saved > FRAMES_BEFORE_ROWS && machine.signal === SUSPEND;
}

function append(frame: Frame): void {
  if (machine.last === null) {
    machine.first = frame;
    machine.linkSaved ??= linkSavedFrames;
  } else machine.last.next = frame;
  machine.last = frame;
}

export function save1(owner: Procedure, site: Site, a?: Slot): undefined {
  if (!isWanted(site)) return;
  if (!countsAsRow()) return void append(new Frame1(owner, site, a));
  machine.rows[startRow(owner, site, 1)] = a;
}

export function save2(owner: Procedure, site: Site, a: Slot, b: Slot): undefined {
  if (!isWanted(site)) return;
  if (!countsAsRow()) return void append(new Frame2(owner, site, a, b));
  const at = startRow(owner, site, 2);
  machine.rows[at] = a;
  machine.rows[at + 1] = b;
}

export function save4(owner: Procedure, site: Site, a: Slot, b: Slot, c: Slot, d?: Slot): undefined {
  if (!isWanted(site)) return;
  if (!countsAsRow()) return void append(new Frame4(owner, site, a, b, c, d));
  fillFour(startRow(owner, site, 4), a, b, c, d);
}

/** With more than eight variables, `h` is an array of the rest. */
// prettier-ignore
export function save8(
  owner: Procedure, site: Site, a: Slot, b: Slot, c: Slot, d: Slot, e: Slot, f?: Slot, g?: Slot, h?: Slot,
): undefined {
  if (!isWanted(site)) return;
  if (!countsAsRow()) return void append(new Frame8(owner, site, a, b, c, d, e, f, g, h));
  const at = startRow(owner, site, 8);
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

function appendRows(): void {
  if (machine.rowsEnd > 0) append(takeRows());
}

/** The unwinding is passing the `<:` of this chain, which goes on with whatever is saved from now on. */
export function leaveOpen(chain: OpenChain["chain"]): void {
  appendRows();
  machine.linkSaved ??= linkSavedFrames;
  machine.open = { chain, above: machine.last, saved: machine.saved, next: machine.open };
}

/** Ends an unwinding: what it saved becomes the top of the current chain. */
export function linkSavedFrames(): void {
  appendRows();
  if (machine.last !== null) {
    machine.last.next = machine.frames;
    machine.frames = machine.first;
    machine.depth += machine.saved;
  }
  for (let open = machine.open; open !== null; open = open.next) {
    open.chain.frames = open.above === null ? machine.frames : open.above.next;
    open.chain.depth = machine.depth - open.saved;
  }
  forgetSavedFrames();
  noteDepth();
}

export function forgetSavedFrames(): void {
  machine.first = machine.last = machine.open = null;
  machine.saved = machine.rowsEnd = 0;
}
