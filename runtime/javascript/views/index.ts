/** Gives each table and array its live view: one object, which comes back as the table or the array itself. */
import { MutableArray } from "../../representation/arrays.ts";
import { incoming } from "../../representation/foreign.ts";
import { shared } from "../../representation/shared.ts";
import type { Table } from "../../representation/tables.ts";
import type { Site } from "../../representation/value.ts";
import type { Conversion } from "../conversion.ts";
import { hasReleasedCopy, lendViews, mayMeetReleasedCopy } from "../released-copies.ts";
import { ArrayTraps } from "./array-view.ts";
import { inspectable } from "./inspection.ts";
import { TableTraps } from "./table-view.ts";

const views = /* @__PURE__ */ shared("live views", /* @__PURE__ */ new WeakMap<object, object>());

export const OBJECT_TARGET = /* @__PURE__ */ (() => inspectable(Object.prototype))();
export const ARRAY_TARGET = /* @__PURE__ */ (() => inspectable(Array.prototype))();

let noteTarget: ((target: object, container: object) => void) | undefined;

/** Has a debug build told of each new view's target. */
export function watchNewViews(note: typeof noteTarget): void {
  noteTarget = note;
}

export function viewOf(container: Table | MutableArray, conversion: Conversion, site: Site): object {
  if (hasReleasedCopy()) {
    // A released copy has handed this one out as it is, and JavaScript knows it so.
    if (incoming.objects.has(container)) return container;
    lendViews(views);
  }
  return views.get(container) ?? createView(container, conversion, site);
}

function createView(container: Table | MutableArray, conversion: Conversion, site: Site): object {
  const isArray = container instanceof MutableArray;
  const traps = isArray
    ? new ArrayTraps(container, conversion, site, views)
    : new TableTraps(container, conversion, site, views);
  const target = isArray ? arrayTarget() : (Object.create(OBJECT_TARGET) as object);
  const view = (traps.view = new Proxy(target, traps));
  noteTarget?.(target, container);
  views.set(container, view);
  incoming.objects.set(view, container);
  return view;
}

/** A released copy would take a true `Array` for a sequence, so beside one a view is an array in all but that. */
function arrayTarget(): object {
  if (!mayMeetReleasedCopy()) return Object.setPrototypeOf([], ARRAY_TARGET) as object;
  return Object.create(ARRAY_TARGET, {
    length: { value: 0, writable: true },
    [Symbol.isConcatSpreadable]: { value: true },
    toJSON: {
      value(this: unknown[]) {
        return [...this];
      },
    },
  }) as object;
}
