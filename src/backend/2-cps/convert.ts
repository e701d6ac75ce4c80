/**
 * Converts expressions of the core tree to CPS, in one pass. There are two ways to convert:
 *
 * - `evaluate` adds steps and goes on after them, so straight code stays one flat block;
 * - `deliver` ends the block by passing the result to a continuation, so a tail call stays one.
 */
import type { LibraryEntry } from "../../core/library-entry.ts";
import { ANONYMOUS, TOP_LEVEL } from "../../core/tree.ts";
import type * as core from "../../core/tree.ts";
import { resultOfUntagged } from "../../core/untagged.ts";
import { trimmed } from "../../base/arrays.ts";
import { descend, type Recursion } from "../../base/recursion.ts";
import { blaming, type Builder, type Continuation, DROP, ONE, RETURN, type Want } from "./builder.ts";
import { type Contification, type Contified, NOTHING_CONTIFIED } from "./contify.ts";
import {
  type Atom,
  type Call,
  type Exit,
  fresh,
  type Label,
  makeNode,
  NOTHING,
  type Procedure,
  type SourceSite,
  type Variable,
} from "./cps.ts";
import { fold } from "../1-simplify/fold.ts";
import type { Scope } from "./scope.ts";
import type { Block, Lambda } from "../../core/walk.ts";

type Of<Kind> = Extract<core.Expression | core.Command, { kind: Kind }>;

/** What is left of an expression once its operands are evaluated. */
type Remainder = { readonly values: readonly Atom[] } | Call;

/** A call with more arguments goes through `apply`, which checks that they fit on the stack. */
const MOST_DIRECT_ARGUMENTS = 1_000;

/** Parameters past this count are copied to variables, which can be spilled, or every call would save them all. */
const MOST_PLAIN_PARAMETERS = 32;

export class Converter {
  private contification = NOTHING_CONTIFIED;
  private readonly fixedEntries = new Map<object, LibraryEntry>();

  constructor(
    private readonly builder: Builder,
    private readonly scope: Scope,
    private readonly contify: (form: core.Form) => Contification,
    private readonly folds: boolean,
  ) {}

  /** Starts on a top-level form. It is contified only now, so that it is still in the processor's cache when converted. */
  enter(form: core.Form): void {
    this.scope.enter(form);
    this.contification = this.contify(form);
  }

  *evaluate(node: core.Expression, want: Want): Recursion<readonly Atom[]> {
    const { builder } = this;
    if (node.kind === "block") {
      let next = 0;
      for (; next < node.commands.length && !this.endsBlock(node.commands[next]); next++) {
        yield* this.command(node.commands[next] as core.Form);
      }
      if (next === node.commands.length) return yield* descend(this.evaluate(node.result, want));
      return yield* builder.join(want, (continuation) => this.rest(node, next, continuation));
    }
    if (this.transfers(node)) return yield* builder.join(want, (continuation) => this.deliver(node, continuation));
    const remainder = yield* this.operands(node);
    return "how" in remainder
      ? builder.call(remainder, want)
      : builder.fit(remainder.values, want, builder.site(node.place));
  }

  *deliver(node: core.Expression, continuation: Continuation): Recursion<Exit> {
    const { builder, scope } = this;
    if (node.kind === "block") return yield* this.rest(node, 0, continuation);
    const site = builder.site(node.place);
    if (!this.transfers(node)) {
      const remainder = yield* this.operands(node);
      if ("how" in remainder) return builder.callThen(remainder, continuation);
      return builder.give(remainder.values, continuation, site);
    }
    if (node.kind === "return") return yield* this.nonLocalReturn(node, site);
    if (node.kind === "capture") {
      const blamed = blaming(continuation, site);
      scope.targets.set(node.variable, { kind: "continuation", continuation: blamed });
      return yield* descend(this.deliver(node.body, blamed));
    }
    const call = node as Of<"call">;
    const { variable } = call.callee as Of<"variable">;
    const operands = yield* this.atoms(call.arguments);
    const target = scope.targets.get(variable);
    if (target === undefined) return yield* this.inline(variable, operands, blaming(continuation, site), site);
    if (target.kind === "label") return makeNode({ kind: "jump", label: target.label, operands, site });
    return builder.give(operands, target.continuation, site);
  }

