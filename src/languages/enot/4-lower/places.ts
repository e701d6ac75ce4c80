/** Lowers what is done to places: reading, assigning, and taking an address. */
import type { Recursion } from "../../../base/recursion.ts";
import * as t from "../../../core/terms.ts";
import { A, B, C, type Term } from "../../../core/terms.ts";
import type * as core from "../../../core/tree.ts";
import { keyOf } from "../../../../runtime/languages/enot/representation.ts";
import { layoutOf } from "../3-check/layout.ts";
import { isPlace } from "../3-check/places.ts";
import type { Expression, ExpressionOf } from "../3-check/tree.ts";
import { dimensionsOf, INTEGER, isDynamic, type Type, type TypeOf, VOID } from "../3-check/types.ts";
import { type Context, isBoxed, type Lowered, OBJECT } from "./context.ts";
import { isAggregate, packedName } from "./helpers.ts";
import {
  block,
  effect,
  fallible,
  generated,
  ifInRange,
  isWide,
  OUT_OF_RANGE,
  kept,
  mention,
  noValues,
  runtime,
} from "./nodes.ts";
import { isRefilled } from "./sharing.ts";
import { boxOf, fieldOf, fill, fillComplex, freshComplex, NOTHING, row, zero } from "./values.ts";

/** A place whose holder, and index if it has one, have been lowered. */
export interface Place {
  readonly node: Expression;
  readonly operands: readonly core.Expression[];
  /** Set once the index is known to be in range. */
  readonly isChecked?: boolean;
}

export function* locate(context: Context, node: Expression): Recursion<Place> {
  if (node.kind === "variable")
    return { node, operands: [mention(context.variableOf(node.variable), { offset: node.at })] };
  if (!("holder" in node)) throw new Error(`${node.kind} is no place`);
  const holder = yield* context.value(node.holder);
  if (node.kind === "follow") return { node, operands: [followed(context, holder, node.at)] };
  if (node.kind !== "element") return { node, operands: [holder] };
  const index = yield* context.value(node.index);
  const { length = 0 } = node.holder.type as TypeOf<"array">;
  const known = node.index.kind === "constant" ? Number(node.index.value) : -1;
  if (known >= 0 && known < length)
    return { node, operands: [holder, context.compute(t.constant(known), [], INTEGER, node.at)], isChecked: true };
  return { node, operands: [holder, index] };
}

/** A pointer, which must not be `ничего`. */
export function followed(context: Context, pointer: core.Expression, at: number): core.Expression {
  return context.compute(
    t.conditional(t.binary(A, "===", NOTHING), fallible("emptyPointer"), A),
    [pointer],
    OBJECT,
    at,
  );
}

/** The same place with its operands computed once, so that it can be used several times. */
export function pin(commands: core.Command[], place: Place): Place {
  const { node, operands } = place;
  if (node.kind === "variable") return place;
  return {
    ...place,
    operands: operands.map((operand, index) =>
      kept(commands, operand, index > 0 && node.kind === "element" ? node.index.type : OBJECT),
    ),
  };
}

/** The index as a number. A wide one is checked as it is converted. */
function indexOf(
  { helpers }: Context,
  node: ExpressionOf<"element">,
  isChecked: boolean | undefined,
): { index: Term; isSafe: boolean } {
  const isKnown = isChecked && node.index.kind === "constant" && !isDynamic(node.holder.type);
  if (!isWide(node.index.type) || isKnown) return { index: B, isSafe: isChecked === true };
  return { index: t.call(helpers.hot("narrowIndex"), A, B, t.SITE), isSafe: true };
}

/** The JavaScript that stands for a place that is not an element. */
function slotOf(node: Expression): Term {
  if (node.kind === "field") return fieldOf(A, node.field);
  return (node.kind === "variable" ? isBoxed(node.variable) : !isAggregate(node.type)) ? t.field(A, "value") : A;
}

/**
 * Whether a place has an object of its own for its complex number, which assignments fill and readings copy. An engine
 * drops such copies, but would have to make each new object that a loop carries round or that an array keeps.
 */
export function ownsComplex({ sharing }: Context, node: Expression): boolean {
  if (node.type.kind !== "complex") return false;
  return (
    node.kind === "element" ||
    (node.kind === "variable" && !isBoxed(node.variable) && sharing.isAssigned(node.variable))
  );
}

export function read(context: Context, place: Place): core.Expression {
  const { node } = place;
  const held = contents(context, place);
  return ownsComplex(context, node) ? context.compute(freshComplex(A), [held], node.type, node.at) : held;
}

function contents(context: Context, { node, operands, isChecked }: Place): core.Expression {
  if (node.kind !== "element") return context.compute(slotOf(node), operands, node.type, node.at);
  const { index, isSafe } = indexOf(context, node, isChecked);
  // No element is `undefined`, so the engine's own check of the bounds is the only one.
  const element = isSafe ? t.element(A, index) : t.logical(t.element(A, index), "??", OUT_OF_RANGE);
  return context.compute(
    node.type.kind === "logical" ? t.binary(element, "!==", t.constant(0)) : element,
    operands,
    node.type,
    node.at,
  );
}

/** Whether an assignment copies into the object that is there. Otherwise it needs an object of its own. */
function isFilled(node: Expression): boolean {
  return isAggregate(node.type) && (node.kind !== "variable" || isRefilled(node.variable));
}

