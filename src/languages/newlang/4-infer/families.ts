/**
 * Infers which variables hold integers, and which reals. A variable keeps its family, so it is enough to look at the
 * assignments that may find it empty. An integer then needs no test for a fraction, and a real no box. Either may still
 * be a tensor, which compiled code leaves to the runtime.
 *
 * `integer` is a promise. `real` only chooses the bare form, which can hold anything, so it may be a guess: a parameter
 * is taken for a real if this module passes it nothing else, though another module may.
 */
import { REAL_FUNCTIONS } from "../../../../runtime/languages/newlang/foreign/mathematics.ts";
import { BUILT_IN_TYPES, ElementType } from "../../../../runtime/languages/newlang/values/types.ts";
import type { Node, Of } from "../2-syntax/tree.ts";
import {
  type Binding,
  bindingOf,
  builtInType,
  fixedValueOf,
  type Resolution,
  type Store,
} from "../3-resolve/bindings.ts";
import { ANY_STATE, MISSING, NONE, type States } from "./states.ts";

/** `real` takes in complex numbers. While the inference runs, `undefined` stands for "nothing has been seen yet". */
export type Family = "integer" | "real" | "any";

export type Families = ReadonlyMap<Node | Binding, Family | undefined>;

/** A long chain of variables settles one link a round. Past this many rounds, nothing is assumed. */
const MOST_ROUNDS = 24;

export function elementTypeNamed(resolution: Resolution, type: Node | undefined): ElementType | undefined {
  const named = BUILT_IN_TYPES.get(builtInType(resolution, type) ?? "");
  return named instanceof ElementType ? named : undefined;
}

export function familyOfType(resolution: Resolution, type: Node | undefined): Family {
  const family = elementTypeNamed(resolution, type)?.family;
  return family === undefined ? "any" : family === "integer" ? "integer" : "real";
}

/** The function of `math.h` that a call is sure to reach with doubles, if there is one. */
export function mathematicsCalledBy(resolution: Resolution, { callee, elements }: Of<"call">): string | undefined {
  const value = fixedValueOf(bindingOf(resolution, callee));
  if (value?.kind !== "import" || value.path) return undefined;
  const { name, parameters, resultType, isVariadic } = value.heading;
  const types = [resultType, ...parameters.map(({ type }) => type)];
  const isPlain = !isVariadic && elements.every((element) => element.name === undefined && !element.isSpread);
  const count = REAL_FUNCTIONS.get(name.word)?.length;
  const fits = isPlain && elements.length === count && parameters.length === count;
  return fits && types.every((type) => !type || builtInType(resolution, type) === "Double") ? name.word : undefined;
}

/** Whether a call is sure to reach C's `abs`, with a signature that admits every `Int`. */
export function callsAbs(resolution: Resolution, { callee, elements }: Of<"call">): boolean {
  const value = fixedValueOf(bindingOf(resolution, callee));
  if (value?.kind !== "import" || value.path || value.heading.name.word !== "abs") return false;
  const { parameters, resultType, isVariadic } = value.heading;
  const admits = (type?: Node): boolean => !type || ["Int", "Long"].includes(builtInType(resolution, type) ?? "");
  return (
    !isVariadic && elements.length === 1 && parameters.length === 1 && admits(parameters[0].type) && admits(resultType)
  );
}

function join(a: Family | undefined, b: Family | undefined): Family | undefined {
  return a === undefined || a === b ? b : b === undefined ? a : "any";
}

/** What is left of a family where it can only be a guess. */
function guess(family: Family | undefined): Family | undefined {
  return family === "integer" ? "any" : family;
}

export function knownFunction(resolution: Resolution, node: Node): Of<"function"> | undefined {
  const value = fixedValueOf(bindingOf(resolution, node));
  return value?.kind === "function" ? value : undefined;
}

/** The parameters with no type that a call gives its arguments to, if it reaches this function. */
function parametersReached(
  resolution: Resolution,
  { elements }: Of<"call">,
  callee?: Of<"function">,
): [Binding, Node][] {
  if (!callee) return [];
  const { bindings } = resolution.scopes.get(callee)!;
  return elements.flatMap(({ name, value }, place): [Binding, Node][] => {
    const binding = bindings.get(name ?? callee.heading.parameters[place]?.name.word);
    return binding?.parameter && !binding.parameter.type ? [[binding, value]] : [];
  });
}

/** More functions than this, passed to one parameter, are not followed. */
const MOST_CALLEES = 8;

