/** C's `printf`. A conversion that does not fit its argument gives no result rather than a guess. */
import { isNegative, MAX_PRECISION, type Notation, showMagnitude } from "./decimal.js";
import { character, MAX_TEXT, type Plain } from "./plain.js";

interface Conversion {
  flags: string;
  width: number;
  precision: number | undefined;
  length: string;
  letter: string;
}

interface Argument {
  value: Plain;
  bytes: number;
}

const CONVERSION = /%([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?(hh|ll|[hlzjtL]?)(.?)/gs;
const INTEGER_BITS: Record<string, number> = { hh: 8, h: 16, "": 32 };
const RADIX: Record<string, number> = { d: 10, i: 10, u: 10, o: 8, x: 16, X: 16 };

/** Takes the format, the size of each argument, and then the arguments. */
export function printf([format, ...rest]: Plain[]): string | undefined {
  const count = rest.length / 2;
  const args = rest.slice(count).map((value, i) => ({ value, bytes: Number(rest[i]) }));
  const text = String(format);
  let output = "";
  let copied = 0;
  for (const match of text.matchAll(CONVERSION)) {
    const piece = match[0] === "%%" ? "%" : convertNext(match, args);
    if (piece === undefined || output.length > MAX_TEXT) return undefined;
    output += text.slice(copied, match.index) + piece;
    copied = match.index + match[0].length;
  }
  return output + text.slice(copied);
}

function convertNext(match: RegExpMatchArray, args: Argument[]): string | undefined {
  const [, flags = "", widthText = "", precisionText, length = "", letter = ""] = match;
  const amount = (text: string) => (text === "*" ? Number(args.shift()?.value) : Number(text));
  const width = amount(widthText);
  const precision = precisionText === undefined ? -1 : amount(precisionText);
  const argument = args.shift();
  if (!argument || !(Math.abs(width) <= MAX_TEXT && precision <= MAX_PRECISION)) return undefined;
  const conversion = {
    flags: width < 0 ? `${flags}-` : flags,
    width: Math.abs(width),
    precision: precision < 0 ? undefined : precision,
    length,
    letter,
  };
  return convert(conversion, argument);
}

function convert(conversion: Conversion, { value, bytes }: Argument): string | undefined {
  const { letter, length, precision } = conversion;
  if (typeof value === "string") {
    return letter === "s" && !length ? pad(conversion, "", value.slice(0, precision)) : undefined;
  }
  if (typeof value === "number") {
    const fits = /^[feg]$/i.test(letter) && (length === "L") === (bytes === 16);
    return fits && !Number.isNaN(value) ? convertFloating(conversion, value) : undefined;
  }
  if (value === null) return undefined;
  if (letter === "c" && !length) return pad(conversion, "", character(value));
  return convertInteger(conversion, value, bytes);
}

function convertInteger(conversion: Conversion, given: bigint, bytes: number): string | undefined {
  const { flags, letter, length, precision } = conversion;
  const radix = RADIX[letter];
  const bits = INTEGER_BITS[length] ?? 64;
  // A small value reads the same in either width; the upper half of a negative `int` is anything.
  if (!radix || (bits === 64 && bytes < 8 && given < 0n)) return undefined;
  const isSigned = letter === "d" || letter === "i";
  const value = isSigned ? BigInt.asIntN(bits, given) : BigInt.asUintN(bits, given);
  const magnitude = (value < 0n ? -value : value).toString(radix);
  let digits = precision === 0 && value === 0n ? "" : magnitude.padStart(precision ?? 1, "0");
  let prefix = isSigned ? sign(value < 0n, flags) : "";
  if (flags.includes("#") && radix === 16 && value !== 0n) prefix = "0x";
  if (flags.includes("#") && radix === 8 && !digits.startsWith("0")) digits = `0${digits}`;
  const text = pad(conversion, prefix, digits, precision === undefined);
  return letter === "X" ? text.toUpperCase() : text;
}

function convertFloating(conversion: Conversion, value: number): string | undefined {
  const { flags, letter, length, precision = 6 } = conversion;
  if (length === "L" && precision > 12) return undefined;
  const notation = letter.toLowerCase() as Notation;
  const digits = showMagnitude(value, notation, precision, flags.includes("#"));
  const text = pad(conversion, sign(isNegative(value), flags), digits, Number.isFinite(value));
  return letter === notation ? text : text.toUpperCase();
}

function sign(negative: boolean, flags: string): string {
  if (negative) return "-";
  return flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
}

function pad({ flags, width }: Conversion, prefix: string, body: string, allowsZeros = false) {
  if (flags.includes("-")) return (prefix + body).padEnd(width);
  if (allowsZeros && flags.includes("0")) return prefix + body.padStart(width - prefix.length, "0");
  return (prefix + body).padStart(width);
}
