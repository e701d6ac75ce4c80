import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import base from "../../vitest.config.js";

export default defineConfig({
  root: fileURLToPath(new URL("../..", import.meta.url)),
  test: {
    ...base.test,
    include: ["test/hosts/**/*.test.js"],
    exclude: [],
    maxConcurrency: 3,
    expect: { poll: { timeout: 20_000, interval: 25 } },
  },
});
