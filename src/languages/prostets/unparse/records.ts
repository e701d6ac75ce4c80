/** Knows records, fields and sequence patterns again in the calls that `5-resolve/records.ts` made of them. */
import type { Expression } from "../../../core/tree.ts";
import { type FormName, formOf } from "../5-resolve/form-entries.ts";
import { keyText } from "./literals.ts";

export function formCallOf(expression: Expression): { form: FormName; parts: readonly Expression[] } | undefined {
  if (expression.kind !== "call" || expression.callee.kind !== "library") return undefined;
  const form = formOf(expression.callee.entry);
  return form && { form, parts: expression.arguments };
}

export function keyOf(key: Expression): string {
  return keyText(key.kind === "literal" ? String(key.literal.value) : "");
}

/** Whether a `.` right after this formula would be read as something else: a further step of its path, or a fraction. */
export function needsBracketsBeforeDot(object: Expression): boolean {
  if (object.kind === "literal") return object.literal.type === "integer";
  if (formCallOf(object)?.form === "get") return true;
  return (object.kind === "call" || object.kind === "apply") && formCallOf(object.callee)?.form === "method";
}

/** The sequence that `[…] =` takes apart, if this is the value of such a definition. */
export function unpackedSequence(value: Expression): Expression | undefined {
  const first = value.kind === "block" ? value.commands[0] : undefined;
  const call = first?.kind === "define" ? formCallOf(first.definitions[0].value) : undefined;
  return call?.form === "sequenceOfLength" ? call.parts[0] : undefined;
}
