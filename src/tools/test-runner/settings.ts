/** What `prostets test` tells the processes in which the tests run. */
import type { HookSettings } from "../integrations/hook-settings.ts";

/** The environment variable that holds the settings, as JSON. */
export const SETTINGS_VARIABLE = "PROSTETS_TEST_SETTINGS";

export interface TestSettings {
  readonly loader: Pick<HookSettings, "encoding" | "debug" | "language">;
  /** NODE_OPTIONS as the user had it. */
  readonly nodeOptions?: string;
}
