/** Parses operators by precedence climbing. They bind as in Python, with `++` just below `+`, and `..` below that. */
import { descend, type Recursion } from "../../../base/recursion.ts";
import { COMPARISON_SIGNS } from "../1-tokens/token.ts";
import type { Cursor } from "./cursor.ts";
import { numberLiteral, operand } from "./operands.ts";
import type { Node } from "./tree.ts";

/** What may follow a whole statement. */
export const TERMINATORS = [";", ",", ")", "]", "}"];

/** From the loosest to the tightest. */
const LEVELS = [
  ["||"],
  ["^^"],
  ["&&"],
  [],
  COMPARISON_SIGNS,
  [".."],
  ["++"],
  ["+", "-", "--"],
  ["*", "/", "//", "%"],
  [],
  ["**"],
];
const LEVEL_OF = new Map(LEVELS.flatMap((signs, level) => signs.map((sign) => [sign, level] as const)));
const COMPARISON = LEVEL_OF.get("<")!;
const NOT = COMPARISON - 1;
const NEGATION = LEVEL_OF.get("**")! - 1;

/** The level of the operator that is next, or -1. A `--` with nothing after it closes an interruption. */
function nextLevel(cursor: Cursor): number {
  const { kind, text } = cursor.token;
  const closes = text === "--" && (cursor.is(TERMINATORS, 1) || cursor.peek(1).kind === "end");
  return kind === "sign" && !closes ? (LEVEL_OF.get(text) ?? -1) : -1;
}

function* prefixed(cursor: Cursor, least: number): Recursion<Node> {
  if (!cursor.is(["!", "-", "+"])) return yield* operand(cursor);
  const sign = cursor.sign();
  // The least `Long` can be written only with its sign.
  if (sign.text === "-" && cursor.token.kind === "number" && !cursor.is(["**", "(", "[", "."], 1)) {
    return numberLiteral(cursor, sign);
  }
  const inner = yield* descend(expression(cursor, sign.text === "!" ? Math.max(NOT, least) : NEGATION));
  return { kind: "unary", sign, operand: inner, start: sign.at, end: cursor.end };
}

/** An expression whose operators are all of the level `least` or tighter. */
export function* expression(cursor: Cursor, least: number = 0): Recursion<Node> {
  const { start } = cursor.token;
  let left = yield* prefixed(cursor, least);
  for (let level = nextLevel(cursor); level >= least; level = nextLevel(cursor)) {
    const sign = cursor.is("--") ? cursor.firstMinus() : cursor.sign();
    const right = yield* descend(expression(cursor, sign.text === "**" ? NEGATION : level + 1));
    if (level > COMPARISON && sign.text !== "..") {
      left = { kind: "binary", sign, left, right, start, end: cursor.end };
      continue;
    }
    const [signs, operands] = [[sign], [left, right]];
    while (nextLevel(cursor) === level && !(sign.text === ".." && operands.length === 3)) {
      signs.push(cursor.sign());
      operands.push(yield* descend(expression(cursor, level + 1)));
    }
    const stretch = { start, end: cursor.end };
    if (level < COMPARISON) left = { kind: "logical", sign, operands, ...stretch };
    else if (level === COMPARISON) left = { kind: "comparison", signs, operands, ...stretch };
    else left = { kind: "range", sign, bounds: operands, ...stretch };
  }
  return left;
}
