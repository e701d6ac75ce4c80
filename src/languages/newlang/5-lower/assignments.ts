/** Lowers assignments, with the checks of existence, family and declared type that the facts leave necessary. */
import type { ElementType } from "../../../../runtime/languages/newlang/values/types.ts";
import type { Recursion } from "../../../base/recursion.ts";
import * as t from "../../../core/terms.ts";
import type { Command, Expression, Place } from "../../../core/tree.ts";
import { type Name, type Node, type Of, spelling, type Target } from "../2-syntax/tree.ts";
import { bindingOf, creates, type Store } from "../3-resolve/bindings.ts";
import { elementTypeNamed, type Family, familyOfType } from "../4-infer/families.ts";
import { MISSING, VALUE } from "../4-infer/states.ts";
import { field, lazyRow, rowOf, select, setField, withElement } from "./access.ts";
import * as c from "./code.ts";
import type { Value } from "./code.ts";
import type { Context } from "./context.ts";
import { binary } from "./operators.ts";

const { A, B } = t;

/** The tests that the value `A` is a JavaScript number which an integer type holds. */
function rangeTests(value: Value, { name, least, greatest }: ElementType): t.Term[] {
  if (name === "Long") return c.integerTests(value, A);
  if (name === "Int") return [...c.numberTests(value, A), t.binary(t.binary(A, "|", t.constant(0)), "===", A)];
  return [...c.integerTests(value, A), t.binary(A, ">=", t.constant(least)), t.binary(A, "<=", t.constant(greatest))];
}

/** A value as something of a declared type holds it. `subject` names that thing in an error. */
export function conformed(
  context: Context,
  given: Value,
  type: Name,
  subject: string,
  place: Place,
  check: "conform" | "conformForGood",
): Value {
  const { resolution } = context.facts;
  const [value, element] = [c.numeric(given), elementTypeNamed(resolution, type)];
  const form = familyOfType(resolution, type);
  let term = c.inForm(form, c.slow(check, c.inUsualForm(value, A), B, subject));
  if (element?.name === "Double") {
    term = c.guarded(
      c.numberTests(value, A),
      A,
      value.form === "any" ? t.logical(t.field(A, "real"), "??", term) : term,
    );
  } else if (element && form === "integer" && value.form !== "real")
    term = c.guarded(rangeTests(value, element), A, term);
  return { code: c.formula(term, [value.code, context.read(type).code], place), form };
}

/** The value, checked against the family of what the variable holds, in the form that the variable is held in. */
function keepingFamily(old: Value, given: Value, name: string, mayBeMissing: boolean, place: Place): Expression {
  const value = old.form === "real" ? c.numeric(given) : c.usual(given);
  if (old.form === "integer" && value.form === "integer") return value.code;
  const holdsNumber = mayBeMissing
    ? t.logical(c.isNumber(B), "||", t.binary(B, "===", t.constant(false)))
    : c.isNumber(B);
  // A number that is not bare may be an integer, which becomes a real only beside a real that is already there.
  let tests = [...c.numberTests(value, A), old.form === "real" && value.form !== "real" ? c.isNumber(B) : holdsNumber];
  if (old.form === "integer") tests = [...c.integerTests(value, A), holdsNumber];
  else if (old.form === "any") {
    const agree = value.form === "integer" ? c.isWhole(B) : t.binary(c.isWhole(A), "===", c.isWhole(B));
    tests.push(mayBeMissing ? t.logical(t.binary(B, "===", t.constant(false)), "||", agree) : agree);
  }
  const other =
    old.form === "real"
      ? c.slow("reassignedBare", B, A, name, value.form === "real")
      : c.slow("reassigned", B, A, name);
  return c.formula(c.guarded(tests, A, other), [value.code, old.code], place);
}

