/**
 * The text in which a module stores the numbers of its table of sites. A natural number is any count of low digits in
 * base 32, and then a last digit below 52, each a printable character. A sign goes in the lowest bit.
 */
const FIRST_LAST_DIGIT = 40;
const LAST_DIGITS = 52;
const FIRST_LOW_DIGIT = 93;
const LOW_DIGITS = 32;

export function packNumber(number: number): string {
  let rest = number < 0 ? -2 * number - 1 : 2 * number;
  let text = "";
  for (; rest >= LAST_DIGITS; rest = Math.floor(rest / LOW_DIGITS))
    text += String.fromCharCode(FIRST_LOW_DIGIT + (rest % LOW_DIGITS));
  return text + String.fromCharCode(FIRST_LAST_DIGIT + rest);
}

export function unpackNumbers(text: string): number[] {
  const numbers: number[] = [];
  for (let at = 0, sum = 0, weight = 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const isLast = code < FIRST_LOW_DIGIT;
    sum += weight * (code - (isLast ? FIRST_LAST_DIGIT : FIRST_LOW_DIGIT));
    weight *= LOW_DIGITS;
    if (!isLast) continue;
    numbers.push((sum >>> 1) ^ -(sum & 1));
    [sum, weight] = [0, 1];
  }
  return numbers;
}
