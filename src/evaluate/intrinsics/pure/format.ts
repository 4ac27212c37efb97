/** `std::format` [format.string]. An invalid format gives no result. */
import {
  isNegative,
  MAX_PRECISION,
  type Notation,
  showMagnitude,
  showShortest,
} from "./decimal.js";
import { character, MAX_TEXT, type Plain } from "./plain.js";

interface Spec {
  fill: string;
  align: string;
  sign: string;
  alternate: boolean;
  zeros: boolean;
  width: number;
  precision: number | undefined;
  type: string;
}

interface Argument {
  /** `b` for bool, `c` for char, `f` for float, and `-` where the value tells the type. */
  kind: string;
  value: Plain;
}

const FIELD = /\{\{|\}\}|\{(\d*)(?::((?:[^{}]|\{\d*\})*))?\}|[{}]/g;
const SPEC = /^(?:(.)?([<>^]))?([-+ ])?(#)?(0)?([1-9]\d*)?(?:\.(\d+))?([a-zA-Z])?$/s;
const RADIX: Record<string, number> = { "": 10, d: 10, b: 2, B: 2, o: 8, x: 16, X: 16 };

/** Takes the format, the kind of each argument, and then the arguments. */
export function format([pattern, ...rest]: Plain[]): string | undefined {
  const count = rest.length / 2;
  const args = rest.slice(count).map((value, i) => ({ value, kind: character(rest[i] as bigint) }));
  const take = argumentTaker(args);
  const text = String(pattern);
  let output = "";
  let copied = 0;
  for (const match of text.matchAll(FIELD)) {
    const [whole, index, spec = ""] = match;
    const piece = index === undefined ? whole[1] : formatField(index, spec, take);
    if (piece === undefined || output.length > MAX_TEXT) return undefined;
    output += text.slice(copied, match.index) + piece;
    copied = match.index + whole.length;
  }
  return output + text.slice(copied);
}

type Take = (index: string) => Argument | undefined;

/** Arguments are numbered either all by hand or all automatically. */
function argumentTaker(args: Argument[]): Take {
  let next = 0;
  let byHand = false;
  return (index) => {
    if (index === "") return byHand ? undefined : args[next++];
    byHand = true;
    return next > 0 ? undefined : args[Number(index)];
  };
}

function formatField(index: string, specText: string, take: Take): string | undefined {
  const argument = take(index);
  const spec = parseSpec(
    specText.replace(/\{(\d*)\}/g, (whole, nested: string) => {
      const value = take(nested)?.value;
      return typeof value === "bigint" && value >= 0n ? String(value) : whole;
    }),
  );
  if (!argument || !spec) return undefined;
  const { kind, value } = argument;
  if (typeof value === "string") return formatText(value, spec, "s");
  if (typeof value === "number") return formatFloating(value, spec, kind === "f");
  if (value === null || spec.precision !== undefined) return undefined;
  if (kind === "b" && /^s?$/.test(spec.type)) return formatText(String(value !== 0n), spec, "s");
  if (spec.type === "c" || (kind === "c" && spec.type === "")) {
    return formatText(character(value), spec, "c");
  }
  return formatInteger(kind === "c" ? value & 255n : value, spec);
}

function parseSpec(text: string): Spec | undefined {
  const match = SPEC.exec(text);
  if (!match) return undefined;
  const [, fill = " ", align = "", sign = "", alternate, zeros, width = 0, digits, type = ""] =
    match;
  if (Number(width) > MAX_TEXT || Number(digits) > MAX_PRECISION) return undefined;
  const precision = digits === undefined ? undefined : Number(digits);
  const flags = { alternate: alternate !== undefined, zeros: zeros !== undefined };
  return { fill, align, sign, ...flags, width: Number(width), precision, type };
}

function formatText(text: string, spec: Spec, type: string): string | undefined {
  if ((spec.type && spec.type !== type) || spec.sign || spec.alternate || spec.zeros)
    return undefined;
  // Width and precision count columns, which for other than ASCII needs Unicode's tables.
  if ((spec.width || spec.precision !== undefined) && /[\x80-\xff]/.test(text)) return undefined;
  return align(text.slice(0, spec.precision), spec, "<");
}

function formatInteger(value: bigint, spec: Spec): string | undefined {
  const radix = RADIX[spec.type];
  if (!radix) return undefined;
  const digits = (value < 0n ? -value : value).toString(radix);
  const marker = radix === 8 ? (value === 0n ? "" : "0") : `0${spec.type}`;
  const base = spec.alternate && radix !== 10 ? marker : "";
  return alignNumber(value < 0n, base, spec.type === "X" ? digits.toUpperCase() : digits, spec);
}

function formatFloating(value: number, spec: Spec, isFloat: boolean): string | undefined {
  const { type, precision, alternate } = spec;
  if (!/^[feg]?$/i.test(type) || (alternate && !type) || Number.isNaN(value)) return undefined;
  const notation = (type.toLowerCase() || "g") as Notation;
  const digits =
    type || precision !== undefined
      ? showMagnitude(value, notation, precision ?? 6, alternate)
      : showShortest(value, isFloat);
  const cased = /[FEG]/.test(type) ? digits.toUpperCase() : digits;
  const zeros = spec.zeros && Number.isFinite(value);
  return alignNumber(isNegative(value), "", cased, { ...spec, zeros });
}

function alignNumber(negative: boolean, base: string, digits: string, spec: Spec): string {
  const prefix = (negative ? "-" : spec.sign.replace("-", "")) + base;
  if (spec.zeros && !spec.align) return prefix + digits.padStart(spec.width - prefix.length, "0");
  return align(prefix + digits, spec, ">");
}

function align(text: string, spec: Spec, usual: string): string {
  const room = Math.max(spec.width - text.length, 0);
  const side = spec.align || usual;
  const before = side === "<" ? 0 : side === ">" ? room : Math.floor(room / 2);
  return spec.fill.repeat(before) + text + spec.fill.repeat(room - before);
}
