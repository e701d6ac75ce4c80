/**
 * The intermediate language: continuation-passing style in which continuations are not values. A continuation is the
 * rest of a block, a label or the function's return, so each one is a statement, `break`, `continue` or `return` in
 * JavaScript. Blocks are flat arrays, and nest no deeper than `MOST_NESTING`, so a pass may recurse on them.
 */
import type { LibraryEntry } from "../../core/library-entry.ts";
import type { OperatorName } from "../../core/operators.ts";
import type * as core from "../../core/tree.ts";
import type { UntaggedConstant, UntaggedOperation } from "../../core/untagged.ts";

/** A place in the source, with the user's function that holds it. The emitter numbers it: that is the runtime's `Site`. */
export interface SourceSite {
  readonly place: core.Place;
  readonly owner: string;
  /** The call that the owner's body has replaced, unless it was a tail call. Traces show it as a pending call. */
  readonly caller?: SourceSite;
  /** Set on code that a pass has added, which stands for nothing in the source. */
  readonly isGlue?: boolean;
}

/** An immutable variable: one step or label binds it. */
export interface Variable {
  readonly kind: "variable";
  /** The name that the user gave it, if any. */
  origin?: core.Variable;
  /** Set if it names a function that is defined here. */
  procedure?: Procedure;
  /** Set if it names a function of another module: see `CpsModule.linked`. */
  readonly isLinked: boolean;
  /** Its index in every `BindingMap`, or -1 while it is in none. */
  number: number;
}

/** A variable that can be assigned, or read before it has its value. Only `load` and `store` reach its content. */
export interface VariableCell {
  readonly kind: "cell";
  readonly origin: core.Variable;
  /** As for a `Variable`. */
  number: number;
}

export type Binding = Variable | VariableCell;

export type Atom =
  | Variable
  | { readonly kind: "literal"; readonly literal: core.Literal }
  | { readonly kind: "library"; readonly entry: LibraryEntry }
  | { readonly kind: "collection"; readonly type: "sequence" | "set"; readonly elements: readonly Atom[] }
  | { readonly kind: "untagged"; readonly constant: UntaggedConstant }
  /** A placeholder, for an operand that no run can read. */
  | { readonly kind: "nothing" }
  /** The value part of a real that is split: see `3-optimise/unboxing.ts`. */
  | { readonly kind: "absent" };

export const NOTHING: Atom = { kind: "nothing" };

/** An operation that a function of the runtime can do whole. */
export type Primitive =
  | { readonly type: "operator"; readonly name: OperatorName }
  | { readonly type: "library"; readonly entry: LibraryEntry };

/** What a `compute` step does. No operation unwinds. */
export type Operation =
  | Primitive
  | { readonly type: "untagged"; readonly operation: Exclude<UntaggedOperation, { type: "constant" }> }
  | { readonly type: "sequence" | "set" | "copy" }
  /** Makes an array of its operands but the first, which is what `array` was asked to fill it with. */
  | { readonly type: "array literal" }
  /** Adds one element to a set, or takes one out, without making a set of it first. */
  | { readonly type: "insert" | "without" }
  /** Adds one element to the end of a sequence, without making a sequence of it first. */
  | { readonly type: "append" }
  /** Gathers its operands, or all the values of a call's result, for `apply`. */
  | { readonly type: "gather" | "gather result" }
  /** Does nothing. It stands for a call that has left no code, so that a breakpoint has somewhere to be. */
  | { readonly type: "stop" }
  | { readonly type: "wrong count"; readonly given: number; readonly wanted: number }
  | { readonly type: "fused"; readonly tree: FusedTree }
  /** Fails as a product of its operands would, and computes nothing. */
  | { readonly type: "check factors" }
  | UnboxedPart;

/** The operators that `3-optimise/fusion.ts` has made one step of. A number is the index of an operand of that step. */
export interface FusedTree {
  readonly name: OperatorName;
  readonly site: SourceSite;
  readonly operands: readonly (FusedTree | number)[];
}

/** The operations that give a real if any operand is one. Each is named as the runtime's function is. */
export const UNBOXED_OPERATIONS = [
  "add",
  "subtract",
  "multiply",
  "divide",
  "minimum",
  "maximum",
  "negate",
  "abs",
] as const;
export type UnboxedOperation = (typeof UNBOXED_OPERATIONS)[number];

/**
 * Computes one part of a split result (`3-optimise/unboxing.ts`), or joins the parts into a boxed value. In the step's
 * operands, each value part is followed by its double part, or by `nothing` if the value is not split.
 */
