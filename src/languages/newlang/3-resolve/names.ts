/** Finds the variable that a name means, or makes it. */
import { BUILT_IN_TYPES } from "../../../../runtime/languages/newlang/values/types.ts";
import { type Name, type Node, statementsOf } from "../2-syntax/tree.ts";
import { type Binding, type Meaning, Scope } from "./bindings.ts";
import { createdIn, type Creation, keyOf, needsOf } from "./survey.ts";

/** The globals that the earlier entries of a REPL have left, with what the compiler must remember of each. */
export type SessionNames = ReadonlyMap<string, { readonly declaredType?: string; readonly isPure?: boolean }>;

export const PREDECLARED = ["print", "len"] as const;
export const TYPE_NAMES = [...BUILT_IN_TYPES.keys()].map((name) => `:${name}`);
/** The language keeps these for types that it does not have yet. */
const RESERVED_TYPES = ["BigNum", "Currency", "Fraction"];

export function isTypeNameTaken({ word }: Name): boolean {
  return BUILT_IN_TYPES.has(word) || RESERVED_TYPES.includes(word);
}

export class Names {
  readonly module = new Scope(undefined, undefined);
  private readonly globals: ReadonlyMap<string, Creation>;
  private readonly firstRun: ReadonlyMap<Node, number>;
  private readonly createdLater = new Map<Scope, ReadonlyMap<string, Creation>>();

  constructor(
    statements: readonly Node[],
    private readonly session: SessionNames | undefined,
  ) {
    const { firstRun, firstNeed } = needsOf(statements);
    this.firstRun = firstRun;
    this.globals = createdIn(statements, true);
    for (const [key, { name, from, isInFunction }] of this.globals) {
      if (name.modifier === ":" && isTypeNameTaken(name)) continue;
      const binding = this.add(this.module, key, name);
      binding.isCreatedElsewhere = isInFunction;
      binding.isMetEarly = isInFunction || (firstNeed.get(key) ?? Infinity) < from;
    }
  }

  add(scope: Scope, name: string, definition?: Name, parameter?: Binding["parameter"]): Binding {
    const binding: Binding = { kind: "variable", name, scope, definition, parameter, stores: [] };
    scope.bindings.set(name, binding);
    return binding;
  }

  /** What a name means where it is read, or assigned by a sign that creates nothing. */
  find(name: Name, scope: Scope): Meaning | undefined {
    const { modifier, word } = name;
    if (modifier === ":" && BUILT_IN_TYPES.has(word)) return { kind: "type", name: word };
    if (/^\d/.test(word)) return this.argument(Number(word), scope.home);
    const isInFunction = scope.home !== this.module;
    if (modifier === "$") {
      const local = this.local(word, scope) ?? this.laterLocal(word, scope);
      const isTopLevel = !isInFunction || this.session || this.globals.get(word)?.name.modifier === "$";
      const { node } = scope.home;
      const extra = node?.kind === "function" && node.heading.isVariadic;
      return (
        local ??
        (isTopLevel ? this.global(word) : undefined) ??
        (extra ? { kind: "extra", scope: scope.home, key: word } : undefined)
      );
    }
    const local = modifier === "" ? this.local(word, scope) : undefined;
    const predeclared = modifier === ":" ? undefined : PREDECLARED.find((each) => each === word);
    if (!local && predeclared && !this.existingGlobal(name, scope)) return { kind: "predeclared", name: predeclared };
    const found = local ?? this.global(keyOf(name)) ?? (modifier === "" ? this.laterLocal(word, scope) : undefined);
    // In the REPL, a function may mention what a later entry will define.
    return found ?? (this.session && isInFunction ? this.add(this.module, keyOf(name)) : undefined);
  }

  /** The variable that `name :=` would assign, if that does not make a new one. */
  existing(name: Name, scope: Scope): Binding | undefined {
    const { modifier, word } = name;
    if (modifier === "$" && scope !== this.module) return scope.bindings.get(word);
    const found = (modifier === "" ? this.local(word, scope) : undefined) ?? this.existingGlobal(name, scope);
    // A pure function cannot see what is outside it, so there the name is free.
    return modifier === "" && found && found.scope.depth < (scope.pure?.depth ?? 0) ? undefined : found;
  }

  create(name: Name, scope: Scope): Binding {
    const home = name.modifier === "@" || name.modifier === ":" ? this.module : scope;
    const known = home === this.module ? this.global(keyOf(name)) : undefined;
    return known ?? this.add(home, keyOf(name), name);
  }

  /** The names that a misspelled one may stand for. */
  *visibleFrom(scope: Scope | undefined): Iterable<string> {
    for (; scope; scope = scope.parent) yield* scope.bindings.keys();
    yield* [...PREDECLARED, ...TYPE_NAMES, ...(this.session?.keys() ?? [])];
  }

  private global(key: string): Binding | undefined {
    return this.module.bindings.get(key) ?? (this.session?.has(key) ? this.add(this.module, key) : undefined);
  }

  /** The global, if it has been created by the time that this mention first runs. */
  private existingGlobal(name: Name, scope: Scope): Binding | undefined {
    const key = keyOf(name);
    let time = name.start;
    for (let outer: Scope | undefined = scope; outer; outer = outer.parent) {
      if (outer.node?.kind === "function") time = this.firstRun.get(outer.node) ?? Infinity;
    }
    const from = this.session?.has(key) ? -1 : this.globals.get(key)?.from;
    return from !== undefined && from <= time ? this.global(key) : undefined;
  }

  private local(word: string, scope: Scope): Binding | undefined {
    for (; scope.parent; scope = scope.parent) if (scope.bindings.has(word)) return scope.bindings.get(word);
    return undefined;
  }

  /** A local variable that a later statement creates, as for a loop's next turn or for functions that call each other. */
  private laterLocal(word: string, scope: Scope): Binding | undefined {
    for (; scope.parent; scope = scope.parent) {
      if (!this.createdLater.has(scope)) this.createdLater.set(scope, createdIn(statementsOf(scope.node!.body), false));
      const creation = this.createdLater.get(scope)!.get(word);
      if (creation) return this.add(scope, word, creation.name);
    }
    return undefined;
  }

  private argument(place: number, scope: Scope): Meaning | undefined {
    if (scope.node?.kind !== "function" || place < 1) return undefined;
    const { parameters, isVariadic } = scope.node.heading;
    if (place <= parameters.length) return scope.bindings.get(parameters[place - 1].name.word);
    return isVariadic ? { kind: "extra", scope, key: place - parameters.length - 1 } : undefined;
  }
}
