/** Finds the code in a file: all of a plain file, or the fenced blocks of a literate one. */
import { type Diagnostic, hasErrors } from "../../../base/diagnostic.ts";
import { binaryFile, fileTooLarge } from "../../../base/decode-messages.ts";
import * as messages from "./messages.ts";
import { MAX_DIAGNOSTICS, MAX_SOURCE_SIZE } from "../../../base/limits.ts";
import type { SourceFile, Span } from "../../../base/source-file.ts";

/** A run of whole lines of code in a file. */
export interface Region {
  readonly start: number;
  readonly end: number;
}

export interface Code {
  readonly regions: readonly Region[];
  readonly diagnostics: Diagnostic[];
}

const OPENING = /^~~~\s*ПРОСТЕЦ\s*(\d+(?:\.\d+)?)?$/;
const SUPPORTED_VERSION = /^1(\.\d+)?$/;
const NEAR_OPENING = /^(\s*)(~{2,}|`{3,})\s*([пn][рp][оo][сc][тt][еe]ц|prostet[sz]|prostec)(?![\p{L}\d]*\p{L})/iu;
const FENCE_LIKE = /~~|```/;
/** Markdown's strikethrough and code spans, which open like a fence but close on the same line. */
const INLINE_SPAN = /^\s*(~~(?!~).*[^~\s]~~(?!~)|`{3,}[^`]+`)/;

/** How a line that was meant to open a block fails to, if it is such a line. */
function nearMiss(line: string): messages.FenceFault | undefined {
  const match = NEAR_OPENING.exec(line);
  if (!match || INLINE_SPAN.test(line)) return undefined;
  const [, indent, marks, name] = match;
  if (marks.startsWith("`")) return "backticks";
  if (indent !== "") return "indented";
  if (/[a-z]/i.test(name)) return "latin";
  if (name !== "ПРОСТЕЦ") return "lower case";
  return marks === "~~~" ? "trailing text" : "tilde count";
}

/**
 * Whether a Markdown file is meant as a program. A faulty fence counts, so that it is reported rather than skipped.
 * Backticks with `prostets` do not: that is how documentation asks for highlighting.
 */
export function holdsCodeBlock(text: string): boolean {
  return text
    .replace(/^\uFEFF/, "")
    .split(/\r\n?|\n/)
    .some((line) => FENCE_LIKE.test(line) && nearMiss(line) !== undefined && !/^\s*`+\s*prostets/.test(line));
}

/** Finds the code among the prose of a file. With `plain`, as in the REPL, fences have no meaning. */
export function findCode(source: SourceFile, plain = false): Code {
  const { text } = source;
  if (text.length > MAX_SOURCE_SIZE) return refuse(fileTooLarge(source.span(0)));
  const nul = text.indexOf("\0");
  if (nul >= 0) return refuse(binaryFile(source.span(nul, nul + 1)));

  const isProse = /\.(md|txt)$/i.test(source.path);
  if (!plain && FENCE_LIKE.test(text)) {
    const code = findBlocks(source, isProse);
    if (code) return code;
  }
  if (isProse && !plain) return refuse(messages.noCodeBlock(source.span(0)));
  return {
    regions: [{ start: text.startsWith("#!") ? source.lineText(1).length : 0, end: text.length }],
    diagnostics: [],
  };
}

function refuse(diagnostic: Diagnostic): Code {
  return { regions: [], diagnostics: [diagnostic] };
}

/** Finds the fenced blocks of code. Gives nothing if the file has no fence, sound or faulty. */
function findBlocks(source: SourceFile, isProse: boolean): Code | undefined {
  const regions: Region[] = [];
  const diagnostics: Diagnostic[] = [];
  /** Near misses that are legal as prose. */
  const strays: { span: Span; fault: messages.FenceFault }[] = [];
  let open: { fence: Span; start: number; isSound: boolean; nearClosing?: Span } | undefined;
  let strayIsOpen = false;

  for (let number = 1; number <= source.lineCount && diagnostics.length <= MAX_DIAGNOSTICS; number++) {
    const line = source.lineText(number).trimEnd();
    if (!FENCE_LIKE.test(line)) continue;
    const span = source.span(source.lineStart(number), source.lineStart(number) + line.length);
    if (!line.startsWith("~~~")) {
      const fault = open ? undefined : nearMiss(line);
      if (fault) strays.push({ span, fault });
      if (fault) strayIsOpen = true;
      else if (/^\s*(~{3,}|`{3,})$/.test(line)) {
        if (open) open.nearClosing ??= span;
        strayIsOpen = false;
      }
    } else if (line === "~~~") {
      if (open?.isSound) regions.push({ start: open.start, end: span.start });
      const stray = !open && strayIsOpen ? strays.pop() : undefined;
      if (stray) diagnostics.push(messages.malformedFence(stray.span, stray.fault));
      else if (!open) diagnostics.push(messages.strayClosingFence(span));
      // A bare fence outside a block most likely opens one, whose end is no second fault.
      open = open || stray ? undefined : { fence: span, start: span.end, isSound: false };
      strayIsOpen = false;
    } else {
      const opening = OPENING.exec(line);
      if (open?.isSound && !opening) {
        diagnostics.push(messages.malformedFence(span, "closing"));
        open = undefined;
        continue;
      }
      if (open?.isSound) diagnostics.push(messages.fenceInsideBlock(span, open.fence, open.nearClosing));
      const isSound = opening !== null && SUPPORTED_VERSION.test(opening[1] ?? "1");
      if (!opening) diagnostics.push(messages.malformedFence(span, nearMiss(line) ?? "other language"));
      else if (!isSound) diagnostics.push(messages.unsupportedVersion(span, opening[1]));
      open = {
        fence: span,
        start: number < source.lineCount ? source.lineStart(number + 1) : source.text.length,
        isSound,
      };
      strayIsOpen = false;
    }
  }
  if (open?.isSound) {
    diagnostics.push(messages.unclosedFence(open.fence, open.nearClosing));
    regions.push({ start: open.start, end: source.text.length });
  }

  const hasCode = regions.some((region) => source.text.slice(region.start, region.end).trim() !== "");
  const hasFence = regions.length > 0 || hasErrors(diagnostics);
  for (const { span, fault } of strays.slice(0, MAX_DIAGNOSTICS)) {
    // In plain code `~~prostets` is a formula.
    if (!hasFence && !isProse && fault !== "backticks" && !/ПРОСТЕЦ/.test(source.text.slice(span.start, span.end)))
      continue;
    diagnostics.push((hasCode ? messages.ignoredFence : messages.malformedFence)(span, fault));
  }
  return hasFence || diagnostics.length > 0 ? { regions, diagnostics } : undefined;
}
