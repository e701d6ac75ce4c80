/** Runs first in each process of `prostets test`. It installs the loader, and hides itself from what the tests start. */
import { installHooks } from "../integrations/install-hooks.ts";
import { SETTINGS_VARIABLE, type TestSettings } from "./settings.ts";

const settings = process.env[SETTINGS_VARIABLE];
// A worker thread runs this file again, with the variable gone.
if (settings !== undefined) {
  const { loader, nodeOptions } = JSON.parse(settings) as TestSettings;
  delete process.env[SETTINGS_VARIABLE];
  if (nodeOptions === undefined) delete process.env.NODE_OPTIONS;
  else process.env.NODE_OPTIONS = nodeOptions;
  installHooks(loader);
}
