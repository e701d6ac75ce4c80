// Works around a fault of `npm install --global` from a git URL. npm means to install the clone's dependencies first,
// but does that globally too: it sets aside the folder that it is filling, and links the temporary clone in its place.
import { cpSync, existsSync, mkdirSync, readdirSync, realpathSync, renameSync, unlinkSync } from "node:fs";
import { join } from "node:path";

/** If this is that first step, puts the folder back and gives `true`. npm then prepares the clone once more. */
export function undoLinkToClone(clone) {
  const { _PACOTE_NO_PREPARE_: isForGit, npm_config_global_prefix: prefix, npm_package_name: name } = process.env;
  if (!isForGit || !prefix || !name) return false;
  const home = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules");
  const installed = join(home, name);
  if (!existsSync(installed) || realpathSync(installed) !== realpathSync(clone)) return false;

  const setAside = readdirSync(home).find((each) => new RegExp(`^\\.${name}-[a-zA-Z\\d]{8}$`).test(each));
  unlinkSync(installed);
  if (setAside) renameSync(join(home, setAside), installed);
  else mkdirSync(installed);
  // Dependencies that arrived meanwhile went through the link.
  const strays = join(clone, "node_modules");
  if (existsSync(strays)) cpSync(strays, join(installed, "node_modules"), { recursive: true });
  return true;
}
