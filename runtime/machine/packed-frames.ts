/**
 * Packs the frames of a long unwinding into one array, which a single frame, the batch, holds in the chain. The frames
 * of a deep recursion live long enough for the collector to copy them twice, and a linked list is the worst case for
 * it.
 *
 * A packed frame is just its variables. A run of calls made at one place shares a header, so the simplest pending call
 * takes 8 bytes:
 *
 *     owner, site, width of a frame, end of the run, frame, frame, …, owner, site, …
 *
 * The stored format calls packed frames "rows": see `machine.rows` and the shared key `resumeRows`.
 */
import type { Frame } from "../representation/chain.ts";
import { shared } from "../representation/shared.ts";
import type { Procedure, Site } from "../representation/value.ts";
import { frame4, type Frame8, frame8, type Slot } from "./frames.ts";
import { machine, RESUME, VALUES } from "./machine.ts";
import type { Result } from "./results.ts";

const SITE = 1;
const WIDTH = 2;
const END = 3;
const HEADER_LENGTH = 4;

/**
 * The site that marks a frame as a batch. Testing its owner instead would put `resumePackedFrames` into every bundle.
 */
const BATCH_SITE = -1;

/** A frame that stands for many: `a` is the array, `b` the index of the first pending frame, and `c` of its header. */
type Batch = Frame & { readonly a: readonly Slot[]; b: number; c: number };

/** Makes room for one packed frame in `machine.rows`, and gives the index of its first variable. */
export function startPackedFrame(owner: Procedure, site: Site, width: number): number {
  const { rows: slots } = machine;
  let { rowsEnd: at, rowsHeader: header } = machine;
  if (at === 0 || slots[header + SITE] !== site || slots[header] !== owner) {
    machine.rowsHeader = header = at;
    slots[header] = owner;
    slots[header + SITE] = site;
    slots[header + WIDTH] = width;
    at += HEADER_LENGTH;
  }
  slots[header + END] = machine.rowsEnd = at + width;
  return at;
}

/** Moves the frames packed so far out of the buffer, and gives the batch that holds them. */
export function takePackedFrames(): Frame {
  const batch = frame4(resumePackedFrames, BATCH_SITE, machine.rows.slice(0, machine.rowsEnd), HEADER_LENGTH, 0, 0);
  machine.rows.fill(0, 0, machine.rowsEnd);
  machine.rowsEnd = 0;
  return batch;
}

/**
 * Resumes the packed frames one at a time, until one unwinds. Frames are normally immutable, but advancing `rest` is
 * safe: a return chain can capture it only during an unwinding, which ends this loop.
 */
const resumePackedFrames = /* @__PURE__ */ shared("resumeRows", (): Result => {
  const { a: slots, b: firstFrame, c: firstHeader, next } = machine.young.frame as Batch;
  const rest = frame4(resumePackedFrames, BATCH_SITE, slots, firstFrame, firstHeader, 0) as Batch;
  const frame: Record<keyof Frame8, Slot> = frame8(resumePackedFrames, 0, 0, 0, 0, 0, 0, 0, 0, 0);
  rest.next = next;
  machine.young.frames = rest;
  for (; ; machine.depth--) {
    const { b: at, c: header } = rest;
    const width = slots[header + WIDTH] as number;
    frame.site = slots[header + SITE];
    frame.a = slots[at];
    if (width > 1) frame.b = slots[at + 1];
    if (width > 2) {
      frame.c = slots[at + 2];
      frame.d = slots[at + 3];
    }
    if (width > 4) {
      frame.e = slots[at + 4];
      frame.f = slots[at + 5];
      frame.g = slots[at + 6];
      frame.h = slots[at + 7];
    }
    const isLast = at + width === slots.length;
    if (isLast) machine.young.frames = next;
    else if ((rest.b += width) === slots[header + END]) rest.b = (rest.c = rest.b) + HEADER_LENGTH;
    if (machine.young.frame !== frame) machine.young.frame = frame as Frame;
    const result = (slots[header] as Procedure)(RESUME);
    if (isLast || (result === undefined && machine.signal !== VALUES)) return result;
    machine.value = result;
  }
});

/** Visits the site of each call that is pending in these frames, innermost first. The runtime's own have none. */
export function eachSite(frames: Frame | null, visit: (site: Site) => void): void {
  for (let frame = frames; frame !== null; frame = frame.next) {
    if (frame.site > 0) visit(frame.site);
    if (frame.site !== BATCH_SITE) continue;
    const slots = frame.a as readonly number[];
    for (let { b: at, c: header } = frame as Batch; header < slots.length; header = at, at += HEADER_LENGTH) {
      for (; at < slots[header + END]; at += slots[header + WIDTH]) visit(slots[header + SITE]);
    }
  }
}
