/** Registers the loader hooks with Node. */
import { register } from "node:module";
import { hooksUrl } from "../../project/installation.ts";
import type { HookSettings } from "./hook-settings.ts";

/** From now on, this process can import ПРОСТЕЦ sources. */
export function installHooks(settings: HookSettings): void {
  register(hooksUrl, { data: settings });
}
