// Builds dist/: the compiler, then the library functions that it compiles, then the runtime that holds them,
// and last the playground, which holds the runtime.
// With --types it also writes the package's type declarations, which only packing needs.
import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { bundlePlayground } from "./build-playground.js";
import { bundleRuntime, compileLibrary } from "./build-runtime.js";
import { TENSOR_LOOPS_FILE, tensorLoops } from "./tensor-loops.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** Each becomes dist/lib/NAME.js. What they import with `import()` is split off and loaded on demand. */
const entryPoints = {
  index: "src/index.ts",
  cli: "src/tools/cli/main.ts",
  register: "src/tools/integrations/register.ts",
  hooks: "src/tools/integrations/hooks.ts",
  "test-setup": "src/tools/test-runner/setup.ts",
  vite: "src/tools/integrations/vite.ts",
  ...Object.fromEntries(furtherLanguages().map((name) => [`language-${name}`, `src/languages/${name}/index.ts`])),
};

/** Each gets a file with a known name, since a synchronous loader hook must `require` it. */
function furtherLanguages() {
  const home = join(root, "src/languages");
  return readdirSync(home).filter((name) => name !== "prostets" && existsSync(join(home, name, "index.ts")));
}

const common = { absWorkingDir: root, bundle: true, format: "esm", target: "es2023", write: false, logLevel: "error" };

const rawImports = {
  name: "raw-imports",
  setup(bundler) {
    bundler.onResolve({ filter: /\?raw$/ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.slice(0, -"?raw".length)),
      suffix: "?raw",
    }));
    bundler.onLoad({ filter: /./ }, ({ path, suffix }) =>
      suffix === "?raw" ? { contents: readFileSync(path), loader: "text" } : undefined,
    );
  },
};

/** Replaces the file whole, since a test may be loading it. */
function write(path, contents) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, contents);
  renameSync(`${path}.${process.pid}`, path);
}

async function buildCompiler() {
  const outdir = join(root, "dist/lib");
  const { outputFiles } = await build({
    ...common,
    entryPoints,
    outdir,
    splitting: true,
    platform: "node",
    packages: "external",
    plugins: [rawImports],
  });
  for (const file of outputFiles) write(file.path, file.contents);
  const current = new Set(outputFiles.map((file) => file.path));
  for (const name of readdirSync(outdir)) {
    if (name.endsWith(".js") && !current.has(join(outdir, name))) rmSync(join(outdir, name), { force: true });
  }
}

async function buildRuntime() {
  const { compile, renderDiagnostic } = await import(pathToFileURL(join(root, "dist/lib/index.js")));
  for (const [path, code] of compileLibrary(root, compile, renderDiagnostic)) write(path, code);
  write(join(root, TENSOR_LOOPS_FILE), tensorLoops());
  const { files, parts } = await bundleRuntime(common, version);
  for (const [name, text] of Object.entries(files)) write(join(root, "dist", name), text);
  return parts;
}

/** Editors open this file to show a standard keyword's rule. */
function copyStandardSyntax() {
  write(join(root, "dist/standard.prost"), readFileSync(join(root, "src/languages/prostets/3-syntax/standard.prost")));
}

async function buildPlayground(parts) {
  const files = await bundlePlayground({
    ...common,
    plugins: [rawImports],
    define: { RUNTIME_PARTS: JSON.stringify(parts) },
  });
  for (const [name, text] of Object.entries(files)) write(join(root, "dist/playground", name), text);
}

function buildTypes() {
  rmSync(join(root, "dist/types"), { recursive: true, force: true });
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "--project", "tsconfig.types.json"], { cwd: root, stdio: "inherit" });
}

try {
  await buildCompiler();
  const parts = await buildRuntime();
  copyStandardSyntax();
  await buildPlayground(parts);
  if (process.argv.includes("--types")) buildTypes();
} catch (error) {
  // esbuild has printed its own errors.
  if (!error.errors) console.error(error);
  process.exitCode = 1;
}
