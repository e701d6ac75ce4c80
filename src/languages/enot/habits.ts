/** The words that people bring from other languages, and what Енот has for each. They count only where they are mistakes. */

function table(spellings: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(Object.entries(spellings).flatMap(([own, words]) => words.split(" ").map((word) => [word, own])));
}

/** Words that stand between two operands. */
export const FOREIGN_OPERATORS = table({ "&&": "и and", "||": "или or", "%": "mod", "/": "div", "^": "xor" });

/** Words that start a declaration or a statement. */
export const FOREIGN_KEYWORDS = table({
  фун: "fun func fn function def procedure процедура",
  перем: "var let",
  конст: "const",
  тип: "type",
  импорт: "import",
  если: "if",
  иначе: "else",
  пока: "while",
  для: "for",
  вернуть: "return возврат",
});

/** Words that stand where a name does. */
export const FOREIGN_NAMES = table({
  правда: "true истина да",
  неправда: "false ложь нет",
  ничего: "null nil void ничто",
  целN: "int integer цел целое",
  целN64: "long цел64",
  R: "double real float вещ",
  логик: "bool boolean лог",
  строчка: "string строка",
  символ: "char",
  печать: "print println writeln",
  корень: "sqrt",
  модуль: "abs",
  "#x": "len length длина",
});
