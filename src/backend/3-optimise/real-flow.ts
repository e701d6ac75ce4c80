/**
 * Guesses where reals go, for values whose kind cannot be inferred. A value is taken for a real if a real can reach it
 * through arithmetic, variables, known calls, elements, and fields of one name. A wrong guess costs only time.
 */
import { BindingMap } from "../2-cps/binding-map.ts";
import { type Atom, type Binding, eachNode, type Numbering, type Procedure, someNode } from "../2-cps/cps.ts";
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

/** What has been found of a place. */
interface Spot {
  /** The depths that its kinds allow, and those that it has of itself. */
  readonly allowed: Depths;
  readonly own: Depths;
  reached: Depths;
  links: Link | undefined;
}

interface Link {
  readonly to: Spot;
  readonly carry: (depths: Depths) => Depths;
  /** The next link from the same place. */
  readonly next: Link | undefined;
}

const same = (depths: Depths): Depths => depths;
const deeper = (depths: Depths): Depths => depths << 1;
const shallower = (depths: Depths): Depths => depths >> 1;

// What is put into a container shows in every name for it, so that also flows backward.
const sameInside = (depths: Depths): Depths => depths & INSIDE;
const deeperInside = (depths: Depths): Depths => deeper(depths & INSIDE);
const shallowerInside = (depths: Depths): Depths => shallower(depths) & INSIDE;

const SELECTORS: ReadonlySet<string> = new Set(["get", "getOr", "at", "pop", "head"]);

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

function isBinding(place: Place): place is Binding {
  return typeof place !== "string" && (place.kind === "variable" || place.kind === "cell");
}

export function guessReals(procedures: readonly Procedure[], kinds: KindTable, numbering: Numbering): RealGuess {
  const ofBindings = new BindingMap<Spot>(numbering);
  const ofOthers = new Map<Place, Spot>();
  const pending: Spot[] = [];
  const assigned = new Set<string>();

  function find(place: Place): Spot | undefined {
    return isBinding(place) ? ofBindings.get(place) : ofOthers.get(place);
  }

  /** A place's spot, unless no real can be there. */
  function spotOf(place: Place): Spot | undefined {
    const held = typeof place === "string" ? ~0 : kindsOf(place, kinds);
    const allowed = (held & REAL ? ITSELF : 0) | (held & (ARRAY | SEQUENCE) ? INSIDE : 0);
    const known = allowed === 0 ? undefined : find(place);
    if (known || allowed === 0) return known;
    const spot = {
      allowed,
      own: typeof place === "string" ? 0 : depthsOfConstant(place, kinds),
      reached: 0,
      links: undefined,
    };
    if (isBinding(place)) ofBindings.set(place, spot);
    else ofOthers.set(place, spot);
    return spot;
  }

  function reach(spot: Spot, depths: Depths): void {
    if ((depths & spot.allowed & ~spot.reached) === 0) return;
    spot.reached |= depths & spot.allowed;
    pending.push(spot);
  }

  function addLink(from: Spot, to: Spot, carry: Link["carry"]): void {
    reach(from, from.own);
    from.links = { to, carry, next: from.links };
  }

  /** Links two places. With `back`, what lies inside also flows the other way. */
  function link(from: Place, to: Place, carry: Link["carry"], back?: Link["carry"]): void {
    const source = spotOf(from);
    const target = source && spotOf(to);
    if (!target) return;
    addLink(source, target, carry);
    if (back && source.allowed & INSIDE) addLink(target, source, back);
  }

  const move = (from: Place, to: Place): void => link(from, to, same, sameInside);
  const store = (value: Place, container: Place): void => link(value, container, deeper, shallowerInside);
  const select = (container: Place, element: Place): void => link(container, element, shallower, deeperInside);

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
    } else if (SELECTORS.has(name)) select(first, result);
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
  for (const spot of pending)
    for (let link = spot.links; link; link = link.next) reach(link.to, link.carry(spot.reached));

  const has = (depth: Depths) => (place: Place) => ((find(place)?.reached ?? 0) & depth) !== 0;
  return { isReal: has(ITSELF), holdsReals: has(ELEMENTS), fields: new Set([...assigned].filter(has(ITSELF))) };
}
