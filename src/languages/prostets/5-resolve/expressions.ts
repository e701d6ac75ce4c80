/** Expanded syntax → core tree. A faulty node is reported and stands as `()`, since no program will be made of it. */
import { missing, type Node, type NodeOf } from "../3-syntax/tree.ts";
import { type OperatorName, OPERATORS } from "../../../core/operators.ts";
import type { Command, Definition, Expression, Form, Place, Variable } from "../../../core/tree.ts";
import * as messages from "./messages/names.ts";
import { trimmed } from "../../../base/arrays.ts";
import { descend, type Recursion } from "../../../base/recursion.ts";
import { Arities } from "./arities.ts";
import type { Names } from "./names.ts";
import { asName, distinctNames, type Name, parametersOf, type Pattern, patternOf } from "./patterns.ts";
import { elementsOf, RecordResolver } from "./records.ts";
import type { Reporter } from "./reporter.ts";
import { lintCondition, lintOperation } from "./lints.ts";

/** The name of each operator, by its sign and its count of operands. */
const OPERATOR_NAMES = new Map(
  Object.entries(OPERATORS).map(([name, { sign, operands }]) => [sign + operands.length, name as OperatorName]),
);

export class ExpressionResolver {
  readonly arities: Arities;
  /** Top-level variables that this file's templates assign. */
  readonly assignedByTemplates = new Set<Variable>();
  mentionsAwait = false;
  private readonly records: RecordResolver;
  private tryDepth = 0;

  constructor(
    private readonly names: Names,
    private readonly reporter: Reporter,
  ) {
    this.arities = new Arities(names.topLevel.imports);
    this.records = new RecordResolver(this, names, reporter);
  }

  *expression(node: Node): Recursion<Expression> {
    return this.leaf(node) ?? ((yield this.compound(node)) as Expression);
  }

  private *all(nodes: readonly Node[]): Recursion<Expression[]> {
    const expressions: Expression[] = [];
    for (const node of nodes) expressions.push(this.leaf(node) ?? ((yield this.compound(node)) as Expression));
    return trimmed(expressions);
  }

  private leaf(node: Node): Expression | undefined {
    if (node.parts.length > 0 || node.kind === "sequence" || node.kind === "set") return undefined;
    const place = this.reporter.place(node);
    this.names.noteScope(node);
    if (node.kind === "literal") return { kind: "literal", place, literal: node.literal };
    const meaning = node.kind === "name" ? this.names.find(node, "use") : undefined;
    if (!meaning) return nothing(place);
    if (meaning.kind === "variable") return { kind: "variable", place, variable: meaning.variable };
    this.mentionsAwait ||= meaning.entry.control === "awaits" && this.reporter.mode === "code";
    return { kind: "library", place, entry: meaning.entry };
  }

  private *compound(node: Node): Recursion<Expression> {
    const place = this.reporter.place(node);
    switch (node.kind) {
      case "group":
      case "open tuple":
        return yield* this.expression(node.parts[0]);
      case "tuple":
        return { kind: "values", place, elements: yield* this.all(node.parts) };
      case "sequence":
      case "set":
        return { kind: node.kind, place, elements: yield* this.all(node.parts) };
      case "record":
        return yield* this.records.record(node);
      case "field":
        return yield* this.records.field(node);
      case "operator":
        return yield* this.operation(node, place);
      case "call":
      case "apply":
        return yield* this.call(node, place);
      case "chain":
        return yield* this.chain(node.parts, 0);
      default:
        // Only a broken form leaves anything else here.
        yield* this.all(node.parts);
        return nothing(place);
    }
  }

  private *operation(node: NodeOf<"operator">, start: Place): Recursion<Expression> {
    const { sign, parts } = node;
    if (sign === "=>")
      return yield* this.lambda(parametersOf(parts[0], this.reporter), start, this.expression(parts[1]));
    const place = this.reporter.place(node, node.at);
    lintOperation(node, this.reporter);
    const operands = yield* this.all(parts);
    const [left, right] = operands;
    if (sign === ":>") return { kind: "return", place, value: left, chain: right };
    if (sign !== "&" && sign !== "|")
      return { kind: "operation", place, operator: OPERATOR_NAMES.get(sign + parts.length)!, operands };
    const decided: Expression = { kind: "literal", place, literal: { type: "logical", value: sign === "|" } };
    const [ifTrue, ifFalse] = sign === "&" ? [right, decided] : [decided, right];
    return {
      kind: "block",
      place: start,
      commands: [{ kind: "choice", place, spelling: sign, test: left, result: ifTrue }],
      result: ifFalse,
    };
  }

