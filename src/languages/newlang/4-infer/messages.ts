/** The mistakes with variables that are certain before the program runs. */
import { defineError } from "../../../base/diagnostic.ts";
import type { Span } from "../../../base/source-file.ts";
import { quote, say } from "../../../base/wording.ts";

export const alreadyExists = defineError("newlang-already-exists", (name: string, first: Span | undefined) => ({
  message: say(
    `${quote(name)} already exists, so \`::=\` cannot create it`,
    `${quote(name)} уже существует, поэтому \`::=\` не может его создать`,
  ),
  hint: say("`=` and `:=` assign a variable that exists.", "Существующей переменной присваивают через `=` или `:=`."),
  related: first && [{ span: first, message: say("it is created here", "оно создано здесь") }],
}));

export const notYetCreated = defineError("newlang-not-yet-created", (name: string, first: Span | undefined) => ({
  message: say(`${quote(name)} does not exist yet`, `${quote(name)} ещё не существует`),
  related: first && [{ span: first, message: say("it is created here", "оно создаётся здесь") }],
}));

export const readsNone = defineError("newlang-reads-none", (name: string) => ({
  message: say(`${quote(name)} holds \`_\`, which cannot be read`, `в ${quote(name)} лежит \`_\`, а его читать нельзя`),
}));
