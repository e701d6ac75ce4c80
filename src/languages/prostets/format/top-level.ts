/** Lays out a whole file: its forms, rules and imports, each from a new line. */
import { complete, type Recursion } from "../../../base/recursion.ts";
import type { Syntax } from "../3-syntax/parse.ts";
import type { Rule } from "../3-syntax/rule.ts";
import { command } from "./commands.ts";
import { Printer } from "./formulas.ts";
import { builders, type Doc, willBreak } from "./layout.ts";
import { closed } from "./lists.ts";
import type { TokenStream } from "./token-stream.ts";

const { group, hardline, indent, indentIfBreak, line, softline } = builders;

export function layOutFile(tokens: TokenStream, syntax: Syntax): Doc {
  const printer = new Printer(tokens);
  const forms = new Map(syntax.forms.map(({ node, span }) => [span.start, node]));
  const rules = new Map(syntax.rules.map((rule) => [rule.span.start, rule]));
  const docs = [tokens.edge()];
  const isAtEnd = (): boolean => tokens.next.kind === "end";
  while (!isAtEnd()) {
    const [form, rule] = [forms.get(tokens.next.start), rules.get(tokens.next.start)];
    if (form) docs.push(complete(command(printer, form)));
    else docs.push(rule ? complete(ruleOf(printer, rule)) : importOf(tokens));
    docs.push(tokens.optional(";"), isAtEnd() ? tokens.edge() : tokens.paragraphGap(hardline));
  }
  return docs;
}

/** The template goes to the next line with its arrow if it does not fit. One of several lines opens beside the pattern. */
function* ruleOf(printer: Printer, { template, span }: Rule): Recursion<Doc> {
  const { tokens } = printer;
  const pattern = [tokens.token()];
  while (tokens.next.start < span.end) pattern.push(indent(tokens.token(" ")));
  const arrow = [tokens.token(line), tokens.gap(" ")];
  // A rule keeps its template without the brackets that only group it.
  const isGrouped = tokens.next.start < template.start;
  const body = yield* isGrouped ? printer.parenthesised(template) : printer.formula(template);
  if (!willBreak(body)) return [pattern, group(indent([arrow, body]))];
  const groupId = Symbol("arrow");
  return [pattern, group(indent(arrow), { id: groupId }), indentIfBreak(body, { groupId })];
}

function importOf(tokens: TokenStream): Doc {
  const docs = [tokens.token(), indent(tokens.gap(" "))];
  const isAt = (...signs: string[]): boolean => signs.includes(tokens.next.text);
  if (isAt("(")) {
    const opening = tokens.token();
    const names: Doc[] = [];
    while (!isAt(")")) {
      names.push(tokens.gap(names.length === 0 ? softline : line));
      const name = [tokens.token()];
      while (!isAt(",", ")")) name.push(tokens.token(" "));
      names.push([name, tokens.optional(",")]);
    }
    docs.push(closed(tokens, opening, names, true), indent([tokens.token(" "), tokens.gap(" ")]));
  }
  return [docs, tokens.token()];
}
