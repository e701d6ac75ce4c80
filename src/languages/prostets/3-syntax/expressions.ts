/** Formulas. Chains of operators are read by a loop; only nesting recurses, on the heap. */
import { trimmed } from "../../../base/arrays.ts";
import { MAX_NESTING } from "../../../base/limits.ts";
import type { Span } from "../../../base/source-file.ts";
import { CLOSING_BRACKET, type Token } from "../2-tokens/token.ts";
import { nestedTooDeeply } from "./messages/syntax.ts";
import { descend, type Recursion } from "../../../base/recursion.ts";
import { readBlock } from "./blocks.ts";
import { readChain } from "./commands.ts";
import type { Cursor } from "./cursor.ts";
import type { Grammar } from "./grammar.ts";
import { groupsToTheRight, INFIX_LEVELS, PREFIX_LEVEL, PREFIX_SIGNS } from "./precedence.ts";
import { readField, readRecord, startsRecord } from "./records.ts";
import type { Rule } from "./rule.ts";
import { missing, NO_PARTS, type Node } from "./tree.ts";

export interface KeywordUse {
  readonly span: Span;
  readonly rule: Rule;
}

/** Whether a keyword closes the slot being read. If so it is not an operator here. */
export type Closes = ((keyword: string) => boolean) | undefined;

/** An operator that waits for its right operand. */
interface Pending {
  readonly sign: string;
  readonly at: number;
  readonly level: number;
  readonly rule?: Rule;
  readonly left?: Node;
}

export class ExpressionParser {
  /** The nodes that the uses read so far will make. */
  cost = 0;
  inTemplate = false;
  readonly keywordUses: KeywordUse[] = [];

  constructor(
    readonly cursor: Cursor,
    readonly grammar: Grammar,
  ) {}

  *formula(closes?: Closes): Recursion<Node> {
    const { cursor } = this;
    const pending: Pending[] = [];
    for (;;) {
      this.readPrefixes(pending);
      let operand = this.leaf() ?? (yield* descend(this.nested()));
      while (cursor.at("(") || cursor.at("."))
        operand = cursor.at(".") ? readField(this, operand) : yield* descend(this.call(operand));

      const { token } = cursor;
      const opened = token.kind === "keyword" ? this.grammar.opening(token.text)?.[0] : undefined;
      const rule = opened?.kind === "infix" && !closes?.(token.text) ? opened : undefined;
      const level = rule?.level ?? INFIX_LEVELS.get(token.text) ?? Infinity;
      for (let last = pending.at(-1); last; last = pending.at(-1)) {
        if (last.level > level || (last.level === level && groupsToTheRight(level))) break;
        operand = applied(last, operand);
        pending.pop();
      }
      if (level === Infinity) return operand;
      if (rule) this.noteUse(rule, [token]);
      pending.push({ sign: token.text, at: cursor.next().start, level, rule, left: operand });
    }
  }

  private readPrefixes(pending: Pending[]): void {
    for (const { cursor } = this; ; cursor.next()) {
      const { kind, text, start } = cursor.token;
      const rule = kind === "keyword" ? this.grammar.opening(text)?.[0] : undefined;
      if (text === "...")
        for (const dot of [0, 1, 2]) pending.push({ sign: ".", at: start + dot, level: PREFIX_LEVEL });
      else if (PREFIX_SIGNS.has(text) || rule?.kind === "prefix")
        pending.push({ sign: text, at: start, level: PREFIX_LEVEL, rule });
      else return;
      if (rule) this.noteUse(rule, [cursor.token]);
    }
  }

  noteUse(rule: Rule, keywords: readonly Token[]): void {
    this.cost += rule.cost;
    for (const keyword of keywords) this.keywordUses.push({ span: this.cursor.span(keyword), rule });
  }

