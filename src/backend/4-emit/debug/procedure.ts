/**
 * Emits a function of a debug build. The runtime wraps its body in the calling convention, so the body has no prologue,
 * and only the user's parameters. `runtime/control/debug/functions.ts` is the other side.
 *
 *     const f = $.debugFunction($f$1, { *f(n) { … } }.f);
 *
 * The body is a method, which has a name but does not bind it.
 */
import type { Pattern } from "estree";
import { type Binding, boundBy, calleeOf, eachNode, type Procedure, type Variable } from "../../2-cps/cps.ts";
import type * as core from "../../../core/tree.ts";
import { BodyEmitter } from "../body.ts";
import * as b from "../builders.ts";
import { BUDGET } from "../call-expression.ts";
import { type ModuleContext, SITES } from "../context.ts";
import { RESUMED_AT } from "../guards.ts";
import { anonymousIn, identifierFor } from "../names.ts";
import { afterName, type Placed } from "../origin.ts";
import { isUsers, Variables } from "../variables.ts";
import { ACTIVATION, ActivationLayout, isCompilers, isMirrored, type Layout } from "./activation.ts";
import { DebugCalls, isGenerator, refresh } from "./calls.ts";
import { countLines } from "./line-counts.ts";

const NO_PATTERN: Pattern = { type: "ObjectPattern", properties: [] };

/**
 * Emits a function as an expression. `depth` counts the functions around it, and `staying` has the variables of the
 * compiler's that those keep as variables.
 */
export function emitDebugProcedure(
  context: ModuleContext,
  around: Variables,
  procedure: Procedure,
  depth: number,
  staying: ReadonlySet<Binding> = new Set(),
  chainBodies: ChainBodies = NO_CHAIN_BODIES,
): b.Expression {
  const { effects, usage } = context.facts;
  const free = [...usage.free.get(procedure)!];
  // A variable keeps the user's spelling even if an outer one has it too, unless the function uses that one.
  const variables = new Variables(
    context,
    around.names.inner(free.map((binding) => (context.mirrors.get(binding) ?? rootOf(around, binding)).name)),
  );
  const parameters = procedure.parameters.map((parameter) => variables.introduce(parameter));
  const outerMirrors = free.filter((binding) => isMirrored(context, binding));
  const allStaying = new Set([...free.filter((binding) => staying.has(binding)), ...stayingIn(context, procedure)]);

  const isChainBody = chainBodies.procedures.has(procedure);
  const yields = isGenerator(context, procedure, isChainBody);
  const { frameSize, unwinds } = effects.get(procedure)!;
  const form = new DebugCalls(yields, outerMirrors);
  const visible = procedure.parameters.filter(isUsers);
  const caller = {
    self: b.member(ACTIVATION, "owner"),
    budget: b.offset(BUDGET, -frameSize),
    keepsCaller: false,
    visible,
    form,
  };
  const innerBodies = chainBodiesIn(context, procedure);
  const emitInner = (inner: Procedure): b.Expression =>
    emitDebugProcedure(context, variables, inner, depth + 1, allStaying, innerBodies);
  const statements = new BodyEmitter(context, variables, caller, depth, emitInner).block(procedure.body, []);

  const layout = layOut(context, procedure, allStaying);
  const outer = takeFromOutside(context, around, free, staying, layout);
  const params = procedure.parameters.map((_, index) => placeParameter(context, procedure, index, layout, parameters));
  const refreshes = outerMirrors.map((binding) => refresh({ variables }, binding));
  // The default of a parameter that binds nothing runs before any breakpoint's condition, and is no place to stop.
  if (refreshes.length > 0) params.push(b.withDefault(NO_PATTERN, b.array(refreshes)));
  const head = addEntryStop(context, procedure, statements);

  const activation = new ActivationLayout(layout, context.lines);
  const name = procedure.name === "" ? unnamed(context, procedure, depth) : identifierFor(procedure.name);
  const patterns = params.map((each) => (each.type === "AssignmentPattern" ? activation.rewrite(each) : each));
  const counted = countLines(context, activation.rewrite(b.block(statements)).body);
  const body = b.method(b.name(name), patterns, counted, yields);
  const kind = yields ? nudge(context) : b.string(unwinds ? "unwinding" : "simple");
  const facts = [SITES, b.string(procedure.name), b.string(name), b.number(parameters.length), kind];
  if (params.includes(NO_PATTERN)) facts.push(b.boolean(true));
  const outline = context.hoisted(procedure, name, () => context.call("outline", facts));
  const parts = [outline, b.from(head, body), ...(outer.length > 0 ? [b.object(outer)] : [])];
  const isKept = yields && isChainBody && chainBodies.areSameForEachCall;
  return isKept ? context.call("chainBody", parts.toSpliced(2, 0, ACTIVATION)) : context.call("debugFunction", parts);
}

/** The empty generator that the runtime needs to bring a step into a body. It must be in a file that is not ignored. */
function nudge(context: ModuleContext): b.Expression {
  return context.hoisted("nudge", "nudge", () => b.verbatim("function* () {}"));
}

/** The bodies of a function's `<:`. They are the same for each call if no closure uses a variable of the call. */
interface ChainBodies {
  readonly procedures: ReadonlySet<Procedure>;
  readonly areSameForEachCall: boolean;
}

const NO_CHAIN_BODIES: ChainBodies = { procedures: new Set(), areSameForEachCall: false };

