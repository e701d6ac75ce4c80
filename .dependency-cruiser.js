// The import rules, which `npm run lint:imports` checks. docs/architecture.md gives their reasons.
import { readdirSync } from "node:fs";

const RUNTIME_LAYERS = [
  "representation",
  "machine",
  "errors",
  "operations",
  "control",
  "host",
  "javascript",
  "modules",
  "debugger",
  "library",
];

const foldersIn = (path) =>
  readdirSync(new URL(path, import.meta.url), { withFileTypes: true }).flatMap((each) =>
    each.isDirectory() ? each.name : [],
  );

const forbid = (name, from, to) => ({ name, severity: "error", from, to });

/** Forbids each of these folders to import the ones after it. */
function inOrder(name, parent, folders) {
  return folders
    .slice(0, -1)
    .map((folder, index) =>
      forbid(name, { path: `^${parent}/${folder}/` }, { path: `^${parent}/(${folders.slice(index + 1).join("|")})/` }),
    );
}

const stagedFolders = ["src/backend", ...foldersIn("src/languages").map((name) => `src/languages/${name}`)];
const stagesOf = (parent) =>
  foldersIn(parent)
    .filter((name) => /^\d-/.test(name))
    .sort();

/** Sources and a program's files must be decoded alike, and the runtime cannot import the compiler. */
const DECODER = "^runtime/host/decoder\\.ts$";

export default {
  forbidden: [
    forbid("base-stands-alone", { path: "^src/base/" }, { path: "^(src|runtime)/", pathNot: ["^src/base/", DECODER] }),
    forbid("core-imports-only-base", { path: "^src/core/" }, { path: "^(src|runtime)/", pathNot: "^src/(base|core)/" }),
    forbid(
      "backend-knows-no-language",
      { path: "^src/backend/" },
      { path: "^src/", pathNot: "^src/(base|core|backend)/" },
    ),
    forbid(
      "a-language-imports-only-base-and-core",
      { path: "^src/languages/([^/]+)/" },
      { path: "^src/", pathNot: "^src/(base|core|languages/$1)/" },
    ),
    ...stagedFolders.flatMap((parent) => inOrder("a-stage-imports-only-earlier-ones", parent, stagesOf(parent))),
    forbid("nothing-reaches-inside-a-language", { pathNot: "^src/languages/" }, { path: "^src/languages/[^/]+/" }),
    forbid(
      "the-registry-sees-only-front-ends",
      { path: "^src/languages/[^/]+$" },
      { path: "^src/languages/[^/]+/", pathNot: "^src/languages/[^/]+/index\\.ts$" },
    ),
    forbid(
      "only-project-and-tools-use-node",
      { pathNot: "^src/(project|tools)/", path: "^src/" },
      { dependencyTypes: ["core"] },
    ),
    forbid("only-tools-import-tools", { pathNot: "^src/tools/" }, { path: "^src/tools/" }),
    forbid("no-tool-imports-the-cli", { pathNot: "^src/tools/cli/" }, { path: "^src/tools/cli/" }),
    ...inOrder("a-layer-imports-only-earlier-ones", "runtime", RUNTIME_LAYERS),
    forbid(
      "the-runtime-has-no-dependencies",
      { path: "^runtime/" },
      { pathNot: "^runtime/", couldNotResolve: false, dependencyTypesNot: ["type-only", "type-import"] },
    ),
    forbid(
      "the-main-runtime-imports-no-part",
      { path: "^runtime/", pathNot: "^runtime/(standard|languages|translations)/" },
      { path: "^runtime/(standard|languages|translations)/" },
    ),
    forbid("the-runtime-never-imports-the-compiler", { path: "^runtime/" }, { path: "^src/" }),
    forbid(
      "no-values-in-a-circle",
      // A recursive parser's files call each other by nature.
      { pathNot: "^src/languages/[^/]+/\\d-syntax/" },
      { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } },
    ),
  ],
  options: {
    doNotFollow: { path: "node_modules|^dist/" },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
  },
};
