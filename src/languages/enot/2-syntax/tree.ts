/** The syntax tree of Енот. Chains of operators make it very deep, so walk expressions with `base/recursion.ts`. */
import type { Stretch } from "../../../base/source-file.ts";
import type { Literal } from "../1-tokens/token.ts";

/** A name or a sign, and where it stands. */
export interface Word extends Stretch {
  readonly text: string;
}

export interface DeclaredName extends Word {
  /** Whether a `*` follows. */
  readonly isExported?: boolean;
}

export type TypeSyntax = Stretch &
  (
    | { readonly kind: "named"; readonly module?: Word; readonly name: Word }
    /** `doublings` counts each `бол` as 1 and each `мал` as -1. `isUnsigned` is for `беззнач N`. */
    | { readonly kind: "sized"; readonly doublings: number; readonly isUnsigned: boolean; readonly name: Word }
    | { readonly kind: "void" }
    | { readonly kind: "pointer"; readonly target: TypeSyntax }
    | { readonly kind: "reference"; readonly isConstant: boolean; readonly target: TypeSyntax }
    | { readonly kind: "tuple"; readonly elements: readonly TypeSyntax[] }
    | { readonly kind: "array"; readonly lengths: readonly (Expression | undefined)[]; readonly element: TypeSyntax }
    | { readonly kind: "function"; readonly signature: Signature }
  );

/** `a, b : T`, among parameters or fields. */
export interface Group {
  readonly names: readonly Word[];
  readonly type: TypeSyntax;
}

export interface Signature {
  readonly parameters: readonly Group[];
  readonly result: TypeSyntax;
}

export type Component =
  | { readonly kind: "structure"; readonly name: Word; readonly fields: readonly Group[] }
  | { readonly kind: "enumeration"; readonly name: Word; readonly values: readonly Word[] };

export type Expression = Stretch & {
  /** Set if its type follows its place: it is an integer literal, an operation on such, or a tuple. */
  readonly isFlexible?: boolean;
} & (
    | { readonly kind: "literal"; readonly literal: Literal }
    | { readonly kind: "logical"; readonly value: boolean }
    | { readonly kind: "nothing" }
    | { readonly kind: "name"; readonly text: string }
    | { readonly kind: "field"; readonly holder: Expression; readonly name: Word }
    | { readonly kind: "follow"; readonly pointer: Expression; readonly sign: Word }
    /** `a[i, j]` is read as `a[i][j]`. */
    | { readonly kind: "index"; readonly holder: Expression; readonly index: Expression; readonly sign: Word }
    | { readonly kind: "call"; readonly callee: Expression; readonly arguments: readonly Expression[] }
    | { readonly kind: "structure"; readonly type: Expression; readonly fields: readonly FieldValue[] }
    | { readonly kind: "tuple"; readonly elements: readonly Expression[] }
    /** A type that no expression could spell, after `##` or before the bracket of a conversion. */
    | { readonly kind: "type"; readonly type: TypeSyntax }
    | { readonly kind: "unary"; readonly sign: Word; readonly operand: Expression }
    | ({ readonly kind: "binary" } & Sides)
    | ({ readonly kind: "assignment" } & Sides)
    | {
        readonly kind: "conditional";
        readonly sign: Word;
        readonly test: Expression;
        readonly yes: Expression;
        readonly no: Expression;
      }
    | { readonly kind: "allocate" | "clear"; readonly target: Expression; readonly sizes: readonly Expression[] }
  );

/** An operator and its two operands. */
export interface Sides {
  readonly sign: Word;
  readonly left: Expression;
  readonly right: Expression;
}

export type ExpressionOf<Kind> = Expression & { readonly kind: Kind };

export interface FieldValue {
  readonly name: Word;
  readonly value: Expression;
}

export interface Block extends Stretch {
  readonly items: readonly Item[];
}

export interface FunctionDeclaration extends Stretch {
  readonly kind: "function";
  readonly name: DeclaredName;
  readonly isMain: boolean;
  readonly isPure: boolean;
  readonly signature: Signature;
  /** A header has neither a body nor a path. */
  readonly body?: Block;
  readonly path?: Word;
}

export type Declaration =
  | FunctionDeclaration
  | (Stretch &
      (
        | { readonly kind: "import"; readonly name: Word; readonly path: Word }
        | { readonly kind: "type"; readonly name: DeclaredName; readonly definition: TypeSyntax | Component[] }
        | {
            readonly kind: "constant";
            readonly name: DeclaredName;
            readonly type: TypeSyntax;
            readonly value: Expression;
          }
        | {
            readonly kind: "variables";
            readonly names: readonly DeclaredName[];
            readonly type: TypeSyntax;
            readonly value?: Expression;
          }
      ));

export interface CaseLabel {
  readonly first: Expression;
  readonly last?: Expression;
}

export type Statement = Stretch &
  (
    | { readonly kind: "expression"; readonly value: Expression }
    | {
        readonly kind: "if";
        readonly branches: readonly { readonly test: Expression; readonly body: Block }[];
        readonly otherwise?: Block;
      }
    /** A label of `разбор` is a name, and has no `last`. */
    | {
        readonly kind: "case" | "match";
        readonly subject: Expression;
        readonly branches: readonly { readonly labels: readonly CaseLabel[]; readonly body: Block }[];
        readonly otherwise?: Block;
      }
    | {
        readonly kind: "loop";
        readonly label?: Word;
        readonly before?: Expression;
        readonly body: Block;
        readonly after?: Expression;
      }
    | {
        readonly kind: "for";
        readonly label?: Word;
        readonly variable: Word;
        readonly first: Expression;
        readonly last: Expression;
        readonly step?: Expression;
        readonly body: Block;
      }
    | { readonly kind: "exit"; readonly label?: Word }
    | { readonly kind: "return"; readonly value?: Expression }
  );

export type Item =
  | Declaration
  | Statement
  /** Text that could not be read. `names` are those that it may have declared, whose uses draw no further error. */
  | (Stretch & { readonly kind: "unreadable"; readonly names: readonly string[] });

export type ItemOf<Kind> = Item & { readonly kind: Kind };
