/** Dictionaries: lists whose elements may have names. Enumerations, structures, unions and instances are ones too. */
import { DICTIONARY, type Type } from "./types.ts";
import type { Value } from "./value.ts";

/** What a field may hold: values of a type, and for a string of a structure at most so many elements. */
export interface FieldLimit {
  readonly type: Type;
  readonly length?: number;
}

/** Up to this many names are searched one by one. */
const MOST_SEARCHED = 16;

export class Dictionary {
  /** The limits of the fields that have one, by name. The map never changes, so copies share it. */
  limits: ReadonlyMap<string, FieldLimit> | undefined = undefined;
  /** The bytes that the fields of a union share. */
  overlay: Uint8Array | undefined = undefined;
  /** Where the elements start in the arrays. Taking elements from the front only moves this. */
  start = 0;
  /** Set while another dictionary may be reading the same arrays, so that a change must copy them first. */
  isShared = false;
  /** Set if nothing else has the array of names, so that it may grow in place. A literal's is a constant. */
  private ownsNames = false;
  private places: Map<string, number> | undefined = undefined;

  /**
   * `names` may be shorter than `values`, and has "" for an element with no name. It only ever grows at its end, so a
   * name keeps its index in one such array. Compiled code reads both arrays, and `start`.
   */
  constructor(
    public values: Value[],
    public names: readonly string[] = [],
    public type: Type = DICTIONARY,
  ) {}

  get size(): number {
    return this.values.length - this.start;
  }

  at(index: number): Value {
    return this.values[this.start + index];
  }

  nameAt(index: number): string {
    return this.start + index < this.names.length ? this.names[this.start + index] : "";
  }

  /** The index of the first element with this name, or -1. */
  indexOf(name: string): number {
    const { names, start } = this;
    if (name === "") return -1;
    if (names.length - start > MOST_SEARCHED) return this.lookUp(name);
    for (let at = start; at < names.length; at++) if (names[at] === name) return at - start;
    return -1;
  }

  private lookUp(name: string): number {
    const { names, start } = this;
    if (this.places === undefined) {
      this.places = new Map();
      for (let at = names.length - 1; at >= start; at--) this.places.set(names[at], at - start);
    }
    return this.places.get(name) ?? -1;
  }

  /** The index of the element with no name that has `count` such elements before it, or -1. */
  indexOfUnnamed(count: number): number {
    for (let index = 0; index < this.size; index++) if (this.nameAt(index) === "" && count-- === 0) return index;
    return -1;
  }

  allValues(): Value[] {
    return this.values.slice(this.start);
  }

  allNames(): string[] {
    return Array.from({ length: this.size }, (_, index) => this.nameAt(index));
  }

  hasNames(): boolean {
    return this.names.some((name, at) => at >= this.start && name !== "");
  }

  set(index: number, value: Value): void {
    if (this.isShared) this.unshare();
    this.values[this.start + index] = value;
  }

  add(name: string, value: Value): void {
    if (this.isShared) this.unshare();
    if (name !== "") {
      if (!this.ownsNames) this.names = [...this.names];
      this.ownsNames = true;
      const names = this.names as string[];
      while (names.length < this.values.length) names.push("");
      names.push(name);
      if (!this.places?.has(name)) this.places?.set(name, this.size);
    }
    this.values.push(value);
  }

  /** A plain dictionary of the elements after the first `count`, made in constant time. */
  without(count: number): Dictionary {
    const rest = new Dictionary(this.values, this.names);
    rest.start = this.start + count;
    rest.isShared = this.isShared = true;
    return rest;
  }

  /** The same in place, for a dictionary that `without` made, and that nothing else holds. */
  dropFirst(count: number): void {
    this.start += count;
    this.places = undefined;
  }

  /** A dictionary of the same type with the same elements. */
  shallowCopy(): Dictionary {
    const copy = new Dictionary(
      this.allValues(),
      this.start > 0 ? this.names.slice(this.start) : this.names,
      this.type,
    );
    this.ownsNames = false;
    copy.limits = this.limits;
    copy.overlay = this.overlay?.slice();
    return copy;
  }

  private unshare(): void {
    this.values = this.allValues();
    this.names = this.names.slice(this.start);
    this.start = 0;
    this.isShared = false;
  }
}
