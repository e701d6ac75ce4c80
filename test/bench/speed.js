/** Times each program beside its peers, and judges the ratios. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CONTENDERS } from "./contenders.js";
import { GROUPS } from "./groups.js";
import { bestOf, cpuTimeOf, execute, inScratchFolder } from "./processes.js";
import { ratioTarget, times } from "./targets.js";

/** In milliseconds. Repeating the other implementations' longer runs would take most of the benchmark's time. */
const LONGEST_REPEATED = 1500;

const CONTROL = ["deep", "ctak", "generator", "backtrack"];

/** Gives the best time of each contender that has a version of the program, in milliseconds. */
export function timeProgram({ folder }, contenders, options) {
  const expected = readFileSync(join(folder, "expected.txt"), "utf8").trim();
  const time = (command) =>
    options.cpu ? cpuTimeOf(command, { expected }) : execute(command, { expected }).milliseconds;
  return inScratchFolder((scratch) => {
    const measurements = {};
    for (const contender of contenders) {
      const { source, prepare } = CONTENDERS[contender];
      const file = readdirSync(folder).find((name) => source.test(name));
      if (!file) continue;
      const command = prepare(join(folder, file), scratch, options);
      measurements[contender] = () => time(command);
    }
    return bestOf(options.runs, measurements, (name, best) => !CONTENDERS[name].tool || best <= LONGEST_REPEATED);
  });
}

/** Our time over the peer's, for each result that has both. */
export function ratiosTo(peer, results) {
  return results
    .filter(({ best }) => best.prostets && best[peer])
    .map((result) => ({ ...result, ratio: result.best.prostets / result.best[peer] }));
}

export const geometricMean = (ratios) =>
  Math.exp(ratios.reduce((sum, { ratio }) => sum + Math.log(ratio), 0) / ratios.length);

function meanTarget(measure, ratios, limit) {
  return ratios.length === 0 ? [] : [ratioTarget(`${measure} of ${ratios.length}`, geometricMean(ratios), limit)];
}

/** Shows every program that misses, or else the worst one. */
function eachTarget(measure, target, ratios, meets) {
  if (ratios.length === 0) return [];
  const worstFirst = ratios.toSorted((a, b) => b.ratio - a.ratio);
  const missed = worstFirst.filter((each) => !meets(each));
  const shown = (missed.length > 0 ? missed : worstFirst.slice(0, 1)).map(
    (each) => `${times(each.ratio)} (${each.name})`,
  );
  return [{ measure, target, result: shown.join(", "), isMet: missed.length === 0 }];
}

function groupTargets({ name, title, mean, each, except = {} }, results) {
  const ratios = ratiosTo("plain", results).filter(({ group }) => group === name);
  const limits = [`at most ${each}×`, ...Object.entries(except).map(([program, limit]) => `${program} ${limit}×`)];
  const isWithinLimit = ({ name, ratio }) => ratio <= (except[name] ?? each);
  return [
    ...meanTarget(`${title} against plain, geometric mean`, ratios, mean),
    ...eachTarget(`${title} against plain, each`, limits.join("; "), ratios, isWithinLimit),
  ];
}

/** `results` are `{ name, group, best }`. A target that they say nothing about is left out. */
export function speedTargets(results) {
  const main = results.filter(({ group }) => group === "programs");
  const [gambit, effekt] = ["gambit", "effekt"].map((peer) => ratiosTo(peer, main));
  const debug = ratiosTo("debug", main).map((each) => ({ ...each, ratio: 1 / each.ratio }));
  const isNearPlain = ({ best }) => best.prostets <= 1.5 * best.plain;
  const control = gambit.filter(({ name }) => CONTROL.includes(name));
  return [
    ...GROUPS.flatMap((group) => groupTargets(group, results)),
    ...eachTarget("against gambit, each", "below 1×", gambit, ({ ratio }) => ratio < 1),
    ...eachTarget(
      "against effekt, each",
      "below 1×, or within 1.5× plain",
      effekt,
      (each) => each.ratio < 1 || isNearPlain(each),
    ),
    ...eachTarget("a debug build against the default one, each", "at most 15×", debug, ({ ratio }) => ratio <= 15),
    ...meanTarget("against gambit, deep recursion and chains, geometric mean", control, 0.28),
  ];
}
