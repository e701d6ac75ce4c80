/**
 * What a module offers: its own names, and whatever its templates mention, so that they mean the same in an
 * importer.
 */
import type { SourceFile } from "../../../base/source-file.ts";
import { firstFrom } from "../2-tokens/token.ts";
import type { Tokens } from "../2-tokens/tokenise.ts";
import type { TemplateName } from "../3-syntax/module-syntax.ts";
import type { Rule, RuleHome } from "../3-syntax/rule.ts";
import { nodesOf } from "../3-syntax/tree.ts";
import { camelCase, exportedName } from "../../../core/javascript-names.ts";
import type { Export, Expression, Form, Variable } from "../../../core/tree.ts";
import * as messages from "./messages/exports.ts";
import type { Reporter } from "./reporter.ts";
import type { TopLevelDefinition } from "./resolve.ts";
import type { TopLevel } from "./top-level.ts";

export function publicExports(definitions: readonly TopLevelDefinition[], reporter: Reporter): Export[] {
  const taken = new Map<string, string>();
  return definitions
    .filter(({ variable }) => variable.name[0] !== "_")
    .map(({ variable, comment, node }) => {
      const { name } = variable;
      const javascriptName = exportedName(name, taken);
      if (javascriptName !== camelCase(name)) {
        reporter.report(node, (span) => messages.exportRenamed(span, name, javascriptName, taken.get(camelCase(name))));
      }
      taken.set(javascriptName, name);
      return { name, javascriptName, variable, comment };
    });
}

/** The lines of comment right above the line of `offset`, if its form is the first thing on that line. */
export function commentAbove(
  { source, comments }: Pick<Tokens, "source" | "comments">,
  offset: number,
): string | undefined {
  const lines: string[] = [];
  let index = firstFrom(comments, offset);
  for (let below = offset; --index >= 0; below = comments[index].start) {
    const { start, end } = comments[index];
    if (source.lineAt(start) !== source.lineAt(below) - 1 || !startsLine(source, below) || !startsLine(source, start))
      break;
    lines.push(source.text.slice(start, end).replace(/^!+ ?/, "").trimEnd());
  }
  return lines.reverse().join("\n").trim() || undefined;
}

function startsLine(source: SourceFile, offset: number): boolean {
  const start = source.lineStart(source.lineAt(offset));
  while (offset > start && /\s/.test(source.text[offset - 1])) offset--;
  return offset === start;
}

export interface TemplateExports {
  readonly templateNames: Map<RuleHome, Map<string, TemplateName>>;
  /** Exports that only templates can reach. */
  readonly hidden: Export[];
  /** The definitions of the setters. */
  readonly forms: Form[];
}

/**
 * Exports what an importer needs to expand this module's rules: the meaning of every name in their templates, and in
 * the templates that those use. A name that a template binds may get an entry too, which nothing will ask for.
 */
export function templateExports(
  rules: readonly Rule[],
  topLevel: TopLevel,
  assigned: ReadonlySet<Variable>,
): TemplateExports {
  const templateNames = new Map<RuleHome, Map<string, TemplateName>>();
  const hidden = new Map<Variable, Export>();
  const setters = new Map<Variable, Variable>();
  const forms: Form[] = [];

  const exported = (variable: Variable): string => {
    if (topLevel.own.get(variable.name) === variable) return variable.name;
    if (!hidden.has(variable)) hidden.set(variable, { name: `${variable.name}$${hidden.size + 1}`, variable });
    return hidden.get(variable)!.name;
  };
  const setterOf = (variable: Variable): Variable | undefined => {
    if (assigned.has(variable) && !setters.has(variable)) {
      const setter: Variable = { ...variable, name: `set ${variable.name}` };
      setters.set(variable, setter);
      forms.push({ kind: "define", definitions: [{ variable: setter, value: assigning(variable) }] });
    }
    return setters.get(variable);
  };

  const reached = new Set(rules);
  for (const { home, template } of reached) {
    const names = templateNames.get(home) ?? new Map<string, TemplateName>();
    templateNames.set(home, names);
    for (const node of nodesOf(template)) {
      if (node.kind === "use" && !node.rule.home.isStandard) reached.add(node.rule);
      if (node.kind !== "name" || node.name[0] === "_" || names.has(node.name)) continue;
      const { name } = node;
      const meaning =
        home === topLevel.home
          ? (topLevel.find(name) ?? topLevel.find(topLevel.lookAlikeOf(name) ?? name))
          : topLevel.findForeign(home, name);
      if (meaning?.kind === "library") names.set(name, { entry: meaning.entry });
      else if (meaning?.kind === "variable") {
        const setter = meaning.setter ?? setterOf(meaning.variable);
        names.set(name, { export: exported(meaning.variable), setter: setter && exported(setter) });
      }
    }
  }
  return { templateNames, hidden: [...hidden.values()], forms };
}

/** Builds the setter `value => (variable := value)`, since only a variable's own module can assign it. */
function assigning(variable: Variable): Expression {
  const { place } = variable;
  const parameter: Variable = { name: "value", place, scope: "local" };
  const value: Expression = { kind: "variable", place, variable: parameter };
  const result: Expression = { kind: "values", place, elements: [] };
  return {
    kind: "lambda",
    place,
    parameters: [parameter],
    body: { kind: "block", place, commands: [{ kind: "assign", place, variable, value }], result },
  };
}
