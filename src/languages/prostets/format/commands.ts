/** Lays out chains of commands. */
import type { Recursion } from "../../../base/recursion.ts";
import type { Node } from "../3-syntax/tree.ts";
import type { Printer } from "./formulas.ts";
import { builders, type Doc } from "./layout.ts";
import { commandsOf } from "./shapes.ts";

const { hardline, indent, line } = builders;

const MOST_COMMANDS_IN_A_LINE = 3;

/** Whether a chain has a line for each command even if it would fit in one. A label or a `<:` does not count. */
export function isLongChain(node: Node): boolean {
  const steps = commandsOf(node).filter(({ kind }) => kind !== "label" && kind !== "capture");
  return steps.length > MOST_COMMANDS_IN_A_LINE || steps.filter(({ kind }) => kind === "choice").length > 1;
}

/** A chain, or a lone formula. The group around it decides whether the commands share a line. */
export function* commands(printer: Printer, node: Node): Recursion<Doc> {
  const { tokens } = printer;
  const all = commandsOf(node);
  const docs: Doc[] = [];
  for (const [index, each] of all.entries()) {
    if (index > 0) docs.push(tokens.optional(";"), tokens.paragraphGap(line));
    docs.push(yield* command(printer, each, all.length === 1));
  }
  return docs;
}

/** One command, without the `;` after it. */
export function* command(printer: Printer, node: Node, isAlone = false): Recursion<Doc> {
  const { tokens } = printer;
  const { kind, parts } = node;
  if (kind === "label") return [yield* printer.formula(node), tokens.token()];
  if (kind === "capture") return [yield* printer.formula(parts[0]), indent(tokens.token(" "))];
  if (kind !== "define" && kind !== "assign" && kind !== "choice") return yield* printer.formula(node, isAlone);
  const docs: Doc[] = [];
  for (let index = 0; index < parts.length; index += 2) {
    if (index > 0) docs.push(tokens.token(), tokens.paragraphGap(hardline));
    docs.push(yield* printer.formula(parts[index]), indent(tokens.token(" ")), yield* printer.value(parts[index + 1]));
  }
  return docs;
}
