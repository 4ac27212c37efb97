// The integer types of LP64, and the limits of every arithmetic type.

//@ <cstdint> global: int8_t uint8_t
using int8_t = signed char;
using uint8_t = unsigned char;
//@ <cstdint> global: int16_t uint16_t
using int16_t = short;
using uint16_t = unsigned short;
//@ <cstdint> global: int32_t uint32_t
using int32_t = int;
using uint32_t = unsigned int;
//@ <cstdint> global: int64_t uint64_t
using int64_t = long;
using uint64_t = unsigned long;
//@ <cstdint> global: intptr_t uintptr_t intmax_t uintmax_t
using intptr_t = long;
using uintptr_t = unsigned long;
using intmax_t = long;
using uintmax_t = unsigned long;

//@ <climits> global: CHAR_BIT
constexpr int CHAR_BIT = 8;
//@ <climits> global: CHAR_MAX CHAR_MIN
constexpr int CHAR_MAX = 127;
constexpr int CHAR_MIN = -CHAR_MAX - 1;
//@ <climits> global: SCHAR_MAX SCHAR_MIN UCHAR_MAX
constexpr int SCHAR_MAX = 127;
constexpr int SCHAR_MIN = -SCHAR_MAX - 1;
constexpr int UCHAR_MAX = 255;
//@ <climits> global: SHRT_MAX SHRT_MIN USHRT_MAX
constexpr int SHRT_MAX = 32767;
constexpr int SHRT_MIN = -SHRT_MAX - 1;
constexpr int USHRT_MAX = 65535;
//@ <climits> global: INT_MAX INT_MIN UINT_MAX
constexpr int INT_MAX = 2147483647;
constexpr int INT_MIN = -INT_MAX - 1;
constexpr unsigned UINT_MAX = 4294967295U;
//@ <climits> global: LONG_MAX LONG_MIN ULONG_MAX
constexpr long LONG_MAX = 9223372036854775807L;
constexpr long LONG_MIN = -LONG_MAX - 1;
constexpr unsigned long ULONG_MAX = 18446744073709551615UL;
//@ <climits> global: LLONG_MAX LLONG_MIN ULLONG_MAX
constexpr long long LLONG_MAX = 9223372036854775807L;
constexpr long long LLONG_MIN = -LLONG_MAX - 1;
constexpr unsigned long long ULLONG_MAX = 18446744073709551615UL;
//@ <cstdint> global: INT8_MAX INT8_MIN UINT8_MAX
constexpr int INT8_MAX = 127;
constexpr int INT8_MIN = -INT8_MAX - 1;
constexpr int UINT8_MAX = 255;
//@ <cstdint> global: INT16_MAX INT16_MIN UINT16_MAX
constexpr int INT16_MAX = 32767;
constexpr int INT16_MIN = -INT16_MAX - 1;
constexpr int UINT16_MAX = 65535;
//@ <cstdint> global: INT32_MAX INT32_MIN UINT32_MAX
constexpr int INT32_MAX = 2147483647;
constexpr int INT32_MIN = -INT32_MAX - 1;
constexpr unsigned UINT32_MAX = 4294967295U;
//@ <cstdint> global: INT64_MAX INT64_MIN UINT64_MAX
constexpr long INT64_MAX = 9223372036854775807L;
constexpr long INT64_MIN = -INT64_MAX - 1;
constexpr unsigned long UINT64_MAX = 18446744073709551615UL;
//@ <cstdint> global: SIZE_MAX
constexpr size_t SIZE_MAX = -1;
//@ <cfloat> global: FLT_MIN FLT_MAX FLT_EPSILON
constexpr float FLT_MIN = 1.17549435e-38F;
constexpr float FLT_MAX = 3.40282347e38F;
constexpr float FLT_EPSILON = 1.1920929e-7F;
//@ <cfloat> global: DBL_MIN DBL_MAX DBL_EPSILON
constexpr double DBL_MIN = 2.2250738585072014e-308;
constexpr double DBL_MAX = 1.7976931348623157e308;
constexpr double DBL_EPSILON = 2.220446049250313e-16;

//@ <limits> std: numeric_limits
template <class T> struct numeric_limits {
  static_assert(!__trait_is_floating_point<T>, "the limits of `long double`");
  static constexpr bool is_specialized = false;
  static constexpr bool is_integer = false;
  static constexpr bool is_signed = false;
  static constexpr T min() noexcept { return T(); }
  static constexpr T max() noexcept { return T(); }
  static constexpr T lowest() noexcept { return T(); }
};
template <class T> requires __trait_is_integral<T> struct numeric_limits<T> {
  static constexpr bool is_specialized = true;
  static constexpr bool is_integer = true;
  static constexpr bool is_exact = true;
  static constexpr bool has_infinity = false;
  static constexpr bool is_signed = T(-1) < T(0);
  static constexpr int digits =
      __trait_is_same<const T, const bool> ? 1 : sizeof(T) * 8 - is_signed;
  static constexpr int digits10 = digits * 301 / 1000;
  static constexpr T max() noexcept { return T(~0UL >> (64 - digits)); }
  static constexpr T min() noexcept { return is_signed ? T(-max() - 1) : T(0); }
  static constexpr T lowest() noexcept { return min(); }
  static constexpr T epsilon() noexcept { return T(0); }
  static constexpr T infinity() noexcept { return T(0); }
};
template <> struct numeric_limits<float> {
  static constexpr bool is_specialized = true;
  static constexpr bool is_integer = false;
  static constexpr bool is_exact = false;
  static constexpr bool has_infinity = true;
  static constexpr bool is_signed = true;
  static constexpr int digits = 24;
  static constexpr int digits10 = 6;
  static constexpr int max_digits10 = 9;
  static constexpr float max() noexcept { return FLT_MAX; }
  static constexpr float min() noexcept { return FLT_MIN; }
  static constexpr float lowest() noexcept { return -FLT_MAX; }
  static constexpr float epsilon() noexcept { return FLT_EPSILON; }
  static constexpr float infinity() noexcept { return __infinity(); }
  static constexpr float quiet_NaN() noexcept { return __nan(); }
};
template <> struct numeric_limits<double> {
  static constexpr bool is_specialized = true;
  static constexpr bool is_integer = false;
  static constexpr bool is_exact = false;
  static constexpr bool has_infinity = true;
  static constexpr bool is_signed = true;
  static constexpr int digits = 53;
  static constexpr int digits10 = 15;
  static constexpr int max_digits10 = 17;
  static constexpr double max() noexcept { return DBL_MAX; }
  static constexpr double min() noexcept { return DBL_MIN; }
  static constexpr double lowest() noexcept { return -DBL_MAX; }
  static constexpr double epsilon() noexcept { return DBL_EPSILON; }
  static constexpr double infinity() noexcept { return __infinity(); }
  static constexpr double quiet_NaN() noexcept { return __nan(); }
};
