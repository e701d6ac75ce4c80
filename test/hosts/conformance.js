// Runs the conformance cases on the oldest and the newest Node.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { commandOf, NEWEST_NODE, OLDEST_NODE } from "./engines.js";

const runner = fileURLToPath(new URL("../conformance/run.mjs", import.meta.url));
for (const name of [OLDEST_NODE, NEWEST_NODE]) {
  console.log(name);
  const { status } = spawnSync(commandOf(name)[0], [runner, ...process.argv.slice(2)], { stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
}
