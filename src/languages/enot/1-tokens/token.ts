/** The tokens of Енот, with its keywords and signs. */
import type { Stretch } from "../../../base/source-file.ts";

export type RealBits = 32 | 64 | 80 | 128;

export type Literal =
  | { readonly type: "integer"; readonly value: bigint }
  | { readonly type: "real" | "imaginary"; readonly value: number; readonly bits: RealBits }
  /** One code point makes it a character. */
  | { readonly type: "text"; readonly value: string };

export interface Token extends Stretch {
  /** A `fault` is text that has drawn a diagnostic already. */
  readonly kind: "name" | "keyword" | "sign" | "literal" | "fault" | "end";
  /** A name in NFC, a sign, or a keyword's main spelling. It is empty for the other kinds. */
  readonly text: string;
  readonly literal?: Literal;
}

export const CONTROL_KEYWORDS: readonly string[] =
  "если то инес иначе выбор из разбор пока повторяй покуда бесконечно для выход вернуть".split(" ");
const OTHER_KEYWORDS = `мод импорт тип перем конст фун шапка чистая структ перечисление массив ссылочка бол мал
  выдел очистить правда неправда ничего`.split(/\s+/);

/** Each spelling of a keyword, with its main one. */
export const KEYWORDS: ReadonlyMap<string, string> = new Map([
  ...[...CONTROL_KEYWORDS, ...OTHER_KEYWORDS].map((word) => [word, word] as const),
  ["перемен", "перем"],
  ["пост", "конст"],
  ["функция", "фун"],
  ["повтор", "повторяй"],
  ["очищение", "очистить"],
]);

/** The binary operators that have a form `оп=`. */
export const COMBINING_SIGNS: readonly string[] =
  "+ - * / % ** +. -. *. /. %. **. | ~| ^ & ~& << >> || ||. !|| !||. ^^ && &&. !&& !&&.".split(" ");

/** `<-` is missing on purpose: it is read as two signs, so that `x<-1` stays a comparison. */
export const SIGNS: readonly string[] = [
  ...COMBINING_SIGNS,
  ...COMBINING_SIGNS.map((sign) => `${sign}=`),
  ..."( ) [ ] { } (: :) {. .} , ; : . .. .|. -> = := < > <= >= == != ! ~ ? ?. # ## ### @ @@ ++ -- ++< --<".split(" "),
];
