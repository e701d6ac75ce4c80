/** Parses statements: assignments, definitions of functions, conditions, matches, loops and interruptions. */
import { MAX_NESTING, MAX_PARAMETERS } from "../../../base/limits.ts";
import { descend, type Recursion } from "../../../base/recursion.ts";
import { nestedTooDeeply } from "../1-tokens/messages.ts";
import * as signs from "../1-tokens/token.ts";
import type { Cursor } from "./cursor.ts";
import * as messages from "./messages.ts";
import { expression, TERMINATORS } from "./operators.ts";
import type { Branch, Heading, Node, Parameter, Target } from "./tree.ts";

const { ASSIGNMENT_SIGNS, CONDITION_SIGNS, LOOP_SIGNS, MATCH_SIGNS, PREDICATE_SIGNS, PURE_SIGNS, UPDATE_SIGNS } = signs;
const DEFINITION_SIGNS = [...ASSIGNMENT_SIGNS, ...PURE_SIGNS, ...PREDICATE_SIGNS];

/** The tokeniser limits brackets. A level of those is up to three of statements, which can also nest without any. */
const DEEPEST = 3 * MAX_NESTING + 1;

/** In a list, a comma ends the statement, so it cannot have several targets. */
export function* statement(cursor: Cursor, isInList: boolean = false): Recursion<Node> {
  if (++cursor.depth > DEEPEST) cursor.fail(nestedTooDeeply(cursor.span(cursor.token)));
  const node = yield* descend(readerOf(cursor)(cursor, isInList));
  cursor.depth--;
  return node;
}

function readerOf(cursor: Cursor): (cursor: Cursor, isInList: boolean) => Recursion<Node> {
  if (cursor.is("{")) return bracesOrLoop;
  if (cursor.is("--")) return interruption;
  if (startsTest(cursor, CONDITION_SIGNS)) return conditions;
  if (startsTest(cursor, MATCH_SIGNS)) return match;
  if (startsTest(cursor, LOOP_SIGNS)) return loop;
  if (cursor.token.kind !== "name" || !cursor.is("(", 1)) return assignment;
  const after = cursor.pastBracket(1);
  return cursor.is(DEFINITION_SIGNS, cursor.is(":", after) ? after + 2 : after) ? definition : assignment;
}

/** Whether `[…]` and then one of these signs stand so far ahead. */
function startsTest(cursor: Cursor, following: readonly string[], ahead: number = 0): boolean {
  return cursor.is("[", ahead) && cursor.is(following, cursor.pastBracket(ahead));
}

/** Whether a comma is next that belongs to the statement, and not to a chain of conditions around it. */
function hasOwnComma(cursor: Cursor): boolean {
  return cursor.is(",") && !startsTest(cursor, CONDITION_SIGNS, 1);
}

export function* braces(cursor: Cursor): Recursion<Node> {
  const opening = cursor.expect("{");
  const statements: Node[] = [];
  while (!cursor.is("}") && cursor.token.kind !== "end") {
    if (cursor.take(";")) continue;
    statements.push(yield* statement(cursor));
    if (!cursor.is(";")) break;
  }
  cursor.close(opening, ";");
  return { kind: "braces", statements, start: opening.start, end: cursor.end };
}

/** `[test]`, or in a match `[test, test]`. `[_]` gives none. */
function* tests(cursor: Cursor, takesSeveral: boolean = false): Recursion<Node[]> {
  const opening = cursor.expect("[");
  const found = [yield* statement(cursor, true)];
  while (takesSeveral && cursor.take(",") && !cursor.is("]")) found.push(yield* statement(cursor, true));
  cursor.close(opening);
  return found.length === 1 && found[0].kind === "none" ? [] : found;
}

function* branch(cursor: Cursor, isInList: boolean, takesSeveral: boolean): Recursion<Branch> {
  const { start } = cursor.token;
  const found = yield* tests(cursor, takesSeveral);
  cursor.expect(CONDITION_SIGNS);
  return { start, tests: found, action: yield* statement(cursor, isInList) };
}

function* conditions(cursor: Cursor, isInList: boolean): Recursion<Node> {
  const branches = [yield* branch(cursor, isInList, false)];
  while (cursor.is(",") && (!hasOwnComma(cursor) || cursor.peek(1).kind === "end")) {
    cursor.next();
    branches.push(yield* branch(cursor, isInList, false));
  }
  return { kind: "choice", branches, start: branches[0].start, end: cursor.end };
}

function* match(cursor: Cursor): Recursion<Node> {
  const bracket = cursor.next();
  const subject = yield* statement(cursor, true);
  cursor.close(bracket);
  const { text, at } = cursor.sign();
  const opening = cursor.expect("{");
  const branches: Branch[] = [];
  while (!cursor.is("}") && cursor.token.kind !== "end") {
    if (cursor.take([";", ","])) continue;
    branches.push(yield* branch(cursor, false, true));
    if (!cursor.is([";", ","])) break;
  }
  cursor.close(opening, ";");
  const sign = { text: text.slice(0, -1), at };
  return { kind: "choice", match: { subject, sign }, branches, start: bracket.start, end: cursor.end };
}

