/** Emits the steps that do not change the flow of control. */
import type { Atom, Operation, Primitive, SourceSite, Step } from "../2-cps/cps.ts";
import { kindsOf } from "../3-optimise/kinds.ts";
import { isWithin, LOGICAL, REAL } from "../../core/kinds.ts";
import * as b from "./builders.ts";
import type { ModuleContext, RuntimeName } from "./context.ts";
import { checkFactors } from "./fast-paths/arithmetic.ts";
import { arrayLiteral } from "./fast-paths/collections.ts";
import { emitFused } from "./fast-paths/fused.ts";
import { emitUnboxedPart } from "./fast-paths/unboxed.ts";
import { emitUntagged } from "./untagged.ts";
import { emitOperation } from "./fast-paths/index.ts";
import type { Use } from "./fast-paths/use.ts";
import { heldAs, isRaw, type Operand, valueOf } from "./operand.ts";
import type { Statements } from "./statements.ts";
import type { Variables } from "./variables.ts";

type Of<Kind> = Extract<Step, { kind: Kind }>;

/** What emitting a step needs: the module, the names in scope, and the block that is being written. */
export interface BlockContext {
  readonly context: ModuleContext;
  readonly variables: Variables;
  readonly out: Statements;
}

const REGISTERS = ["a", "b", "c", "d"] as const;

function values({ context, out }: BlockContext, atoms: readonly Atom[], site: SourceSite | undefined): b.Expression[] {
  return out.operands(atoms, true, site).map((operand) => valueOf(context, operand));
}

/** The expression that gives any number of values as a function's result. */
export function resultOf(context: ModuleContext, nodes: readonly b.Expression[]): b.Expression {
  if (nodes.length === 1) return nodes[0];
  if (nodes.length === 0) return context.call("noValues", []);
  if (nodes.length > REGISTERS.length) return context.call("resultOf", [b.array(nodes)]);
  return context.call("fewValues", [b.number(nodes.length), ...nodes]);
}

export function emitReturn(
  scope: BlockContext,
  atoms: readonly Atom[],
  site: SourceSite | undefined,
  isBare = false,
): void {
  const { context, out } = scope;
  const result = isBare
    ? heldAs(context, out.operands(atoms, true, site)[0], REAL)
    : resultOf(context, values(scope, atoms, site));
  out.write(b.returns(result), site, "value");
}

export function emitCompute(scope: BlockContext, step: Of<"compute">): void {
  const { operation, result, site } = step;
  if (operation.type === "stop") scope.out.ensureStop(site);
  else scope.out.define(result, computation(scope, operation, step), site);
}

function computation(
  scope: BlockContext,
  operation: Exclude<Operation, { type: "stop" }>,
  step: Of<"compute">,
): Pick<Operand, "node" | "raw"> {
  const { operands: atoms, site } = step;
  const { context, out } = scope;
  const plain = (node: b.Expression): Pick<Operand, "node" | "raw"> => ({ node, raw: false });
  const list = (): b.Expression => b.array(values(scope, atoms, site));
  const known = atoms.map((atom) => context.facts.kinds.at(site, atom));
  const use = (name: string, isVariadic = false): Use => ({
    context,
    name: name as RuntimeName,
    isVariadic,
    site,
    atoms,
    known,
    kinds: known.map(({ kinds }) => kinds),
    isCold: context.facts.cold.has(step),
    temporary: () => out.temporary(),
    once: () => out.operands(atoms, true, site),
    repeatable: () => out.operands(atoms, false, site),
    operandsOf: (some, once) => out.operands(some, once, site),
  });
  const operate = (name: string): Pick<Operand, "node" | "raw"> => emitOperation(use(name));

  switch (operation.type) {
    case "unboxed":
      return emitUnboxedPart(use(runtimeName(operation.original)), operation);
    case "fused":
      return plain(emitFused(use(operation.tree.name), operation.tree));
    case "check factors":
      return plain(checkFactors(use("multiply")));
    case "operator":
      return operate(runtimeName(operation));
    case "append":
    case "insert":
    case "without":
      return operate(operation.type satisfies RuntimeName);
    case "library": {
      const { entry } = operation;
      const isVariadic = entry.least !== entry.most;
      if (context.javascriptUse.droppedMethods.has(step.result)) return emitOperation(use("methodInPath"));
      if (entry.part === undefined) return emitOperation(use(entry.runtime, isVariadic));
      return plain(context.fallible(entry, isVariadic ? [list()] : values(scope, atoms, site), site));
    }
    case "untagged":
      return plain(emitUntagged(use(""), operation.operation));
    case "copy":
      return out.operands(atoms, true, site)[0];
    case "sequence": {
      if (atoms.length > (context.facts.cold.has(step) ? 1 : REGISTERS.length))
        return plain(context.sequenceOf(values(scope, atoms, site)));
      const empty = context.value({ kind: "collection", type: "sequence", elements: [] });
      return plain(
        values(scope, atoms, site).reduceRight((tail, head) => b.call(context.hot("cons"), [head, tail]), empty),
      );
    }
    case "array literal":
      return plain(arrayLiteral(use("array")));
    case "set":
      return plain(context.call("setOf", [list()]));
    case "gather":
      return plain(list());
    case "gather result":
      return plain(context.call("valuesOf", [scope.variables.home(atoms[0] as Of<"unpack">["operands"][0])]));
    case "wrong count":
      return plain(context.fallible("wrongCount", [b.number(operation.given), b.number(operation.wanted)], site));
  }
}

