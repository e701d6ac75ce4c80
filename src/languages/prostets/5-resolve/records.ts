/**
 * Lowers records, fields and sequence patterns to calls of the runtime:
 *
 *     {x = 1}         record("x", 1)
 *     a.b.c := v      put(getInPath(a, "b"), "c", v)
 *     o.send(x)       methodOf(o, "send")(x)
 *     [a, b] = s      (a, b) = (t = sequenceOfLength(s, 2); u = .t; (@t, @u))
 */
import type { Recursion } from "../../../base/recursion.ts";
import { camelCase } from "../../../core/javascript-names.ts";
import type { Command, Expression, Place, Variable } from "../../../core/tree.ts";
import type { Node, NodeOf } from "../3-syntax/tree.ts";
import type { ExpressionResolver } from "./expressions.ts";
import { FORM_ENTRIES, type FormName } from "./form-entries.ts";
import * as messages from "./messages/records.ts";
import type { Names } from "./names.ts";
import type { Reporter } from "./reporter.ts";

function callOf(form: FormName, place: Place, given: readonly Expression[]): Expression {
  return { kind: "call", place, callee: { kind: "library", place, entry: FORM_ENTRIES[form] }, arguments: given };
}

export class RecordResolver {
  constructor(
    private readonly expressions: Pick<ExpressionResolver, "expression">,
    private readonly names: Names,
    private readonly reporter: Reporter,
  ) {}

  *record(node: Node): Recursion<Expression> {
    const { reporter } = this;
    const seen = new Map<string, Node>();
    const given: Expression[] = [];
    for (let index = 0; index < node.parts.length; index += 2) {
      const part = node.parts[index];
      const key = this.key(part, true);
      if (key !== undefined) {
        const earlier = seen.get(key);
        if (earlier) reporter.report(part, (span) => messages.repeatedKey(span, key, reporter.written(earlier)));
        else seen.set(key, part);
      }
      given.push(this.literal(part, key), yield* this.expressions.expression(node.parts[index + 1]));
    }
    return callOf("record", reporter.place(node), given);
  }

  *field(node: NodeOf<"field">): Recursion<Expression> {
    const form = node.isMethod ? "method" : "get";
    const place = this.reporter.place(node, node.at);
    return callOf(node.isInPath ? `${form}InPath` : form, place, yield* this.objectAndKey(node, false));
  }

  *assignment(target: NodeOf<"field">, value: Node): Recursion<Expression> {
    const given = [...(yield* this.objectAndKey(target, true)), yield* this.expressions.expression(value)];
    return callOf("put", this.reporter.place(target, target.at), given);
  }

  private *objectAndKey({ parts: [object, key] }: Node, isWritten: boolean): Recursion<Expression[]> {
    return [yield* this.expressions.expression(object), this.literal(key, this.key(key, isWritten))];
  }

  private literal(node: Node, value = ""): Expression {
    return { kind: "literal", place: this.reporter.place(node), literal: { type: "string", value } };
  }

  /** The key that a node spells. A rule may put any piece here, and a name then counts only by its spelling. */
  private key(node: Node, isWritten: boolean): string | undefined {
    let key: string | undefined;
    if (node.kind === "key" || node.kind === "name") key = camelCase(node.name);
    else if (node.kind === "literal" && node.literal.type === "string") key = node.literal.value;
    else if (node.kind !== "missing") this.reporter.report(node, messages.notAKey);
    if (key !== undefined) this.names.noteField(node, key, isWritten);
    return key;
  }
}

/** Gives the elements of a sequence as values, once it is known to have `count` of them. */
export function elementsOf(sequence: Expression, count: number, place: Place): Expression {
  const generated = { ...place, isGenerated: true };
  const length: Expression = { kind: "literal", place, literal: { type: "integer", value: BigInt(count) } };
  const commands: Command[] = [];
  const elements: Expression[] = [];
  let value = callOf("sequenceOfLength", place, [sequence, length]);
  do {
    const variable: Variable = { name: "rest", place: generated, scope: "local" };
    const operands: Expression[] = [{ kind: "variable", place: generated, variable }];
    commands.push({ kind: "define", definitions: [{ variable, value }] });
    if (count > 0) elements.push({ kind: "operation", place: generated, operator: "head", operands });
    value = { kind: "operation", place: generated, operator: "tail", operands: [{ ...operands[0] }] };
  } while (elements.length < count);
  const result: Expression = count === 1 ? elements[0] : { kind: "values", place: generated, elements };
  return { kind: "block", place, commands, result };
}
