/** The macros that a compiler for LP64 Linux and its headers provide. */

function integerLimits(): [string, string][] {
  return [8, 16, 32, 64].flatMap((bits): [string, string][] => {
    const long = bits === 64 ? "L" : "";
    const unsigned = bits >= 32 ? `U${long}` : "";
    const max = `${2n ** BigInt(bits - 1) - 1n}${long}`;
    return [
      [`INT${bits}_MAX`, max],
      [`INT${bits}_MIN`, `(-${max} - 1)`],
      [`UINT${bits}_MAX`, `${2n ** BigInt(bits) - 1n}${unsigned}`],
    ];
  });
}

export const PREDEFINED: ReadonlyMap<string, string> = new Map([
  ...integerLimits(),
  ...Object.entries({
    __cplusplus: "202302L",
    __STDC_HOSTED__: "1",
    __GNUC__: "12",
    __linux__: "1",
    __LP64__: "1",
    __x86_64__: "1",
    CHAR_BIT: "8",
    CHAR_MIN: "(-128)",
    CHAR_MAX: "127",
    SCHAR_MIN: "(-128)",
    SCHAR_MAX: "127",
    UCHAR_MAX: "255",
    SHRT_MIN: "(-32768)",
    SHRT_MAX: "32767",
    USHRT_MAX: "65535",
    INT_MIN: "(-2147483647 - 1)",
    INT_MAX: "2147483647",
    UINT_MAX: "4294967295U",
    LONG_MIN: "(-9223372036854775807L - 1)",
    LONG_MAX: "9223372036854775807L",
    ULONG_MAX: "18446744073709551615UL",
    LLONG_MIN: "(-9223372036854775807LL - 1)",
    LLONG_MAX: "9223372036854775807LL",
    ULLONG_MAX: "18446744073709551615ULL",
    SIZE_MAX: "18446744073709551615UL",
    PTRDIFF_MIN: "(-9223372036854775807L - 1)",
    PTRDIFF_MAX: "9223372036854775807L",
    INTPTR_MIN: "(-9223372036854775807L - 1)",
    INTPTR_MAX: "9223372036854775807L",
    UINTPTR_MAX: "18446744073709551615UL",
    INTMAX_MIN: "(-9223372036854775807L - 1)",
    INTMAX_MAX: "9223372036854775807L",
    UINTMAX_MAX: "18446744073709551615UL",
    FLT_RADIX: "2",
    FLT_DIG: "6",
    FLT_MANT_DIG: "24",
    FLT_MIN: "0x1p-126F",
    FLT_MAX: "0x1.fffffep127F",
    FLT_EPSILON: "0x1p-23F",
    DBL_DIG: "15",
    DBL_MANT_DIG: "53",
    DBL_MIN: "2.2250738585072014e-308",
    DBL_MAX: "1.7976931348623157e308",
    DBL_EPSILON: "0x1p-52",
    EXIT_SUCCESS: "0",
    EXIT_FAILURE: "1",
    RAND_MAX: "2147483647",
    EOF: "(-1)",
    M_PI: "3.14159265358979323846",
    M_E: "2.7182818284590452354",
    M_SQRT2: "1.41421356237309504880",
  }),
]);
