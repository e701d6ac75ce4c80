/** Parses `standard.prost` into the rules that every file starts with. */
import { SourceFile } from "../../../base/source-file.ts";
import { tokenise } from "../2-tokens/tokenise.ts";
import { parse } from "./parse.ts";
import type { Rule } from "./rule.ts";
import text from "./standard.prost?raw";

/** The rules, parsed on first use. They never change, so all compilations may share them. */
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
