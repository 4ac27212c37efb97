/** `<cmath>` on doubles. Transcendental functions may differ from glibc's in the last bit. */
import { type IntrinsicTable, intrinsic } from "./plain.js";

const SHARED_WITH_JAVASCRIPT = [
  ...(["sqrt", "cbrt", "exp", "log", "log2", "log10", "floor", "ceil", "trunc", "hypot"] as const),
  ...(["sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh"] as const),
];

export const MATH_INTRINSICS: IntrinsicTable = {
  ...Object.fromEntries(
    SHARED_WITH_JAVASCRIPT.map((name) => [`__${name}`, intrinsic<[number, number]>(Math[name])]),
  ),
  __fabs: intrinsic(Math.abs),
  __round: intrinsic((x: number) => Math.sign(x) * Math.round(Math.abs(x))),
  __exp2: intrinsic((x: number) => power(2, x)),
  __pow: intrinsic(power),
  __fmod: intrinsic((x: number, y: number) => x % y),
  __fmin: intrinsic((x: number, y: number) => (Number.isNaN(x) || y < x ? y : x)),
  __fmax: intrinsic((x: number, y: number) => (Number.isNaN(x) || y > x ? y : x)),
  __infinity: () => Number.POSITIVE_INFINITY,
  __nan: () => Number.NaN,
};

/** Whole powers are exact, as glibc's are, because programs convert them back to integers. */
function power(x: number, y: number): number {
  if (x === 1 || (x === -1 && Math.abs(y) === Number.POSITIVE_INFINITY)) return 1;
  const isWhole = x !== 0 && Number.isSafeInteger(x) && Number.isInteger(y) && y >= 0 && y < 1024;
  return isWhole ? Number(BigInt(x) ** BigInt(y)) : x ** y;
}
