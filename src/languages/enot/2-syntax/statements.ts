/** Reads statements. */
import type { Cursor } from "./cursor.ts";
import { startsDeclaration } from "./declarations.ts";
import { parseExpression } from "./expressions.ts";
import { WANTED } from "./messages.ts";
import { parseBlock } from "./parse.ts";
import type { Block, CaseLabel, Expression, Statement, Word } from "./tree.ts";

const LOOP_KEYWORDS = new Set(["пока", "повторяй", "бесконечно", "для"]);

export function startsLoop(cursor: Cursor, ahead: number): boolean {
  return LOOP_KEYWORDS.has(cursor.peek(ahead).text);
}

export function parseStatement(cursor: Cursor): Statement {
  const first = cursor.peek();
  if (first.kind === "name" && cursor.at(":", 1)) {
    cursor.index += 2;
    if (!startsLoop(cursor, 0)) cursor.failWanting(WANTED.loop, `перем ${first.text} : …`);
    return loop(cursor, first);
  }
  if (startsLoop(cursor, 0)) return loop(cursor);
  if (cursor.at("если")) return conditional(cursor);
  if (cursor.at("выбор") || cursor.at("разбор")) return choice(cursor);
  if (cursor.accept("выход")) {
    const label = cursor.accept("из") && cursor.name();
    return { kind: "exit", label, ...cursor.since(first) };
  }
  if (cursor.accept("вернуть")) {
    const isBare = cursor.at(";") || cursor.at("}") || startsDeclaration(cursor);
    return { kind: "return", value: isBare ? undefined : parseExpression(cursor), ...cursor.since(first) };
  }
  return { kind: "expression", value: parseExpression(cursor), ...cursor.since(first) };
}

function inBrackets(cursor: Cursor, form: string): Expression {
  cursor.expect("(", form);
  const value = parseExpression(cursor);
  cursor.expect(")", form);
  return value;
}

function conditional(cursor: Cursor): Statement {
  const first = cursor.next();
  const branches = cursor.list("инес", () => {
    const form = `${cursor.previous.text} (условие) то { … }`;
    const test = inBrackets(cursor, form);
    cursor.expect("то", form);
    return { test, body: parseBlock(cursor, form) };
  });
  const otherwise =
    cursor.accept("иначе") && parseBlock(cursor, cursor.at("если") ? "инес (условие) то { … }" : "иначе { … }");
  return { kind: "if", branches, otherwise, ...cursor.since(first) };
}

/** Reads `выбор` or `разбор`. */
function choice(cursor: Cursor): Statement {
  const first = cursor.next();
  const isCase = first.text === "выбор";
  const form = isCase ? "выбор(x) из { 1, 3..5 : { … } иначе { … } }" : "разбор(x) { Имя -> { … } иначе { … } }";
  const arrow = isCase ? ":" : "->";
  const subject = inBrackets(cursor, form);
  if (isCase) cursor.expect("из", form);
  cursor.expect("{", form);
  const branches: { labels: CaseLabel[]; body: Block }[] = [];
  while (!cursor.at("}") && !cursor.at("иначе")) {
    const labels = cursor.list(",", () => (isCase ? caseLabel(cursor) : matchLabel(cursor)));
    cursor.expect(arrow, form);
    branches.push({ labels, body: parseBlock(cursor, form) });
    cursor.accept(";");
  }
  let otherwise: Block | undefined;
  if (cursor.accept("иначе")) {
    cursor.accept(arrow);
    otherwise = parseBlock(cursor, form);
    cursor.accept(";");
  }
  cursor.expect("}", form);
  return { kind: isCase ? "case" : "match", subject, branches, otherwise, ...cursor.since(first) };
}

function caseLabel(cursor: Cursor): CaseLabel {
  return { first: parseExpression(cursor), last: cursor.accept("..") && parseExpression(cursor) };
}

function matchLabel(cursor: Cursor): CaseLabel {
  const { text, start, end } = cursor.name();
  let first: Expression = { kind: "name", text, start, end };
  if (cursor.accept(".")) first = { kind: "field", holder: first, name: cursor.name(), ...cursor.since(first) };
  if (cursor.accept("{.")) cursor.expect(".}", `${text}{..}`);
  else if (cursor.at("{") && cursor.at("..", 1) && cursor.at("}", 2)) cursor.index += 3;
  return { first };
}

function loop(cursor: Cursor, label?: Word): Statement {
  const keyword = cursor.next();
  if (keyword.text === "для") return countingLoop(cursor, keyword, label);
  if (keyword.text === "пока") {
    const form = "пока (условие) { … }";
    return {
      kind: "loop",
      label,
      before: inBrackets(cursor, form),
      body: parseBlock(cursor, form),
      ...cursor.since(keyword),
    };
  }
  if (keyword.text === "бесконечно") {
    const form = "бесконечно повторяй { … }";
    cursor.expect("повторяй", form);
    return { kind: "loop", label, body: parseBlock(cursor, form), ...cursor.since(keyword) };
  }
  const form = "повторяй { … } покуда (условие)";
  const body = parseBlock(cursor, form);
  cursor.expect("покуда", form);
  return { kind: "loop", label, body, after: inBrackets(cursor, form), ...cursor.since(keyword) };
}

function countingLoop(cursor: Cursor, keyword: Word, label?: Word): Statement {
  const form = "для i = 1, 10 { … }";
  if (cursor.at("(")) cursor.failWanting(WANTED.name, form);
  const variable = cursor.name();
  if (!cursor.accept(":=")) cursor.expect("=", form);
  const first = parseExpression(cursor);
  cursor.expect(",", form);
  const last = parseExpression(cursor);
  const step = cursor.accept(",") && parseExpression(cursor);
  return {
    kind: "for",
    label,
    variable,
    first,
    last,
    step,
    body: parseBlock(cursor, form, [variable]),
    ...cursor.since(keyword),
  };
}