function chainBodiesIn({ facts: { usage } }: ModuleContext, { parameters, body }: Procedure): ChainBodies {
  const procedures = new Set<Procedure>();
  const isCaptured = (binding: Binding): boolean => usage.captured.has(binding);
  let hasCaptured = parameters.some(isCaptured);
  eachNode(body, (node) => {
    if (node.how === "capture" || node.how === "escape") procedures.add(calleeOf(node));
    hasCaptured ||= boundBy(node).some(isCaptured);
  });
  return { procedures, areSameForEachCall: !hasCaptured };
}

function unnamed(context: ModuleContext, { variable, site }: Procedure, depth: number): string {
  return depth > 0 ? anonymousIn(site.owner) : context.identifiers.get(variable)!;
}

/** The JavaScript variable that holds a binding, or its spill array. */
function rootOf(variables: Variables, binding: Binding): b.Identifier {
  const home = variables.home(binding);
  return (home.type === "MemberExpression" ? home.object : home) as b.Identifier;
}

/** The bindings of a function that closures cannot be given by value: those that change after a closure is made. */
function stayingIn({ facts: { usage, frames } }: ModuleContext, procedure: Procedure): Binding[] {
  const found: Binding[] = [];
  eachNode(procedure.body, (node) => {
    if (node.kind === "declare" && usage.captured.has(node.cell) && !frames.boxed.has(node.cell)) found.push(node.cell);
    if (node.kind !== "functions") return;
    const mentioned = new Set(node.procedures.flatMap((inner) => [...usage.free.get(inner)!]));
    for (const { variable } of node.procedures) if (mentioned.has(variable)) found.push(variable);
  });
  return found.filter((binding) => !frames.spills.slots.has(binding));
}

type OpenLayout = Layout & { readonly mirrored: Set<core.Variable>; readonly adopted: Set<core.Variable> };

function layOut(context: ModuleContext, procedure: Procedure, staying: ReadonlySet<Binding>): OpenLayout {
  const mirrored = new Set<core.Variable>();
  eachNode(procedure.body, (node) => {
    if (node.kind === "declare" && isMirrored(context, node.cell)) mirrored.add(node.cell.origin);
  });
  const places = new Map([
    [BUDGET.name, b.member(ACTIVATION, "budget")],
    [RESUMED_AT.name, b.member(ACTIVATION, "at")],
  ]);
  const names = new Set([...staying].map((binding) => context.identifiers.get(binding)!));
  return { places, staying: names, mirrored, boxes: new Map(), adopted: new Set() };
}

/** Places the compiler's variables and the boxes that a closure uses, and gives the fields of its `outer`. */
function takeFromOutside(
  context: ModuleContext,
  around: Variables,
  free: readonly Binding[],
  staying: ReadonlySet<Binding>,
  layout: OpenLayout,
): [key: string, value: b.Expression][] {
  const fields: [string, b.Expression][] = [];
  for (const binding of free) {
    const root = rootOf(around, binding);
    const isMoved = context.facts.usage.owner.has(binding) && isCompilers(root.name) && !staying.has(binding);
    if (layout.places.has(root.name) || !(isMoved || isMirrored(context, binding))) continue;
    const place = b.member(b.member(ACTIVATION, "outer"), `v${fields.length}`);
    fields.push([`v${fields.length}`, root]);
    if (isMoved) layout.places.set(root.name, place);
    else {
      layout.mirrored.add(binding.origin!);
      layout.boxes.set(binding.origin!, place);
    }
  }
  return fields;
}

/**
 * Gives a parameter's pattern. One that the user assigns is a variable of the compiler's, which the body copies: it takes
 * the name of that copy. Any other of the compiler's is left unbound, and read from the activation.
 */
function placeParameter(
  context: ModuleContext,
  { parameters, body }: Procedure,
  index: number,
  layout: OpenLayout,
  identifiers: readonly b.Identifier[],
): Pattern {
  const { name } = identifiers[index];
  if (!isCompilers(name)) return identifiers[index];
  const cell = copyOf(context, parameters[index], body);
  if (cell === undefined) {
    layout.places.set(name, b.member(b.member(ACTIVATION, "given"), b.number(index)));
    return NO_PATTERN;
  }
  const adopted = context.nameOf(cell);
  layout.adopted.add(cell.origin!);
  layout.places.set(name, adopted);
  return b.name(adopted.name, { variable: cell.origin });
}

/** The user's assigned variable that a parameter does nothing but start. */
function copyOf({ facts }: ModuleContext, parameter: Variable, { steps }: Procedure["body"]): Binding | undefined {
  if (facts.usage.counts.get(parameter) !== 1) return undefined;
  for (const step of steps) {
    if (step.kind !== "declare") break;
    const isPlain = isUsers(step.cell) && !facts.frames.spills.slots.has(step.cell);
    if (step.operands[0] === parameter && isPlain) return step.cell;
  }
  return undefined;
}

/** Starts the body with a stop, for a step into it and a breakpoint on its head. Gives the origin of that head. */
function addEntryStop(
  context: ModuleContext,
  { site, name }: Procedure,
  statements: b.Statement[],
): Placed | undefined {
  const head = context.origin(site, "head");
  if (head === undefined || site.place.isGenerated) return head;
  const named: Placed = { offset: head.offset, role: "entry", caller: head.caller, name: name || undefined };
  statements.unshift(b.from(afterName(named), b.statement(b.STOP)));
  return named;
}
