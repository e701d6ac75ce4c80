/**
 * The frames of a deep recursion live long enough for the collector to copy them twice, and a linked list is the
 * worst case for it. So most of a long unwinding goes into one array, which one frame holds. A call's variables are a
 * row, and calls made at one place share a header, so the simplest pending call takes 8 bytes:
 *
 *     owner, site, width of a row, end of the run, row, row, …, owner, site, …
 */
import { shared } from "../shared.ts";
import type { Procedure, Site } from "../values/value.ts";
import { Frame4, Frame8, type Slot } from "./frames.ts";
import { type Frame, machine, RESUME, VALUES } from "./machine.ts";
import type { Result } from "./results.ts";

const SITE = 1;
const WIDTH = 2;
const END = 3;
const HEADER_LENGTH = 4;

/** Marks the frame that holds rows. Testing its owner instead would put `resumeRows` into every bundle. */
const HOLDER_SITE = -1;

/** The array, the first row that is still pending, and that row's header. */
type Holder = Frame & { readonly a: readonly Slot[]; b: number; c: number };

/** Gives the index in `machine.rows` of the row's first variable. */
export function startRow(owner: Procedure, site: Site, width: number): number {
  const { rows } = machine;
  let { rowsEnd: at, rowsHeader: header } = machine;
  if (at === 0 || rows[header + SITE] !== site || rows[header] !== owner) {
    machine.rowsHeader = header = at;
    rows[header] = owner;
    rows[header + SITE] = site;
    rows[header + WIDTH] = width;
    at += HEADER_LENGTH;
  }
  rows[header + END] = machine.rowsEnd = at + width;
  return at;
}

/** A frame that stands for the rows saved so far. */
export function takeRows(): Frame {
  const holder = new Frame4(resumeRows, HOLDER_SITE, machine.rows.slice(0, machine.rowsEnd), HEADER_LENGTH, 0, 0);
  machine.rows.fill(0, 0, machine.rowsEnd);
  machine.rowsEnd = 0;
  return holder;
}

/** Returns into one row after another, until one of them unwinds. No chain keeps `rest` before that. */
const resumeRows = /* @__PURE__ */ shared("resumeRows", (): Result => {
  const { a: rows, b: firstRow, c: firstHeader, next } = machine.frame as Holder;
  const rest = new Frame4(resumeRows, HOLDER_SITE, rows, firstRow, firstHeader, 0) as Frame as Holder;
  const frame: Record<keyof InstanceType<typeof Frame8>, Slot> = new Frame8(resumeRows, 0, 0, 0, 0, 0, 0, 0, 0, 0);
  rest.next = next;
  machine.frames = rest;
  for (; ; machine.depth--) {
    const { b: at, c: header } = rest;
    const width = rows[header + WIDTH] as number;
    frame.site = rows[header + SITE];
    frame.a = rows[at];
    if (width > 1) frame.b = rows[at + 1];
    if (width > 2) {
      frame.c = rows[at + 2];
      frame.d = rows[at + 3];
    }
    if (width > 4) {
      frame.e = rows[at + 4];
      frame.f = rows[at + 5];
      frame.g = rows[at + 6];
      frame.h = rows[at + 7];
    }
    const isLast = at + width === rows.length;
    if (isLast) machine.frames = next;
    else if ((rest.b += width) === rows[header + END]) rest.b = (rest.c = rest.b) + HEADER_LENGTH;
    if (machine.frame !== frame) machine.frame = frame as Frame;
    const result = (rows[header] as Procedure)(RESUME);
    if (isLast || (result === undefined && machine.signal !== VALUES)) return result;
    machine.value = result;
  }
});

/** Visits the site of each call that is pending in these frames, innermost first. The runtime's own have none. */
export function eachSite(frames: Frame | null, visit: (site: Site) => void): void {
  for (let frame = frames; frame !== null; frame = frame.next) {
    if (frame.site > 0) visit(frame.site);
    if (frame.site !== HOLDER_SITE) continue;
    const rows = frame.a as readonly number[];
    for (let { b: at, c: header } = frame as Holder; header < rows.length; header = at, at += HEADER_LENGTH) {
      for (; at < rows[header + END]; at += rows[header + WIDTH]) visit(rows[header + SITE]);
    }
  }
}
