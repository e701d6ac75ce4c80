// Installs the engines of `engines.js` that are not there yet, from conda-forge.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { ENGINES, isInstalled, prefixOf } from "./engines.js";

const NO_MICROMAMBA = `The checks on other engines install Node, Bun, Deno and Firefox with micromamba, which is not on the PATH.
Install micromamba and try again. The other checks, such as npm test, do not need it.`;

for (const [name, { spec }] of Object.entries(ENGINES).filter(([name]) => !isInstalled(name))) {
  const options = ["--yes", "--quiet", "--prefix", prefixOf(name), "--override-channels", "--channel", "conda-forge"];
  const { error, status } = spawnSync("micromamba", ["create", ...options, spec], { stdio: ["ignore", 2, 2] });
  if (status !== 0) {
    // Half an installation might pass for a whole one, or be in the way of the next try.
    rmSync(prefixOf(name), { recursive: true, force: true });
    console.error(error?.code === "ENOENT" ? NO_MICROMAMBA : `micromamba could not install ${spec}.`);
    process.exit(1);
  }
}
