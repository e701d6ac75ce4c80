/** How names cross to JavaScript. Front ends and the emitter must agree on it. */

/** How JavaScript spells a name: `длина списка` is `длинаСписка`, and `шаг 2` is `шаг2`. */
export function camelCase(name: string): string {
  return name.replace(/ (.)/gu, (_, first: string) => first.toUpperCase());
}

/** The spelling of an export, given those of the earlier ones. */
export function exportedName(name: string, taken: { has(spelling: string): boolean }): string {
  let spelling = camelCase(name);
  // A module that exports `then` passes for a promise, which breaks `import()`.
  while (spelling === "then" || taken.has(spelling)) spelling += "$";
  return spelling;
}
