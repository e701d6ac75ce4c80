/** The scope of local names. It keeps the names of each expansion apart, which makes templates hygienic. */
import type { Expansion, NodeOf } from "../3-syntax/tree.ts";
import type { Variable } from "../../../core/tree.ts";
import { skeleton } from "../../../base/spelling.ts";

/** A local name. The bindings in scope at a point are a list from the innermost, which stays valid afterwards. */
export interface Binding {
  readonly variable: Variable;
  readonly mark: Expansion | undefined;
  readonly outer: Binding | undefined;
  readonly key: string;
  /** The next binding outwards that has the same key. */
  readonly similar: Binding | undefined;
}

/** A template's name belongs to one expansion, unless it starts with `_`. */
export function markOf(node: NodeOf<"name">): Expansion | undefined {
  return node.name[0] === "_" ? undefined : node.expansion;
}

/** Names that look alike share a key. */
function keyOf(node: NodeOf<"name">): string {
  const mark = markOf(node);
  return mark ? `${skeleton(node.name)}#${mark.id}` : skeleton(node.name);
}

/** The local names in scope, found in constant time however many there are. */
export class Scope {
  innermost: Binding | undefined;
  private readonly byKey = new Map<string, Binding>();

  bind(node: NodeOf<"name">, variable: Variable): void {
    const key = keyOf(node);
    this.innermost = { variable, mark: markOf(node), outer: this.innermost, key, similar: this.byKey.get(key) };
    this.byKey.set(key, this.innermost);
  }

  /** Drops every binding made since `innermost` was `outer`. */
  leave(outer: Binding | undefined): void {
    for (; this.innermost && this.innermost !== outer; this.innermost = this.innermost.outer) {
      const { key, similar } = this.innermost;
      if (similar) this.byKey.set(key, similar);
      else this.byKey.delete(key);
    }
  }

  find(node: NodeOf<"name">): Variable | undefined {
    let binding = this.innermost && this.byKey.get(keyOf(node));
    while (binding && binding.variable.name !== node.name) binding = binding.similar;
    return binding?.variable;
  }

  findLookAlike(node: NodeOf<"name">): Variable | undefined {
    return this.byKey.get(keyOf(node))?.variable;
  }
}

/** Lists the local variables in scope from the innermost outwards, the shadowed ones included. */
export function* visibleFrom(innermost: Binding | undefined, mark?: Expansion): Generator<Variable> {
  for (let binding = innermost; binding; binding = binding.outer) if (binding.mark === mark) yield binding.variable;
}
