/**
 * Tells whether a node may capture a chain. Among calls, only those of a library primitive, or of a top-level function
 * that makes only such calls, surely do not.
 */
import type { Form, Variable } from "../../core/tree.ts";
import { functionDefinedBy, type Node, visit } from "../../core/walk.ts";

/** What a top-level function does. */
interface Summary {
  /** Whether it may capture a chain other than by a call of a variable. */
  readonly captures: boolean;
  /** The variables that it calls, apart from its own local functions. */
  readonly callees: readonly Variable[];
}

export class CaptureTest {
  private readonly summaries = new Map<Variable, Summary>();
  private harmless: ReadonlySet<Variable> | undefined;

  /** `assigned` must have a form's local variables when it is added, and all variables by the first test. */
  constructor(private readonly assigned: ReadonlySet<Variable>) {}

  add(form: Form): void {
    const definition = functionDefinedBy(form);
    if (definition?.variable.scope !== "module") return;
    const labels = new Set<Variable>();
    const callees: Variable[] = [];
    let captures = false;
    visit(definition.value, (node) => {
      if (node.kind === "define") {
        // A local function's body is part of this walk, so a call of it adds nothing.
        for (const { variable, value } of node.definitions)
          if (value.kind === "lambda" && !this.assigned.has(variable)) labels.add(variable);
      } else if (node.kind !== "call" || node.callee.kind !== "variable") captures ||= this.mayCapture(node);
      else if (!labels.has(node.callee.variable)) callees.push(node.callee.variable);
    });
    this.summaries.set(definition.variable, { captures, callees });
  }

  mayCapture(node: Node): boolean {
    if (node.kind !== "call") return node.kind === "capture" || node.kind === "apply";
    const { callee } = node;
    if (callee.kind === "library") return callee.entry.convention !== "primitive";
    return callee.kind !== "variable" || !(this.harmless ??= this.findHarmless()).has(callee.variable);
  }

  private findHarmless(): Set<Variable> {
    const callers = new Map([...this.summaries.keys()].map((variable): [Variable, Variable[]] => [variable, []]));
    const capturing = new Set<Variable>();
    for (const [variable, { captures, callees }] of this.summaries) {
      if (captures || this.assigned.has(variable) || !callees.every((callee) => callers.has(callee)))
        capturing.add(variable);
      for (const callee of callees) callers.get(callee)?.push(variable);
    }
    for (const variable of capturing) for (const caller of callers.get(variable)!) capturing.add(caller);
    return new Set([...callers.keys()].filter((variable) => !capturing.has(variable)));
  }
}
