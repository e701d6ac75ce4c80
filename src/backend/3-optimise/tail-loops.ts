/**
 * Turns tail calls among known functions into loops.
 *
 *     f(x) = … f(y)                    →   f(x₀) = loop(x = x₀): … loop(y)
 *     f(x) = … g(y);  g(z) = … f(w)    →   f(x) = fg(0, x);  g(z) = fg(1, z);  fg(state, a) = loop over both bodies
 *
 * In a merged function a call of a later member is a plain jump, and a call of an earlier one goes round the loop.
 * The members' bodies nest, so a large group is left as it is: its tail calls are still in constant space.
 */
import {
  allProcedures,
  type Atom,
  type Block,
  blocksIn,
  calleeOf,
  eachNode,
  type Exit,
  fresh,
  type Label,
  type CpsModule,
  makeNode,
  NOTHING,
  type Procedure,
  type SourceSite,
  type Step,
} from "../2-cps/cps.ts";
import { components } from "../../base/graph.ts";

const LARGEST_GROUP = 24;

/** Engines are slow to optimise a function with more steps than this, or do not at all. */
const MOST_STEPS = 600;

export function makeTailLoops(module: CpsModule): void {
  for (const procedure of allProcedures(module)) {
    eachNode(procedure.body, (node) => {
      if (node.kind === "functions") node.procedures = loopGroup(node.procedures);
    });
  }
  module.procedures = loopGroup(module.procedures);
}

function tailCallee({ exit }: Block): Procedure | undefined {
  return exit.kind === "tail call" && exit.how === "known" ? calleeOf(exit) : undefined;
}

function loopGroup(procedures: Procedure[]): Procedure[] {
  procedures.forEach(loopSelf);
  if (procedures.length === 1) return procedures;
  const order = new Map(procedures.map((procedure, index) => [procedure, index]));
  const callees = (procedure: Procedure): Procedure[] =>
    blocksIn(procedure.body)
      .map(tailCallee)
      .filter((callee): callee is Procedure => callee !== undefined && order.has(callee));
  const groups = components(procedures, callees).filter(
    (group) => group.length > 1 && group.length <= LARGEST_GROUP && stepsIn(group) <= MOST_STEPS,
  );
  return [...procedures, ...groups.map((group) => merge(group.sort((a, b) => order.get(a)! - order.get(b)!)))];
}

function stepsIn(group: readonly Procedure[]): number {
  return group.flatMap(({ body }) => blocksIn(body)).reduce((total, { steps }) => total + steps.length, 0);
}

/** Replaces each tail call for which `jumpTo` gives a jump, and says whether there was one. */
function redirect(body: Block, jumpTo: (callee: Procedure, args: readonly Atom[]) => Jump | undefined): boolean {
  let found = false;
  for (const block of blocksIn(body)) {
    const callee = tailCallee(block);
    const jump = callee && jumpTo(callee, block.exit.operands.slice(1));
    if (!jump) continue;
    block.exit = makeNode({ kind: "jump", ...jump, site: block.exit.site });
    found = true;
  }
  return found;
}

type Jump = Pick<Extract<Exit, { kind: "jump" }>, "label" | "operands">;

function loopSelf(procedure: Procedure): void {
  const label = { name: procedure.name, parameters: procedure.parameters };
  const { body } = procedure;
  if (!redirect(body, (callee, operands) => (callee === procedure ? { label, operands } : undefined))) return;
  procedure.parameters = label.parameters.map(() => fresh());
  procedure.body = { steps: [], exit: makeNode({ kind: "loop", label, operands: procedure.parameters, body }) };
}

function merge(members: readonly Procedure[]): Procedure {
  const width = Math.max(...members.map(({ parameters }) => parameters.length));
  const freshParameters = (): Label["parameters"] => Array.from({ length: width + 1 }, () => fresh());
  const stateOf = (index: number): Atom => ({ kind: "literal", literal: { type: "integer", value: BigInt(index) } });
  const operandsFor = (index: number, args: readonly Atom[]): Atom[] => [
    stateOf(index),
    ...args,
    ...Array<Atom>(width - args.length).fill(NOTHING),
  ];
  const glue: SourceSite = { ...members[0].site, isGlue: true };

  const loop: Label = { parameters: freshParameters() };
  const [state, ...slots] = loop.parameters;
  const labels = members.map(({ name, parameters }): Label => ({ name, parameters }));
  const enter = (label: Label): Exit =>
    makeNode({ kind: "jump", label, operands: slots.slice(0, label.parameters.length) });
  const dispatch = labels.slice(1).flatMap((label, index): Step[] => {
    const result = fresh();
    const operation = { type: "operator", name: "equal" } as const;
    return [
      makeNode({ kind: "compute", result, operation, operands: [state, stateOf(index + 1)], site: glue }),
      makeNode({
        kind: "branch",
        operands: [result],
        when: true,
        body: { steps: [], exit: enter(label) },
        spelling: "",
        site: glue,
      }),
    ];
  });

  const variable = fresh();
  let body: Block = { steps: dispatch, exit: enter(labels[0]) };
  members.forEach((member, index) => {
    redirect(member.body, (callee, operands) => {
      const target = members.indexOf(callee);
      if (target < 0) return undefined;
      return target > index
        ? { label: labels[target], operands }
        : { label: loop, operands: operandsFor(target, operands) };
    });
    body = {
      steps: [makeNode({ kind: "join", label: labels[index], body }), ...member.body.steps],
      exit: member.body.exit,
    };
    member.parameters = member.parameters.map(() => fresh());
    const operands = [variable, ...operandsFor(index, member.parameters)];
    member.body = { steps: [], exit: makeNode({ kind: "tail call", how: "known", operands, site: glue }) };
  });

  const parameters = freshParameters();
  const name = members.map((member) => member.name).join(" or ");
  const exit = makeNode({ kind: "loop", label: loop, operands: parameters, body });
  return (variable.procedure = {
    kind: "procedure",
    variable,
    name,
    site: glue,
    parameters,
    body: { steps: [], exit },
  });
}
