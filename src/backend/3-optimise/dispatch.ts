/**
 * Sends a call to the copy that `specialise.ts` has made of its callee, if the arguments are reals. The test is left
 * out where the kinds settle it.
 *
 *     r = f(a, n)   →   join(r) { is real(a) -> jump(f$(real(a), n)); jump(f(a, n)) }
 */
import { LOGICAL, REAL } from "../../core/kinds.ts";
import { type Atom, type Block, blocksIn, type Call, fresh, makeNode } from "../2-cps/cps.ts";
import type { CallNode, Label, Procedure, SourceSite, Step, Variable } from "../2-cps/cps.ts";
import { runtimeEntry } from "./entries.ts";
import { type Choices, type Copy, kindsOf, type KindTable } from "./kinds.ts";
import { knowledge } from "./knowledge.ts";

const IS_REAL = runtimeEntry("isReal", 1, { convention: "primitive", result: LOGICAL, tests: REAL });
const TO_REAL = runtimeEntry("toReal", 1, { convention: "primitive", result: REAL });

/** Rewrites the calls, and enters the new variables in `table`. */
export function dispatchCalls(procedures: readonly Procedure[], choices: Choices, table: KindTable): void {
  const isSure = (call: Call, { reals }: Copy): boolean =>
    reals.every((index) => kindsOf(call.operands[index + 1], table) === REAL);

  function step(node: Step): Step {
    const copy = node.kind === "call" ? choices.get(node) : undefined;
    if (node.kind !== "call" || copy === undefined) return node;
    if (isSure(node, copy)) return makeNode({ ...node, operands: node.operands.with(0, copy.procedure.variable) });
    // Several values cannot pass through a label.
    if (node.anyCount && node.result) return node;
    const label: Label = { parameters: node.result ? [node.result] : [] };
    const body = choice(node, copy, (operands, site) => {
      const result = node.result && fresh();
      if (result) table.set(result, table.of((operands[0] as Variable).procedure!));
      const steps = [makeNode({ ...node, result, operands, site })];
      return { steps, exit: makeNode({ kind: "jump", label, operands: result ? [result] : [] }) };
    });
    return makeNode({ kind: "join", label, body });
  }

  /** The block that tests the arguments. `finish` gives the code that makes either call. */
  function choice(call: CallNode, copy: Copy, finish: (operands: Atom[], site: SourceSite) => Block): Block {
    const site = (): SourceSite => ({ ...call.site });
    const other: Label = { parameters: [] };
    const operands = call.operands.with(0, copy.procedure.variable);
    const tests: Step[] = [];
    const conversions: Step[] = [];
    const apply = (entry: typeof IS_REAL, argument: Atom, steps: Step[]): Variable => {
      const result = fresh();
      table.set(result, knowledge(entry.result as number));
      const operation = { type: "library", entry } as const;
      steps.push(makeNode({ kind: "compute", result, operation, operands: [argument], site: site() }));
      return result;
    };
    for (const index of copy.reals) {
      const argument = operands[index + 1];
      if (kindsOf(argument, table) === REAL) continue;
      const body = { steps: [], exit: makeNode({ kind: "jump", label: other, operands: [] }) };
      const isReal = apply(IS_REAL, argument, tests);
      tests.push(makeNode({ kind: "branch", operands: [isReal], when: false, body, spelling: "", site: site() }));
      operands[index + 1] = apply(TO_REAL, argument, conversions);
    }
    const [special, general] = [finish(operands, site()), finish([...call.operands], site())];
    const body = { steps: [...tests, ...conversions, ...special.steps], exit: special.exit };
    return { steps: [makeNode({ kind: "join", label: other, body }), ...general.steps], exit: general.exit };
  }

  for (const block of procedures.flatMap(({ body }) => blocksIn(body))) {
    const { exit } = block;
    block.steps = block.steps.map(step);
    const copy = exit.kind === "tail call" ? choices.get(exit) : undefined;
    if (exit.kind !== "tail call" || copy === undefined) continue;
    const finish = (operands: Atom[], site: SourceSite): Block => ({
      steps: [],
      exit: makeNode({ ...exit, operands, site }),
    });
    const rest = isSure(exit, copy)
      ? finish(exit.operands.with(0, copy.procedure.variable), exit.site)
      : choice(exit, copy, finish);
    block.steps.push(...rest.steps);
    block.exit = rest.exit;
  }
}
