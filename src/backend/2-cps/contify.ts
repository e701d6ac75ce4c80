/**
 * Finds the local functions and the chains that need no value of their own, since they always go on in one place.
 *
 * - A function whose calls all have one continuation, apart from its own tail calls, becomes a block or a loop. This
 *   is contification (Fluet and Weeks, 2001), decided from the innermost function out, and one function at a time:
 *   functions that call each other are left to `3-optimise/tail-loops.ts`.
 * - A chain that is only jumped to, from the JavaScript function that captured it, becomes a label.
 *
 *     (loop(i) = (i > 9 -> i; loop(i + 1)); f(loop(0)))   →   join j(r) { loop l(i = 0) { … jump j(i) … jump l(i + 1) } }; f(r)
 *
 * No body is ever copied, so that a breakpoint has one place to be.
 */
import type { Expression, Form, Variable } from "../../core/tree.ts";
import { complete, type Recursion } from "../../base/recursion.ts";
import { type Block, type Lambda, partAt, partsOf } from "../../core/walk.ts";

export interface Contified {
  readonly lambda: Lambda;
  /** Where the body goes. A function with one call goes to the call, and one with none goes nowhere. */
  readonly placement: "call" | "definition" | "nowhere";
  readonly loops: boolean;
}

export interface Contification {
  readonly functions: ReadonlyMap<Variable, Contified>;
  readonly chains: ReadonlySet<Variable>;
}

export const NOTHING_CONTIFIED: Contification = { functions: new Map(), chains: new Set() };

/** A continuation: expressions in tail position share one. */
interface Context {
  /** For the context of an operand or a command: the context of the function body around it. */
  readonly body?: Context;
  /** Whether a wrong count of values is an error here. */
  readonly counts: boolean;
  /** Set on a function's body once it is contified: the context that the body's result goes to. */
  mergedInto?: Context;
}

/** A local function or a chain that may be contified, with its uses so far. */
interface Candidate {
  /** The count of arguments; any for a chain. */
  readonly arity?: number;
  readonly uses: { readonly context: Context; readonly inside: boolean }[];
  /** Whether the walk is in the candidate's own body now. */
  inside: boolean;
  /** Whether it is assigned, or used other than by a call or a jump. */
  escapes: boolean;
}

const newContext = (counts: boolean, body?: Context): Context => ({ body, counts, mergedInto: undefined });
const operandOf = (context: Context, counts = true): Context => newContext(counts, context.body ?? context);

/** The context that this one has been merged into, with path compression as in union-find. */
function resolve(context: Context): Context {
  let end = context;
  while (end.mergedInto) end = end.mergedInto;
  if (end !== context) context.mergedInto = end;
  return end;
}

/** The context of the JavaScript function that a context will end up in. */
function functionOf(context: Context): Context {
  let end = resolve(context);
  while (end.body) end = resolve(end.body);
  return end;
}

/** Which functions may become blocks: any, only labels and those that a rule has made, or only labels. */
export type Reach = "any" | "generated" | "labels";

function isWithinReach({ place }: Variable, { isLabel }: Lambda, reach: Reach): boolean {
  return Boolean(reach === "any" || isLabel || (reach === "generated" && place.isGenerated));
}

/** Nothing is contified across forms, so each is judged alone. */
export function contify(form: Form, assigned: ReadonlySet<Variable>, reach: Reach): Contification {
  const contifier = new Contifier(assigned, reach);
  for (const part of partsOf(form)) complete(contifier.visit(part as Expression, newContext(form.kind !== "effect")));
  return contifier;
}

class Contifier implements Contification {
  readonly functions = new Map<Variable, Contified>();
  readonly chains = new Set<Variable>();
  private readonly candidates = new Map<Variable, Candidate>();

  constructor(
    private readonly assigned: ReadonlySet<Variable>,
    private readonly reach: Reach,
  ) {}

