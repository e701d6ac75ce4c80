/** The text of each part of the built runtime, by its name. scripts/build-playground.js provides it. */
declare const RUNTIME_PARTS: Readonly<Record<string, string>>;

/** A module and all that it imports, as the text of one classic script. scripts/build-playground.js provides it. */
declare module "*?bundle" {
  const code: string;
  export default code;
}
