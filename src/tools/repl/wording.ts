import { say } from "../../base/wording.ts";
import { version } from "../../project/installation.ts";

export const TEXT = {
  greeting: say(
    `ПРОСТЕЦ, prostets ${version}. Type :help for help, Ctrl-D to leave.`,
    `ПРОСТЕЦ, prostets ${version}. Справка — :помощь, выход — Ctrl-D.`,
  ),
  howToLeave: say("To leave, press Ctrl-D or type :quit.", "Чтобы выйти, нажмите Ctrl-D или введите :выход."),
  interrupted: say("Interrupted.", "Прервано."),
  neverSettles: say(
    "the entry awaits a promise that can never settle",
    "введённая форма ждёт обещания, которое уже не может выполниться",
  ),
  help: say(
    `Type a formula to see its values, or a definition, a rule or an IMPORT to use it from then on.
An unfinished entry goes on in the next line. A complete one may leave out its last ";".

  :help NAME    what a name or a keyword means
  :names        the names that you have defined
  :load FILE    load a file's definitions and rules, without running its main
  :quit         leave; so does Ctrl-D

  Tab           complete a name or a keyword; twice, list the choices
  Up, Down      earlier lines
  Ctrl-C        stop the running code, or drop the unfinished entry`,
    `Введите формулу, чтобы увидеть её значения, или определение, правило, ИМПОРТ, чтобы пользоваться ими дальше.
Незаконченная форма продолжается на следующей строке. У законченной можно опустить последнюю ";".

  :помощь ИМЯ       что значит имя или ключевое слово
  :имена            имена, которые вы определили
  :загрузить ФАЙЛ   загрузить определения и правила из файла, не вызывая процедуру входа
  :выход            выйти; то же делает Ctrl-D

  Tab               дополнить имя или ключевое слово; дважды — показать варианты
  Вверх, вниз       прежние строки
  Ctrl-C            остановить вычисление или отменить незаконченный ввод`,
  ),
};
