/** The checked program: every name is a symbol, every expression has its type, and every conversion is written out. */
import type { Span } from "../../../base/source-file.ts";
import type { Complex } from "../../../../runtime/languages/enot/arithmetic.ts";
import type { Component, Field, Type, TypeOf } from "./types.ts";

/** An ordinal value is a `bigint`, a real a `number`, and `ничего` is `null`. */
export type Constant = bigint | number | boolean | string | Complex | null;

interface Named {
  readonly name: string;
  /** Where it is declared. A predeclared name has no place. */
  readonly span?: Span;
  readonly isExported?: boolean;
}

export interface Variable extends Named {
  readonly kind: "variable";
  readonly span: Span;
  readonly type: Type;
  /** A `constant` is a tuple or a structure. A `narrowed` one stands for the subject in a branch of `разбор`. */
  readonly role: "variable" | "value" | "reference" | "constant reference" | "constant" | "narrowed";
  /** The function that declares it, unless the module does. */
  readonly owner?: FunctionSymbol;
  /** What a constant is defined as, or the variable that a narrowed one stands for. */
  readonly value?: Expression;
  /** Set if its address is taken, or that of a part of it. */
  isAddressed?: boolean;
  /** Set if a function other than its owner mentions it. */
  isCaptured?: boolean;
}

/** An assignment of any kind. `value` is absent if what is stored shares no memory with anything. */
export interface Write {
  /** Set for the value in a declaration. */
  readonly isInitial: boolean;
  readonly target: Expression;
  readonly value?: Expression;
  readonly span: Span;
}

export interface FunctionSymbol extends Named {
  readonly kind: "function";
  readonly type: TypeOf<"function">;
  readonly isPure: boolean;
  readonly owner?: FunctionSymbol;
  /** It moves from the header to the definition, once that is met. */
  span: Span;
  isExported?: boolean;
  isDefined: boolean;
  /** For a function of another language: its module. */
  from?: Source;
  readonly writes: Write[];
  /** `undefined` stands for whatever is called through a pointer. */
  readonly callees: Set<FunctionSymbol | undefined>;
}

/** A module that this one imports. */
export interface Source {
  readonly specifier: string;
  readonly span: Span;
}

export interface ModuleSymbol extends Named {
  readonly kind: "module";
  readonly from: Source;
  readonly exports: ReadonlyMap<string, Symbol>;
}

export type Symbol =
  | Variable
  | FunctionSymbol
  | ModuleSymbol
  | (Named &
      (
        | { readonly kind: "type"; readonly type: Type }
        | { readonly kind: "constant"; readonly type: Type; readonly value: Constant }
        | { readonly kind: "library" }
        /** A name whose declaration has drawn an error. */
        | { readonly kind: "invalid" }
      ));

/** `at` is the offset at which a run-time error is placed. */
export type Expression = { readonly type: Type; readonly at: number } & (
  | { readonly kind: "invalid" }
  | { readonly kind: "constant"; readonly value: Constant }
  | { readonly kind: "variable"; readonly variable: Variable }
  | { readonly kind: "function"; readonly symbol: FunctionSymbol }
  | { readonly kind: "field"; readonly holder: Expression; readonly field: Field }
  /** A union's value as the structure that it should be. That is tested as the program runs. */
  | { readonly kind: "component"; readonly holder: Expression }
  | { readonly kind: "element"; readonly holder: Expression; readonly index: Expression }
  | { readonly kind: "follow"; readonly holder: Expression }
  | { readonly kind: "address"; readonly target: Expression }
  /** A tuple or a structure. The fields are in the order of the source, and some may be left out. */
  | { readonly kind: "record"; readonly fields: readonly { readonly field: Field; readonly value: Expression }[] }
  | { readonly kind: "convert"; readonly operand: Expression }
  | { readonly kind: "unary"; readonly sign: string; readonly operand: Expression }
  /** The operands have one type, except that a shift's count, an integer power and an index may be any integer. */
  | { readonly kind: "binary"; readonly sign: string; readonly left: Expression; readonly right: Expression }
  | {
      readonly kind: "conditional";
      readonly isLazy: boolean;
      readonly test: Expression;
      readonly yes: Expression;
      readonly no: Expression;
    }
  /** An argument for a reference is the place itself. */
  | { readonly kind: "call"; readonly callee: Expression; readonly arguments: readonly Expression[] }
  | { readonly kind: "library"; readonly name: string; readonly arguments: readonly Expression[] }
  /** In an `update`, the value mentions what the target held as `current`. */
  | {
      readonly kind: "assign";
      readonly how: "share" | "copy" | "update";
      readonly target: Expression;
      readonly value: Expression;
    }
  | { readonly kind: "current" }
  /** A new value of the type, as a variable starts. */
  | { readonly kind: "zero" }
  | { readonly kind: "allocate"; readonly target: Expression; readonly sizes: readonly Expression[] }
);

