/** A file imported as its text. Vitest and the package's build both understand the suffix. */
declare module "*?raw" {
  const text: string;
  export default text;
}