  /** Whether the expression ends in a jump or a contified body, and so must be delivered to a continuation. */
  private transfers(node: core.Expression): boolean {
    const { functions, chains } = this.contification;
    if (node.kind === "capture") return chains.has(node.variable);
    if (node.kind !== "call") return node.kind === "return";
    return node.callee.kind === "variable" && (functions.has(node.callee.variable) || chains.has(node.callee.variable));
  }

  private contified(command: core.Command): Contified | undefined {
    return command.kind === "define" ? this.contification.functions.get(command.definitions[0].variable) : undefined;
  }

  private endsBlock(command: core.Command): boolean {
    return command.kind === "choice" || this.contified(command)?.placement === "definition";
  }

  /** Converts the commands of a block from `start` on, and delivers its result. */
  private *rest(block: Block, start: number, continuation: Continuation): Recursion<Exit> {
    const { builder, scope } = this;
    for (let index = start; index < block.commands.length; index++) {
      const command = block.commands[index];
      if (command.kind === "choice") {
        // A branch's body nests in the output, so a last choice is inverted if that nests the smaller side.
        const isInverted =
          index === block.commands.length - 1 && command.result.kind === "block" && isLeaf(block.result);
        yield* this.branch(command, !isInverted, isInverted ? block.result : command.result, continuation);
        if (isInverted) return yield* descend(this.deliver(command.result, continuation));
      } else if (command.kind === "define" && this.endsBlock(command)) {
        const [{ variable }] = command.definitions;
        const label = {
          name: variable.name,
          parameters: this.contified(command)!.lambda.parameters.map(() => fresh()),
        };
        scope.targets.set(variable, { kind: "label", label });
        builder.add({ kind: "join", label, body: yield* builder.block(this.rest(block, index + 1, continuation)) });
        return yield* this.inline(variable, label.parameters, continuation);
      } else yield* this.command(command);
    }
    return yield* descend(this.deliver(block.result, continuation));
  }

  /** Adds a step that delivers `result` if the choice's test is `when`. */
  private *branch(choice: Of<"choice">, when: boolean, result: core.Expression, to: Continuation): Recursion<void> {
    const { builder } = this;
    const { test, spelling } = choice;
    const site = builder.site(choice.place);
    if (test.kind !== "block" || test.commands[0]?.kind !== "choice") {
      const value = yield* this.atom(test);
      const body = yield* builder.block(this.deliver(result, to));
      return builder.add({ kind: "branch", operands: [value], when, body, spelling, site });
    }
    const taken: Label = { parameters: [] };
    const passed: Label = { parameters: [] };
    const [yes, no] = when ? [taken, passed] : [passed, taken];
    const testing = this.deliver(test, { type: "test", yes, no, want: ONE, spelling, site });
    const delivering = this.deliver(result, to);
    builder.add({ kind: "join", label: passed, body: yield* builder.block(this.joinThen(taken, testing, delivering)) });
  }

  /** Adds a join whose body `first` makes, and then goes on with `next`. */
  private *joinThen(label: Label, first: Recursion<Exit>, next: Recursion<Exit>): Recursion<Exit> {
    this.builder.add({ kind: "join", label, body: yield* this.builder.block(first) });
    return yield* descend(next);
  }

