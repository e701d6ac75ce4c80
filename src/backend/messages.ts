/** The back end's diagnostics. */
import { defineError } from "../base/diagnostic.ts";

export const outputTooDeep = defineError("output-too-deep", () => ({
  message: {
    en: "functions, labels and choices are nested too deeply here",
    ru: "здесь слишком глубоко вложены функции, метки и команды выбора",
  },
  hint: {
    en: "JavaScript engines refuse such nesting. Move the inner part into a function of its own.",
    ru: "Движки JavaScript не принимают такую вложенность. Вынесите внутреннюю часть в отдельную функцию.",
  },
}));
