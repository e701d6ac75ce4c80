/** The class of every token and comment, for highlighting. */
import type { Stretch } from "../../../base/source-file.ts";
import type { Classified, NameClass, TokenClass } from "../../../core/assist.ts";
import { firstFrom, type Token } from "../2-tokens/token.ts";
import { type ImportOrigin, moduleOf } from "../5-resolve/imports.ts";
import type { Occurrence } from "../5-resolve/names.ts";
import type { SourceIndex } from "../5-resolve/source-index.ts";
import type { LibraryEntry } from "../../../core/library-entry.ts";
import type { Variable } from "../../../core/tree.ts";
import { fieldsOf } from "./fields.ts";

const PUNCTUATION = new Set("()[]{},;");

/** In order of position. Brackets, commas, semicolons and stray characters have no class. */
export function classify(index: SourceIndex): Classified[] {
  const { tokens, comments } = index;
  const occurrences = new Map<number, Occurrence>();
  for (const occurrence of index.occurrences) {
    const { span, role } = occurrence;
    if (role === "definition" || !occurrences.has(span.start)) occurrences.set(span.start, occurrence);
  }
  const fields = fieldsOf(index);
  const globals = index.namesAt(-1);

  const classified: Classified[] = comments.map((comment) => ({ ...comment, class: "comment" }));
  tokens.forEach((token, position) => {
    const { kind, text, start, end } = token;
    if (kind !== "name") {
      const simple = classOfToken(token);
      if (simple) classified.push({ start, end, class: simple });
      return;
    }
    const occurrence = occurrences.get(start);
    if (!occurrence && fields.has(start)) {
      classified.push({ start, end, class: tokens[position + 1].text === "(" ? "function" : "field" });
      return;
    }
    // A name after a syntax error has no occurrence, but should not change colour at each keystroke.
    const target = occurrence?.target ?? globals.get(text);
    const byLook = tokens[position + 1].text === "(" ? "function" : "variable";
    classified.push({
      start,
      end,
      class: (target && classOfName(target, index)) ?? byLook,
      isDefinition: occurrence?.role === "definition",
      isLibrary: target !== undefined && "convention" in target,
    });
  });
  return classified.sort((a, b) => a.start - b.start);
}

/** The classes as an editor takes them: each token is cut at the ends of its lines. */
export function classifyByLine(index: SourceIndex): Classified[] {
  const pieces = classify(index).flatMap((token) => linesOf(token, index).map((piece) => ({ ...token, ...piece })));
  return pieces.sort((a, b) => a.start - b.start);
}

/** The parts of a token, line by line. A token that is continued may pass comments and prose, which are left out. */
function linesOf({ start, end }: Classified, { source, regions, comments }: SourceIndex): Stretch[] {
  const [first, last] = [source.lineAt(start), source.lineAt(end)];
  if (first === last) return [{ start, end }];
  const pieces: Stretch[] = [];
  for (let line = first; line <= last; line++) {
    const from = Math.max(start, source.lineStart(line));
    const comment = comments[firstFrom(comments, from)];
    const to = Math.min(end, source.lineStart(line) + source.lineText(line).length, comment?.start ?? end);
    if (from < to && from < regions[firstFrom(regions, from + 1) - 1].end) pieces.push({ start: from, end: to });
  }
  return pieces;
}

function classOfToken({ kind, text, literal }: Token): TokenClass | undefined {
  if (kind === "keyword" || kind === "metaname") return kind;
  if (kind === "sign") return PUNCTUATION.has(text) ? undefined : "operator";
  if (literal) return literal.type === "string" || literal.type === "character" ? "string" : "number";
  return /^["«]/.test(text) ? "string" : undefined;
}

/** Gives nothing for an export of JavaScript, which may be anything. */
export function classOfName(target: Variable | LibraryEntry | ImportOrigin, index: SourceIndex): NameClass | undefined {
  if ("convention" in target) return target.convention === "constant" ? "variable" : "function";
  if ("declaration" in target) {
    const module = moduleOf(target.declaration);
    return module && (module.arities.has(target.name) ? "function" : "variable");
  }
  const origin = index.origins.get(target);
  if (origin) return classOfName(origin, index);
  return index.functions.has(target) ? "function" : index.parameters.has(target) ? "parameter" : "variable";
}
