/** `npm run bench`. docs/performance.md has the method. */
import yargs from "yargs";
import { CONTENDERS, isInstalled } from "./contenders.js";
import { COSTS } from "./costs.js";
import { GROUPS, PROGRAMS } from "./groups.js";
import { inScratchFolder, NODE } from "./processes.js";
import { publish } from "./publish.js";
import { SETTINGS } from "./settings.js";
import { speedTargets, timeProgram } from "./speed.js";
import { overviewTable, settingsTable, targetsTable, timesTable } from "./tables.js";

const NAMES = [...new Set([...[...GROUPS, ...PROGRAMS].map(({ name }) => name), "settings", ...Object.keys(COSTS)])];

const options = yargs(process.argv.slice(2))
  .scriptName("npm run bench --")
  .usage("$0 [names..]", "Measure prostets against its peers and its targets", (command) =>
    command.positional("names", { describe: "what to measure; by default, everything", choices: NAMES }),
  )
  .option("with", {
    describe: "contenders, separated by commas; by default, all that are installed but debug",
    type: "string",
    choices: Object.keys(CONTENDERS),
    coerce: (list) => String(list).split(","),
  })
  .option("runs", { describe: "how many runs to take the best of", type: "number", default: 3 })
  .option("cpu", { describe: "compare CPU time, which bears a busy machine", type: "boolean" })
  .option("node", {
    describe: "the Node that runs the programs",
    type: "string",
    default: NODE,
    defaultDescription: "this one",
  })
  .option("bundle", { describe: "bundle our programs and the plain ones with esbuild", type: "boolean" })
  .option("write", { describe: "rewrite the tables and the chart of docs/performance.md", type: "boolean" })
  .check(({ names, write, runs, cpu, node, bundle, with: chosen }) => {
    const isVaried = names?.length || chosen || cpu || bundle || node !== NODE;
    if (write && isVaried) return "--write needs a whole, ordinary run: give it no other option than --runs.";
    return (Number.isInteger(runs) && runs > 0) || "--runs takes a positive integer.";
  })
  .version(false)
  .strict()
  .parseSync();

const isChosen = (...names) => !options.names?.length || names.some((name) => options.names.includes(name));
const wanted = Object.keys(CONTENDERS).filter(
  (name) => name === "prostets" || (options.with?.includes(name) ?? !CONTENDERS[name].isOptional),
);
const contenders = wanted.filter(isInstalled);
for (const name of wanted) if (!contenders.includes(name)) console.error(`${name} is not installed and is left out.`);

/** A failure spoils one measurement, not the run. */
function attempt(name, measure) {
  console.error(`measuring ${name}`);
  try {
    return measure();
  } catch (error) {
    console.error(`${name}: ${error.message}`);
    process.exitCode = 1;
    return [];
  }
}

const results = PROGRAMS.filter(({ name, group }) => isChosen(name, group)).flatMap((program) =>
  attempt(program.name, () => [{ ...program, best: timeProgram(program, contenders, options) }]),
);
const everyday = PROGRAMS.filter(({ group }) => group === "everyday");
const inSettings = (isChosen("settings") ? SETTINGS : []).map(({ title, changes }) => {
  const varied = { ...options, ...changes, runs: Math.min(options.runs, 2) };
  const timed = (program) => [{ ...program, best: timeProgram(program, ["prostets", "plain"], varied) }];
  return [title, everyday.flatMap((program) => attempt(`${program.name}, ${title}`, () => timed(program)))];
});
const costs = Object.entries(COSTS)
  .filter(([name]) => isChosen(name))
  .flatMap(([name, measure]) => attempt(name, () => inScratchFolder((folder) => measure(folder, options.runs))));

const groups = GROUPS.flatMap(({ name, title }) => {
  const ofGroup = results.filter(({ group }) => group === name);
  return ofGroup.length === 0
    ? []
    : `### ${title[0].toUpperCase()}${title.slice(1)}\n\n${timesTable(ofGroup, contenders)}`;
});
const generators = results.filter(({ name }) => name === "generator" || name === "flat-generator");
const targets = [...speedTargets(results), ...costs];
const tables = {
  groups: groups.join("\n\n"),
  generators: generators.length === 2 ? timesTable(generators, ["prostets", "plain"], false) : "",
  overview: groups.length > 1 ? overviewTable(results) : "",
  settings: inSettings.length > 0 ? settingsTable(inSettings) : "",
  targets: targets.length > 0 ? targetsTable(targets) : "",
};
console.log(`\n${Object.values(tables).filter(Boolean).join("\n\n")}`);

if (options.write && process.exitCode) console.error("Something failed, so the docs are left as they were.");
else if (options.write) publish(tables, results, options.runs);
