/** Warns of direct calls that give a known function a wrong count of arguments. */
import type { Node } from "../3-syntax/tree.ts";
import type { Expression, Variable } from "../../../core/tree.ts";
import { argumentCount } from "./messages/names.ts";
import { type ImportTable, moduleOf } from "./imports.ts";
import type { Reporter } from "./reporter.ts";

export class Arities {
  /** The counts of parameters of variables that are defined as functions. */
  readonly defined = new Map<Variable, number>();
  readonly assigned = new Set<Variable>();
  readonly calls: { readonly node: Node; readonly callee: Expression }[] = [];

  constructor(private readonly imports: ImportTable) {}

  /** The count of parameters, if the variable always holds one function. */
  known(variable: Variable): number | undefined {
    const origin = this.imports.origins.get(variable);
    if (origin) return moduleOf(origin.declaration)?.arities.get(origin.name);
    return variable.scope === "session" || this.assigned.has(variable) ? undefined : this.defined.get(variable);
  }

  /** Checks the argument counts of calls to known functions. Call it last, when every assignment has been seen. */
  checkCalls(reporter: Reporter): void {
    for (const { node, callee } of this.calls) {
      const [least, most] = this.rangeOf(callee) ?? [0, Infinity];
      const given = node.parts.length - 1;
      const name = node.parts[0].kind === "name" ? node.parts[0].name : undefined;
      if (given < least || given > most) reporter.report(node, (span) => argumentCount(span, name, least, most, given));
    }
  }

  /** The least and the most arguments of a known function. */
  private rangeOf(callee: Expression): [number, number] | undefined {
    if (callee.kind === "library")
      return callee.entry.convention === "constant" ? undefined : [callee.entry.least, callee.entry.most];
    if (callee.kind === "lambda") return [callee.parameters.length, callee.parameters.length];
    const count = callee.kind === "variable" ? this.known(callee.variable) : undefined;
    return count === undefined ? undefined : [count, count];
  }
}
