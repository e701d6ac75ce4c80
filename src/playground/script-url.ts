/** A worker that starts from such a URL is bound by the page's Content-Security-Policy, on any host. */
export function scriptUrl(code: string): string {
  return URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
}
