// Finds out whether a checkout has the packages that building and testing need, and installs them.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

export function hasDependencies(root) {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const isInstalled = (name) => existsSync(join(root, "node_modules", name, "package.json"));
  return Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled);
}

export function installDependencies(root) {
  // An npm that runs this script hands down its own settings, so those that would leave something out are undone.
  const settings = "--include=dev --include=optional --global=false --location=project --dry-run=false";
  execSync(`npm ci ${settings} --prefer-offline --ignore-scripts --no-audit --no-fund`, {
    cwd: root,
    stdio: ["ignore", 2, 2],
  });
}
