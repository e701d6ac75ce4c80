import { flushOutput } from "../host/output.ts";
import { shared } from "../shared.ts";
import { brief } from "../values/display.ts";
import type { Site, Value } from "../values/value.ts";
import { fail, type PlainErrorClass } from "./errors.ts";

/** How `exit` leaves a host that has no process to end. `try` lets it pass. */
export const Exit = /* @__PURE__ */ shared(
  "Exit",
  class ProstetsExit extends (Error as PlainErrorClass) {
    override name = "ProstetsExit";
    constructor(readonly status: number) {
      super(`the program exited with status ${status}`);
    }
  },
);

export function exit(status: Value, site: Site): never {
  const code = typeof status === "number" ? status & 255 : -1;
  if (code !== status) fail(site, `\`exit\` needs an integer from 0 to 255, but got ${brief(status)}`);
  flushOutput();
  globalThis.process?.exit?.(code);
  throw new Exit(code);
}
