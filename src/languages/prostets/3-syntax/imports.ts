/** Reads an `IMPORT` declaration: its path, and its list of names if it has one. */
import type { Span } from "../../../base/source-file.ts";
import type { Token } from "../2-tokens/token.ts";
import type { ResolvedImport } from "../../../core/module-interface.ts";
import * as messages from "./messages/syntax.ts";
import type { Cursor } from "./cursor.ts";

export const IMPORT_KEYWORDS: ReadonlyMap<string, string> = new Map([
  ["IMPORT", "FROM"],
  ["ИМПОРТ", "ИЗ"],
]);

/** `local`, `local = name` or `local = "exact"`. */
export interface ImportedName {
  readonly local: string;
  readonly localSpan: Span;
  readonly name: string;
  readonly nameSpan: Span;
  readonly isExact: boolean;
}

export interface ImportSyntax {
  readonly path: string;
  readonly pathSpan: Span;
  /** Absent when the whole module is imported. */
  readonly names?: readonly ImportedName[];
}

export interface ImportDeclaration extends ImportSyntax {
  readonly resolved: ResolvedImport;
}

function stringOf(token: Token): string | undefined {
  return token.literal?.type === "string" ? token.literal.value : undefined;
}

/** Reads a declaration up to its `;`. Gives nothing after a syntax error. */
export function readImport(cursor: Cursor): ImportSyntax | undefined {
  const keyword = cursor.next().text;
  const from = IMPORT_KEYWORDS.get(keyword)!;
  const refuse = (): undefined => void cursor.refuse(messages.malformedImport(cursor.span(), keyword, from));
  let names: ImportedName[] | undefined;
  if (cursor.accept("(")) {
    names = [];
    while (!cursor.accept(")")) {
      if ((names.length > 0 && !cursor.accept(",")) || cursor.token.kind !== "name") return refuse();
      const local = cursor.next();
      const isRenamed = cursor.accept("=");
      const exact = isRenamed && stringOf(cursor.token);
      if (isRenamed && exact === undefined && cursor.token.kind !== "name") return refuse();
      const name = isRenamed ? cursor.next() : local;
      names.push({
        local: local.text,
        localSpan: cursor.span(local),
        name: exact ?? name.text,
        nameSpan: cursor.span(name),
        isExact: exact !== undefined,
      });
    }
    if (!cursor.accept(from)) return refuse();
  }
  const path = stringOf(cursor.token);
  return path ? { path, pathSpan: cursor.span(cursor.next()), names } : refuse();
}
