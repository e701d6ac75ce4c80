/**
 * A text decoder that follows the Encoding Standard in every engine. Node 20 takes windows-1252 for Latin-1, Node 20
 * and 22 misread a few bytes of CP866 and KOI8-U, and Bun lacks Windows-1251 and KOI8-R. The compiler uses it too.
 */

/** The characters of the bytes from 128 up. */
const UPPER_HALVES: Readonly<Record<string, string | undefined>> = {
  "windows-1251":
    "ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђ‘’“”•–—\x98™љ›њќћџ\xa0ЎўЈ¤Ґ¦§Ё©Є«¬\xad®Ї°±Ііґµ¶·ё№є»јЅѕї" +
    "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя",
  "windows-1252":
    "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ\xa0¡¢£¤¥¦§¨©ª«¬\xad®¯°±²³´µ¶·¸¹º»¼½¾¿" +
    "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ",
  "koi8-r":
    "─│┌┐└┘├┤┬┴┼▀▄█▌▐░▒▓⌠■∙√≈≤≥\xa0⌡°²·÷═║╒ё╓╔╕╖╗╘╙╚╛╜╝╞╟╠╡Ё╢╣╤╥╦╧╨╩╪╫╬©" +
    "юабцдефгхийклмнопярстужвьызшэщчъЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЫЗШЭЩЧЪ",
  "koi8-u":
    "─│┌┐└┘├┤┬┴┼▀▄█▌▐░▒▓⌠■∙√≈≤≥\xa0⌡°²·÷═║╒ёє╔ії╗╘╙╚╛ґў╞╟╠╡ЁЄ╣ІЇ╦╧╨╩╪ҐЎ©" +
    "юабцдефгхийклмнопярстужвьызшэщчъЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЫЗШЭЩЧЪ",
  ibm866:
    "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмноп░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
    "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀рстуфхцчшщъыьэюяЁёЄєЇїЎў°∙·√№¤■\xa0",
};

export interface Decoder {
  /** The standard name. */
  readonly encoding: string;
  decode(bytes: Uint8Array, options?: { stream?: boolean }): string;
}

/** Takes what `new TextDecoder` takes, and like it throws if the encoding is unknown. */
export function createDecoder(label: string, options?: { fatal?: boolean; ignoreBOM?: boolean }): Decoder {
  const name = label.trim().toLowerCase();
  if (/^(windows-|cp|x-cp)1251$/.test(name)) return singleByte("windows-1251");
  if (/^(koi8?|koi8[-_]r|cskoi8r)$/.test(name)) return singleByte("koi8-r");
  const native = new TextDecoder(label, options);
  return UPPER_HALVES[native.encoding] ? singleByte(native.encoding) : native;
}

function singleByte(encoding: string): Decoder {
  const upper = UPPER_HALVES[encoding]!;
  return {
    encoding,
    decode(bytes) {
      const units = new Uint16Array(bytes.length);
      for (let at = 0; at < bytes.length; at++)
        units[at] = bytes[at] < 128 ? bytes[at] : upper.charCodeAt(bytes[at] - 128);
      let text = "";
      // A call takes only so many arguments.
      for (let at = 0; at < units.length; at += 4096)
        text += Reflect.apply(String.fromCharCode, null, units.subarray(at, at + 4096));
      return text;
    },
  };
}
