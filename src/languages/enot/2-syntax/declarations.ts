/** Reads declarations. A section such as `перем a : T; b : U` gives one declaration for each of its items. */
import { complete } from "../../../base/recursion.ts";
import type { Cursor } from "./cursor.ts";
import { parseExpression } from "./expressions.ts";
import { WANTED } from "./messages.ts";
import { parseBlock } from "./parse.ts";
import { startsLoop } from "./statements.ts";
import type { Declaration, DeclaredName, Word } from "./tree.ts";
import { parseComponent, parseType, signature, startsComponent, startsType } from "./types.ts";

export type Section = "перем" | "конст" | "тип";

const OPENERS = new Set(["перем", "конст", "тип", "фун", "шапка", "чистая", "импорт"]);

export function startsDeclaration(cursor: Cursor): boolean {
  return OPENERS.has(cursor.peek().text);
}

export function sectionAt(cursor: Cursor): Section | undefined {
  const { text } = cursor.peek();
  return text === "перем" || text === "конст" || text === "тип" ? text : undefined;
}

/** Whether the text reads as one more item of a section, and not as a statement. */
export function continuesSection(cursor: Cursor, section: Section): boolean {
  const { kind, text } = cursor.peek();
  if (kind !== "name") return false;
  const after = cursor.at("*", 1) ? 2 : 1;
  if (section !== "тип") return cursor.at(",", after) || (cursor.at(":", after) && !startsLoop(cursor, after + 1));
  const isDefinition = cursor.at("=", after) || cursor.at("*=", 1);
  return (
    isDefinition && (startsComponent(cursor, after + 1) || (startsType(cursor, after + 1) && !cursor.isVariable(text)))
  );
}

function declaredName(cursor: Cursor, isVariable: boolean): DeclaredName {
  const name = cursor.name();
  cursor.declare(name, isVariable);
  return { ...name, isExported: cursor.accept("*") !== undefined };
}

export function parseSectionItem(cursor: Cursor, section: Section): Declaration {
  const first = cursor.peek();
  if (section === "перем") {
    const names = cursor.list(",", () => declaredName(cursor, true));
    cursor.expect(":", `перем ${first.text} : целN`);
    const type = parseType(cursor);
    const value = cursor.accept("=") && parseExpression(cursor);
    return { kind: "variables", names, type, value, ...cursor.since(first) };
  }
  let name = declaredName(cursor, false);
  if (section === "конст") {
    const form = `конст ${name.text} : целN = 1`;
    cursor.expect(":", form);
    const type = parseType(cursor);
    cursor.expect("=", form);
    return { kind: "constant", name, type, value: parseExpression(cursor), ...cursor.since(first) };
  }
  if (cursor.accept("*=")) name = { ...name, isExported: true };
  else cursor.expect("=", `тип ${name.text} = …`);
  const definition = startsComponent(cursor, 0) ? cursor.list(".|.", () => parseComponent(cursor)) : parseType(cursor);
  return { kind: "type", name, definition, ...cursor.since(first) };
}

export function parseImport(cursor: Cursor): Declaration {
  const form = 'импорт м из "./модуль.enot"';
  const first = cursor.next();
  if (cursor.peek().literal) cursor.failWanting(WANTED.name, form);
  const name = cursor.name();
  cursor.declare(name, false);
  cursor.expect("из", form);
  return { kind: "import", name, path: path(cursor), ...cursor.since(first) };
}

function path(cursor: Cursor): Word {
  const { literal, start, end } = cursor.peek();
  if (literal?.type !== "text") cursor.failWanting(WANTED.path);
  cursor.next();
  return { text: literal.value, start, end };
}

export function parseFunction(cursor: Cursor): Declaration {
  const first = cursor.peek();
  const isMain = cursor.accept("шапка") !== undefined;
  const isPure = !isMain && cursor.accept("чистая") !== undefined;
  cursor.expect("фун", `${first.text} фун имя() : ничего { … }`);
  const name = declaredName(cursor, false);
  const head = { kind: "function", name, isMain, isPure, signature: complete(signature(cursor)) } as const;
  if (cursor.accept("из")) return { ...head, path: path(cursor), ...cursor.since(first) };
  if (cursor.at(";") || cursor.at("}") || startsDeclaration(cursor)) return { ...head, ...cursor.since(first) };
  const parameters = head.signature.parameters.flatMap(({ names }) => names);
  return { ...head, body: parseBlock(cursor, "фун имя(…) : тип { … }", parameters), ...cursor.since(first) };
}
