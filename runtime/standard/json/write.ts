/** Writes JSON. What JSON cannot express is an error, and is never left out. Nesting is kept on the heap. */
import * as runtime from "../../index.ts";
import { asString, fail, type Site, tooLarge, type Value, wrongKind } from "../../index.ts";
import { elementsOf } from "../arguments.ts";

/** A collection whose opening bracket has been written. An object has a key for each element. */
interface Open {
  readonly original: Value;
  readonly elements: readonly Value[];
  readonly keys?: readonly string[];
  written: number;
}

const WIDEST_INDENT = 10;
/** Shared parts are written each time, so a small value can stand for more text than any engine holds. */
const LONGEST_TEXT = 500_000_000;
const PIECES_PER_CHUNK = 4096;

export function toJson([value, indent = 0]: readonly Value[], site: Site): Value {
  const width = runtime.countArgument(indent, "to json", site);
  if (width > WIDEST_INDENT) wrongKind("to json", `an indent of at most ${WIDEST_INDENT}`, indent, site);
  return runtime.fromString(new Writer(width, site).document(value));
}

class Writer {
  private readonly open: Open[] = [];
  private readonly enclosing = new Set<Value>();
  private readonly pieces: string[] = [];
  private text = "";
  private length = 0;

  constructor(
    private readonly indent: number,
    private readonly site: Site,
  ) {}

  document(value: Value): string {
    this.begin(value);
    for (let innermost; (innermost = this.open.at(-1));) {
      const { original, elements, keys } = innermost;
      const index = innermost.written++;
      if (index < elements.length) {
        this.write((index > 0 ? "," : "") + this.lineBreak());
        if (keys) this.write(JSON.stringify(keys[index]) + (this.indent > 0 ? ": " : ":"));
        this.begin(elements[index]);
      } else {
        this.open.pop();
        this.enclosing.delete(original);
        this.write((index > 0 ? this.lineBreak() : "") + (keys ? "}" : "]"));
      }
    }
    return this.text + this.pieces.join("");
  }

  /** Writes a whole value, or the opening bracket of a collection. */
  private begin(value: Value): void {
    const whole = this.scalar(value);
    if (whole !== undefined) return this.write(whole);
    if (this.enclosing.has(value)) fail(this.site, "`to json` cannot write a value that contains itself");
    this.enclosing.add(value);
    const collection = this.collection(value);
    this.open.push({ original: value, written: 0, ...collection });
    this.write(collection.keys ? "{" : "[");
  }

  private scalar(value: Value): string | undefined {
    if (typeof value === "boolean" || runtime.isInteger(value)) return String(value);
    if (runtime.isReal(value)) {
      const isFinite = Number.isFinite(runtime.toDouble(value, "to json", this.site));
      return isFinite ? runtime.show(value) : this.refuse(value);
    }
    if (value instanceof runtime.Foreign) return this.foreign(value);
    const text = value instanceof runtime.Char ? value.text : asString(value);
    return text === undefined ? undefined : JSON.stringify(text);
  }

  /** JavaScript writes its own objects, so that `toJSON` is heeded. */
  private foreign(value: InstanceType<typeof runtime.Foreign>): string {
    const { target } = value;
    if (typeof target === "bigint") return String(target);
    return JSON.stringify(target ?? null) ?? this.refuse(value);
  }

  private collection(value: Value): Pick<Open, "elements" | "keys"> {
    const { site } = this;
    if (runtime.isTable(value)) {
      const keys = elementsOf(runtime.keys(value, site), "to json", site);
      return {
        keys: keys.map((key) => runtime.stringArgument(key, "to json", site, "strings as the keys of a table")),
        elements: keys.map((key) => runtime.get(value, key, site)),
      };
    }
    if (runtime.isSequence(value)) return { elements: elementsOf(value, "to json", site) };
    if (!runtime.isSet(value) && !runtime.isArray(value)) this.refuse(value);
    return { elements: elementsOf(runtime.elements(value, site), "to json", site) };
  }

  private lineBreak(): string {
    return this.indent > 0 ? `\n${" ".repeat(this.indent * this.open.length)}` : "";
  }

  /** Pieces are joined in chunks, because a rope of tiny pieces takes many times the room of its text. */
  private write(piece: string): void {
    if ((this.length += piece.length) > LONGEST_TEXT) tooLarge("to json", "a string", this.site);
    if (this.pieces.push(piece) >= PIECES_PER_CHUNK) this.text += this.pieces.splice(0).join("");
  }

  private refuse(value: Value): never {
    return wrongKind("to json", "a value that JSON can express", value, this.site);
  }
}
