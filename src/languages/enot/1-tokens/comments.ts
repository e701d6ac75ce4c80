/** Finds the comments that describe declarations. */
import type { Tokens } from "./tokenise.ts";

const byLastLine = new WeakMap<Tokens, Map<number, Tokens["comments"][number]>>();

/** The comment that has the lines just above an offset to itself, as one line of text. */
export function commentAbove(tokens: Tokens, offset: number): string | undefined {
  const { source, comments } = tokens;
  if (!byLastLine.has(tokens)) byLastLine.set(tokens, new Map(comments.map((each) => [source.lineAt(each.end), each])));
  const comment = byLastLine.get(tokens)!.get(source.lineAt(offset) - 1);
  if (!comment || source.text.slice(source.lineStart(source.lineAt(comment.start)), comment.start).trim())
    return undefined;
  if (
    !source.text.startsWith("(*", comment.start) ||
    !source.lineText(source.lineAt(comment.end)).trimEnd().endsWith("*)")
  )
    return undefined;
  return source.text
    .slice(comment.start + 2, comment.end - 2)
    .replace(/\s+/g, " ")
    .trim();
}
