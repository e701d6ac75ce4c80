/**
 * Prints the tree, noting where its pieces land. The text is never edited afterwards.
 *
 * Glue inside a function gets no segment at all. A lookup on its own line then finds nothing, while Chrome takes it
 * for the end of the statement before, and steps over both at once. Other glue is marked as unmapped.
 */
import type * as js from "estree";
import type { Method, TopLevel, Traced } from "./builders.ts";
import type { Mentions } from "./mentions.ts";
import { afterName, type Origin, type Role, type Segment } from "./origin.ts";
import { type Edge, GeneratedRanges } from "./scopes/generated.ts";
import type { OriginalScopes } from "./scopes/original.ts";
import { SyntaxWriter } from "./syntax.ts";

/** What a printer needs to know of the source, if there is to be a map. */
export interface Mapping {
  readonly mentions: Mentions;
  readonly scopes: OriginalScopes;
}

export class Printer extends SyntaxWriter {
  readonly segments: Segment[] = [];
  /** The generated line of each call that can be pending, by the number of its site. */
  readonly callLines = new Map<number, number>();
  /** The origin of the innermost node that is being printed, unless that is glue. */
  private around: Origin | undefined;
  /** The variables that have a named segment in this statement. */
  private readonly named = new Set<unknown>();
  private functionDepth = 0;
  private readonly mentions: Mentions | undefined;
  private readonly ranges: GeneratedRanges | undefined;

  constructor(mapping?: Mapping) {
    super();
    this.mentions = mapping?.mentions;
    this.ranges = mapping && new GeneratedRanges(mapping.scopes);
  }

  /** Where the ranges of the map's `scopes` start and end. */
  get edges(): Edge[] {
    return this.ranges?.edges ?? [];
  }

  print(body: TopLevel[]): void {
    for (const statement of body) {
      this.statement(statement);
      this.writeLine();
    }
  }

  /** Appends the whole lines that another printer has printed, with their segments. */
  append(other: Printer): void {
    const shift = this.line - 1;
    for (const segment of other.segments.splice(0)) {
      segment.line += shift;
      this.segments.push(segment);
    }
    for (const edge of other.edges) {
      edge.line += shift;
      this.edges.push(edge);
    }
    for (const [site, line] of other.callLines) this.callLines.set(site, line + shift);
    this.appendLines(other);
  }

  /** The segment that starts where the next piece will. */
  private get here(): Segment | undefined {
    const last = this.segments.at(-1);
    return last?.line === this.line && last.column === this.column ? last : undefined;
  }

  private mark(offset: number | undefined, role?: Role, name?: string): void {
    if (offset === undefined && this.segments.at(-1)?.offset === undefined) return;
    const { here } = this;
    // Of a statement and a call that start together, the call has the position that a stack trace must show.
    if (here) this.segments.pop();
    this.segments.push({ line: this.line, column: this.column, offset, name, role: here?.role ?? role });
  }

  protected statement(node: Traced<js.Node>): void {
    if (node.type === "BlockStatement") return this.node(node);
    if (this.named.size > 0) this.named.clear();
    const outer = this.enter(node.origin);
    this.statementText(node);
    this.around = outer;
  }

  protected node(node: Traced<js.Node>): void {
    if (node.type === "Identifier") return this.identifier(node);
    if (node.type === "FunctionExpression") return this.function(node);
    if (node.origin === undefined) return this.nodeText(node);
    const outer = this.enter(node.origin);
    this.nodeText(node);
    this.around = outer;
  }

  /** Notes the start of a statement, or of another node that has an origin. Gives the origin of the code around it. */
  private enter(origin: Origin | undefined): Origin | undefined {
    if (origin?.pendingSite) this.callLines.set(origin.pendingSite, this.line);
    if (origin || this.functionDepth === 0) this.mark(origin?.offset, origin?.role);
    if (origin) this.ranges?.enterCode(origin, this);
    const outer = this.around;
    this.around = origin;
    return outer;
  }

  private identifier({ name, origin }: Traced<js.Identifier>): void {
    if (origin === undefined) return name[0] === "(" ? this.verbatim(name) : this.write(name);
    const { around } = this;
    const { variable } = origin;
    const isWanted = variable && around && !this.named.has(variable);
    const offset = isWanted ? this.mentions?.find(variable, around.offset!) : undefined;
    if (offset === undefined || (this.here && this.here.offset !== offset)) return this.write(name);
    this.named.add(variable);
    this.mark(offset, undefined, variable!.name);
    this.write(name);
    // End the named segment here, or the next identifier would seem to have this name too.
    this.mark(around!.offset);
  }

  /** Verbatim code may span lines, which have to be counted. */
  private verbatim(code: string): void {
    code.split("\n").forEach((line, index) => {
      if (index > 0) this.writeLine();
      this.write(line);
    });
  }

  /** Prints a function, mapping its name and not `function`: a breakpoint there would stop where it is made. */
  private function({ id, params, body, generator, isMethod, origin }: Traced<Method>): void {
    const outer = this.around;
    // With the syntax of a method, the function would start at its named mapping, and devtools would take that for the
    // name of `this`: in the console, `f` would then mean `this`.
    this.write(isMethod ? `{ ${id!.name}: function${generator ? "*" : ""} ` : "function ");
    this.mark(origin?.offset, origin?.role, origin?.name);
    if (id && !isMethod) {
      this.write(id.name);
      if (origin?.name) this.mark(origin.offset, undefined, origin.name);
    }
    this.ranges?.enterFunction(origin, this);
    this.write("(");
    this.around = origin && afterName(origin);
    this.mark(this.around?.offset);
    this.named.clear();
    // A parameter gets a mapping of its own only if it does not start where the one above does.
    this.list(isMethod && params.length > 0 ? " " : "", params, ") ");
    this.functionDepth++;
    this.node(body);
    this.functionDepth--;
    const end = this.ranges?.leaveFunction(this);
    // The methods of a debug build have markers instead.
    if (end !== undefined && !isMethod)
      this.segments.push({ line: this.line, column: this.column - 1, offset: end, name: undefined, role: "end" });
    if (isMethod) this.write(` }.${id!.name}`);
    this.around = outer;
  }
}
