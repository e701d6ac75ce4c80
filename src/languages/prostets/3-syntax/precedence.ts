/** The ten levels of formulas, tightest first: each one's name in rules, and its signs. Level 1 is prefix. */
const LEVELS = [
  ["эф", ""],
  ["зф", "- + (-) (+) ~ @ . (~)"],
  ["уф", "* / (*) (/) (\\) (&) (&~) {&} {&~}"],
  ["сф", "+ - (+) (-) (|) (^) {|} {^}"],
  ["мф", "<> >< (<<) (>>)"],
  ["оф", "< > <= >= {<} {>} {<=} {>=} {<-}"],
  ["рф", "== /= {=} {/=} [=] [/=]"],
  ["кф", "&"],
  ["дф", "|"],
  ["нф", "# ##"],
  ["аф", "=>"],
] as const;

export const PREFIX_LEVEL = 1;
export const LEVEL_NAMES: readonly string[] = LEVELS.map(([name]) => name);
export const PREFIX_SIGNS: ReadonlySet<string> = new Set(LEVELS[PREFIX_LEVEL][1].split(" "));
export const INFIX_LEVELS: ReadonlyMap<string, number> = new Map(
  LEVELS.flatMap(([, signs], level) =>
    level > PREFIX_LEVEL ? signs.split(" ").map((sign) => [sign, level] as const) : [],
  ),
);

export function groupsToTheRight(level: number): boolean {
  return level >= 9;
}
