/** The messages of NewLang's runtime in Russian. */
import type { Catalogue } from "../translator.ts";

export const MESSAGES: Catalogue = {
  // Variables and types
  "`{}` holds `_`, which cannot be read": "в `{0}` лежит `_`, а его читать нельзя",
  "`{}` does not exist yet; `:=` creates a variable": "`{0}` ещё не существует; переменную создаёт `:=`",
  "`{}` already exists, so `::=` cannot create it": "`{0}` уже существует, поэтому `::=` не может его создать",
  "`{}` holds {}, and cannot take {}, of another family, until it is given `_`":
    "в `{0}` лежит {1}, и значение другого семейства, {2}, можно присвоить только после `_`",
  "{} is of type :{}, and cannot hold {}": "{0} имеет тип :{1} и не может принять {2}",
  "{} is of type :{}, and cannot be `_`": "{0} имеет тип :{1} и не может быть `_`",
  ":{} takes no named arguments": ":{0} не принимает именованных аргументов",
  ":{} cannot be made from {}": "нельзя получить :{0} из {1}",
  "a dictionary cannot be of type :{}": "словарь не может иметь тип :{0}",

  // Operators
  "{} needs {}, but got {}": "{0} ожидает {1}, а получено {2}",
  "`{}` needs numbers, but got {} and {}": "`{0}` ожидает числа, а получены {1} и {2}",
  "`{}` needs two real scalars or two strings, but got {} and {}":
    "`{0}` ожидает два вещественных скаляра или две строки, а получены {1} и {2}",
  "`+` adds numbers, and `++` joins strings": "`+` складывает числа, а строки соединяет `++`",
  "`{}` cannot round complex numbers down": "`{0}` не может округлять комплексные числа",
  "`{}` cannot divide by zero": "`{0}` не может делить на нуль",
  "the result of `{}` passes the range of :Long": "результат `{0}` выходит за пределы :Long",
  "this length passes the range of :Long": "эта длина выходит за пределы :Long",
  "the step of a range cannot be zero": "шаг диапазона не может быть нулём",
  "this string would be too long to hold": "такая длинная строка не поместится в память",
  "this value is too large to show": "это значение слишком велико, чтобы его показать",
  "{} is not the code of a character": "{0} — не код литеры",

  // Tensors
  "`{}` cannot combine the shapes {} and {}": "`{0}` не может согласовать формы {1} и {2}",
  "the shape {} cannot be filled from data of shape {}": "форму {0} нельзя заполнить данными формы {1}",
  "a part of shape {} cannot take a value of shape {}": "часть формы {0} не может принять значение формы {1}",
  "the elements of a tensor need one shape, but got {} and {}":
    "у элементов тензора должна быть одна форма, а получены {0} и {1}",
  "the index {} is out of range: the length is {}": "индекс {0} вне границ: длина равна {1}",
  "{} indexes are too many for a tensor of shape {}": "слишком много индексов ({0}) для тензора формы {1}",
  "a tensor of type :{} cannot hold {}": "тензор типа :{0} не может принять {1}",
  "a tensor has at most {} dimensions": "измерений у тензора не больше {0}",
  "a tensor of shape {} and type :{} is too large to hold": "тензор формы {0} и типа :{1} не поместится в память",
  "only a tensor has a shape, and :{} is none": "форма бывает только у тензора, а :{0} — не тензор",
  "these dictionaries have too many elements to make a tensor of":
    "в этих словарях слишком много элементов для тензора",
  "a dictionary that holds itself cannot become a tensor": "словарь, содержащий сам себя, не может стать тензором",
  "{} has no elements to fill a tensor with": "в {0} нет элементов, чтобы заполнить тензор",

  // Dictionaries
  "there is no field `{}` in {}": "поля `{0}` нет в {1}",
  "the field `{}` already exists, so `::=` cannot create it":
    "поле `{0}` уже существует, поэтому `::=` не может его создать",
  "the field `{}` has room for {} elements, and not for {}": "длина поля `{0}` — {1}, и {2} в него не помещается",
  "the elements of an enumeration cannot be changed": "элементы перечисления нельзя менять",
  "each field of :{} needs a name, but {} has none": "каждому полю :{0} нужно имя, а у {1} его нет",
  ":{} has two fields named `{}`": "у :{0} два поля с именем `{1}`",
  ":{} has fixed fields, and cannot take {}": "набор полей :{0} постоянен, и добавить {1} нельзя",
  "`...` would make more than {} elements": "`...` дало бы больше {0} элементов",
  "`...` finds too few elements in {}: it needs {}": "для `...` в {0} слишком мало элементов: нужно {1}",

  // Calls
  "`{}` got two values for `{}`": "`{0}` получает два значения для `{1}`",
  "`{}` has no parameter `{}`": "у `{0}` нет параметра `{1}`",
  "`{}` got too many arguments: {}, and it takes {}": "у `{0}` слишком много аргументов: {1}, а нужно {2}",
  "`{}` needs a value for `{}`": "`{0}` ожидает значение для `{1}`",
  "this call has no argument `{}`": "в этом вызове нет аргумента `{0}`",
  "{} is no function, dictionary or string, so it takes no arguments":
    "{0} — не функция, не словарь и не строка, поэтому аргументов не принимает",
  "interrupted by {}": "прервано значением {0}",

  // JavaScript and the C library
  "{} elements are too many for a JavaScript array": "слишком много элементов для массива JavaScript: {0}",
  "{} elements are too many for a dictionary": "слишком много элементов для словаря: {0}",
  "an integer from outside passes the range of :Long": "целое число извне выходит за пределы :Long",
  "a JavaScript function takes no named arguments": "функция JavaScript не принимает именованных аргументов",
  "the export `{}` is no function, but {}": "экспорт `{0}` — не функция, а {1}",
  "the C function `{}` needs more arguments": "функции C `{0}` нужно больше аргументов",
  "the C function `{}` takes no names besides its parameters'":
    "функция C `{0}` не принимает имён, кроме имён своих параметров",
  "`{}` has no integer to give here": "у `{0}` здесь нет целого результата",
  "`{}` cannot work here, because there is no file system": "`{0}` здесь не работает: нет файловой системы",
  "`{}` got a file that is already closed": "`{0}` получает уже закрытый файл",
  "the format {} needs more values than it got": "формату {0} не хватает значений",
  "the format {} takes {} of the {} values given": "формат {0} использует значений: {1} из {2}",
  "{} is no conversion of a format": "{0} — не преобразование формата",
};

