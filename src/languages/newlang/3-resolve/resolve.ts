/** Resolves every name of a program to its variable, and checks pure functions and imports. */
import type { Diagnostic } from "../../../base/diagnostic.ts";
import { MAX_DIAGNOSTICS } from "../../../base/limits.ts";
import { complete, type Recursion } from "../../../base/recursion.ts";
import type { SourceFile, Span } from "../../../base/source-file.ts";
import { nearWords } from "../../../base/spelling.ts";
import type { ImportResolver } from "../../../core/module-interface.ts";
import { isTypedInterruption, type Name, type Node, type Of, partsOf, partsOfHeading } from "../2-syntax/tree.ts";
import { spelling, statementsOf, type Target } from "../2-syntax/tree.ts";
import { type Binding, bindingOf, creates, type Meaning, type Resolution, Scope } from "./bindings.ts";
import { C_FUNCTIONS, checkImport } from "./imports.ts";
import * as messages from "./messages.ts";
import { isTypeNameTaken, Names, type SessionNames } from "./names.ts";

export interface ResolveOptions {
  readonly resolveImport?: ImportResolver;
  /** Reads the text as an entry of the REPL. */
  readonly session?: SessionNames;
}

class Resolver {
  readonly resolution: Resolution;
  readonly diagnostics: Diagnostic[] = [];
  private readonly names: Names;
  private scope: Scope;
  /** The statement of the current scope, and of the module, that is being read. */
  private statement!: Node;
  private topStatement!: Node;
  /** What the loops and catching blocks around the current code assign. */
  private readonly regions: Set<Binding>[] = [];
  /** The outer variables that pure functions read. Only pure functions may be among them. */
  private readonly readByPure: [Name, Binding][] = [];

  constructor(
    private readonly source: SourceFile,
    statements: readonly Node[],
    private readonly options: ResolveOptions,
  ) {
    this.names = new Names(statements, options.session);
    const module = (this.scope = this.names.module);
    this.resolution = {
      module,
      scopes: new Map(),
      meanings: new Map(),
      stores: new Map(),
      assignedIn: new Map(),
      imports: new Map(),
    };
    for (const statement of statements) complete(this.visit((this.statement = this.topStatement = statement)));
    for (const [name, binding] of this.readByPure) {
      const isPure = ({ assignment: { value } }: Binding["stores"][number]): boolean =>
        value.kind === "function" && value.isPure;
      const isSound =
        binding.stores.length > 0 ? binding.stores.every(isPure) : options.session?.get(binding.name)?.isPure;
      if (!isSound || binding.parameter) this.diagnostics.push(messages.impureMention(this.span(name), spelling(name)));
    }
  }

  private span({ start, end }: Node): Span {
    return this.source.span(start, end);
  }

  private *visit(node: Node): Recursion<void> {
    if (node.kind === "name") return this.read(node);
    if (node.kind === "assignment") return yield* this.assignment(node);
    const isRegion = node.kind === "loop" || (node.kind === "block" && node.catches) || "generator" in node;
    if (isRegion) this.regions.push(new Set());
    if (node.kind === "function" || node.kind === "block") yield* this.enter(node);
    else for (const part of partsOf(node)) yield this.visit(part);
    if (isRegion) this.resolution.assignedIn.set(node, this.regions.pop()!);

    if (node.kind === "interruption" && !isTypedInterruption(node) && this.endsProgram()) {
      this.resolution.firstEnding ??= this.topStatement;
    } else if (node.kind === "import") {
      const { resolved, diagnostics } = checkImport(this.source, node, this.options.resolveImport);
      if (resolved) this.resolution.imports.set(node, resolved);
      this.diagnostics.push(...diagnostics);
    }
  }

  private endsProgram(): boolean {
    let { scope } = this;
    while (scope.node?.kind === "block" && !scope.node.catches) scope = scope.parent!;
    return scope.node === undefined;
  }

  private *enter(node: Of<"function" | "block">): Recursion<void> {
    if (node.kind === "block" && node.type) this.read(node.type);
    const { scope, statement } = this;
    this.resolution.scopes.set(node, (this.scope = new Scope(node, scope)));
    for (const parameter of node.kind === "function" ? node.heading.parameters : []) {
      const binding = this.names.add(this.scope, parameter.name.word, parameter.name, parameter);
      binding.declaredType = parameter.type;
      this.resolution.meanings.set(parameter.name, binding);
    }
    for (const each of statementsOf(node.body)) yield this.visit((this.statement = each));
    this.scope = scope;
    this.statement = statement;
  }

  private read(name: Name): void {
    const meaning = this.names.find(name, this.scope);
    if (meaning === undefined) return this.reportUnknown(name);
    this.mention(name, meaning);
    if (meaning.kind === "variable" && this.isOutsidePure(meaning)) this.readByPure.push([name, meaning]);
    else if (meaning.kind === "predeclared" && meaning.name === "print" && this.scope.pure) {
      this.diagnostics.push(messages.impureMention(this.span(name), spelling(name)));
    }
  }

  private isOutsidePure({ scope, name }: Binding): boolean {
    return scope.depth < (this.scope.pure?.depth ?? 0) && !name.startsWith(":");
  }