/** Adds the commands that give a variable a value, and gives the variable's content. */
function* store(context: Context, own: Store, given: Value, commands: Command[]): Recursion<Value> {
  const { binding, name, assignment, declaredType, shape, isDefinition } = own;
  const [place, text] = [c.at(name.start), spelling(name)];
  const content = context.content(binding, place);
  const state = creates(assignment) || assignment.sign.text === "=" ? context.stateBefore(name) : VALUE;
  let value = given;
  if (name.modifier === ":") value = c.any(c.formula(c.slow("defineType", name.word, A), [c.usual(value).code], place));
  if (shape) {
    const type = declaredType ? context.read(declaredType).code : c.constant(context.builtInType("Tensor"), place);
    const operands = [c.usual(value).code, type, context.names([], place)];
    for (const length of shape) operands.push(yield* context.usual(length));
    const lengths = c.slow("dictionary", t.array(c.operandsOf(operands).slice(2)));
    value = c.any(c.formula(c.slow("filled", B, lengths, A), operands, place));
  } else if (declaredType) value = conformed(context, value, declaredType, `\`${text}\``, place, "conformForGood");

  const sign = assignment.sign.text;
  const check =
    sign === "::=" && state !== MISSING ? "absent" : sign === "=" && state & MISSING ? "existing" : undefined;
  if (check) {
    value = c.held(value, commands);
    commands.push(c.effect(c.formula(c.slow(check, A, text), [content.code], place, "none")));
  }
  const isChecked =
    state & VALUE && sign !== "::=" && !(name.modifier === ":" || (assignment.value.kind === "none" && !shape));
  const family = context.familyOf(binding);
  const code = isChecked
    ? keepingFamily(content, value, text, Boolean(state & MISSING) && sign !== "=", place)
    : c.inFamily(value, family).code;
  const variable = context.variableOf(binding);
  commands.push(
    isDefinition && !context.isDeclaredApart(binding)
      ? c.define(variable, code)
      : { kind: "assign", variable, value: code, place },
  );
  return content;
}

/** An element or a field whose holder and indexes have been evaluated, so that it can be read and then written. */
interface Slot {
  read(): Value;
  write(value: Value, sign: string): Command[];
}

/** The slot of a variable, for a changed string to go back into. */
function variableSlot(context: Context, name: Name): Slot {
  const binding = bindingOf(context.facts.resolution, name);
  const place = c.at(name.start);
  const canHoldString = binding && context.familyOf(binding) !== "integer" && name.modifier !== ":";
  return {
    read: () => context.read(name),
    write: ({ code }) =>
      canHoldString ? [{ kind: "assign", variable: context.variableOf(binding), value: code, place }] : [],
  };
}

/** The slot of an element. A changed string goes back into `outer`, where its holder came from. */
function elementSlot(holder: Value, indexes: readonly Value[], family: Family, place: Place, outer?: Slot): Slot {
  function write(value: Value, sign: string): Command[] {
    const operands = [value, holder, ...indexes].map((each) => c.usual(each).code);
    if (indexes.length > 2) return [c.effect(c.callWithArray("setSelected", operands, place, "none"))];
    const code = withElement(holder, indexes, value, family, sign, place);
    const steps: Command[] = [];
    const changed = c.held(c.any(code), steps);
    const back = (indexes.length === 1 && outer?.write(changed, "=")) || [];
    if (back.length === 0) return [c.effect(code)];
    const differs = c.formula(t.binary(A, "!==", B), [changed.code, holder.code], place, "truth");
    return [...steps, branch(differs, back, [], place)];
  }
  return { read: () => select(holder, indexes, family, place), write };
}

function branch(test: Expression, yes: readonly Command[], no: readonly Command[], place: Place): Command {
  const [first, second] = [yes, no].map((commands) => c.block(commands, c.nothing(place), place));
  return c.effect(c.block([c.choice(test, first, place)], second, place));
}

/** The slot `m[i][j]`, whose `m[i]` is `inner`. */
function* cellSlot(context: Context, node: Of<"index">, inner: Of<"index">, commands: Command[]): Recursion<Slot> {
  const [place, innerPlace, family] = [c.at(node.sign.at), c.at(inner.sign.at), context.familyOf(inner)];
  const holder = c.held(c.numeric(yield* context.value(inner.holder)), commands);
  const i = c.held(c.usual(yield* context.value(inner.indexes[0])), commands);
  const { isMatrix, row } = lazyRow(holder, i, family, innerPlace, commands);
  const j = c.held(c.usual(yield* context.value(node.indexes[0])), commands);
  const inMatrix = elementSlot(holder, [i, j], family, place);
  const inRow = elementSlot(row, [j], family, place, elementSlot(holder, [i], family, innerPlace));
  return {
    read: () => c.either(isMatrix, inMatrix.read(), inRow.read(), place),
    write: (value, sign) => [branch(isMatrix, inMatrix.write(value, sign), inRow.write(value, sign), place)],
  };
}

/** Only the last step of a path and the one before it are slots, since a string holds nothing further. */
function* slotOf(context: Context, node: Node, commands: Command[], isLast: boolean): Recursion<Slot> {
  if (node.kind === "name") return variableSlot(context, node);
  if (node.kind !== "index" && node.kind !== "field") {
    const value = yield* context.value(node);
    return { read: () => value, write: () => [] };
  }
  const inner = isLast ? rowOf(node) : undefined;
  if (inner) return yield* cellSlot(context, node as Of<"index">, inner, commands);
  const place = c.at(node.sign.at);
  const outer = isLast ? yield* slotOf(context, node.holder, commands, false) : undefined;
  const holder = c.held(c.numeric(outer?.read() ?? (yield* context.value(node.holder))), commands);
  if (node.kind === "field") {
    return {
      read: () => field(holder, node.name, place),
      write: (value, sign) => [c.effect(setField(holder, node.name, value, sign, place))],
    };
  }
  const indexes: Value[] = [];
  for (const index of node.indexes) indexes.push(c.held(c.usual(yield* context.value(index)), commands));
  return elementSlot(holder, indexes, context.familyOf(node.holder), place, outer);
}

