/** Prints the tree with `astring`, noting where its pieces land. The text is never edited afterwards. */
import { generate, GENERATOR, type Generator } from "astring";
import type * as js from "estree";
import type { Traced } from "./builders.ts";
import type { TopLevel } from "./module.ts";

/** From this position in the output up to the next segment. Without an offset, the code is glue. */
export interface Segment {
  readonly line: number;
  readonly column: number;
  readonly offset?: number;
  readonly name?: string;
}

type Print = (node: js.Node, state: unknown) => void;

export class Printer {
  readonly segments: Segment[] = [];
  /** The generated line of each call that can be pending, by the number of its site. */
  readonly callLines = new Map<number, number>();
  line = 1;
  private column = 0;
  private readonly pieces: string[] = [];
  /** The source offset of the node that is being printed. */
  private offset: number | undefined;
  private readonly generator: Generator;

  constructor() {
    const entries = Object.entries(GENERATOR as unknown as Record<string, Print>);
    this.generator = Object.fromEntries(
      entries.map(([type, print]) => [type, this.tracing(type, print)]),
    ) as unknown as Generator;
  }

  get text(): string {
    return this.pieces.join("");
  }

  write(text: string): void {
    this.pieces.push(text);
    // Strings are escaped, so a line end comes only at the end of a piece.
    if (text.endsWith("\n")) {
      this.line++;
      this.column = 0;
    } else this.column += text.length;
  }

  print(body: TopLevel[]): void {
    const program: js.Program = { type: "Program", sourceType: "module", body };
    generate(program, { generator: this.generator, output: this as never });
  }

  private mark(offset: number | undefined, name?: string): void {
    const { line, column, segments } = this;
    const last = segments.at(-1);
    const isSameLine = last?.line === line;
    if (name === undefined && offset === (isSameLine ? last.offset : undefined)) return;
    // Of two nodes that start together, the outer one is where a breakpoint goes.
    if (isSameLine && last.column === column && last.offset !== undefined) {
      if (name !== undefined) segments[segments.length - 1] = { ...last, name };
    } else {
      if (isSameLine && last.column === column) segments.pop();
      segments.push({ line, column, offset, name });
    }
  }

  private tracing(type: string, print: Print): Print {
    const isStatement = /Statement$|Declaration$/.test(type) && type !== "BlockStatement";
    return (node: Traced<js.Node>, state) => {
      const { origin } = node;
      if (origin === undefined && !isStatement) return print.call(this.generator, node, state);
      const outer = this.offset;
      this.offset = origin?.offset ?? (isStatement ? undefined : outer);
      if (origin?.pendingSite) this.callLines.set(origin.pendingSite, this.line);
      this.mark(this.offset, this.offset === undefined ? undefined : origin?.name);
      print.call(this.generator, node, state);
      this.offset = outer;
    };
  }
}
