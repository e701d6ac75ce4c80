/**
 * Moves the compiler's own variables out of a function of a debug build, into the activation that is its `this`, so
 * that a debugger's scopes have only the user's. A closure gets those that it uses in `this.outer`.
 *
 * A box moves too. The user's name stays behind as its mirror: a plain variable that every assignment also sets, and
 * that only a debugger reads.
 *
 *     let $1, total;                     let total;
 *     total = new $Box(0);          →    total = (this.t1 = new $Box(0))?.value;
 *     total.value = $1 = f($d-20);       total = this.t1.value = this.t0 = f(this.budget-20);
 */
import type * as js from "estree";
import type { Binding } from "../../2-cps/cps.ts";
import type * as core from "../../../core/tree.ts";
import * as b from "../builders.ts";
import type { ModuleContext } from "../context.ts";
import type { SourceLines } from "../source-lines.ts";
import { isUsers } from "../variables.ts";
import { joinSteps } from "./steps.ts";

export const ACTIVATION: b.Expression = { type: "ThisExpression" };

/** Whether `names.ts` and `variables.ts` have made up this name, and not only added a number to the user's. */
export function isCompilers(name: string): boolean {
  return /^\$|\$(\$\d+)?$/.test(name);
}

export function isMirrored({ facts: { frames } }: ModuleContext, binding: Binding): boolean {
  return binding.kind === "cell" && isUsers(binding) && frames.boxed.has(binding) && !frames.spills.slots.has(binding);
}

export interface Layout {
  /** The compiler's variables that have their places already: the budget, parameters, and those from outside. */
  readonly places: Map<string, b.Expression>;
  /** The compiler's variables that must stay variables. */
  readonly staying: ReadonlySet<string>;
  /** The variables that have mirrors. */
  readonly mirrored: ReadonlySet<core.Variable>;
  /** The places of the boxes that come from outside. */
  readonly boxes: Map<core.Variable, b.Expression>;
  /** The user's variables that the function has as parameters, though its body declares them. */
  readonly adopted: ReadonlySet<core.Variable>;
}

type Node = b.Traced<js.Node>;

/** The fields of a node that hold no code that can use a variable of this function. */
const PASSED_OVER = new Set(["origin", "label", "key", "id"]);

export class ActivationLayout {
  private used = 0;

  constructor(
    private readonly layout: Layout,
    private readonly lines: SourceLines,
  ) {}

  /** Gives the node with every variable in its place. Inner functions have had their turn, and stay as they are. */
  rewrite<Kind extends js.Node>(node: Kind): Kind {
    return this.node(node) as Kind;
  }

  private node(node: Node): js.Node {
    switch (node.type) {
      case "FunctionExpression":
        return node;
      case "Identifier":
        return this.boxOf(node) ?? this.layout.places.get(node.name) ?? node;
      case "MemberExpression":
        return node.computed ? this.children(node) : { ...node, object: this.rewrite(node.object) };
      case "AssignmentExpression":
        return b.from(node.origin, this.assignment(node.left as b.Expression, node));
      case "BinaryExpression":
        return { ...this.children(node), isTight: (node as b.Tight).isTight && !this.hasPlace(node.left) } as b.Tight;
      case "Property": {
        const property = this.children(node);
        return { ...property, shorthand: node.shorthand && property.value === node.value };
      }
      case "BlockStatement":
        return {
          ...node,
          body: joinSteps(
            node.body.flatMap((statement) => this.statement(statement)),
            this.lines,
          ),
        };
      default:
        return this.children(node);
    }
  }

  private children<Kind extends js.Node>(node: Kind): Kind {
    const copy: Record<string, unknown> = { ...(node as object) };
    for (const [field, child] of Object.entries(copy)) {
      if (PASSED_OVER.has(field) || typeof child !== "object" || child === null) continue;
      copy[field] = Array.isArray(child) ? child.map((each) => this.node(each)) : this.node(child as Node);
    }
    return copy as Kind;
  }

  private hasPlace(node: js.Node): boolean {
    return node.type === "Identifier" && this.layout.places.has(node.name);
  }

  private newPlace(): b.Expression {
    return b.member(ACTIVATION, `t${this.used++}`);
  }

  /** The place of the box, if the node names a variable that has a mirror. */
  private boxOf(node: Node): b.Expression | undefined {
    const { mirrored, boxes } = this.layout;
    const variable = node.type === "Identifier" ? node.origin?.variable : undefined;
    if (variable === undefined || !mirrored.has(variable)) return undefined;
    if (!boxes.has(variable)) boxes.set(variable, this.newPlace());
    return boxes.get(variable);
  }

  private assignment(left: b.Expression, node: js.AssignmentExpression): b.Expression {
    const assigned = this.children(node);
    // A frame may have left out a box that only a debugger would look at.
    if (this.boxOf(left)) return b.assign(left, b.optionalMember(assigned, "value"));
    const isContent = left.type === "MemberExpression" && this.boxOf(left.object);
    return isContent ? b.assign(left.object as b.Expression, assigned) : assigned;
  }

  /** Rewrites a statement. A declaration keeps only the user's variables, and leaves an assignment for the others. */
  private statement(statement: b.Traced<js.Statement>): js.Statement[] {
    if (statement.type !== "VariableDeclaration") return [this.rewrite(statement)];
    const { places, staying, adopted } = this.layout;
    const kept: b.Declarator[] = [];
    const assignments: b.Expression[] = [];
    let kind = statement.kind as "const" | "let";
    for (const { id, init } of statement.declarations as { id: b.Traced<b.Identifier>; init?: b.Expression }[]) {
      const moves = isCompilers(id.name) && !staying.has(id.name);
      if (moves && !places.has(id.name)) places.set(id.name, this.newPlace());
      const box = this.boxOf(id);
      if (box) kind = "let";
      if (moves || adopted.has(id.origin?.variable as core.Variable)) {
        if (init) assignments.push(this.rewrite(b.assign(id, init)));
      } else kept.push([id, init && (box ? b.member(b.assign(box, this.rewrite(init)), "value") : this.rewrite(init))]);
    }
    const assigned = assignments.length > 1 ? b.array(assignments) : assignments[0];
    const statements = [
      ...(kept.length > 0 ? [b.declare(kind, kept)] : []),
      ...(assigned ? [b.statement(assigned)] : []),
    ];
    return statements.map((each) => b.from(statement.origin, each));
  }
}
