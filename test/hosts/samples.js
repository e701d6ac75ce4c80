// Programs that need nothing of their host but output, and so run on every engine and under every bundler.
// Each language has one, since the further ones are loaded on demand, and each may bring a part of the runtime.

export const SAMPLES = [
  {
    name: "sample.prost",
    source: `IMPORT (upper) FROM "prostets:text";
      count(n) = (n == 0 -> 0; 1 + count(n - 1));
      spin(n) = (n == 0 -> "spun"; spin(n - 1));
      _again = 0; _turns = 0;
      main() = (
        print(count(1000000), " ", upper(spin(1000000)), " ", pow(2, 100), " ", {2.0, 'я', [1]});
        turn = (k <: _again := k; 0);
        _turns := _turns + 1;
        turn < 2 -> _again(turn + 1);
        print(_turns, " ", try(() => (await(0); error("caught")), message => message)));`,
    out: "1000000 SPUN 1267650600228229401496703205376 {2.0, 'я', [1]}\n3 caught\n",
  },
  {
    name: "typed.enot",
    source: `мод проба {
      фун куб*(x : целN) : целN { вернуть x * x * x }
      шапка фун главная() : ничего { печать(куб(3), ' ', куб(-2)) }
    }`,
    out: "27 -8\n",
  },
  { name: "tensors.nlp", source: 'side := 12; print(side * side, "!");', out: "144!\n" },
];
