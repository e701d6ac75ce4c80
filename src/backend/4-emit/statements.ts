/**
 * Writes the statements of one block. A temporary that is used once is held back, so that it can become part of the
 * expression that uses it. It is written out as soon as anything else is, which keeps the order of evaluation.
 */
import type { Atom, Binding, SourceSite, Variable } from "../2-cps/cps.ts";
import { UNTAGGED_NUMBER } from "../../core/kinds.ts";
import * as b from "./builders.ts";
import type { ModuleContext } from "./context.ts";
import { heldAs, isRaw, type Operand } from "./operand.ts";
import type { Placed, Role } from "./origin.ts";
import { isUsers, type Variables } from "./variables.ts";

/** A temporary whose expression is held back, in the hope of folding it into its one use. */
interface Held {
  readonly variable: Variable;
  readonly node: b.Expression;
  /** The earliest place in it that the debugger should know of. */
  readonly origin: Placed | undefined;
  readonly line: number;
  readonly depth: number;
  /** It only reads a variable, so it may be repeated within one operation. */
  readonly isRead: boolean;
}

/** Folding stops at this depth, since engines and people both do better with shallow expressions. */
const DEEPEST_EXPRESSION = 6;

export class Statements {
  /** The variables to declare at the top of the block. */
  readonly hoisted: b.Declarator[] = [];
  private written: b.Statement[];
  private held: Held[] = [];
  /** What has been folded into the statement or expression that is being made. */
  private folded: Held[] = [];

  /** With `hoists`, variables are declared at the top. A resumable block needs that: resuming skips definitions. */
  constructor(
    private readonly context: ModuleContext,
    private readonly variables: Variables,
    private readonly hoists: boolean,
    first: b.Statement[],
  ) {
    this.written = first;
  }

  /** The operands of the next statement or expression. With `once`, it evaluates each exactly once, in order. */
  operands(atoms: readonly Atom[], once: boolean, site: SourceSite | undefined): Operand[] {
    if (this.held.length === 0) return atoms.map((atom) => this.operand(atom, undefined, site));
    // A debugger stops only at statements, so each line of the source keeps its own.
    const line = site && this.context.lines.at(site.place.offset);
    const taken: Held[] = [];
    for (let index = atoms.length - 1; index >= 0 && this.held.length > 0; index--) {
      const top = this.held.at(-1)!;
      if (top.variable !== atoms[index]) continue;
      if (!top.isRead && (!once || top.depth >= DEEPEST_EXPRESSION || (top.origin && line && top.line !== line))) break;
      taken.push(top);
      this.folded.push(this.held.pop()!);
    }
    // Few are ever held, so these searches are short.
    if (this.held.some(({ variable }) => atoms.includes(variable))) this.flush();
    return atoms.map((atom) => this.operand(atom, taken.find(({ variable }) => variable === atom)?.node, site));
  }

  private operand(atom: Atom, folded: b.Expression | undefined, site: SourceSite | undefined): Operand {
    const table = this.context.facts.kinds;
    const { kinds, range, isFilled } = site ? table.at(site, atom) : table.of(atom);
    const isRealLiteral = atom.kind === "literal" && atom.literal.type === "real";
    const node =
      atom.kind === "variable"
        ? (folded ?? this.variables.home(atom))
        : isRealLiteral
          ? b.number(atom.literal.value)
          : this.context.value(atom);
    return { node, kinds, range, isFilled, raw: isRealLiteral || (atom.kind === "variable" && isRaw(kinds)), atom };
  }

  /** Declares a variable for the emitter's own use within one expression. */
  temporary(): b.Identifier {
    const name = b.name(this.variables.names.temporary());
    this.hoisted.push([name]);
    return name;
  }

