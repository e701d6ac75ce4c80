/** Parses `standard.prost` into the rules that every file starts with. */
import { SourceFile } from "../../../base/source-file.ts";
import { tokenise } from "../2-tokens/tokenise.ts";
import { parse } from "./parse.ts";
import type { Rule } from "./rule.ts";
import text from "./standard.prost?raw";

/** The rules, parsed on first use. They never change, so all compilations may share them. */
let rules: readonly Rule[] | undefined;

export function standardRules(): readonly Rule[] {
  if (rules) return rules;
  const tokens = tokenise(new SourceFile("standard.prost", text), [{ start: 0, end: text.length }]);
  return (rules = withDownwardLoops(parse(tokens, { home: { isStandard: true }, inherited: [] }).rules));
}

const COUNTING_LOOPS = [
  { loop: "FOR", up: "UPTO", down: "DOWNTO" },
  { loop: "ДЛЯ", up: "ДО", down: "ВНИЗ" },
];

/**
 * Makes the rule `FORDOWN`, which no program sees, the variant of the counting loops that `DOWNTO` chooses. A clause
 * could only tell its loop the direction through a further `_` name, which would hide a program's own and be tested
 * at every turn.
 */
function withDownwardLoops(parsed: readonly Rule[]): Rule[] {
  const downward = parsed.find(({ keyword }) => keyword === "FORDOWN")!;
  return parsed
    .filter((rule) => rule !== downward)
    .map((rule) => {
      const { keyword } = rule;
      const words = COUNTING_LOOPS.find(({ loop, down }) => keyword === loop || keyword === down);
      if (!words) return rule;
      if (keyword === words.down) return { ...rule, givesWay: true };
      const variants = new Map<string, Rule | undefined>();
      return { ...rule, variants: variants.set(words.up, undefined).set(words.down, { ...downward, keyword }) };
    });
}

export function isStandardSyntax(source: SourceFile): boolean {
  return source === standardRules()[0].span.source;
}
