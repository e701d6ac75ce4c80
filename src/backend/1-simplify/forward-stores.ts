/**
 * Turns assignments that merely set a variable up into new definitions:
 *
 *     (step = 1; (step := 2; ()); loop(…))   →   (step = 1; step' = 2; loop(…))
 *
 * The variable then needs no cell, and its constant or its function is known. Macros that take optional clauses write
 * such code. It applies when every assignment follows the definition in a straight line, with no closure over the
 * variable and nothing that could capture a chain between them: then nobody can tell the two bindings apart.
 */
import { concatMap, trimmed } from "../../base/arrays.ts";
import type { Command, Expression, Form, Variable } from "../../core/tree.ts";
import { type Block, type Node, rewrite, visit } from "../../core/walk.ts";
import { CaptureTest } from "./capture-test.ts";

/** With `rulesOnly`, for a debug build, the user's own variables and their scopes stay as they are. */
export function* forwardStores(forms: Iterable<Form>, rulesOnly: boolean): Generator<Form> {
  const assigned = new Set<Variable>();
  const captureTest = new CaptureTest(assigned);
  const flattened = Array.from(forms, (original) => {
    let assigns = false;
    const form = rewrite(original, (node) => {
      if (node.kind === "assign") assigned.add(node.variable);
      assigns ||= node.kind === "assign";
      return node.kind === "block" ? flatten(node, rulesOnly) : node;
    });
    captureTest.add(form);
    return { form, assigns };
  });
  for (const { form, assigns } of flattened) {
    const forwardable = assigns ? findForwardable(form, assigned, captureTest) : new Set<Variable>();
    for (const variable of forwardable) if (rulesOnly && !variable.place.isGenerated) forwardable.delete(variable);
    yield forwardable.size === 0 ? form : redefine(form, forwardable);
  }
}

/** Splicing copies commands, so it is kept to short blocks: a long chain of them would take quadratic time. */
const LONGEST_SPLICE = 16;

function isStraight(value: Expression, keepsScopes: boolean): value is Block {
  if (value.kind !== "block" || value.commands.length > LONGEST_SPLICE) return false;
  return value.commands.every(
    ({ kind }) => kind !== "choice" && !(keepsScopes && kind !== "assign" && kind !== "effect"),
  );
}

/** Splices inner blocks that have no choice into their parent, so that assignments meet their definitions. */
function flatten(block: Block, keepsScopes: boolean): Block {
  const isSpliced = (command: Command): command is Command & { value: Block } =>
    command.kind === "effect" && isStraight(command.value, keepsScopes);
  const { kind, place, result } = block;
  if (!block.commands.some(isSpliced) && !isStraight(result, keepsScopes)) return block;
  const commands = concatMap(block.commands, (command): Command[] =>
    isSpliced(command) ? [...command.value.commands, { kind: "effect", value: command.value.result }] : [command],
  );
  return isStraight(result, keepsScopes)
    ? { kind, place, commands: commands.concat(result.commands), result: result.result }
    : { kind, place, commands: trimmed(commands), result };
}

/** Finds the variables all of whose assignments merely set them up. */
function findForwardable(form: Form, assigned: ReadonlySet<Variable>, captureTest: CaptureTest): Set<Variable> {
  interface Scope {
    /** How many things that may capture a chain this function has passed. */
    captures: number;
  }
  const scopes: Scope[] = [{ captures: 0 }];
  const blocks: Block[] = [];
  const settled = new Map<Variable, { block: Block; scope: Scope; captures: number; isSeenByClosure: boolean }>();
  const forwardable = new Set<Variable>();
  const refused = new Set<Variable>();

  function enter(node: Node): void {
    if (node.kind === "block") blocks.push(node);
    if (node.kind === "lambda") scopes.push({ captures: 0 });
    // The body of a capture may run more than once, so it counts before its parts are visited.
    if (node.kind === "capture") scopes.at(-1)!.captures++;
  }

  function leave(node: Node): void {
    const scope = scopes.at(-1)!;
    if (captureTest.mayCapture(node)) scope.captures++;
    if (node.kind === "block") blocks.pop();
    else if (node.kind === "lambda") scopes.pop();
    else if (node.kind === "variable" && assigned.has(node.variable)) {
      const definition = settled.get(node.variable);
      if (definition === undefined) refused.add(node.variable);
      else if (definition.scope !== scope) definition.isSeenByClosure = true;
    } else if (node.kind === "define" && node !== form && node.definitions.length === 1) {
      const { variable } = node.definitions[0];
      if (assigned.has(variable))
        settled.set(variable, { block: blocks.at(-1)!, scope, captures: scope.captures, isSeenByClosure: false });
    } else if (node.kind === "assign") {
      const definition = settled.get(node.variable);
      const isStraightAfter = definition?.block === blocks.at(-1) && definition?.captures === scope.captures;
      // A closure must see later assignments, so they cannot become new definitions.
      const isSetUp = isStraightAfter && !definition.isSeenByClosure;
      (isSetUp ? forwardable : refused).add(node.variable);
    }
  }

  visit(form, enter, leave);
  for (const variable of refused) forwardable.delete(variable);
  return forwardable;
}

/** Replaces each assignment to these variables by a definition of a new one, which later mentions then mean. */
function redefine(form: Form, forwardable: ReadonlySet<Variable>): Form {
  const latest = new Map<Variable, Variable>();
  return rewrite(form, (node) => {
    if (node.kind === "variable" && latest.has(node.variable))
      return { kind: node.kind, place: node.place, variable: latest.get(node.variable)! };
    if (node.kind !== "assign" || !forwardable.has(node.variable)) return node;
    const variable = { ...node.variable, place: node.place };
    latest.set(node.variable, variable);
    return { kind: "define", definitions: [{ variable, value: node.value }] };
  });
}
