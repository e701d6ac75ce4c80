/** A measurement against its target is `{ measure, target, result, isMet }`. */

export const times = (ratio) => `${ratio.toFixed(2)}×`;

export function ratioTarget(measure, ratio, limit, detail) {
  const result = detail ? `${times(ratio)} (${detail})` : times(ratio);
  return { measure, target: `at most ${limit}×`, result, isMet: ratio <= limit };
}

export function bytesTarget(measure, bytes, limit) {
  const shown = (count) => `${Math.round(count).toLocaleString("en")} bytes`;
  return { measure, target: `at most ${shown(limit)}`, result: shown(bytes), isMet: bytes <= limit };
}
