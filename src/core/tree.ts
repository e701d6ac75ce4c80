/**
 * The core tree: a resolved program with no syntax left in it. Every front end makes one, and the back end
 * reads nothing else. It may be very deep, so walk it with `walk.ts` or `base/recursion.ts`.
 */
import type { SourceFile, Span } from "../base/source-file.ts";
import type { LibraryEntry } from "./library-entry.ts";
import type { Kinds } from "./kinds.ts";
import type { OperatorName } from "./operators.ts";
import type { UntaggedOperation } from "./untagged.ts";

/** The name that traces show for code that is in no function. No name of the user's can be spelled so. */
export const TOP_LEVEL = "<top level>";
/** What a trace calls a function that has no name and stands in no other. */
export const ANONYMOUS = "<function>";

export interface Place {
  /** An offset in the program's own file. For generated code, it is the construct that the code stands for. */
  readonly offset: number;
  /** Set on code that the user did not write here, but a macro or the compiler did. Debuggers do not show its names. */
  readonly isGenerated?: boolean;
  /** Set on generated code that stands for no line of the source. No breakpoint binds to it. */
  readonly isGlue?: boolean;
  /** For code that a macro of the user's generated: where the macro's template has it. */
  readonly template?: Span;
}

/** A binding. Two mentions mean the same variable if they hold the same object. */
export interface Variable {
  /** As the user spells it, such as `длина списка`. */
  readonly name: string;
  readonly place: Place;
  /** A `session` variable is a top-level name of the REPL: found by its name, and always open to redefinition. */
  readonly scope: "local" | "module" | "imported" | "session";
  /** The kinds that a typed front end guarantees. The back end then neither infers nor checks them. */
  readonly kinds?: Kinds;
  /** Set if it holds an untagged integer of 32 bits with no sign. */
  readonly isUnsigned?: boolean;
  /** For an imported name that its module defines as a function and never assigns: the count of its parameters. */
  readonly arity?: number;
}

export type Literal =
  | { readonly type: "integer"; readonly value: bigint }
  | { readonly type: "real"; readonly value: number }
  | { readonly type: "logical"; readonly value: boolean }
  | { readonly type: "character"; readonly value: string }
  | { readonly type: "string"; readonly value: string };

/** An operation is placed at its sign, anything else at its start. */
export type Expression = { readonly place: Place } & (
  | { readonly kind: "literal"; readonly literal: Literal }
  | { readonly kind: "variable"; readonly variable: Variable }
  | { readonly kind: "library"; readonly entry: LibraryEntry }
  | { readonly kind: "operation"; readonly operator: OperatorName; readonly operands: readonly Expression[] }
  | { readonly kind: "untagged"; readonly operation: UntaggedOperation; readonly operands: readonly Expression[] }
  | { readonly kind: "sequence" | "set"; readonly elements: readonly Expression[] }
  /** No values, or two and more. */
  | { readonly kind: "values"; readonly elements: readonly Expression[] }
  /** A label is a `define` of a lambda with `isLabel`, and then a call of it. */
  | {
      readonly kind: "lambda";
      readonly parameters: readonly Variable[];
      readonly body: Expression;
      readonly isLabel?: boolean;
    }
  | { readonly kind: "call"; readonly callee: Expression; readonly arguments: readonly Expression[] }
  /** `callee(values...)` */
  | { readonly kind: "apply"; readonly callee: Expression; readonly values: Expression }
  | { readonly kind: "block"; readonly commands: readonly Command[]; readonly result: Expression }
  /** `variable <: body` */
  | { readonly kind: "capture"; readonly variable: Variable; readonly body: Expression }
  /** `value :> chain`, placed at its sign. */
  | { readonly kind: "return"; readonly value: Expression; readonly chain: Expression }
);

export interface Definition {
  readonly variable: Variable;
  readonly value: Expression;
}

export type Command =
  /** Evaluates and drops any number of values. */
  | { readonly kind: "effect"; readonly value: Expression }
  /** Placed at the name. */
  | { readonly kind: "assign"; readonly place: Place; readonly variable: Variable; readonly value: Expression }
  /** If the test holds, `result` is the block's result. Short-circuit operators are choices too. Placed at the sign. */
  | {
      readonly kind: "choice";
      readonly place: Place;
      /** How the source spells the construct. The back end only passes it on, to the error for a non-logical test. */
      readonly spelling: string;
      readonly test: Expression;
      readonly result: Expression;
    }
  /** One `=`, or a whole `= ,` chain: every value sees every variable. */
  | { readonly kind: "define"; readonly definitions: readonly Definition[] }
  /** `(a, b) = value`, with any number of names, which the value does not see. Placed at the pattern. */
  | {
      readonly kind: "unpack";
      readonly place: Place;
      readonly variables: readonly Variable[];
      readonly value: Expression;
    };

/** A top-level `define` has one definition. */
export type Form = Exclude<Command, { kind: "choice" }>;

export interface Import {
  readonly language: "prostets" | "javascript";
  /** Set if JavaScript's values are to come in unconverted, as untagged ones. */
  readonly isUntagged?: boolean;
  /** As the output must spell it. */
  readonly specifier: string;
  readonly place: Place;
  /** `name` is an `Export.name` of a ПРОСТЕЦ module, or the exact name of a JavaScript export. */
  readonly bindings: readonly { readonly name: string; readonly variable: Variable }[];
}

export interface Export {
  /** What other ПРОСТЕЦ modules ask for. */
  readonly name: string;
  /** Absent for an imported name that is passed on only because a template of this module mentions it. */
  readonly javascriptName?: string;
  readonly variable: Variable;
  /** Set if the variable holds an untagged value, which JavaScript gets as it is, and other modules cannot link to. */
  readonly isUntagged?: boolean;
  /** The comment above the definition, without its `!` marks. */
  readonly comment?: string;
  /** How a typed language declares it, for an editor to show in an importer of another language. */
  readonly header?: string;
}

export interface Program {
  readonly source: SourceFile;
  readonly imports: readonly Import[];
  readonly forms: readonly Form[];
  readonly exports: readonly Export[];
  /** `main` or `вход`. */
  readonly entry?: Variable;
  /** Whether the forms may stop at an `await`, in this module or in a ПРОСТЕЦ module that it imports. */
  readonly awaits: boolean;
  /** Set if no function that the module does not know can capture a chain through its calls. Fewer cells then need boxes. */
  readonly callsNeverCapture?: boolean;
  /** Globals that the module's untagged constants mention, and which its own names must not hide. */
  readonly reservedNames?: readonly string[];
}
