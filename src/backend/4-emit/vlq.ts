/** Writes the numbers of a source map, which are variable-length quantities in base 64, and the marks between them. */

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const BASE = 32;

/** A map has a million numbers, so they go into bytes, and not into a string for each. */
export class VlqWriter {
  private bytes = new Uint8Array(1024);
  private length = 0;

  get text(): string {
    return new TextDecoder().decode(this.bytes.subarray(0, this.length));
  }

  /** Writes one character of ASCII. */
  mark(character: string): void {
    if (this.length === this.bytes.length) {
      const longer = new Uint8Array(2 * this.length);
      longer.set(this.bytes);
      this.bytes = longer;
    }
    this.bytes[this.length++] = character.charCodeAt(0);
  }

  /** The lowest digit comes first, and each but the last from the upper half of `DIGITS`. */
  unsigned(number: number): void {
    for (; number >= BASE; number = Math.floor(number / BASE)) this.mark(DIGITS[BASE + (number % BASE)]);
    this.mark(DIGITS[number]);
  }

  signed(number: number): void {
    this.unsigned(number < 0 ? 1 - 2 * number : 2 * number);
  }
}

/** Turns each number into its difference from the one before. */
export function numberSteps(): (number: number) => number {
  let latest = 0;
  return (number) => {
    const step = number - latest;
    latest = number;
    return step;
  };
}
