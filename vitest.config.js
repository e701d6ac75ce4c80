import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.js"],
    exclude: ["test/browser/**", "test/hosts/**"],
    globalSetup: "test/support/global-setup.js",
    env: { LC_ALL: "C.UTF-8" },
    // The default leaves a core idle, which on two cores is half of them.
    maxWorkers: availableParallelism(),
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
