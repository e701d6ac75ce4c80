/** Small builders of the core tree, and the forms in which compiled code holds a value. */
import type * as runtime from "../../../../runtime/languages/newlang/index.ts";
import { ANY_KIND, LOGICAL, UNTAGGED_NUMBER, UNTAGGED_OTHER } from "../../../core/kinds.ts";
import type { LibraryEntry } from "../../../core/library-entry.ts";
import * as t from "../../../core/terms.ts";
import type { Command, Expression, Place, Variable } from "../../../core/tree.ts";

/** The contract with the runtime: the type checker proves that it exports what the output calls. */
export type RuntimeName = keyof typeof runtime;

export const PART = "newlang";

export interface Value {
  readonly code: Expression;
  /**
   * - `any`: the runtime's usual form, in which a whole real is boxed;
   * - `integer`: the same, and if it is a JavaScript number, that is an integer;
   * - `real`: it is held bare: any JavaScript number is a real, and an integer, which is not expected, a `bigint`;
   * - `truth`: a JavaScript boolean, which stands for 0 or 1.
   */
  readonly form: "any" | "integer" | "real" | "truth";
  /** Set if it is this JavaScript number. */
  readonly literal?: number;
  /** Set on an operand that was made just now, and that only its operator will see. */
  readonly isTemporary?: boolean;
}

export const exported = (name: RuntimeName): t.Term => t.runtime(name, PART);

export const NONE = { term: exported("NONE"), name: "none" };

const REAL = t.constant({ term: exported("Real"), name: "Real" });

export const at = (offset: number): Place => ({ offset });

/** The place of code that stands for no line of the source. */
export const glue = (offset: number): Place => ({ offset, isGenerated: true, isGlue: true });

export function constant(value: t.UntaggedConstant, place: Place): Expression {
  if (typeof value === "boolean") return { kind: "literal", literal: { type: "logical", value }, place };
  return { kind: "untagged", operation: { type: "constant", value }, operands: [], place };
}

export function formula(
  term: t.Term,
  operands: readonly Expression[],
  place: Place,
  gives: "value" | "truth" | "none" = "value",
): Expression {
  const result = gives === "value" ? UNTAGGED_NUMBER | UNTAGGED_OTHER : gives === "truth" ? LOGICAL : gives;
  return { kind: "untagged", operation: { type: "formula", term, result }, operands, place };
}

/** A call of the runtime that may fail at the formula's place. */
export function slow(name: RuntimeName, ...args: (t.Term | string | number | boolean)[]): t.Term {
  return t.call(exported(name), ...args.map((each) => (typeof each === "object" ? each : t.constant(each))), t.SITE);
}

export const operandsOf = (operands: readonly unknown[]): t.Term[] => operands.map((_, index) => t.operand(index));

/** Calls the runtime with these operands one by one. */
export function callRuntime(
  name: RuntimeName,
  operands: readonly Expression[],
  place: Place,
  gives?: "truth" | "none",
): Expression {
  return formula(slow(name, ...operandsOf(operands)), operands, place, gives);
}

/** Calls the runtime with an array of these operands. */
export function callWithArray(
  name: RuntimeName,
  operands: readonly Expression[],
  place: Place,
  gives?: "none",
): Expression {
  return formula(slow(name, t.array(operandsOf(operands))), operands, place, gives);
}

/** A runtime function that is called as a compiled one is, with the budget first. */
export function runtimeFunction(runtime: string, place: Place, facts: Partial<LibraryEntry>): Expression {
  const unnamed = { name: runtime, russian: runtime, parameters: [], summary: { en: "", ru: "" } };
  const entry: LibraryEntry = {
    ...unnamed,
    runtime,
    convention: "function",
    least: 0,
    most: Infinity,
    onlyCalls: [],
    result: ANY_KIND,
    ...facts,
  };
  return { kind: "library", entry, place };
}

export const any = (code: Expression): Value => ({ code, form: "any" });
export const truth = (code: Expression): Value => ({ code, form: "truth" });
export const nothing = (place: Place): Expression => ({ kind: "values", elements: [], place });
export const mention = (variable: Variable, place: Place): Expression => ({ kind: "variable", variable, place });
export const effect = (value: Expression): Command & { kind: "effect" } => ({ kind: "effect", value });
export const not = (test: Expression): Expression => ({
  kind: "operation",
  operator: "not",
  operands: [test],
  place: test.place,
});

export function define(variable: Variable, value: Expression): Command & { kind: "define" } {
  return { kind: "define", definitions: [{ variable, value }] };
}

export function choice(test: Expression, result: Expression, place: Place): Command {
  return { kind: "choice", spelling: "->", test, result, place };
}

export function block(commands: readonly Command[], result: Expression, place: Place): Expression {
  return commands.length === 0 ? result : { kind: "block", commands, result, place };
}

