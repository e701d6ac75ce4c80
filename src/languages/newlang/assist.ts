/** Editor support for NewLang: definitions, references, hovers, completion, the outline and the classes of tokens. */
import type { SourceFile, Span, Stretch } from "../../base/source-file.ts";
import { say } from "../../base/wording.ts";
import type { Assist, AssistContext, Description, NameClass, Reference, TokenClass } from "../../core/assist.ts";
import type { Colour } from "../../core/lexis.ts";
import type { Language } from "../../base/diagnostic.ts";
import type { Name, Node } from "./2-syntax/tree.ts";
import type { Binding, Meaning, Resolution } from "./3-resolve/bindings.ts";
import { PREDECLARED, TYPE_NAMES } from "./3-resolve/names.ts";
import type { Analysis } from "./analyse.ts";
import { colouredPieces, lexis } from "./lexis.ts";

type Context = AssistContext<Analysis>;

const LONGEST_SHOWN = 200;

const HELP = {
  print: ["print(v, ...)", say("Writes the values, and ends the line.", "Выводит значения и завершает строку.")],
  len: ["len(x)", say("Counts the elements, or a tensor's rows.", "Считает элементы или строки тензора.")],
} as const;

const CLASS_OF_COLOUR: Readonly<Record<Colour, TokenClass>> = {
  keyword: "type",
  control: "keyword",
  function: "function",
  field: "field",
  string: "string",
  number: "number",
  metaname: "metaname",
  operator: "operator",
  comment: "comment",
};

const holds = ({ start, end }: Stretch, offset: number): boolean => start <= offset && offset <= end;
const spanOf = (source: SourceFile, { start, end }: Stretch): Span => source.span(start, end);

function mentionAt({ meanings }: Resolution, offset: number): [Name, Meaning] | undefined {
  return [...meanings].findLast(([name]) => holds(name, offset));
}

function classOf(meaning: Meaning): NameClass {
  if (meaning.kind !== "variable") return meaning.kind === "predeclared" ? "function" : "parameter";
  const value = meaning.stores[0]?.assignment.value;
  if (meaning.parameter) return "parameter";
  return value?.kind === "function" || (value?.kind === "import" && value.isFunction) ? "function" : "variable";
}

