/** Builds blocks, and hands values to continuations. */
import type { Place } from "../../core/tree.ts";
import { descend, type Recursion } from "../../base/recursion.ts";
import {
  type Atom,
  type Block,
  type Call,
  type Exit,
  fresh,
  type Label,
  MOST_NESTING,
  NOTHING,
  type Operation,
  type Site,
  type Step,
  type Variable,
} from "./cps.ts";

/** How many values a place takes: a count, any number to `drop`, or any number to `gather` into one. */
export interface Want {
  readonly count: number | "drop" | "gather";
  /** Inside a function that became a block: its call, which is where a wrong count would have been found. */
  readonly blame?: Site;
}

export const ONE: Want = { count: 1 };
export const DROP: Want = { count: "drop" };

export type Continuation =
  | { readonly type: "return" }
  | { readonly type: "label"; readonly label: Label; readonly want: Want }
  /** The value is a condition, so that `a & b -> …` needs no logical variable. */
  | {
      readonly type: "test";
      readonly yes: Label;
      readonly no: Label;
      readonly want: Want;
      readonly sign: string;
      readonly site: Site;
    };

export const RETURN: Continuation = { type: "return" };

export function blaming(continuation: Continuation, site: Site): Continuation {
  if (continuation.type === "return" || continuation.want.blame) return continuation;
  return { ...continuation, want: { ...continuation.want, blame: site } };
}

export class NestedTooDeeply extends Error {
  constructor(readonly place: Place) {
    super();
  }
}

export class Builder {
  /** The user's function that is being converted. */
  owner = "";
  /** If that function is being converted in place of its one call: the call, and where it goes on. */
  inlined: { readonly site: Site; readonly continuation: Continuation } | undefined;
  private steps: Step[] = [];
  private depth = 0;
  private latest: Place = { offset: 0 };

  /** With `separateCounts`, a call never checks its own count of values, since its frame cannot name the site. */
  constructor(private readonly separateCounts: boolean) {}

  site(place: Place): Site {
    this.latest = place;
    return { place, owner: this.owner, caller: this.inlined?.site };
  }

  add(step: Step): void {
    this.steps.push(step);
  }

  get stepCount(): number {
    return this.steps.length;
  }

  /** Makes a block of the steps that `build` adds and the exit that it gives. */
  *block(build: Recursion<Exit>): Recursion<Block> {
    if (++this.depth > MOST_NESTING) throw new NestedTooDeeply(this.latest);
    const outer = this.steps;
    const steps = (this.steps = []);
    const exit = yield* descend(build);
    this.steps = outer;
    this.depth--;
    return { steps, exit };
  }

  /** Runs `build` with a label that goes on here, and gives the label's parameters. */
  *join(want: Want, build: (continuation: Continuation) => Recursion<Exit>): Recursion<readonly Atom[]> {
    const count = want.count === "drop" ? 0 : want.count === "gather" ? 1 : want.count;
    const label = { parameters: Array.from({ length: count }, () => fresh()) };
    this.add({ kind: "join", label, body: yield* this.block(build({ type: "label", label, want })) });
    return label.parameters;
  }

  compute(operation: Operation, operands: readonly Atom[], site: Site): Variable {
    const result = fresh();
    this.add({ kind: "compute", result, operation, operands, site });
    return result;
  }

  /** Makes values that are at hand into what is wanted. */
  fit(values: readonly Atom[], want: Want, site: Site): readonly Atom[] {
    if (want.count === "drop") return [];
    if (want.count === "gather") return [this.compute({ type: "gather" }, values, site)];
    if (want.count === values.length) return values;
    const operation = { type: "wrong count", given: values.length, wanted: want.count } as const;
    this.add({ kind: "compute", operation, operands: [], site: want.blame ?? site });
    return Array.from({ length: want.count }, () => NOTHING);
  }

  call(call: Call, { count, blame }: Want): readonly Atom[] {
    const result = count === "drop" ? undefined : fresh();
    const anyCount = count !== 1 || blame !== undefined || this.separateCounts;
    this.add({ kind: "call", result, anyCount, ...call });
    if (result === undefined) return [];
    if (!anyCount) return [result];
    if (typeof count !== "number") return [this.compute({ type: "gather result" }, [result], call.site)];
    const results = Array.from({ length: count }, () => fresh());
    this.add({ kind: "unpack", results, operands: [result], site: blame ?? call.site });
    return results;
  }

  /** Ends the block by passing on values that already fit. */
  pass(values: readonly Atom[], continuation: Continuation, site?: Site): Exit {
    if (continuation.type === "return") return { kind: "return", operands: values, site };
    if (continuation.type === "label") return { kind: "jump", label: continuation.label, operands: values, site };
    const { yes, no, sign } = continuation;
    const [value] = values;
    if (value.kind === "literal" && value.literal.type === "logical") return jump(value.literal.value ? yes : no);
    const body = { steps: [], exit: jump(no) };
    this.add({ kind: "branch", operands: [value], when: false, body, sign, site: continuation.site });
    return jump(yes);
  }

  give(values: readonly Atom[], continuation: Continuation, site: Site): Exit {
    const fitted = continuation.type === "return" ? values : this.fit(values, continuation.want, site);
    return this.pass(fitted, continuation, site);
  }

  callThen(call: Call, continuation: Continuation): Exit {
    if (continuation.type === "return") return { kind: "tail call", ...call };
    return this.pass(this.call(call, continuation.want), continuation);
  }
}

function jump(label: Label): Exit {
  return { kind: "jump", label, operands: [] };
}
