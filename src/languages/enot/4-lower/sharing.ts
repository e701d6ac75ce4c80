/**
 * Finds the copies that nobody could tell from sharing. Tuples, structures and fixed arrays are values, but a variable or
 * a parameter may just borrow the object that it is given, if nothing changes such an object while its function runs:
 *
 *     фун длина(в : Вектор) : R { вернуть корень(в.x *. в.x +. в.y *. в.y) }      copies nothing
 *
 * "Such an object" is judged by type. Each function gets the keys of the types that it and its callees change in place.
 */
import { components } from "../../../base/graph.ts";
import { holderOf } from "../3-check/places.ts";
import { roughKey } from "../3-check/relations.ts";
import type { Expression, FunctionSymbol, Variable } from "../3-check/tree.ts";
import { partsOf, type Type } from "../3-check/types.ts";
import { isAggregate } from "./helpers.ts";
import { isMutable } from "./values.ts";

/** The keys of the types that may be changed, or `undefined` for any. */
type Changes = Set<unknown> | undefined;

/** A function that changes more types is taken to change any, which keeps the analysis linear. */
const MOST_KEYS = 256;

export const isReference = ({ role }: Variable): boolean => role === "reference" || role === "constant reference";

/** Whether others may hold the variable's object, so that an assignment must fill it and not replace it. */
export function isPinned(variable: Variable): boolean {
  return !variable.owner || variable.isAddressed === true || variable.isCaptured === true || isReference(variable);
}

/** The most fields that are cheaper to copy than a new object is to make. */
const MOST_REFILLED_FIELDS = 4;

/** Whether an assignment fills the object of an aggregate variable. An engine can then keep a small one in registers. */
export function isRefilled(variable: Variable): boolean {
  const { type } = variable;
  const isSmall =
    "fields" in type &&
    type.fields.length <= MOST_REFILLED_FIELDS &&
    !type.fields.some((field) => isMutable(field.type));
  return isSmall || isPinned(variable);
}

export class Sharing {
  /** What each function changes outside its own variables. */
  private readonly outside = new Map<FunctionSymbol, Changes>();
  /** What it changes in its own variables. */
  private readonly inside = new Map<FunctionSymbol, Set<unknown>>();
  /** The variables that are assigned after their declarations. */
  private readonly assigned = new Set<Variable>();
  private readonly changedInPart = new Set<Variable>();
  /** The functions that may call each other share a group. */
  private readonly groups = new Map<FunctionSymbol, object>();
  private readonly held = new Map<Type, readonly Type[]>();

  constructor(functions: readonly FunctionSymbol[]) {
    const own = new Set(functions.filter(({ from }) => !from));
    const calleesOf = ({ callees }: FunctionSymbol): FunctionSymbol[] =>
      [...callees].filter((callee) => own.has(callee!)) as FunctionSymbol[];
    for (const group of components(own, calleesOf)) {
      const changes = new Set<unknown>();
      let isUnknown = false;
      for (const symbol of group) {
        this.groups.set(symbol, group);
        this.surveyWrites(symbol, changes);
      }
      for (const callee of group.flatMap(({ callees }) => [...callees])) {
        if (callee && this.groups.get(callee) === group) continue;
        const theirs = callee && own.has(callee) ? this.outside.get(callee) : callee?.isPure ? [] : undefined;
        for (const key of theirs ?? []) changes.add(key);
        isUnknown ||= !theirs;
      }
      for (const symbol of group) this.outside.set(symbol, isUnknown || changes.size > MOST_KEYS ? undefined : changes);
    }
  }

  borrows(variable: Variable): boolean {
    const { owner, type, role } = variable;
    if (!isMutable(type) || isPinned(variable) || this.changedInPart.has(variable)) return false;
    if (isRefilled(variable) && this.assigned.has(variable)) return false;
    const outside = this.outside.get(owner!);
    // What a parameter is given was there before the function's own variables were.
    const inside = role === "value" && !this.assigned.has(variable) ? undefined : this.inside.get(owner!);
    // A union's value is replaced and never filled, so a change of the whole leaves the old object as it was.
    const parts = this.typesIn(type).filter((part) => part !== type || type.kind !== "union");
    return outside !== undefined && parts.map(roughKey).every((key) => !outside.has(key) && !inside?.has(key));
  }

  isAssigned(variable: Variable): boolean {
    return this.assigned.has(variable);
  }

  areRecursive(caller: FunctionSymbol, callee: FunctionSymbol): boolean {
    return this.groups.get(caller) === this.groups.get(callee);
  }

  private surveyWrites(symbol: FunctionSymbol, outside: Set<unknown>): void {
    const inside = new Set<unknown>();
    this.inside.set(symbol, inside);
    for (const { target, isInitial } of symbol.writes) {
      if (isInitial && target.kind === "variable" && !isPinned(target.variable)) continue;
      const variable = holderOf(target);
      if (variable) (target.kind === "variable" ? this.assigned : this.changedInPart).add(variable);
      const isOwn = variable?.owner === symbol && !isReference(variable);
      for (const type of this.changedBy(target)) (isOwn ? inside : outside).add(roughKey(type));
    }
  }

  /** The types of the objects that an assignment changes. For a target that may be inside any object, its own type. */
  private changedBy(target: Expression): readonly Type[] {
    if (isAggregate(target.type))
      return target.kind === "variable" && !isRefilled(target.variable)
        ? []
        : this.typesIn(target.type).filter(isAggregate);
    if (target.kind === "field" || target.kind === "element") return [target.holder.type];
    return target.kind === "variable" && !isReference(target.variable) ? [] : [target.type];
  }

  /** A type and all that it holds in itself. */
  private typesIn(type: Type): readonly Type[] {
    if (!this.held.has(type)) {
      const found = new Set([type]);
      for (const each of found) for (const part of partsOf(each)) found.add(part);
      this.held.set(type, [...found]);
    }
    return this.held.get(type)!;
  }
}
