/**
 * Writes a map's `scopes` field, as the Scopes proposal for ECMA-426 defines it: items between commas, each a tag and
 * some numbers. The tree of scopes comes first, then that of ranges. No package on npm writes this form of it.
 */
import type { SourceFile } from "../../../base/source-file.ts";
import type { Edge, Position } from "./generated.ts";
import type { Scope } from "./original.ts";

const TAG = { scopeStart: "B", scopeEnd: "C", rangeStart: "E", rangeEnd: "F", callSite: "I" } as const;
const SCOPE_FLAG = { hasName: 1, hasKind: 2, isStackFrame: 4 } as const;
const RANGE_FLAG = { hasLine: 1, hasDefinition: 2, isStackFrame: 4 } as const;

/** Gives a string's index in the map's `names`. */
type NameIndex = (name: string) => number;

/** `end` is where the output ends. */
export function encodeScopes(
  module: Scope,
  edges: readonly Edge[],
  end: Position,
  source: SourceFile,
  indexOf: NameIndex,
): string {
  const numbers = new Map<Scope, number>();
  const scopes = scopeItems(module, numbers, source, indexOf);
  const ranges = rangeItems([{ line: 1, column: 0, range: { scope: module } }, ...edges, end], numbers, source);
  return scopes.concat(ranges).join(",");
}

/** Fills `numbers` with each scope's place in the list, by which ranges refer to it. */
function scopeItems(module: Scope, numbers: Map<Scope, number>, source: SourceFile, indexOf: NameIndex): string[] {
  const items: string[] = [];
  const [moveTo, nextName, nextKind] = [positionSteps(), numberSteps(), numberSteps()];
  const place = (offset: number): string => moveTo(positionIn(source, offset)).map(unsigned).join("");
  const pending = [module];
  for (let scope = pending.pop(); scope; scope = pending.pop()) {
    if (numbers.has(scope)) {
      items.push(TAG.scopeEnd + place(scope.end));
      continue;
    }
    numbers.set(scope, numbers.size);
    // The top level runs in a function too, and traces list it.
    const flags = SCOPE_FLAG.isStackFrame | SCOPE_FLAG.hasKind | (scope.name === undefined ? 0 : SCOPE_FLAG.hasName);
    const name = scope.name === undefined ? "" : signed(nextName(indexOf(scope.name)));
    const kind = signed(nextKind(indexOf(scope === module ? "Module" : "Function")));
    items.push(TAG.scopeStart + unsigned(flags) + place(scope.start) + name + kind);
    pending.push(scope);
    for (const child of scope.children.toReversed()) pending.push(child);
  }
  return items;
}

function rangeItems(edges: readonly Edge[], numbers: ReadonlyMap<Scope, number>, source: SourceFile): string[] {
  const items: string[] = [];
  const [moveTo, nextDefinition] = [positionSteps(), numberSteps()];
  for (const edge of edges) {
    const [lines, columns] = moveTo(edge);
    const place = (lines > 0 ? unsigned(lines) : "") + unsigned(columns);
    if (edge.range === undefined) {
      items.push(TAG.rangeEnd + place);
      continue;
    }
    const { scope, isFunction, call } = edge.range;
    const flags =
      RANGE_FLAG.hasDefinition | (lines > 0 ? RANGE_FLAG.hasLine : 0) | (isFunction ? RANGE_FLAG.isStackFrame : 0);
    items.push(TAG.rangeStart + unsigned(flags) + place + signed(nextDefinition(numbers.get(scope)!)));
    if (call === undefined) continue;
    const { line, column } = positionIn(source, call.place.offset);
    items.push(TAG.callSite + [0, line - 1, column].map(unsigned).join(""));
  }
  return items;
}

function positionIn(source: SourceFile, offset: number): Position {
  const line = source.lineAt(offset);
  return { line, column: offset - source.lineStart(line) };
}

/** Turns each position into its distance from the one before. On another line, the column counts from the start. */
function positionSteps(): (position: Position) => [lines: number, columns: number] {
  let latest: Position = { line: 1, column: 0 };
  return ({ line, column }) => {
    const before = latest;
    latest = { line, column };
    return [line - before.line, line === before.line ? column - before.column : column];
  };
}

/** Turns each number into its difference from the one before. */
function numberSteps(): (number: number) => number {
  let latest = 0;
  return (number) => {
    const step = number - latest;
    latest = number;
    return step;
  };
}

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const BASE = 32;

/** A variable-length quantity: the lowest digit first, and each but the last from the upper half of `DIGITS`. */
function unsigned(number: number): string {
  return number < BASE ? DIGITS[number] : DIGITS[BASE + (number % BASE)] + unsigned(Math.floor(number / BASE));
}

function signed(number: number): string {
  return unsigned(number < 0 ? 1 - 2 * number : 2 * number);
}