function runtimeName(primitive: Primitive): RuntimeName {
  return primitive.type === "operator" ? primitive.name : (primitive.entry.runtime as RuntimeName);
}

export function emitDeclare({ context, variables, out }: BlockContext, { cell, operands, site }: Of<"declare">): void {
  const [first] = out.operands(operands, true, site).map((operand) => heldAs(context, operand, variables.kinds(cell)));
  const value = variables.isBoxed(cell)
    ? b.construct(context.hot(isRaw(variables.kinds(cell)) ? "RealBox" : "Box"), first ? [first] : [])
    : first;
  out.write(out.binding(cell, value), site, first ? "binding" : "value");
}

/** Reads a cell that may be empty, and fails if it is. */
function filled({ context, variables }: BlockContext, { cell, site }: Of<"load" | "store">): b.Expression {
  return b.logical(variables.content(cell), "??", context.fallible("unset", [b.string(cell.origin.name)], site));
}

export function emitLoad(scope: BlockContext, step: Of<"load">): void {
  const { cell, checked } = step;
  if (scope.context.javascriptUse.pathStarts.has(step.result)) {
    const start = b.member(scope.variables.home(cell), "inPath");
    return scope.out.define(step.result, { node: start, raw: false }, step.site, false);
  }
  const node = checked ? filled(scope, step) : scope.variables.content(cell);
  // Reading an import may convert a value from JavaScript.
  const isRead = !checked && cell.origin.scope !== "imported";
  scope.out.define(step.result, { node, raw: isRaw(scope.variables.kinds(cell)) }, step.site, isRead);
}

export function emitStore(scope: BlockContext, step: Of<"store">): void {
  const { context, variables, out } = scope;
  const [operand] = out.operands(step.operands, !step.checked, step.site);
  const store = b.assign(variables.content(step.cell), heldAs(context, operand, variables.kinds(step.cell)));
  const watcher = context.watchers.get(step.cell);
  const parts = [
    ...(step.checked ? [filled(scope, step)] : []),
    store,
    ...(watcher ? [context.call("noteAssignment", [watcher])] : []),
  ];
  out.write(b.statement(parts.length > 1 ? b.sequence(parts) : store), step.site);
}

export function emitUnpack(
  { context, variables, out }: BlockContext,
  { results, operands: [call], site }: Of<"unpack">,
): void {
  const result = variables.home(call);
  const count = b.number(results.length);
  const wrong = context.fallible("wrongResult", [result, count], site);
  if (results.length === 1) return out.define(results[0], { node: b.logical(result, "??", wrong), raw: false }, site);
  const differs = b.logical(
    b.binary(result, "!==", b.UNDEFINED),
    "||",
    b.binary(context.register("count"), "!==", count),
  );
  out.write(b.ifThen(differs, [b.statement(wrong)]), site, "value");
  results.forEach((variable, index) => {
    const isFew = results.length <= REGISTERS.length;
    const value = isFew ? context.register(REGISTERS[index]) : b.member(context.register("many"), b.number(index));
    out.write(out.binding(variable, value), site, "value");
  });
}

/** The test of a branch, which also checks that the operand is logical unless that is known. */
export function condition({ context, out }: BlockContext, step: Of<"branch">): b.Expression {
  const { operands, when, spelling, site } = step;
  const isCold = context.facts.cold.has(step);
  const isLogical = isWithin(kindsOf(operands[0], context.facts.kinds), LOGICAL);
  const [operand] = out.operands(operands, isLogical || isCold, site);
  if (isLogical && operand.node.type === "Literal") return b.opaque(operand.node.value === when);
  if (isLogical) return when ? operand.node : b.not(operand.node);
  if (isCold) {
    const checked = context.fallible("condition", [valueOf(context, operand), b.string(spelling)], site);
    return when ? checked : b.not(checked);
  }
  const failure = context.fallible("notLogical", [valueOf(context, operand), b.string(spelling)], site);
  const isNeither = b.logical(b.binary(operand.node, "!==", b.boolean(!when)), "&&", failure);
  return b.logical(b.binary(operand.node, "===", b.boolean(when)), "||", isNeither);
}
