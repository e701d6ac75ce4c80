/** What to say of the word under the cursor. */
import type { Span } from "../../../base/source-file.ts";
import type { Description } from "../../../core/assist.ts";
import { commentAbove } from "../5-resolve/exports.ts";
import type { SourceIndex } from "../5-resolve/source-index.ts";
import type { Language, Wording } from "../../../base/diagnostic.ts";
import { quote, say } from "../../../base/wording.ts";
import { describeDefinition, describeEntry, describeRule, textOf } from "./describe.ts";
import { factsOf } from "./facts.ts";
import { type Meanings, offeredAs, type Subject, wordAt } from "./meanings.ts";
import { standardSummary } from "./standard-keywords.ts";

export function hoverAt(
  index: SourceIndex,
  offset: number,
  language: Language,
  meanings: Meanings,
): (Description & { readonly span: Span }) | undefined {
  const word = wordAt(index, offset);
  const subject = word && meanings.likelySubject(index, word);
  if (!subject) return undefined;
  return { span: index.source.span(word.start, word.end), ...describeSubject(subject, word.text, language, meanings) };
}

/** `spelling` is the name by which the user knows it. */
export function describeSubject(named: Subject, spelling: string, language: Language, meanings: Meanings): Description {
  const subject = meanings.original(named);
  switch (subject.kind) {
    case "library":
      return describeEntry(subject.entry, spelling, language);
    case "keyword": {
      const { span, home, keyword } = subject.rule;
      if (home.isStandard) return { code: textOf(span), prose: standardSummary(keyword)?.[language] };
      // With the index at hand, the rule's file need not be read again for its comment.
      const index = meanings.indexOf(span.source);
      return index ? { code: textOf(span), prose: commentAbove(index, span.start) } : describeRule(subject.rule);
    }
    case "external": {
      const offered = offeredAs(subject.origin);
      if (offered?.header) return { code: offered.header, prose: offered.comment };
      const [name, path] = [quote(subject.origin.name), quote(subject.origin.declaration.path)];
      return { code: spelling, prose: say(`The export ${name} of ${path}.`, `Экспорт ${name} из ${path}.`)[language] };
    }
    case "variable": {
      const { variable, index, span } = subject;
      const definition = factsOf(index).definitions.get(variable);
      if (definition) return describeDefinition(definition.form, definition.comment);
      const parameters = index.functions.get(variable)?.map(({ name }) => name);
      const comment = span.source === index.source ? commentAbove(index, span.start) : undefined;
      return {
        code: parameters ? `${variable.name}(${parameters.join(", ")})` : variable.name,
        prose: comment ?? kindOfLocal(subject)[language],
      };
    }
  }
}

function kindOfLocal({ variable, index }: Subject & { kind: "variable" }): Wording {
  if (variable.place.isGenerated) return say("A name that a rule defines.", "Имя, которое определено правилом.");
  if (index.parameters.has(variable)) return say("A parameter.", "Параметр.");
  if (index.functions.has(variable)) return say("A local function.", "Локальная функция.");
  return say("A local variable.", "Локальная переменная.");
}
