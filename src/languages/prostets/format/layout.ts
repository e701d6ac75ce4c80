/** The layout engine, which is Prettier's, and the shapes that several kinds of syntax share. */
import { builders, printer, utils } from "prettier/doc";

export { builders };
export const { willBreak } = utils;
export type Doc = builders.Doc;

const { group, indent } = builders;

const WIDTH = 100;

export function print(doc: Doc): string {
  return printer.printDocToString(doc, { printWidth: WIDTH, tabWidth: 2, useTabs: false }).formatted;
}

/** Contents that stand between an opening and a closing, or else indented on lines of their own. */
export function enclosed(opening: Doc, contents: Doc, closing: Doc): Doc {
  return group([opening, indent(contents), closing]);
}
