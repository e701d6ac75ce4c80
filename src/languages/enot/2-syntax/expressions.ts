/** Reads expressions, by precedence climbing. */
import { complete, descend, type Recursion } from "../../../base/recursion.ts";
import { COMBINING_SIGNS } from "../1-tokens/token.ts";
import { FOREIGN_OPERATORS } from "../habits.ts";
import type { Cursor } from "./cursor.ts";
import { arrayLiteral, foreignSpelling, postfixStep, WANTED } from "./messages.ts";
import type { Expression, FieldValue, Word } from "./tree.ts";
import { type } from "./types.ts";

/** The levels of precedence, from the loosest. */
const LEVELS: readonly (readonly [position: "left" | "right" | "prefix", signs: string])[] = [
  ["right", ["=", ":=", ...COMBINING_SIGNS.map((sign) => `${sign}=`)].join(" ")],
  ["right", "? ?."],
  ["left", "|| ||. !|| !||. ^^"],
  ["left", "&& &&. !&& !&&."],
  ["prefix", "!"],
  ["left", "< > <= >= == !="],
  ["left", "| ~| ^"],
  ["left", "& ~& << >>"],
  ["prefix", "~"],
  ["left", "+ +. - -."],
  ["left", "* *. / /. % %."],
  ["right", "** **."],
  ["left", "#"],
  ["prefix", "++ -- ++< --<"],
  ["prefix", "#"],
  ["prefix", "+ -"],
  ["prefix", "@ @@ ## ###"],
];

function levelsOf(isPrefix: boolean): ReadonlyMap<string, number> {
  return new Map(
    LEVELS.flatMap(([position, signs], level) =>
      (position === "prefix") === isPrefix ? signs.split(" ").map((sign) => [sign, level] as const) : [],
    ),
  );
}

const [PREFIX, INFIX] = [levelsOf(true), levelsOf(false)];
const [ASSIGNMENT, CONDITIONAL] = [0, 1];
const INTEGER_SIGNS = new Set("+ - * / % ** | ~| ^ & ~& << >> ~".split(" "));

export function parseExpression(cursor: Cursor): Expression {
  return complete(expression(cursor));
}

/** Reads an expression whose operators are of the level `least` or tighter. */
export function* expression(cursor: Cursor, least = ASSIGNMENT): Recursion<Expression> {
  const first = cursor.peek();
  let left = PREFIX.has(first.text) ? yield* prefixed(cursor, least) : yield* postfixed(cursor);
  for (let level; (level = INFIX.get(cursor.peek().text) ?? -1) >= least;) {
    const sign = cursor.next();
    if (sign.text === "<" && cursor.at(">"))
      cursor.fail(foreignSpelling(cursor.span({ ...sign, end: cursor.peek().end }), "<>", "!="));
    if (level === CONDITIONAL) {
      const yes = yield* descend(expression(cursor, CONDITIONAL));
      cursor.expect(":", "условие ? да : нет");
      const no = yield* descend(expression(cursor, CONDITIONAL));
      const isFlexible = yes.isFlexible && no.isFlexible;
      left = { kind: "conditional", sign, test: left, yes, no, isFlexible, ...cursor.since(first) };
      continue;
    }
    const right = yield* descend(expression(cursor, LEVELS[level][0] === "right" ? level : level + 1));
    const isFlexible: boolean | undefined = left.isFlexible && right.isFlexible && INTEGER_SIGNS.has(sign.text);
    left = {
      kind: level === ASSIGNMENT ? "assignment" : "binary",
      sign,
      left,
      right,
      isFlexible,
      ...cursor.since(first),
    };
  }
  refuseHabit(cursor, left);
  return left;
}

/** Refuses what follows an operand on its line in other languages, and never in Енот. */
function refuseHabit(cursor: Cursor, operand: Expression): void {
  const next = cursor.peek();
  const own = FOREIGN_OPERATORS.get(next.text);
  if ((!own && next.text !== "++" && next.text !== "--") || cursor.startsLine() || cursor.previous.text.endsWith("}"))
    return;
  cursor.fail(
    own
      ? foreignSpelling(cursor.span(next), next.text, own)
      : postfixStep(cursor.span(next), next.text, cursor.textOf(operand)),
  );
}

function* prefixed(cursor: Cursor, least: number): Recursion<Expression> {
  const sign = cursor.next();
  const isOfType = sign.text === "##" && ["массив", "фун", "бол", "мал"].some((word) => cursor.at(word));
  const operand = isOfType
    ? yield* typeOperand(cursor)
    : yield* descend(expression(cursor, Math.max(least, PREFIX.get(sign.text)!)));
  // A negative literal is one literal, so that `-128` fits 8 bits.
  if (sign.text === "-" && operand.kind === "literal" && operand.literal.type === "integer") {
    return { ...operand, literal: { type: "integer", value: -operand.literal.value }, ...cursor.since(sign) };
  }
  // So is an imaginary one, whose real part would otherwise be -0.
  if (sign.text === "-" && operand.kind === "literal" && operand.literal.type === "imaginary") {
    return { ...operand, literal: { ...operand.literal, value: -operand.literal.value }, ...cursor.since(sign) };
  }
  const isFlexible = operand.isFlexible && INTEGER_SIGNS.has(sign.text);
  return { kind: "unary", sign, operand, isFlexible, ...cursor.since(sign) };
}