  /** Converts the body of a contified function in place, entered with these arguments. */
  private *inline(
    variable: core.Variable,
    operands: readonly Atom[],
    to: Continuation,
    site?: SourceSite,
  ): Recursion<Exit> {
    const { builder } = this;
    const { lambda, loops } = this.contification.functions.get(variable)!;
    const isUsersFunction = !lambda.isLabel && !variable.place.isGenerated;
    const owner = isUsersFunction ? variable.name : builder.owner;
    if (site && !site.place.isGenerated && (!loops || operands.length === 0))
      builder.add({ kind: "compute", operation: { type: "stop" }, operands: [], site });
    const outer = builder.inlined;
    const isTailCall = to === RETURN || to === outer?.continuation;
    if (site && isUsersFunction && !isTailCall) builder.inlined = { site, continuation: to };
    let exit: Exit;
    if (loops) {
      const label = { name: variable.name, parameters: lambda.parameters.map(() => fresh()) };
      this.scope.targets.set(variable, { kind: "label", label });
      const body = yield* builder.block(this.body(lambda, label.parameters, owner, to));
      exit = makeNode({ kind: "loop", label, operands, body, site });
    } else exit = yield* descend(this.body(lambda, operands, owner, to));
    builder.inlined = outer;
    return exit;
  }

  private *body(lambda: Lambda, values: readonly Atom[], owner: string, to: Continuation): Recursion<Exit> {
    const outer = this.builder.owner;
    this.builder.owner = owner;
    lambda.parameters.forEach((parameter, index) => {
      const copy = (): Atom => this.builder.compute({ type: "copy" }, [values[index]], this.builder.site(lambda.place));
      this.scope.bind(parameter, index < MOST_PLAIN_PARAMETERS ? values[index] : copy());
    });
    const exit = yield* descend(this.deliver(lambda.body, to));
    this.builder.owner = outer;
    return exit;
  }

  /** Makes the function's variable known before its body is converted, since bodies may call each other. */
  declare(lambda: Lambda, origin?: core.Variable): Procedure {
    const variable = fresh();
    const name = origin?.name ?? "";
    const site = this.builder.site(origin?.place ?? lambda.place);
    const body = { steps: [], exit: makeNode({ kind: "return", operands: [] }) };
    const parameters = lambda.parameters.map(() => fresh());
    return (variable.procedure = { kind: "procedure", variable, name, site, parameters, body });
  }

  /** Converts the body of a function that `declare` has made known. */
  *complete(procedure: Procedure, lambda: Lambda): Recursion<void> {
    const owner = lambda.isLabel || procedure.name === "" ? this.builder.owner : procedure.name;
    const { inlined } = this.builder;
    this.builder.inlined = undefined;
    procedure.body = yield* this.builder.block(this.body(lambda, procedure.parameters, owner, RETURN));
    this.builder.inlined = inlined;
  }

  private *closure(lambda: Lambda, origin?: core.Variable): Recursion<Variable> {
    const procedure = this.declare(lambda, origin);
    yield* this.complete(procedure, lambda);
    this.builder.add({ kind: "functions", procedures: [procedure] });
    return procedure.variable;
  }

  /** Converts a function that has no name. It counts as part of the function around it, but never of the top level. */
  private *anonymous(lambda: Lambda): Recursion<Variable> {
    const { owner } = this.builder;
    if (owner === TOP_LEVEL && !lambda.isLabel && !lambda.place.isGenerated) this.builder.owner = ANONYMOUS;
    const variable = yield* this.closure(lambda);
    this.builder.owner = owner;
    return variable;
  }

  *command(command: core.Form): Recursion<void> {
    const { scope } = this;
    switch (command.kind) {
      case "effect":
        return void (yield this.evaluate(command.value, DROP));
      case "assign":
        return scope.assign(command.variable, yield* this.atom(command.value), command.place);
      case "unpack": {
        const values = yield* descend(this.evaluate(command.value, { count: command.variables.length }));
        return command.variables.forEach((variable, index) => scope.bind(variable, values[index]));
      }
      case "define":
        if (!this.contified(command)) yield* this.define(command.definitions);
    }
  }

