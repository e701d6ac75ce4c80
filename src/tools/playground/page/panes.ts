/** A narrow screen shows one pane at a time. A wide one shows all three, and can fold the JavaScript away. */
import { byId } from "./dom.ts";
import { lasting } from "./storage.ts";

type Pane = "source" | "javascript" | "output";

const tabs = byId("panes").querySelectorAll("button");

export function showPane(pane: Pane): void {
  document.body.dataset.pane = pane;
  for (const tab of tabs) tab.setAttribute("aria-pressed", String(tab.value === pane));
}

/** `onReveal` is called when the user brings a hidden pane into view. */
export function installPanes(onReveal: () => void): void {
  for (const tab of tabs) tab.addEventListener("click", () => (showPane(tab.value as Pane), onReveal()));
  showPane("source");

  const isFolded = (): boolean => lasting.get("javascript") === "folded";
  const apply = (): void => {
    document.body.classList.toggle("folded", isFolded());
    byId("fold").setAttribute("aria-expanded", String(!isFolded()));
  };
  byId("fold").addEventListener("click", () => {
    lasting.set("javascript", isFolded() ? "shown" : "folded");
    apply();
    onReveal();
  });
  apply();
}
