/** Builds blocks, and hands values to continuations. */
import type { Place } from "../../core/tree.ts";
import { MOST_NESTING, NestedTooDeeply } from "../1-simplify/nesting.ts";
import { timesOf, trimmed } from "../../base/arrays.ts";
import { descend, type Recursion } from "../../base/recursion.ts";
import {
  type Atom,
  type Block,
  type Call,
  type Exit,
  fresh,
  type Label,
  makeNode,
  NOTHING,
  type Operation,
  type SourceSite,
  type Step,
  type StepFields,
  type Variable,
} from "./cps.ts";

/** How many values a place takes: a count, any number to `drop`, or any number to `gather` into one. */
export interface Want {
  readonly count: number | "drop" | "gather";
  /** The site that a wrong count is reported at. In a function that became a block, it is the call that was replaced. */
  readonly blame?: SourceSite;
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
      readonly spelling: string;
      readonly site: SourceSite;
    };

export const RETURN: Continuation = { type: "return" };

/** The same continuation, reporting a wrong count of values at `site` unless it already has a site for that. */
export function blaming(continuation: Continuation, site: SourceSite): Continuation {
  if (continuation.type === "return" || continuation.want.blame) return continuation;
  return { ...continuation, want: { count: continuation.want.count, blame: site } };
}

export class Builder {
  /** The user's function that is being converted. */
  owner = "";
  /** Set while the owner's body is converted in place of its one call: that call, and its continuation. */
  inlined: { readonly site: SourceSite; readonly continuation: Continuation } | undefined;
  private steps: Step[] = [];
  private depth = 0;
  private latest: Place = { offset: 0 };

  /** With `separateCounts`, a step after each call checks the count of values: the library's frames have no sites. */
  constructor(private readonly separateCounts: boolean) {}

  site(place: Place): SourceSite {
    this.latest = place;
    return { place, owner: this.owner, caller: this.inlined?.site, isGlue: place.isGlue };
  }

  add(step: StepFields): void {
    this.steps.push(makeNode(step));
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
    return { steps: trimmed(steps), exit };
  }

  /** Runs `build` with a label that goes on here, and gives the label's parameters. */
  *join(want: Want, build: (continuation: Continuation) => Recursion<Exit>): Recursion<readonly Atom[]> {
    const count = want.count === "drop" ? 0 : want.count === "gather" ? 1 : want.count;
    const label = { parameters: timesOf(count, fresh) };
    this.add({ kind: "join", label, body: yield* this.block(build({ type: "label", label, want })) });
    return label.parameters;
  }

  compute(operation: Operation, operands: readonly Atom[], site: SourceSite): Variable {
    const result = fresh();
    this.add({ kind: "compute", result, operation, operands, site });
    return result;
  }

  /** Drops, gathers or counts values that are at hand, as `want` says. A wrong count becomes a run-time error. */
  fit(values: readonly Atom[], want: Want, site: SourceSite): readonly Atom[] {
    if (want.count === "drop") return [];
    if (want.count === "gather") return [this.compute({ type: "gather" }, values, site)];
    if (want.count === values.length) return values;
    const operation = { type: "wrong count", given: values.length, wanted: want.count } as const;
    this.add({ kind: "compute", operation, operands: [], site: want.blame ?? site });
    return Array.from({ length: want.count }, () => NOTHING);
  }

  /** Adds a call that is not in tail position, and gives its values in the wanted form. */
  call({ how, operands, site }: Call, { count, blame }: Want): readonly Atom[] {
    const result = count === "drop" ? undefined : fresh();
    const anyCount = count !== 1 || blame !== undefined || this.separateCounts;
    this.add({ kind: "call", result, anyCount, how, operands, site });
    if (result === undefined) return [];
    if (!anyCount) return [result];
    if (typeof count !== "number") return [this.compute({ type: "gather result" }, [result], site)];
    const results = timesOf(count, fresh);
    this.add({ kind: "unpack", results, operands: [result], site: blame ?? site });
    return results;
  }

  /** Ends the block by passing on values that already fit. */
  pass(values: readonly Atom[], continuation: Continuation, site?: SourceSite): Exit {
    if (continuation.type === "return") return makeNode({ kind: "return", operands: values, site });
    if (continuation.type === "label")
      return makeNode({ kind: "jump", label: continuation.label, operands: values, site });
    const { yes, no, spelling } = continuation;
    const [value] = values;
    if (value.kind === "literal" && value.literal.type === "logical") return jump(value.literal.value ? yes : no);
    const body = { steps: [], exit: jump(no) };
    this.add({ kind: "branch", operands: [value], when: false, body, spelling, site: continuation.site });
    return jump(yes);
  }

  /** Ends the block by fitting values to a continuation and passing them on. */
  give(values: readonly Atom[], continuation: Continuation, site: SourceSite): Exit {
    const fitted = continuation.type === "return" ? values : this.fit(values, continuation.want, site);
    return this.pass(fitted, continuation, site);
  }

  /** Ends the block with a call whose values go to a continuation. */
  callThen(call: Call, continuation: Continuation): Exit {
    if (continuation.type === "return")
      return makeNode({ kind: "tail call", how: call.how, operands: call.operands, site: call.site });
    return this.pass(this.call(call, continuation.want), continuation);
  }
}

function jump(label: Label): Exit {
  return makeNode({ kind: "jump", label, operands: [] });
}
