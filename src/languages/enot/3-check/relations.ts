/** When two types are the same, and when a value of one converts to the other. */
import { holds, isNumeric, isOrdinal, rangeOf, type Type } from "./types.ts";

/** Compares by structure, and algebraic types by their declarations. A pair that comes round again counts as equal. */
export function isSame(first: Type, second: Type): boolean {
  const pending = [[first, second]];
  const seen = new Map<Type, Set<Type>>();
  for (const [a, b] of pending) {
    if (a === b || a.kind === "invalid" || b.kind === "invalid" || seen.get(a)?.has(b)) continue;
    if (roughKey(a) !== roughKey(b)) return false;
    seen.set(a, (seen.get(a) ?? new Set<Type>()).add(b));
    const others = mentionedBy(b);
    mentionedBy(a).forEach((part, index) => pending.push([part, others[index]]));
  }
  return true;
}

/** All that tells a type from another, except the types that it mentions. */
export function roughKey(type: Type): unknown {
  switch (type.kind) {
    case "integer":
      return `integer ${type.bits} ${type.isSigned}`;
    case "real":
    case "complex":
      return `${type.kind} ${type.bits}`;
    case "array":
      return `array ${type.length}`;
    case "tuple":
      return `tuple ${type.fields.length}`;
    case "function":
      return `function ${type.parameters.map(({ passing }) => passing).join()}`;
    default:
      return "identity" in type ? type.identity : type.kind;
  }
}

function mentionedBy(type: Type): readonly Type[] {
  if (type.kind === "pointer") return [type.target];
  if (type.kind === "array") return [type.element];
  if (type.kind === "function") return [...type.parameters.map((parameter) => parameter.type), type.result];
  return type.kind === "tuple" ? type.fields.map((field) => field.type) : [];
}

/** Whether a value converts by itself. */
export function widens(from: Type, to: Type): boolean {
  if (isSame(from, to)) return true;
  switch (to.kind) {
    case "integer":
      return from.kind === "integer" && rangeOf(from).every((end) => holds(to, end));
    case "real":
    case "complex":
      if (from.kind === to.kind) return from.bits <= to.bits;
      return from.kind === "integer" || from.kind === "real";
    case "string":
      return from.kind === "character";
    case "pointer":
      return from.kind === "null" || (to.target.kind === "void" && from.kind === "pointer");
    case "function":
      return from.kind === "null";
    case "union":
      return "identity" in from && from.identity.whole?.type.identity === to.identity;
    default:
      return false;
  }
}

/** Whether `тип(x)` converts it. */
export function converts(from: Type, to: Type): boolean {
  if (widens(from, to)) return true;
  if (isNumeric(from) && isNumeric(to)) return from.kind !== "complex" || to.kind === "complex";
  return isOrdinal(from) && isOrdinal(to) && (from.kind === "integer" || to.kind === "integer");
}
