/** Finds a character of a view by its index, which counts code points, where the string counts code units. */
import type { StringView } from "./sequences.ts";
import { shared } from "./shared.ts";

const STRIDE = 32;

/** For views with surrogate pairs: the offset of every `STRIDE`th character, as far as anyone has asked. */
const milestones = /* @__PURE__ */ shared("string milestones", new WeakMap<StringView, number[]>());

export function hasPairs(view: StringView): boolean {
  return view.count !== view.string.length - view.offset;
}

/** Takes constant time; with surrogate pairs, after the first visit that far. `index` is at most the view's count. */
export function offsetOf(view: StringView, index: number): number {
  return hasPairs(view) ? offsetAmongPairs(view, index) : view.offset + index;
}

function offsetAmongPairs(view: StringView, index: number): number {
  if (index < STRIDE) return skip(view.string, view.offset, index);
  let offsets = milestones.get(view);
  if (offsets === undefined) milestones.set(view, (offsets = [view.offset]));
  const milestone = Math.floor(index / STRIDE);
  while (offsets.length <= milestone) offsets.push(skip(view.string, offsets[offsets.length - 1], STRIDE));
  return skip(view.string, offsets[milestone], index % STRIDE);
}

function skip(string: string, offset: number, count: number): number {
  for (; count > 0; count--) offset += string.codePointAt(offset)! > 0xffff ? 2 : 1;
  return offset;
}
