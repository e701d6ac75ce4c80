/**
 * Writes a map's `scopes` field, as the Scopes proposal for ECMA-426 defines it: items between commas, each a tag and
 * some numbers. The tree of scopes comes first, then that of ranges. No package on npm writes this form of it.
 */
import type { SourceFile } from "../../../base/source-file.ts";
import { numberSteps, VlqWriter } from "../vlq.ts";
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
  const out = new VlqWriter();
  writeScopes(out, module, numbers, source, indexOf);
  writeRanges(out, [{ line: 1, column: 0, range: { scope: module } }, ...edges, end], numbers, source);
  // Each item starts with a comma.
  return out.text.slice(1);
}

function writeItem(out: VlqWriter, tag: string, ...numbers: number[]): void {
  out.mark(",");
  out.mark(tag);
  for (const number of numbers) out.unsigned(number);
}

/** Fills `numbers` with each scope's place in the list, by which ranges refer to it. */
function writeScopes(
  out: VlqWriter,
  module: Scope,
  numbers: Map<Scope, number>,
  source: SourceFile,
  indexOf: NameIndex,
): void {
  const [moveTo, nextName, nextKind] = [positionSteps(), numberSteps(), numberSteps()];
  const pending = [module];
  for (let scope = pending.pop(); scope; scope = pending.pop()) {
    if (numbers.has(scope)) {
      writeItem(out, TAG.scopeEnd, ...moveTo(positionIn(source, scope.end)));
      continue;
    }
    numbers.set(scope, numbers.size);
    // The top level runs in a function too, and traces list it.
    const flags = SCOPE_FLAG.isStackFrame | SCOPE_FLAG.hasKind | (scope.name === undefined ? 0 : SCOPE_FLAG.hasName);
    writeItem(out, TAG.scopeStart, flags, ...moveTo(positionIn(source, scope.start)));
    if (scope.name !== undefined) out.signed(nextName(indexOf(scope.name)));
    out.signed(nextKind(indexOf(scope === module ? "Module" : "Function")));
    pending.push(scope);
    for (const child of scope.children.toReversed()) pending.push(child);
  }
}

function writeRanges(
  out: VlqWriter,
  edges: readonly Edge[],
  numbers: ReadonlyMap<Scope, number>,
  source: SourceFile,
): void {
  const [moveTo, nextDefinition] = [positionSteps(), numberSteps()];
  for (const edge of edges) {
    const [lines, columns] = moveTo(edge);
    const place = lines > 0 ? [lines, columns] : [columns];
    if (edge.range === undefined) {
      writeItem(out, TAG.rangeEnd, ...place);
      continue;
    }
    const { scope, isFunction, call } = edge.range;
    const flags =
      RANGE_FLAG.hasDefinition | (lines > 0 ? RANGE_FLAG.hasLine : 0) | (isFunction ? RANGE_FLAG.isStackFrame : 0);
    writeItem(out, TAG.rangeStart, flags, ...place);
    out.signed(nextDefinition(numbers.get(scope)!));
    if (call === undefined) continue;
    const { line, column } = positionIn(source, call.place.offset);
    writeItem(out, TAG.callSite, 0, line - 1, column);
  }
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
