/** Ranges: `start..stop..step`, whose elements are computed when they are asked for. */
import { fromBigInt } from "../../../index.ts";
import { doubleOf, type Integer, isInteger, realScalar, type Scalar } from "./scalars.ts";

export class Range {
  readonly isWhole: boolean;
  size: number;
  /** The start and the step if doubles give every element as an exact integer, and otherwise 0. */
  private readonly safeStart: number;
  private readonly safeStep: number;

  /** `skipped` counts the elements that were taken from the front. The others keep their exact values. */
  constructor(
    readonly start: Scalar,
    readonly stop: Scalar,
    readonly step: Scalar,
    public skipped: number = 0,
    size?: number,
  ) {
    this.isWhole = isInteger(start) && isInteger(stop) && isInteger(step);
    this.size = size ?? Math.max(countElements(start, stop, step, this.isWhole), 0);
    const isSafe =
      this.isWhole && Math.abs(doubleOf(start)) + Math.abs(doubleOf(stop)) + Math.abs(doubleOf(step)) < 2 ** 52;
    this.safeStart = isSafe ? (start as number) : 0;
    this.safeStep = isSafe ? (step as number) : 0;
  }

  /** The range of the elements after the first `count`. */
  without(count: number): Range {
    return new Range(this.start, this.stop, this.step, this.skipped + count, this.size - count);
  }

  /** The same in place, for a range that nothing else holds. */
  dropFirst(count: number): void {
    this.skipped += count;
    this.size -= count;
  }

  at(index: number): Scalar {
    const place = this.skipped + index;
    return this.safeStep !== 0 ? this.safeStart + place * this.safeStep : this.elementAt(place);
  }

  private elementAt(place: number): Scalar {
    const distance = place * doubleOf(this.step);
    const element = doubleOf(this.start) + distance;
    if (!this.isWhole) return realScalar(element);
    if (typeof this.start === "number" && Number.isSafeInteger(distance) && Number.isSafeInteger(element))
      return element;
    return fromBigInt(BigInt(this.start as Integer) + BigInt(place) * BigInt(this.step as Integer));
  }

  /** The first element, or where it would be. */
  get first(): Scalar {
    return this.skipped === 0 ? this.start : this.at(0);
  }
}

function countElements(start: Scalar, stop: Scalar, step: Scalar, isWhole: boolean): number {
  return isWhole
    ? countIntegers(start as Integer, stop as Integer, step as Integer)
    : countReals(doubleOf(start), doubleOf(stop), doubleOf(step));
}

function countIntegers(start: Integer, stop: Integer, step: Integer): number {
  const span = Number(stop) - Number(start);
  const isSmall = typeof start === "number" && typeof stop === "number" && Number.isSafeInteger(span);
  if (isSmall) return Math.ceil(span / Number(step));
  return Number((BigInt(stop) - BigInt(start) + BigInt(step) - (step > 0 ? 1n : -1n)) / BigInt(step));
}

/** The quotient may be off by one, so the elements beside the end are tried. */
function countReals(start: number, stop: number, step: number): number {
  const count = Math.ceil((stop - start) / step);
  const isInside = (index: number): boolean => (start + index * step - stop) * Math.sign(step) < 0;
  return isInside(count) ? count + 1 : isInside(count - 1) ? count : count - 1;
}
