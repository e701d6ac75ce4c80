/** A session of the REPL in ПРОСТЕЦ: analyses each entry with the names, rules and imports that earlier ones left. */
import type { Language } from "../../../base/diagnostic.ts";
import { SourceFile } from "../../../base/source-file.ts";
import { say } from "../../../base/wording.ts";
import type { Description } from "../../../core/assist.ts";
import type { ImportResolver } from "../../../core/module-interface.ts";
import type { ReadOptions, ReplEntry, ReplHost, ReplSession } from "../../../core/repl-session.ts";
import type { Expression, Form, Program } from "../../../core/tree.ts";
import * as tokenMessages from "../2-tokens/messages.ts";
import * as recordMessages from "../3-syntax/messages/records.ts";
import * as syntaxMessages from "../3-syntax/messages/syntax.ts";
import type { TopLevelDefinition } from "../5-resolve/resolve.ts";
import type { SourceIndex } from "../5-resolve/source-index.ts";
import { analyse, type Analysis, emptySessionScope } from "../analyse.ts";
import { describeDefinition } from "../assist/describe.ts";
import { keysIn, wantsKey } from "../assist/fields.ts";
import { keyText } from "../unparse/literals.ts";
import { describeKeyword, describeSupplied } from "./help.ts";
import { standardNames } from "../standard-modules.ts";
import { LateBinding } from "./late-binding.ts";
import { lineSyntax } from "./lines.ts";

/** The session variable that holds the procedure which shows a form's values. No name can be spelled so. */
const SHOW = "show$";

const SYNTAX_ERRORS = new Set(
  Object.values({ ...tokenMessages, ...syntaxMessages, ...recordMessages }).map(
    (message) => (message as { code?: string }).code,
  ),
);

export class ProstetsSession implements ReplSession {
  readonly introduction = say(
    `Type a formula to see its values, or a definition, a rule or an IMPORT to use it from then on.
An unfinished entry goes on in the next line. A complete one may leave out its last ";".`,
    `Введите формулу, чтобы увидеть её значения, или определение, правило, ИМПОРТ, чтобы пользоваться ими дальше.
Незаконченная форма продолжается на следующей строке. У законченной можно опустить последнюю ";".`,
  );
  readonly lines = lineSyntax;
  /** The latest definition of each name. */
  private readonly definitions = new Map<string, TopLevelDefinition>();
  /** The keys that entries have written, for completion. */
  private readonly keys = new Set<string>();
  private scope = emptySessionScope();
  private readonly lateBinding: LateBinding;

  constructor(host: ReplHost) {
    this.lateBinding = new LateBinding(host);
    host.defineProcedure(SHOW, (values) => {
      const shown = values.map((value) => host.spell(value)).join(", ");
      if (values.length > 0) host.show(values.length > 1 ? `(${shown})` : shown);
    });
  }

  read(source: SourceFile, options: ReadOptions): ReplEntry {
    const analysis = this.analyse(source, options);
    const { diagnostics, endsEarly, program, index } = analysis;
    return {
      diagnostics,
      endsEarly,
      hasSyntaxError: diagnostics.some(({ code }) => SYNTAX_ERRORS.has(code)),
      runnable: program && {
        imports: index!.imports.filter(({ path }) => !standardNames(path)),
        commit: () => this.commit(program, analysis, options),
      },
    };
  }

  definedNames(): string[] {
    return [...this.definitions.keys()];
  }

  wordsInScope(text: string, typed: number, resolveImport: ImportResolver): string[] {
    const index = this.indexOf(text, resolveImport);
    const from = text.length - typed;
    if (wantsKey(index, from)) return [...new Set([...this.keys, ...keysIn([index], from)])].map(keyText);
    return [...index.namesAt(from).keys(), ...index.keywordsAt(text.length)];
  }

  describe(word: string, language: Language, resolveImport: ImportResolver): Description[] {
    const supplied = describeSupplied(this.indexOf("", resolveImport), word, language);
    if (supplied) return [supplied];
    const definition = this.definitions.get(word);
    if (definition) return [describeDefinition(definition.form, definition.comment)];
    return describeKeyword(word, this.scope.rules);
  }

  private analyse(source: SourceFile, { resolveImport, isFile, mayEndHere }: ReadOptions): Analysis {
    const options = { resolveImport, plain: !isFile, lastSemicolonOptional: mayEndHere };
    return analyse(source, { ...options, session: this.scope, index: true });
  }

  private indexOf(text: string, resolveImport: ImportResolver): SourceIndex {
    return this.analyse(new SourceFile("", text), { resolveImport, mayEndHere: true }).index!;
  }

  private async commit(program: Program, { session, index }: Analysis, { isFile }: ReadOptions): Promise<Program[]> {
    const { prelude, forms } = await this.lateBinding.bind(program, session!.imports);
    this.scope = session!;
    for (const definition of index!.definitions) this.definitions.set(definition.variable.name, definition);
    for (const { key, isWritten } of index!.fields) if (isWritten) this.keys.add(key);
    // Each typed form is a program of its own, so that its return chain ends with "print the result and prompt".
    const units = isFile ? [forms] : forms.map((form) => [showing(form)]);
    if (prelude.length > 0 || units.length === 0) units.unshift(prelude);
    return units.map((unit) => ({ ...program, forms: unit, awaits: true }));
  }
}

/** `formula` becomes `show$(formula...)`. */
function showing(form: Form): Form {
  if (form.kind !== "effect") return form;
  const { place } = form.value;
  const callee: Expression = { kind: "variable", place, variable: { name: SHOW, place, scope: "session" } };
  return { kind: "effect", value: { kind: "apply", place, callee, values: form.value } };
}
