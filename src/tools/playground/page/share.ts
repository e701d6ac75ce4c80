/** The Share button, which makes a link that holds the program. */
import type { Program } from "../program.ts";
import { byId } from "./dom.ts";
import { fragmentFor } from "./links.ts";
import { showNotice } from "./notice.ts";
import { TEXTS } from "./texts.ts";

export async function share(program: Program): Promise<void> {
  const fragment = await fragmentFor(program);
  if (!fragment) return showNotice(TEXTS.linkTooLarge, { isFault: true });
  const link = new URL(fragment, location.href).href;
  try {
    await navigator.clipboard.writeText(link);
    showNotice(TEXTS.linkCopied, { link });
  } catch {
    // Browsers keep the clipboard from pages that are served over plain HTTP.
    showNotice(TEXTS.linkToCopy, { link });
    byId("notice-link").focus();
  }
}
