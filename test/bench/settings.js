/** The other settings in which the everyday programs are timed, to see that their speed does not rest on one. */
import { commandOf, isInstalled, NEWEST_NODE } from "../hosts/engines.js";

/** `changes` replace options of the run. The newest Node is left out unless `test/hosts/install-engines.js` has run. */
export const SETTINGS = [
  { title: "bundled by esbuild", changes: { bundle: true } },
  ...(isInstalled(NEWEST_NODE) ? [{ title: `on ${NEWEST_NODE}`, changes: { node: commandOf(NEWEST_NODE)[0] } }] : []),
];
