/** What the whole module's emission shares: the way to the runtime, the sites and the constants. */
import type * as runtime from "../../../runtime/index.ts";
import { BindingMap } from "../2-cps/binding-map.ts";
import type { Atom, Binding, SourceSite } from "../2-cps/cps.ts";
import type { Facts } from "../3-optimise/optimise.ts";
import type { LibraryEntry } from "../../core/library-entry.ts";
import { type Literal, type Place, TOP_LEVEL } from "../../core/tree.ts";
import * as b from "./builders.ts";
import type { HeldStores } from "./held-stores.ts";
import { identifierFor } from "./names.ts";
import { NO_JAVASCRIPT } from "./javascript-use.ts";
import type { Origin, Placed, Role } from "./origin.ts";
import type { SourceLines } from "./source-lines.ts";
import { emitConstant } from "./untagged.ts";

/** The contract with the runtime: the type checker proves that it exports what the output calls. */
export type RuntimeName = keyof typeof runtime;

export const RUNTIME = b.name("$");
/** The number to which a module adds its own sites' numbers. */
export const SITES = b.name("$s");
/** The function that gives the table of sites. */
export const SITE_TABLE = b.name("$sites");
/** In the library, the variable with the site of the user's call, where any error inside is reported. */
export const CALLER = b.name("$caller");

/** The most elements that are passed as arguments, which take room on the stack. */
const MOST_LISTED = 8;

type Constant = Exclude<Atom, { kind: "variable" }>;

export class ModuleContext {
  readonly sites: SourceSite[] = [];
  /** Declarations for the top of the module, by what they hold. */
  readonly constants = new Map<string | object, b.Declarator>();
  /** The names of the constant strings, by their text. */
  readonly strings = new Map<string, b.Identifier>();
  /** The parts of the runtime that the module uses, with the names under which it imports them. */
  readonly parts = new Map<string, b.Identifier>();
  /** For each exported variable that is assigned, the record through which the runtime learns of it. */
  readonly watchers = new Map<Binding, b.Identifier>();
  /** The declarations of the slow paths that are bound to their sites: see `3-optimise/helpers.ts`. */
  readonly slowPaths: b.Declarator[] = [];
  /** Whether the function that is being emitted is a helper. */
  isInHelper = false;
  /** The stores that the innermost loop around the code being emitted holds, if it can hold any. */
  heldStores: HeldStores | undefined;
  javascriptUse = NO_JAVASCRIPT;
  /** In a debug build, for each imported name, the variable that shows a debugger its value and not its holder. */
  readonly mirrors = new Map<Binding, b.Identifier>();
  private readonly callers = new Set<SourceSite>();
  private latestCall = 0;
  readonly identifiers: BindingMap<string>;

  constructor(
    readonly facts: Facts,
    public lines: SourceLines,
    readonly options: { readonly debug: boolean; readonly library: boolean },
  ) {
    this.identifiers = new BindingMap(facts.numbering);
  }

  runtime(name: RuntimeName): b.Expression {
    return b.member(RUNTIME, name);
  }

  /** The runtime's export for a library entry, which may be in one of its parts. */
  exportOf({ runtime, part }: Pick<LibraryEntry, "runtime" | "part">): b.Expression {
    if (part === undefined) return this.runtime(runtime as RuntimeName);
    if (!this.parts.has(part)) this.parts.set(part, b.name(`$${part}`));
    return b.member(this.parts.get(part)!, runtime);
  }

  call(name: RuntimeName, args: readonly b.Expression[]): b.Expression {
    return b.call(this.runtime(name), args);
  }

  /** Names an export that fast paths use by a constant of the module: engines fold that, but not an import. */
  hot(
    name:
      | "machine"
      | "NULL"
      | "UNDEFINED"
      | "EMPTY"
      | "cons"
      | "Char"
      | "MutableArray"
      | "Box"
      | "RealBox"
      | "RESUME"
      | "VALUES",
  ): b.Expression {
    return (
      this.constants.get(name)?.[0] ??
      this.constant(name, () => this.runtime(name), name === "machine" ? "$m" : `$${name}`)
    );
  }

