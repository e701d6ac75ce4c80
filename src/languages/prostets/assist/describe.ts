/** What the REPL's help and the editor's hover say about a name or a keyword. */
import type { Span } from "../../../base/source-file.ts";
import type { Description } from "../../../core/assist.ts";
import { tokenise } from "../2-tokens/tokenise.ts";
import type { Rule } from "../3-syntax/rule.ts";
import type { LibraryEntry } from "../../../core/library-entry.ts";
import type { Language } from "../../../base/diagnostic.ts";
import { commentAbove } from "../5-resolve/exports.ts";
import { findCode } from "../1-literate/literate.ts";

const TWIN = { en: "Also", ru: "Другое имя:" };

export function describeEntry(entry: LibraryEntry, spelling: string, language: Language): Description {
  const [name, twin] = spelling === entry.russian ? [entry.russian, entry.name] : [entry.name, entry.russian];
  return {
    code: entry.convention === "constant" ? name : `${name}(${entry.parameters.join(", ")})`,
    prose: `${entry.summary[language]} ${TWIN[language]} \`${twin}\`.`,
  };
}

export function describeRule({ span, home }: Rule): Description {
  const { source } = span;
  if (home.isStandard) return { code: textOf(span) };
  return { code: textOf(span), prose: commentAbove(tokenise(source, findCode(source).regions), span.start) };
}

const LONGEST_LINE = 100;

/** A definition's first line, which holds its name and parameters. */
export function describeDefinition(form: Span, comment: string | undefined): Description {
  const [first, ...rest] = textOf(form)
    .trim()
    .split(/[\r\n]/);
  const characters = [...first];
  const isCut = rest.length > 0 || characters.length > LONGEST_LINE;
  return { code: characters.slice(0, LONGEST_LINE).join("").trimEnd() + (isCut ? " …" : ""), prose: comment };
}

export function textOf({ source, start, end }: Span): string {
  return source.text.slice(start, end);
}
