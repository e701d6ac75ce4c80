/** The switch between the light and dark themes. */
import { byId } from "./dom.ts";
import { lasting } from "./storage.ts";

/** The page follows the system until the user picks the other theme, and again once they pick the system's. */
export function installThemeSwitch(): void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const systemTheme = (): string => (system.matches ? "dark" : "light");
  const theme = (): string => lasting.get("theme") ?? systemTheme();
  const apply = (): void => {
    document.documentElement.dataset.theme = theme();
    byId("theme").setAttribute("aria-pressed", String(theme() === "dark"));
  };
  system.addEventListener("change", apply);
  byId("theme").addEventListener("click", () => {
    const next = theme() === "dark" ? "light" : "dark";
    if (next === systemTheme()) lasting.remove("theme");
    else lasting.set("theme", next);
    apply();
  });
  apply();
}
