/** The `--coverage` of `prostets test`: V8 counts what runs, and c8 carries the counts to the sources by their maps. */
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Report } from "c8";
import { SOURCE_EXTENSIONS } from "../../languages/descriptors.ts";
import { fs } from "../../project/disk.ts";

export class Coverage {
  private readonly counts = fs.mkdtempSync(join(tmpdir(), "prostets-coverage-"));

  /** The processes that start from now on leave their counts. */
  constructor() {
    process.env.NODE_V8_COVERAGE = this.counts;
    process.once("exit", () => fs.rmSync(this.counts, { recursive: true, force: true }));
  }

  /** Prints a table of the sources below the current folder, but for the tests, and writes `coverage/lcov.info`. */
  async report(): Promise<void> {
    const options = {
      tempDirectory: this.counts,
      reportsDirectory: resolve("coverage"),
      reporter: ["text", "lcovonly"],
      extension: [...SOURCE_EXTENSIONS],
      exclude: ["**/*.test.*"],
      excludeNodeModules: true,
      omitRelative: true,
    };
    await new Report(options).run();
  }
}
