/** Vite does not watch `node_modules`, so this polls the files there in which a source's error may be mended. */
import { sep } from "node:path";
import { fs } from "../../../project/disk.ts";
import { PACKAGES_HOME } from "../../../project/resolution.ts";

/** Milliseconds between looks. */
const INTERVAL = 300;

export class PackageWatcher {
  private readonly timers = new Map<string, NodeJS.Timeout>();

  constructor(private readonly onChange: (source: string) => void) {}

  /** Replaces the files that are watched for a source. They need not exist. */
  watch(source: string, files: Iterable<string>): void {
    clearInterval(this.timers.get(source));
    this.timers.delete(source);
    // The folder itself changes whenever Vite writes its cache there.
    const inPackages = [...files].filter((file) => file.includes(sep + PACKAGES_HOME + sep));
    const stamps = new Map(inPackages.map((file) => [file, stampOf(file)]));
    const look = (): void => {
      const changed = inPackages.filter((file) => stampOf(file) !== stamps.get(file));
      for (const file of changed) stamps.set(file, stampOf(file));
      if (changed.length > 0) this.onChange(source);
    };
    if (stamps.size > 0) this.timers.set(source, setInterval(look, INTERVAL).unref());
  }

  close(): void {
    for (const source of this.timers.keys()) this.watch(source, []);
  }
}

function stampOf(file: string): string | undefined {
  try {
    const { ino, size, mtimeMs } = fs.statSync(file);
    return `${ino} ${size} ${mtimeMs}`;
  } catch {
    return undefined;
  }
}