export interface UnboxedPart {
  readonly type: "unboxed";
  readonly name: UnboxedOperation | "read" | "write" | "consume" | "split";
  readonly original: Primitive;
  /** A result that is `converted` is the nearest double, whether it is a real or an integer. */
  readonly gives: "value" | "double" | "boxed" | "converted";
}

/**
 * The first operand is what is called, or the chain of a jump:
 * - `known`: a function defined here, with the right count of arguments; `unknown`: anything;
 * - `apply`: like `unknown`, with gathered arguments; `capture`: a function to call with the current chain;
 * - `escape`: a capture whose chain does not outlive the call;
 * - `jump`: the values follow the chain; `jump and call`: a function that gives the values follows the chain.
 */
export interface Call {
  readonly how: "known" | "unknown" | "apply" | "capture" | "escape" | "jump" | "jump and call";
  readonly operands: readonly Atom[];
  readonly site: SourceSite;
}

export interface Label {
  readonly name?: string;
  readonly parameters: readonly Variable[];
}

export type StepFields =
  | {
      readonly kind: "compute";
      readonly result?: Variable;
      readonly operation: Operation;
      readonly operands: readonly Atom[];
      readonly site: SourceSite;
    }
  /** The operand, if there is one, is the first content. */
  | {
      readonly kind: "declare";
      readonly cell: VariableCell;
      readonly operands: readonly Atom[];
      readonly site: SourceSite;
    }
  /** A `checked` access fails if the cell has no content yet. */
  | {
      readonly kind: "load";
      readonly result: Variable;
      readonly cell: VariableCell;
      readonly checked: boolean;
      readonly site: SourceSite;
    }
  | {
      readonly kind: "store";
      readonly cell: VariableCell;
      readonly operands: readonly [Atom];
      readonly checked: boolean;
      readonly site: SourceSite;
    }
  /** Functions that see each other. */
  | { readonly kind: "functions"; procedures: Procedure[] }
  /** With `anyCount`, the result stands for any number of values, and only the next step may use it. */
  | ({ readonly kind: "call"; readonly result?: Variable; readonly anyCount: boolean } & Call)
  /** Takes exactly this many values from a call's result. */
  | {
      readonly kind: "unpack";
      readonly results: readonly Variable[];
      readonly operands: readonly [Variable];
      readonly site: SourceSite;
    }
  /** Runs `body`, which never comes back, if the operand is `when`. It must be logical, or the error names `spelling`. */
  | {
      readonly kind: "branch";
      readonly operands: readonly [Atom];
      readonly when: boolean;
      readonly body: Block;
      readonly spelling: string;
      readonly site: SourceSite;
    }
  /** Runs `body`. A jump to the label goes on with the next step. */
  | { readonly kind: "join"; readonly label: Label; readonly body: Block };

/** An exit with no site is glue: no line of the source stands for it. */
type ExitFields =
  | { readonly kind: "return"; readonly operands: readonly Atom[]; readonly site?: SourceSite }
  | ({ readonly kind: "tail call" } & Call)
  | { readonly kind: "jump"; readonly label: Label; readonly operands: readonly Atom[]; readonly site?: SourceSite }
  /** Runs `body`, and again at each jump to the label. */
  | {
      readonly kind: "loop";
      readonly label: Label;
      readonly operands: readonly Atom[];
      readonly body: Block;
      readonly site?: SourceSite;
    };

/** What a node holds in each field that its kind does not use. */
interface Unused {
  readonly operands: readonly Atom[];
  readonly result: undefined;
  readonly body: undefined;
  readonly how: undefined;
  readonly operation: undefined;
  readonly site: undefined;
  readonly label: undefined;
  readonly cell: undefined;
  readonly checked: undefined;
  readonly anyCount: undefined;
  readonly results: undefined;
  readonly procedures: undefined;
  readonly when: undefined;
  readonly spelling: undefined;
}

type Padded<Fields> = Fields extends unknown ? Fields & Omit<Unused, keyof Fields> : never;

export type Step = Padded<StepFields>;
export type Exit = Padded<ExitFields>;
/** A call, in tail position or not. */
export type CallNode = Extract<Step | Exit, Call>;

const NONE: readonly never[] = [];

/**
 * Makes a step or an exit. Each gets the fields of all kinds, since an engine is several times slower to read a field
 * of objects that have many shapes. So `node.how` tells a call, and `node.body` a node that has a block.
 */
