/** Spells atoms and labels in a dump: the user's names where there are any, and numbers for the rest. */
import type { Term, UntaggedConstant } from "../../core/terms.ts";
import type { Literal } from "../../core/tree.ts";
import type { Atom, Binding, Label } from "../2-cps/cps.ts";

export class Spellings {
  private readonly chosen = new Map<Binding | Label, string>();
  private readonly counts = new Map<string, number>();

  atom(atom: Atom | Binding): string {
    switch (atom.kind) {
      case "variable":
        return this.set(atom, atom.origin?.name ?? (atom.procedure ? atom.procedure.name || "λ" : "%"));
      case "cell":
        return this.set(atom, atom.origin.name);
      case "literal":
        return literalText(atom.literal);
      case "library":
        return atom.entry.name;
      case "collection": {
        const elements = atom.elements.map((element) => this.atom(element)).join(", ");
        return atom.type === "set" ? `{${elements}}` : `[${elements}]`;
      }
      case "untagged":
        return `#${constantText(atom.constant)}`;
      case "nothing":
        return "_";
      case "absent":
        return "absent";
    }
  }

  label(label: Label): string {
    return this.set(label, `@${label.name ?? ""}`);
  }

  /** Gives the subject a spelling that no other has, unless it has one already. */
  set(subject: Binding | Label, base: string): string {
    if (!this.chosen.has(subject)) {
      const count = (this.counts.get(base) ?? 0) + 1;
      this.counts.set(base, count);
      const isBare = base === "%" || base === "@";
      this.chosen.set(subject, isBare ? base + count : count === 1 ? base : `${base}′${count}`);
    }
    return this.chosen.get(subject)!;
  }
}

function literalText({ type, value }: { type?: Literal["type"]; value: Literal["value"] }): string {
  if (typeof value === "string") return (type === "character" ? "char " : "") + JSON.stringify(value);
  return type === "real" && Number.isSafeInteger(value) ? `${Object.is(value, -0) ? "-0" : value}.0` : String(value);
}

function constantText(value: UntaggedConstant): string {
  return typeof value === "object" ? (value.name ?? "code") : literalText({ value });
}

/** A term in prefix form, in which `A`, `B`, … are the operands. */
export function termText(term: Term): string {
  if (term.kind === "operand") return "ABC"[term.index] ?? `A${term.index}`;
  if (term.kind === "constant") return constantText(term.value);
  const head = "operator" in term ? term.operator : "name" in term ? term.name : term.kind;
  return "parts" in term ? `(${[head, ...term.parts.map(termText)].join(" ")})` : head;
}
