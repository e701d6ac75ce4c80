/** What names mean: variables, their scopes, and what is stored in them. */
import type { ResolvedImport } from "../../../core/module-interface.ts";
import type { Name, Node, Of, Parameter, Target } from "../2-syntax/tree.ts";

/** The module, a function or a `(){…}` block. */
export class Scope {
  readonly bindings = new Map<string, Binding>();
  /** The scope of the function that this one is in, or of the module. */
  readonly home: Scope;
  /** The nearest pure function around the code, as far as there is one. */
  readonly pure: Scope | undefined;
  readonly depth: number;

  constructor(
    readonly node: Of<"function" | "block"> | undefined,
    readonly parent: Scope | undefined,
  ) {
    this.home = node?.kind === "block" ? parent!.home : this;
    this.pure = node?.kind === "function" && node.isPure ? this : parent?.pure;
    this.depth = parent ? parent.depth + 1 : 0;
  }
}

/** A variable, or a type of the program's own, whose name starts with its colon. */
export interface Binding {
  readonly kind: "variable";
  readonly name: string;
  readonly scope: Scope;
  /** Where it is first created. A variable of an earlier entry of the REPL has no such place. */
  definition?: Name;
  readonly parameter?: Parameter;
  readonly stores: Store[];
  /** The type that was declared last, as far as the resolver has read. */
  declaredType?: Name;
  isMentioned?: boolean;
  /** Set if one of its stores is its definition. Any other variable starts as "not created". */
  isDefined?: boolean;
  /** Set if code can meet it before the statement that creates it. */
  isMetEarly?: boolean;
  /** Set if a function creates it with `@`, at a time that cannot be told. */
  isCreatedElsewhere?: boolean;
  /** Set if a function other than its own mentions it. */
  isMentionedElsewhere?: boolean;
  /** Set if a function other than its own assigns it or an element of it. */
  isChangedElsewhere?: boolean;
}

/** One assignment to a variable. */
export interface Store {
  readonly binding: Binding;
  readonly name: Name;
  readonly assignment: Of<"assignment">;
  readonly declaredType?: Name;
  /** The lengths in `name[2,3] := value`. */
  readonly shape?: readonly Node[];
  /** Set if it is a whole statement of the variable's scope, which nothing that mentions the variable precedes. */
  readonly isDefinition: boolean;
}

export type Meaning =
  | Binding
  | { readonly kind: "predeclared"; readonly name: "print" | "len" }
  | { readonly kind: "type"; readonly name: string }
  /** An argument that only the `...` of a function has taken: its name, or its index among those. */
  | { readonly kind: "extra"; readonly scope: Scope; readonly key: string | number };

export interface Resolution {
  readonly module: Scope;
  readonly scopes: Map<Node, Scope>;
  readonly meanings: Map<Name, Meaning>;
  readonly stores: Map<Target, Store>;
  /** For each loop, generator and catching block, whose code may run again or stop halfway: what it assigns. */
  readonly assignedIn: Map<Node, Set<Binding>>;
  readonly imports: Map<Node, ResolvedImport>;
  /** The first top-level statement that a `--` can end the program in. */
  firstEnding?: Node;
}

export function bindingOf({ meanings }: Resolution, node: Node): Binding | undefined {
  const meaning = node.kind === "name" ? meanings.get(node) : undefined;
  return meaning?.kind === "variable" ? meaning : undefined;
}

/** The name of the built-in type that a node is, if it is one. */
export function builtInType({ meanings }: Resolution, node: Node | undefined): string | undefined {
  const meaning = node?.kind === "name" ? meanings.get(node) : undefined;
  return meaning?.kind === "type" ? meaning.name : undefined;
}

/** The one value that a variable is ever given, if its definition is its only assignment. */
export function fixedValueOf(binding: Binding | undefined): Node | undefined {
  const [store, other] = binding?.stores ?? [];
  const isFixed = store?.isDefinition && !other && !store.assignment.unpacks && !store.shape && !store.declaredType;
  return isFixed ? store.assignment.value : undefined;
}

export function creates({ sign }: Of<"assignment">): boolean {
  return sign.text === ":=" || sign.text === "::=";
}
