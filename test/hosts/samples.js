// Programs that need nothing of their host but output, and so run on every engine and under every bundler.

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
];