function* loop(cursor: Cursor, isInList: boolean): Recursion<Node> {
  const { start } = cursor.token;
  const [test] = yield* tests(cursor);
  cursor.next();
  return { kind: "loop", test, body: yield* statement(cursor, isInList), testsFirst: true, start, end: cursor.end };
}

function* bracesOrLoop(cursor: Cursor): Recursion<Node> {
  const body = yield* braces(cursor);
  if (!cursor.take(LOOP_SIGNS)) return body;
  const [test] = yield* tests(cursor);
  return { kind: "loop", test, body, testsFirst: false, start: body.start, end: cursor.end };
}

function* interruption(cursor: Cursor): Recursion<Node> {
  const { start } = cursor.next();
  const endsAt = (ahead: number): boolean => cursor.is(TERMINATORS, ahead) || cursor.peek(ahead).kind === "end";
  const value = endsAt(0) || (cursor.is("--") && endsAt(1)) ? undefined : yield* statement(cursor, true);
  if (value) cursor.expect("--");
  else cursor.take("--");
  return { kind: "interruption", value, start, end: cursor.end };
}

function* target(cursor: Cursor): Recursion<Target> {
  const node = yield* expression(cursor);
  const named = node.kind === "index" ? node.holder : node;
  return { node, type: named.kind === "name" && named.modifier !== ":" ? cursor.type() : undefined };
}

function* assignment(cursor: Cursor, isInList: boolean): Recursion<Node> {
  const { start } = cursor.token;
  const targets = [yield* target(cursor)];
  const canLead = ["name", "index", "field", "none"].includes(targets[0].node.kind);
  while (!isInList && canLead && hasOwnComma(cursor) && cursor.peek(1).kind === "name") {
    cursor.next();
    targets.push(yield* target(cursor));
  }
  const isPlain = targets.length === 1 && !targets[0].type;
  if (isPlain && !cursor.is(ASSIGNMENT_SIGNS) && !cursor.is(UPDATE_SIGNS)) return targets[0].node;
  const token = isPlain ? cursor.next() : cursor.expect(ASSIGNMENT_SIGNS);
  const isUpdate = UPDATE_SIGNS.includes(token.text);
  if (targets.length > 1 && !cursor.is("...")) cursor.expect("...");
  const unpacks = !isUpdate && cursor.take("...");
  for (const { node } of targets) {
    const isType = node.kind === "name" && node.modifier === ":";
    const isAssignable = isType ? !isUpdate && !unpacks : ["name", "index", "field"].includes(node.kind);
    if (!isAssignable && !(unpacks && node.kind === "none"))
      cursor.fail(messages.notAssignable(cursor.span(node), token.text));
  }
  const value = yield* statement(cursor, true);
  return {
    kind: "assignment",
    sign: { text: token.text, at: token.start },
    targets,
    value,
    unpacks,
    start,
    end: cursor.end,
  };
}

/** `name(parameters):Type` */
export function* heading(cursor: Cursor): Recursion<Heading> {
  const name = cursor.name();
  const opening = cursor.expect("(");
  const parameters: Parameter[] = [];
  const taken = new Set<string>();
  let isVariadic = false;
  while (!cursor.is(")") && !(isVariadic = cursor.take("..."))) {
    if (/^(@|\$\d|_$)/.test(cursor.token.text)) cursor.refuse(messages.A_NAME);
    const own = cursor.name();
    const type = cursor.type();
    const defaultValue = cursor.take("=") ? yield* statement(cursor, true) : undefined;
    if (taken.has(own.word)) cursor.fail(messages.repeatedName(cursor.span(own), own.word));
    if (!defaultValue && parameters.at(-1)?.defaultValue)
      cursor.fail(messages.defaultMissing(cursor.span(own), own.word));
    if (parameters.length === MAX_PARAMETERS) cursor.fail(messages.tooManyParameters(cursor.span(own)));
    taken.add(own.word);
    parameters.push({ name: own, type, defaultValue });
    if (!cursor.take(",")) break;
  }
  cursor.close(opening, ...(isVariadic ? [] : [","]));
  return { name, parameters, isVariadic, resultType: cursor.type(), start: name.start, end: cursor.end };
}

function* definition(cursor: Cursor, isInList: boolean): Recursion<Node> {
  if (cursor.token.text === "_") cursor.refuse(messages.A_NAME);
  const own = yield* heading(cursor);
  const { start } = own;
  const { text, at } = cursor.sign();
  let body = yield* statement(cursor, isInList || PREDICATE_SIGNS.includes(text));
  if (PREDICATE_SIGNS.includes(text)) {
    const operands = [body];
    while (!isInList && hasOwnComma(cursor) && cursor.next()) operands.push(yield* statement(cursor, true));
    body = {
      kind: "logical",
      sign: { text: text.slice(1, -1), at: body.start },
      operands,
      start: body.start,
      end: cursor.end,
    };
  }
  const isPure = !ASSIGNMENT_SIGNS.includes(text);
  const sign = { text: !isPure ? text : text === "::-" ? "::=" : ":=", at };
  const value: Node = { kind: "function", heading: own, isPure, body, start, end: cursor.end };
  return { kind: "assignment", sign, targets: [{ node: own.name }], value, start, end: cursor.end };
}
