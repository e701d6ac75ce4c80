/** Lays out what stands in brackets with commas between: collections, tuples and arguments. */
import type { Recursion } from "../../../base/recursion.ts";
import type { Node } from "../3-syntax/tree.ts";
import type { Printer } from "./formulas.ts";
import { builders, type Doc, enclosed } from "./layout.ts";
import { innermostBody, isAtom, isBracketed, isLambda } from "./shapes.ts";
import type { TokenStream } from "./token-stream.ts";

const { fill, group, ifBreak, indent, indentIfBreak, line, softline } = builders;

/** The elements stand in one line, or each in its own. Constants and names of a collection fill their lines. */
export function* list(printer: Printer, kind: Node["kind"], parts: readonly Node[]): Recursion<Doc> {
  const { tokens } = printer;
  const opening = tokens.token();
  const hasPairs = kind === "record" || kind === "label";
  const contents: Doc[] = [];
  for (let index = 0; index < parts.length; index++) {
    contents.push(index === 0 ? tokens.gap(softline) : tokens.paragraphGap(line));
    const element = [yield* printer.formula(parts[index])];
    if (hasPairs) element.push(tokens.token(" "), yield* printer.value(parts[++index]));
    contents.push([element, tokens.optional(","), tokens.optional("...")]);
  }
  return closed(tokens, opening, contents, (kind === "sequence" || kind === "set") && parts.every(isAtom));
}

/** Closes a list. `contents` has a gap before each element. */
export function closed(tokens: TokenStream, opening: Doc, contents: Doc[], fillsLines: boolean): Doc {
  const closing = [tokens.closingGap(contents.length > 0 ? softline : ""), tokens.token()];
  return enclosed(opening, fillsLines ? [contents.slice(0, 1), fill(contents.slice(1))] : contents, closing);
}

/**
 * The arguments of a call. A last one that is a function or has brackets starts in the line of the call, if all before
 * it fits there, and may go on below. So does a first one with a body in brackets, if only a small one follows.
 */
export function* argumentList(printer: Printer, call: Node): Recursion<Doc> {
  const { tokens } = printer;
  const parts = call.parts.slice(1);
  const last = parts.at(-1);
  if (call.kind === "call" && startsWithBody(tokens, call)) {
    const first = [tokens.token(), yield* printer.formula(parts[0]), tokens.token(), tokens.gap(" ")];
    return [first, yield* printer.formula(parts[1]), tokens.token()];
  }
  const isOpening = (node: Node): boolean => isLambda(node) || isBracketed(node);
  if (call.kind !== "call" || !last || !isOpening(last) || tokens.hasTriviaBefore(call.end - 1))
    return yield* list(printer, call.kind, parts);

  const opening = tokens.token();
  const others = [tokens.gap(softline)];
  for (const part of parts.slice(0, -1)) others.push(yield* printer.formula(part), tokens.token(), tokens.gap(line));
  const groupId = Symbol("other arguments");
  const hasLineOfItsOwn = isLambda(last) && !isBracketed(innermostBody(last));
  const final = hasLineOfItsOwn
    ? yield* printer.lambda(last, ifBreak("", softline, { groupId }))
    : yield* printer.formula(last);
  return group([
    opening,
    group(indent(others), { id: groupId }),
    indentIfBreak(final, { groupId }),
    ifBreak(softline, "", { groupId }),
    tokens.token(),
  ]);
}

/** Whether a call is like `try(() => BEGIN … END, handler)`. */
function startsWithBody(tokens: TokenStream, { parts: [, first, second, third], end }: Node): boolean {
  if (!second || third || !isLambda(first) || !isBracketed(first.parts[1])) return false;
  const isSmall =
    isAtom(second) || (second.kind === "sequence" && second.parts.length <= 2 && second.parts.every(isAtom));
  return isSmall && ![first.start, second.start, end - 1].some((offset) => tokens.hasTriviaBefore(offset));
}
