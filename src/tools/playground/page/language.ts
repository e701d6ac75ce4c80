/** The page's language, and the texts that follow it. */
import type { Language, Wording } from "../../../base/diagnostic.ts";
import { byId } from "./dom.ts";
import { lasting } from "./storage.ts";
import { TEXTS } from "./texts.ts";

const changing = new Map<HTMLElement, Wording>();
const listeners: (() => void)[] = [];

const preferred = lasting.get("language") ?? navigator.languages.find((tag) => /^(en|ru)\b/.test(tag));
export let language: Language = preferred?.startsWith("ru") ? "ru" : "en";

/** The element keeps this wording when the language changes. */
export function setText(target: HTMLElement, wording: Wording): void {
  changing.set(target, wording);
  if (target.textContent !== wording[language]) target.textContent = wording[language];
}

export function onLanguageChange(listener: () => void): void {
  listeners.push(listener);
}

export function installLanguageSwitch(): void {
  translate();
  byId("language").addEventListener("click", () => {
    language = language === "en" ? "ru" : "en";
    lasting.set("language", language);
    translate();
    for (const listener of listeners) listener();
  });
}

function translate(): void {
  const text = (name: string): string => TEXTS[name as keyof typeof TEXTS][language];
  document.documentElement.lang = language;
  document.title = `ПРОСТЕЦ: ${text("playground")}`;
  for (const each of document.querySelectorAll<HTMLElement>("[data-text], [data-label], [data-title]")) {
    const { text: content, label, title = each.matches("button") ? label : undefined } = each.dataset;
    if (content) each.textContent = text(content);
    if (label) each.setAttribute("aria-label", text(label));
    if (title) each.title = text(title);
  }
  for (const [target, wording] of changing) setText(target, wording);
}