function* typeOperand(cursor: Cursor): Recursion<Expression> {
  const first = cursor.peek();
  return { kind: "type", type: yield* descend(type(cursor)), ...cursor.since(first) };
}

function* postfixed(cursor: Cursor): Recursion<Expression> {
  const first = cursor.peek();
  let holder = yield* primary(cursor);
  for (;;) {
    const sign = cursor.peek();
    if (cursor.accept(".")) holder = { kind: "field", holder, name: cursor.name(), ...cursor.since(first) };
    else if (cursor.accept("@") || cursor.accept("@@")) {
      for (let count = sign.text.length; count > 0; count--)
        holder = { kind: "follow", pointer: holder, sign, ...cursor.since(first) };
    } else if (cursor.accept("[")) {
      if (cursor.at("]")) cursor.failWanting(WANTED.expression);
      const indexes = yield* bracketed(cursor, "]");
      for (const index of indexes) {
        const end = index === indexes.at(-1) ? cursor.previous.end : index.end;
        holder = { kind: "index", holder, index, sign, start: first.start, end };
      }
    } else if (cursor.accept("(")) {
      holder = { kind: "call", callee: holder, arguments: yield* bracketed(cursor, ")"), ...cursor.since(first) };
    } else if (cursor.accept("{.")) {
      // After a label of `разбор`, `{..}` is also read as a value with no fields.
      holder = { kind: "structure", type: holder, fields: yield* fieldValues(cursor), ...cursor.since(first) };
    } else return holder;
  }
}

function* primary(cursor: Cursor): Recursion<Expression> {
  const first = cursor.peek();
  const { start, end, literal, text } = first;
  const isSized = text === "бол" || text === "мал" || (text === "беззнач" && /^(цел)?N$/.test(cursor.peek(1).text));
  if (isSized) return yield* typeOperand(cursor);
  if (text === "[") cursor.fail(arrayLiteral(cursor.span(first)));
  if (
    first.kind !== "name" &&
    !literal &&
    !["(", "(:", "правда", "неправда", "ничего", "выдел", "очистить"].includes(text)
  ) {
    cursor.failWanting(WANTED.expression);
  }
  cursor.next();
  if (literal) return { kind: "literal", literal, isFlexible: literal.type === "integer", start, end };
  switch (text) {
    case "правда":
    case "неправда":
      return { kind: "logical", value: text === "правда", start, end };
    case "ничего":
      return { kind: "nothing", start, end };
    case "(:":
      return { kind: "tuple", elements: yield* bracketed(cursor, ":)"), isFlexible: true, ...cursor.since(first) };
    case "(": {
      cursor.enter();
      const inner = yield* descend(expression(cursor));
      cursor.expect(")", cursor.at(",") ? "(: 1, 2 :)" : undefined);
      cursor.leave();
      // A name keeps its own place, at which editors look for it.
      return inner.kind === "name" ? inner : { ...inner, ...cursor.since(first) };
    }
    case "выдел":
    case "очистить": {
      cursor.expect("(", `${text}(x)`);
      if (cursor.at(")")) cursor.failWanting(WANTED.expression, `${text}(x)`);
      const [target, ...sizes] = yield* bracketed(cursor, ")");
      return { kind: text === "выдел" ? "allocate" : "clear", target, sizes, ...cursor.since(first) };
    }
    default:
      return { kind: "name", text, start, end };
  }
}

/** Reads expressions with commas between them, up to and with the closing bracket. */
function* bracketed(cursor: Cursor, closer: string): Recursion<Expression[]> {
  const found: Expression[] = [];
  cursor.enter();
  if (!cursor.at(closer))
    do found.push(yield* descend(expression(cursor)));
    while (cursor.accept(","));
  cursor.expect(closer);
  cursor.leave();
  return found;
}

function* fieldValues(cursor: Cursor): Recursion<FieldValue[]> {
  const form = "Имя{. поле <- значение .}";
  const fields: FieldValue[] = [];
  cursor.enter();
  while (!cursor.accept(".}")) {
    const name: Word = cursor.name();
    if (!cursor.at("<") || !cursor.at("-", 1)) cursor.expect("<-", form);
    cursor.index += 2;
    fields.push({ name, value: yield* descend(expression(cursor)) });
    if (!cursor.accept(",") && !cursor.at(".}")) cursor.expect(".}", form);
  }
  cursor.leave();
  return fields;
}
