/** Finds the variables that need a cell, and the top-level names that are sure to have their values when read. */
import type { Form, Variable } from "../../core/tree.ts";
import { functionDefinedBy, variablesBoundBy, visit } from "../../core/walk.ts";

export interface Bindings {
  /** The forms that were surveyed. */
  readonly forms: readonly Form[];
  readonly assigned: ReadonlySet<Variable>;
  /** Local variables that the formulas of their own definition mention. */
  readonly recursive: ReadonlySet<Variable>;
  /** The REPL's names that the forms mention. */
  readonly session: ReadonlySet<Variable>;
  /** Whether a top-level name surely has its value whenever the code of this form runs. */
  hasValue(variable: Variable, form: Form): boolean;
}

export function surveyBindings(given: Iterable<Form>): Bindings {
  const forms: Form[] = [];
  const assigned = new Set<Variable>();
  const recursive = new Set<Variable>();
  const session = new Set<Variable>();
  const mentions = new Map<Form, Variable[]>();
  for (const form of given) {
    forms.push(form);
    const mentioned = new Set<Variable>();
    visit(form, undefined, (node) => {
      if (node.kind === "variable" || node.kind === "assign") mentioned.add(node.variable);
      if (node.kind === "assign") assigned.add(node.variable);
      if (node.kind !== "define") return;
      for (const { variable } of node.definitions) if (mentioned.has(variable)) recursive.add(variable);
    });
    for (const variable of mentioned) if (variable.scope === "session") session.add(variable);
    mentions.set(
      form,
      [...mentioned].filter((variable) => variable.scope === "module"),
    );
  }

  const functions = new Map<Variable, Form>();
  const definedAt = new Map<Variable, number>();
  forms.forEach((form, index) => {
    const definition = functionDefinedBy(form);
    if (definition) functions.set(definition.variable, form);
    for (const variable of variablesBoundBy(form)) definedAt.set(variable, definition ? -1 : index);
  });

  // A function cannot run before the first form that mentions it, directly or through other functions.
  const firstRun = new Map<Form, number>();
  forms.forEach((form, index) => {
    if (functionDefinedBy(form)) return;
    firstRun.set(form, index);
    const reached = [form];
    for (const user of reached) {
      for (const variable of mentions.get(user)!) {
        const definition = functions.get(variable);
        if (definition === undefined || firstRun.has(definition)) continue;
        firstRun.set(definition, index);
        reached.push(definition);
      }
    }
  });

  const hasValue = (variable: Variable, form: Form): boolean =>
    definedAt.get(variable)! < (firstRun.get(form) ?? Infinity);
  return { forms, assigned, recursive, session, hasValue };
}
