/** Runs the passes over a module in CPS, and gathers what the emitter needs to know. */
import { allProcedures, type Module } from "../2-cps/cps.ts";
import type { Optimisation } from "../2-cps/module.ts";
import { confineChains } from "./confinement.ts";
import { type EffectTable, inferEffects } from "./effects.ts";
import { type Frames, planFrames } from "./frames.ts";
import { splitIntoHalves } from "./halves.ts";
import { inferKinds, type KindTable } from "./kinds.ts";
import { makeTailLoops } from "./tail-loops.ts";
import { surveyUsage, type Usage } from "./usage.ts";

export interface Facts {
  readonly usage: Usage;
  readonly effects: EffectTable;
  readonly kinds: KindTable;
  readonly frames: Frames;
}

export function optimise(module: Module, optimisation: Optimisation): Facts {
  if (optimisation === "full") makeTailLoops(module);
  const procedures = allProcedures(module);
  const debug = optimisation === "debug";
  let usage = surveyUsage(module, procedures);
  const kinds = inferKinds(procedures, usage.escaping, debug);
  if (optimisation === "full" && splitIntoHalves(procedures, usage, kinds)) usage = surveyUsage(module, procedures);
  if (optimisation !== "none") confineChains(procedures, usage);
  const effects = inferEffects(procedures);
  return { usage, effects, kinds, frames: planFrames(procedures, usage, effects, debug) };
}
