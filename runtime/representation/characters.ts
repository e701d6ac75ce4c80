/** Characters. Each is interned, so that `===` compares two of them. */
import { shared } from "./shared.ts";
import type { Value } from "./value.ts";

/** One code point. Only `character` makes these, so equal characters are identical. */
export const Char = /* @__PURE__ */ shared(
  "Char",
  class Char {
    readonly text: string;
    constructor(readonly code: number) {
      this.text = String.fromCodePoint(code);
    }
  },
);
export type Char = InstanceType<typeof Char>;

/** By code, for the basic plane. It has no holes, and grows only as far as the program's text needs. */
const basic = /* @__PURE__ */ shared<(Char | undefined)[]>("basic characters", []);
const supplementary = /* @__PURE__ */ shared("supplementary characters", new Map<number, Char>());

export function character(code: number): Char {
  return basic[code] ?? intern(code);
}

function intern(code: number): Char {
  if (code > 0xffff) {
    if (!supplementary.has(code)) supplementary.set(code, new Char(code));
    return supplementary.get(code)!;
  }
  while (basic.length <= code) basic.push(undefined);
  return (basic[code] = new Char(code));
}

export function isCharacter(v: Value): v is Char {
  return v instanceof Char;
}

export function isSurrogate(code: number): boolean {
  return code >= 0xd800 && code <= 0xdfff;
}

export function isLowSurrogate(code: number): boolean {
  return code >= 0xdc00 && code <= 0xdfff;
}
