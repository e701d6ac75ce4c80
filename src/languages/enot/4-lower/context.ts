/** The state of lowering one module: what each symbol has become, and the ways to a value that all the files share. */
import type { Recursion } from "../../../base/recursion.ts";
import * as t from "../../../core/terms.ts";
import type * as core from "../../../core/tree.ts";
import { isSame } from "../3-check/relations.ts";
import type { CheckedModule, Expression, FunctionSymbol, Variable } from "../3-check/tree.ts";
import { integer, type Type } from "../3-check/types.ts";
import { Helpers, isAggregate } from "./helpers.ts";
import { formula, kindsOf } from "./nodes.ts";
import { isReference, Sharing } from "./sharing.ts";
import { copy, isMutable } from "./values.ts";

export type Lowered = Recursion<core.Expression>;

/** The type under which the back end is told of a box, a pointer or any other object. */
export const OBJECT: Type = { kind: "null" };

/** Whether a variable's JavaScript variable holds a pointer to its value. Only one that needs an address does. */
export function isBoxed(variable: Variable): boolean {
  if (isAggregate(variable.type) || variable.role === "narrowed") return false;
  return variable.isAddressed === true || variable.isExported === true || isReference(variable);
}

export class Context {
  readonly helpers = new Helpers();
  readonly sharing: Sharing;
  readonly variables = new Map<Variable | FunctionSymbol, core.Variable>();
  /** How many calls and assignments have been lowered. A change shows that an operand has effects. */
  effects = 0;
  /** The same for the operations that may fail. */
  hazards = 0;
  /** For each update that is being lowered, what reads its target. */
  readonly currents: core.Expression[] = [];

  constructor(
    module: CheckedModule,
    private readonly lower: (context: Context, node: Expression) => Lowered,
  ) {
    this.sharing = new Sharing(module.functions);
  }

  /** The core tree's variable for a symbol. One of another module is set before any code is lowered. */
  variableOf(symbol: Variable | FunctionSymbol): core.Variable {
    if (!this.variables.has(symbol)) {
      const isForeign = symbol.kind === "function" && symbol.from !== undefined;
      this.variables.set(symbol, {
        name: symbol.name,
        place: { offset: symbol.span.start },
        scope: symbol.owner && !isForeign ? "local" : "module",
        kinds: symbol.kind === "variable" ? kindsOf(isBoxed(symbol) ? OBJECT : symbol.type) : undefined,
        isUnsigned: symbol.kind === "variable" && !isBoxed(symbol) && isSame(symbol.type, integer(32, false)),
      });
    }
    return this.variables.get(symbol)!;
  }

  compute(
    term: t.Term,
    operands: readonly core.Expression[],
    type: Type,
    offset: number,
    hasPureOperands = false,
  ): core.Expression {
    if (t.subterms(term).includes(t.SITE)) this.hazards++;
    return formula(term, operands, type, { offset }, hasPureOperands);
  }

  /** The value, which may be an object that some place holds. */
  *value(node: Expression): Lowered {
    return (yield this.lower(this, node)) as core.Expression;
  }

  /** The value, as an object that no place holds. */
  *owned(node: Expression): Lowered {
    return this.detach(node, yield* this.value(node));
  }

  detach(node: Expression, value: core.Expression): core.Expression {
    return isFresh(node) ? value : this.compute(copy(this.helpers, node.type, t.A), [value], node.type, node.at);
  }

  /** The values of operands, from the left. One that a later operand may change is copied. */
  *operands(
    nodes: readonly Expression[],
    isValue: (index: number) => boolean = () => true,
    other?: (node: Expression) => Lowered,
  ): Recursion<core.Expression[]> {
    const lowered: (readonly [value: core.Expression, effects: number])[] = [];
    for (const [index, node] of nodes.entries())
      lowered.push([yield* isValue(index) ? this.value(node) : other!(node), this.effects]);
    return lowered.map(([value, effects], index) =>
      effects < this.effects && isValue(index) ? this.detach(nodes[index], value) : value,
    );
  }
}

/** Whether nothing else holds an expression's value, or nothing could change it. */
export function isFresh(node: Expression): boolean {
  let source = node;
  while (source.kind === "convert") source = source.operand;
  return !isMutable(source.type) || source.kind === "record" || source.kind === "call" || source.kind === "zero";
}
