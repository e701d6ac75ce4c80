/** Turns a folder's name into one that npm accepts for a package. */

const RUSSIAN = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя";
const LATIN = "a b v g d e yo zh z i y k l m n o p r s t u f kh ts ch sh shch  y  e yu ya".split(" ");
const LONGEST_NAME = 214;

/** The name has only lower-case Latin letters, digits and hyphens, so it needs no quoting in any file or command. */
export function packageNameOf(folder: string): string {
  const latin = [...folder.normalize().toLowerCase()]
    .map((letter) => LATIN[RUSSIAN.indexOf(letter)] ?? letter)
    .join("");
  const words = latin
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .match(/[a-z\d]+/g) ?? ["project"];
  const name = words.join("-").slice(0, LONGEST_NAME);
  // A package cannot depend on one of its own name.
  return ["prostets", "vite"].includes(name) ? `${name}-project` : name;
}