export type ExpressionOf<Kind> = Extract<Expression, { kind: Kind }>;

export interface Loop {
  readonly name?: string;
  hasExit: boolean;
}

export interface Body {
  readonly statements: readonly Statement[];
  /** Whether a run may reach its end. */
  readonly mayEnd: boolean;
  /** Whether it declares a function by a header, so that functions may call those that follow them. */
  readonly hasHeaders: boolean;
  /** The offset of its closing brace. */
  readonly end: number;
}

export interface CaseBranch {
  readonly ranges: readonly (readonly [first: bigint, last: bigint])[];
  readonly at: number;
  readonly body: Body;
}

export interface MatchBranch {
  /** With `value`, just that value of an enumeration. */
  readonly labels: readonly { readonly component: Component; readonly value?: bigint }[];
  readonly narrowed?: Variable;
  readonly at: number;
  readonly body: Body;
}

export type Statement = { readonly at: number } & (
  | { readonly kind: "variable"; readonly variable: Variable; readonly value?: Expression }
  | {
      readonly kind: "function";
      readonly symbol: FunctionSymbol;
      readonly parameters: readonly Variable[];
      readonly body: Body;
    }
  | { readonly kind: "expression"; readonly value: Expression }
  | {
      readonly kind: "if";
      readonly branches: readonly { readonly test: Expression; readonly at: number; readonly body: Body }[];
      readonly otherwise?: Body;
    }
  | {
      readonly kind: "case";
      readonly subject: Expression;
      readonly branches: readonly CaseBranch[];
      readonly otherwise?: Body;
    }
  | {
      readonly kind: "match";
      readonly subject: Expression;
      readonly branches: readonly MatchBranch[];
      readonly otherwise?: Body;
    }
  | {
      readonly kind: "loop";
      readonly loop: Loop;
      readonly before?: Expression;
      readonly body: Body;
      readonly after?: Expression;
    }
  | {
      readonly kind: "for";
      readonly loop: Loop;
      readonly counter: ExpressionOf<"variable">;
      /** Whether the loop declares its variable. */
      readonly declares: boolean;
      readonly first: Expression;
      readonly last: Expression;
      readonly step: Expression;
      readonly body: Body;
    }
  | { readonly kind: "exit"; readonly loop: Loop }
  | { readonly kind: "return"; readonly value?: Expression }
);

export type StatementOf<Kind> = Extract<Statement, { kind: Kind }>;

export interface CheckedModule {
  readonly body: Body;
  readonly modules: readonly ModuleSymbol[];
  /** The functions that it declares, at any depth, with those of other languages. */
  readonly functions: readonly FunctionSymbol[];
  readonly exports: ReadonlyMap<string, Symbol>;
  readonly main?: FunctionSymbol;
}

export const invalidAt = (at: number): Expression => ({ kind: "invalid", type: { kind: "invalid" }, at });
