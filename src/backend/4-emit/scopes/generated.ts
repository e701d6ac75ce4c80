/**
 * Follows the printer, and notes which of the user's functions each piece of the output belongs to: the "generated
 * ranges" of a map. A function of the output is a range. So is each stretch in it that came from another function,
 * with the call that it replaced, from which a debugger makes a frame.
 */
import type { SourceSite } from "../../2-cps/cps.ts";
import type { Origin } from "../origin.ts";
import type { OriginalScopes, Scope } from "./original.ts";

export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface Range {
  readonly scope: Scope;
  readonly isFunction?: boolean;
  /** The call that the range has replaced. A tail call is not pending, and so has none. */
  readonly call?: SourceSite;
}

/** The start of a range or, without one, the end of the innermost. */
export interface Edge extends Position {
  line: number;
  readonly range?: Range;
}

/** A function of the output that is being printed. */
interface Host {
  readonly scope: Scope;
  /** The ranges that are open in it, from the outermost. */
  inlined: Range[];
  /** The least and the greatest offset that its code comes from. */
  first: number;
  last: number;
}

export class GeneratedRanges {
  readonly edges: Edge[] = [];
  private readonly hosts: Host[] = [];

  constructor(private readonly scopes: OriginalScopes) {}

  /** A function that the compiler or a rule has made counts as part of the one around it. */
  enterFunction(head: Origin | undefined, { line, column }: Position): void {
    const around = this.hosts.at(-1)?.scope ?? this.scopes.module;
    const scope = head?.offset === undefined ? around : this.scopes.at(head.offset);
    this.hosts.push({ scope, inlined: [], first: Infinity, last: -1 });
    this.edges.push({ line, column, range: { scope, isFunction: true } });
  }

  /** Gives the end of the function's last line, if it is a whole function of the user's, of several lines. */
  leaveFunction({ line, column }: Position): number | undefined {
    const { scope, inlined, first, last } = this.hosts.pop()!;
    for (let open = inlined.length; open >= 0; open--) this.edges.push({ line, column });
    const outer = this.hosts.at(-1);
    if (outer) outer.last = Math.max(outer.last, last);
    const { source, module } = this.scopes;
    if (scope === (outer?.scope ?? module) || first < scope.start || last <= scope.start) return undefined;
    const end = source.lineEnd(source.lineAt(last));
    return end <= scope.end && source.lineAt(last) > source.lineAt(scope.start) ? end : undefined;
  }

  /** Notes where the code that starts here comes from. */
  enterCode({ offset, caller }: Origin, { line, column }: Position): void {
    const host = this.hosts.at(-1);
    if (host === undefined || offset === undefined) return;
    host.first = Math.min(host.first, offset);
    host.last = Math.max(host.last, offset);
    const scope = this.scopeOf(offset, host);
    const innermost = host.inlined.at(-1);
    if (scope === (innermost ?? host).scope && caller === innermost?.call) return;

    const wanted = this.inlinedAt(scope, caller, host);
    const differs = ({ scope, call }: Range, index: number): boolean =>
      scope !== wanted[index]?.scope || call !== wanted[index].call;
    const first = host.inlined.findIndex(differs);
    const kept = first < 0 ? host.inlined.length : first;
    for (let open = host.inlined.length; open > kept; open--) this.edges.push({ line, column });
    for (const range of wanted.slice(kept)) this.edges.push({ line, column, range });
    host.inlined = wanted;
  }

  private inlinedAt(scope: Scope, caller: SourceSite | undefined, host: Host): Range[] {
    const ranges: Range[] = [];
    for (let call = caller; call; call = call.caller) {
      ranges.push({ scope, call });
      scope = this.scopeOf(call.place.offset, host);
    }
    if (scope !== host.scope) ranges.push({ scope });
    return ranges.reverse();
  }

  /** Code at the very start of another function makes that function, or stores it. */
  private scopeOf(offset: number, host: Host): Scope {
    const scope = this.scopes.at(offset);
    return scope.start === offset && scope !== host.scope ? (scope.parent ?? scope) : scope;
  }
}
