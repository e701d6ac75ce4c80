/** Lowers calls: of known functions directly, of anything else through the runtime, and of types. */
import type { Recursion } from "../../../base/recursion.ts";
import * as t from "../../../core/terms.ts";
import type { Command, Expression, Place } from "../../../core/tree.ts";
import type { Element, Heading, Name, Of } from "../2-syntax/tree.ts";
import { builtInType } from "../3-resolve/bindings.ts";
import { callsAbs, elementTypeNamed, familyOfType, knownFunction, mathematicsCalledBy } from "../4-infer/families.ts";
import * as c from "./code.ts";
import type { Context } from "./context.ts";
import { repeat } from "./control.ts";

const { A, B } = t;

/** Engines pass arguments on the stack, so more than this many go in a dictionary. */
const MOST_DIRECT = 1000;

function arePlain(elements: readonly Element[]): boolean {
  return elements.every(({ name, isSpread }) => name === undefined && !isSpread);
}

function* valuesOf(context: Context, elements: readonly Element[]): Recursion<Expression[]> {
  const values: Expression[] = [];
  for (const { value } of elements) values.push(yield* context.usual(value));
  return values;
}

/** A dictionary of these elements. */
export function* dictionary(context: Context, elements: readonly Element[], place: Place): Recursion<Expression> {
  const names = arePlain(elements) ? [] : elements.map(({ name = "", isSpread }) => (isSpread ? "..." : name));
  const values = (yield* valuesOf(context, elements)).map((value, index) => {
    const { name, type } = elements[index];
    return type
      ? c.formula(c.slow("declared", A, B, name!), [value, context.read(type).code], c.at(type.start))
      : value;
  });
  const operands = [context.names(names, place), ...values];
  if (elements.some(({ type, isSpread }) => type || isSpread)) return c.callWithArray("dictionary", operands, place);
  return c.formula(t.construct(c.exported("Dictionary"), t.array(c.operandsOf(operands).slice(1)), A), operands, place);
}

/** For each parameter, the index of its argument, or -1 for its default. It gives nothing if the call does not fit. */
function arrange({ parameters, isVariadic }: Heading, elements: readonly Element[]): number[] | undefined {
  const places = new Map(parameters.map(({ name }, place) => [name.word, place]));
  const sources = parameters.map(() => -1);
  let unnamed = 0;
  for (const [index, { name, type, isSpread }] of elements.entries()) {
    const place = name === undefined ? unnamed++ : (places.get(name) ?? -1);
    if (isSpread || type || sources[place] !== -1) return undefined;
    sources[place] = index;
  }
  return !isVariadic && sources.every((source, place) => source >= 0 || parameters[place].defaultValue)
    ? sources
    : undefined;
}

function* knownCall(
  context: Context,
  node: Of<"call">,
  { parameters }: Heading,
  sources: readonly number[],
): Recursion<Expression> {
  const place = c.at(node.start);
  const commands: Command[] = [];
  const callee = yield* context.usual(node.callee);
  const takesDouble = new Set(
    sources.filter((_, index) => builtInType(context.facts.resolution, parameters[index].type) === "Double"),
  );
  let values: Expression[] = [];
  for (const [index, element] of node.elements.entries()) {
    const value = yield* context.value(element.value);
    // A `Double` parameter makes a real of any number, so its argument needs no box.
    values.push((takesDouble.has(index) ? c.numeric(value) : c.usual(value)).code);
  }
  if (!arePlain(node.elements)) values = values.map((value) => c.held(c.any(value), commands).code);
  const required = parameters.filter(({ defaultValue }) => !defaultValue).length;
  const args: Expression[] = [];
  for (const [index, source] of sources.entries()) {
    const { defaultValue } = parameters[index];
    const stored = t.element(t.field(t.field(A, "signature"), "defaults"), t.constant(index - required));
    if (source >= 0) args.push(values[source]);
    else if (defaultValue!.kind === "integer") args.push({ ...(yield* context.usual(defaultValue!)), place });
    else args.push(c.formula(stored, [{ ...callee }], place));
  }
  return c.block(commands, c.call(callee, args, place), place);
}

function* mathematics(context: Context, node: Of<"call">, name: string): Recursion<c.Value> {
  const values = [yield* context.value(node.callee)];
  for (const { value } of node.elements) values.push(c.numeric(yield* context.value(value)));
  const terms = c.operandsOf(values);
  const operands = values.map(({ code }) => code);
  const direct = t.call(
    t.constant(context.made(`C ${name}`, t.field(c.exported("mathematics"), name), name)),
    ...terms.slice(1),
  );
  const term = c.guarded(
    terms.slice(1).map(c.isNumber),
    direct,
    c.slow("callMathematics", t.array(terms.map((term, at) => c.inUsualForm(values[at], term)))),
  );
  return { code: c.formula(term, operands, c.at(node.start)), form: "real" };
}