  /** Resolves a function. `body` has not started: it runs once the parameters are bound. */
  private *lambda(
    names: readonly Name[],
    place: Place,
    body: Recursion<Expression>,
    isLabel = false,
  ): Recursion<Expression & { kind: "lambda" }> {
    const { scope } = this.names;
    const outer = scope.innermost;
    const parameters = names.map((name) => this.names.bindParameter(name));
    this.names.functionDepth++;
    const lambda = { kind: "lambda", place, parameters, body: yield* descend(body), isLabel } as const;
    this.names.functionDepth--;
    scope.leave(outer);
    return lambda;
  }

  private *call(node: Node, start: Place): Recursion<Expression> {
    const [head] = node.parts;
    const callee = yield* this.expression(head);
    // The calls of a path all start at one place, so each is placed at its own dot.
    const place = head.kind === "field" && head.isMethod ? callee.place : start;
    if (node.kind === "call" && this.tryDepth === 0 && this.reporter.mode === "code")
      this.arities.calls.push({ node, callee });
    const tries = callee.kind === "library" && callee.entry.control === "catches" ? 1 : 0;
    this.tryDepth += tries;
    const given = yield* this.all(node.parts.slice(1));
    this.tryDepth -= tries;
    return node.kind === "call"
      ? { kind: "call", place, callee, arguments: given }
      : { kind: "apply", place, callee, values: given[0] };
  }

  /** Resolves the parts of a chain from `index` on. A chain that ends in a chain becomes one block. */
  private *chain(parts: readonly Node[], index: number): Recursion<Expression> {
    const { reporter, names } = this;
    const outer = names.scope.innermost;
    const place = reporter.place(parts[index]);
    const commands: Command[] = [];
    let result: Expression | undefined;
    names.chains.push(parts);
    while (!result) {
      let part = parts[index++];
      if (index === parts.length) {
        while (part.kind === "group") part = part.parts[0];
        if (part.kind === "chain") [parts, index] = [part.parts, 0];
        else result = yield* this.expression(part);
      } else if (part.kind === "define") commands.push(yield* this.localDefinitions(part));
      else if (part.kind === "choice") {
        lintCondition(part.parts[0], reporter);
        const [test, branch] = yield* this.all(part.parts);
        commands.push({ kind: "choice", place: reporter.place(part, part.at), spelling: "->", test, result: branch });
      } else if (part.kind === "label") result = yield* this.label(part, this.chain(parts, index), commands);
      else if (part.kind === "capture") {
        const name = asName(part.parts[0], "chain", reporter);
        const variable = name && names.bind(name);
        const body = yield* descend(this.chain(parts, index));
        result = variable ? { kind: "capture", place: reporter.place(part), variable, body } : body;
      } else commands.push(yield* this.effect(part));
    }
    names.chains.pop();
    names.scope.leave(outer);
    return commands.length === 0 ? result : { kind: "block", place, commands: trimmed(commands), result };
  }

  /** Adds the label's definition to `commands`, and gives its first call. */
  private *label(node: Node, body: Recursion<Expression>, commands: Command[]): Recursion<Expression> {
    const { reporter } = this;
    const [head, ...pairs] = node.parts;
    const place = reporter.place(node);
    const name = asName(head, "label", reporter);
    const variable = name && this.names.bind(name);
    const initialisers = yield* this.all(pairs.filter((_, index) => index % 2 === 1));
    const parameters = distinctNames(
      pairs.filter((_, index) => index % 2 === 0),
      "parameter",
      reporter,
    );
    // A label's body runs at once, so the REPL gains nothing by waiting for its names.
    this.names.functionDepth--;
    const lambda = yield* this.lambda(parameters, place, body, true);
    this.names.functionDepth++;
    if (!variable) return nothing(place);
    this.arities.defined.set(variable, initialisers.length);
    this.names.noteFunction(variable, lambda.parameters);
    commands.push({ kind: "define", definitions: [{ variable, value: lambda }] });
    return { kind: "call", place, callee: { kind: "variable", place, variable }, arguments: initialisers };
  }

