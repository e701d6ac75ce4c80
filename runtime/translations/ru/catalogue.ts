/** The runtime's messages in Russian. A test fails for a message of the runtime that has no entry here. */
import type { Catalogue } from "../translator.ts";

export const MESSAGES: Catalogue = {
  // Calls and control
  "`:>` needs a return chain on its right, but got {}": "справа от `:>` нужна цепочка возврата, а получено {0}",
  "only a function can be called, but this is {}": "вызвать можно только функцию, а это {0}",
  "a call takes at most {} arguments": "в вызове не может быть больше {0} аргументов",
  "{} must be a logical value, but got {}": "{0} должно быть логическим значением, а получено {1}",
  "the recursion is too deep: {}": "рекурсия слишком глубока: {0}",
  "a jump to a return chain is leaving this call": "переход по цепочке возврата покидает этот вызов",
  "expected {} here, but got {}": "неверное число значений: ожидается {0}, а получено {1}",
  "{} takes {}, but got {}": "неверное число аргументов: {0} принимает {1}, а получено {2}",
  "`{}` is used before it has a value": "`{0}` используется раньше, чем получает значение",
  "calls through JavaScript are nested too deeply": "вызовы через JavaScript вложены слишком глубоко",
  "an exception that has no text": "исключение без текста",
  "the program exited with status {}": "программа завершилась с кодом {0}",
  "the program awaits a promise that can never settle": "программа ждёт обещания, которое уже не может выполниться",
  "only what `try` has caught can be raised again, but got {}":
    "поднять заново можно только ошибку, пойманную `try`, а получено {0}",

  // Operands
  "`{}` needs {}, but got {}": "`{0}` ожидает {1}, а получено {2}",
  "`{}` needs {}, but got {}; write `length(x)`": "`{0}` ожидает {1}, а получено {2}; пишите `длина(x)`",
  "`{}` needs {}, but got {}; that is an empty set, and an empty record is `table()`":
    "`{0}` ожидает {1}, а получено {2}; это пустое множество, а пустая запись — `таблица()`",
  "`{}` needs two numbers or two characters, but got {} and {}":
    "`{0}` ожидает два числа или две литеры, а получены {1} и {2}",
  "`{}` would make {} that is too large to hold": "`{0}` не может создать {1} такого размера",
  "`{}` cannot divide {} by zero": "`{0}` не может разделить {1} на нуль",
  "`{}` finds no index {} in {} of length {}": "`{0}` не находит индекса {1}: он вышел за {2} длины {3}",
  "expected a sequence of {} here, but got {}: {}":
    "неверная длина последовательности: ожидается {0}, а получено {1}: {2}",
  "`get` finds no key {} in the table": "`get` не находит в таблице ключа {0}",
  "`get` finds no key {} in the table; did you mean {}?": "`get` не находит в таблице ключа {0}; может быть, {1}?",
  "`get` finds no key {} in the table; did you mean {} or {}?":
    "`get` не находит в таблице ключа {0}; может быть, {1} или {2}?",
  "`get` finds no key {} in the table, which is empty": "`get` не находит ключа {0}: таблица пуста",
  "`get` finds no key {} in the table, which has {}": "`get` не находит в таблице ключа {0}; в ней есть {1}",

  // Files and input
  "`read file` cannot read {}: {}": "`read file` не может прочесть {0}: {1}",
  "`write file` cannot write {}: {}": "`write file` не может записать {0}: {1}",
  "`{}` cannot use {}: {}": "`{0}` не может обратиться к {1}: {2}",
  "`read file` does not know the encoding {}": "`read file` не знает кодировки {0}",
  "`read line` met bytes that are not valid UTF-8 in line {} of standard input":
    "`read line` встретила в строке {0} стандартного ввода байты не в UTF-8",
  "`read line` met a line that is too long to hold": "`read line` встретила слишком длинную строку",
  "`read input` met more text than a string can hold": "`read input` встретила больше текста, чем вмещает строка",
  "`read input` met bytes that are not valid UTF-8": "`read input` встретила байты не в UTF-8",
  "`{}` cannot work here, because there is no standard input": "`{0}` здесь не работает: стандартного ввода нет",
  "`{}` cannot read standard input: {}": "`{0}` не может прочесть стандартный ввод: {1}",
  "cannot write to standard output: {}": "не удаётся записать в стандартный вывод: {0}",

  // JavaScript and modules
  "an array or a set from JavaScript contains itself": "массив или множество из JavaScript содержит само себя",
  "`get` found no property {}; `get(x, key, default)` allows for that":
    "`get` не находит свойства {0}; на этот случай есть `get(x, key, default)`",
  "`invoke` found no method {} in {}": "`invoke` не находит метода {0} у {1}",
  "`elements` cannot iterate over {}": "`elements` не может перебрать {0}",
  "`global` found nothing named {}": "`global` не находит ничего с именем {0}",
  "{} has no export `{}`": "{0} не экспортирует `{1}`",
  "{} has no `{}` now: build this file again": "в {0} больше нет `{1}`: соберите этот файл заново",
  "{} needs version {} of the prostets runtime, but this is version {}: build it again, or update prostets":
    "для {0} нужна среда исполнения prostets версии {1}, а это версия {2}: соберите его заново или обновите prostets",

  // The standard modules
  "`from json` expected {} at line {}, column {}": "`from json` ожидает {0} в строке {1}, в столбце {2}",
  "`to json` cannot write a value that contains itself": "`to json` не может записать значение, содержащее само себя",
  "`{}` cannot read the pattern {}: {}": "`{0}` не может разобрать образец {1}: {2}",
  "`yield` works only while its generator is running": "`yield` действует, только пока работает его генератор",
  "a generator cannot ask itself for a value": "генератор не может запросить значение у самого себя",
  "`shift` works only inside a `reset`": "`shift` действует только внутри `reset`",
  "the expected condition does not hold": "ожидаемое условие не выполнено",
  "expected an error, but there was none": "ожидалась ошибка, но её не было",
  "got {}, which is not within {} of {}": "получено {0}, а это дальше чем на {1} от {2}",
  "the values differ": "значения различаются",
};

