/** The menu of source languages, which says what the editor's text is written in. */
import { type KnownLanguage, LANGUAGES, MAIN_LANGUAGE } from "../../../languages/descriptors.ts";
import { fileNameOf, type Program } from "../program.ts";
import { byId, element } from "./dom.ts";

const menu = byId<HTMLSelectElement>("source-language");
menu.replaceChildren(...LANGUAGES.map(({ name, title }) => element("option", { value: name }, title)));

/** The choice as a program stores it. */
export function sourceLanguage(): Pick<Program, "language"> {
  return menu.value === MAIN_LANGUAGE.name ? {} : { language: menu.value as KnownLanguage["name"] };
}

export function sourcePath(): string {
  return fileNameOf(sourceLanguage());
}

export function showSourceLanguage({ language = MAIN_LANGUAGE.name }: Program): void {
  menu.value = language;
}

export function onSourceLanguageChange(listener: () => void): void {
  menu.addEventListener("change", listener);
}
