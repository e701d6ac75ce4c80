/** The names that a JavaScript module exports, found without running it. */
import type * as Acorn from "acorn";
import { dirname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { readBounded, realPath } from "./disk.ts";

/** Only programs that import JavaScript pay for loading the parser. */
function acorn(): typeof Acorn {
  return process.getBuiltinModule("node:module").createRequire(import.meta.url)("acorn") as typeof Acorn;
}

interface Scan {
  readonly names: readonly string[];
  /** The specifiers of its `export * from`. */
  readonly stars: readonly string[];
}

export class JavaScriptExports {
  private readonly scans = new Map<string, { readonly text: string; readonly scan: Scan | undefined }>();

  /** `onRead` hears of each file that an answer depends on. */
  constructor(private readonly onRead: (file: string) => void) {}

  /** Nothing for CommonJS, for what acorn cannot parse, and for a module that passes on the names of either. */
  ofFile(entry: string): string[] | undefined {
    const names = new Set<string>();
    const files = new Set([entry]);
    for (const file of files) {
      const scan = this.scan(file);
      if (!scan) return undefined;
      for (const name of scan.names) if (name !== "default" || file === entry) names.add(name);
      for (const specifier of scan.stars) {
        const target = relativeFile(specifier, file);
        if (!target) return undefined;
        files.add(target);
      }
    }
    return [...names];
  }

  private scan(file: string): Scan | undefined {
    if (!/\.m?js$/i.test(file)) return undefined;
    this.onRead(file);
    try {
      const text = readBounded(file).toString();
      if (this.scans.get(file)?.text !== text) this.scans.set(file, { text, scan: scanModule(text, file) });
      return this.scans.get(file)!.scan;
    } catch {
      return undefined;
    }
  }
}

/** Loading these prints a warning or changes how the process behaves. */
const INTRUSIVE_BUILTINS = /^(node:)?(_|(punycode|sys|domain|wasi|sqlite|quic|test|repl|trace_events)\b)/;

export function builtinExports(specifier: string): string[] | undefined {
  const builtin = INTRUSIVE_BUILTINS.test(specifier) ? undefined : process.getBuiltinModule(specifier);
  return builtin && [...Object.keys(builtin), "default"];
}

/** Why a file is neither a module nor a script, if it is neither. */
export function syntaxError(text: string): { offset: number; reason: string } | undefined {
  const faults = (["module", "commonjs"] as const).map((sourceType) => {
    try {
      acorn().parse(text, { ecmaVersion: "latest", sourceType });
      return undefined;
    } catch (error) {
      const { pos, message } = error as SyntaxError & { pos: number };
      return { offset: pos, reason: message.replace(/ \(\d+:\d+\)$/, "") };
    }
  });
  const [asModule, asScript] = faults;
  if (!asModule || !asScript) return undefined;
  return asScript.offset > asModule.offset ? asScript : asModule;
}

function relativeFile(specifier: string, importer: string): string | undefined {
  if (!/^\.\.?\//.test(specifier)) return undefined;
  try {
    return realPath(fileURLToPath(new URL(specifier, pathToFileURL(dirname(importer) + "/"))));
  } catch {
    return undefined;
  }
}

function scanModule(text: string, file: string): Scan | undefined {
  const { body } = acorn().parse(text, { ecmaVersion: "latest", sourceType: "module" });
  if (!/\.mjs$/i.test(file) && !body.some(({ type }) => /^(Import|Export)/.test(type))) return undefined;
  const names: string[] = [];
  const stars: string[] = [];
  for (const statement of body) {
    if (statement.type === "ExportDefaultDeclaration") {
      names.push("default");
    } else if (statement.type === "ExportAllDeclaration") {
      if (statement.exported) names.push(spelling(statement.exported));
      else stars.push(String(statement.source.value));
    } else if (statement.type === "ExportNamedDeclaration") {
      const { declaration, specifiers } = statement;
      for (const { exported } of specifiers) names.push(spelling(exported));
      if (declaration?.type === "VariableDeclaration") {
        for (const { id } of declaration.declarations) names.push(...boundNames(id));
      } else if (declaration) {
        names.push(declaration.id.name);
      }
    }
  }
  return { names, stars };
}

function spelling(name: Acorn.Identifier | Acorn.Literal): string {
  return name.type === "Identifier" ? name.name : String(name.value);
}

function boundNames(pattern: Acorn.Pattern | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ObjectPattern":
      return pattern.properties.flatMap((part) => boundNames(part.type === "Property" ? part.value : part));
    case "ArrayPattern":
      return pattern.elements.flatMap(boundNames);
    case "RestElement":
      return boundNames(pattern.argument);
    case "AssignmentPattern":
      return boundNames(pattern.left);
    default:
      return [];
  }
}
