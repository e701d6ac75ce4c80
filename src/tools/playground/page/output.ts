/** The output pane. */
import type { Wording } from "../../../base/diagnostic.ts";
import { LANGUAGES } from "../../../languages/descriptors.ts";
import { fileNameOf } from "../program.ts";
import { byId, element } from "./dom.ts";
import { setText } from "./language.ts";

/** Both count from 1, the column in code points. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

type Tone = "quiet" | "busy" | "good" | "bad";

const FILE_NAMES = LANGUAGES.map(({ name }) => fileNameOf({ language: name }).replace(".", "\\."));

/** A place in the editor's text, where a report's line starts or in a line of its trace. */
const PLACE = new RegExp(`(?<=^|^ +in .*\\()((?:${FILE_NAMES.join("|")}):\\d+:\\d+)`, "m");

/** In pixels. */
const MARGIN = 12;

function placeNamed(name: string): Place {
  const [, line, column] = name.split(":").map(Number);
  return { line, column };
}

export function firstPlaceIn(report: string): Place | undefined {
  const name = PLACE.exec(report)?.[0];
  return name === undefined ? undefined : placeNamed(name);
}

export class Output {
  private readonly pane = byId("output");
  /** Text waits for the next frame, so that a flood costs one layout a frame. */
  private waiting = "";

  constructor(private readonly goTo: (place: Place) => void) {}

  clear(): void {
    this.waiting = "";
    this.pane.replaceChildren();
  }

  write(text: string): void {
    if (this.waiting === "") requestAnimationFrame(() => this.append());
    this.waiting += text;
  }

  /** What the command line would print on standard error. Its places lead to the source. */
  report(text: string, kind: "error" | "warning"): void {
    const link = (name: string): Node =>
      element("button", { className: "place", onclick: () => this.goTo(placeNamed(name)) }, name);
    const parts = text.trimEnd().split(PLACE);
    const nodes = parts.map((part, index) => (index % 2 === 1 ? link(part) : part));
    const report = element("span", { className: `report ${kind}` }, ...nodes);
    this.append(report);
    // Of a long report, the first error matters most.
    if (kind === "error") this.pane.scrollTop = report.offsetTop - MARGIN;
  }

  setStatus(wording: Wording, tone: Tone): void {
    this.append();
    setText(byId("status"), wording);
    byId("status").dataset.tone = tone;
  }

  private append(...nodes: Node[]): void {
    const { pane } = this;
    const wasAtEnd = pane.scrollHeight - pane.scrollTop - pane.clientHeight < 2 * MARGIN;
    if (this.waiting !== "") pane.append(this.waiting);
    this.waiting = "";
    pane.append(...nodes);
    if (wasAtEnd) pane.scrollTop = pane.scrollHeight;
  }
}
