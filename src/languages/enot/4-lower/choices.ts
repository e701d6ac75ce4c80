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
}

export function caseAlternatives(
  context: Context,
  { subject, branches }: StatementOf<"case">,
  commands: core.Command[],
): Alternative[] {
  const value = kept(commands, complete(context.value(subject)), subject.type);
  const compare = (operator: "===" | ">=" | "<=", bound: bigint): Term =>
    t.binary(A, operator, integerIn(subject.type, bound));
  return branches.map(({ ranges, at, body }) => {
    const tests = ranges.map(([first, last]) =>
      first === last ? compare("===", first) : t.logical(compare(">=", first), "&&", compare("<=", last)),
    );
    return { test: context.compute(joined("||", tests), [value], LOGICAL, at), at, body };
  });
}

/** A branch keeps the subject's object, so a call that assigns to the subject cannot change the branch's component. */
export function matchAlternatives(
  context: Context,
  { subject, branches, otherwise, at }: StatementOf<"match">,
  commands: core.Command[],
): Alternative[] {
  const isUnion = subject.type.kind === "union";
  const value = kept(commands, complete(context.value(subject)), subject.type);
  const tag = isUnion ? kept(commands, context.compute(tagOf(A), [value], INTEGER, at), INTEGER) : value;
  const index = isUnion ? t.field(A, "value") : A;
  function testOf({ component, value }: MatchBranch["labels"][number]): Term {
    const tests = isUnion ? [t.binary(B, "===", t.constant(component.identity.whole!.tag))] : [];
    return joined("&&", value === undefined ? tests : [...tests, t.binary(index, "===", t.constant(Number(value)))]);
  }
  return branches.map(({ labels, narrowed, at, body }, number) => {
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
    };
  });
}
