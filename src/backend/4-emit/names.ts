/**
 * Chooses the output's identifiers. The compiler's own start with `$`, which no name of the user's can, and a name
 * that is taken gets `$1`, `$2`, … after it.
 */
import { camelCase } from "../../core/javascript-names.ts";
import { ANONYMOUS, TOP_LEVEL } from "../../core/tree.ts";

/**
 * The names that a variable of the user's cannot take. `undefined` is no keyword, but the convention depends on it. `arguments` and `eval` cannot be bound in a module.
 * `λ` names anonymous functions, and the output uses the globals that are listed last.
 */
const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public
  return static super switch this throw true try typeof undefined var void while with yield λ
  Array BigInt Infinity Math NaN Number`.split(/\s+/),
);

export function identifierFor(spelling: string): string {
  // Most names need no change, and this test is far quicker than those below.
  if (/^[a-z_][\w$]*$/i.test(spelling)) return spelling;
  const text = camelCase(spelling).replace(/[^\p{ID_Continue}$]/gu, "_");
  return /^[\p{ID_Start}_$]/u.test(text) ? text : `_${text}`;
}

/** What a call stack or a profile shows for a function that has no name. */
export function anonymousIn(owner: string): string {
  return owner === TOP_LEVEL || owner === ANONYMOUS ? "λ" : `λ$${identifierFor(owner)}`;
}

/** The names in use at one point of the output. Leaving a scope frees its names for the next. */
export class Names {
  private readonly taken: Set<string>;
  private readonly order: string[] = [];
  private readonly suffixes = new Map<string, number>();
  private temporaries = { count: 0 };
  private labels = 0;

  constructor(outer: Iterable<string> = []) {
    this.taken = new Set(outer);
  }

  take(spelling: string): string {
    const base = identifierFor(spelling);
    let text = base;
    if (this.taken.has(text) || RESERVED.has(text)) {
      let suffix = this.suffixes.get(base) ?? 0;
      do text = `${base}$${++suffix}`;
      while (this.taken.has(text));
      this.suffixes.set(base, suffix);
    }
    this.taken.add(text);
    this.order.push(text);
    return text;
  }

  temporary(): string {
    return `$${++this.temporaries.count}`;
  }

  /** The names for an inner function, which may hide any outer name but those that it uses. */
  inner(used: Iterable<string>): Names {
    const names = new Names(used);
    names.temporaries = this.temporaries;
    return names;
  }

  /** Labels are counted apart from variables, and afresh in each function, which keeps both short. */
  label(): string {
    return `$${++this.labels}`;
  }

  inScope<Result>(build: () => Result): Result {
    const { length } = this.order;
    const result = build();
    while (this.order.length > length) this.taken.delete(this.order.pop()!);
    return result;
  }
}
