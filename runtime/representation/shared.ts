/**
 * Modules that were built separately bring their own copies of the runtime. The copies share their state and their
 * classes: the first to load supplies them. So what is shared is plain data, and its layout never changes.
 */
const registry = ((globalThis as Record<symbol, unknown>)[Symbol.for("prostets.runtime")] ??= new Map()) as Map<
  string,
  unknown
>;

/** Gives what the copies of the runtime share under `name`. If this copy is the first to ask, that is `own`. */
export function shared<Thing>(name: string, own: Thing): Thing {
  if (!registry.has(name)) registry.set(name, own);
  return registry.get(name) as Thing;
}
