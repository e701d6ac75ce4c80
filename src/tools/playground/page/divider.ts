/** The movable divider between the two panes. */
import { byId } from "./dom.ts";
import { lasting } from "./storage.ts";

/** The source's share of the width, in percent. index.html repeats the bounds. */
const USUAL = 54;
const LEAST = 25;
const MOST = 75;
const STEPS: Readonly<Record<string, number>> = { ArrowLeft: -3, ArrowRight: 3 };

/** The line between the source and the other panes moves by dragging, and by the arrow keys. */
export function installDivider(): void {
  const divider = byId("divider");
  const panes = divider.parentElement!;
  let share = USUAL;

  function show(wanted: number): void {
    share = Math.round(Math.max(LEAST, Math.min(MOST, wanted)) * 10) / 10;
    panes.style.setProperty("--source-width", `${share}%`);
    divider.setAttribute("aria-valuenow", String(share));
  }

  function move(wanted: number): void {
    show(wanted);
    lasting.set("width", String(share));
  }

  divider.addEventListener("keydown", ({ key }) => key in STEPS && move(share + STEPS[key]));
  divider.addEventListener("pointerdown", ({ pointerId }) => divider.setPointerCapture(pointerId));
  divider.addEventListener("pointermove", ({ pointerId, clientX }) => {
    if (divider.hasPointerCapture(pointerId)) move((100 * clientX) / panes.clientWidth);
  });
  show(Number(lasting.get("width")) || USUAL);
}
