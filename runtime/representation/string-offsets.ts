/** Finds a character of a view by its index, which counts code points, where the string counts code units. */
import { isLowSurrogate } from "./characters.ts";
import { hasPairs, type StringView } from "./sequences.ts";
import { shared } from "./shared.ts";

const STRIDE = 32;

/**
 * For views with surrogate pairs: the offset of every `STRIDE`th character, as far as anyone has asked. A tail uses
 * those of its `origin`.
 */
const milestones = /* @__PURE__ */ shared("string milestones", new WeakMap<StringView, number[]>());

/** Takes constant time; with surrogate pairs, after the first visit that far. `index` is at most the view's count. */
export function offsetOf(view: StringView, index: number): number {
  return hasPairs(view) ? offsetAmongPairs(view, index) : view.offset + index;
}

function offsetAmongPairs(view: StringView, index: number): number {
  const { string, origin = view } = view;
  if (index < STRIDE) return skip(string, view.offset, index);
  if (view.count - index < STRIDE) return offsetFromEnd(string, view.count - index);
  let offsets = milestones.get(origin);
  if (offsets === undefined) milestones.set(origin, (offsets = [origin.offset]));
  const inOrigin = origin.count - view.count + index;
  const milestone = Math.floor(inOrigin / STRIDE);
  while (offsets.length <= milestone) offsets.push(skip(string, offsets[offsets.length - 1], STRIDE));
  return skip(string, offsets[milestone], inOrigin % STRIDE);
}

function skip(string: string, offset: number, count: number): number {
  for (; count > 0; count--) offset += string.codePointAt(offset)! > 0xffff ? 2 : 1;
  return offset;
}

function offsetFromEnd(string: string, count: number): number {
  let offset = string.length;
  for (; count > 0; count--) offset -= isLowSurrogate(string.charCodeAt(offset - 1)) ? 2 : 1;
  return offset;
}
