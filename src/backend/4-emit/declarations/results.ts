/**
 * Infers the shapes of variables and of functions' results, as the least solution of a rule for each. It works on the
 * core tree, and not on the optimiser's facts, so that a module has the same types in every kind of build.
 */
import * as kind from "../../../core/kinds.ts";
import { type OperatorName, OPERATORS } from "../../../core/operators.ts";
import type { Expression, Literal, Variable } from "../../../core/tree.ts";
import type { Lambda } from "../../../core/walk.ts";
import type { Call, CallGraph } from "./call-graph.ts";
import type { DemandFinder } from "./demands.ts";
import { ANY_RESULT, ANY_VALUE, LIST, NO_VALUES, SEVERAL_VALUES, type Shapes, shapesOf, STRING } from "./shapes.ts";

type Subject = Expression | Variable;

/** A subject's shapes, from those of others. More shapes in must never give fewer out. */
interface Rule {
  readonly inputs: readonly Subject[];
  shapes(given: readonly Shapes[]): Shapes;
}

/** A subject, and what has been found of it so far. */
interface Unknown {
  shapes: Shapes;
  /** The rule, until the shapes are final. */
  rule: Rule | undefined;
  inputs: readonly Unknown[];
  /** Those that have this one among their inputs. */
  users: Unknown[] | undefined;
  isPending: boolean;
}

const NO_INPUTS: readonly never[] = [];

const fixed = (shapes: Shapes): Rule => ({ inputs: [], shapes: () => shapes });
const union = (all: readonly Shapes[]): Shapes => all.reduce((a, b) => a | b, 0);
const anyOf = (inputs: readonly Subject[], mask = ANY_RESULT): Rule => ({ inputs, shapes: (all) => union(all) & mask });

export class ResultFinder {
  private readonly unknowns = new Map<Subject, Unknown>();

  constructor(
    private readonly graph: CallGraph,
    private readonly demands: DemandFinder,
  ) {}

  /** What a call from JavaScript gives. */
  resultOf(lambda: Lambda): Shapes {
    if (this.graph.unpredictable.has(lambda)) return ANY_RESULT;
    let shapes = 0;
    const endings = [lambda.body];
    for (const ending of endings) {
      if (ending.kind === "block") for (const branch of branchesOf(ending)) endings.push(branch);
      else {
        // A call that returns one of its parameters has met all its demands on it.
        const demanded = ending.kind === "variable" ? this.demands.demandOn(ending.variable, lambda) : undefined;
        shapes |= this.shapesOf(ending) & (demanded === undefined ? ANY_RESULT : shapesOf(demanded));
      }
    }
    return shapes;
  }

  shapesOf(root: Subject): Shapes {
    const found: Unknown[] = [];
    const wanted = this.unknownFor(root, found);
    // This loop also visits what it adds.
    for (const user of found) {
      user.inputs = user.rule!.inputs.map((input) => this.unknownFor(input, found));
      for (const input of user.inputs) if (input.rule) (input.users ??= []).push(user);
    }
    const pending = found.slice();
    for (let unknown = pending.pop(); unknown; unknown = pending.pop()) {
      unknown.isPending = false;
      const widened = unknown.shapes | unknown.rule!.shapes(unknown.inputs.map(({ shapes }) => shapes));
      if (widened === unknown.shapes) continue;
      unknown.shapes = widened;
      for (const user of unknown.users ?? []) {
        if (!user.isPending) pending.push(user);
        user.isPending = true;
      }
    }
    for (const unknown of found) {
      unknown.rule = unknown.users = undefined;
      unknown.inputs = NO_INPUTS;
    }
    return wanted.shapes;
  }

  /** Gives a subject's record, and adds it to `found` if it is new. A mention shares that of its variable. */
  private unknownFor(given: Subject, found: Unknown[]): Unknown {
    const subject = "kind" in given && given.kind === "variable" ? given.variable : given;
    let unknown = this.unknowns.get(subject);
    if (unknown === undefined) {
      unknown = { shapes: 0, rule: this.ruleOf(subject), inputs: NO_INPUTS, users: undefined, isPending: true };
      this.unknowns.set(subject, unknown);
      found.push(unknown);
    }
    return unknown;
  }

