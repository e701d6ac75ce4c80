/**
 * Prints the tree with `astring`, noting where its pieces land. The text is never edited afterwards.
 *
 * Glue inside a function gets no segment at all. A lookup on its own line then finds nothing, while Chrome takes it
 * for the end of the statement before, and steps over both at once. Other glue is marked as unmapped.
 */
import { generate, GENERATOR, type Generator } from "astring";
import type * as js from "estree";
import type { Method, Tight, TopLevel, Traced } from "./builders.ts";
import type { Mentions } from "./mentions.ts";
import { afterName, type Origin, type Role, type Segment } from "./origin.ts";
import { type Edge, GeneratedRanges } from "./scopes/generated.ts";
import type { OriginalScopes } from "./scopes/original.ts";

/** What a printer needs to know of the source, if there is to be a map. */
export interface Mapping {
  readonly mentions: Mentions;
  readonly scopes: OriginalScopes;
}

type Print = (node: Traced<js.Node>, state: unknown) => void;

const ASTRING = GENERATOR as unknown as Record<string, Print>;

/** Pieces of text are joined in chunks of this many, since a separate string for each token takes much memory. */
const PIECES_IN_A_CHUNK = 4096;

const LINE_FEED = 10;

export class Printer {
  readonly segments: Segment[] = [];
  /** The generated line of each call that can be pending, by the number of its site. */
  readonly callLines = new Map<number, number>();
  line = 1;
  column = 0;
  private readonly chunks: string[] = [];
  private readonly pieces: string[] = [];
  /** The origin of the innermost node that is being printed, unless that is glue. */
  private around: Origin | undefined;
  /** The variables that have a named segment in this statement. */
  private readonly named = new Set<unknown>();
  private functionDepth = 0;
  private readonly generator: Record<string, Print>;
  private readonly mentions: Mentions | undefined;
  private readonly ranges: GeneratedRanges | undefined;

  constructor(mapping?: Mapping) {
    this.mentions = mapping?.mentions;
    this.ranges = mapping && new GeneratedRanges(mapping.scopes);
    const entries = Object.entries(ASTRING);
    this.generator = {
      ...Object.fromEntries(entries.map(([type, print]) => [type, this.tracing(type, print)])),
      Identifier: (node) => this.identifier(node as Traced<js.Identifier>),
      ObjectExpression: (node, state) => this.object(node as js.ObjectExpression, state),
      BinaryExpression: this.tracing("BinaryExpression", (node, state) => this.binary(node as Tight, state)),
      ExpressionStatement: this.tracing("ExpressionStatement", (node, state) =>
        this.expressionStatement(node as js.ExpressionStatement, state),
      ),
      FunctionExpression: (node, state) => this.function(node as Traced<js.FunctionExpression>, state),
    };
  }

  get text(): string {
    return [...this.chunks, ...this.pieces].join("");
  }

  /** Where the ranges of the map's `scopes` start and end. */
  get edges(): Edge[] {
    return this.ranges?.edges ?? [];
  }

  write(text: string): void {
    if (this.pieces.push(text) > PIECES_IN_A_CHUNK) this.chunks.push(this.pieces.splice(0).join(""));
    // Strings are escaped, so a line end comes only at the end of a piece.
    if (text.charCodeAt(text.length - 1) === LINE_FEED) {
      this.line++;
      this.column = 0;
    } else this.column += text.length;
  }

  print(body: TopLevel[]): void {
    const program: js.Program = { type: "Program", sourceType: "module", body };
    generate(program, { generator: this.generator as unknown as Generator, output: this as never, indent: "\t" });
  }

  /** Appends the whole lines that another printer has printed, with their segments. */
  append(other: Printer): void {
    const shift = this.line - 1;
    this.chunks.push(this.pieces.splice(0).join(""), other.text);
    for (const segment of other.segments.splice(0)) {
      segment.line += shift;
      this.segments.push(segment);
    }
    for (const edge of other.edges) this.edges.push({ ...edge, line: edge.line + shift });
    for (const [site, line] of other.callLines) this.callLines.set(site, line + shift);
    this.line += other.line - 1;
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

  private tracing(type: string, print: Print): Print {
    const isStatement = /Statement$|Declaration$/.test(type) && type !== "BlockStatement";
    return (node, state) => {
      const { origin } = node;
      if (origin === undefined && !isStatement) return print.call(this.generator, node, state);
      if (isStatement) this.named.clear();
      if (origin?.pendingSite) this.callLines.set(origin.pendingSite, this.line);
      if (origin || this.functionDepth === 0) this.mark(origin?.offset, origin?.role);
      if (origin) this.ranges?.enterCode(origin, this);
      const outer = this.around;
      this.around = origin;
      print.call(this.generator, node, state);
      this.around = outer;
    };
  }

  private identifier({ name, origin }: Traced<js.Identifier>): void {
    // Verbatim code may span lines, which have to be counted.
    if (name.startsWith("(")) return name.split(/(?<=\n)/).forEach((line) => this.write(line));
    const { around, here } = this;
    const variable = origin?.variable;
    const isWanted = variable && around && !this.named.has(variable);
    const offset = isWanted ? this.mentions?.find(variable, around.offset!) : undefined;
    if (offset === undefined || (here && here.offset !== offset)) return this.write(name);
    this.named.add(variable);
    this.mark(offset, undefined, variable!.name);
    this.write(name);
    // End the named segment here, or the next identifier would seem to have this name too.
    this.mark(around!.offset);
  }

  /** Prints an object on one line, so that a statement keeps to its line. */
  private object({ properties }: js.ObjectExpression, state: unknown): void {
    properties.forEach((property, index) => {
      this.write(index === 0 ? "{ " : ", ");
      this.generator[property.type](property, state);
    });
    this.write(properties.length === 0 ? "{}" : " }");
  }

  private binary(node: Tight, state: unknown): void {
    if (!node.isTight) return ASTRING.BinaryExpression.call(this.generator, node, state);
    this.write((node.left as js.Identifier).name + node.operator + (node.right as js.Literal).value);
  }

  /** Prints a statement, without the brackets that `astring` puts around every sequence. */
  private expressionStatement(node: js.ExpressionStatement, state: unknown): void {
    const { expression } = node;
    if (expression.type !== "SequenceExpression" || startsWithBrace(expression.expressions[0]))
      return ASTRING.ExpressionStatement.call(this.generator, node, state);
    this.list(expression.expressions, state);
    this.write(";");
  }

  private list(nodes: readonly js.Node[], state: unknown): void {
    nodes.forEach((node, index) => {
      if (index > 0) this.write(", ");
      this.generator[node.type](node, state);
    });
  }

  /** Prints a function, mapping its name and not `function`: a breakpoint there would stop where it is made. */
  private function({ id, params, body, generator, isMethod, origin }: Traced<Method>, state: unknown): void {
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
    if (isMethod && params.length > 0) this.write(" ");
    this.list(params, state);
    this.write(") ");
    this.functionDepth++;
    this.generator.BlockStatement(body, state);
    this.functionDepth--;
    const end = this.ranges?.leaveFunction(this);
    // The methods of a debug build have markers instead.
    if (end !== undefined && !isMethod)
      this.segments.push({ line: this.line, column: this.column - 1, offset: end, name: undefined, role: "end" });
    if (isMethod) this.write(` }.${id!.name}`);
    this.around = outer;
  }
}

function startsWithBrace(expression: js.Expression): boolean {
  return expression.type === "AssignmentExpression" && expression.left.type === "ObjectPattern";
}
