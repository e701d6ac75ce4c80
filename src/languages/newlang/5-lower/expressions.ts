/** Lowers each kind of node, or hands it to the file that does. */
import { descend, type Recursion } from "../../../base/recursion.ts";
import * as t from "../../../core/terms.ts";
import type { Command, Expression, Place } from "../../../core/tree.ts";
import type { Node, Of } from "../2-syntax/tree.ts";
import { field, lazyRow, rowOf, select } from "./access.ts";
import { conformed } from "./assignments.ts";
import { call, construction, dictionary } from "./calls.ts";
import * as c from "./code.ts";
import { Context } from "./context.ts";
import * as control from "./control.ts";
import { functionValue, imported, insert } from "./functions.ts";
import { binary, compare, productRemainder, unary } from "./operators.ts";

export class Lowering extends Context {
  override value(node: Node): Recursion<c.Value> {
    return descend(this.lower(node));
  }

  override effect(node: Node): Recursion<Expression> {
    return descend(this.lowerForEffect(node));
  }

  override closedBody(node: Of<"function" | "block">, first: Command[]): Recursion<Expression> {
    return descend(control.closedBody(this, node, first));
  }

  private *lowerForEffect(node: Node): Recursion<Expression> {
    if (node.kind === "braces" || node.kind === "assignment") return (yield* control.sequence(this, node, false)).code;
    if (node.kind === "block") return (yield* control.block(this, node, false)).code;
    if (node.kind === "choice") return yield* control.choice(this, node, false);
    return node.kind === "loop" ? yield* control.loop(this, node) : (yield* this.lower(node)).code;
  }

  private *values(nodes: readonly Node[]): Recursion<c.Value[]> {
    const values: c.Value[] = [];
    for (const node of nodes) values.push(yield* this.value(node));
    return values;
  }

  private *arithmetic(node: Of<"binary">, place: Place): Recursion<c.Value> {
    const { sign, left, right } = node;
    const sum = isOperation(left, "+") && isSimple(left.right) ? left : undefined;
    const product = sum?.left ?? left;
    if (sign.text !== "%" || !isOperation(product, "*") || !isSimple(right) || this.familyOf(node) === "real") {
      return binary(sign.text, yield* this.operand(left), yield* this.operand(right), place);
    }
    const commands: Command[] = [];
    const held: c.Value[] = [];
    for (const operand of [product.left, product.right, sum?.right, right]) {
      const value = operand ? c.usual(yield* this.value(operand)) : integer(0n, place);
      held.push(c.held(value, commands));
    }
    const [a, b, addend, modulus] = held;
    let dividend = { ...binary("*", a, b, c.at(product.sign.at)), isTemporary: true };
    if (sum) dividend = { ...binary("+", dividend, addend, c.at(sum.sign.at)), isTemporary: true };
    const { code, form } = productRemainder(held, binary("%", dividend, modulus, place), place);
    return { code: c.block(commands, code, place), form };
  }

  private *index(node: Of<"index">, place: Place): Recursion<c.Value> {
    const [inner, family] = [rowOf(node), this.familyOf(node.holder)];
    if (!inner) return select(yield* this.value(node.holder), yield* this.values(node.indexes), family, place);
    const commands: Command[] = [];
    const holder = c.held(c.numeric(yield* this.value(inner.holder)), commands);
    const i = c.held(c.usual(yield* this.value(inner.indexes[0])), commands);
    const { isMatrix, row } = lazyRow(holder, i, family, c.at(inner.sign.at), commands);
    const j = c.held(c.usual(yield* this.value(node.indexes[0])), commands);
    const cell = c.either(isMatrix, select(holder, [i, j], family, place), select(row, [j], family, place), place);
    return { ...cell, code: c.block(commands, cell.code, place) };
  }

