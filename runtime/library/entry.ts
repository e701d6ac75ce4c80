/**
 * How a library name is described. Each file of code in this folder has its entries beside it, in `NAME.entries.ts`:
 * the compiler, the editor support and the reference page all work from those. They are data, and no part of the
 * built runtime.
 */

export type KindName =
  | "any"
  | "array"
  | "character"
  | "integer"
  | "logical"
  | "number"
  | "other"
  | "real"
  | "safe integer"
  | "sequence"
  | "set"
  | "string";

/** `src/core/library-entry.ts` explains the fields that have no comment here. */
export interface LibraryDefinition {
  /** `name(parameters)`, or a bare name. `p?` may be left out, and `p, ···` may stand any number of times. */
  readonly signature: string;
  readonly russian: string;
  readonly runtime: string;
  readonly byCount?: Readonly<Record<number, Pick<LibraryDefinition, "runtime" | "access">>>;
  readonly convention: "constant" | "primitive" | "function";
  /** The kinds of its one value; `never` if it does not return. */
  readonly result: readonly KindName[] | "never" | "none" | "any count";
  /**
   * The parameters that the function only calls, and keeps no longer than it runs. The optimiser relies on this
   * promise to avoid capturing chains; any other function argument is taken to be kept.
   */
  readonly onlyCalls?: readonly string[];
  readonly control?: "awaits" | "catches" | "calls JavaScript";
  readonly keepsKind?: boolean;
  readonly walks?: "each" | "map" | "fold";
  readonly givesCount?: boolean;
  readonly tests?: KindName | "emptiness";
  readonly access?: "read" | "write";
  readonly summary: { readonly en: string; readonly ru: string };
}
