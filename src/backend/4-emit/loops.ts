/** Emits what stands around the body of a loop: its variables, its first values, and its stop for a debugger. */
import type { Identifier } from "estree";
import { type Exit, someNode, type Variable } from "../2-cps/cps.ts";
import * as b from "./builders.ts";
import type { ModuleContext } from "./context.ts";
import { at, RESUMED_AT } from "./guards.ts";
import { moves } from "./moves.ts";
import type { BlockContext } from "./steps.ts";

export type Loop = Extract<Exit, { kind: "loop" }>;

interface LoopVariables {
  /** Where a jump puts its values. */
  readonly homes: readonly b.Expression[];
  /** The parameters that each turn must copy from their homes. */
  readonly carriers: ReadonlyMap<Variable, Identifier>;
}

/** Declares the loop's variables, and gives them their first values. */
export function enterLoop(scope: BlockContext, exit: Loop): LoopVariables {
  const { context, variables, out } = scope;
  const { label } = exit;
  // A closure must see its own turn's value, so what it captures is copied into a variable of the turn.
  const carriers = new Map<Variable, Identifier>();
  const homes = label.parameters.map((parameter) => {
    if (context.identifiers.has(parameter)) return variables.home(parameter);
    if (!context.facts.usage.captured.has(parameter)) return out.declare(parameter);
    const carrier = variables.standIn(parameter);
    carriers.set(parameter, carrier);
    out.hoisted.push([carrier]);
    return carrier;
  });
  const isShared = (index: number): boolean => {
    const operand = exit.operands[index];
    return operand.kind === "variable" && context.identifiers.get(operand) === (homes[index] as Identifier).name;
  };
  const operands = exit.operands.map((operand, index) => (isShared(index) ? label.parameters[index] : operand));
  const assignments = moves(scope, { ...exit, operands }, homes, false);
  if (assignments.length > 0) out.write(b.statement(b.sequence(assignments)), exit.site);
  return { homes, carriers };
}

/** Whether a loop of a fast function has guards that may take a good part of its time. */
export function hasHotGuards({ facts: { frames, cold }, options }: ModuleContext, { body }: Loop): boolean {
  if (options.debug || !frames.resumable.has(body) || someNode(body, ({ kind }) => kind === "loop")) return false;
  return someNode(body, (node) => node.kind === "call" && frames.saved.has(node) && !cold.has(node));
}

interface LoopHead {
  /** The number that the loop has taken for its own guard, if it has one. */
  readonly number?: number;
  around(name: string | undefined, turn: b.Statement[]): b.Statement[];
}

/** Plans a loop's `for` statement and its guard. Call it before emitting the body. `before` leads up to the loop. */
export function loopHead(
  context: ModuleContext,
  { site, body }: Loop,
  before: b.Statement[],
  repeat: (turn: b.Statement[]) => b.Statement = b.forever,
): LoopHead {
  const { lines } = context;
  const isLeading = site !== undefined && lines.isLeading(site.place);
  const writtenBefore = isLeading ? lines.writtenSteps(site.place) : 0;
  const callsBefore = isLeading && lines.hasCall(site.place);
  const resumes = context.facts.frames.resumable.has(body);
  const number = context.options.debug && site && resumes ? context.addSite(site) : undefined;
  // A function that is resumed at this number or a later one is inside the loop.
  const isOutside = at("<", number ?? context.sites.length + 1);

  function around(name: string | undefined, turn: b.Statement[]): b.Statement[] {
    // A line that starts a loop and holds some of its body runs at every turn.
    const repeats = isLeading && lines.writtenSteps(site.place) > writtenBefore;
    const labelled = (loop: b.Statement): b.Statement => {
      const placed = b.from(repeats ? context.origin(site, "loop") : undefined, loop);
      return name === undefined ? placed : b.labelled(name, placed);
    };
    const entry = resumes && before.length > 0 ? [b.ifThen(isOutside, before)] : before;
    if (number === undefined) return [...entry, labelled(repeat(turn))];

    // Each turn, even the first, goes through the update clause, and a resumed function does not: that is the stop.
    // V8 binds a breakpoint to the clause only if it can stop at the very start of it, as it can at `void`.
    const stop = b.from(context.origin(site, "step"), b.unary("void", b.assign(RESUMED_AT, b.number(number))));
    // Calls keep their mappings, so they must move behind the stop for it to be its line's first in the output.
    const moved = repeats && callsBefore;
    const start = b.ifThen(isOutside, [...(moved ? before : []), b.goto("ContinueStatement", name!)]);
    return [...(moved ? [] : entry), labelled(b.forever([start, b.block(turn)], stop))];
  }

  return { number, around };
}
