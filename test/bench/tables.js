/** Results as Markdown tables, padded so that they also read well in a terminal. */
import { GROUPS } from "./groups.js";
import { geometricMean, ratiosTo } from "./speed.js";
import { times } from "./targets.js";

function table(rows, isNumeric) {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => row[column].length)));
  const pad = (cell, column) => (isNumeric(column) ? cell.padStart(widths[column]) : cell.padEnd(widths[column]));
  const rule = widths.map((width, column) => "-".repeat(width - 1) + (isNumeric(column) ? ":" : "-"));
  return [rows[0], rule, ...rows.slice(1)].map((row) => `| ${row.map(pad).join(" | ")} |`).join("\n");
}

export function timesTable(results, allContenders, withMean = true) {
  const contenders = allContenders.filter((name) => results.some(({ best }) => best[name]));
  const mean = (peer, among) => {
    const ratios = peer === "prostets" ? [] : ratiosTo(peer, among);
    return ratios.length === 0 ? "" : times(geometricMean(ratios));
  };
  const rowOf = (result) => [
    result.name,
    ...contenders.map((name) => result.best[name]?.toFixed(0) ?? ""),
    mean("plain", [result]),
  ];
  const rows = [["Milliseconds", ...contenders, "prostets ÷ plain"], ...results.map(rowOf)];
  if (withMean) rows.push(["prostets ÷ each, geometric mean", ...contenders.map((name) => mean(name, results)), ""]);
  return table(rows, (column) => column > 0);
}

/** A row for each `[title, results]`: our time over that of plain JavaScript. */
function summaryTable(heading, sets) {
  const named = ({ name, ratio }) => `${times(ratio)} (${name})`;
  const rows = sets
    .map(([title, results]) => [title, ratiosTo("plain", results).toSorted((a, b) => a.ratio - b.ratio)])
    .filter(([, ratios]) => ratios.length > 0)
    .map(([title, ratios]) => [
      title,
      `${ratios.length}`,
      times(geometricMean(ratios)),
      named(ratios[0]),
      named(ratios.at(-1)),
    ]);
  return table(
    [[heading, "Programs", "Geometric mean", "Best", "Worst"], ...rows],
    (column) => column === 1 || column === 2,
  );
}

/** A row for all the programs in ПРОСТЕЦ, and one for each group. */
export function overviewTable(results) {
  return summaryTable("Time ÷ plain JavaScript", [
    ["all in ПРОСТЕЦ", results.filter(({ isProstets }) => isProstets)],
    ...GROUPS.map(({ name, title }) => [title, results.filter(({ group }) => group === name)]),
  ]);
}

export const settingsTable = (sets) => summaryTable("Everyday programs ÷ plain JavaScript", sets);

export function targetsTable(targets) {
  const rows = targets.map(({ measure, target, result, isMet }) => [measure, target, result, isMet ? "yes" : "NO"]);
  return table([["Measure", "Target", "Result", "Met"], ...rows], () => false);
}
