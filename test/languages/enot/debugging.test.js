// A breakpoint on a line is hit as often as the line runs, and a run-time error has its place and a trace.
import { expect, test } from "vitest";
import { isCounted, withCounts } from "../../debugging/hits.js";
import { READINGS } from "../../debugging/map-reader.js";
import { runCounting } from "../../debugging/under-node.js";
import { path, run } from "./support.js";

/** A line ends with `! 3` if it runs three times, and with `! 3 or none` if an optimised build may have no code for it. */
const COUNTED = `тип Ф = структ Круг { р : целN } .|. перечисление Особая { точка }
перем всего : целN = 1; ! 1
фун размер(ф : Ф) : целN {
  разбор(ф) { ! 3
    Круг -> {
      вернуть ф.р ! 2
    }
    точка -> {
      вернуть 0 ! 1
    }
  }
}
фун глубина(n : целN) : целN {
  если (n == 0) то { ! 3
    вернуть 0 ! 1
  }
  вернуть 1 + глубина(n - 1) ! 2
}
фун удвоить(x : ссылочка целN) : ничего {
  x *= 2; ! 1
  если (x > 0) то { ! 1
    вернуть ! 1
  }
  x = 0 ! 0
}
шапка фун главная() : ничего {
  перем а : массив[3] Ф; ! 1
  перем n : целN = глубина(2); ! 1 or none
  а[1] = точка; ! 1
  для i = 0, 2 { ! 4
    всего += размер(а[i]) ! 3
  }
  пока (n > 0) { ! 3
    n -= 1 ! 2
  }
  повторяй {
    n += 1 ! 3
  } покуда (n < 3); ! 3
  бесконечно повторяй {
    выбор(n) из { ! 3
      3, 4 : {
        n += 1 ! 2
      }
      иначе {
        выход ! 1 or none
      }
    }
  }
  если (n == 1) то { ! 1
    n = 7 ! 0
  } инес (n == 5) то { ! 1
    удвоить(всего) ! 1
  } иначе {
    n = 9 ! 0
  }
  печать(всего, n) ! 1
}`;

const modes = [false, true].flatMap((debug) => READINGS.map((reading) => ({ debug, reading })));

test.each(modes)("breakpoints with debug: $debug, by the mapping that is $reading", async (mode) => {
  const source = COUNTED.replace(/ ! .*/g, "");
  // With no budget, every call that can unwind does.
  for (const budget of [undefined, 0]) {
    const { hits, lines } = await runCounting(source, { ...mode, path, budget, wanted: isCounted(COUNTED) });
    expect(withCounts(COUNTED, hits, lines, mode.debug)).toBe(COUNTED);
  }
});

test.each([false, true])("a trace has every pending call, with debug: %s", async (debug) => {
  const source = `фун элемент(i : целN) : R { перем а : массив[2] R; вернуть а[i] }
фун снаружи(n : целN) : R {
  фун внутри() : R { вернуть элемент(n) }
  вернуть n < 2 ?. снаружи(n + 1) +. 1 : внутри()
}
шапка фун главная() : ничего { печать(снаружи(1)) }`;
  const [message, ...trace] = (await run(source, { debug })).err.trimEnd().split(/\n */);
  expect(message).toBe("test.enot:1:61: error: the index 2 is out of range: the length is 2");
  expect(trace).toEqual([
    "in элемент (test.enot:1:61)",
    "in внутри (test.enot:3:30)",
    "in снаружи (test.enot:4:42)",
    "in снаружи (test.enot:4:20)",
    "in главная (test.enot:6:39)",
  ]);
});
