/** The `--coverage` of `prostets test`: V8 counts what runs, and c8 carries the counts to the sources by their maps. */
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { decode } from "@jridgewell/sourcemap-codec";
import { Report } from "c8";
import type { Language } from "../../base/diagnostic.ts";
import { SOURCE_EXTENSIONS } from "../../languages/descriptors.ts";
import { fs } from "../../project/disk.ts";
import { coverageTable, type FileCoverage, lcov } from "./coverage-report.ts";

/** What Node leaves in the folder of counts, as far as it is read here. */
interface Counts {
  readonly "source-map-cache"?: Record<
    string,
    { data?: { sources: string[]; sourcesContent?: string[]; mappings: string } }
  >;
}

/** The part of c8's report that its declarations leave out. */
interface Counting {
  getCoverageMapFromAllCoverageFiles(): Promise<{
    files(): string[];
    fileCoverageFor(path: string): { getLineCoverage(): Record<number, number> };
  }>;
}

export class Coverage {
  private readonly counts = fs.mkdtempSync(join(tmpdir(), "prostets-coverage-"));

  /** The processes that start from now on leave their counts. */
  constructor() {
    process.env.NODE_V8_COVERAGE = this.counts;
    process.once("exit", () => fs.rmSync(this.counts, { recursive: true, force: true }));
  }

  /** Prints a table of the sources below the current folder, but for the tests, and writes `coverage/lcov.info`. */
  async report(language: Language): Promise<void> {
    const files = await this.countLines();
    process.stdout.write(coverageTable(files, language));
    fs.mkdirSync("coverage", { recursive: true });
    fs.writeFileSync(join("coverage", "lcov.info"), lcov(files));
  }

  private async countLines(): Promise<FileCoverage[]> {
    const options = {
      tempDirectory: this.counts,
      reporter: [],
      extension: [...SOURCE_EXTENSIONS],
      exclude: ["**/*.test.*"],
      excludeNodeModules: true,
      omitRelative: true,
    };
    const counted = await (new Report(options) as unknown as Counting).getCoverageMapFromAllCoverageFiles();
    const code = this.linesWithCode();
    return counted
      .files()
      .sort()
      .map((path) => {
        const counts = counted.fileCoverageFor(path).getLineCoverage();
        const lines = [...(code.get(path) ?? [])].sort((a, b) => a - b);
        return { path, lines: lines.map((line) => ({ line, count: counts[line] ?? 0 })) };
      });
  }

  /** c8 counts prose and comments as lines that ran. The lines with code are those whose text a map points into. */
  private linesWithCode(): Map<string, Set<number>> {
    const found = new Map<string, Set<number>>();
    for (const name of fs.readdirSync(this.counts)) {
      for (const { data } of Object.values(mapsIn(join(this.counts, name)))) {
        if (!data?.sourcesContent?.[0] || !data.sources[0].startsWith("file:")) continue;
        const path = fileURLToPath(data.sources[0]);
        if (found.has(path) || !SOURCE_EXTENSIONS.some((extension) => path.toLowerCase().endsWith(extension))) continue;
        const texts = data.sourcesContent[0].split(/\r\n?|\n/);
        const places = decode(data.mappings).flat();
        found.set(path, new Set(places.flatMap(([, , line, column]) => (texts[line!]?.[column!] ? line! + 1 : []))));
      }
    }
    return found;
  }
}

function mapsIn(file: string): NonNullable<Counts["source-map-cache"]> {
  try {
    return (JSON.parse(fs.readFileSync(file, "utf8")) as Counts)["source-map-cache"] ?? {};
  } catch {
    // A process that was killed leaves half a file, which c8 skips too.
    return {};
  }
}
