/** Runs the passes over a module in CPS, and gathers what the emitter needs to know. */
import { allProcedures, calleeOf } from "../2-cps/cps.ts";
import type { Call, CpsModule, Numbering, Procedure, Step } from "../2-cps/cps.ts";
import type { Plan } from "../passes.ts";
import { findBareResults } from "./bare-results.ts";
import { confineChains } from "./confinement.ts";
import { effectsOfCall, type EffectTable, inferEffects } from "./effects.ts";
import { type Frames, planFrames } from "./frames.ts";
import { fuseIntegers } from "./fusion.ts";
import { findHelpers } from "./helpers.ts";
import { findColdSteps } from "./temperature.ts";
import { unboxReals } from "./unboxing.ts";
import { inferKinds, type KindTable } from "./kinds.ts";
import { guessRealFields } from "./real-fields.ts";
import { makeLiterals } from "./literals.ts";
import { findStreamCalls } from "./streams.ts";
import { makeSwitches } from "./switches.ts";
import { makeTailLoops } from "./tail-loops.ts";
import { surveyUsage, type Usage } from "./usage.ts";

/** What the analyses have found. */
export interface Facts {
  readonly numbering: Numbering;
  readonly usage: Usage;
  readonly effects: EffectTable;
  readonly kinds: KindTable;
  readonly frames: Frames;
  /** The calls by which a loop may walk a stream. */
  readonly streamCalls: ReadonlySet<Call>;
  /** The names of the fields that have a twin for bare doubles. */
  readonly realFields: ReadonlySet<string>;
  readonly bareResults: ReadonlySet<Procedure>;
  readonly cold: ReadonlySet<Step | Call>;
  readonly helpers: ReadonlySet<Procedure>;
}

export function optimise(module: CpsModule, { optimisation, library, passes }: Plan): Facts {
  if (passes.has("tail-loops")) makeTailLoops(module);
  if (passes.has("switches") && !library) makeSwitches(allProcedures(module));
  const procedures = allProcedures(module);
  if (passes.has("literals")) makeLiterals(procedures);
  const debug = optimisation === "debug";
  const survey = (): Usage => surveyUsage(module, procedures, optimisation === "full" && !library);
  let usage = survey();
  const kinds = inferKinds(procedures, usage.escaping, module.numbering, debug);
  const realFields = passes.has("unboxing") ? guessRealFields(procedures, kinds) : new Set<string>();
  // Fusion changes only the counts of uses of what it takes in, which unboxing does not ask for.
  const hasFused = passes.has("fusion") && fuseIntegers(procedures, usage, kinds, module.program.source);
  const hasSplit = passes.has("unboxing") && unboxReals(procedures, usage, kinds, realFields);
  if (hasFused || hasSplit) usage = survey();
  if (passes.has("confinement")) confineChains(procedures, usage);
  let effects = inferEffects(procedures);
  const streamCalls = passes.has("streams") && !library ? findStreamCalls(procedures, effects, kinds) : new Set<Call>();
  const deferred = [...streamCalls].filter((call) => !effectsOfCall(call, effects).unwinds).map(calleeOf);
  if (deferred.length > 0) effects = inferEffects(procedures, new Set(deferred));
  const cold = passes.has("temperature") && !library ? findColdSteps(module, procedures, effects) : new Set<Step>();
  const { callsNeverCapture } = module.program;
  return {
    numbering: module.numbering,
    usage,
    effects,
    kinds,
    realFields,
    streamCalls,
    bareResults: passes.has("bare-results") ? findBareResults(procedures, usage, kinds, effects) : new Set(),
    cold,
    helpers: passes.has("helpers") && !library ? findHelpers(procedures, effects, cold) : new Set(),
    frames: planFrames(procedures, usage, effects, { debug, callsNeverCapture }),
  };
}
