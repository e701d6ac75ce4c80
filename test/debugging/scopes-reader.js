// Reads a map's `scopes` field by the grammar of the Scopes proposal for ECMA-426, with no code in common with the writer.
const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

const unsigned = (digits) => [...digits].reduceRight((high, digit) => high * 32 + (DIGITS.indexOf(digit) % 32), 0);
const signed = (bits) => (bits % 2 === 1 ? -(bits - 1) / 2 : bits / 2);

const after = ([line, column], lines, columns) => (lines === 0 ? [line, column + columns] : [line + lines, columns]);

export const compare = ([line, column], [otherLine, otherColumn]) => line - otherLine || column - otherColumn;

/** Gives the `scopes` and the `ranges` in the order of their starts. A position is a line and a column, both from 0. */
export function readScopes({ scopes: text, names }) {
  const [scopes, ranges, open] = [[], [], []];
  let [inSource, inOutput, name, kind, definition] = [[0, 0], [0, 0], 0, 0, 0];
  const start = (list, node) => open.push(list[list.push({ ...node, parent: open.at(-1) }) - 1]);
  for (const item of text.split(",")) {
    const numbers = (item.slice(1).match(/[g-z0-9+/]*[A-Za-f]/g) ?? []).map(unsigned);
    const next = () => numbers.shift() ?? fail(`the item ${item} is too short`);
    if (item[0] === "B") {
      const flags = next();
      start(scopes, {
        start: (inSource = after(inSource, next(), next())),
        name: flags & 1 ? (names[(name += signed(next()))] ?? fail("no such name")) : undefined,
        kind: flags & 2 ? (names[(kind += signed(next()))] ?? fail("no such kind")) : undefined,
      });
    } else if (item[0] === "E") {
      const flags = next();
      start(ranges, {
        start: (inOutput = after(inOutput, flags & 1 ? next() : 0, next())),
        scope: flags & 2 ? (scopes[(definition += signed(next()))] ?? fail("no such scope")) : undefined,
        isFunction: Boolean(flags & 4),
      });
    } else if (item[0] === "C") open.pop().end = inSource = after(inSource, next(), next());
    else if (item[0] === "F") open.pop().end = inOutput = after(inOutput, numbers.length > 1 ? next() : 0, next());
    else if (item[0] === "I") open.at(-1).call = [next(), next(), next()].slice(1);
    if (numbers.length > 0) fail(`the item ${item} is too long, or unknown`);
  }
  if (open.length > 0) fail("a scope or a range has no end");
  return { scopes, ranges };
}

/** The frames that a debugger makes of one position in the output, innermost first, as `name` or `name:line of call`. */
export function framesAt(ranges, position) {
  let range = ranges.findLast(({ start, end }) => compare(start, position) <= 0 && compare(position, end) < 0);
  const frames = [range.scope.name];
  for (; range.call; range = range.parent) frames.push(`${range.parent.scope.name}:${range.call[0] + 1}`);
  return frames;
}

function fail(message) {
  throw new Error(message);
}
