/** Editor support for Енот, from the index that the checker keeps. */
import type { Span, Stretch } from "../../base/source-file.ts";
import type {
  Assist,
  AssistContext,
  Classified,
  Completion,
  Description,
  OutlineEntry,
  Reference,
  TokenClass,
} from "../../core/assist.ts";
import { commentAbove } from "./1-tokens/comments.ts";
import { KEYWORDS } from "./1-tokens/token.ts";
import type { Item } from "./2-syntax/tree.ts";
import type { Occurrence } from "./3-check/context.ts";
import { LIBRARY, PREDECLARED } from "./3-check/predeclared.ts";
import { spell, spellDefinition, spellHeader } from "./3-check/spelling.ts";
import type { Constant } from "./3-check/tree.ts";
import type { Type } from "./3-check/types.ts";
import type { Analysis } from "./analyse.ts";
import { colourOf, lexis } from "./lexis.ts";

type Context = AssistContext<Analysis>;
type Meaning = Occurrence["meaning"];

export const assist: Assist<Analysis> = {
  hover(context, offset) {
    const found = occurrenceAt(context, offset);
    const description = found && describe(context, found.meaning);
    return description && { ...description, span: context.source.span(found.start, found.end) };
  },
  definition(context, offset) {
    const { source, analysis } = context;
    const item = analysis.index?.items.find((item) => "path" in item && item.path && covers(item.path, offset));
    if (item && "path" in item) {
      const importPath = source.span(item.path!.start, item.path!.end);
      return { from: importPath, to: { importPath } };
    }
    const found = occurrenceAt(context, offset);
    return found?.meaning.span && { from: source.span(found.start, found.end), to: found.meaning.span };
  },
  highlights: (context, offset) => mentions(context, offset, [context]),
  references: (context, offset, search) => mentions(context, offset, [context, ...search.around()]),
  outline: (context) => outline(context, context.analysis.index?.items ?? []),
  classify,
  completions,
};

const covers = ({ start, end }: Stretch, offset: number): boolean => start <= offset && offset <= end;

function occurrenceAt({ analysis }: Context, offset: number): Occurrence | undefined {
  const near = analysis.index?.occurrences.filter((each) => covers(each, offset));
  return near?.find(({ end }) => offset < end) ?? near?.[0];
}

/** Two meanings are one if they are declared in one place. That also joins a narrowed variable to its original. */
function mentions(
  context: Context,
  offset: number,
  files: readonly Pick<Context, "source" | "analysis">[],
): Reference[] | undefined {
  const wanted = occurrenceAt(context, offset)?.meaning;
  if (!wanted) return undefined;
  const isWanted = ({ name, span }: Meaning): boolean =>
    name === wanted.name && span?.start === wanted.span?.start && span?.source.path === wanted.span?.source.path;
  const found = new Map<string, Reference>();
  for (const { source, analysis } of files) {
    for (const { start, end, meaning, isDefinition } of analysis.index?.occurrences ?? []) {
      if (isWanted(meaning))
        found.set(`${source.path} ${start}`, {
          span: source.span(start, end),
          role: isDefinition ? "definition" : "use",
        });
    }
  }
  return [...found.values()];
}

function describe(context: Context, meaning: Meaning): Description | undefined {
  const { name } = meaning;
  const prose = meaning.span && commentOn(context, meaning.span);
  switch (meaning.kind) {
    case "library":
      return { code: LIBRARY.get(name)!.signature, prose: LIBRARY.get(name)!.summary[context.language] };
    case "function":
      return { code: spellHeader(meaning), prose };
    case "type":
      return {
        code:
          spell(meaning.type) === name && !meaning.span
            ? `тип ${name}`
            : `тип ${name} = ${spellDefinition(meaning.type)}`,
        prose,
      };
    case "constant":
      return { code: `конст ${name} : ${spell(meaning.type)}${valueText(meaning.value, meaning.type)}`, prose };
    case "field":
      return { code: `${name} : ${spell(meaning.type)}` };
    case "variable": {
      const keyword = { variable: "перем ", constant: "конст " }[meaning.role as string];
      const passing = { reference: "ссылочка ", "constant reference": "пост ссылочка " }[meaning.role as string] ?? "";
      return { code: `${keyword ?? ""}${name} : ${passing}${spell(meaning.type)}`, prose: keyword && prose };
    }
    case "module":
      return { code: `импорт ${name} из ${context.source.text.slice(meaning.from.span.start, meaning.from.span.end)}` };
    case "invalid":
      return undefined;
  }
}

/** What the compiler has computed, for a number. */
function valueText(value: Constant, { kind }: Type): string {
  if (kind !== "integer" && kind !== "real") return "";
  const digits = (value as number | bigint).toString();
  return ` = ${digits}${kind === "real" && /^-?\d+$/.test(digits) ? ".0" : ""}`;
}

function commentOn({ withImports }: Context, { source, start }: Span): string | undefined {
  const tokens = withImports.find((file) => file.source === source)?.analysis.index?.tokens;
  return tokens && commentAbove(tokens, start);
}

