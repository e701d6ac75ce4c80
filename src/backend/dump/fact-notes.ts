/** Words the inferred facts for a dump: kinds after a `:`, and effects and frames after a `!`. */
import * as kind from "../../core/kinds.ts";
import type { Binding, Procedure, Step, VariableCell } from "../2-cps/cps.ts";
import { kindsOf } from "../3-optimise/kinds.ts";
import type { Facts } from "../3-optimise/optimise.ts";
import type { Pass } from "../passes.ts";
import type { Spellings } from "./spellings.ts";

/** Wider sets come first, so that a set of kinds takes the fewest words. */
const KIND_NAMES: readonly (readonly [kind.Kinds, string])[] = [
  [kind.ANY_KIND, "any"],
  [kind.NUMBER, "number"],
  [kind.INTEGER, "integer"],
  [kind.SAFE_INTEGER, "safe integer"],
  [kind.BIG_INTEGER, "big integer"],
  [kind.REAL, "real"],
  [kind.LOGICAL, "logical"],
  [kind.CHARACTER, "character"],
  [kind.SEQUENCE, "sequence"],
  [kind.SET, "set"],
  [kind.FUNCTION, "function"],
  [kind.ARRAY, "array"],
  [kind.OTHER, "other"],
  [kind.UNTAGGED_NUMBER, "untagged number"],
  [kind.UNTAGGED_OTHER, "untagged"],
];

function kindsText(kinds: kind.Kinds): string {
  const names: string[] = [];
  for (const [members, name] of KIND_NAMES) {
    if (!kind.isWithin(members, kinds)) continue;
    names.push(name);
    kinds &= ~members;
  }
  return names.join(" | ") || "never";
}

function remark(parts: readonly (string | false)[]): string {
  const said = parts.filter(Boolean);
  return said.length > 0 ? `   ! ${said.join(", ")}` : "";
}

export class FactNotes {
  constructor(
    private readonly facts: Facts,
    private readonly passes: ReadonlySet<Pass>,
    private readonly names: Spellings,
  ) {}

  /** The bindings, where they are introduced. */
  bindings(bindings: readonly Binding[]): string {
    return bindings.map((each) => this.names.atom(each) + this.kinds(kindsOf(each, this.facts.kinds))).join(", ");
  }

  /** What follows a function's parameters. */
  procedure(procedure: Procedure): string {
    const result = this.kinds(kindsOf(procedure, this.facts.kinds));
    if (!this.passes.has("effects")) return result;
    const { unwinds, captures, severalValues } = this.facts.effects.get(procedure)!;
    return (
      result +
      remark([
        unwinds && "unwinds",
        captures && "captures",
        severalValues && "any count of values",
        this.facts.bareResults.has(procedure) && "bare",
        this.facts.helpers.has(procedure) && "helper",
      ])
    );
  }

  call(step: Step): string {
    const saved = this.passes.has("frames") ? this.facts.frames.saved.get(step) : undefined;
    if (saved === undefined) return "";
    const walks = step.kind === "call" && this.facts.streamCalls.has(step);
    const names = saved.map((binding) => this.names.atom(binding)).join(" ");
    return remark([`saves ${names || "nothing"}`, walks && "may walk a stream", this.facts.cold.has(step) && "cold"]);
  }

  cell(cell: VariableCell): string {
    return remark([this.passes.has("frames") && this.facts.frames.boxed.has(cell) && "boxed"]);
  }

  private kinds(kinds: kind.Kinds): string {
    return this.passes.has("kinds") ? `: ${kindsText(kinds)}` : "";
  }
}
