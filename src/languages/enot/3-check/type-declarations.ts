/**
 * Checks the type declarations of one block. A definition may mention a type that the block declares later. It then
 * gets a stand-in, an object that is turned into that type when the run of declarations ends.
 */
import type * as syntax from "../2-syntax/tree.ts";
import type { Context } from "./context.ts";
import { typeHoldsItself, voidValue } from "./messages/types.ts";
import type { Symbol } from "./tree.ts";
import { isMeasurable, reportRepeats, resolveType, valueType } from "./type-expressions.ts";
import { type Component, type Field, type Identity, partsOf, type Type, type TypeOf } from "./types.ts";

type Declaration = syntax.ItemOf<"type">;
type TypeSymbol = Extract<Symbol, { kind: "type" }>;

export class TypeDeclarations {
  private readonly started = new Set<Declaration>();
  /** The stand-ins that are still empty, each with the declaration that it waits for. */
  private readonly standIns = new Map<string, { readonly symbol: TypeSymbol; readonly declaration: Declaration }>();
  private readonly unmeasured: (readonly [syntax.Word, Type])[] = [];
  private isSettling = false;

  constructor(private readonly context: Context) {}

  /** Does nothing if the declaration has been needed, and checked, before its turn. */
  declare(declaration: Declaration): void {
    if (this.started.has(declaration)) return;
    this.started.add(declaration);
    const { context } = this;
    const { name, definition } = declaration;
    const outer = context.forwardType;
    context.forwardType = (name) => this.standInFor(name);
    const type = Array.isArray(definition) ? this.algebraic(declaration, definition) : resolveType(context, definition);
    context.forwardType = outer;
    // A single component may bear the name of its type.
    const isDeclared = Array.isArray(definition) && definition.length === 1 && definition[0].name.text === name.text;
    if (isDeclared) context.note(name, context.scope.names.get(name.text)!, true);
    else
      context.declare({ kind: "type", name: name.text, span: context.span(name), type, isExported: name.isExported });
    this.unmeasured.push([name, type]);
  }

  /** Checks the declarations that stand-ins wait for, fills the stand-ins, and measures the new types. */
  settle(): void {
    if (this.isSettling || this.unmeasured.length === 0) return;
    this.isSettling = true;
    const { context } = this;
    for (const { declaration } of this.standIns.values()) this.declare(declaration);
    const waiting = new Map<Type, Type>();
    for (const [name, { symbol }] of this.standIns) {
      const declared = context.scope.names.get(name);
      if (declared?.kind === "type") waiting.set(symbol.type, declared.type);
      if (declared) this.standIns.delete(name);
    }
    for (const standIn of waiting.keys()) this.fill(standIn, waiting);
    for (const [name, type] of this.unmeasured.splice(0)) {
      const holdsVoid = [type, ...(type.kind === "union" ? type.components : [])]
        .flatMap(partsOf)
        .some(({ kind }) => kind === "void");
      if (holdsVoid) context.report(voidValue(context.span(name)));
      isMeasurable(context, name, type);
    }
    this.isSettling = false;
  }

  /** Fills a stand-in, and those that it is a mere other name for. */
  private fill(standIn: Type, waiting: Map<Type, Type>): void {
    const chain = new Set<Type>();
    let type = standIn;
    for (; waiting.has(type) && !chain.has(type); type = waiting.get(type)!) chain.add(type);
    if (chain.has(type))
      this.context.report(typeHoldsItself(this.context.scope.names.get(type.alias!)!.span!, type.alias!));
    for (const link of chain) {
      Object.assign(link, { ...type, alias: link.alias });
      waiting.delete(link);
    }
  }

  private standInFor(name: string): Symbol | undefined {
    const { scope } = this.context;
    const declaration = scope.declarations.get(name);
    if (scope.names.has(name) || declaration?.kind !== "type") return undefined;
    if (!this.standIns.has(name)) {
      const components = Array.isArray(declaration.definition) ? declaration.definition : [];
      const word = [declaration, ...components].find((each) => each.name.text === name)?.name;
      if (!word) return undefined;
      const symbol: TypeSymbol = {
        kind: "type",
        name,
        span: this.context.span(word),
        type: { kind: "invalid", alias: name },
      };
      this.standIns.set(name, { symbol, declaration });
    }
    return this.standIns.get(name)!.symbol;
  }

  private algebraic({ name }: Declaration, nodes: readonly syntax.Component[]): Type {
    const components: Component[] = [];
    const union: TypeOf<"union"> = {
      kind: "union",
      identity: { name: name.text, span: this.context.span(name) },
      components,
    };
    for (const [tag, node] of nodes.entries()) {
      const whole = nodes.length > 1 ? { type: union, tag } : undefined;
      components.push(
        this.component(node, { name: node.name.text, span: this.context.span(node.name), whole }, name.isExported),
      );
    }
    return nodes.length > 1 ? union : components[0];
  }

  /** Declares a component and its values. They are exported with their type. */
  private component(node: syntax.Component, identity: Identity, isExported: boolean | undefined): Component {
    const { context } = this;
    const type: Component =
      node.kind === "structure"
        ? { kind: "structure", identity, fields: this.fields(node.fields) }
        : { kind: "enumeration", identity, values: node.values.map(({ text }) => text) };
    context.declare({ kind: "type", name: identity.name, span: identity.span, type, isExported });
    for (const [index, word] of node.kind === "enumeration" ? node.values.entries() : []) {
      context.declare({
        kind: "constant",
        name: word.text,
        span: context.span(word),
        type,
        value: BigInt(index),
        isExported,
      });
    }
    return type;
  }

  private fields(groups: readonly syntax.Group[]): Field[] {
    const { context } = this;
    reportRepeats(
      context,
      groups.flatMap(({ names }) => names),
    );
    return groups.flatMap((group) => {
      const type = valueType(context, group.type);
      return group.names.map((word) => {
        const field: Field = { kind: "field", name: word.text, type, span: context.span(word) };
        context.note(word, field, true);
        return field;
      });
    });
  }
}