/** What an operation needs stands in the accusative. */
export const PHRASES: Catalogue = {
  // Counts
  "no values": "0",
  "{} value": "{0}",
  "{} values": "{0}",
  "no arguments": "0",
  "{} argument": "{0}",
  "{} arguments": "{0}",
  "at least {} argument": "не меньше {0}",
  "at least {} arguments": "не меньше {0}",
  "{} to {} argument": "от {0} до {1}",
  "{} to {} arguments": "от {0} до {1}",
  "{} element": "{0}",
  "{} elements": "{0}",

  // Subjects and reasons
  "this function": "эта функция",
  "a condition": "условие",
  "the left side of `{}`": "то, что слева от `{0}`,",
  "over {} calls are pending": "результата ждут больше {0} вызовов",
  "memory is running out": "кончается память",
  "there is no file system here": "здесь нет файловой системы",
  "a path cannot hold the character ~0;": "в пути не может быть литеры ~0;",
  "it is too large to hold": "он слишком велик",
  "it is not valid {}": "он не в кодировке {0}",
  "it is not valid {}; name its encoding as a second argument, such as {}":
    "он не в кодировке {0}; укажите кодировку вторым аргументом, например {1}",
  "the text holds half of a surrogate pair, which UTF-8 cannot express":
    "в тексте есть половина суррогатной пары, невыразимая в UTF-8",
  "no such file or directory": "нет такого файла или папки",
  "permission denied": "нет прав доступа",
  "illegal operation on a directory": "это папка",
  "not a directory": "часть пути не является папкой",
  "no space left on device": "на устройстве нет места",

  // Kinds of value
  "a number": "число",
  "a finite number": "конечное число",
  "an integer": "целое число",
  "a logical value": "логическое значение",
  "a character": "литеру",
  "a string": "строку",
  "a sequence": "последовательность",
  "a set": "множество",
  "an array": "массив",
  "a table": "таблицу",
  "an object": "объект",
  "a function": "функцию",
  "two functions": "две функции",
  "a class": "класс",
  "a sequence that is not empty": "непустую последовательность",
  "an array that is not empty": "непустой массив",
  "a sequence on its right": "справа последовательность",
  "a set on its right": "справа множество",
  "a count that is not negative": "неотрицательное количество",
  "a count above zero": "количество больше нуля",
  "a time that is not negative": "неотрицательное время",
  "an integer from 0 to 255": "целое число от 0 до 255",
  "an integer as its index": "целый индекс",
  "a Unicode code from 0 to 1114111 that is not a surrogate": "код Юникода от 0 до 1114111, кроме суррогатов",
  "an array, a table or a JavaScript object": "массив, таблицу или объект JavaScript",
  "a table or a JavaScript object": "таблицу или объект JavaScript",
  "a sequence, set, array or table": "последовательность, множество, массив или таблицу",
  "a set, an array or a JavaScript iterable": "множество, массив или перебираемый объект JavaScript",
  "a collection, a generator or a JavaScript iterable": "коллекцию, генератор или перебираемый объект JavaScript",
  "a string or a number for the name of a property": "строку или число как имя свойства",
  "a string as its path": "путь в виде строки",
  "a string as its encoding": "кодировку в виде строки",
  "a string as its separator": "разделитель в виде строки",
  "a string as its pattern": "образец в виде строки",
  "a string as its name": "имя в виде строки",
  "a string to write": "строку для записи",
  "a string to look for": "искомую строку",
  "a string to put in": "строку для вставки",
  "a string or a function as its replacement": "замену в виде строки или функции",
  "a character as its filler": "литеру для заполнения",
  "a string from its function": "от своей функции строку",
  "a sequence from its function": "от своей функции последовательность",
  "a logical value from its function": "от своей функции логическое значение",
  "strings as the elements of its sequence": "последовательность из строк",
  "numbers as the elements of its sequence": "последовательность из чисел",
  "sequences as the elements of its sequence": "последовательность из последовательностей",
  "strings as the keys of a table": "таблицу со строковыми ключами",
  "at most {} digits": "не больше {0} цифр",

  // JSON
  "an indent of at most {}": "отступ не больше {0}",
  "a value that JSON can express": "значение, выразимое в JSON",
  "a value": "значение",
  "the end of the text": "конец текста",
  "`,` or `]`": "`,` или `]`",
  "`,` or `}`": "`,` или `}`",
  "a key in double quotes": "ключ в двойных кавычках",
  "a valid escape": "правильное экранирование",
  "a closing quote": "закрывающую кавычку",

  // The lines that tell how two values differ
  "got:    {}": "получено:  {0}",
  "wanted: {}": "ожидалось: {0}",
  "at {}: {}": "в {0}: {1}",
  "missing {}": "не хватает {0}",
  "unwanted {}": "лишнее {0}",
  "missing {}, unwanted {}": "не хватает {0}, лишнее {1}",
  "got {}, wanted {}": "получено {0}, ожидалось {1}",
  "from character {} on, got {}, wanted {}": "начиная с литеры {0} получено {1}, ожидалось {2}",
};
