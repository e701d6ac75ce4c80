/** Finds where the user's functions stand in the source. They are the "original scopes" of a map. */
import { countBelow, type SourceFile } from "../../../base/source-file.ts";
import { type Program, TOP_LEVEL, type Variable } from "../../../core/tree.ts";
import { type Node, visit } from "../../../core/walk.ts";

/** The module or a function. The core tree keeps no ends, so a function ends with the last line that has its code. */
export interface Scope {
  /** The user's name for it, if it has one. */
  readonly name: string | undefined;
  readonly start: number;
  end: number;
  parent?: Scope;
  readonly children: Scope[];
}

/** A function as the walk finds it. It holds the functions whose `number` is above its own, up to `lastInside`. */
interface Found {
  readonly scope: Scope;
  readonly number: number;
  lastInside: number;
}

export class OriginalScopes {
  readonly source: SourceFile;
  readonly module: Scope;
  /** The offsets at which the innermost scope changes, in order, and that scope for each. */
  private readonly borders: number[] = [0];
  private readonly innermost: Scope[];

  /** `observe` is shown each node after its parts, which spares it a walk of its own. */
  constructor({ source, forms }: Program, observe: (node: Node) => void) {
    this.source = source;
    this.module = { name: TOP_LEVEL, start: 0, end: source.text.length, children: [] };
    this.innermost = [this.module];
    this.nest(findFunctions(forms, source, observe));
  }

  /** The innermost scope that holds an offset. A function holds its name. */
  at(offset: number): Scope {
    return this.innermost[countBelow(this.borders, offset + 1) - 1];
  }

  private nest(functions: Found[]): void {
    const open: Found[] = [];
    const close = (limit: number): void => {
      const { scope } = open.pop()!;
      scope.end = Math.min(Math.max(scope.end, this.borders.at(-1)!), limit);
      this.changeTo(scope.parent!, scope.end);
    };
    for (const found of functions.sort((a, b) => a.scope.start - b.scope.start)) {
      const { scope, number } = found;
      // A rule may put one piece of the source into the program twice.
      if (open.at(-1)?.scope.start === scope.start) continue;
      while (open.length > 0 && (number < open.at(-1)!.number || number > open.at(-1)!.lastInside)) close(scope.start);
      scope.parent = open.at(-1)?.scope ?? this.module;
      scope.parent.children.push(scope);
      open.push(found);
      this.changeTo(scope, scope.start);
    }
    while (open.length > 0) close(this.module.end);
  }

  private changeTo(scope: Scope, offset: number): void {
    this.borders.push(offset);
    this.innermost.push(scope);
  }
}

function findFunctions(forms: readonly Node[], source: SourceFile, observe: (node: Node) => void): Found[] {
  const found: Found[] = [];
  const open = new Map<Node, Found>();
  const definers = new Map<Node, Variable>();
  const offsets: number[] = [];

  function enter(node: Node): void {
    if (node.kind === "define") {
      for (const { variable, value } of node.definitions) {
        if (value.kind === "lambda") definers.set(value, variable);
        offsets.push(variable.place.offset);
      }
    }
    if (node.kind !== "lambda" || node.isLabel) return;
    const variable = definers.get(node);
    const { offset, isGenerated } = (variable ?? node).place;
    if (isGenerated) return;
    const scope = { name: variable?.name, start: offset, end: offset, children: [] };
    found.push({ scope, number: found.length, lastInside: found.length });
    open.set(node, found.at(-1)!);
  }

  /** The last place in each node that has been left, until the node around it is. */
  const lasts: number[] = [];

  function leave(node: Node, count: number): void {
    observe(node);
    let last = node.kind === "define" || node.kind === "effect" || node.place.isGlue ? 0 : node.place.offset;
    if (last !== offsets.at(-1)) offsets.push(last);
    for (; count > 0; count--) last = Math.max(last, lasts.pop()!);
    lasts.push(last);
    const own = node.kind === "lambda" ? open.get(node) : undefined;
    if (own) [own.scope.end, own.lastInside] = [Math.max(last, own.scope.start), found.length - 1];
  }

  for (const form of forms) visit(form, enter, leave);
  const sorted = new Int32Array(offsets).sort();
  for (const { scope } of found) {
    const next = sorted[countBelow(sorted, scope.end + 1)] ?? Infinity;
    scope.end = Math.min(next, source.lineEnd(source.lineAt(scope.end)));
  }
  return found;
}
