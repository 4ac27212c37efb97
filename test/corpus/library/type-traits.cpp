#include <cfloat>
#include <climits>
#include <compare>
#include <concepts>
#include <cstdint>
#include <iostream>
#include <limits>
#include <ranges>
#include <type_traits>
#include <utility>
#include <vector>
using namespace std;
struct Plain { int a, b; };
struct Mixed { int a; private: int b; };
struct Empty {};
struct Clash : Empty { Empty e; };
struct Loud { ~Loud() noexcept(false) {} operator int() const { return 1; } };
struct Ordered { int v; auto operator<=>(const Ordered&) const = default; };
enum class Small : short {};
constexpr int where() { return is_constant_evaluated() ? 1 : 2; }
int main() {
  cout << is_standard_layout_v<Plain> << is_standard_layout_v<Mixed> << is_standard_layout_v<Clash> << is_standard_layout_v<int[2]> << is_trivial_v<Mixed>; cout << endl;
  cout << is_copy_constructible_v<void> << is_move_assignable_v<const int> << is_copy_constructible_v<int&&> << is_destructible_v<int[]> << is_nothrow_destructible_v<Loud> << destructible<Loud> << is_trivially_copy_assignable_v<Plain>; cout << endl;
  cout << is_nothrow_convertible_v<Loud&, int> << is_nothrow_convertible_v<int, long> << is_convertible_v<void, void> << is_swappable_v<int[2]> << is_swappable_v<const int> << is_nothrow_swappable_v<Plain>; cout << endl;
  cout << is_same_v<make_unsigned_t<const long>, const unsigned long> << is_same_v<make_signed_t<Small>, short> << is_same_v<make_signed_t<unsigned long long>, long long> << is_same_v<make_unsigned_t<char>, unsigned char>; cout << endl;
  cout << is_same_v<decay_t<const int (&)[2]>, const int*> << is_same_v<decay_t<void()>, void (*)()> << is_same_v<add_pointer_t<int&>, int*> << is_same_v<add_lvalue_reference_t<void>, void> << is_same_v<common_type_t<char, long, float>, float> << is_same_v<remove_pointer_t<int* const>, int>; cout << endl;
  cout << is_const_v<const int*> << is_const_v<const int&> << is_const_v<const int[2]> << is_pointer_v<int Plain::*> << is_pointer_v<nullptr_t> << is_signed_v<char> << is_unsigned_v<bool> << is_signed_v<Small> << is_scalar_v<Small> << is_object_v<void()> << is_function_v<void() const>; cout << endl;
  cout << rank_v<int[1][2]> << extent_v<int[1][2], 1> << is_bounded_array_v<int[]> << alignment_of_v<Plain> << conjunction_v<true_type, false_type> << is_base_of_v<Empty, Empty> << is_base_of_v<int, int> << is_member_function_pointer_v<decltype(&Loud::operator int)>; cout << endl;
  cout << regular<Ordered> << regular<Plain> << three_way_comparable<Ordered> << three_way_comparable<double, strong_ordering> << signed_integral<bool> << derived_from<Clash, Empty> << predicate<Loud (*)()> << ranges::range<vector<int>> << ranges::range<Plain> << ranges::range<int[2]>; cout << endl;
  cout << is_lt(compare_three_way()(1, 2)) << is_same_v<compare_three_way_result_t<double>, partial_ordering> << is_same_v<common_comparison_category_t<weak_ordering, strong_ordering>, weak_ordering> << (0 < (2 <=> 1)) << cmp_less(-1, 1u); cout << endl;
  constexpr int early = where(); int late = where(); cout << early << late; cout << endl;
  cout << numeric_limits<int>::min() << numeric_limits<unsigned char>::max() + 1 << numeric_limits<float>::min() << numeric_limits<double>::is_iec559 << numeric_limits<long>::digits10 << numeric_limits<unsigned>::is_modulo << sizeof(int_fast16_t) << sizeof(uint_least8_t) << UINT_MAX << DBL_DIG; cout << endl;
}
