/** The operators on sequences: `@`, `.`, `#`, `[=]` and `[/=]`. `##` is in `concatenation.ts`. */
import { wrongKind } from "../errors/faults.ts";
import { character } from "../representation/characters.ts";
import { matchQuickly } from "../representation/equality.ts";
import { Cell, cons, isSequence, rest, type Sequence, StringView } from "../representation/sequences.ts";
import type { Site, Value } from "../representation/value.ts";
import { sequenceOperand } from "./operands.ts";

export function head(s: Value, site: Site): Value {
  return (s as Sequence).head ?? wrongKind("@", "a sequence that is not empty", s, site);
}

export function tail(s: Value, site: Site): Sequence {
  const { string, offset, count } = s as StringView;
  if (count > 1 && count === string.length - offset) {
    return new StringView(character(string.charCodeAt(offset + 1)), string, offset + 1, count - 1);
  }
  return tailOfAny(s, site);
}

function tailOfAny(s: Value, site: Site): Sequence {
  return isSequence(s) && !s.isEmpty ? rest(s) : wrongKind(".", "a sequence that is not empty", s, site);
}

export function prepend(first: Value, s: Value, site: Site): Cell {
  return cons(first, isSequence(s) ? s : wrongKind("#", "a sequence on its right", s, site));
}

export function sequenceEqual(a: Value, b: Value, site: Site): boolean {
  return matchQuickly(sequenceOperand(a, "[=]", site), sequenceOperand(b, "[=]", site), false);
}

export function sequenceUnequal(a: Value, b: Value, site: Site): boolean {
  return !matchQuickly(sequenceOperand(a, "[/=]", site), sequenceOperand(b, "[/=]", site), false);
}