  register(name: keyof typeof runtime.machine): b.Expression {
    return b.member(this.hot("machine"), name);
  }

  /** Numbers a site. Numbers grow in the order of the output, which is how a resumed function finds its call. */
  addSite(site: SourceSite): number {
    // A trace shows the calls that have left no frame, so the table needs their sites too.
    for (let { caller } = site; caller && !this.callers.has(caller); { caller } = caller) {
      this.callers.add(caller);
      this.sites.push(caller);
    }
    return this.sites.push(site);
  }

  /** Numbers the site of a call that can be pending. It shares the number that the call has just been named by. */
  addCallSite(site: SourceSite): number {
    const isNamed = this.sites.at(-1) === site && this.latestCall < this.sites.length;
    return (this.latestCall = isNamed ? this.sites.length : this.addSite(site));
  }

  siteNumbered(index: number): b.Expression {
    return b.offset(SITES, index);
  }

  /** The expression for a site's number, which the runtime takes as an argument to place an error. */
  site(site: SourceSite): b.Expression {
    if (this.options.library) return CALLER;
    return this.siteNumbered(this.sites.at(-1) === site ? this.sites.length : this.addSite(site));
  }

  topLevelSite(place: Place): b.Expression {
    return this.site({ place, owner: TOP_LEVEL });
  }

  /** A binding's identifier, with no note for the source map. */
  nameOf(binding: Binding): b.Identifier {
    return b.name(this.identifiers.get(binding)!);
  }

  /** The note for the source map on code that stands for a site. Glue gets none. */
  origin(site: SourceSite | undefined, role?: Role): Placed | undefined {
    if (site === undefined || site.isGlue) return undefined;
    if (role === "call") this.lines.noteCall(site.place);
    return { offset: site.place.offset, role, caller: site.caller };
  }

  /** The note on a call that can be pending, whose site has this number. */
  originOfCall(site: SourceSite, pendingSite: number): Origin {
    const origin = this.origin(site, "call");
    return { offset: origin?.offset, role: origin?.role, caller: origin?.caller, pendingSite };
  }

  /** A slow path: a call of the runtime that may fail at the site. */
  fallible(callee: RuntimeName | LibraryEntry, args: readonly b.Expression[], site: SourceSite): b.Expression {
    const exported = typeof callee === "string" ? this.runtime(callee) : this.exportOf(callee);
    const isBound = this.isInHelper && typeof callee === "string" && args.length >= 1 && args.length <= 3;
    const call = isBound ? this.boundCall(callee, args, site) : b.call(exported, [...args, this.site(site)]);
    return b.from(this.origin(site, "call"), call);
  }

  private boundCall(callee: RuntimeName, args: readonly b.Expression[], site: SourceSite): b.Expression {
    const second = args.at(1);
    const isConstant = second?.type === "Literal" && ["string", "number"].includes(typeof second.value);
    const passed = isConstant ? args.toSpliced(1, 1) : args;
    const settings = [this.runtime(callee), b.number(passed.length), this.site(site), ...(isConstant ? [second] : [])];
    const name = b.name(`$${callee}${this.slowPaths.length}`);
    this.slowPaths.push([name, this.call("atSite", settings)]);
    return b.call(name, passed);
  }

  value(atom: Constant): b.Expression {
    switch (atom.kind) {
      case "nothing":
        return b.number(0);
      case "absent":
        return b.UNDEFINED;
      case "literal":
        return this.literal(atom.literal);
      case "library":
        return this.library(atom.entry);
      case "untagged":
        return emitConstant(this, atom.constant);
      case "collection": {
        const { type, elements } = atom;
        if (type === "sequence" && elements.length === 0) return this.hot("EMPTY");
        const values = elements.map((element) => this.value(element as Constant));
        return this.made(`${type} ${this.constants.size}`, () =>
          type === "set" ? this.call("setOf", [b.array(values)]) : this.sequenceOf(values),
        );
      }
    }
  }

