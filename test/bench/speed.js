/** Times each program beside its peers, and judges the ratios. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CONTENDERS } from "./contenders.js";
import { bestOf, execute, inScratchFolder } from "./processes.js";
import { ratioTarget, times } from "./targets.js";

/** The targets are about the programs of `programs/`. Those of `further/` show how far the results carry. */
export const PROGRAMS = ["programs", "further"].flatMap((suite) =>
  readdirSync(join(import.meta.dirname, suite)).map((name) => ({ name, suite })),
);
const CONTROL = ["deep", "ctak", "generator", "backtrack"];

/** Gives the best time of each contender that has a version of the program, in milliseconds. */
export function timeProgram({ name, suite }, contenders, runs) {
  const fileOf = (file) => join(import.meta.dirname, suite, name, file);
  const expected = readFileSync(fileOf("expected.txt"), "utf8").trim();
  return inScratchFolder((folder) => {
    const measurements = {};
    for (const contender of contenders) {
      const { source, prepare } = CONTENDERS[contender];
      if (!existsSync(fileOf(source))) continue;
      const command = prepare(fileOf(source), folder);
      measurements[contender] = () => execute(command, { expected }).milliseconds;
    }
    return bestOf(runs, measurements);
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

/** `results` are `{ name, suite, best }`. A target that they say nothing about is left out. */
export function speedTargets(results) {
  const main = results.filter(({ suite }) => suite === "programs");
  const [plain, gambit, effekt] = ["plain", "gambit", "effekt"].map((peer) => ratiosTo(peer, main));
  const isSets = ({ name }) => name === "sets";
  const isNearPlain = ({ best }) => best.prostets <= 1.5 * best.plain;
  const control = gambit.filter(({ name }) => CONTROL.includes(name));
  const others = plain.filter((each) => !isSets(each));
  return [
    ...meanTarget("against plain, geometric mean", plain, 1.3),
    ...eachTarget("against plain, each but sets", "at most 2×", others, ({ ratio }) => ratio <= 2),
    ...plain.filter(isSets).map(({ ratio }) => ratioTarget("against plain, sets", ratio, 3)),
    ...eachTarget("against gambit, each", "below 1×", gambit, ({ ratio }) => ratio < 1),
    ...eachTarget(
      "against effekt, each",
      "below 1×, or within 1.5× plain",
      effekt,
      (each) => each.ratio < 1 || isNearPlain(each),
    ),
    ...meanTarget("against gambit, deep recursion and chains, geometric mean", control, 0.5),
  ];
}