function* abs(context: Context, { callee, elements, start }: Of<"call">): Recursion<c.Value> {
  const [target, value] = [yield* context.usual(callee), c.usual(yield* context.value(elements[0].value))];
  const size = t.math("abs", B);
  const other = t.call(c.exported("boxed"), c.slow("callMathematics", t.array([A, B])));
  const term = c.guarded([...c.integerTests(value, B), t.binary(size, "<", t.constant(2 ** 31))], size, other);
  return c.any(c.formula(term, [target, value.code], c.at(start)));
}

export function* call(context: Context, node: Of<"call">): Recursion<c.Value> {
  const { resolution } = context.facts;
  const { callee, elements } = node;
  const place = c.at(node.start);
  const meaning = callee.kind === "name" ? resolution.meanings.get(callee) : undefined;
  if (meaning?.kind === "predeclared" && arePlain(elements)) {
    if (meaning.name === "print") return c.any(c.callWithArray("print", yield* valuesOf(context, elements), place));
    if (elements.length === 1)
      return { code: c.callRuntime("len", yield* valuesOf(context, elements), place), form: "integer" };
  }
  const mathematical = mathematicsCalledBy(resolution, node);
  if (mathematical) return yield* mathematics(context, node, mathematical);
  if (arePlain(elements) && callsAbs(resolution, node)) return yield* abs(context, node);
  const known = knownFunction(resolution, callee);
  const sources = known && arrange(known.heading, elements);
  if (known && sources) {
    const code = yield* knownCall(context, node, known.heading, sources);
    return { code, form: context.familyOf(node) === "integer" ? "integer" : "any" };
  }

  const value = yield* context.usual(callee);
  if (!arePlain(elements) || elements.length > MOST_DIRECT) {
    return c.any(
      c.call(c.callRuntime("withArguments", [value], place), [yield* dictionary(context, elements, place)], place),
    );
  }
  const fits = t.binary(t.field(A, "arity"), "===", t.constant(elements.length));
  const code = c.formula(c.guarded([fits], A, c.slow("callable", A)), [value], place);
  return c.any(c.call(code, yield* valuesOf(context, elements), place));
}

/** In a structure or a union, `name = :Int(1)` also states the field's type, which a scalar does not carry. */
function withFieldTypes(context: Context, type: Name, elements: readonly Element[]): readonly Element[] {
  const { resolution } = context.facts;
  if (!["Struct", "Union"].includes(builtInType(resolution, type) ?? "")) return elements;
  return elements.map((element) => {
    const { name, value } = element;
    const isStated = name !== undefined && value.kind === "construction" && elementTypeNamed(resolution, value.type);
    return isStated ? { ...element, type: element.type ?? value.type } : element;
  });
}

/** `:Type(value)` */
function conversion(context: Context, type: Name, given: c.Value, place: Place): c.Value {
  const { resolution } = context.facts;
  const [value, name, form] = [c.numeric(given), builtInType(resolution, type), familyOfType(resolution, type)];
  let term = c.inForm(form, c.slow("convert", A, c.inUsualForm(value, B)));
  if (name === "Double") term = c.guarded([c.isNumber(B)], B, term);
  if (name === "Int" || name === "Long") {
    const isSmall = t.binary(t.math("abs", B), "<", t.constant(2 ** 31));
    term = c.guarded([c.isNumber(B), isSmall], t.binary(B, "|", t.constant(0)), term);
  }
  return { code: c.formula(term, [context.read(type).code, value.code], place), form };
}

export function* construction(context: Context, node: Of<"construction">): Recursion<c.Value> {
  const { type, shape, elements, repeats, generator } = node;
  const place = c.at(node.start);
  if (!shape && elements.length === 1 && arePlain(elements))
    return conversion(context, type, yield* context.value(elements[0].value), place);
  const operands = [context.read(type).code];
  if (shape) operands.push(yield* dictionary(context, shape, place));
  operands.push(yield* dictionary(context, withFieldTypes(context, type, elements), place));
  if (!generator) return c.any(c.callRuntime(!shape ? "construct" : repeats ? "repeating" : "shaped", operands, place));

  const commands: Command[] = [];
  const filling = c.held(c.any(c.callRuntime("startFilling", operands, place)), commands).code;
  const hasRoom = c.formula(t.unary("!", t.call(c.exported("isFull"), A)), [filling], place, "truth");
  const turn = c.callRuntime("fillNext", [filling, yield* context.usual(generator)], c.at(generator.start), "none");
  commands.push(c.effect(repeat(hasRoom, turn, true, place)));
  return c.any(c.block(commands, c.callRuntime("finishFilling", [filling], place), place));
}