/** The same for each call: of a known function, or of a parameter to which known functions are passed. */
function argumentFlows(resolution: Resolution, calls: readonly Of<"call">[]): Map<Node, [Binding, Node][]> {
  const flows = new Map(
    calls.map((call) => [call, parametersReached(resolution, call, knownFunction(resolution, call.callee))]),
  );
  const passed = new Map<Binding | undefined, Set<Of<"function"> | undefined>>();
  for (const [binding, value] of [...flows.values()].flat())
    passed.set(
      binding,
      (passed.get(binding) ?? new Set<Of<"function"> | undefined>()).add(knownFunction(resolution, value)),
    );
  for (const call of calls) {
    const callees = passed.get(bindingOf(resolution, call.callee));
    if (callees && callees.size <= MOST_CALLEES)
      flows.set(
        call,
        [...callees].flatMap((callee) => parametersReached(resolution, call, callee)),
      );
  }
  return flows;
}

export function inferFamilies(resolution: Resolution, { order, before }: States, isSession: boolean): Families {
  const families = new Map<Node | Binding, Family | undefined>();
  let isSettling = false;
  const isOpen = (binding: Binding): boolean => isSession && binding.scope === resolution.module;

  function ofArithmetic({ sign, left, right }: Of<"binary">): Family | undefined {
    const [a, b] = [families.get(left), families.get(right)];
    if (sign.text === "++") return "any";
    if (sign.text === "/" || a === "real" || b === "real") return "real";
    if (a === undefined || b === undefined) return undefined;
    return sign.text === "**" && !(right.kind === "integer" && right.value >= 0n) ? "any" : join(a, b);
  }

  function ofNode(node: Node): Family | undefined {
    switch (node.kind) {
      case "integer":
      case "logical":
      case "comparison":
        return "integer";
      case "real":
      case "imaginary":
        return "real";
      case "name": {
        const binding = bindingOf(resolution, node);
        return binding && !isOpen(binding) ? families.get(binding) : "any";
      }
      case "unary":
        return node.sign.text === "!" ? "integer" : families.get(node.operand);
      case "binary":
        return ofArithmetic(node);
      case "typed":
      case "construction":
        return familyOfType(resolution, node.type);
      case "index":
        return families.get(node.holder);
      case "call": {
        const callee = node.callee.kind === "name" ? resolution.meanings.get(node.callee) : undefined;
        if (callee?.kind === "predeclared" && callee.name === "len") return "integer";
        const known = knownFunction(resolution, node.callee);
        const resultType = known?.heading.resultType;
        if (elementTypeNamed(resolution, resultType)) return familyOfType(resolution, resultType);
        if (known) return guess(families.get(known.body)) ?? (isSettling ? "any" : undefined);
        return mathematicsCalledBy(resolution, node) ? "real" : "any";
      }
      case "tensor":
        return node.elements.some(({ value }) => value.kind === "real") ? "real" : "any";
      case "braces":
        return node.statements.length > 0 ? guess(families.get(node.statements.at(-1)!)) : "any";
      case "choice":
        return guess(node.branches.map(({ action }) => families.get(action)).reduce(join, undefined));
      default:
        return "any";
    }
  }

  function ofStore({
    binding,
    name,
    assignment: { value, unpacks, sign },
    declaredType,
    shape,
  }: Store): Family | undefined {
    const mayBeFirst =
      /^:*=$/.test(sign.text) && (before.get(name) ?? ANY_STATE) & (NONE | (sign.text === "=" ? 0 : MISSING));
    if (isOpen(binding) || name.modifier === ":") return "any";
    if (!mayBeFirst || (value.kind === "none" && !shape)) return undefined;
    if (declaredType) return familyOfType(resolution, declaredType);
    return unpacks || value.kind === "none" ? "any" : families.get(value);
  }

  let hasChanged = false;
  function widen(subject: Binding | Node, family: Family | undefined): void {
    const joined = join(families.get(subject), family);
    hasChanged ||= joined !== families.get(subject);
    families.set(subject, joined);
  }

  const calls = argumentFlows(
    resolution,
    order.filter((node) => node.kind === "call"),
  );
  const reached = new Set([...calls.values()].flat().map(([binding]) => binding));
  const parameters = [...resolution.scopes.values()].flatMap(({ bindings }) =>
    [...bindings.values()].filter((each) => each.parameter),
  );
  for (const binding of parameters)
    if (!reached.has(binding)) widen(binding, familyOfType(resolution, binding.parameter!.type));
  for (let round = 0; round < MOST_ROUNDS; round++) {
    hasChanged = false;
    for (const node of order) {
      const family = ofNode(node);
      hasChanged ||= family !== families.get(node);
      families.set(node, family);
      if (node.kind === "call")
        for (const [binding, value] of calls.get(node)!) widen(binding, guess(families.get(value)));
      for (const target of node.kind === "assignment" ? node.targets : []) {
        const store = resolution.stores.get(target);
        if (store)
          widen(
            store.binding,
            store.binding.parameter && !store.binding.parameter.type ? guess(ofStore(store)) : ofStore(store),
          );
      }
    }
    if (hasChanged) continue;
    if (isSettling) return families;
    // What is still unknown, such as a parameter that only its own function passes on, may be anything.
    isSettling = true;
    for (const binding of parameters) if (!families.get(binding)) widen(binding, "any");
  }
  return new Map();
}