  private *lower(node: Node): Recursion<c.Value> {
    const place = c.at("sign" in node ? node.sign.at : node.start);
    switch (node.kind) {
      case "integer":
        return integer(node.value, place);
      case "real":
        return { code: c.constant(node.value, place), form: "real", literal: node.value };
      case "imaginary":
        return {
          code: c.constant({ term: t.call(c.exported("imaginary"), t.constant(node.value)) }, place),
          form: "real",
        };
      case "string": {
        const { value, isBytes } = node;
        return c.any(
          c.constant(isBytes ? this.made(`'${value}`, t.call(c.exported("bytes"), t.constant(value))) : value, place),
        );
      }
      case "none":
        return c.any(c.constant(c.NONE, place));
      case "ellipsis":
        return c.any(c.constant(true, place));
      case "name":
        return this.read(node);
      case "tensor":
        return c.any(c.callRuntime("tensor", [yield* dictionary(this, node.elements, place)], place));
      case "dictionary": {
        const elements = yield* dictionary(this, node.elements, place);
        return c.any(
          node.type ? c.callRuntime("typedDictionary", [this.read(node.type).code, elements], place) : elements,
        );
      }
      case "typed":
        return conformed(this, yield* this.value(node.value), node.type, "this literal", place, "conformForGood");
      case "unary":
        return unary(node.sign.text, yield* this.value(node.operand), place);
      case "binary":
        return yield* this.arithmetic(node, place);
      case "logical":
        return c.truth(logical(node.sign.text, (yield* this.values(node.operands)).map(c.tested), place));
      case "comparison":
        return c.truth(comparison(node, yield* this.values(node.operands)));
      case "range": {
        const [start, stop, step = c.constant(1, place)] = (yield* this.values(node.bounds)).map(
          (bound) => c.usual(bound).code,
        );
        return c.any(c.callRuntime("range", [start, stop, step], place));
      }
      case "index":
        return yield* this.index(node, place);
      case "field":
        return field(yield* this.value(node.holder), node.name, place);
      case "call":
        return yield* call(this, node);
      case "construction":
        return yield* construction(this, node);
      case "assignment":
      case "braces":
        return yield* control.sequence(this, node, true);
      case "block":
        return yield* control.block(this, node, true);
      case "choice":
        return c.any(yield* control.choice(this, node, true));
      case "loop":
        return c.any(
          c.block([c.effect(yield* control.loop(this, node))], c.constant(c.NONE, c.glue(node.start)), place),
        );
      case "interruption":
        return c.any(yield* control.interruption(this, node));
      case "function":
        return c.any(yield* functionValue(this, node));
      case "import":
        return c.any(yield* imported(this, node));
      case "insert":
        return c.any(insert(this, node));
    }
  }
}

function integer(value: bigint, place: Place): c.Value {
  const literal = Number.isSafeInteger(Number(value)) ? Number(value) : undefined;
  return { code: c.constant(literal ?? value, place), form: "integer", literal };
}

function isOperation(node: Node, sign: string): node is Of<"binary"> {
  return node.kind === "binary" && node.sign.text === sign;
}

/** Whether evaluating it has no effect, so that it may be done a step early. */
const isSimple = ({ kind }: Node): boolean => kind === "name" || kind === "integer";

function logical(sign: string, tests: readonly Expression[], place: Place): Expression {
  if (sign !== "^^") return control.shortCircuit(tests, sign === "&&", place);
  return tests.reduce((odd, test) => c.formula(t.binary(t.A, "!==", t.B), [odd, test], place, "truth"));
}

/** As in Python, `a < b < c` means `a < b && b < c`, with `b` evaluated once. */
function comparison({ signs, start }: Of<"comparison">, operands: readonly c.Value[]): Expression {
  const commands: Command[] = [];
  let left = signs.length > 1 ? c.held(operands[0], commands) : operands[0];
  for (const [index, { text, at }] of signs.slice(0, -1).entries()) {
    const right = c.held(operands[index + 1], commands);
    commands.push(c.choice(c.not(compare(text, left, right, c.at(at))), c.constant(false, c.at(at)), c.at(at)));
    left = right;
  }
  return c.block(commands, compare(signs.at(-1)!.text, left, operands.at(-1)!, c.at(signs.at(-1)!.at)), c.at(start));
}
