/** The edits that import a name which is not defined. */
import type { Fix } from "../../../base/diagnostic.ts";
import { quote, say } from "../../../base/wording.ts";
import type { Tokens } from "../2-tokens/tokenise.ts";
import { IMPORT_KEYWORDS, type ImportDeclaration } from "../3-syntax/imports.ts";

export function addToList({ names, path }: ImportDeclaration, name: string): Fix | undefined {
  const last = names?.at(-1)?.nameSpan;
  const title = say(`Import ${quote(name)} from ${quote(path)}`, `Импортировать ${quote(name)} из ${quote(path)}`);
  return last && { span: last.source.span(last.end), text: `, ${name}`, title };
}

/** The import goes before all the code, and above the comment of a first definition, which must stay with it. */
export function addImport({ source, tokens: [first], comments }: Tokens, path: string, name: string): Fix {
  const followsImport = IMPORT_KEYWORDS.has(first.text);
  const commented = new Set(
    comments.filter(({ start }) => start < first.start).map(({ start }) => source.lineAt(start)),
  );
  let line = source.lineAt(first.start);
  while (!followsImport && commented.has(line - 1)) line--;
  const declaration = `${/[а-яё]/.test(name) ? "ИМПОРТ" : "IMPORT"} "${path}";`;
  const lineEnd = /\r\n?|\n/.exec(source.text)?.[0] ?? "\n";
  return {
    span: source.span(source.lineStart(line)),
    text: declaration + lineEnd.repeat(followsImport ? 1 : 2),
    title: say(`Add ${quote(declaration)}`, `Добавить ${quote(declaration)}`),
  };
}
