/**
 * Cuts deeply nested code into top-level functions, since engines refuse to parse deep nesting (lambda lifting).
 *
 *     f(x) = … … … x + y … … …   →   f(x) = … … part(x, () => y) … …;   part(x, get y) = … x + get y() …
 *
 * A variable that may change, or may not have its value yet, goes as functions that read and assign it. Loops that
 * cross a cut become calls, so this is only for modules that need it. Each cut passes on all that the code below it
 * uses, which is quadratic when thousands of variables cross thousands of levels: that is refused.
 */
import { type Expression, type Form, type Place, TOP_LEVEL, type Variable } from "../../core/tree.ts";
import { surveyBindings } from "./bindings.ts";
import { MOST_NESTING, NestedTooDeeply } from "./nesting.ts";
import {
  functionDefinedBy,
  isExpression,
  type Node,
  rewrite,
  variablesBoundBy,
  walk,
  withParts,
} from "../../core/walk.ts";

/** Nodes of these kinds may put their parts into blocks of the output, each at most `BLOCKS_IN_A_LEVEL` deep. */
const LEVELS: ReadonlySet<Node["kind"]> = new Set(["lambda", "capture", "return", "choice"]);
const BLOCKS_IN_A_LEVEL = 4;
const MOST_LEVELS = MOST_NESTING / BLOCKS_IN_A_LEVEL - 2;

/** The most variables that all the cuts of a module may pass on together. */
const MOST_PASSED_IN_ALL = 500_000;

interface Measured {
  readonly node: Node;
  readonly levels: number;
}

export function outline(forms: readonly Form[]): Form[] {
  const { assigned, recursive } = surveyBindings(forms);
  const parts: Form[] = [];
  let passed = 0;

  /** Moves the expression into a function of this name, and gives the call. */
  function cut(expression: Expression, name: string): Expression {
    const place: Place = { ...expression.place, isGenerated: true };
    const parameters: Variable[] = [];
    const args: Expression[] = [];
    const pass = (name: string, argument: Expression): Expression => {
      parameters.push({ name, place, scope: "local" });
      args.push(argument);
      if (++passed > MOST_PASSED_IN_ALL) throw new NestedTooDeeply(place);
      return mention(parameters.at(-1)!, place);
    };

    const bound = new Set<Variable>();
    walk<void>(expression, (node) => variablesBoundBy(node).forEach((variable) => bound.add(variable)));
    const readers = new Map<Variable, Expression>();
    const writers = new Map<Variable, Expression>();
    const body = rewrite(expression, (node) => {
      if (node.kind !== "variable" && node.kind !== "assign") return node;
      const { variable } = node;
      if (variable.scope !== "local" || bound.has(variable)) return node;
      const isFixed = !assigned.has(variable) && !recursive.has(variable);
      const known = node.kind === "assign" ? writers : readers;
      // A mention that may fail has a function of its own, which places the error.
      if (!known.has(variable) || recursive.has(variable)) {
        known.set(
          variable,
          pass(variable.name, node.kind === "assign" ? writer(node) : isFixed ? node : lambda([], node)),
        );
      }
      const parameter = { ...known.get(variable)!, place: node.place };
      if (node.kind === "assign") return { kind: "effect", value: call(parameter, [node.value], place) };
      return isFixed ? parameter : call(parameter, [], node.place);
    });

    const variable: Variable = { name, place, scope: "module" };
    parts.push({ kind: "define", definitions: [{ variable, value: lambda(parameters, body) }] });
    return call(mention(variable, place), args, expression.place);
  }

  /** The lambdas that definitions name. They are never cut out, so that their calls stay known calls. */
  const defined = new Set<Node>();
  function enter(node: Node): void {
    if (node.kind !== "define") return;
    for (const { value } of node.definitions) if (value.kind === "lambda") defined.add(value);
  }

  function shallow(form: Form): Form {
    const name = functionDefinedBy(form)?.variable.name ?? TOP_LEVEL;
    function leave(original: Node, results: Measured[]): Measured {
      const inner = results.map(({ node }) => node);
      const node = withParts(original, inner);
      const levels = results.reduce((most, { levels }) => Math.max(most, levels), 0) + Number(LEVELS.has(node.kind));
      const stays = levels < MOST_LEVELS || !isExpression(node) || defined.has(original);
      return stays ? { node, levels } : { node: cut(node, name), levels: 1 };
    }
    return walk(form, leave, enter).node as Form;
  }

  return forms.map(shallow).concat(parts);
}

const mention = (variable: Variable, place: Place): Expression => ({ kind: "variable", variable, place });

function call(callee: Expression, args: readonly Expression[], place: Place): Expression {
  return { kind: "call", callee, arguments: args, place };
}

function lambda(parameters: readonly Variable[], body: Expression): Expression {
  return { kind: "lambda", parameters, body, place: body.place };
}

function writer(assignment: Extract<Node, { kind: "assign" }>): Expression {
  const { place } = assignment;
  const value: Variable = { name: "value", place: { ...place, isGenerated: true }, scope: "local" };
  const commands = [{ ...assignment, value: mention(value, place) }];
  return lambda([value], { kind: "block", commands, result: { kind: "values", elements: [], place }, place });
}
