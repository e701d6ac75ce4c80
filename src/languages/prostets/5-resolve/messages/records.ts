/** The keys of records and fields. */
import { defineError } from "../../../../base/diagnostic.ts";
import type { Span } from "../../../../base/source-file.ts";
import { quote, say } from "../../../../base/wording.ts";

export const repeatedKey = defineError("repeated-key", (key: string, earlier: Span) => ({
  message: say(`this record has the key ${quote(key)} twice`, `ключ ${quote(key)} встречается в этой записи дважды`),
  related: [{ span: earlier, message: say("the first is here", "первый стоит здесь") }],
}));

export const notAKey = defineError("not-a-key", () => ({
  message: say(
    "a rule uses this as a field's name, so it must be a name or a string",
    "правило ставит это на место имени поля, а там может стоять только имя или строка",
  ),
}));