  /** Resolves an assignment, or a formula whose values are dropped. */
  *effect(node: Node): Recursion<Form> {
    if (node.kind !== "assign") return { kind: "effect", value: yield* this.expression(node) };
    const { reporter } = this;
    const [target] = node.parts;
    if (target.kind === "field")
      return { kind: "effect", value: yield* this.records.assignment(target, node.parts[1]) };
    const name = asName(target, "assignment", reporter);
    if (name) this.names.noteScope(name);
    const meaning = name && this.names.find(name, "assignment");
    const value = yield* this.expression(node.parts[1]);
    if (!name || !meaning) return { kind: "effect", value };
    // The user's own line places the assignment, even if a template supplies the name.
    const place = reporter.place(node.expansion ? name : node);
    if (meaning.kind === "variable" && meaning.setter) {
      const callee: Expression = { kind: "variable", place, variable: meaning.setter };
      return { kind: "effect", value: { kind: "call", place, callee, arguments: [value] } };
    }
    if (meaning.kind === "library" || meaning.variable.scope === "imported") {
      reporter.report(name, (span) => messages.notAssignable(span, name.name, meaning.kind === "library"));
      return { kind: "effect", value };
    }
    const { variable } = meaning;
    this.arities.assigned.add(variable);
    if (reporter.mode === "sample" && variable.scope === "module") this.assignedByTemplates.add(variable);
    return { kind: "assign", place, variable, value };
  }

  private *localDefinitions(node: Node): Recursion<Command> {
    const { reporter, names } = this;
    const { parts } = node;
    const patterns = parts.filter((_, index) => index % 2 === 0).map((part) => patternOf(part, reporter));
    if (patterns.length === 1 && patterns[0].kind !== "single") {
      const value = yield* this.value(patterns[0], parts[1], reporter.place(parts[0]));
      return {
        kind: "unpack",
        place: reporter.place(parts[0]),
        variables: patterns[0].names.map((name) => names.bind(name)),
        value,
      };
    }
    const heads = patterns.map((pattern, index) => {
      if (pattern.kind === "single") return pattern.name;
      if (["group", "tuple", "sequence"].includes(parts[2 * index].kind))
        reporter.report(parts[2 * index], messages.groupInJointDefinition);
      for (const name of pattern.names) names.bind(name);
      return missing(node.start);
    });
    if (heads.length > 1) distinctNames(heads, "definition", reporter);
    const variables = heads.map((head) => (head.kind === "name" ? names.bind(head) : undefined));
    const definitions: Definition[] = [];
    for (const [index, variable] of variables.entries()) {
      const value = parts[2 * index + 1];
      if (variable) definitions.push(yield* this.definition(variable, patterns[index], value));
      else yield* this.value(patterns[index], value, reporter.place(value));
    }
    return { kind: "define", definitions: trimmed(definitions) };
  }

  /** What `pattern = node` gives to the pattern's names. */
  *value(pattern: Pattern, node: Node, place: Place): Recursion<Expression> {
    if (pattern.parameters) return yield* this.lambda(pattern.parameters, place, this.expression(node));
    const value = yield* this.expression(node);
    return pattern.kind === "sequence" ? elementsOf(value, pattern.names.length, place) : value;
  }

  *definition(variable: Variable, pattern: Pattern, node: Node): Recursion<Definition> {
    const value = yield* this.value(pattern, node, variable.place);
    if (value.kind === "lambda") {
      this.arities.defined.set(variable, value.parameters.length);
      this.names.noteFunction(variable, value.parameters);
    }
    return { variable, value };
  }
}

function nothing(place: Place): Expression {
  return { kind: "values", place, elements: [] };
}
