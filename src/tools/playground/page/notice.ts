/** The strip under the toolbar. It holds one message at a time. */
import type { Wording } from "../../../base/diagnostic.ts";
import { byId } from "./dom.ts";
import { setText } from "./language.ts";

interface Extras {
  readonly isFault?: boolean;
  /** Shown in a field, for copying by hand. */
  readonly link?: string;
  readonly undo?: () => void;
}

const strip = byId("notice");
let shown: Wording | undefined;

export function showNotice(wording: Wording, { isFault = false, link, undo }: Extras = {}): void {
  shown = wording;
  strip.hidden = false;
  strip.classList.toggle("fault", isFault);
  setText(byId("notice-text"), wording);
  const field = Object.assign(byId<HTMLInputElement>("notice-link"), { hidden: !link, value: link ?? "" });
  field.onfocus = () => field.select();
  Object.assign(byId("notice-undo"), { hidden: !undo, onclick: undo ?? null });
  byId("notice-close").onclick = () => hideNotice();
}

/** With wordings, it hides only one of those. */
export function hideNotice(...only: Wording[]): void {
  if (only.length === 0 || only.includes(shown!)) strip.hidden = true;
}
