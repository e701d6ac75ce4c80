/** Finds where the source spells a variable, so that a named mapping points at that very name. */
import type { SourceFile } from "../../base/source-file.ts";
import type { Node } from "../../core/walk.ts";
import type { Variable } from "../../core/tree.ts";

export class Mentions {
  private readonly variablesAt = new Map<number, Variable>();
  /** For each line, by its number: the offset of each variable's first mention there. */
  private readonly firstOnLine: (Map<Variable, number> | undefined)[];

  constructor(private readonly source: SourceFile) {
    this.firstOnLine = Array.from({ length: source.lineCount + 1 });
  }

  /** Call it on each node of the program, after its parts. */
  note(node: Node): void {
    if ((node.kind !== "variable" && node.kind !== "assign") || node.place.isGenerated) return;
    const { variable, place } = node;
    this.variablesAt.set(place.offset, variable);
    const offsets = (this.firstOnLine[this.source.lineAt(place.offset)] ??= new Map());
    if (!offsets.has(variable)) offsets.set(variable, place.offset);
  }

  /** The offset of the variable's name on the line that holds `near`, if it is there. */
  find(variable: Variable, near: number): number | undefined {
    if (this.variablesAt.get(near) === variable) return near;
    const line = this.source.lineAt(near);
    const { offset } = variable.place;
    const use = this.firstOnLine[line]?.get(variable);
    return this.source.lineAt(offset) === line && (near <= offset || use === undefined) ? offset : use;
  }
}
