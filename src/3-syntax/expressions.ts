/** Formulas, commands and the uses of rules. Chains of any kind are read by loops; only nesting recurses, on the heap. */
import { MAX_NESTING } from "../1-source/limits.ts";
import type { Span } from "../1-source/source-file.ts";
import { CLOSING_BRACKET, type Token } from "../2-tokens/token.ts";
import * as messages from "../diagnostics/messages/commands.ts";
import { nestedTooDeeply } from "../diagnostics/messages/syntax.ts";
import { descend, type Recursion } from "../support/recursion.ts";
import type { Cursor } from "./cursor.ts";
import type { Grammar } from "./grammar.ts";
import { groupsToTheRight, INFIX_LEVELS, PREFIX_LEVEL, PREFIX_SIGNS } from "./precedence.ts";
import { hasKeyword, isSlot, type Rule } from "./rule.ts";
import { missing, NO_PARTS, type Node } from "./tree.ts";

export interface KeywordUse {
  readonly span: Span;
  readonly rule: Rule;
}

/** Whether a keyword closes the slot being read. If so it is not an operator here. */
type Closes = ((keyword: string) => boolean) | undefined;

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
    private readonly cursor: Cursor,
    private readonly grammar: Grammar,
  ) {}

  *formula(closes?: Closes): Recursion<Node> {
    const { cursor } = this;
    const pending: Pending[] = [];
    for (;;) {
      this.readPrefixes(pending);
      let operand = this.leaf() ?? (yield* descend(this.nested()));
      while (cursor.at("(")) operand = yield* descend(this.call(operand));

      const { token } = cursor;
      const rule =
        token.kind === "keyword" && !closes?.(token.text) ? this.grammar.opening(token.text)?.[0] : undefined;
      const level = (rule?.kind === "infix" ? rule.level : INFIX_LEVELS.get(token.text)) ?? Infinity;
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

  private noteUse(rule: Rule, keywords: readonly Token[]): void {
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
    if (rules) node = yield* this.block(rules);
    else if (text === "(") node = yield* this.parenthesised();
    else {
      const closing = CLOSING_BRACKET.get(cursor.next().text)!;
      const parts = cursor.at(closing) ? [] : yield* this.restOfList([yield* this.formula()]);
      cursor.expect(closing, ",");
      node = { kind: text === "[" ? "sequence" : "set", start, end: cursor.end, parts };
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
    const body = isOpen || cursor.at(")") ? first : yield* this.chain(first);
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
    return { kind, start: callee.start, end: cursor.end, parts };
  }

  /** The rest of an expression whose first formula has been read. */
  private *chain(first: Node, closes?: Closes): Recursion<Node> {
    const { cursor } = this;
    const parts: Node[] = [];
    for (let head = first; ; head = yield* this.formula(closes)) {
      const { start } = head;
      const sign = cursor.token;
      if (cursor.accept(";")) parts.push(head);
      else if (cursor.accept("=")) parts.push(yield* this.definitions(head, sign));
      else if (cursor.accept("<:")) parts.push({ kind: "capture", start, end: cursor.end, parts: [head] });
      else if (cursor.at(":")) parts.push(this.label(head));
      else if (cursor.accept("->")) {
        const result = yield* this.jump(yield* this.formula());
        parts.push({ kind: "choice", start, end: cursor.end, parts: [head, result], at: sign.start });
        if (!cursor.accept(";")) cursor.fail({ kind: "alternative", start, sign });
      } else if (cursor.accept(":=")) {
        const value = yield* this.formula(closes);
        parts.push({ kind: "assign", start, end: cursor.end, parts: [head, value] });
        if (cursor.accept(";")) continue;
        parts.push({ kind: "tuple", start, end: cursor.end, parts: NO_PARTS });
        break;
      } else {
        parts.push(yield* this.jump(head, closes));
        // At the very end of a form, it is a bracket or a keyword that is missing.
        if (sign.text === ":>" && cursor.at(";") && this.goesOnInside())
          cursor.refuse(messages.commandAfterReturn(cursor.span()));
        break;
      }
    }
    return parts.length === 1 ? parts[0] : { kind: "chain", start: first.start, end: cursor.end, parts };
  }

  /** Whether a token follows this one, other than at the very start of a line. */
  private goesOnInside(): boolean {
    const { source, tokens, index } = this.cursor;
    const next = tokens[index + 1];
    return next.kind !== "end" && source.lineStart(source.lineAt(next.start)) < next.start;
  }

  private *jump(value: Node, closes?: Closes): Recursion<Node> {
    const sign = this.cursor.accept(":>");
    if (!sign) return value;
    return applied({ sign: sign.text, at: sign.start, left: value }, yield* this.formula(closes));
  }

  private *definitions(pattern: Node, firstSign: Token): Recursion<Node> {
    const { cursor } = this;
    const parts = [pattern, yield* this.formula()];
    let sign = firstSign;
    while (cursor.accept(",")) {
      parts.push(yield* this.formula());
      sign = cursor.token;
      if (!cursor.accept("=") && cursor.token.kind !== "end")
        cursor.refuse(messages.commaAfterDefinition(cursor.span(parts.at(-1))));
      parts.push(yield* this.formula());
    }
    const node: Node = { kind: "define", start: pattern.start, end: cursor.end, parts };
    if (!cursor.accept(";")) cursor.fail({ kind: "definition body", start: parts[parts.length - 2].start, sign });
    return node;
  }

  private label(head: Node): Node {
    const { cursor } = this;
    const isLabel = head.kind === "label" || (head.kind === "call" && head.parts.length === 1);
    if (!isLabel) cursor.refuse(messages.malformedLabel(cursor.span(head)));
    cursor.next();
    return isLabel ? { kind: "label", start: head.start, end: head.end, parts: head.parts } : head;
  }

  /** Reads by all the rules that start with the keyword here, dropping those whose keywords do not come. */
  private *block(rules: readonly Rule[]): Recursion<Node> {
    const { cursor } = this;
    const { start } = cursor.token;
    const keywords = [cursor.next()];
    const parts: Node[] = [];
    let candidates = rules;
    for (let index = 1; index < candidates[0].pattern.length; index++) {
      const element = candidates[0].pattern[index];
      const { text } = cursor.token;
      const closers = (): string[] => this.keywordsAt(candidates, isSlot(element) ? index + 1 : index);
      const closes = (keyword: string): boolean => closers().includes(keyword);
      cursor.waitFor(closers);
      if (element.kind === "formula") parts.push(yield* this.formula(closes));
      else if (element.kind === "command") parts.push(yield* this.chain(yield* this.formula(closes), closes));
      else if (element.kind === "name") {
        const name = cursor.token.kind === "name" || cursor.token.kind === "metaname" ? this.leaf() : undefined;
        if (!name) cursor.fail({ kind: "name" });
        parts.push(name ?? missing(cursor.end));
      } else {
        const matching =
          element.kind === "continuation"
            ? (this.grammar.continuation(candidates[0].home, element.number).get(text) ?? [])
            : candidates.filter((rule) => hasKeyword(rule.pattern[index], text));
        if (matching.length === 0) {
          const { kind } = candidates[0].pattern[index - 1];
          cursor.fail({
            kind: "token",
            choices: closers(),
            afterName: kind === "name",
            afterCommand: kind === "command",
          });
        }
        if (element.kind === "continuation")
          parts.push(cursor.failure ? missing(cursor.end) : yield* descend(this.block(matching)));
        else if (!cursor.failure) {
          candidates = matching;
          keywords.push(cursor.next());
        }
      }
    }
    this.noteUse(candidates[0], keywords);
    return { kind: "use", start, end: cursor.end, parts, rule: candidates[0], at: start };
  }

  private keywordsAt(rules: readonly Rule[], index: number): string[] {
    const element = rules[0].pattern[index];
    if (element.kind === "continuation") return [...this.grammar.continuation(rules[0].home, element.number).keys()];
    const elements = rules.map((rule) => rule.pattern[index]);
    return [...new Set(elements.flatMap((other) => (other.kind === "keyword" ? [other.keyword] : [])))];
  }
}

function applied({ sign, at, rule, left }: Omit<Pending, "level">, right: Node): Node {
  const start = left?.start ?? at;
  const parts = left ? [left, right] : [right];
  return rule
    ? { kind: "use", start, end: right.end, parts, rule, at }
    : { kind: "operator", start, end: right.end, parts, sign, at };
}
