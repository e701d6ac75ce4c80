/**
 * Living beside the copies of version 1 of the runtime that released modules bring. Such a copy compares wrappers by
 * identity, copies whatever passes `Array.isArray`, and hands out tables and arrays as they are.
 */
import { siteRanges, type SiteRange } from "../errors/sites.ts";
import { MutableArray } from "../representation/arrays.ts";
import { ReleasedTable } from "../representation/released-tables.ts";
import { Foreign, ReleasedForeign } from "../representation/value.ts";

const released: SiteRange[] = [];
let checked = 0;

/** The modules that such copies have loaded. Only they leave `isCurrent` out of their ranges. */
function releasedModules(): readonly SiteRange[] {
  for (; checked < siteRanges.length; checked++) {
    if (!siteRanges[checked].isCurrent) released.push(siteRanges[checked]);
  }
  return released;
}

export function hasReleasedCopy(): boolean {
  return (checked < siteRanges.length ? releasedModules() : released).length > 0;
}

/** Whether JavaScript may hand a view to such a copy: one of its modules was not loaded by an `IMPORT`. */
export function mayMeetReleasedCopy(): boolean {
  return releasedModules().some((range) => !range.isLinked);
}

/**
 * Makes such copies hand out the view of a table or an array that has one, so that JavaScript knows it as one object.
 * They give JavaScript the `target` of whatever passes for a `Foreign`, and nothing else of theirs can be reached.
 */
export function lendViews(views: WeakMap<object, object>): void {
  if (Object.hasOwn(ReleasedForeign, Symbol.hasInstance)) return;
  // Asking whether a record is a `ReleasedTable` gives it that prototype, and with it the `target` below.
  const hasView = (v: object): boolean => views.has(v) && (v instanceof MutableArray || v instanceof ReleasedTable);
  Object.defineProperty(ReleasedForeign, Symbol.hasInstance, {
    value: (v: object) => v instanceof Foreign || hasView(v),
  });
  for (const { prototype } of [ReleasedTable, MutableArray]) {
    Object.defineProperty(prototype, "target", {
      get(this: object) {
        return views.get(this);
      },
    });
  }
}
