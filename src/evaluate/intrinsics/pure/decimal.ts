/**
 * Floating point in decimal, as C prints it. JavaScript's own methods round an exact tie up and stop
 * at 100 digits, where C rounds it to even and has no limit.
 */

export type Notation = "f" | "e" | "g";

/** Past this, a precision is not modelled. */
export const MAX_PRECISION = 1100;

/** The digits of `Math.abs(value)`. `keepPoint` is printf's `#` flag. */
export function showMagnitude(
  value: number,
  notation: Notation,
  precision: number,
  keepPoint: boolean,
): string {
  if (Number.isNaN(value)) return "nan";
  if (!Number.isFinite(value)) return "inf";
  const magnitude = Math.abs(value);
  if (notation === "f") return fixed(magnitude, precision, keepPoint);
  if (notation === "e") return scientific(magnitude, precision, keepPoint);

  const significant = Math.max(precision, 1);
  const { exponent } = round(magnitude, significant);
  const text =
    exponent < -4 || exponent >= significant
      ? scientific(magnitude, significant - 1, keepPoint)
      : fixed(magnitude, significant - 1 - exponent, keepPoint);
  return keepPoint || !text.includes(".") ? text : text.replace(/\.?0*(e|$)/, "$1");
}

/** The shortest digits that read back as the same value, as `std::to_chars` gives them. */
export function showShortest(value: number, isFloat: boolean): string {
  if (!Number.isFinite(value)) return showMagnitude(value, "g", 0, false);
  const magnitude = Math.abs(value);
  const narrow = isFloat ? Math.fround : Number;
  let digits = 1;
  while (digits < 17 && narrow(Number(scientific(magnitude, digits - 1, false))) !== magnitude) {
    digits++;
  }
  const long = fixed(magnitude, Math.max(digits - 1 - round(magnitude, digits).exponent, 0), false);
  const short = scientific(magnitude, digits - 1, false);
  return long.length <= short.length ? long : short;
}

export function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

function fixed(magnitude: number, decimals: number, keepPoint: boolean): string {
  const digits = String(scaled(magnitude, decimals)).padStart(decimals + 1, "0");
  return withPoint(digits, digits.length - decimals, keepPoint);
}

function scientific(magnitude: number, decimals: number, keepPoint: boolean): string {
  const { digits, exponent } = round(magnitude, decimals + 1);
  const power = String(Math.abs(exponent)).padStart(2, "0");
  return `${withPoint(digits, 1, keepPoint)}e${exponent < 0 ? "-" : "+"}${power}`;
}

function withPoint(digits: string, at: number, keepPoint: boolean): string {
  return at < digits.length || keepPoint ? `${digits.slice(0, at)}.${digits.slice(at)}` : digits;
}

/** The first `count` significant digits, and the power of ten of the first. */
function round(magnitude: number, count: number): { digits: string; exponent: number } {
  if (magnitude === 0) return { digits: "0".repeat(count), exponent: 0 };
  // The logarithm may be one too high just under a power of ten, and rounding may carry.
  for (let exponent = Math.floor(Math.log10(magnitude)) - 1; ; exponent++) {
    const digits = String(scaled(magnitude, count - 1 - exponent));
    if (digits.length <= count) return { digits, exponent };
  }
}

/** `magnitude` times ten to the `power`, exactly, rounded half to even. */
function scaled(magnitude: number, power: number): bigint {
  let whole = magnitude;
  let doublings = 0n;
  for (; !Number.isInteger(whole); doublings++) whole *= 2;
  const numerator = BigInt(whole) * 10n ** BigInt(Math.max(power, 0));
  const denominator = (10n ** BigInt(Math.max(-power, 0))) << doublings;
  const quotient = numerator / denominator;
  const twiceRest = (numerator % denominator) * 2n;
  const roundsUp = twiceRest > denominator || (twiceRest === denominator && quotient % 2n === 1n);
  return roundsUp ? quotient + 1n : quotient;
}
