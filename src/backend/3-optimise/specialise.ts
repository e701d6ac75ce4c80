/**
 * Gives a function that is passed reals a copy that takes them as bare doubles. In the copy their kind is known, so its
 * arithmetic is JavaScript's own, and small enough to be inlined. `dispatch.ts` then sends calls there. The original
 * serves all other calls, and is left as it is.
 */
import { isWithin, CHARACTER, NUMBER, REAL } from "../../core/kinds.ts";
import { OPERATORS } from "../../core/operators.ts";
import { type Call, calleeOf, type CpsModule, eachNode, proceduresIn, someNode } from "../2-cps/cps.ts";
import type { Procedure } from "../2-cps/cps.ts";
import { copyProcedure } from "./copy.ts";
import { eachMove, type Edge, type Holder, spread } from "./flows.ts";
import { type Choices, type Copy, kindsOf, type KindTable } from "./kinds.ts";
import type { Compute } from "./narrowing.ts";
import type { RealGuess } from "./real-flow.ts";
import { findCalledInLoops } from "./repetition.ts";
import { reachesDoubles } from "./splitting.ts";
import type { Usage } from "./usage.ts";

/** A longer function is not worth the room that its copy would take. */
const MOST_NODES = 300;

/** Finds the top-level functions that may run often, with their calls. Only they can be worth a copy. */
function findCandidates(module: CpsModule, procedures: readonly Procedure[]): Map<Procedure, Call[]> {
  const calls = new Map(module.procedures.map((procedure): [Procedure, Call[]] => [procedure, []]));
  const hot = findCalledInLoops(procedures);
  const callees: Edge<Procedure>[] = [];
  for (const procedure of procedures) {
    eachNode(procedure.body, (node) => {
      // A local function may be called by anything.
      for (const inner of node.procedures ?? []) hot.add(inner);
      if (node.how !== "known") return;
      calls.get(calleeOf(node))?.push(node);
      callees.push([procedure, calleeOf(node)]);
    });
  }
  spread(hot, callees);
  for (const [procedure, { length }] of calls) {
    const runsOften = hot.has(procedure) || someNode(procedure.body, ({ kind }) => kind === "loop");
    if (length === 0 || procedure.site.isGlue || !runsOften) calls.delete(procedure);
  }
  return calls;
}

/** Puts the copies ahead of the module's other functions, and says which calls may go to them. None does yet. */
export function makeCopies(
  module: CpsModule,
  procedures: readonly Procedure[],
  usage: Usage,
  guess: RealGuess,
  kinds: KindTable,
): Choices {
  const copies = new Map<Procedure, Copy>();
  let computedWith: Set<Holder> | undefined;
  if (!module.procedures.some(({ parameters }) => parameters.some(guess.isReal))) return new Map();
  for (const [original, calls] of findCandidates(module, procedures)) {
    // Calls of a function as a value could not reach the copy, and a debugger that binds to only one would miss them.
    if (usage.firstClass.has(original)) continue;
    const reals = original.parameters.flatMap((parameter, index) => {
      const mayBeReal =
        guess.isReal(parameter) && calls.every(({ operands }) => kindsOf(operands[index + 1], kinds) & REAL);
      if (!mayBeReal || kindsOf(parameter, kinds) === REAL) return [];
      return (computedWith ??= findNumbers(module, guess)).has(parameter) ? index : [];
    });
    if (reals.length > 0 && countNodes(original) <= MOST_NODES)
      copies.set(original, { procedure: copyProcedure(original), reals });
  }

  const choices = new Map<Call, Copy>();
  if (copies.size === 0) return choices;
  const made = [...copies.values()].map(({ procedure }) => procedure);
  const others = [...module.procedures, ...module.parts].filter((procedure) => !copies.has(procedure));
  // A copy counts only if a call can reach it from outside the originals.
  const callers = new Set(proceduresIn(others));
  for (const { body } of callers) {
    eachNode(body, (node) => {
      const copy = node.how === "known" ? copies.get(calleeOf(node)) : undefined;
      if (copy === undefined) return;
      choices.set(node as Call, copy);
      if (!callers.has(copy.procedure)) for (const each of proceduresIn([copy.procedure])) callers.add(each);
    });
  }
  module.procedures = made.filter((procedure) => callers.has(procedure)).concat(module.procedures);
  return choices;
}

function countNodes(procedure: Procedure): number {
  let count = 0;
  for (const { body } of proceduresIn([procedure])) eachNode(body, () => count++);
  return count;
}

/** Finds the holders whose values go on into arithmetic, a comparison, or a place for bare doubles. */
function findNumbers(module: CpsModule, guess: RealGuess): Set<Holder> {
  const numbers = new Set<Holder>();
  const sources: Edge<Holder>[] = [];
  for (const procedure of proceduresIn(module.procedures)) {
    eachNode(procedure.body, (node) => {
      if (node.kind === "compute" && takesReals(node, guess)) for (const operand of node.operands) numbers.add(operand);
      eachMove(node, procedure, (from, to) => sources.push([to, from]));
    });
  }
  spread(numbers, sources);
  return numbers;
}

function takesReals(step: Compute, guess: RealGuess): boolean {
  const { operation } = step;
  if (operation.type === "array literal") return guess.holdsReals(step.result!);
  if (operation.type === "library" && operation.entry.access === "write") return reachesDoubles(step, guess);
  if (operation.type === "library") return operation.entry.result === REAL || operation.entry.keepsKind === true;
  const kinds = operation.type === "operator" ? OPERATORS[operation.name].operands[0] : 0;
  return (kinds & REAL) !== 0 && isWithin(kinds, NUMBER | CHARACTER);
}
