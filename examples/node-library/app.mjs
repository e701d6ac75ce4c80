// A Node program that uses a ПРОСТЕЦ library, with no build step:
//
//     node --import prostets/register examples/node-library/app.mjs
//
// After `prostets build fractions.prost`, import "./fractions.mjs" instead and leave the flag out.
import { asText, fraction, harmonicNumber, sumOf } from "./fractions.prost";

console.log(asText(sumOf([fraction(1, 2), fraction(1, 3), fraction(2, 12)])));

// An integer arrives as a number while that is exact, and as a bigint after that.
console.log(harmonicNumber(10), harmonicNumber(50));

try {
  fraction(1, 0);
} catch (error) {
  console.log(`line ${error.line}: ${error.message}`);
}
