// V8 folds a module's own name into optimised code only if it is a `const` that is not exported. It loads and checks
// any other at each use: a function declaration, the `var` that esbuild makes of a `const`, and every export.
//
//     var LIMIT = 5;              const cut = function (s) { … };
//     function cut(s) { … }   →   const LIMIT = 5;
//     export { cut };             const cut$ = cut;
//                                 export { cut$ as cut };
import { parse } from "acorn";
import { analyze } from "eslint-scope";

/** Rewrites a bundle from esbuild, which has one `export` statement, at its end. */
export function withConstantBindings(code) {
  const program = parse(code, { ecmaVersion: "latest", sourceType: "module", ranges: true });
  const [scope] = analyze(program, { ecmaVersion: 2023, sourceType: "module" }).globalScope.childScopes;
  const isConstant = ({ name }) => {
    const { defs, references } = scope.set.get(name);
    return defs.length === 1 && references.every((reference) => !reference.isWrite() || reference.init);
  };

  // Function declarations are hoisted, so their constants come first.
  const functions = [];
  const others = [];
  for (const node of program.body) {
    const text = code.slice(node.start, node.end);
    if (node.type === "FunctionDeclaration" && isConstant(node.id)) {
      functions.push(
        `const ${node.id.name} = ${code.slice(node.start, node.id.start)}${code.slice(node.id.end, node.end)};`,
      );
    } else if (node.type === "VariableDeclaration") {
      const isFixed = node.declarations.every(({ id, init }) => init && id.type === "Identifier" && isConstant(id));
      others.push(withOwnClassName(isFixed ? text.replace(/^var\b/, "const") : text));
    } else if (node.type === "ExportNamedDeclaration") {
      const names = node.specifiers.map(({ local, exported }) => {
        if (!isConstant(local)) return `${local.name} as ${exported.name}`;
        others.push(`const ${exported.name}$ = ${local.name};`);
        return `${exported.name}$ as ${exported.name}`;
      });
      others.push(`export {\n  ${names.join(",\n  ")}\n};`);
    } else others.push(text);
  }
  return `${[...functions, ...others].join("\n")}\n`;
}

/** In `var Cell = shared("Cell", class Cell …)` esbuild renames the class to `Cell2`, and debuggers would show that. */
function withOwnClassName(declaration) {
  const [, name, renamed] = /\bshared\(\s*"(\w+)",\s*class (\w+\d)\b/.exec(declaration) ?? [];
  return name ? declaration.replace(new RegExp(`\\b${renamed}\\b`, "g"), name) : declaration;
}
