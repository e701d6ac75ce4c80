// The smallest program of each fault that the fuzzer has found.
import { expect, test } from "vitest";
import { check } from "./check.js";

test.each([["a stray keyword in an import is reported", 'IMPORT (a) FORM "./a.prost";', "malformed-import"]])(
  "%s",
  (_rule, source, outcome) => {
    for (const debug of [false, true]) expect(check(Buffer.from(source), { debug, expand: true })).toBe(outcome);
  },
);
