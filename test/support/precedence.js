/** The infix signs, tightest first. The tests state them apart from the compiler, which they check. */
export const LEVELS = [
  "* / (*) (/) (\\) (&) (&~) {&} {&~}",
  "+ - (+) (-) (|) (^) {|} {^}",
  "<> >< (<<) (>>)",
  "< > <= >= {<} {>} {<=} {>=} {<-}",
  "== /= {=} {/=} [=] [/=]",
  "&",
  "|",
  "# ##",
].map((signs) => signs.split(" "));
