/** What the REPL says, whatever the source language. */
import { say } from "../../base/wording.ts";
import { version } from "../../project/installation.ts";

export const TEXT = {
  greeting: (title: string) =>
    say(
      `${title}, prostets ${version}. Type :help for help, Ctrl-D to leave.`,
      `${title}, prostets ${version}. Справка — :помощь, выход — Ctrl-D.`,
    ),
  howToLeave: say("To leave, press Ctrl-D or type :quit.", "Чтобы выйти, нажмите Ctrl-D или введите :выход."),
  interrupted: say("Interrupted.", "Прервано."),
  neverSettles: say(
    "the entry awaits a promise that can never settle",
    "введённая форма ждёт обещания, которое уже не может выполниться",
  ),
  commands: say(
    `  :help NAME    what a name or a keyword means
  :names        the names that you have defined
  :load FILE    load a file's definitions and rules, without running its main
  :quit         leave; so does Ctrl-D

  Tab           complete a name or a keyword; twice, list the choices
  Up, Down      earlier lines
  Ctrl-C        stop the running code, or drop the unfinished entry`,
    `  :помощь ИМЯ       что значит имя или ключевое слово
  :имена            имена, которые вы определили
  :загрузить ФАЙЛ   загрузить определения и правила из файла, не вызывая процедуру входа
  :выход            выйти; то же делает Ctrl-D

  Tab               дополнить имя или ключевое слово; дважды — показать варианты
  Вверх, вниз       прежние строки
  Ctrl-C            остановить вычисление или отменить незаконченный ввод`,
  ),
};