/** One value or the other. Both are in one form. */
export function either(test: Expression, yes: Value, no: Value, place: Place): Value {
  return { code: block([choice(test, yes.code, place)], no.code, place), form: no.form };
}

export function call(callee: Expression, args: readonly Expression[], place: Place): Expression {
  return { kind: "call", callee, arguments: args, place };
}

export function generated(name: string, { offset }: Place, scope: Variable["scope"] = "local"): Variable {
  return { name, place: { offset, isGenerated: true }, scope };
}

/** Evaluates a value once, by adding a command, so that it can be used several times. */
export function held(value: Value, commands: Command[]): Value {
  if (value.literal !== undefined) return value;
  const variable = generated("value", value.code.place);
  commands.push(define(variable, value.code));
  return { ...value, code: mention(variable, value.code.place) };
}

export const isNumber = (term: t.Term): t.Term => t.binary(t.unary("typeof", term), "===", t.constant("number"));
export const isWhole = (term: t.Term): t.Term => t.call(t.field(t.global("Number"), "isSafeInteger"), term);

/** Each site makes and opens its own boxes, so that an engine which inlines a call can leave them out. */
const BOXED = t.conditional(
  isNumber(t.A),
  t.conditional(isWhole(t.A), t.construct(REAL, t.A), t.A),
  t.call(exported("boxed"), t.A),
);
const UNBOXED = t.conditional(
  t.logical(isNumber(t.A), "&&", t.unary("!", isWhole(t.A))),
  t.A,
  t.logical(t.field(t.A, "real"), "??", t.call(exported("unboxed"), t.A)),
);

/** The double in a value, taken out of its box if it has one. For what is no real number, it is no JavaScript number. */
export function doubleOf({ form }: Value, term: t.Term): t.Term {
  return form === "any" ? t.conditional(isNumber(term), term, t.field(term, "real")) : term;
}

/** The fast term if all the tests hold, and otherwise the other. */
export function guarded(tests: readonly t.Term[], fast: t.Term, other: t.Term): t.Term {
  return tests.length === 0
    ? fast
    : t.conditional(
        tests.reduce((all, test) => t.logical(all, "&&", test)),
        fast,
        other,
      );
}

/** The tests that a value, which `term` stands for, is a JavaScript number. */
export function numberTests({ literal }: Value, term: t.Term): t.Term[] {
  return literal === undefined ? [isNumber(term)] : [];
}

/** The tests that a value which is not held bare is an integer and a JavaScript number. */
export function integerTests(value: Value, term: t.Term): t.Term[] {
  return value.form === "integer" ? numberTests(value, term) : [isWhole(term)];
}

/** Changes the form of a value. For a block it is done to the last statement, so that a debugger stops on its line. */
function reformed(term: t.Term, code: Expression): Expression {
  const blocks: (Expression & { kind: "block" })[] = [];
  let last = code;
  for (; last.kind === "block" && last.commands.every(({ kind }) => kind !== "choice"); last = last.result)
    blocks.push(last);
  return blocks.reduceRight<Expression>((result, outer) => ({ ...outer, result }), formula(term, [last], last.place));
}

/** A value in any form but `truth`. */
export function numeric(value: Value): Value {
  if (value.form !== "truth") return value;
  return {
    code: reformed(t.conditional(t.A, t.constant(1), t.constant(0)), value.code),
    form: "integer",
  };
}

/** A value in the runtime's usual form. */
export function usual(value: Value): Value {
  const { code, form, literal } = value;
  if (form !== "real") return numeric(value);
  if (literal === undefined) return any(reformed(BOXED, code));
  return any(
    Number.isSafeInteger(literal)
      ? constant({ term: t.call(exported("boxed"), t.constant(literal)) }, code.place)
      : code,
  );
}

/** A value in the form that a family is held in. Any value can be held bare, but only an integer as one. */
export function inFamily(value: Value, family: "any" | "integer" | "real"): Value {
  if (family !== "real") return family === "any" ? usual(value) : { ...usual(value), form: family };
  if (value.form === "real") return value;
  const { code } = numeric(value);
  return { code: reformed(UNBOXED, code), form: "real" };
}

/** The term for the usual form of a value that is not `truth`, for a slow path. */
export function inUsualForm({ form }: Value, term: t.Term): t.Term {
  return form === "real" ? t.call(exported("boxed"), term) : term;
}

/** The term for a slow path's result, in this form. */
export function inForm(form: Value["form"], term: t.Term): t.Term {
  return form === "real" ? t.call(exported("unboxed"), term) : term;
}

/** A value as a condition. */
export function tested({ code, form, literal }: Value): Expression {
  if (form === "truth") return code;
  if (literal !== undefined) return constant(literal !== 0, code.place);
  const term = guarded([isNumber(t.A)], t.binary(t.A, "!==", t.constant(0)), t.call(exported("isTrue"), t.A));
  return formula(term, [code], code.place, "truth");
}
