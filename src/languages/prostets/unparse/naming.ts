/**
 * Chooses spellings under which every mention still finds its own variable, now that hygiene is gone. A variable
 * keeps its name unless it is in the way; then it gets a number, as in `t 2`.
 */
import type { LibraryEntry } from "../../../core/library-entry.ts";
import type { Program, Variable } from "../../../core/tree.ts";

export class Naming {
  private readonly topLevel = new Map<string, Variable>();
  /** The names that are mentioned of each standard module, by its part of the runtime. */
  readonly standardImports = new Map<string, Set<string>>();
  private readonly libraryNames = new Set<string>();
  /** For each name, the local variables in scope that still have it, innermost last. */
  private readonly locals = new Map<string, Variable[]>();
  private readonly bound: Variable[] = [];
  private readonly renamed = new Set<Variable>();
  private readonly taken = new Set<string>();

  constructor(private readonly program: Program) {
    for (const form of program.forms) {
      if (form.kind === "define") this.declare(form.definitions[0].variable);
      else if (form.kind === "unpack") for (const variable of form.variables) this.declare(variable);
    }
  }

  private declare(variable: Variable): void {
    this.topLevel.set(variable.name, variable);
    this.taken.add(variable.name);
  }

  /** A mark of the present scope, to give to `leave` when that scope ends. */
  get depth(): number {
    return this.bound.length;
  }

  /** Variables that are bound together must differ in spelling. */
  bind(variables: readonly Variable[]): void {
    const names = new Set<string>();
    for (const variable of variables) {
      const { name } = variable;
      this.taken.add(name);
      this.bound.push(variable);
      if (names.has(name)) this.renamed.add(variable);
      else if (this.locals.has(name)) this.locals.get(name)!.push(variable);
      else this.locals.set(name, [variable]);
      names.add(name);
    }
  }

  leave(depth: number): void {
    while (this.bound.length > depth) {
      const variable = this.bound.pop()!;
      const stack = this.locals.get(variable.name)!;
      if (stack.at(-1) === variable) stack.pop();
    }
  }

  mention(variable: Variable): Variable {
    const innermost = this.locals.get(variable.name)?.at(-1);
    // Of a template's variable and the user's, it is the user's that keeps its name.
    const givesWay =
      variable.scope === "local" && variable.place.isGenerated && innermost && !innermost.place.isGenerated;
    if (givesWay) this.renamed.add(variable);
    if (!this.renamed.has(variable)) this.clearWay(variable.name, variable);
    return variable;
  }

  mentionLibrary(entry: LibraryEntry, preferred: string): string {
    const name = [preferred, entry.name, entry.russian].find((spelling) => !this.topLevel.has(spelling)) ?? preferred;
    // With both spellings taken, nothing else reaches the library.
    if (this.topLevel.has(name)) this.renamed.add(this.topLevel.get(name)!);
    this.libraryNames.add(name);
    if (entry.part) this.standardImports.set(entry.part, (this.standardImports.get(entry.part) ?? new Set()).add(name));
    this.clearWay(name);
    return name;
  }

  private clearWay(name: string, target?: Variable): void {
    const stack = this.locals.get(name) ?? [];
    while (stack.length > 0 && stack.at(-1) !== target) this.renamed.add(stack.pop()!);
  }

  /** Chooses the final name of every variable. Call it after the last mention. */
  settle(): (variable: Variable) => string {
    const imported = new Set<string>();
    for (const { variable } of this.program.imports.flatMap((entry) => entry.bindings)) {
      const { name } = variable;
      if (this.topLevel.has(name) || this.libraryNames.has(name) || imported.has(name)) this.renamed.add(variable);
      imported.add(name);
      this.taken.add(name);
    }
    const counters = new Map<string, number>();
    const spellings = new Map<Variable, string>();
    for (const variable of this.renamed) {
      let number = counters.get(variable.name) ?? 2;
      while (this.taken.has(`${variable.name} ${number}`)) number++;
      counters.set(variable.name, number + 1);
      spellings.set(variable, `${variable.name} ${number}`);
    }
    return (variable) => spellings.get(variable) ?? variable.name;
  }
}
