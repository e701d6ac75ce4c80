/**
 * Keeps a step out of the little functions that a module has for the runtime's sake. They stand in the module's file,
 * which a debugger does not ignore, and have no place in the source.
 */

/** Where the glue leaves its result. */
const outlet = { value: undefined as unknown };

/**
 * Makes a function of `glue`, a generator that does its work in the default of a parameter. A debugger finds no place
 * to stop there, and a step passes a generator that is only made.
 */
export function unseen(glue: (outlet: object, argument: unknown) => unknown): (argument?: unknown) => unknown {
  return (argument) => {
    glue(outlet, argument);
    const { value } = outlet;
    outlet.value = undefined;
    return value;
  };
}

/** Stands for the module's own `o => o.name`. */
export function readerOf(name: string): (object: unknown) => unknown {
  return (object) => (object as Record<string, unknown>)[name];
}

export function writerOf(name: string): (object: unknown, value: unknown) => void {
  return (object, value) => void ((object as Record<string, unknown>)[name] = value);
}