export const PHRASES: Catalogue = {
  // Subjects
  "the parameter `{}` of `{}`": "параметр `{0}` функции `{1}`",
  "the result of `{}`": "результат `{0}`",
  "the export `{}`": "экспорт `{0}`",
  "the element `{}`": "элемент `{0}`",
  "the field `{}`": "поле `{0}`",
  "this literal": "этот литерал",
  "`**` on a string": "`**` для строки",
  "a range": "диапазон",
  "a shape": "форма",
  "a tensor": "тензор",
  "an index": "индекс",
  "a list of {} indexes": "список из {0} индексов",
  "a part of a string": "часть строки",
  "a width or a precision": "ширина или точность",
  "assigning to `.{}`": "присваивание полю `.{0}`",
  "assigning to an element": "присваивание элементу",

  // Kinds of value
  "a real number": "вещественное число",
  "finite numbers": "конечные числа",
  "integers from 0 up": "неотрицательные целые числа",
  "an integer up to {}": "целое число не больше {0}",
  "an integer, a range of integers or `...`": "целое число, диапазон целых или `...`",
  "a range of integers": "диапазон целых чисел",
  "a tensor of integers": "тензор целых чисел",
  "a number or a string": "число или строку",
  "a character's code": "код литеры",
  "a pointer": "указатель",
  "a dictionary": "словарь",
  "a value with no name": "значение без имени",
  "a type or its name on the right": "справа тип или его имя",
  "a type, a dictionary or an instance": "тип, словарь или экземпляр класса",
  "a tensor, a dictionary or a string": "тензор, словарь или строку",
  "a tensor, a dictionary, a string or a range": "тензор, словарь, строку или диапазон",
  "a tensor, a string, a structure or a union": "тензор, строку, структуру или объединение",
  "numbers, strings, ranges or dictionaries": "числа, строки, диапазоны или словари",
  "numbers or tensors as its elements": "в качестве элементов числа или тензоры",
  "a mode such as 'r', 'w' or 'a+'": "режим вроде 'r', 'w' или 'a+'",
  "a file that `fopen` has opened": "файл, открытый через `fopen`",
};
