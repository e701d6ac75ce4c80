/**
 * Turns a library call that walks a sequence with a function written in place into a loop. The function is then called
 * once, from the loop, so it becomes a block: its variables need no boxes, and a jump out of it is a `break`.
 *
 *     fold(s, 0, (sum, x) => …)   →   next(rest = s, sum = 0): rest [=] [] -> sum; f = (sum, x) => …; next(.rest, f(sum, @rest))
 */
import { SEQUENCE } from "../../core/kinds.ts";
import type { LibraryEntry } from "../../core/library-entry.ts";
import type { OperatorName } from "../../core/operators.ts";
import { ANONYMOUS, type Command, type Expression, type Form, type Place, type Variable } from "../../core/tree.ts";
import { type Lambda, type Node, rewrite } from "../../core/walk.ts";

type Call = Extract<Expression, { kind: "call" }>;

const COUNTS = { each: [2, 1], map: [2, 1], fold: [3, 2] } as const;

/** Calls that are nested deeper stay calls, since each loop adds several levels to the output. */
const DEEPEST = 60;

export function* makeLibraryLoops(forms: Iterable<Form>): Generator<Form> {
  const names = new Map<Node, string>();
  /** For each function around the node that is being visited, the name that traces give a nameless one inside it. */
  const owners = [ANONYMOUS];
  let depth = 0;

  function enter(node: Node): void {
    depth++;
    if (node.kind === "define")
      for (const { variable, value } of node.definitions) if (value.kind === "lambda") names.set(value, variable.name);
    if (node.kind === "lambda") owners.push((!node.isLabel && names.get(node)) || owners.at(-1)!);
  }

  function leave(node: Node): Node {
    if (node.kind === "lambda") owners.pop();
    return (depth-- <= DEEPEST && node.kind === "call" && asLoop(node, owners.at(-1)!)) || node;
  }

  for (const form of forms) yield rewrite(form, leave, enter);
}

function asLoop({ callee, arguments: args, place }: Call, owner: string): Expression | undefined {
  const walks = callee.kind === "library" ? callee.entry.walks : undefined;
  const body = args.at(-1);
  if (callee.kind !== "library" || walks === undefined || body?.kind !== "lambda") return undefined;
  if (args.length !== COUNTS[walks][0] || body.parameters.length !== COUNTS[walks][1]) return undefined;
  // A function that starts a `fold` would take the name of the variable that the loop keeps it in.
  if (args.slice(0, -1).some(({ kind }) => kind === "lambda")) return undefined;
  return new LoopBuilder(callee.entry, place).build(args.slice(0, -1), body, owner);
}

class LoopBuilder {
  private readonly glue: Place;

  constructor(
    private readonly entry: LibraryEntry,
    private readonly place: Place,
  ) {
    this.glue = { offset: place.offset, isGenerated: true, template: place.template, isGlue: true };
  }

  build(args: readonly Expression[], body: Lambda, owner: string): Expression {
    const { glue: place, entry } = this;
    const [next, rest, result, sequence] = ["next", "rest", "result", "sequence"].map((name) => this.variable(name));
    const given = args.map(() => this.variable("given"));
    // The function keeps the name and the call that a trace would show for it.
    const visitor: Variable = { name: owner, place: { offset: body.place.offset }, scope: "local" };
    const empty: Expression = { kind: "sequence", place, elements: [] };
    const visit = (...before: Expression[]): Expression =>
      this.call(this.read(visitor), [...before, this.operation("head", this.read(rest))]);
    const again = (...more: Expression[]): Expression =>
      this.call(this.read(next), [this.operation("tail", this.read(rest)), ...more]);
    const step = this.variable("step");

    const plan = {
      each: () => ({ start: [], end: { kind: "values", place, elements: [] } as const, work: visit(), more: [] }),
      fold: () => ({
        start: [this.read(given[1])],
        end: this.read(result),
        work: visit(this.read(result)),
        more: [this.read(step)],
      }),
      map: () => ({
        start: [empty],
        end: this.primitive("reverse", [this.read(result)], place),
        work: visit(),
        more: [this.operation("prepend", this.read(step), this.read(result))],
      }),
    }[entry.walks!]();
    const turn: Command[] = [
      {
        kind: "choice",
        place,
        spelling: "->",
        test: this.operation("sequenceEqual", this.read(rest), empty),
        result: plan.end,
      },
      define(visitor, body),
      plan.more.length > 0 ? define(step, plan.work) : { kind: "effect", value: plan.work },
    ];
    const parameters = plan.more.length > 0 ? [rest, result] : [rest];
    const loop: Expression = { kind: "block", place, commands: turn, result: again(...plan.more) };
    const name: Expression = {
      kind: "untagged",
      operation: { type: "constant", value: entry.name },
      operands: [],
      place,
    };
    const commands = [
      ...args.map((argument, index) => define(given[index], argument)),
      define(sequence, this.primitive("sequenceOperand", [this.read(given[0]), name], this.place)),
      define(next, { kind: "lambda", place, parameters, body: loop, isLabel: true }),
    ];
    return { kind: "block", place, commands, result: this.call(this.read(next), [this.read(sequence), ...plan.start]) };
  }

  private variable(name: string): Variable {
    return { name, place: this.glue, scope: "local" };
  }

  private read(variable: Variable): Expression {
    return { kind: "variable", place: this.glue, variable };
  }

  private call(callee: Expression, args: readonly Expression[], place = this.glue): Expression {
    return { kind: "call", place, callee, arguments: args };
  }

  private operation(operator: OperatorName, ...operands: Expression[]): Expression {
    return { kind: "operation", place: this.glue, operator, operands };
  }

  /** A call of one of the runtime's functions that give a sequence. */
  private primitive(runtime: "reverse" | "sequenceOperand", args: readonly Expression[], place: Place): Expression {
    const counts = { least: args.length, most: args.length };
    const entry = {
      ...this.entry,
      ...counts,
      name: runtime,
      runtime,
      convention: "primitive",
      result: SEQUENCE,
    } as const;
    return this.call({ kind: "library", place, entry }, args, place);
  }
}

const define = (variable: Variable, value: Expression): Command => ({
  kind: "define",
  definitions: [{ variable, value }],
});
