import { SourceFile } from "../../../base/source-file.ts";
import { tokenise } from "../2-tokens/tokenise.ts";
import { parse } from "./parse.ts";
import type { Rule } from "./rule.ts";
import text from "./standard.prost?raw";

/** A cache of a constant: no compilation can tell whether another has filled it. */
let rules: readonly Rule[] | undefined;

export function standardRules(): readonly Rule[] {
  return (rules ??= parse(tokenise(new SourceFile("standard.prost", text), [{ start: 0, end: text.length }]), {
    home: { isStandard: true },
    inherited: [],
  }).rules);
}

export function isStandardSyntax(source: SourceFile): boolean {
  return source === standardRules()[0].span.source;
}
