/** The exception by which `exit` ends a program where the host has no process to end. */
import { shared } from "../representation/shared.ts";
import type { PlainErrorClass } from "./errors.ts";

/** Carries the status of `exit` out to the host. `try` lets it pass. */
export const Exit = /* @__PURE__ */ shared(
  "Exit",
  class ProstetsExit extends (Error as PlainErrorClass) {
    override name = "ProstetsExit";
    constructor(readonly status: number) {
      super(`the program exited with status ${status}`);
    }
  },
);