  private mention(name: Name, meaning: Meaning): void {
    this.resolution.meanings.set(name, meaning);
    if (meaning.kind !== "variable") return;
    // A declared type is also checked in the functions that take or assign what it was declared for.
    meaning.isMentionedElsewhere ||= meaning.scope.home !== this.scope.home || name.modifier === ":";
    // When a function meets a global is known from the survey, and not from the order of the text.
    if (meaning.scope.parent || !this.scope.home.parent) meaning.isMentioned = true;
  }

  private reportUnknown(name: Name): void {
    const [span, text] = [this.span(name), spelling(name)];
    const isType = name.modifier === ":";
    if (/^\d/.test(name.word)) return void this.diagnostics.push(messages.noSuchArgument(span, text));
    if (!name.modifier && C_FUNCTIONS.includes(text))
      return void this.diagnostics.push(messages.notImported(span, text));
    const visible = this.diagnostics.length > MAX_DIAGNOSTICS ? [] : [...this.names.visibleFrom(this.scope)];
    const candidates = visible.filter((each) => each.startsWith(":") === isType);
    const near =
      !isType && candidates.includes(name.word) ? [name.word] : nearWords(isType ? text : name.word, candidates);
    this.diagnostics.push((isType ? messages.unknownType : messages.unknownName)(span, text, near));
  }

  private *assignment(node: Of<"assignment">): Recursion<void> {
    // A function may call itself, so it exists before its body is read.
    const outside = node.value.kind === "function" ? partsOfHeading(node.value.heading) : [node.value];
    for (const part of outside) yield this.visit(part);
    for (const target of node.targets) yield* this.target(target, node);
    if (node.value.kind === "function") yield this.visit(node.value);
  }

  private *target(target: Target, assignment: Of<"assignment">): Recursion<void> {
    const { node, type } = target;
    if (type) this.read(type);
    if (node.kind === "name") return this.store(target, node, assignment);
    const holder = node.kind === "index" && node.holder.kind === "name" ? node.holder : undefined;
    const isNew = holder && creates(assignment) && !/^\d/.test(holder.word) && !this.names.existing(holder, this.scope);
    if (node.kind === "index" && holder && (type || isNew)) {
      for (const length of node.indexes) yield this.visit(length);
      return this.store(target, holder, assignment, node.indexes);
    }
    yield this.visit(node);
    let root: Node = node;
    while (root.kind === "index" || root.kind === "field") root = root.holder;
    const binding = bindingOf(this.resolution, root);
    if (binding && binding.scope.home !== this.scope.home) binding.isChangedElsewhere = true;
  }

  private store(target: Target, name: Name, assignment: Of<"assignment">, shape?: readonly Node[]): void {
    const { names, scope, resolution, diagnostics } = this;
    const [span, text] = [this.span(name), spelling(name)];
    if (name.modifier === ":" && isTypeNameTaken(name))
      return void diagnostics.push(messages.typeExists(span, text, undefined));
    const isCreation = creates(assignment) && !/^\d/.test(name.word);
    const binding = isCreation ? (names.existing(name, scope) ?? names.create(name, scope)) : names.find(name, scope);
    if (binding?.kind !== "variable")
      return void diagnostics.push(messages.assignsMissing(span, text, assignment.sign.text));
    if (this.isOutsidePure(binding)) diagnostics.push(messages.impureMention(span, text));
    if (name.modifier === ":" && binding.stores.length > 0) {
      diagnostics.push(messages.typeExists(span, text, this.span(binding.stores[0].name)));
    }

    const isGlobal = binding.scope === resolution.module;
    const isFirst = !binding.isMentioned && !binding.isMetEarly && !binding.parameter && binding.scope === scope;
    const { value, unpacks } = assignment;
    const isInert = value.kind === "function" && value.heading.parameters.every(({ defaultValue }) => !defaultValue);
    // A global's definition is a form of its own, which always runs.
    const canBeForm = !this.options.session && !unpacks && (isInert || !resolution.firstEnding);
    const isDefinition = isCreation && isFirst && assignment === this.statement && (canBeForm || !isGlobal);
    binding.declaredType = target.type ?? binding.declaredType ?? this.earlierType(binding, name);
    binding.isChangedElsewhere ||= binding.scope.home !== scope.home;
    binding.isDefined ||= isDefinition;
    const store = { binding, name, assignment, shape, declaredType: binding.declaredType, isDefinition };
    binding.stores.push(store);
    resolution.stores.set(target, store);
    this.mention(name, binding);
    for (const region of this.regions) region.add(binding);
  }

  /** The type that an earlier entry of the REPL has declared for a global. */
  private earlierType({ name, scope }: Binding, { start, end }: Name): Name | undefined {
    const word = scope.parent ? undefined : this.options.session?.get(name)?.declaredType;
    const type: Name | undefined = word === undefined ? undefined : { kind: "name", modifier: ":", word, start, end };
    if (type) this.read(type);
    return type;
  }
}

export function resolve(
  source: SourceFile,
  statements: readonly Node[],
  options: ResolveOptions,
): { readonly resolution: Resolution; readonly diagnostics: readonly Diagnostic[] } {
  return new Resolver(source, statements, options);
}