export function write(context: Context, place: Place, value: core.Expression): core.Form {
  const { node, operands, isChecked } = place;
  context.effects++;
  if (ownsComplex(context, node))
    return effect(context.compute(fillComplex(A, B), [contents(context, place), value], VOID, node.at));
  if (isFilled(node))
    return effect(
      context.compute(fill(context.helpers, node.type, A, B), [read(context, place), value], VOID, node.at),
    );
  if (node.kind === "variable" && !isBoxed(node.variable))
    return { kind: "assign", variable: context.variableOf(node.variable), value, place: { offset: node.at } };
  if (node.kind !== "element")
    return effect(context.compute(t.assign(slotOf(node), B), [...operands, value], VOID, node.at));
  const { index, isSafe } = indexOf(context, node, isChecked);
  const bit =
    value.kind === "literal" ? t.constant(Number(value.literal.value)) : t.conditional(C, t.constant(1), t.constant(0));
  const store = t.assign(t.element(A, index), node.type.kind === "logical" ? bit : C);
  return effect(context.compute(isSafe ? store : ifInRange(store), [...operands, value], VOID, node.at));
}

/** The value to store in a place: a copy, unless the place copies it itself or may borrow it. */
export function storedValue(context: Context, target: Expression, value: Expression): Lowered {
  const borrows = target.kind === "variable" && context.sharing.borrows(target.variable);
  return isFilled(target) || borrows ? context.value(value) : context.owned(value);
}

/** With `isUsed`, the result is the target's new value. */
export function* assignment(context: Context, node: ExpressionOf<"assign">, isUsed: boolean): Lowered {
  const { how, target } = node;
  const commands: core.Command[] = [];
  let place = yield* locate(context, target);
  if (how === "update" || isUsed) place = pin(commands, place);
  let value: core.Expression;
  if (how === "update") {
    context.currents.push(read(context, place));
    value = yield* context.value(node.value);
    context.currents.pop();
    if (target.kind === "element" && !isWide(target.index.type)) place = { ...place, isChecked: true };
  } else if (how === "copy" && layoutOf(target.type).hasDynamicArrays) {
    value = context.compute(
      t.call(runtime("deepCopy"), A, context.helpers.describe(target.type)),
      [yield* context.value(node.value)],
      target.type,
      node.at,
    );
  } else value = yield* storedValue(context, target, node.value);
  commands.push(write(context, place, value));
  return block(commands, isUsed ? read(context, place) : noValues(node.at), generated(node.at));
}

/** `выдел` */
export function* allocation(context: Context, { target, sizes, at }: ExpressionOf<"allocate">): Lowered {
  const { helpers } = context;
  const place = yield* locate(context, target);
  const type = target.type.kind === "pointer" ? target.type.target : target.type;
  const made = sizes.length === 0 ? zero(helpers, type) : sizedArray(context, type, sizes.length);
  const term = target.type.kind === "pointer" && !isAggregate(type) ? boxOf(made) : made;
  const value = context.compute(term, yield* context.operands(sizes), OBJECT, at);
  return block([write(context, place, value)], noValues(at));
}

/** An array whose first dynamic dimensions have the operands as their lengths. */
function sizedArray({ helpers }: Context, type: Type, count: number): Term {
  const lengths: Term[] = [];
  let element = type;
  let given = 0;
  for (const dimension of dimensionsOf(type).dimensions) {
    if (given === count) break;
    lengths.push(dimension.length === undefined ? t.operand(given++) : t.constant(dimension.length));
    element = dimension.element;
  }
  const packed = packedName(element);
  const makeRow = helpers.constant("row", packed ?? element, () => t.lambda(1, row(helpers, element, A)));
  return fallible("allocate", t.array(lengths), makeRow, t.constant(packed ? 0 : layoutOf(element).words + 1));
}

/** A pointer to a place. A value that is in no place, as a `пост ссылочка` may get, is put in one. */
export function* addressOf(context: Context, node: Expression): Lowered {
  if (isAggregate(node.type)) return yield* context.value(node);
  if (!isPlace(node) || (node.kind === "variable" && !isBoxed(node.variable))) {
    return context.compute(boxOf(A), [yield* context.owned(node)], OBJECT, node.at);
  }
  const { operands, isChecked } = yield* locate(context, node);
  if (node.kind === "field") {
    const key = keyOf(node.field.name, node.field.type);
    return context.compute(
      t.construct(pointerClass(key, `this.$holder.${key}`), A, t.constant(key)),
      operands,
      OBJECT,
      node.at,
    );
  }
  if (node.kind !== "element") return operands[0];
  const { index, isSafe } = indexOf(context, node, isChecked);
  const pointer = t.construct(elementPointerClass(node.type), A, index);
  return context.compute(isSafe ? pointer : ifInRange(pointer), operands, OBJECT, node.at);
}

function elementPointerClass(element: Type): Term {
  const slot = "this.$holder[this.$key]";
  if (element.kind === "logical") return pointerClass("Logical", `${slot} !== 0`, `${slot} = value ? 1 : 0`);
  if (element.kind !== "complex") return pointerClass(packedName(element) ?? "Array", slot);
  return pointerClass("Complex", `{ re: ${slot}.re, im: ${slot}.im }`, `${slot}.re = value.re; ${slot}.im = value.im`);
}

/** Each field, and each kind of array, has a class of pointers of its own, so that the engine sees one shape in each. */
function pointerClass(name: string, reading: string, writing = `${reading} = value`): Term {
  const members = [
    "constructor(holder, key) { this.$holder = holder; this.$key = key; }",
    `get value() { return ${reading}; }`,
    `set value(value) { ${writing}; }`,
  ];
  return t.constant({ code: `class Pointer$${name} { ${members.join(" ")} }`, name: `pointer_${name}` });
}