function outline(context: Context, items: readonly Item[]): OutlineEntry[] {
  const span = ({ start, end }: Stretch): Span => context.source.span(start, end);
  return items.flatMap((item): OutlineEntry[] => {
    if (item.kind === "function" && (item.body || item.path)) {
      const inner = item.body?.items.filter(({ kind }) => kind === "function") ?? [];
      return [
        {
          name: item.name.text,
          kind: "function",
          whole: span(item),
          heading: span(item.name),
          children: outline(context, inner),
        },
      ];
    }
    const names =
      item.kind === "variables" ? item.names : item.kind === "type" || item.kind === "constant" ? [item.name] : [];
    const detail = { type: "тип", constant: "конст" }[item.kind as string];
    return names.map((name) => ({
      name: name.text,
      kind: "variable",
      detail,
      whole: span(item),
      heading: span(name),
      children: [],
    }));
  });
}

function classOf(meaning: Meaning): "function" | "parameter" | "variable" | "type" {
  if (meaning.kind === "function" || meaning.kind === "library") return "function";
  if (meaning.kind === "type") return "type";
  return meaning.kind === "variable" && /^value|reference$/.test(meaning.role) ? "parameter" : "variable";
}

function classify({ source, analysis: { index } }: Context): Classified[] {
  if (!index) return [];
  const occurrences = new Map(index.occurrences.map((each) => [each.start, each]));
  const pieces = index.tokens.tokens.flatMap((token): Classified[] => {
    const { start, end } = token;
    const found = occurrences.get(start);
    if (found)
      return [
        { start, end, class: classOf(found.meaning), isDefinition: found.isDefinition, isLibrary: !found.meaning.span },
      ];
    const colour = token.kind === "name" ? undefined : colourOf(token);
    return colour ? [{ start, end, class: (colour === "control" ? "keyword" : colour) satisfies TokenClass }] : [];
  });
  for (const comment of index.tokens.comments) pieces.push({ ...comment, class: "comment" });
  const byLines = (piece: Classified): Classified[] =>
    [...source.text.slice(piece.start, piece.end).matchAll(/[^\r\n]+/g)].map((line) => ({
      ...piece,
      start: piece.start + line.index,
      end: piece.start + line.index + line[0].length,
    }));
  return pieces.sort((a, b) => a.start - b.start).flatMap(byLines);
}

function completions(context: Context, offset: number): Completion[] {
  const {
    source,
    analysis: { index },
  } = context;
  const isInside = ({ start, end }: Stretch): boolean => start < offset && offset < end;
  if (
    !index ||
    index.tokens.comments.some(isInside) ||
    index.tokens.tokens.some((token) => token.literal && isInside(token))
  )
    return [];
  const from = offset - lexis.typedPrefix(source.text.slice(0, offset)).length;
  const scopes = index.scopes.filter((scope) => covers(scope, offset));
  const declared = scopes.flatMap(({ names }) => [...names.values()].filter(({ span }) => span!.end < from));
  const visible = new Map<string, Meaning>([
    ...PREDECLARED,
    ...declared.map((symbol) => [symbol.name, symbol] as const),
  ]);
  const offer = (meaning: Meaning): Completion => {
    const kind = classOf(meaning);
    return {
      text: meaning.name,
      from,
      class: kind === "type" ? "keyword" : kind,
      describe: () => describe(context, meaning),
    };
  };
  if (source.text[from - 1] === "." && /[\p{ID_Continue}\]@)]/u.test(source.text[from - 2] ?? ""))
    return membersAfter(
      source.lineText(source.lineAt(from)).slice(0, from - 1 - source.lineStart(source.lineAt(from))),
      visible,
    ).map(offer);
  const keywords = [...KEYWORDS.keys()].map((text): Completion => ({
    text,
    from,
    class: "keyword",
    describe: () => undefined,
  }));
  return [...[...visible.values()].reverse().map(offer), ...keywords];
}

/** The fields or exports of the path that a line ends with. Half-typed code has no tree, so the path is read from the text. */
function membersAfter(line: string, visible: ReadonlyMap<string, Meaning>): readonly Meaning[] {
  const path = /[\p{ID_Continue}.]*$/u.exec(line.slice(-200).replace(/\[[^[\]]*\]|@/g, ""))![0].split(".");
  return path.reduce<readonly Meaning[]>(
    (members, name) => {
      const meaning = members.find((each) => each.name === name);
      if (meaning?.kind === "module") return [...meaning.exports.values()];
      let type = meaning && "type" in meaning ? meaning.type : undefined;
      for (const seen = new Set<Type>(); (type?.kind === "pointer" || type?.kind === "array") && !seen.has(type);) {
        seen.add(type);
        type = type.kind === "pointer" ? type.target : type.element;
      }
      return type?.kind === "structure" ? type.fields : [];
    },
    [...visible.values()],
  );
}
