/** Makes the tests of `выбор` and `разбор`. */
import { complete } from "../../../base/recursion.ts";
import * as t from "../../../core/terms.ts";
import { A, B, type Term } from "../../../core/terms.ts";
import type * as core from "../../../core/tree.ts";
import type { Body, MatchBranch, StatementOf } from "../3-check/tree.ts";
import { INTEGER, LOGICAL } from "../3-check/types.ts";
import type { Context } from "./context.ts";
import { define, integerIn, joined, kept, temporary } from "./nodes.ts";
import { tagOf } from "./values.ts";

export interface Alternative {
  /** Absent if it is sure to hold once the earlier ones have failed. */
  readonly test?: core.Expression;
  readonly at: number;
  /** The commands that come before the body. */
  readonly first?: core.Command[];
  readonly body: Body;
  /** The least and the greatest key for which the test can hold. */
  readonly hull?: readonly [bigint, bigint];
}

export interface Alternatives {
  readonly list: readonly Alternative[];
  /** Makes the test that the subject's key, which is its value or its component's tag, is below a bound. */
  readonly isBelow?: (bound: bigint) => core.Expression;
}

function hullOf(keys: readonly bigint[]): [bigint, bigint] {
  return [keys.reduce((a, b) => (b < a ? b : a)), keys.reduce((a, b) => (b > a ? b : a))];
}

/** Up to this many alternatives are tried one after another. */
const LONGEST_RUN = 6;

/** Halves many alternatives at a key that none of them spans, if there is one near the middle. Each half keeps its order. */
export function halve(
  list: readonly Alternative[],
): { bound: bigint; below: Alternative[]; rest: Alternative[] } | undefined {
  if (list.length <= LONGEST_RUN) return undefined;
  const hulls = list.map(({ hull }) => hull!).sort((a, b) => Number(a[0] - b[0]));
  let reach = hulls[0][1];
  let best = 0;
  const offCentre = (index: number): number => Math.abs(index - list.length / 2);
  for (const [index, [least, greatest]] of hulls.entries()) {
    if (least > reach && offCentre(index) < offCentre(best)) best = index;
    if (greatest > reach) reach = greatest;
  }
  if (offCentre(best) > list.length / 4) return undefined;
  const [bound] = hulls[best];
  return {
    bound,
    below: list.filter(({ hull }) => hull![0] < bound),
    rest: list.filter(({ hull }) => hull![0] >= bound),
  };
}

export function caseAlternatives(
  context: Context,
  { subject, branches, at }: StatementOf<"case">,
  commands: core.Command[],
): Alternatives {
  const value = kept(commands, complete(context.value(subject)), subject.type);
  const compare = (operator: "===" | ">=" | "<=" | "<", bound: bigint): Term =>
    t.binary(A, operator, integerIn(subject.type, bound));
  const list = branches.map(({ ranges, at, body }) => {
    const tests = ranges.map(([first, last]) =>
      first === last ? compare("===", first) : t.logical(compare(">=", first), "&&", compare("<=", last)),
    );
    return { test: context.compute(joined("||", tests), [value], LOGICAL, at), at, body, hull: hullOf(ranges.flat()) };
  });
  return { list, isBelow: (bound) => context.compute(compare("<", bound), [value], LOGICAL, at) };
}

/** A branch keeps the subject's object, so a call that assigns to the subject cannot change the branch's component. */
export function matchAlternatives(
  context: Context,
  { subject, branches, otherwise, at }: StatementOf<"match">,
  commands: core.Command[],
): Alternatives {
  const isUnion = subject.type.kind === "union";
  const value = kept(commands, complete(context.value(subject)), subject.type);
  const tag = isUnion ? kept(commands, context.compute(tagOf(A), [value], INTEGER, at), INTEGER) : value;
  const index = isUnion ? t.field(A, "value") : A;
  function testOf({ component, value }: MatchBranch["labels"][number]): Term {
    const tests = isUnion ? [t.binary(B, "===", t.constant(component.identity.whole!.tag))] : [];
    return joined("&&", value === undefined ? tests : [...tests, t.binary(index, "===", t.constant(Number(value)))]);
  }
  const list = branches.map(({ labels, narrowed, at, body }, number) => {
    const first: core.Command[] = [];
    if (narrowed) {
      const variable = temporary(narrowed.type, at, narrowed.name);
      context.variables.set(narrowed, variable);
      first.push(
        define(variable, context.compute(narrowed.type.kind === "enumeration" ? index : A, [value], narrowed.type, at)),
      );
    }
    const isSure = !otherwise && number === branches.length - 1;
    return {
      test: isSure ? undefined : context.compute(joined("||", labels.map(testOf)), [value, tag], LOGICAL, at),
      at,
      first,
      body,
      hull: hullOf(labels.map(({ component }) => BigInt(component.identity.whole?.tag ?? 0))),
    };
  });
  return { list, isBelow: (bound) => context.compute(t.binary(A, "<", integerIn(INTEGER, bound)), [tag], LOGICAL, at) };
}
