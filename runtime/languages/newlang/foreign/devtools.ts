/** Makes debuggers show NewLang's values as its programs do, and not as the objects that hold them. */
import { Dictionary } from "../values/dictionary.ts";
import { brief } from "../values/display.ts";
import { Range } from "../values/range.ts";
import { Complex } from "../values/scalars.ts";
import { Bytes } from "../values/strings.ts";
import { Tensor } from "../values/tensor.ts";
import { Type } from "../values/types.ts";
import { NONE, Pointer, type Value } from "../values/value.ts";

const CLASSES = [Tensor, Dictionary, Range, Complex, Bytes, Type, Pointer];
const INSPECTED_LENGTH = 10_000;
const MOST_ROWS = 100;

/** Chrome's markup for custom formatters: a tag, perhaps attributes, then children. */
type Markup = [string, ...unknown[]];

const isOurs = (value: unknown): boolean => value === NONE || CLASSES.some((kind) => value instanceof kind);

function countOfParts(value: Value): number {
  return value instanceof Tensor ? value.shape[0] : value instanceof Dictionary ? value.size : 0;
}

function rowOf(holder: Tensor | Dictionary, index: number): Markup {
  if (index === MOST_ROWS) return ["li", {}, "…"];
  const label = `${(holder instanceof Dictionary && holder.nameAt(index)) || index}: `;
  const object = holder.at(index);
  return ["li", {}, label, isOurs(object) ? ["object", { object }] : brief(object)];
}

function bodyOf(holder: Tensor | Dictionary): Markup {
  const length = Math.min(countOfParts(holder), MOST_ROWS + 1);
  return ["ol", { style: "list-style:none;margin:0" }, ...Array.from({ length }, (_, index) => rowOf(holder, index))];
}

function inspect(this: Value): string {
  return brief(this, INSPECTED_LENGTH);
}

/** Serves Node's `util.inspect` too, which VS Code shows. */
export function installDevtoolsFormatter(): void {
  ((globalThis as { devtoolsFormatters?: unknown[] }).devtoolsFormatters ??= []).push({
    header: (value: Value): Markup | null => (isOurs(value) ? ["span", {}, brief(value)] : null),
    hasBody: (value: Value): boolean => countOfParts(value) > 0,
    body: bodyOf,
  });
  for (const { prototype } of CLASSES)
    Object.assign(prototype, { [Symbol.for("nodejs.util.inspect.custom")]: inspect });
}