export function makeNode<Kind extends (Step | Exit)["kind"]>(
  fields: (StepFields | ExitFields) & { readonly kind: Kind },
): Extract<Step | Exit, { kind: Kind }>;
export function makeNode(fields: { readonly [Field in keyof Step]?: unknown }): unknown {
  return {
    kind: fields.kind,
    operands: fields.operands ?? NONE,
    result: fields.result,
    body: fields.body,
    how: fields.how,
    operation: fields.operation,
    site: fields.site,
    label: fields.label,
    cell: fields.cell,
    checked: fields.checked,
    anyCount: fields.anyCount,
    results: fields.results,
    procedures: fields.procedures,
    when: fields.when,
    spelling: fields.spelling,
  };
}

export interface Block {
  steps: Step[];
  exit: Exit;
}

export interface Procedure {
  readonly kind: "procedure";
  readonly variable: Variable;
  /** The user's name for it, or `""`. */
  readonly name: string;
  readonly site: SourceSite;
  parameters: readonly Variable[];
  body: Block;
}

/** How many bindings of a module have a `number`. */
export interface Numbering {
  count: number;
}

export interface CpsModule {
  readonly program: core.Program;
  /** The top-level functions that are never assigned. */
  procedures: Procedure[];
  /** The functions that run the top-level forms, a few forms each. */
  readonly parts: readonly Procedure[];
  /** The binding of each top-level or imported name. */
  readonly bindings: ReadonlyMap<core.Variable, Binding>;
  /** For each imported function that is called with the right count of arguments: the variable that such calls use. */
  readonly linked: ReadonlyMap<core.Variable, Variable>;
  /** The cells that may change after the forms have run. */
  readonly assigned: ReadonlySet<core.Variable>;
  readonly numbering: Numbering;
}

/** Makes a variable. All get the same fields, so that the passes see one shape of object. */
export function fresh(origin?: core.Variable, isLinked = false): Variable {
  return { kind: "variable", origin, procedure: undefined, isLinked, number: -1 };
}

export function freshCell(origin: core.Variable): VariableCell {
  return { kind: "cell", origin, number: -1 };
}

export function isEmptySequence(atom: Atom): boolean {
  if (atom.kind === "collection") return atom.type === "sequence" && atom.elements.length === 0;
  return atom.kind === "literal" && atom.literal.value === "";
}

/** The value of an integer constant that is a JavaScript number. */
export function integerConstant(atom: Atom | undefined): number | undefined {
  const value = atom?.kind === "literal" && atom.literal.type === "integer" ? Number(atom.literal.value) : undefined;
  return Number.isSafeInteger(value) ? value : undefined;
}

/** The function that a `known` call calls. */
export function calleeOf(call: Call): Procedure {
  return (call.operands[0] as Variable).procedure!;
}

/** Visits a block's steps and exits in the order of the output. It does not enter functions. */
export function eachNode(block: Block, visit: (node: Step | Exit) => void): void {
  for (const step of block.steps) {
    visit(step);
    if (step.body) eachNode(step.body, visit);
  }
  visit(block.exit);
  if (block.exit.kind === "loop") eachNode(block.exit.body, visit);
}

/** Whether any node that `eachNode` visits passes a test. */
export function someNode(block: Block, test: (node: Step | Exit) => boolean): boolean {
  let found = false;
  eachNode(block, (node) => (found ||= test(node)));
  return found;
}

/** A block and the blocks inside it. */
export function blocksIn(block: Block, found: Block[] = []): Block[] {
  found.push(block);
  for (const { body } of block.steps) if (body) blocksIn(body, found);
  return block.exit.body ? blocksIn(block.exit.body, found) : found;
}

/** Every function of a module, each before the functions inside it. */
export function allProcedures(module: CpsModule): Procedure[] {
  return proceduresIn([...module.procedures, ...module.parts]);
}

/** These functions and all that are inside them. */
export function proceduresIn(outermost: readonly Procedure[]): Procedure[] {
  const found = [...outermost];
  for (const procedure of found) {
    eachNode(procedure.body, (node) => {
      if (node.kind === "functions") for (const inner of node.procedures) found.push(inner);
    });
  }
  return found;
}

/** The bindings that a node introduces. */
export function boundBy(node: Step | Exit): readonly Binding[] {
  switch (node.kind) {
    case "declare":
      return [node.cell];
    case "functions":
      return node.procedures.map((procedure) => procedure.variable);
    case "unpack":
      return node.results;
    case "join":
    case "loop":
      return node.label.parameters;
    default:
      return node.result ? [node.result] : NONE;
  }
}
