/** Converts a whole program to CPS. */
import type * as core from "../../core/tree.ts";
import { complete, type Recursion } from "../../base/recursion.ts";
import type { Bindings } from "../1-simplify/bindings.ts";
import { Builder } from "./builder.ts";
import { type Contification, contify, NOTHING_CONTIFIED, type Reach } from "./contify.ts";
import { Converter } from "./convert.ts";
import {
  type Atom,
  type Binding,
  type Exit,
  fresh,
  freshCell,
  type CpsModule,
  makeNode,
  type Procedure,
} from "./cps.ts";
import { TOP_LEVEL } from "../../core/tree.ts";
import type { Plan } from "../passes.ts";
import { fold } from "../1-simplify/fold.ts";
import { Scope } from "./scope.ts";
import { functionDefinedBy, variablesBoundBy } from "../../core/walk.ts";

/** Engines do not optimise a huge function, so a part of the top level ends after about this many steps. */
const STEPS_IN_A_PART = 100;

/** `survey` has the program's forms as they have been simplified. */
export function convertProgram(program: core.Program, survey: Bindings, plan: Plan, reach: Reach): CpsModule {
  const { optimisation, library } = plan;
  const { forms, assigned } = survey;
  const builder = new Builder(library);
  const scope = new Scope(builder, survey, optimisation !== "full");
  const contifyForm = (form: core.Form): Contification =>
    plan.passes.has("contify") ? contify(form, assigned, reach) : NOTHING_CONTIFIED;
  const converter = new Converter(builder, scope, contifyForm, optimisation !== "none");
  builder.owner = TOP_LEVEL;

  const bindings = new Map<core.Variable, Binding>();
  for (const { variable } of program.imports.flatMap((entry) => entry.bindings))
    bindings.set(variable, freshCell(variable));
  for (const variable of survey.session) bindings.set(variable, freshCell(variable));

  const fixed = new Map<core.Form, Procedure>();
  for (const form of forms) {
    const definition = functionDefinedBy(form);
    if (definition?.variable.scope === "module" && !assigned.has(definition.variable)) {
      const procedure = converter.declare(definition.value, definition.variable);
      procedure.variable.origin = definition.variable;
      bindings.set(definition.variable, procedure.variable);
      fixed.set(form, procedure);
    } else for (const variable of variablesBoundBy(form)) bindings.set(variable, freshCell(variable));
    if (optimisation !== "full" || form.kind !== "define") continue;
    const [{ variable, value }] = form.definitions;
    const constant = variable.scope === "module" && !assigned.has(variable) ? constantOf(value) : undefined;
    if (constant) scope.constants.set(variable, constant);
  }
  for (const [variable, binding] of bindings) scope.set(variable, binding);

  for (const [form, procedure] of fixed) {
    converter.enter(form);
    complete(converter.complete(procedure, functionDefinedBy(form)!.value));
  }

  const parts = convertParts(
    forms.filter((form) => !fixed.has(form)),
    builder,
    converter,
  );
  return {
    program,
    procedures: [...fixed.values()],
    parts,
    bindings,
    linked: scope.linked,
    assigned,
    numbering: { count: 0 },
  };
}

/** Converts the forms that run at load into functions. Definitions of functions go first, as they hold from the start. */
function convertParts(running: readonly core.Form[], builder: Builder, converter: Converter): Procedure[] {
  const queue = [...running.filter(functionDefinedBy), ...running.filter((form) => !functionDefinedBy(form))].reverse();
  function* part(): Recursion<Exit> {
    while (queue.length > 0 && builder.stepCount < STEPS_IN_A_PART) {
      const form = queue.pop()!;
      converter.enter(form);
      yield converter.command(form);
    }
    return makeNode({ kind: "return", operands: [] });
  }
  const parts: Procedure[] = [];
  while (queue.length > 0) {
    const variable = fresh();
    const site = { ...builder.site({ offset: 0 }), isGlue: true };
    const body = complete(builder.block(part()));
    parts.push((variable.procedure = { kind: "procedure", variable, name: "", site, parameters: [], body }));
  }
  return parts;
}

/** The value of a literal, or of one operation on literals. */
function constantOf(value: core.Expression): Atom | undefined {
  if (value.kind === "literal") return { kind: "literal", literal: value.literal };
  if (value.kind === "untagged" && value.operation.type === "constant")
    return { kind: "untagged", constant: value.operation.value };
  if (value.kind !== "operation") return undefined;
  const literals = value.operands.flatMap((operand) => (operand.kind === "literal" ? operand.literal : []));
  const literal = literals.length === value.operands.length ? fold(value.operator, literals) : undefined;
  return literal && { kind: "literal", literal };
}
