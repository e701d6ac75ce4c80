/**
 * Guesses which fields are assigned reals. A whole real is an object, and once a field has held one, as a velocity that
 * starts at `0.0` does, an engine boxes every double that is stored there. So records get a twin property for such a
 * field, which holds bare doubles (`runtime/representation/fields.ts`). A wrong guess costs only time.
 *
 * A value is taken for a real if a real can reach it through arithmetic, variables, known calls, arrays, and fields
 * of one name.
 */
import { type Atom, type Binding, calleeOf, eachNode, someNode } from "../2-cps/cps.ts";
import type { Exit, Procedure, Step } from "../2-cps/cps.ts";
import { fieldNameOf } from "../2-cps/fields.ts";
import { REAL } from "../../core/kinds.ts";
import { kindsOf, type KindTable } from "./kinds.ts";

/** What a real can reach: a binding, the result of a function, or the fields with a name. */
type Place = Atom | Binding | Procedure | string;

/** Stands for the elements of all arrays, as one name that no field can have. */
const ELEMENTS = "\ud800";

export function guessRealFields(procedures: readonly Procedure[], kinds: KindTable): Set<string> {
  const reached = new Set<Place>();
  const onward = new Map<Place, Place[]>();
  const assigned = new Set<string>();

  function flow(from: Place | undefined, to: Place | undefined): void {
    if (from === undefined || to === undefined) return;
    if (typeof to !== "string" && to.kind !== "procedure" && !(kindsOf(to, kinds) & REAL)) return;
    if (typeof from !== "string" && from.kind !== "procedure" && kindsOf(from, kinds) === REAL) reached.add(to);
    else if (onward.has(from)) onward.get(from)!.push(to);
    else onward.set(from, [to]);
  }

  function compute({ operation, operands, result }: Extract<Step, { kind: "compute" }>): void {
    const runtime = operation.type === "library" ? operation.entry.runtime : undefined;
    const name = operands.length > 1 ? fieldNameOf(operands[1]) : undefined;
    if (runtime === "record") {
      for (let index = 0; index < operands.length; index += 2) flow(operands[index + 1], fieldNameOf(operands[index]));
    } else if (runtime === "put" && name !== undefined) {
      assigned.add(name);
      flow(operands[2], name);
    } else if (runtime === "get") flow(name ?? ELEMENTS, result);
    else if (runtime === "put" || runtime === "push" || runtime === "array") flow(operands.at(-1), ELEMENTS);
    else if (operation.type === "array literal") for (const operand of operands) flow(operand, ELEMENTS);
    else for (const operand of operands.slice(0, 2)) flow(operand, result);
  }

  function visit(node: Step | Exit, procedure: Procedure): void {
    if (node.kind === "compute") compute(node);
    else if (node.kind === "declare" || node.kind === "store") flow(node.operands[0], node.cell);
    else if (node.kind === "load") flow(node.cell, node.result);
    else if (node.kind === "unpack") flow(node.operands[0], node.results[0]);
    else if (node.kind === "return") flow(node.operands[0], procedure);
    else if (node.kind === "jump" || node.kind === "loop") {
      node.operands.forEach((operand, index) => flow(operand, node.label.parameters[index]));
    } else if ((node.kind === "call" || node.kind === "tail call") && node.how === "known") {
      const callee = calleeOf(node);
      callee.parameters.forEach((parameter, index) => flow(node.operands[index + 1], parameter));
      flow(callee, node.kind === "call" ? node.result : procedure);
    }
  }

  if (!procedures.some(assignsField)) return new Set();
  for (const procedure of procedures) eachNode(procedure.body, (node) => visit(node, procedure));
  for (const place of reached) for (const next of onward.get(place) ?? []) reached.add(next);
  return new Set([...assigned].filter((name) => reached.has(name)));
}

function assignsField({ body }: Procedure): boolean {
  return someNode(body, (node) => {
    if (node.kind !== "compute" || node.operation.type !== "library") return false;
    return node.operation.entry.runtime === "put" && fieldNameOf(node.operands[1]) !== undefined;
  });
}