  /** An elementary formula of one token. */
  leaf(): Node | undefined {
    const { kind, text, start, end, literal } = this.cursor.token;
    const rule = kind === "keyword" ? this.grammar.opening(text)?.[0] : undefined;
    let node: Node;
    if (literal) node = { kind: "literal", start, end, parts: NO_PARTS, literal };
    else if (kind === "name") node = { kind: "name", start, end, parts: NO_PARTS, name: text };
    else if (kind === "metaname" && this.inTemplate && !this.startsRule())
      node = { kind: "piece", start, end, parts: NO_PARTS, metaname: text };
    else if (rule?.kind === "constant") {
      this.noteUse(rule, [this.cursor.token]);
      node = { kind: "use", start, end, parts: NO_PARTS, rule, at: start };
    } else return undefined;
    this.cursor.next();
    return node;
  }

  private startsRule(): boolean {
    return this.cursor.tokens[this.cursor.index + 1].text === "::+";
  }

  /** An elementary formula in brackets or between keywords. */
  *nested(): Recursion<Node> {
    const { cursor } = this;
    const { kind, text, start } = cursor.token;
    const rules = kind === "keyword" ? this.grammar.opening(text) : undefined;
    if (!CLOSING_BRACKET.has(text) && rules?.[0].kind !== "block") {
      const node = missing(cursor.end, cursor.tokens[cursor.index].start);
      cursor.fail({ kind: "formula" });
      return node;
    }
    this.enter();
    let node: Node;
    if (rules) node = yield* readBlock(this, rules);
    else if (text === "(") node = yield* this.parenthesised();
    else {
      const closing = CLOSING_BRACKET.get(cursor.next().text)!;
      const kind = text === "[" ? "sequence" : startsRecord(cursor) ? "record" : "set";
      let parts: Node[] = [];
      if (kind === "record") parts = yield* readRecord(this);
      else if (!cursor.at(closing)) parts = yield* this.restOfList([yield* this.formula()]);
      cursor.expect(closing, ",");
      node = { kind, start, end: cursor.end, parts };
    }
    cursor.open.pop();
    return node;
  }

  private enter(): void {
    const { cursor } = this;
    if (cursor.open.push(cursor.token) > MAX_NESTING) cursor.refuse(nestedTooDeeply(cursor.span()));
  }

  private *restOfList(elements: Node[]): Recursion<Node[]> {
    while (this.cursor.accept(",")) elements.push(yield* this.formula());
    return elements;
  }

  private *parenthesised(): Recursion<Node> {
    const { cursor } = this;
    const { start } = cursor.next();
    if (cursor.accept(")")) return { kind: "tuple", start, end: cursor.end, parts: NO_PARTS };
    const first = yield* this.formula();
    if (cursor.at(",")) {
      const parts = yield* this.restOfList([first]);
      cursor.expect(")", ",");
      return { kind: "tuple", start, end: cursor.end, parts };
    }
    const isOpen = cursor.accept("...");
    const body = isOpen || cursor.at(")") ? first : yield* readChain(this, first);
    cursor.expect(")");
    return { kind: isOpen ? "open tuple" : "group", start, end: cursor.end, parts: [body] };
  }

  /** Also reads the head of a label, which looks like a call until its first `=`. */
  private *call(callee: Node): Recursion<Node> {
    const { cursor } = this;
    const parts = [callee];
    let kind: "call" | "apply" | "label" = "call";
    this.enter();
    cursor.next();
    if (!cursor.at(")")) parts.push(yield* this.formula());
    const sign = cursor.accept("=");
    if (sign) {
      kind = "label";
      parts.push(yield* this.formula());
      while (cursor.accept(",")) {
        parts.push(yield* this.formula());
        if (!cursor.accept("=")) cursor.fail({ kind: "label", sign });
        parts.push(yield* this.formula());
      }
      if (!cursor.at(")")) cursor.fail({ kind: "label", sign });
    } else if (cursor.accept("...")) kind = "apply";
    else yield* this.restOfList(parts);
    cursor.expect(")", ",");
    cursor.open.pop();
    if (sign && !cursor.at(":")) cursor.fail({ kind: "label", sign });
    return { kind, start: callee.start, end: cursor.end, parts: trimmed(parts) };
  }
}

function applied({ sign, at, rule, left }: Pending, right: Node): Node {
  const start = left?.start ?? at;
  const parts = left ? [left, right] : [right];
  return rule
    ? { kind: "use", start, end: right.end, parts, rule, at }
    : { kind: "operator", start, end: right.end, parts, sign, at };
}