  private *define(definitions: readonly core.Definition[]): Recursion<void> {
    const { scope } = this;
    const { assigned, recursive } = scope.bindings;
    // The functions at the start of a chain are made together, before anything can run.
    const procedures: Procedure[] = [];
    for (const { variable, value } of definitions) {
      if (value.kind !== "lambda" || variable.scope !== "local" || assigned.has(variable)) break;
      const procedure = this.declare(value, variable);
      procedure.variable.origin = variable;
      scope.set(variable, procedure.variable);
      procedures.push(procedure);
    }
    const others = definitions.slice(procedures.length);
    const needsCell = (variable: core.Variable): boolean => variable.scope === "local" && recursive.has(variable);
    for (const { variable } of others) if (needsCell(variable)) scope.declareEmpty(variable);
    for (let index = 0; index < procedures.length; index++) {
      yield this.complete(procedures[index], definitions[index].value as Lambda);
    }
    if (procedures.length > 0) this.builder.add({ kind: "functions", procedures });
    for (const { variable, value } of others) {
      const atom = value.kind === "lambda" ? yield* descend(this.closure(value, variable)) : yield* this.atom(value);
      if (needsCell(variable)) scope.fill(variable, atom);
      else scope.bind(variable, atom);
    }
  }

  private *nonLocalReturn({ chain, value }: Of<"return">, site: SourceSite): Recursion<Exit> {
    const target = chain.kind === "variable" ? this.scope.targets.get(chain.variable) : undefined;
    if (target?.kind === "continuation") return yield* descend(this.deliver(value, target.continuation));
    const first = yield* this.atom(chain);
    const values = value.kind === "values" ? value.elements : [value];
    // A value that could fail or run code must be computed after the jump, under the target chain's handlers.
    if (values.every((value) => isLeaf(value) && value.kind !== "values" && !this.mayFail(value))) {
      return makeNode({ kind: "tail call", how: "jump", operands: [first, ...(yield* this.atoms(values))], site });
    }
    const compute = yield* descend(this.closure({ kind: "lambda", parameters: [], body: value, place: value.place }));
    return makeNode({ kind: "tail call", how: "jump and call", operands: [first, compute], site });
  }

  private mayFail(leaf: core.Expression): boolean {
    return leaf.kind === "variable" && (leaf.variable.scope === "imported" || this.scope.mayBeEmpty(leaf.variable));
  }

  /** The atom for an expression that has no parts. Most have none, and this spares each a generator. */
  private leaf(node: core.Expression): Atom | undefined {
    if (node.kind === "literal") return { kind: "literal", literal: node.literal };
    return node.kind === "variable" ? this.scope.read(node.variable, node.place) : undefined;
  }

  private *atom(node: core.Expression): Recursion<Atom> {
    return this.leaf(node) ?? ((yield this.evaluate(node, ONE)) as readonly Atom[])[0];
  }

  private *atoms(nodes: readonly core.Expression[]): Recursion<Atom[]> {
    const atoms = nodes.map(() => NOTHING);
    for (let index = 0; index < nodes.length; index++)
      atoms[index] = this.leaf(nodes[index]) ?? ((yield this.evaluate(nodes[index], ONE)) as readonly Atom[])[0];
    return atoms;
  }

