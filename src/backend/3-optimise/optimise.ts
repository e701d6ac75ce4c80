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
import { dispatchCalls } from "./dispatch.ts";
import { guessReals, mentionsReals, NO_REALS } from "./real-flow.ts";
import { findCalledInLoops } from "./repetition.ts";
import { makeCopies } from "./specialise.ts";
import { makeLiterals } from "./literals.ts";
import { findStreamCalls } from "./streams.ts";
import { makeSwitches } from "./switches.ts";
import { makeTailLoops } from "./tail-loops.ts";
import { surveyUsage, type Usage } from "./usage.ts";

/** What the analyses have found. */
export interface Facts {
  readonly numbering: Numbering;
  readonly assigned: CpsModule["assigned"];
  readonly usage: Usage;
  readonly effects: EffectTable;
  readonly kinds: KindTable;
  readonly frames: Frames;
  /** The calls by which a loop may walk a stream. */
  readonly streamCalls: ReadonlySet<Call>;
  /** The names of the fields that have a twin for bare doubles. */
  readonly realFields: ReadonlySet<string>;
  /** How many of the module's first functions are copies of others: see `specialise.ts`. */
  readonly copies: number;
  /** It is empty in a module that mentions no real, since only loops over reals ask. */
  readonly calledInLoops: ReadonlySet<Procedure>;
  readonly bareResults: ReadonlySet<Procedure>;
  readonly cold: ReadonlySet<Step | Call>;
  readonly helpers: ReadonlySet<Procedure>;
}

export function optimise(module: CpsModule, { optimisation, library, passes }: Plan): Facts {
  if (passes.has("tail-loops")) makeTailLoops(module);
  let procedures = allProcedures(module);
  if (passes.has("switches") && !library && makeSwitches(procedures)) procedures = allProcedures(module);
  if (passes.has("literals")) makeLiterals(procedures);
  const debug = optimisation === "debug";
  const survey = (): Usage => surveyUsage(module, procedures, optimisation === "full" && !library);
  let usage = survey();
  let kinds = inferKinds(procedures, usage.escaping, module.numbering, debug);
  const hasReals = passes.has("specialise") && mentionsReals(procedures, kinds);
  let reals = hasReals ? guessReals(procedures, kinds, module.numbering) : NO_REALS;
  const originals = module.procedures.length;
  const choices = hasReals && !library ? makeCopies(module, procedures, usage, reals, kinds) : undefined;
  if (choices?.size) {
    procedures = allProcedures(module);
    kinds = inferKinds(procedures, survey().escaping, module.numbering, debug, choices);
    dispatchCalls(procedures, choices, kinds);
    usage = survey();
    reals = guessReals(procedures, kinds, module.numbering);
  }
  if (!passes.has("unboxing")) reals = NO_REALS;
  // Fusion changes only the counts of uses of what it takes in, which unboxing does not ask for.
  const hasFused = passes.has("fusion") && fuseIntegers(procedures, usage, kinds, module.program.source);
  const hasSplit = reals !== NO_REALS && unboxReals(procedures, usage, kinds, reals);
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
    assigned: module.assigned,
    usage,
    effects,
    kinds,
    realFields: reals.fields,
    copies: module.procedures.length - originals,
    streamCalls,
    calledInLoops: hasReals ? findCalledInLoops(procedures) : new Set(),
    bareResults: passes.has("bare-results") ? findBareResults(procedures, usage, kinds, effects) : new Set(),
    cold,
    helpers: passes.has("helpers") && !library ? findHelpers(procedures, effects, cold) : new Set(),
    frames: planFrames(procedures, usage, effects, { debug, callsNeverCapture }),
  };
}
