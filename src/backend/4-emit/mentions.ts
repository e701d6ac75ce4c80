/** Finds where the source spells a variable, so that a named mapping points at that very name. */
import type { SourceFile } from "../../base/source-file.ts";
import { type Node, visit } from "../../core/walk.ts";
import type { Program, Variable } from "../../core/tree.ts";

export class Mentions {
  private readonly source: SourceFile;
  private readonly variablesAt = new Map<number, Variable>();
  private readonly firstOnLine = new Map<Variable, Map<number, number>>();

  constructor({ source, forms }: Program) {
    this.source = source;
    for (const form of forms) visit(form, undefined, (node) => this.note(node));
  }

  private note(node: Node): void {
    if ((node.kind !== "variable" && node.kind !== "assign") || node.place.isGenerated) return;
    const { variable, place } = node;
    this.variablesAt.set(place.offset, variable);
    if (!this.firstOnLine.has(variable)) this.firstOnLine.set(variable, new Map());
    const offsets = this.firstOnLine.get(variable)!;
    const line = this.source.lineAt(place.offset);
    if (!offsets.has(line)) offsets.set(line, place.offset);
  }

  /** The offset of the variable's name on the line that holds `near`, if it is there. */
  find(variable: Variable, near: number): number | undefined {
    if (this.variablesAt.get(near) === variable) return near;
    const line = this.source.lineAt(near);
    const { offset } = variable.place;
    const use = this.firstOnLine.get(variable)?.get(line);
    return this.source.lineAt(offset) === line && (near <= offset || use === undefined) ? offset : use;
  }
}
