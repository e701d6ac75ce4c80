/** Reads a module and its blocks. After a fault it skips to the next declaration or statement, and goes on. */
import type { Diagnostic } from "../../../base/diagnostic.ts";
import type { Tokens } from "../1-tokens/tokenise.ts";
import { FOREIGN_KEYWORDS } from "../habits.ts";
import { Cursor, SYNTAX_FAULT } from "./cursor.ts";
import {
  continuesSection,
  parseFunction,
  parseImport,
  parseSectionItem,
  type Section,
  sectionAt,
  startsDeclaration,
} from "./declarations.ts";
import { foreignSpelling, missingSemicolon, statementAtTopLevel, unclosedBlock, WANTED } from "./messages.ts";
import { parseStatement } from "./statements.ts";
import type { Block, Item, Word } from "./tree.ts";

export interface Syntax {
  readonly items: readonly Item[];
  readonly diagnostics: readonly Diagnostic[];
}

export function parse({ source, tokens }: Tokens): Syntax {
  const cursor = new Cursor(source, tokens);
  const items: Item[] = [];
  cursor.scopes.push(new Map());
  if (cursor.accept("мод")) {
    recovering(cursor, items, () => {
      cursor.name();
      const opening = cursor.expect("{", "мод имя { … }");
      readItems(cursor, items, true);
      if (!cursor.accept("}")) cursor.fail(unclosedBlock(source.span(cursor.previous.end), cursor.span(opening)));
      cursor.accept(";");
      if (cursor.peek().kind !== "end") cursor.failWanting(WANTED.end);
    });
  }
  for (readItems(cursor, items, true); cursor.peek().kind !== "end"; readItems(cursor, items, true)) {
    // A stray `}` is often what an earlier fault has left over.
    if (cursor.diagnostics.length > 0) cursor.next();
    else recovering(cursor, items, () => cursor.failWanting(WANTED.declaration));
  }
  return { items, diagnostics: cursor.diagnostics };
}

/** `form` shows the construct that the block belongs to. `variables` are in scope in it. */
export function parseBlock(cursor: Cursor, form: string, variables: readonly Word[] = []): Block {
  const opening = cursor.expect("{", form);
  const items: Item[] = [];
  cursor.enter();
  cursor.scopes.push(new Map(variables.map(({ text }) => [text, true])));
  readItems(cursor, items, false);
  cursor.scopes.pop();
  cursor.leave();
  if (!cursor.accept("}")) {
    cursor.report(unclosedBlock(cursor.source.span(cursor.previous.end), cursor.span(opening)));
    items.push({ kind: "unreadable", names: [], ...cursor.since(opening) });
  }
  return { items, ...cursor.since(opening) };
}

const endsItems = (cursor: Cursor): boolean => cursor.at("}") || cursor.peek().kind === "end";

/** No sound item starts with a name and then a second operand, or with an undeclared `if` and a bracket. */
function refuseForeignKeyword(cursor: Cursor): void {
  const [word, next] = [cursor.peek(), cursor.peek(1)];
  const own = word.kind === "name" && FOREIGN_KEYWORDS.get(word.text);
  if (!own || cursor.scopes.some((scope) => scope.has(word.text))) return;
  if (next.kind === "name" || next.literal || next.text === "(" || next.text === "{")
    cursor.fail(foreignSpelling(cursor.span(word), word.text, own));
}

function readItems(cursor: Cursor, items: Item[], isTopLevel: boolean): void {
  let section: Section | undefined;
  function read(): void {
    refuseForeignKeyword(cursor);
    const opened = sectionAt(cursor);
    if (opened) cursor.next();
    section = opened ?? (section && continuesSection(cursor, section) ? section : undefined);
    if (section) items.push(parseSectionItem(cursor, section));
    else if (cursor.at("импорт")) items.push(parseImport(cursor));
    else if (startsDeclaration(cursor)) items.push(parseFunction(cursor));
    else if (isTopLevel) cursor.fail(statementAtTopLevel(cursor.span(cursor.peek())));
    else items.push(parseStatement(cursor));

    if (cursor.at(";") || endsItems(cursor) || cursor.previous.text.endsWith("}") || startsDeclaration(cursor)) return;
    if (!cursor.startsLine()) {
      // What was read is only the start of something else, so it is not checked.
      if (items.at(-1)!.kind === "expression") items.pop();
      cursor.expect(";");
    }
    cursor.report(missingSemicolon(cursor.source.span(cursor.previous.end)));
  }
  while (!endsItems(cursor)) if (!cursor.accept(";")) recovering(cursor, items, read);
}

/** Runs `read`. If that fails, skips the rest of what it was reading, and adds an `unreadable` item in its place. */
function recovering(cursor: Cursor, items: Item[], read: () => void): void {
  const { index, depth } = cursor;
  const scopeCount = cursor.scopes.length;
  try {
    read();
  } catch (error) {
    if (error !== SYNTAX_FAULT) throw error;
    cursor.depth = depth;
    cursor.scopes.length = scopeCount;
    const failedAt = Math.max(cursor.index, index + 1);
    cursor.index = index;
    const first = cursor.peek();
    const names = skipItem(cursor, failedAt);
    items.push({ kind: "unreadable", names, ...cursor.since(first) });
  }
}

/** What may follow a block within one statement or definition. */
const CONTINUATIONS = new Set(["инес", "иначе", "покуда", ".|.", ")", ","]);

/** Skips an item from its start, at least up to `failedAt`. Gives the names that stand outside its functions' bodies. */
function skipItem(cursor: Cursor, failedAt: number): string[] {
  const names: string[] = [];
  const isFunction =
    (startsDeclaration(cursor) && !sectionAt(cursor)) || FOREIGN_KEYWORDS.get(cursor.peek().text) === "фун";
  let braces = 0;
  let brackets = 0;
  while (cursor.peek().kind !== "end") {
    if (cursor.index >= failedAt && braces <= 0) {
      const endsBlock = cursor.previous.text === "}" && !CONTINUATIONS.has(cursor.peek().text);
      // A `;` also stands between a function's parameters.
      if (cursor.at(";") && !(isFunction && brackets > 0)) break;
      if (cursor.at("}") || endsBlock || (cursor.startsLine() && startsDeclaration(cursor))) break;
    }
    const { kind, text } = cursor.next();
    if (kind === "name" && !(isFunction && braces > 0)) names.push(text);
    braces += Number(text === "{") - Number(text === "}");
    brackets += Number(text === "(") - Number(text === ")");
  }
  return names;
}