  private ruleOf(subject: Exclude<Subject, { kind: "variable" }>): Rule {
    const { graph } = this;
    if (!("kind" in subject)) return this.ruleOfVariable(subject);
    switch (subject.kind) {
      case "literal":
        return fixed(shapeOfLiteral(subject.literal));
      case "lambda":
        return fixed(kind.FUNCTION);
      case "library":
        return fixed(
          subject.entry.convention === "constant" ? shapesOf(subject.entry.result as number) : kind.FUNCTION,
        );
      case "set":
        return fixed(kind.SET);
      case "values":
        return fixed(subject.elements.length === 0 ? NO_VALUES : SEVERAL_VALUES);
      case "sequence":
        return { inputs: subject.elements, shapes: shapesOfSequence };
      case "operation":
        return { inputs: subject.operands, shapes: (given) => shapesOfOperation(subject.operator, given) };
      case "block":
        return anyOf(branchesOf(subject));
      case "capture":
        if (graph.escaping.has(subject.variable) || graph.assigned.has(subject.variable)) return fixed(ANY_RESULT);
        return anyOf([subject.body, ...(graph.sources.get(subject.variable) ?? [])]);
      case "return":
        return fixed(0);
      case "call":
        return this.ruleOfCall(subject);
      default:
        return fixed(ANY_RESULT);
    }
  }

  private ruleOfVariable(variable: Variable): Rule {
    const { graph } = this;
    const sources = graph.sources.get(variable) ?? [];
    const definition = graph.definitions.get(variable);
    if (definition) return anyOf([definition, ...sources], ANY_VALUE);
    const parameter = graph.parameters.get(variable);
    const calls = parameter && graph.closedCallers.get(parameter.owner);
    if (!calls) return fixed(ANY_VALUE);
    return anyOf(
      [...sources, ...calls.map((call) => call.arguments.at(parameter.index)).filter((each) => each !== undefined)],
      ANY_VALUE,
    );
  }

  private ruleOfCall({ callee, arguments: given }: Call): Rule {
    if (callee.kind !== "library") {
      const known = this.graph.functionOf(callee);
      return known ? anyOf([known.body]) : fixed(ANY_RESULT);
    }
    const { result, givesString, keepsKind, convention } = callee.entry;
    if (convention === "constant" || result === "any count") return fixed(ANY_RESULT);
    if (result === "none" || givesString) return fixed(givesString ? STRING : NO_VALUES);
    return keepsKind ? anyOf(given.slice(0, 1), shapesOf(result)) : fixed(shapesOf(result));
  }
}

/** The formulas, one of which gives a block's result. */
function branchesOf({ commands, result }: Expression & { kind: "block" }): Expression[] {
  return [...commands.filter((command) => command.kind === "choice").map((choice) => choice.result), result];
}

function shapeOfLiteral({ type, value }: Literal): Shapes {
  if (type === "integer") return Number.isSafeInteger(Number(value)) ? kind.SAFE_INTEGER : kind.BIG_INTEGER;
  return { real: kind.REAL, logical: kind.LOGICAL, character: kind.CHARACTER, string: STRING }[type];
}

function shapesOfSequence(elements: readonly Shapes[]): Shapes {
  if (elements.length === 0) return LIST;
  const mayBeString = elements.every((element) => element & kind.CHARACTER);
  return (mayBeString ? STRING : 0) | (union(elements) & ~kind.CHARACTER ? LIST : 0);
}

function shapesOfOperation(name: OperatorName, given: readonly Shapes[]): Shapes {
  const [left, right] = given;
  const { result } = OPERATORS[name];
  if (given.includes(0)) return 0;
  if (name === "head") return left & LIST ? ANY_VALUE : kind.CHARACTER;
  if (name === "tail") return left & LIST ? LIST | STRING : STRING;
  if (name === "prepend") {
    const mayBeList = left & ~kind.CHARACTER || right & LIST;
    return (left & kind.CHARACTER ? STRING : 0) | (mayBeList ? LIST : 0);
  }
  if (name === "concatenate") return (left | right) & (LIST | STRING);
  if (name === "remainder") return right & kind.BIG_INTEGER ? kind.INTEGER : kind.SAFE_INTEGER;
  if (result !== kind.NUMBER) return result;
  if (name === "plus" || name === "negate") return left & kind.NUMBER;
  const mayBeIntegers = given.every((operand) => operand & kind.INTEGER);
  const mayBeReal = union(given) & kind.REAL || name === "divide";
  return (mayBeIntegers ? kind.INTEGER : 0) | (mayBeReal ? kind.REAL : 0);
}
