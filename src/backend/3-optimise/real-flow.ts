/**
 * Guesses where reals go, for values whose kind cannot be inferred. A value is taken for a real if a real can reach it
 * through arithmetic, variables, known calls, elements, and fields of one name. A wrong guess costs only time.
 */
import { type Atom, eachNode, type Procedure, someNode } from "../2-cps/cps.ts";
import { fieldNameOf } from "../2-cps/fields.ts";
import { ARRAY, REAL, SEQUENCE } from "../../core/kinds.ts";
import { eachMove, type Holder } from "./flows.ts";
import { kindsOf, type KindTable } from "./kinds.ts";
import type { Compute } from "./narrowing.ts";

export interface RealGuess {
  isReal(holder: Holder): boolean;
  /** Whether it is taken for an array or a sequence of reals. */
  holdsReals(holder: Holder): boolean;
  /**
   * The fields that are assigned reals. A whole real is an object, and once a field has held one, as a velocity that
   * starts at `0.0` does, an engine boxes every double that is stored there. So records get a twin property for such a
   * field, which holds bare doubles (`runtime/representation/fields.ts`).
   */
  readonly fields: ReadonlySet<string>;
}

export const NO_REALS: RealGuess = { isReal: () => false, holdsReals: () => false, fields: new Set() };

/** What a real can reach: a holder, or the fields with a name. */
type Place = Holder | string;

/** How deep in a value reals lie, as bits: it is one, its elements are, their elements are, and so on. */
type Depths = number;
const ITSELF = 0b0001;
const ELEMENTS = 0b0010;
const INSIDE = 0b1110;

interface Link {
  readonly to: Place;
  readonly carry: (depths: Depths) => Depths;
}

const same = (depths: Depths): Depths => depths;
const deeper = (depths: Depths): Depths => depths << 1;
const shallower = (depths: Depths): Depths => depths >> 1;

// What is put into a container shows in every name for it, so that also flows backward.
const sameInside = (depths: Depths): Depths => depths & INSIDE;
const deeperInside = (depths: Depths): Depths => deeper(depths & INSIDE);
const shallowerInside = (depths: Depths): Depths => shallower(depths) & INSIDE;

/** Whether any operand is a real. `INFTY` mostly stands for no bound among integers, and says nothing. */
export function mentionsReals(procedures: readonly Procedure[], kinds: KindTable): boolean {
  const isReal = (atom: Atom): boolean => depthsOfConstant(atom, kinds) !== 0;
  return procedures.some(({ body }) => someNode(body, ({ operands }) => operands.some(isReal)));
}

function depthsOfConstant(atom: Holder, kinds: KindTable): Depths {
  if (atom.kind === "collection")
    return atom.elements.reduce((all, each) => all | deeper(depthsOfConstant(each, kinds)), 0);
  return kindsOf(atom, kinds) === REAL && (atom.kind !== "literal" || Number.isFinite(atom.literal.value)) ? ITSELF : 0;
}

export function guessReals(procedures: readonly Procedure[], kinds: KindTable): RealGuess {
  const reached = new Map<Place, Depths>();
  const links = new Map<Place, Link[]>();
  const pending: Place[] = [];
  const assigned = new Set<string>();

  function allowedAt(place: Place): Depths {
    const allowed = typeof place === "string" ? ~0 : kindsOf(place, kinds);
    return (allowed & REAL ? ITSELF : 0) | (allowed & (ARRAY | SEQUENCE) ? INSIDE : 0);
  }

  function reach(place: Place, depths: Depths): void {
    const before = reached.get(place) ?? 0;
    if ((depths & ~before) === 0 || (depths & allowedAt(place) & ~before) === 0) return;
    reached.set(place, before | (depths & allowedAt(place)));
    pending.push(place);
  }

  function link(from: Place, to: Place, carry: Link["carry"]): void {
    if (!allowedAt(from) || !allowedAt(to)) return;
    if (typeof from !== "string") reach(from, depthsOfConstant(from, kinds));
    if (links.has(from)) links.get(from)!.push({ to, carry });
    else links.set(from, [{ to, carry }]);
  }

  function move(from: Place, to: Place): void {
    link(from, to, same);
    if (allowedAt(from) & INSIDE) link(to, from, sameInside);
  }

  function store(value: Place, container: Place): void {
    link(value, container, deeper);
    link(container, value, shallowerInside);
  }

  function select(container: Place, element: Place): void {
    link(container, element, shallower);
    link(element, container, deeperInside);
  }

  function compute({ operation, operands, result }: Compute): void {
    const [first, second, third] = operands;
    const { type } = operation;
    const name = type === "library" ? operation.entry.runtime : type === "operator" ? operation.name : type;
    const field = (name === "put" || name.startsWith("get")) && second ? fieldNameOf(second) : undefined;
    if (name === "put" && field !== undefined) {
      assigned.add(field);
      move(third, field);
    } else if (name === "put" || name === "push") store(operands.at(-1)!, first);
    else if (result === undefined) return;
    else if (field !== undefined) move(field, result);
    else if (name === "record") {
      for (let index = 0; index + 1 < operands.length; index += 2)
        move(operands[index + 1], fieldNameOf(operands[index]) ?? "");
    } else if (["get", "getOr", "at", "pop", "head"].includes(name)) select(first, result);
    else if (name === "array" || name === "array literal" || name === "sequence") {
      for (const operand of operands) store(operand, result);
    } else if (name === "prepend" || name === "append") {
      store(name === "prepend" ? first : second, result);
      link(name === "prepend" ? second : first, result, same);
    } else for (const operand of operands.slice(0, 2)) link(operand, result, same);
  }

  for (const procedure of procedures) {
    eachNode(procedure.body, (node) => (node.kind === "compute" ? compute(node) : eachMove(node, procedure, move)));
  }
  for (const place of pending)
    for (const { to, carry } of links.get(place) ?? []) reach(to, carry(reached.get(place)!));

  const has = (depth: Depths) => (place: Place) => ((reached.get(place) ?? 0) & depth) !== 0;
  return { isReal: has(ITSELF), holdsReals: has(ELEMENTS), fields: new Set([...assigned].filter(has(ITSELF))) };
}
