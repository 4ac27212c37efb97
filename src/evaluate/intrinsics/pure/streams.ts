/** How an output stream shows numbers [facet.num.put.virtuals]. The flags are those of ios.hpp. */
import { isNegative, MAX_PRECISION, showMagnitude } from "./decimal.js";
import { character, type IntrinsicTable, intrinsic, MAX_TEXT } from "./plain.js";

const BOOLALPHA = 1n;
const FIXED = 4n;
const HEX = 8n;
const INTERNAL = 16n;
const LEFT = 32n;
const OCT = 64n;
const SCIENTIFIC = 256n;
const SHOWBASE = 512n;
const SHOWPOINT = 1024n;
const SHOWPOS = 2048n;
const UPPERCASE = 16384n;
const ADJUSTFIELD = 176n;
const BASEFIELD = 74n;

export const STREAM_INTRINSICS: IntrinsicTable = {
  __show_signed: intrinsic(showSigned),
  __show_unsigned: intrinsic(showUnsigned),
  __show_bool: intrinsic((value: bigint, flags: bigint) =>
    flags & BOOLALPHA ? String(value !== 0n) : showSigned(value, flags, 8n),
  ),
  __show_floating: intrinsic(showFloating),
  __pad: intrinsic(pad),
};

function showSigned(value: bigint, flags: bigint, bytes: bigint): string {
  const base = flags & BASEFIELD;
  if (base === HEX || base === OCT) {
    return showUnsigned(BigInt.asUintN(Number(bytes) * 8, value), flags);
  }
  return value >= 0n && flags & SHOWPOS ? `+${value}` : String(value);
}

function showUnsigned(value: bigint, flags: bigint): string {
  const base = flags & BASEFIELD;
  const showsBase = value !== 0n && flags & SHOWBASE;
  if (base === OCT) return (showsBase ? "0" : "") + value.toString(8);
  if (base !== HEX) return String(value);
  return cased((showsBase ? "0x" : "") + value.toString(16), flags);
}

function showFloating(value: number, flags: bigint, precision: bigint): string | undefined {
  const isHexadecimal = flags & FIXED && flags & SCIENTIFIC;
  // The sign of a NaN depends on the processor and on what the compiler folded.
  if (isHexadecimal || precision > MAX_PRECISION || Number.isNaN(value)) return undefined;
  const notation = flags & FIXED ? "f" : flags & SCIENTIFIC ? "e" : "g";
  const digits = precision < 0n ? 6 : Number(precision);
  const text = showMagnitude(value, notation, digits, (flags & SHOWPOINT) !== 0n);
  const sign = isNegative(value) ? "-" : flags & SHOWPOS ? "+" : "";
  return sign + (notation === "f" ? text : cased(text, flags));
}

function cased(text: string, flags: bigint): string {
  return flags & UPPERCASE ? text.toUpperCase() : text;
}

function pad(text: string, width: bigint, fill: bigint, flags: bigint, isNumber: bigint) {
  if (width > MAX_TEXT) return undefined;
  const padding = character(fill).repeat(Math.max(Number(width) - text.length, 0));
  const side = flags & ADJUSTFIELD;
  if (side === LEFT) return text + padding;
  const prefix = side === INTERNAL && isNumber ? (/^([+-]|0x)/i.exec(text)?.[0] ?? "") : "";
  return prefix + padding + text.slice(prefix.length);
}