  /** The earliest of a site's place and those of the operations folded in: where the statement starts in the source. */
  private takeOrigin(site: SourceSite | undefined, role: Role): Placed | undefined {
    let origin = this.context.origin(site, role);
    if (origin && (role === "step" || role === "binding")) this.context.lines.noteStep(site!.place, role === "step");
    for (const held of this.folded) {
      if (held.origin === undefined || (origin && held.isRead)) continue;
      const { offset, caller } = origin && origin.offset <= held.origin.offset ? origin : held.origin;
      origin = { offset, role: held.isRead ? role : "step", caller };
    }
    if (this.folded.length > 0) this.folded = [];
    return origin;
  }

  write(statement: b.Statement, site?: SourceSite, role: Role = "step"): void {
    const origin = this.startStep(site, role);
    this.written.push(b.from(origin, statement));
  }

  /** Takes the next statement's place before its body is emitted, and gives the function that writes it there. */
  reserve(site: SourceSite | undefined, role: Role = "step"): (statement: b.Statement) => void {
    const origin = this.startStep(site, role);
    return (statement) => void this.written.push(b.from(origin, statement));
  }

  /** Writes out what is held back, and gives the note for the start of the code that comes next. */
  startStep(site: SourceSite | undefined, role: Role = "step"): Placed | undefined {
    const origin = this.takeOrigin(site, role);
    this.flush();
    return origin;
  }

  /** Gives a debugger somewhere to stop on the site's line, if it has nowhere yet. */
  ensureStop(site: SourceSite): void {
    if (!this.context.lines.hasStep(site.place)) this.write(b.statement(b.STOP), site);
  }

  /** Binds the result of an operation, or only evaluates it if nothing uses it. */
  define(variable: Variable | undefined, value: Pick<Operand, "node" | "raw">, site: SourceSite, isRead = false): void {
    const { usage } = this.context.facts;
    const uses = (variable && usage.counts.get(variable)) ?? 0;
    if (variable === undefined || (uses === 0 && !isUsers(variable)))
      return this.write(b.statement(value.node), site, isRead ? "value" : "step");
    const kinds = this.variables.kinds(variable);
    const node = heldAs(this.context, value, kinds);
    if (uses !== 1 || isUsers(variable) || usage.captured.has(variable))
      return this.write(this.binding(variable, node), site);
    const depth = 1 + this.folded.reduce((deepest, held) => Math.max(deepest, held.depth), 0);
    // A read counts as a step only if it ends up as a statement of its own.
    const origin = isRead ? this.context.origin(site, "step") : this.takeOrigin(site, "step");
    if (this.held.length >= 2 * DEEPEST_EXPRESSION) this.flush();
    this.held.push({ variable, node, origin, line: this.context.lines.at(origin?.offset ?? 0), depth, isRead });
  }

  /** The statement that gives a binding its first value. */
  binding(binding: Binding, value: b.Expression | undefined): b.Statement {
    if (this.hoists || this.variables.isSpilled(binding))
      return b.statement(b.assign(this.declare(binding), value ?? b.UNDEFINED));
    const isAssigned = binding.kind === "cell" && !this.variables.isBoxed(binding);
    return b.declare(isAssigned ? "let" : "const", [[this.variables.introduce(binding), value]]);
  }

  /** Declares a variable that is assigned later, and gives its home. */
  declare(binding: Binding, spelling?: string): b.Expression {
    if (!this.variables.isSpilled(binding)) {
      // A variable that only ever holds doubles can live in a register of that kind.
      const kinds = this.variables.kinds(binding);
      const isDouble = binding.kind === "variable" && (isRaw(kinds) || kinds === UNTAGGED_NUMBER);
      this.hoisted.push([this.variables.introduce(binding, spelling), isDouble ? b.number(0) : undefined]);
    }
    return this.variables.home(binding);
  }

  private flush(): void {
    if (this.held.length === 0) return;
    for (const { variable, node, origin } of this.held) this.written.push(b.from(origin, this.binding(variable, node)));
    this.held = [];
  }

  /** Takes out the statements that have been written since the last call. */
  drain(): b.Statement[] {
    this.flush();
    const { written } = this;
    this.written = [];
    return written;
  }
}
