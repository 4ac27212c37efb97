/**
 * A scalar as the library's intrinsics see it. Integers, `bool`, `char` and enums are bigints, a
 * `__text` is a string with one character for each byte, and `null` is the result of `void`.
 */
export type Plain = bigint | number | string | null;

/** Returns `undefined` for arguments that are not modelled. */
export type PureIntrinsic = (args: Plain[]) => Plain | undefined;

export type IntrinsicTable = Record<string, PureIntrinsic>;

/** The longest text that an intrinsic builds. Doubling a string in a loop must not exhaust memory. */
export const MAX_TEXT = 1 << 20;

/** `size_t(-1)`. */
export const NOT_FOUND = (1n << 64n) - 1n;

/** Gives the arguments the types of the prelude's declaration, which the checker has enforced. */
export function intrinsic<Args extends Plain[]>(
  body: (...args: Args) => Plain | boolean | undefined,
): PureIntrinsic {
  return (args) => {
    const result = body(...(args as Args));
    if (typeof result === "boolean") return result ? 1n : 0n;
    return typeof result === "string" && result.length > MAX_TEXT ? undefined : result;
  };
}

export function character(code: bigint): string {
  return String.fromCharCode(Number(code & 255n));
}