/** The `#` comments on the lines just above an offset. */
function commentAbove(source: SourceFile, offset: number): string | undefined {
  const lines: string[] = [];
  for (let line = source.lineAt(offset) - 1; line > 0 && /^\s*#(?!!)/.test(source.lineText(line)); line--) {
    lines.push(source.lineText(line).replace(/^\s*# ?/, ""));
  }
  return lines.reverse().join("\n") || undefined;
}

/** A variable's first assignment, or a function's heading, with the comment above it. */
export function describeBinding(source: SourceFile, { name, parameter, stores }: Binding): Description {
  if (parameter) return { code: source.text.slice(parameter.name.start, (parameter.type ?? parameter.name).end) };
  if (stores.length === 0) return { code: name };
  const [{ assignment }] = stores;
  const { start, end }: Stretch = assignment.value.kind === "function" ? assignment.value.heading : assignment;
  const code =
    source.text.slice(start, Math.min(end, start + LONGEST_SHOWN)) + (end - start > LONGEST_SHOWN ? "…" : "");
  return { code, prose: commentAbove(source, start) };
}

export function describeSupplied(word: string, language: Language): Description | undefined {
  if (word === "print" || word === "len") return { code: HELP[word][0], prose: HELP[word][1][language] };
  return TYPE_NAMES.includes(word)
    ? { code: word, prose: say("A built-in type.", "Встроенный тип.")[language] }
    : undefined;
}

/** The variables that code at an offset can see, the innermost first. */
export function bindingsAt({ module, scopes }: Resolution, offset: number): Binding[] {
  const around = [...scopes].filter(([node]) => holds(node, offset)).map(([, scope]) => scope);
  return [...around.reverse(), module].flatMap(({ bindings }) => [...bindings.values()]);
}

function mentionsOf({ source, analysis }: Context, offset: number): Reference[] | undefined {
  const { resolution } = analysis.index!;
  const [, binding] = mentionAt(resolution, offset) ?? [];
  if (binding?.kind !== "variable") return undefined;
  const assigned = new Set<Node>(binding.stores.map(({ name }) => name));
  const names = [...resolution.meanings].flatMap(([name, meaning]) => (meaning === binding ? name : []));
  return names
    .sort((a, b) => a.start - b.start)
    .map((name) => ({
      span: spanOf(source, name),
      role: name === binding.definition ? "definition" : assigned.has(name) ? "assignment" : "use",
    }));
}

export const assist: Assist<Analysis> = {
  definition({ source, analysis, withImports }, offset) {
    const { resolution } = analysis.index!;
    for (const [node, resolved] of resolution.imports) {
      if (node.kind !== "import" || !node.path) continue;
      const { name } = node.heading;
      const clicked = [name, node.path.span].find((stretch) => holds(stretch, offset));
      if (!clicked) continue;
      const other = withImports.find(
        (file) => resolved.language === "prostets" && file.source === resolved.module.source,
      );
      const target =
        clicked === name ? other?.analysis.index?.resolution.module.bindings.get(name.word)?.definition : undefined;
      return {
        from: spanOf(source, clicked),
        to: target ? spanOf(other!.source, target) : { importPath: node.path.span },
      };
    }
    const [name, meaning] = mentionAt(resolution, offset) ?? [];
    const target = meaning?.kind === "variable" ? meaning.definition : undefined;
    return name && target && { from: spanOf(source, name), to: spanOf(source, target) };
  },

  references: mentionsOf,
  highlights: mentionsOf,

  hover({ source, analysis, language }, offset) {
    const [name, meaning] = mentionAt(analysis.index!.resolution, offset) ?? [];
    if (!name || !meaning || meaning.kind === "extra") return undefined;
    const description =
      meaning.kind === "variable"
        ? describeBinding(source, meaning)
        : describeSupplied(meaning.kind === "type" ? `:${meaning.name}` : meaning.name, language);
    return description && { ...description, span: spanOf(source, name) };
  },

  completions({ source, analysis, language }, offset) {
    const { resolution, tokens } = analysis.index!;
    const quoted = tokens.tokens.filter(({ kind }) => kind === "string" || kind === "insert");
    const isInComment = tokens.comments.some(({ start, end }) => start < offset && offset <= end);
    if (isInComment || quoted.some(({ start, end }) => start < offset && offset < end)) return [];
    const prefix = lexis.typedPrefix(source.text.slice(0, offset));
    const from = offset - prefix.length;
    const own = bindingsAt(resolution, offset).map((binding) => ({
      text: binding.name,
      class: classOf(binding),
      describe: () => describeBinding(source, binding),
    }));
    const supplied = [...PREDECLARED, ...TYPE_NAMES].map((text) => ({
      text,
      class: text.startsWith(":") ? ("keyword" as const) : ("function" as const),
      describe: () => describeSupplied(text, language),
    }));
    const offered = new Set<string>();
    const fits = (text: string): boolean =>
      text.startsWith(":") === prefix.startsWith(":") && source.text[from - 1] !== ".";
    return [...own, ...supplied].flatMap((each) =>
      fits(each.text) && !offered.has(each.text) && offered.add(each.text) ? { ...each, from } : [],
    );
  },

  outline({ source, analysis }) {
    return [...analysis.index!.resolution.module.bindings.values()].flatMap((binding) => {
      if (binding.stores.length === 0) return [];
      const [{ name, assignment }] = binding.stores;
      const kind = classOf(binding) === "function" ? "function" : "variable";
      return {
        name: binding.name,
        kind,
        whole: spanOf(source, assignment),
        heading: spanOf(source, name),
        children: [],
      };
    });
  },

  classify({ source, analysis }) {
    const { resolution, tokens } = analysis.index!;
    const pieces = new Map<number, Stretch & { class: TokenClass; isDefinition?: boolean; isLibrary?: boolean }>();
    for (const { start, end, colour } of colouredPieces(tokens)) {
      // An insert is left to the editor's own grammar for JavaScript.
      if (colour !== "metaname") pieces.set(start, { start, end, class: CLASS_OF_COLOUR[colour] });
    }
    const starts = new Set(tokens.tokens.map(({ start }) => start));
    for (const [name, meaning] of resolution.meanings) {
      const { start, end, modifier } = name;
      if (modifier === ":" || !starts.has(start)) continue;
      const isDefinition = meaning.kind === "variable" && meaning.definition === name;
      pieces.set(start, {
        start,
        end,
        class: classOf(meaning),
        isDefinition,
        isLibrary: meaning.kind === "predeclared",
      });
    }
    const lineByLine = [...pieces.values()].flatMap((piece) => {
      const lines = [...source.text.slice(piece.start, piece.end).matchAll(/[^\r\n]+/g)];
      return lines.map(({ index, 0: { length } }) => ({
        ...piece,
        start: piece.start + index,
        end: piece.start + index + length,
      }));
    });
    return lineByLine.sort((a, b) => a.start - b.start);
  },
};
