/** Errors and warnings as the editor shows them. */
import type { Diagnostic } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import { colouringOf } from "../../lexis.ts";
import type { Finding } from "../../compiler/service.ts";
import { element } from "../dom.ts";
import type { Place } from "../output.ts";
import type { Failure } from "../runs.ts";
import { sourcePath } from "../source-language.ts";
import { withCode } from "./prose.ts";

export function underlining({ from, to, severity, message, notes }: Finding): Diagnostic {
  const renderMessage = (): Node =>
    element(
      "div",
      { className: "finding" },
      element("p", {}, ...withCode(message)),
      ...notes.map((note) => element("p", { className: "note" }, ...withCode(note))),
    );
  return { from, to, severity: severity === "note" ? "info" : severity, message, renderMessage };
}

export function offsetOf(doc: Text, { line, column }: Place): number {
  const { from, text } = doc.line(Math.max(1, Math.min(line, doc.lines)));
  return from + [...text].slice(0, column - 1).join("").length;
}

/** A run-time error has only a start, so its underline is the token there. */
export function findingFor(doc: Text, { place, message }: Failure): Finding {
  const from = offsetOf(doc, place);
  const token = colouringOf(doc.toString(), sourcePath()).pieces.find(({ start }) => start === from);
  return { from, to: token?.end ?? Math.min(from + 1, doc.length), severity: "error", message, notes: [] };
}
