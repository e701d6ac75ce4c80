/** Spells constants and keys as source text. */
import type { Literal } from "../../../core/tree.ts";
import { escapeOf } from "../2-tokens/quoted.ts";
import { spacedName } from "../2-tokens/words.ts";

export function quoted(text: string, mark: string): string {
  return mark + text.replace(/['"‹›«»~\p{Cc}\uFEFF]|\\(?=[nt])/gu, escapeOf) + mark;
}

export function literalText(literal: Literal): string {
  switch (literal.type) {
    case "integer":
      return String(literal.value);
    case "real":
      return literal.value === Infinity ? "1e999" : String(literal.value).replace(/^\d+$/, "$&.0");
    case "logical":
      return literal.value ? "'1" : "'0";
    case "character":
      return quoted(literal.value, "'");
    case "string":
      return quoted(literal.value, '"');
  }
}

/** A key as it is written in a record or after a `.`: as a name if it has such a spelling, else as a string. */
export function keyText(key: string): string {
  return spacedName(key) ?? quoted(key, '"');
}
