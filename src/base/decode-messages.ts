/** Faults in a file's bytes. */
import { defineError } from "./diagnostic.ts";

export const fileTooLarge = defineError("file-too-large", () => ({
  message: { en: "the file is larger than 32 MiB", ru: "файл больше 32 МиБ" },
  hint: { en: "Split it into modules.", ru: "Разбейте его на модули." },
}));

export const binaryFile = defineError("binary-file", () => ({
  message: { en: "this is a binary file, not text", ru: "это двоичный файл, а не текст" },
  hint: { en: "Save the program as plain text in UTF-8.", ru: "Сохраните программу как простой текст в UTF-8." },
}));

export const utf32File = defineError("utf-32-file", () => ({
  message: {
    en: "the file is in UTF-32, which cannot be read, even with --encoding",
    ru: "файл записан в UTF-32, а эту кодировку нельзя прочесть даже с --encoding",
  },
  hint: { en: "Save it as UTF-8.", ru: "Сохраните его в UTF-8." },
}));

export const unknownEncoding = defineError("unknown-encoding", () => ({
  message: {
    en: "the file is not valid UTF-8: name its encoding with --encoding",
    ru: "файл записан не в UTF-8: укажите его кодировку в --encoding",
  },
  hint: {
    en: "Russian text is usually in windows-1251, koi8-r or cp866. Or save the file as UTF-8.",
    ru: "Русский текст обычно записан в windows-1251, koi8-r или cp866. Можно и сохранить файл в UTF-8.",
  },
}));

export const invalidBytes = defineError("invalid-bytes", (encoding: string) => ({
  message: {
    en: `these bytes are not valid ${encoding}: the file is damaged, or needs another --encoding`,
    ru: `эти байты недопустимы в ${encoding}: файл повреждён или ему нужен другой --encoding`,
  },
}));