function* assignTo(
  context: Context,
  target: Target,
  given: Value,
  sign: string,
  commands: Command[],
): Recursion<Value> {
  const own = context.facts.resolution.stores.get(target);
  if (own) return yield* store(context, own, given, commands);
  const value = c.held(given, commands);
  if (target.node.kind !== "none")
    commands.push(...(yield* slotOf(context, target.node, commands, true)).write(value, sign));
  return value;
}

/** `target += value` and its kin. */
function* update(
  context: Context,
  { targets: [target], sign, value }: Of<"assignment">,
  commands: Command[],
): Recursion<Value> {
  const own = context.facts.resolution.stores.get(target);
  const slot = own ? undefined : yield* slotOf(context, target.node, commands, true);
  const old = slot?.read() ?? context.read(own!.name);
  const result = binary(sign.text.slice(0, -1), old, yield* context.operand(value), c.at(sign.at));
  if (own) return yield* store(context, own, result, commands);
  const kept = c.held(result, commands);
  commands.push(...slot!.write(kept, "="));
  return kept;
}

/** Adds the commands of an assignment, and gives the value that was assigned. That takes no further step to get. */
export function* assignment(context: Context, node: Of<"assignment">, commands: Command[]): Recursion<Value> {
  const { targets, sign, unpacks } = node;
  if (!creates(node) && sign.text !== "=") return yield* update(context, node, commands);
  const value = yield* context.value(node.value);
  if (!unpacks) return yield* assignTo(context, targets[0], value, sign.text, commands);

  const unpack = context.lastRests.has(node) ? stepOfWalk : unpacking;
  return yield* unpack(context, node, c.held(c.usual(value), commands).code, commands);
}

/** Assigns an unpacking's targets before the rest. All are read first, since a target may be part of the source. */
function* assignLeading(
  context: Context,
  { targets, sign }: Of<"assignment">,
  elementAt: (index: number) => Expression,
  commands: Command[],
): Recursion<void> {
  const taken = targets.slice(0, -1).map((_, index) => c.held(c.any(elementAt(index)), commands));
  for (const [index, each] of taken.entries()) yield* assignTo(context, targets[index], each, sign.text, commands);
}

/** `a, b, rest := ... source` */
function* unpacking(
  context: Context,
  node: Of<"assignment">,
  source: Expression,
  commands: Command[],
): Recursion<Value> {
  const { targets, sign } = node;
  const [place, count] = [c.at(sign.at), targets.length - 1];
  const rest = c.held(c.any(c.formula(c.slow("rest", A, count), [source], place)), commands);
  yield* assignLeading(context, node, (index) => c.formula(c.slow("taken", A, index), [source], place), commands);
  return yield* assignTo(context, targets[count], rest, sign.text, commands);
}

/** The same as a step of a walk (`4-infer/walks.ts`). If the source is still the last rest, it is shortened in place. */
function* stepOfWalk(
  context: Context,
  node: Of<"assignment">,
  source: Expression,
  commands: Command[],
): Recursion<Value> {
  const { targets, sign } = node;
  const [place, count, lastRest] = [c.at(sign.at), targets.length - 1, context.lastRests.get(node)!];
  const hasEnough = t.logical(t.binary(A, "===", B), "&&", t.binary(t.field(A, "size"), ">=", t.constant(count)));
  const isOwn = c.held(c.truth(c.formula(hasEnough, [source, c.mention(lastRest, place)], place, "truth")), commands);
  const either = (own: t.Term, other: t.Term, list = source): Expression =>
    c.formula(t.conditional(B, own, other), [list, isOwn.code], place);
  const method = (name: "at" | "dropFirst", n: number): t.Term => t.call(t.field(A, name), t.constant(n));

  const rest = c.held(c.any(either(A, c.slow("rest", A, count))), commands).code;
  yield* assignLeading(context, node, (index) => either(method("at", index), c.slow("taken", A, index)), commands);
  // A rest needs no check: it is of its source's family, and is the same in every form.
  const { binding } = context.facts.resolution.stores.get(targets[count])!;
  const next = either(t.sequence([method("dropFirst", count), A]), t.call(c.exported("walkable"), A), rest);
  commands.push(
    { kind: "assign", variable: lastRest, value: next, place },
    { kind: "assign", variable: context.variableOf(binding), value: rest, place },
  );
  return context.content(binding, place);
}
