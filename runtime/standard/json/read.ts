/**
 * Reads JSON. `JSON.parse` would round large integers, take `1.0` for `1`, reorder keys that look like numbers, and
 * word its errors differently in each engine. Nesting is kept on the heap, so it has no limit.
 */
import { fail, fromArray, fromBigInt, fromString, NULL, put, real, stringArgument, table } from "../../index.ts";
import { type Site, type Value, withinLimits } from "../../index.ts";
import { charactersBetween } from "../code-points.ts";

/** An array or an object whose closing bracket is still to come. */
type Open = { readonly elements: Value[] } | { readonly fields: Value; key: Value };

const BLANKS = /[ \t\n\r]*/y;
const NUMBER = /-?(?:0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y;
const WORD = /true|false|null/y;
const PLAIN_CHARACTERS = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** An integer of at most this many digits is safe. */
const SAFE_DIGITS = 15;

export function fromJson(s: Value, site: Site): Value {
  return new Reader(stringArgument(s, "from json", site).replace(/^\ufeff/, ""), site).document();
}

class Reader {
  private offset = 0;
  private readonly open: Open[] = [];

  constructor(
    private readonly text: string,
    private readonly site: Site,
  ) {}

  document(): Value {
    for (;;) {
      let value = this.begin();
      while (value !== undefined && this.open.length > 0) value = this.addToInnermost(value);
      if (value === undefined) continue;
      this.match(BLANKS);
      return this.offset === this.text.length ? value : this.refuse("the end of the text");
    }
  }

  /** Reads a whole value, or else opens a collection that has a first element, and gives nothing. */
  private begin(): Value | undefined {
    if (this.accept("[")) return this.accept("]") ? fromArray([]) : void this.open.push({ elements: [] });
    if (this.accept("{")) return this.accept("}") ? table() : void this.open.push({ fields: table(), key: this.key() });
    if (this.accept('"')) return this.restOfString();
    const word = this.match(WORD)?.[0];
    if (word) return word === "null" ? NULL : word === "true";
    const [numeral, fraction, exponent] = this.match(NUMBER) ?? this.refuse("a value");
    if (fraction || exponent) return real(Number(numeral));
    if (numeral.length <= SAFE_DIGITS) return Number(numeral) + 0;
    return fromBigInt(withinLimits("from json", "an integer", this.site, () => BigInt(numeral)));
  }

  /** Gives the collection if that was its last element, and nothing if another follows. */
  private addToInnermost(value: Value): Value | undefined {
    const innermost = this.open.at(-1)!;
    const isArray = "elements" in innermost;
    if (isArray) innermost.elements.push(value);
    else put(innermost.fields, innermost.key, value, this.site);
    if (this.accept(",")) {
      if (!isArray) innermost.key = this.key();
      return undefined;
    }
    if (!this.accept(isArray ? "]" : "}")) this.refuse(isArray ? "`,` or `]`" : "`,` or `}`");
    this.open.pop();
    return isArray ? fromArray(innermost.elements) : innermost.fields;
  }

  private key(): Value {
    const key = this.accept('"') ? this.restOfString() : this.refuse("a key in double quotes");
    return this.accept(":") ? key : this.refuse("`:`");
  }

  private restOfString(): Value {
    const start = this.offset - 1;
    do this.match(PLAIN_CHARACTERS);
    while (this.match(ESCAPE));
    if (this.text[this.offset] !== '"')
      this.refuse(this.text[this.offset] === "\\" ? "a valid escape" : "a closing quote");
    return fromString(JSON.parse(this.text.slice(start, ++this.offset)) as string);
  }

  private accept(sign: string): boolean {
    if (this.text[this.offset] <= " ") this.match(BLANKS);
    if (this.text[this.offset] !== sign) return false;
    this.offset++;
    return true;
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    const found = pattern.exec(this.text);
    if (found) this.offset = pattern.lastIndex;
    return found;
  }

  private refuse(expected: string): never {
    const before = this.text.slice(0, this.offset).split(/\r\n?|\n/);
    const lastLine = before.at(-1)!;
    const column = charactersBetween(lastLine, 0, lastLine.length) + 1;
    return fail(this.site, `\`from json\` expected ${expected} at line ${before.length}, column ${column}`);
  }
}
