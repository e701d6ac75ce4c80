/** What the lowering of one module shares: the facts about it, its variables and constants, and the way back in. */
import type { Recursion } from "../../../base/recursion.ts";
import * as t from "../../../core/terms.ts";
import type { Command, Expression, Import, Place, Variable } from "../../../core/tree.ts";
import { type Heading, type Name, type Node, type Of, spelling } from "../2-syntax/tree.ts";
import { type Binding, fixedValueOf, type Resolution, type Scope } from "../3-resolve/bindings.ts";
import type { Families, Family } from "../4-infer/families.ts";
import { ANY_STATE, MISSING, NONE, type State, type States, VALUE } from "../4-infer/states.ts";
import * as c from "./code.ts";

export interface Facts {
  readonly resolution: Resolution;
  readonly states: States;
  readonly families: Families;
  readonly isSession: boolean;
  /** Set if the top level is one block, so that the globals which no function mentions can be its local variables. */
  readonly isOneBlock: boolean;
}

/** Where `--value--` goes: the end of a function, of a catching block, or of a top-level statement. */
export interface Exit {
  readonly chain: Variable;
  /** For the top level: the variable that tells the later statements not to run. */
  readonly hasEnded?: Variable;
  /** For a function that declares the type of its result: its heading. */
  readonly typed?: Heading;
  isUsed?: boolean;
}

export abstract class Context {
  readonly imports: Import[] = [];
  /** The globals of the host that inserts mention. */
  readonly reservedNames = new Set<string>();
  /** For each function with `...`, the parameter that holds those arguments. */
  readonly extras = new Map<Scope, Variable>();
  /** For each step of a walk (`4-infer/walks.ts`), the variable that holds the rest which its last turn made. */
  readonly lastRests = new Map<Node, Variable>();
  exit!: Exit;
  private readonly variables = new Map<Binding, Variable>();
  private readonly constants = new Map<string, t.UntaggedConstant>();

  constructor(readonly facts: Facts) {}

  /** Lowers a node whose value is used. */
  abstract value(node: Node): Recursion<c.Value>;

  /** Lowers a node whose value is dropped. The code may give any count of values. */
  abstract effect(node: Node): Recursion<Expression>;

  /** Lowers the body of a function or of a catching block, after the commands `first`. */
  abstract closedBody(node: Of<"function" | "block">, first: Command[]): Recursion<Expression>;

  /** Lowers a node to its value in the runtime's usual form. */
  *usual(node: Node): Recursion<Expression> {
    return c.usual(yield* this.value(node)).code;
  }

  /** Lowers an operand of arithmetic, in the bare form if it is expected to be a real. */
  *operand(node: Node): Recursion<c.Value> {
    const value = yield* this.value(node);
    const isTemporary =
      ["binary", "construction"].includes(node.kind) || (node.kind === "unary" && node.sign.text === "-");
    return { ...(this.familyOf(node) === "real" ? c.inFamily(value, "real") : value), isTemporary };
  }

  /** Whether a global is declared ahead of the top level's one block, in which its definition only assigns it. */
  isDeclaredApart(binding: Binding): boolean {
    return this.isInOneBlock(binding) && binding.isMentionedElsewhere === true;
  }

  private isInOneBlock(binding: Binding): boolean {
    return this.facts.isOneBlock && !binding.scope.parent && fixedValueOf(binding)?.kind !== "function";
  }

  variableOf(binding: Binding): Variable {
    if (!this.variables.has(binding)) {
      const { name, definition, isDefined, parameter } = binding;
      const isApart = this.isDeclaredApart(binding);
      const offset = definition?.start ?? 0;
      const place = (isDefined && !isApart) || parameter ? { offset } : { offset, isGlue: true };
      const isLocal = binding.scope.parent || (this.isInOneBlock(binding) && !isApart);
      this.variables.set(binding, {
        name,
        place,
        scope: isLocal ? "local" : this.facts.isSession ? "session" : "module",
      });
    }
    return this.variables.get(binding)!;
  }

  familyOf(subject: Node | Binding): Family {
    return this.facts.families.get(subject) ?? "any";
  }

  stateBefore(name: Name): State {
    return this.facts.states.before.get(name) ?? ANY_STATE;
  }

  /** What a variable holds, with no check. */
  content(binding: Binding, place: Place): c.Value {
    return { code: c.mention(this.variableOf(binding), place), form: this.familyOf(binding) };
  }

  read(name: Name): c.Value {
    const place = c.at(name.start);
    const meaning = this.facts.resolution.meanings.get(name)!;
    if (meaning.kind === "type") return c.any(c.constant(this.builtInType(meaning.name), place));
    if (meaning.kind === "predeclared")
      return c.any(c.constant(this.made(meaning.name, c.exported(`${meaning.name}Function`)), place));
    const isTolerant = this.facts.states.tolerant.has(name);
    if (meaning.kind === "extra") {
      const argument = c.slow("extraArgument", t.A, meaning.key, spelling(name));
      const term = isTolerant ? argument : c.slow("read", argument, spelling(name));
      return c.any(c.formula(term, [c.mention(this.extras.get(meaning.scope)!, place)], place));
    }
    const content = this.content(meaning, place);
    const state = this.stateBefore(name) & ~VALUE & ~(isTolerant ? NONE : 0);
    if (state === 0) return content;
    // An engine has often proved the value a number already, and then drops the whole test.
    const isNotNone = t.logical(c.isNumber(t.A), "||", t.binary(t.A, "!==", t.constant(c.NONE)));
    const tests = [
      ...(state & MISSING ? [t.binary(t.A, "!==", t.constant(false))] : []),
      ...(state & NONE ? [isNotNone] : []),
    ];
    const term = c.guarded(tests, t.A, c.slow("read", t.A, spelling(name)));
    return { ...content, code: c.formula(term, [content.code], place) };
  }

  builtInType(name: string): t.UntaggedConstant {
    return this.made(`:${name}`, t.field(c.exported("types"), name), name);
  }

  /** A constant array of strings. */
  names(names: readonly string[], place: Place): Expression {
    return c.constant(this.made(JSON.stringify(names), t.array(names.map((name) => t.constant(name)))), place);
  }

  /** A constant that the module makes once for each key. */
  made(key: string, term: t.Term, name?: string): t.UntaggedConstant {
    if (!this.constants.has(key)) this.constants.set(key, { term, name });
    return this.constants.get(key)!;
  }
}
