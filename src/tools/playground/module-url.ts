/** A worker can import this on any origin. Where the page is a local file, it cannot import a `blob:` URL. */
export function moduleUrl(code: string): string {
  // Parsing escapes the rest, and gives the spelling that the module will see in `import.meta.url`.
  return new URL(`data:text/javascript;charset=utf-8,${code.replace(/[%#?\t\n\r]/g, encodeURIComponent)}`).href;
}
