/** Text to bytes, for writing a source back in the encoding that it was read in. */
import { createDecoder } from "../../runtime/host/decoder.ts";

const BYTE_ORDER_MARK = "\uFEFF";

/** Gives nothing if the encoding cannot hold the text, or is one with several bytes to a letter other than UTF. */
export function encodeLike(text: string, encoding: string, original: Uint8Array): Uint8Array | undefined {
  const decode = (bytes: Uint8Array): string => createDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const marked = decode(original.subarray(0, 4)).startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK + text : text;
  if (encoding === "utf-8") return new TextEncoder().encode(marked);
  if (encoding.startsWith("utf-16")) {
    const view = new DataView(new ArrayBuffer(2 * marked.length));
    for (let at = 0; at < marked.length; at++) view.setUint16(2 * at, marked.charCodeAt(at), encoding === "utf-16le");
    return new Uint8Array(view.buffer);
  }
  const byteOf = new Map(Array.from({ length: 256 }, (_, byte) => [decode(Uint8Array.of(byte)), byte]));
  const bytes = Uint8Array.from(marked, (character) => byteOf.get(character) ?? 0);
  return decode(bytes) === marked ? bytes : undefined;
}
