/** Puts a run's results into docs/performance.md. */
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, type } from "node:os";
import { join } from "node:path";
import { drawChart } from "./chart.js";
import { ROOT } from "./processes.js";

/** Replaces what stands between `<!-- NAME -->` and `<!-- /NAME -->`, for each of `{ NAME: text }`. */
export function fillIn(page, sections) {
  return Object.entries(sections).reduce((text, [name, content]) => {
    const between = new RegExp(`(?<=<!-- ${name} -->\\n)[^]*?(?=<!-- /${name} -->)`);
    if (!between.test(text)) throw new Error(`The page has no <!-- ${name} --> section.`);
    return text.replace(between, () => `\n${content}\n\n`);
  }, page);
}

export function publish(tables, results, runs) {
  const hardware = `${availableParallelism()} cores of ${cpus()[0].model.trim()}`;
  const machine = `Best of ${runs}, on ${hardware}, under ${type()} with Node ${process.versions.node}.`;
  const chart = "![Each peer's running time as a multiple of ours; the tables below hold the figures](performance.svg)";
  const page = join(ROOT, "docs", "performance.md");
  writeFileSync(page, fillIn(readFileSync(page, "utf8"), { ...tables, machine, chart }));
  writeFileSync(join(ROOT, "docs", "performance.svg"), drawChart(results));
}
