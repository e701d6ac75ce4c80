/**
 * Terms: the small JavaScript expressions in which a typed front end says what an operation on untagged values does.
 * The addition of 32-bit integers is `binary(binary(A, "+", B), "|", constant(0))`. A term is a tree and never text, so
 * no name or string of the user's can be taken for code. Keep terms shallow: the emitter recurses on them.
 */
import type { BinaryOperator, LogicalOperator, UnaryOperator } from "estree";

/**
 * A primitive, or a value that is made once, as the module loads:
 * - `code` is a JavaScript expression that the front end vouches for. Equal texts give one value;
 * - `term` has no site, and operands only inside a `function`. Each such object gives a value of its own.
 * `name` is a hint for the output's constant.
 */
export type UntaggedConstant =
  | number
  | bigint
  | string
  | boolean
  | { readonly code: string; readonly name?: string }
  | { readonly term: Term; readonly name?: string };

export type Term =
  /** An operand of the operation, or inside a `function` term, its parameter. */
  | { readonly kind: "operand"; readonly index: number }
  | { readonly kind: "constant"; readonly value: UntaggedConstant }
  /** The globals that no name of the user's can hide. */
  | { readonly kind: "global"; readonly name: "Array" | "BigInt" | "Math" | "Number" }
  /** The operation's site, by which the runtime places an error. */
  | { readonly kind: "site" }
  /** An export of the runtime, or of one of its parts. */
  | { readonly kind: "runtime"; readonly name: string; readonly part?: string }
  | { readonly kind: "unary"; readonly operator: UnaryOperator; readonly parts: readonly [Term] }
  | { readonly kind: "binary"; readonly operator: BinaryOperator; readonly parts: readonly [Term, Term] }
  | { readonly kind: "logical"; readonly operator: LogicalOperator; readonly parts: readonly [Term, Term] }
  | { readonly kind: "conditional"; readonly parts: readonly [Term, Term, Term] }
  /** A name is an identifier, and not `__proto__`. So are an object's. */
  | { readonly kind: "field"; readonly name: string; readonly parts: readonly [Term] }
  | { readonly kind: "object"; readonly names: readonly string[]; readonly parts: readonly Term[] }
  | { readonly kind: "element" | "assign"; readonly parts: readonly [Term, Term] }
  | { readonly kind: "call" | "new" | "array" | "sequence"; readonly parts: readonly Term[] }
  /** A plain JavaScript function, which takes no budget. It stands only in a constant. */
  | { readonly kind: "function"; readonly parameterCount: number; readonly parts: readonly [Term] };

export const operand = (index: number): Term => ({ kind: "operand", index });
export const [A, B, C] = [0, 1, 2].map(operand);
export const SITE: Term = { kind: "site" };

export const constant = (value: UntaggedConstant): Term => ({ kind: "constant", value });
export const global = (name: Extract<Term, { kind: "global" }>["name"]): Term => ({ kind: "global", name });
export const runtime = (name: string, part?: string): Term => ({ kind: "runtime", name, part });
export const unary = (operator: UnaryOperator, term: Term): Term => ({ kind: "unary", operator, parts: [term] });
export const field = (holder: Term, name: string): Term => ({ kind: "field", name, parts: [holder] });
export const element = (holder: Term, index: Term): Term => ({ kind: "element", parts: [holder, index] });
export const assign = (target: Term, value: Term): Term => ({ kind: "assign", parts: [target, value] });
export const call = (callee: Term, ...args: Term[]): Term => ({ kind: "call", parts: [callee, ...args] });
export const construct = (callee: Term, ...args: Term[]): Term => ({ kind: "new", parts: [callee, ...args] });
export const array = (parts: readonly Term[]): Term => ({ kind: "array", parts });
export const sequence = (parts: readonly Term[]): Term => ({ kind: "sequence", parts });
export const math = (name: keyof Math & string, ...args: Term[]): Term => call(field(global("Math"), name), ...args);

export function binary(left: Term, operator: BinaryOperator, right: Term): Term {
  return { kind: "binary", operator, parts: [left, right] };
}

export function logical(left: Term, operator: LogicalOperator, right: Term): Term {
  return { kind: "logical", operator, parts: [left, right] };
}

export function conditional(test: Term, yes: Term, no: Term): Term {
  return { kind: "conditional", parts: [test, yes, no] };
}

export function object(fields: readonly (readonly [name: string, value: Term])[]): Term {
  return { kind: "object", names: fields.map(([name]) => name), parts: fields.map(([, value]) => value) };
}

export function lambda(parameterCount: number, body: Term): Term {
  return { kind: "function", parameterCount, parts: [body] };
}

/** A term and all the terms in it, in the order of evaluation. It does not enter constants. */
export function subterms(term: Term, found: Term[] = []): Term[] {
  found.push(term);
  if ("parts" in term) for (const part of term.parts) subterms(part, found);
  return found;
}
