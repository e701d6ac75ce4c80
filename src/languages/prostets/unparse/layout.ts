/** Lays text out: a list that does not fit on its line gets a line for each item. */
import type { Variable } from "../../../core/tree.ts";

/** A variable stands for its name, which is settled only when the whole program has been walked. */
export type Text = string | Variable | Row | List;

interface Row {
  readonly width: number;
  readonly parts: readonly Text[];
}

interface List {
  readonly width: number;
  readonly open: string;
  /** The items of the list, each ending in its own separator. */
  readonly items: readonly Text[];
  readonly close: string;
}

const LINE_WIDTH = 80;
/** Deeper lists are indented no further, which keeps the output linear in size. */
const DEEPEST_INDENT = 60;

function widthOf(text: Text): number {
  return typeof text === "string" ? text.length : "width" in text ? text.width : text.name.length;
}

export function row(...parts: Text[]): Text {
  return { parts, width: parts.reduce<number>((sum, part) => sum + widthOf(part), 0) };
}

export function list(open: string, items: readonly Text[], close: string): Text {
  return { open, items, close, width: items.reduce<number>((sum, item) => sum + widthOf(item) + 1, 1) };
}

export function commaList(open: string, items: readonly Text[], close: string): Text {
  return list(
    open,
    items.map((item, index) => (index < items.length - 1 ? row(item, ",") : item)),
    close,
  );
}

export function render(root: Text, nameOf: (variable: Variable) => string): string {
  const output: string[] = [];
  const pending: [Text, number][] = [[root, 0]];
  let column = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [text, indent] = next;
    if (typeof text === "string" || !("width" in text)) {
      const written = typeof text === "string" ? text : nameOf(text);
      output.push(written);
      column = written[0] === "\n" ? written.length - 1 : column + written.length;
    } else if ("parts" in text) {
      for (const part of text.parts.toReversed()) pending.push([part, indent]);
    } else {
      const breaks = column + text.width > LINE_WIDTH && text.width > 20;
      const inner = breaks ? Math.min(indent + 2, DEEPEST_INDENT) : indent;
      pending.push([(breaks ? `\n${" ".repeat(indent)}` : "") + text.close, indent]);
      for (let index = text.items.length - 1; index >= 0; index--) {
        pending.push([text.items[index], inner], [breaks ? `\n${" ".repeat(inner)}` : index > 0 ? " " : "", inner]);
      }
      pending.push([text.open, indent]);
    }
  }
  return output.join("");
}
