/** The name that a name in JavaScript most likely stands for: `длинаСписка` for `длина списка`. */
export function spelledOut(javascriptName: string): string {
  return javascriptName.replace(/\p{Lu}/gu, (capital) => ` ${capital.toLowerCase()}`);
}
