/**
 * Keeps the reals that a loop carries bare when V8 optimises it while it runs. V8 knows no type for a value that comes
 * from the slower code, so it allocates each new value of that variable, for as long as the loop goes on. An inner loop
 * escapes that if it is entered again with values that are plainly numbers. Any other is made the inner one of two:
 *
 *     for (;;) for (let $1 = (sum += -0, 9999); $1--; ) { … }
 *
 * Adding `-0` changes no double. It also keeps V8 from taking a whole one for an integer, and converting at each step.
 */
import type * as js from "estree";
import { REAL } from "../../core/kinds.ts";
import { type Binding, eachNode } from "../2-cps/cps.ts";
import * as b from "./builders.ts";
import type { Loop } from "./loops.ts";
import type { BlockContext } from "./steps.ts";

const TURNS_IN_A_ROUND = 9999;

export interface RealLoop {
  /** Whether it is two loops, so that a `break` needs a label. */
  readonly isDouble: boolean;
  readonly around: (turn: b.Statement[]) => b.Statement;
}

/** Plans the statement of a loop that carries reals. `homes` hold its parameters. */
export function realLoop(
  { context, variables }: BlockContext,
  { label, body }: Loop,
  homes: readonly b.Expression[],
  /** Whether it is in another loop, or in a function that a loop calls. */
  isNested: boolean,
): RealLoop | undefined {
  const { frames, usage } = context.facts;
  if (context.options.debug || frames.resumable.has(body)) return undefined;
  const isBare = (binding: Binding): boolean =>
    variables.kinds(binding) === REAL &&
    usage.owner.has(binding) &&
    !(usage.captured.has(binding) || variables.isBoxed(binding) || variables.isSpilled(binding));
  const cells = new Set<Binding>();
  const declared = new Set<Binding>();
  let isInnermost = true;
  eachNode(body, (node) => {
    if (node.kind === "loop") isInnermost = false;
    else if (node.kind === "declare") declared.add(node.cell);
    else if (node.kind === "store" && !declared.has(node.cell) && isBare(node.cell)) cells.add(node.cell);
  });
  const carried = [
    ...homes.filter((_, index) => isBare(label.parameters[index])),
    ...[...cells].filter((cell) => !usage.unset.has(cell)).map((cell) => variables.home(cell)),
  ];
  if (carried.length === 0 || !(isNested || isInnermost)) return undefined;
  const plainly = carried.map(
    (home) => ({ ...b.assign(home, b.unary("-", b.number(0))), operator: "+=" }) as b.Expression,
  );
  if (isNested) return { isDouble: false, around: (turn) => b.loop(b.block(turn), { init: b.sequence(plainly) }) };
  const left = b.name(variables.names.temporary());
  const init = b.declare("let", [[left, b.sequence([...plainly, b.number(TURNS_IN_A_ROUND)])]]);
  const test: js.UpdateExpression = { type: "UpdateExpression", operator: "--", prefix: false, argument: left };
  return { isDouble: true, around: (turn) => b.loop(b.loop(b.block(turn), { init, test })) };
}
