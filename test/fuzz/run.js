// A long search: `npm run fuzz -- [COUNT [FIRST_SEED [FOLDER…]]]`. The folders hold further programs to start from.
import { buildSync } from "esbuild";
import { fileURLToPath } from "node:url";
import { corpus } from "./corpus.js";

const [count = 200_000, first = 0] = process.argv.slice(2, 4).map(Number);

const bundle = new URL("../../dist/fuzz.mjs", import.meta.url);
buildSync({
  entryPoints: [fileURLToPath(new URL("search.js", import.meta.url))],
  outfile: fileURLToPath(bundle),
  bundle: true,
  format: "esm",
  packages: "external",
  platform: "node",
  loader: { ".prost": "text" },
});
const { search } = await import(bundle);

const programs = corpus(process.argv.slice(4));
console.log(`Trying ${count} mutations of ${programs.length} programs`);
const outcomes = search(programs, {
  first,
  count,
  progress(outcomes) {
    const tried = [...outcomes.values()].reduce((sum, times) => sum + times);
    if (tried % 10_000 === 0) console.log(`${tried} tried, ${outcomes.get("compiled")} compiled`);
  },
  report(finding) {
    console.log({ ...finding, error: finding.error.stack });
    process.exitCode = 1;
  },
});
for (const [outcome, times] of [...outcomes].sort((a, b) => b[1] - a[1])) console.log(`${times}`.padStart(8), outcome);
