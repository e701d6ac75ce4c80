/** The program that the playground edits, and how it is read from outside. */
import { type KnownLanguage, LANGUAGES, MAIN_LANGUAGE } from "../../languages/descriptors.ts";

/** What a draft, an example and a link each hold. */
export interface Program {
  readonly text: string;
  /** Standard input. */
  readonly input: string;
  /** The command line, as typed. */
  readonly args: string;
  /** The source language, unless it is the main one. */
  readonly language?: KnownLanguage["name"];
}

/** The name of the editor's text in errors. It tells the language. */
export function fileNameOf({ language }: Pick<Program, "language"> = {}): string {
  return `main${(LANGUAGES.find(({ name }) => name === language) ?? MAIN_LANGUAGE).extension}`;
}

export const EMPTY_PROGRAM: Program = { text: "", input: "", args: "" };

/** For what comes out of storage or a link. */
export function asProgram(data: unknown): Program | undefined {
  const { text, input = "", args = "", language } = (data ?? {}) as Record<string, unknown>;
  const isSound = typeof text === "string" && typeof input === "string" && typeof args === "string";
  if (!isSound) return undefined;
  if (language === undefined) return { text, input, args };
  const known = LANGUAGES.find(({ name }) => name === language);
  return known && { text, input, args, language: known.name };
}

/** Splits at blanks, except inside double quotes. */
export function argumentsOf({ args }: Program): string[] {
  return (args.match(/(?:"[^"]*"?|[^\s"])+/g) ?? []).map((word) => word.replaceAll('"', ""));
}

export function inputLinesOf({ input }: Program): string[] {
  const lines = input.split(/\r\n?|\n/);
  return lines.at(-1) === "" ? lines.slice(0, -1) : lines;
}