  /** Evaluates an expression's operands, and gives its values or the call that is left to make. */
  private *operands(node: Exclude<core.Expression, Block>): Recursion<Remainder> {
    const { builder } = this;
    const site = builder.site(node.place);
    switch (node.kind) {
      case "literal":
      case "variable":
        return { values: [this.leaf(node)!] };
      case "library":
        return { values: [{ kind: "library", entry: node.entry }] };
      case "values":
        return { values: yield* this.atoms(node.elements) };
      case "lambda":
        return { values: [yield* this.anonymous(node)] };
      case "operation":
        return { values: [yield* this.operation(node, site)] };
      case "untagged": {
        const { operation } = node;
        if (operation.type === "constant") return { values: [{ kind: "untagged", constant: operation.value }] };
        const operands = yield* this.atoms(node.operands);
        const result = resultOfUntagged(operation) === "none" ? undefined : fresh();
        builder.add({ kind: "compute", result, operation: { type: "untagged", operation }, operands, site });
        return { values: result ? [result] : [] };
      }
      case "sequence":
      case "set": {
        const elements = yield* this.atoms(node.elements);
        const isConstant = elements.every(({ kind }) => kind === "literal");
        const type = node.kind;
        return {
          values: [isConstant ? { kind: "collection", type, elements } : builder.compute({ type }, elements, site)],
        };
      }
      case "call": {
        const callee = this.scope.link(node.callee, node.arguments.length) ?? (yield* this.atom(node.callee));
        return this.call(callee, yield* this.atoms(node.arguments), site);
      }
      case "apply": {
        const callee = yield* this.atom(node.callee);
        const gathered = yield* descend(this.evaluate(node.values, { count: "gather" }));
        return { how: "apply", operands: [callee, ...gathered], site };
      }
      case "capture": {
        const lambda = { kind: "lambda", parameters: [node.variable], body: node.body, place: node.place } as const;
        return { how: "capture", operands: [yield* this.closure(lambda)], site };
      }
      case "return":
        throw new Error("a non-local return always transfers");
    }
  }

  private *operation({ operator, operands: nodes }: Of<"operation">, site: SourceSite): Recursion<Atom> {
    const [left, right] = nodes;
    if ((operator === "union" || operator === "difference") && right.kind === "set" && right.elements.length === 1) {
      const operands = yield* this.atoms([left, right.elements[0]]);
      return this.builder.compute({ type: operator === "union" ? "insert" : "without" }, operands, site);
    }
    if (operator === "concatenate" && right.kind === "sequence" && right.elements.length === 1) {
      return this.builder.compute({ type: "append" }, yield* this.atoms([left, right.elements[0]]), site);
    }
    const operands = yield* this.atoms(nodes);
    const isConstant = this.folds && operands.every((atom) => atom.kind === "literal");
    const literal = isConstant
      ? fold(
          operator,
          operands.map((atom) => atom.literal),
        )
      : undefined;
    return literal
      ? { kind: "literal", literal }
      : this.builder.compute({ type: "operator", name: operator }, operands, site);
  }

  private call(callee: Atom, args: readonly Atom[], site: SourceSite): Remainder {
    if (callee.kind === "library" && callee.entry.convention === "primitive") {
      const entry = this.entryFor(callee.entry, args.length);
      if (entry.least <= args.length && args.length <= entry.most) {
        const result = entry.result === "none" ? undefined : fresh();
        this.builder.add({ kind: "compute", result, operation: { type: "library", entry }, operands: args, site });
        return { values: result ? [result] : [] };
      }
    }
    if (args.length > MOST_DIRECT_ARGUMENTS) {
      return { how: "apply", operands: [callee, this.builder.compute({ type: "gather" }, args, site)], site };
    }
    const isKnown = callee.kind === "variable" && callee.procedure?.parameters.length === args.length;
    return { how: isKnown ? "known" : "unknown", operands: trimmed([callee, ...args]), site };
  }

  /** The entry of a primitive as it holds for a call with so many arguments. */
  private entryFor(entry: LibraryEntry, count: number): LibraryEntry {
    const fixed = entry.byCount?.[count];
    if (!fixed) return entry;
    if (!this.fixedEntries.has(fixed)) this.fixedEntries.set(fixed, { ...entry, ...fixed, least: count, most: count });
    return this.fixedEntries.get(fixed)!;
  }
}

function isLeaf(node: core.Expression): boolean {
  return node.kind === "literal" || node.kind === "variable" || (node.kind === "values" && node.elements.length === 0);
}
