/**
 * Makes a later definition or import reach earlier functions, even of a name that the library or a module had.
 *
 *     f(s) = length(s);     `length` becomes a session variable, which starts as the library's
 *     length(s) = 0;        and so this changes what `f` calls, as it would in a file
 */
import type { SourceFile } from "../../../base/source-file.ts";
import type { LibraryEntry } from "../../../core/library-entry.ts";
import type { ReplHost } from "../../../core/repl-session.ts";
import type { ImportDeclaration } from "../3-syntax/imports.ts";
import { formOf } from "../5-resolve/form-entries.ts";
import { type ImportOrigin, ImportTable, standardEntryOf } from "../5-resolve/imports.ts";
import { LIBRARY_NAMES } from "../5-resolve/top-level.ts";
import { type Node, variablesBoundBy, walk, withParts } from "../../../core/walk.ts";
import type { Expression, Form, Place, Program, Variable } from "../../../core/tree.ts";

export class LateBinding {
  /** The names that have a session variable. */
  private readonly known = new Set<string>();
  private readonly sources = new WeakSet<SourceFile>();

  constructor(private readonly host: ReplHost) {}

  /** Gives the program's forms rewritten, and the definitions from the library that must run before them. */
  async bind(
    program: Program,
    declarations: readonly ImportDeclaration[],
  ): Promise<{ prelude: Form[]; forms: Form[] }> {
    const imports = new ImportTable(program.source, declarations, true);
    const { forms, variables } = this.rewrite(program, imports);
    const prelude: Form[] = [];
    const supply = async (variable: Variable, origin: ImportOrigin | undefined): Promise<void> => {
      const entry = origin ? standardEntryOf(origin) : LIBRARY_NAMES.get(variable.name);
      if (entry) {
        const value: Expression = { kind: "library", place: variable.place, entry };
        prelude.push({ kind: "define", definitions: [{ variable, value }] });
      } else if (origin) await this.forward(variable.name, origin);
    };
    for (const name of imports.names()) {
      const [origin] = imports.find(name)!;
      if (this.known.has(name) && imports.isOwn(origin.declaration))
        await supply({ name, place: { offset: 0 }, scope: "session" }, origin);
    }
    for (const [name, variable] of variables) {
      if (this.known.has(name)) continue;
      this.known.add(name);
      await supply(variable, imports.find(name)?.[0]);
    }
    return { prelude, forms };
  }

  private rewrite(
    { source, forms }: Program,
    imports: ImportTable,
  ): { forms: Form[]; variables: Map<string, Variable> } {
    this.sources.add(source);
    const variables = new Map(forms.flatMap(variablesBoundBy).map((variable) => [variable.name, variable]));
    const isRussian = ({ offset, template }: Place): boolean =>
      /\p{sc=Cyrillic}/u.test(
        typeof template === "object" ? template.source.text[template.start] : source.text[offset],
      );
    /** A module's template keeps the meanings that its own file gives. */
    const isOurs = ({ template, isGenerated }: Place): boolean =>
      !isGenerated || (template !== undefined && this.sources.has(template.source));

    /** A standard module's entry may have been imported under another name, and is then left as it is. */
    const isBoundAs = (name: string, entry: LibraryEntry): boolean =>
      entry.part === undefined || (imports.find(name)?.some((origin) => standardEntryOf(origin) === entry) ?? false);

    let functionDepth = 0;
    const isFunction = (node: Node): boolean => node.kind === "lambda" && !node.isLabel;
    const leave = (node: Node, parts: Node[]): Node => {
      if (isFunction(node)) functionDepth--;
      if ((node.kind === "variable" || node.kind === "assign") && node.variable.scope === "session")
        variables.set(node.variable.name, node.variable);
      let name: string | undefined;
      if (node.kind === "library" && !formOf(node.entry)) {
        const spelling = isRussian(node.place) ? node.entry.russian : node.entry.name;
        if (isBoundAs(spelling, node.entry)) name = spelling;
      } else if (node.kind === "variable" && node.variable.scope === "imported") name = node.variable.name;
      if (name === undefined || functionDepth === 0 || !("place" in node) || !isOurs(node.place))
        return withParts(node, parts);
      if (!variables.has(name)) variables.set(name, { name, place: node.place, scope: "session" });
      return { kind: "variable", place: node.place, variable: variables.get(name)! };
    };
    const enter = (node: Node): void => void (isFunction(node) && functionDepth++);
    return { forms: forms.map((form) => walk(form, leave, enter) as Form), variables };
  }

  /** The variable shows the import, later assignments included, until something defines it. */
  private async forward(local: string, { declaration, name }: ImportOrigin): Promise<void> {
    if (declaration.resolved.language === "failed") return;
    const holder = await this.host.importedVariable(declaration, name);
    const box = this.host.variable(local);
    Object.defineProperty(box, "value", {
      get: () => holder.value,
      set: (value: unknown) => void Object.defineProperty(box, "value", { value, writable: true }),
    });
  }
}