  *visit(node: Expression, context: Context): Recursion<void> {
    let first = 0;
    switch (node.kind) {
      case "variable":
        return void this.visitLeaf(node);
      case "lambda":
        return void (yield this.visit(node.body, newContext(false)));
      case "block":
        return void (yield this.visitBlock(node, context));
      case "capture": {
        const candidate = this.propose(node.variable);
        const body = newContext(false);
        yield this.visit(node.body, body);
        if (candidate.escapes || candidate.uses.some((use) => functionOf(use.context) !== body)) return;
        body.mergedInto = context;
        return void this.chains.add(node.variable);
      }
      case "return":
        if (!this.noteUse(node.chain, undefined, context)) yield this.visit(node.chain, operandOf(context));
        // The value may end up in a function of its own.
        return void (yield this.visit(node.value, newContext(false)));
      case "call":
        if (this.noteUse(node.callee, node.arguments.length, context)) first = 1;
    }
    for (let index = first, part; (part = partAt(node, index) as Expression | undefined); index++)
      if (!this.visitLeaf(part)) yield this.visit(part, operandOf(context));
  }

  /** Visits an expression if it has no parts, which spares it a generator, and says whether it did. */
  private visitLeaf(node: Expression): boolean {
    const candidate = node.kind === "variable" ? this.candidates.get(node.variable) : undefined;
    if (candidate) candidate.escapes = true;
    return partAt(node, 0) === undefined;
  }

  private *visitBlock(block: Block, context: Context): Recursion<void> {
    const defined: { variable: Variable; lambda: Lambda; body: Context }[] = [];
    for (const command of block.commands) {
      if (command.kind === "choice") {
        yield this.visit(command.test, operandOf(context));
        yield this.visit(command.result, context);
      } else if (command.kind !== "define") {
        if (!this.visitLeaf(command.value))
          yield this.visit(command.value, operandOf(context, command.kind !== "effect"));
      } else {
        for (const { variable, value } of command.definitions) {
          if (
            value.kind !== "lambda" ||
            command.definitions.length > 1 ||
            !isWithinReach(variable, value, this.reach)
          ) {
            if (!this.visitLeaf(value)) yield this.visit(value, operandOf(context));
            continue;
          }
          const candidate = this.propose(variable, value.parameters.length);
          const body = newContext(false);
          candidate.inside = true;
          yield this.visit(value.body, body);
          candidate.inside = false;
          defined.push({ variable, lambda: value, body });
        }
      }
    }
    yield this.visit(block.result, context);
    for (const { variable, lambda, body } of defined.reverse()) this.decide(variable, lambda, body, context);
  }

  private propose(variable: Variable, arity?: number): Candidate {
    const candidate = { arity, uses: [], inside: false, escapes: this.assigned.has(variable) };
    this.candidates.set(variable, candidate);
    return candidate;
  }

  /** Notes a call or a jump, and says whether the target is accounted for. */
  private noteUse(target: Expression, arity: number | undefined, context: Context): boolean {
    const candidate = target.kind === "variable" ? this.candidates.get(target.variable) : undefined;
    if (candidate === undefined || (candidate.arity !== undefined && candidate.arity !== arity)) return false;
    candidate.uses.push({ context, inside: candidate.inside });
    return true;
  }

  /** Contifies a function if it can be, once all its uses are known. `home` is the context of its block. */
  private decide(variable: Variable, lambda: Lambda, body: Context, home: Context): void {
    const { uses, escapes } = this.candidates.get(variable)!;
    const entries = uses.filter((use) => !use.inside);
    if (escapes || uses.some((use) => use.inside && resolve(use.context) !== body)) return;
    const loops = entries.length < uses.length;
    if (entries.length <= 1) {
      body.mergedInto = entries[0]?.context;
      this.functions.set(variable, { lambda, loops, placement: entries.length === 0 ? "nowhere" : "call" });
    } else if (!home.counts && entries.every((use) => resolve(use.context) === home)) {
      // If the context checks the number of results, its error must point at the failing call. A body shared by
      // several calls cannot know which one ran, so share it only where nothing checks.
      body.mergedInto = home;
      this.functions.set(variable, { lambda, loops, placement: "definition" });
    }
  }
}