  sequenceOf(elements: readonly b.Expression[]): b.Expression {
    return elements.length > MOST_LISTED ? this.call("fromArray", [b.array(elements)]) : this.call("list", elements);
  }

  /** Declares a constant for the top of the module, once for each key. `hint` goes into its name. */
  hoisted(key: string | object, hint: string | undefined, make: () => b.Expression): b.Expression {
    if (!this.constants.has(key)) {
      const value = make();
      this.constants.set(key, [b.name(`$${hint ? `${identifierFor(hint)}$` : "k"}${this.constantCount}`), value]);
    }
    return this.constants.get(key)![0];
  }

  private literal(literal: Literal): b.Expression {
    switch (literal.type) {
      case "logical":
        return b.boolean(literal.value);
      case "integer":
        return Number.isSafeInteger(Number(literal.value)) ? b.number(Number(literal.value)) : b.bigint(literal.value);
      case "real": {
        const { value } = literal;
        if (!Number.isSafeInteger(value)) return b.number(value);
        return this.made(`real ${Object.is(value, -0) ? "-0" : value}`, () => this.call("real", [b.number(value)]));
      }
      case "character":
        return this.made(`'${literal.value}`, () => this.call("character", [b.number(literal.value.codePointAt(0)!)]));
      case "string":
        return this.string(literal.value);
    }
  }

  private string(text: string): b.Expression {
    if (this.options.library) return this.call("fromString", [b.string(text)]);
    if (!this.strings.has(text)) this.strings.set(text, b.name(`$k${this.constantCount}`));
    return this.strings.get(text)!;
  }

  private get constantCount(): number {
    return this.constants.size + this.strings.size;
  }

  private library(entry: LibraryEntry): b.Expression {
    const { name, part = "", convention, least, most } = entry;
    const exported = this.exportOf(entry);
    if (convention !== "primitive") return exported;
    const args = [b.string(name), exported, b.number(least), b.number(most)];
    return this.made(`library ${part} ${name}`, () => this.call("libraryValue", args));
  }

  /** A function of at most one parameter that only the runtime calls. In a debug build, steps pass it by. */
  glue(parameters: b.Identifier[], body: b.Expression): b.Expression {
    if (!this.options.debug) return b.arrow(parameters, body);
    const outlet = b.name("$out");
    const work = b.withDefault(
      { type: "ObjectPattern", properties: [] },
      b.array([b.assign(b.member(outlet, "value"), body)]),
    );
    return this.call("unseen", [b.method(b.name("glue"), [outlet, ...parameters, work], [], true)]);
  }

  /** The function that reads, or writes, a property of JavaScript's objects. */
  accessor(name: string, isWriter: boolean): b.Expression {
    if (this.options.debug) {
      const maker = isWriter ? "writerOf" : "readerOf";
      return this.constant(`${maker} ${name}`, () => this.call(maker, [b.string(name)]));
    }
    const [object, value] = [b.name("o"), b.name("v")];
    const property = b.member(object, /^[a-z]\w*$/i.test(name) ? name : b.string(name));
    return isWriter
      ? this.constant(`writer ${name}`, () => b.arrow([object, value], b.assign(property, value)))
      : this.constant(`reader ${name}`, () => b.arrow([object], property));
  }

  /** A constant that takes a call to make. The library makes it at each use, so that bundlers see no work at load. */
  private made(key: string, make: () => b.Expression): b.Expression {
    return this.options.library ? make() : this.constant(key, make);
  }

  private constant(key: string, make: () => b.Expression, identifier = `$k${this.constantCount}`): b.Expression {
    if (!this.constants.has(key)) this.constants.set(key, [b.name(identifier), make()]);
    return this.constants.get(key)![0];
  }
}
