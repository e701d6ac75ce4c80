/** The messages of Енот's part of the runtime, in Russian. */
import type { Catalogue } from "../translator.ts";

export const MESSAGES: Catalogue = {
  // Numbers
  "`{}` got a zero divisor": "у `{0}` нулевой делитель",
  "a shift needs a count that is not negative, but got {}":
    "сдвиг ожидает неотрицательное число разрядов, а получено {0}",
  "`**` needs a power that is not negative, but got {}": "`**` ожидает неотрицательную степень, а получено {0}",
  "no character has the code {}": "символа с кодом {0} нет",
  "`{}` has no value number {}: its values are numbered from 0 to {}":
    "у `{0}` нет значения с номером {1}: номера идут от 0 до {2}",
  "`++` cannot go past `{}`, the last value of `{}`": "`++` не может пройти дальше `{0}`, последнего значения `{1}`",
  "`--` cannot go past `{}`, the first value of `{}`": "`--` не может пройти дальше `{0}`, первого значения `{1}`",

  // Memory and text
  "the index {} is out of range: the length is {}": "индекс {0} вне границ: длина равна {1}",
  "this pointer is `ничего`, so it cannot be followed": "этот указатель равен `ничего`, по нему нельзя пройти",
  "this branch is for `{}`, but the value has become `{}`": "эта ветвь написана для `{0}`, а значение стало `{1}`",
  "`выдел` cannot make an array of {}: it is too large to hold":
    "`выдел` не может создать массив размером {0}: он слишком велик",
  "`выдел` needs a length that is not negative, but got {}": "`выдел` ожидает неотрицательную длину, а получено {0}",
  "this would make a string that is too long to hold": "получилась бы слишком длинная строка",
  "`подстрока` cannot take {} characters from index {}: the length is {}":
    "`подстрока` не может взять часть длины {0} с индекса {1}: длина строки равна {2}",
  "`ввод` needs `{}`, but the input has {}": "`ввод` ожидает `{0}`, а на входе {1}",

  // Other languages
  "{} must be `{}`, but it is {}": "{0} должен иметь тип `{1}`, а это {2}",
  "{} must be `{}`, but where it needs `{}` there is {}": "{0} должен иметь тип `{1}`, а на месте `{2}` стоит {3}",
  "{} is a `ссылочка`, so it must be an object with a `value`":
    "{0} — `ссылочка`, поэтому нужен объект с полем `value`",
  "a typed array that is passed by `ссылочка` cannot change its length":
    "типизированный массив, переданный как `ссылочка`, не может изменить длину",
  "`{}` is declared as a function, but it is {}": "имя `{0}` описано как функция, а это {1}",
  "a function of another language cannot take a `ссылочка`": "функция на другом языке не может принимать `ссылочка`",
};

export const PHRASES: Catalogue = {
  "the argument `{}` of `{}`": "аргумент `{0}` функции `{1}`",
  "the argument `{}`": "аргумент `{0}`",
  "the result of `{}`": "результат `{0}`",
  "an array of length {}": "массив длины {0}",
};
