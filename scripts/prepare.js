// Builds the package when npm installs or packs it. npm may have left out the tools that a build needs, as it does
// for `--omit=dev` and for a global install from a git URL. The build then runs in a copy that has them.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { hasDependencies, installDependencies } from "./dependencies.js";
import { undoLinkToClone } from "./global-git-install.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const NOT_COPIED = ["node_modules", "dist", "test", ".git"];

function build(cwd) {
  execFileSync(process.execPath, ["scripts/build.js", "--types"], { cwd, stdio: "inherit" });
}

// npm also prepares an installed copy that a project links to, which is built already and has no sources.
if (!existsSync(join(root, "src")) || undoLinkToClone(root)) process.exit();

if (hasDependencies(root)) {
  build(root);
} else {
  const copy = mkdtempSync(join(tmpdir(), "prostets-build-"));
  try {
    cpSync(root, copy, { recursive: true, filter: (path) => !NOT_COPIED.includes(relative(root, path)) });
    installDependencies(copy);
    build(copy);
    rmSync(join(root, "dist"), { recursive: true, force: true });
    cpSync(join(copy, "dist"), join(root, "dist"), { recursive: true });
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
