/** A file's definitions and rules, as a table of contents. */
import type { Span } from "../../../base/source-file.ts";
import type { OutlineEntry } from "../../../core/assist.ts";
import { keywordsOf } from "../3-syntax/rule.ts";
import type { SourceIndex } from "../5-resolve/source-index.ts";
import type { Variable } from "../../../core/tree.ts";

export function outline(index: SourceIndex): OutlineEntry[] {
  const entryOf = (variable: Variable, heading: Span, whole: Span): OutlineEntry => {
    const parameters = index.functions.get(variable)?.map(({ name }) => name);
    const detail = parameters && `(${parameters.join(", ")})`;
    return { name: variable.name, kind: parameters ? "function" : "variable", detail, whole, heading, children: [] };
  };
  const definitions = index.definitions.map(({ variable, span, form }) => entryOf(variable, span, form));

  let parent = 0;
  for (const { span, role, target } of index.occurrences) {
    if (role !== "definition" || !("scope" in target) || target.scope !== "local" || target.place.isGenerated) continue;
    if (!index.functions.has(target)) continue;
    while (parent < definitions.length && definitions[parent].whole.end <= span.start) parent++;
    if (definitions[parent]?.whole.start <= span.start) definitions[parent].children.push(entryOf(target, span, span));
  }

  const rules = index.rules.map((rule): OutlineEntry => {
    const { span } = rule;
    return { name: keywordsOf(rule).join(" … "), kind: "rule", whole: span, heading: span, children: [] };
  });
  return [...definitions, ...rules].sort((a, b) => a.heading.start - b.heading.start);
}
