/**
 * The source languages and the names of their files. No other code knows an extension. This file imports no language,
 * so asking whether a file is a source loads no compiler.
 */

export interface LanguageDescriptor {
  /** Also an editor's identifier for the language, and the tag of its code in Markdown. */
  readonly name: string;
  /** The name that people read. */
  readonly title: string;
  /** In lower case, with the dot. */
  readonly extension: string;
}

export const LANGUAGES = [
  { name: "prostets", title: "ПРОСТЕЦ", extension: ".prost" },
  { name: "enot", title: "Енот", extension: ".enot" },
  { name: "newlang", title: "NewLang", extension: ".nlp" },
] as const satisfies readonly LanguageDescriptor[];

export type KnownLanguage = (typeof LANGUAGES)[number];

/** The language of literate files, and of any file whose name tells nothing, such as a pipe. */
export const MAIN_LANGUAGE = LANGUAGES[0];

export const MARKDOWN_EXTENSION = ".md";
/** A file with one of these is a source only if it holds a program: see `FrontEnd.holdsProgram`. */
const LITERATE_EXTENSIONS: readonly string[] = [MARKDOWN_EXTENSION, ".txt"];

export const SOURCE_EXTENSIONS: readonly string[] = [
  ...LANGUAGES.map(({ extension }) => extension),
  ...LITERATE_EXTENSIONS,
];

/** In lower case, with the dot. */
export function extensionOf(path: string): string {
  return /\.[^./\\]*$/.exec(path)?.[0].toLowerCase() ?? "";
}

export function hasSourceExtension(path: string): boolean {
  return SOURCE_EXTENSIONS.includes(extensionOf(path));
}

export function hasLiterateExtension(path: string): boolean {
  return LITERATE_EXTENSIONS.includes(extensionOf(path));
}

/** Whether a file is a source by its name alone, whatever it holds. */
export function hasCodeExtension(path: string): boolean {
  return hasSourceExtension(path) && !hasLiterateExtension(path);
}

export function languageOf(path: string): KnownLanguage {
  return LANGUAGES.find(({ extension }) => extension === extensionOf(path)) ?? MAIN_LANGUAGE;
}
