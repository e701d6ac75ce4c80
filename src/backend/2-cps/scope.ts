/** Maps the variables of the core tree to atoms and cells, and adds the steps that bind, read and assign them. */
import { A, binary, constant } from "../../core/terms.ts";
import { UNTAGGED_NUMBER } from "../../core/kinds.ts";
import type * as core from "../../core/tree.ts";
import type { Bindings } from "../1-simplify/bindings.ts";
import type { Builder, Continuation } from "./builder.ts";
import { type Atom, type VariableCell, fresh, freshCell, type Label, type SourceSite, type Variable } from "./cps.ts";

/** What a contified function or chain has become: a call of it, or a jump to it, goes here. */
export type Target =
  | { readonly kind: "label"; readonly label: Label }
  | { readonly kind: "continuation"; readonly continuation: Continuation };

export class Scope {
  /** The top-level form that is being converted. */
  private form!: core.Form;
  readonly targets = new Map<core.Variable, Target>();
  /** Top-level names that are defined as a constant and never assigned. */
  readonly constants = new Map<core.Variable, Atom>();
  readonly linked = new Map<core.Variable, Variable>();
  private readonly topLevel = new Map<core.Variable, Atom | VariableCell>();
  private readonly locals = new Map<core.Variable, Atom | VariableCell>();
  /** Local cells that may still be empty. */
  private readonly unfilled = new Set<core.Variable>();

  constructor(
    private readonly builder: Builder,
    readonly bindings: Bindings,
    /** Whether each variable must have a JavaScript variable of its own, for the debugger. */
    private readonly keepVariables: boolean,
  ) {}

  /** Starts on a top-level form. The locals of the last one are dropped, since a small table is quicker. */
  enter(form: core.Form): void {
    this.form = form;
    this.locals.clear();
    this.targets.clear();
  }

  set(variable: core.Variable, meaning: Atom | VariableCell): void {
    this.tableOf(variable).set(variable, meaning);
  }

  /** The variable's value, if it takes no step to get. */
  atom(variable: core.Variable): Atom | undefined {
    const meaning = this.tableOf(variable).get(variable)!;
    if (meaning.kind !== "cell") return meaning;
    return this.mayBeEmpty(variable) ? undefined : this.constants.get(variable);
  }

  /** The callee for a call of an imported function, if it is known to take this many arguments. */
  link(callee: core.Expression, count: number): Variable | undefined {
    if (callee.kind !== "variable" || callee.variable.arity !== count || this.keepVariables) return undefined;
    if (!this.linked.has(callee.variable)) this.linked.set(callee.variable, fresh(callee.variable, true));
    return this.linked.get(callee.variable);
  }

  mayBeEmpty(variable: core.Variable): boolean {
    if (variable.scope === "module") return !this.bindings.hasValue(variable, this.form);
    return variable.scope === "session" || this.unfilled.has(variable);
  }

  bind(variable: core.Variable, value: Atom): void {
    const site = this.builder.site(variable.place);
    if (variable.scope !== "local") this.fill(variable, value);
    else if (this.bindings.assigned.has(variable)) {
      const cell = freshCell(variable);
      this.builder.add({ kind: "declare", cell, operands: [this.recast(variable, value, "|", site)], site });
      this.set(variable, cell);
    } else {
      const isUnnamed = value.kind === "variable" && value.origin === undefined;
      const needsCopy = this.keepVariables && !isUnnamed && !variable.place.isGenerated;
      const own = needsCopy ? this.builder.compute({ type: "copy" }, [value], site) : value;
      if (own.kind === "variable") own.origin ??= variable;
      this.set(variable, own);
    }
  }

  /** Makes a cell that its own defining formula may mention. */
  declareEmpty(variable: core.Variable): void {
    const cell = freshCell(variable);
    this.builder.add({ kind: "declare", cell, operands: [], site: this.builder.site(variable.place) });
    this.set(variable, cell);
    this.unfilled.add(variable);
  }

  fill(variable: core.Variable, value: Atom): void {
    this.store(variable, value, false, variable.place);
    this.unfilled.delete(variable);
  }

  assign(variable: core.Variable, value: Atom, place: core.Place): void {
    this.store(variable, value, this.mayBeEmpty(variable), place);
  }

  read(variable: core.Variable, place: core.Place): Atom {
    const atom = this.atom(variable);
    if (atom) return atom;
    const result = fresh();
    const site = this.builder.site(place);
    this.builder.add({ kind: "load", result, cell: this.cell(variable), checked: this.mayBeEmpty(variable), site });
    return this.recast(variable, result, ">>>", site);
  }

  private store(variable: core.Variable, value: Atom, checked: boolean, place: core.Place): void {
    const site = this.builder.site(place);
    const operands = [this.recast(variable, value, "|", site)] as const;
    this.builder.add({ kind: "store", cell: this.cell(variable), operands, checked, site });
  }

  /** An optimised build holds an unsigned cell as a signed one, since V8 would keep it as a double, at half the speed. */
  private recast(variable: core.Variable, value: Atom, operator: "|" | ">>>", site: SourceSite): Atom {
    if (!variable.isUnsigned || this.keepVariables) return value;
    const operation = { type: "formula", term: binary(A, operator, constant(0)), result: UNTAGGED_NUMBER } as const;
    return this.builder.compute({ type: "untagged", operation }, [value], site);
  }

  private tableOf({ scope }: core.Variable): Map<core.Variable, Atom | VariableCell> {
    return scope === "local" ? this.locals : this.topLevel;
  }

  private cell(variable: core.Variable): VariableCell {
    return this.tableOf(variable).get(variable) as VariableCell;
  }
}
