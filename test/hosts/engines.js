// The engines that the checks run on, besides the Node that runs the checks. `install-engines.js` fetches them.
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

/** Each is a package of conda-forge. The table in docs/hosts.md lists these versions. */
export const ENGINES = {
  "Node 20.19": { spec: "nodejs=20.19.3", command: "node" },
  "Node 22.12": { spec: "nodejs=22.12.0", command: "node" },
  "Node 24": { spec: "nodejs=24", command: "node" },
  "Node 26": { spec: "nodejs=26", command: "node" },
  "Bun 1.3": { spec: "bun=1.3", command: "bun" },
  "Deno 2.8": { spec: "deno=2.8", command: "deno", args: ["run", "--allow-all"] },
  "Firefox 157": { spec: "firefox=157", command: "firefox" },
};

export const NODES = Object.keys(ENGINES).filter((name) => name.startsWith("Node"));
export const [OLDEST_NODE, NEWEST_NODE] = [NODES[0], NODES.at(-1)];
export const [BUN, DENO, FIREFOX] = Object.keys(ENGINES).slice(NODES.length);

/** Keeps Bun and Deno from calling their makers. */
export const OFFLINE = { DO_NOT_TRACK: "1", DENO_NO_UPDATE_CHECK: "1" };

export function prefixOf(name) {
  const home = process.env.PROSTETS_ENGINES ?? join(homedir(), ".cache/prostets-engines");
  return join(home, ENGINES[name].spec.replace("=", "-"));
}

export function isInstalled(name) {
  return existsSync(join(prefixOf(name), "bin", ENGINES[name].command));
}

/** The words that start the engine, before a script's name. */
export function commandOf(name) {
  if (!isInstalled(name)) throw new Error(`${name} is not installed: run node test/hosts/install-engines.js`);
  const { command, args = [] } = ENGINES[name];
  return [join(prefixOf(name), "bin", command), ...args];
}
