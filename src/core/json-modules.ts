/** JSON modules, which JavaScript imports only with an attribute that says what they are. */

/** Whether a specifier names a JSON file. A package's own name may end so too, but names no file. */
export function isJsonModule(specifier: string): boolean {
  // A specifier that goes through the loader's hooks is the end of a URL's query.
  return /\.json$/i.test(specifier) && !/^(@[^/]+\/)?[^/\\:]+$/.test(specifier);
}

/** What follows `from` in an import of the specifier. */
export function importSource(specifier: string): string {
  return JSON.stringify(specifier) + (isJsonModule(specifier) ? ' with { type: "json" }' : "");
}
