/**
 * A link's fragment is `#program=` and then the program as JSON, in zlib format, in unpadded base64url. The format's
 * checksum tells a damaged link from a sound one, and a browser never sends a fragment to the server.
 */
import { asProgram, type Program } from "../program.ts";

const START = "#program=";

/** Of the JSON. A short link could otherwise unpack to gigabytes. */
const MOST_BYTES = 1_000_000;

export type Unpacked = Program | "damaged" | "too large";

/** Gives nothing for a program that is too large. */
export async function fragmentFor({ text, input, args, language }: Program): Promise<string | undefined> {
  const json = new Blob([JSON.stringify({ text, input: input || undefined, args: args || undefined, language })]);
  if (json.size > MOST_BYTES) return undefined;
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  return START + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export async function programIn(fragment: string): Promise<Unpacked> {
  try {
    // Some messengers escape the `=`.
    const unescaped = decodeURIComponent(fragment);
    if (!unescaped.startsWith(START)) return "damaged";
    const base64 = unescaped.slice(START.length).replaceAll("-", "+").replaceAll("_", "/");
    const packed = new Blob([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))]);
    const reader = packed.stream().pipeThrough(new DecompressionStream("deflate")).getReader();
    const chunks: BlobPart[] = [];
    for (let size = 0, next; !(next = await reader.read()).done;) {
      if ((size += next.value.length) > MOST_BYTES) return "too large";
      chunks.push(next.value);
    }
    return asProgram(JSON.parse(await new Blob(chunks).text())) ?? "damaged";
  } catch {
    return "damaged";
  }
}
