/**
 * Lays out the uses of `<блок>` rules. The layout follows from a rule's pattern alone, so a block of the user's own
 * looks like the standard one of the same shape.
 *
 * A block is a list of clauses. A clause starts at a keyword that follows a `<команда>`, and at an `<итд N>` that ends
 * its pattern. It has a head, and the `<команда>` that ends it is its body.
 */
import type { Recursion } from "../../../base/recursion.ts";
import type { Node, NodeOf } from "../3-syntax/tree.ts";
import { commands } from "./commands.ts";
import type { Printer } from "./formulas.ts";
import { builders, type Doc } from "./layout.ts";
import { commandsOf, isBracketed } from "./shapes.ts";

const { group, hardline, indent, line } = builders;

const RUNGS_OF_A_LADDER = 3;

type HeadItem = { readonly kind: "keyword" } | { readonly kind: "name" | "formula"; readonly node: Node };

interface Clause {
  readonly head: HeadItem[];
  body?: Node;
}

/**
 * A block that does not fit in a line has a line for each clause, with the bodies indented below. In a ladder whose
 * bodies are mostly single commands, such a body stays beside its head if it fits there.
 */
export function* block(printer: Printer, node: NodeOf<"use">): Recursion<Doc> {
  const { tokens } = printer;
  const clauses = clausesOf(node);
  const bodies = clauses.flatMap(({ body }) => body ?? []);
  const tallCount = bodies.filter(isTall).length;
  const isLadder = bodies.length >= RUNGS_OF_A_LADDER && 2 * tallCount < bodies.length;
  const separator = tallCount > 0 ? hardline : line;
  const docs: Doc[] = [];
  for (const [index, { head, body }] of clauses.entries()) {
    const isClosing = index === clauses.length - 1 && head.length === 1;
    if (index > 0) docs.push(isClosing ? tokens.closingGap(separator) : tokens.clauseGap(separator));
    docs.push(yield* headOf(printer, head));
    if (!body) continue;
    const isRung = isLadder && !isTall(body);
    const below = indent([tokens.gap(isRung ? line : separator), yield* commands(printer, body)]);
    docs.push(isRung ? group(below) : below);
  }
  return group(docs);
}

/** A head that does not fit in a line has a line for each keyword that follows a formula. */
function* headOf(printer: Printer, head: readonly HeadItem[]): Recursion<Doc> {
  const { tokens } = printer;
  const docs = [tokens.token()];
  for (let index = 1; index < head.length; index++) {
    const [previous, item] = [head[index - 1], head[index]];
    if (item.kind !== "keyword") docs.push(indent(tokens.gap(" ")), yield* printer.formula(item.node));
    else docs.push(tokens.token(previous.kind === "formula" && !isBracketed(previous.node) ? line : " "));
  }
  return group(docs);
}

/** Whether a body never shares a line with its head. */
function isTall(body: Node): boolean {
  return commandsOf(body).length > 1 || hasBody(body);
}

/** Whether a node is itself a block that has commands in it. */
function hasBody(node: Node): boolean {
  return node.kind === "use" && node.rule.kind === "block" && clausesOf(node).some(({ body }) => body);
}

function clausesOf(root: NodeOf<"use">): Clause[] {
  const clauses: Clause[] = [];
  // The uses that are being walked, innermost last. A ladder of ELIFs may be too long to recurse on.
  const open = [{ use: root, element: 0, piece: 0, isTail: true }];
  let startsClause = true;
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const { pattern } = top.use.rule;
    const kind = pattern[top.element++]?.kind;
    if (!kind) open.pop();
    else if (kind === "keyword") {
      if (startsClause) clauses.push({ head: [] });
      clauses.at(-1)!.head.push({ kind });
      startsClause = false;
    } else {
      const node = top.use.parts[top.piece++];
      if (kind === "continuation") {
        const isTail = top.isTail && top.element === pattern.length;
        open.push({ use: node as NodeOf<"use">, element: 0, piece: 0, isTail });
        startsClause ||= isTail;
      } else if (kind === "command") {
        clauses.at(-1)!.body = node;
        startsClause = true;
      } else clauses.at(-1)!.head.push({ kind, node });
    }
  }
  return clauses;
}
