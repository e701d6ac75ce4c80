/** Where each binding lives in the output, and how it is spelled there. */
import type { Identifier } from "estree";
import type { Binding, VariableCell } from "../2-cps/cps.ts";
import { kindsOf } from "../3-optimise/kinds.ts";
import type { Kinds } from "../../core/kinds.ts";
import * as b from "./builders.ts";
import type { ModuleContext } from "./context.ts";
import type { Names } from "./names.ts";

/** Whether the user wrote the name. A rule's variables are no concern of theirs. */
export function isUsers({ origin }: Binding): boolean {
  return origin !== undefined && !origin.place.isGenerated;
}

export class Variables {
  constructor(
    private readonly context: ModuleContext,
    readonly names: Names,
  ) {}

  kinds(binding: Binding): Kinds {
    return kindsOf(binding, this.context.facts.kinds);
  }

  isSpilled(binding: Binding): boolean {
    return this.context.facts.frames.spills.slots.has(binding);
  }

  /** Whether the binding's JavaScript variable holds an object whose `value` is the content. */
  isBoxed(binding: Binding): boolean {
    if (binding.kind !== "cell") return false;
    const { scope } = binding.origin;
    return scope === "imported" || scope === "session" || this.context.facts.frames.boxed.has(binding);
  }

  /** Gives the binding a name in the current scope. */
  introduce(binding: Binding, spelling = binding.origin?.name): Identifier {
    const text =
      spelling === undefined || spelling === ""
        ? this.names.temporary()
        : this.names.take(isUsers(binding) ? spelling : `${spelling}$`);
    this.context.identifiers.set(binding, text);
    return this.identifier(binding);
  }

  /** A second JavaScript variable for the same value, which a debugger should show under the user's name. */
  standIn(binding: Binding): Identifier {
    if (!isUsers(binding)) return b.name(this.names.temporary());
    return b.name(this.names.take(`${binding.origin!.name}$`), { variable: binding.origin });
  }

  identifier(binding: Binding): Identifier {
    return b.name(this.context.identifiers.get(binding)!, isUsers(binding) ? { variable: binding.origin } : undefined);
  }

  /** The JavaScript variable, or the slot of a spill array. */
  home(binding: Binding): b.Expression {
    const slot = this.context.facts.frames.spills.slots.get(binding);
    return slot ? b.member(this.identifier(slot.array), b.number(slot.index)) : this.identifier(binding);
  }

  content(cell: VariableCell): b.Expression {
    const mirror = this.context.mirrors.get(cell);
    if (mirror) return b.assign(mirror, b.member(this.context.nameOf(cell), "value"));
    return this.isBoxed(cell) ? b.member(this.home(cell), "value") : this.home(cell);
  }
}
