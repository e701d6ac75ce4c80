/** Who runs the programs. `prepare(source, folder, options)` compiles in a scratch folder and gives the command to time. */
import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { buildSync } from "esbuild";
import { build, execute } from "./processes.js";

const read = (path) => readFileSync(path, "utf8");

// Debian's Gambit has no JavaScript library, so it runs unchecked, on small integers: its fastest mode.
const GAMBIT_PRELUDE = `(declare (standard-bindings) (extended-bindings) (block) (fixnum) (not safe))
(define (report x) (##inline-host-statement "console.log(String(@1@));" x))
(define (capture f) (##continuation-capture (lambda (k) (f (lambda (v) (##continuation-return-no-winding k v))))))
`;
const CHEZ_PRELUDE = "(define capture call/cc) (define (report x) (display x) (newline))\n";

function runModule(module, folder, { node, bundle }) {
  if (!bundle) return [node, module];
  const outfile = join(folder, `bundled-${basename(module)}`);
  buildSync({ entryPoints: [module], outfile, bundle: true, format: "esm", platform: "node" });
  return [node, outfile];
}

export const CONTENDERS = {
  prostets: {
    source: /^program\./,
    prepare: (source, folder, options) => runModule(build(source, folder), folder, options),
  },
  debug: {
    source: /^program\./,
    isOptional: true,
    prepare: (source, folder, options) => runModule(build(source, join(folder, "debug"), "--debug"), folder, options),
  },
  plain: { source: /^plain\.mjs$/, prepare: runModule },
  gambit: {
    source: /^scheme\.scm$/,
    tool: "gsc",
    prepare(source, cwd, { node }) {
      writeFileSync(join(cwd, "peer.scm"), GAMBIT_PRELUDE + read(source));
      execute(["gsc", "-target", "js", "-c", "-o", "peer.js", "peer.scm"], { cwd });
      execute(["gsc", "-target", "js", "-link", "-flat", "-o", "link.js", "peer.js"], { cwd });
      writeFileSync(join(cwd, "gambit.cjs"), `${read(join(cwd, "link.js"))}\n${read(join(cwd, "peer.js"))}`);
      return [node, join(cwd, "gambit.cjs")];
    },
  },
  effekt: {
    source: /^peer\.effekt$/,
    tool: "effekt",
    prepare(source, cwd, { node }) {
      copyFileSync(source, join(cwd, "peer.effekt"));
      execute(["effekt", "--build", "--backend", "js", "--out", "effekt", "peer.effekt"], { cwd });
      return [node, join(cwd, "effekt", "peer")];
    },
  },
  chez: {
    source: /^scheme\.scm$/,
    tool: "chezscheme",
    prepare(source, folder) {
      writeFileSync(join(folder, "chez.ss"), `(let () ${CHEZ_PRELUDE}${read(source)})`);
      return ["chezscheme", "--script", join(folder, "chez.ss")];
    },
  },
};

export function isInstalled(name) {
  const { tool } = CONTENDERS[name];
  return !tool || process.env.PATH.split(delimiter).some((folder) => existsSync(join(folder, tool)));
}
