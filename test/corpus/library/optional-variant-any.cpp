#include <any>
#include <iostream>
#include <optional>
#include <string>
#include <variant>
using namespace std;
struct N {
  int v;
  N() : v(0) { cout << "D"; }
  N(int v) : v(v) { cout << "I" << v; }
  N(const N& o) : v(o.v) { cout << "C" << v; }
  N(N&& o) noexcept : v(o.v) { cout << "M" << v; }
  N& operator=(const N& o) { v = o.v; cout << "c" << v; return *this; }
  N& operator=(N&& o) noexcept { v = o.v; cout << "m" << v; return *this; }
  ~N() { cout << "~" << v; }
  bool operator<(const N& o) const { cout << "<"; return v < o.v; }
  bool operator==(const N& o) const { cout << "="; return v == o.v; }
};
template <class... F> struct Overloaded : F... { using F::operator()...; };
int main() {
  N n(9); cout << endl;
  { optional<N> a, b(n), c = 1, d(in_place, 2); a = b; a = move(c); a = nullopt; a.emplace(3); a = 4; d.reset(); swap(a, d); cout << a.value_or(5).v << d->v << (b == d) << (b < n); } cout << endl;
  { auto o = make_optional<N>(1); N x = *move(o); cout << o.transform([](N& y) { return y.v + 1; }).value(); optional<int> e; cout << (e < 0) << (e == nullopt) << e.or_else([] { return optional(3); }).value(); e = {}; } cout << endl;
  try { optional<int>().value(); } catch (const exception& e) { cout << e.what(); } cout << endl;
  { constexpr optional<int> o = 3; static_assert(*o == 3); cout << is_trivially_copyable_v<optional<int>> << is_trivially_destructible_v<optional<N>>; } cout << endl;
  { variant<N, string> v; v = "x"; v = n; v = N(1); v.emplace<0>(2); auto w = v; w = move(v); cout << w.index() << get<N>(w).v << !get_if<string>(&w) << (v == w); } cout << endl;
  { variant<monostate, int, double, string> v; auto f = Overloaded{[](int) { cout << "i"; }, [](const string&) { cout << "s"; }, [](auto) { cout << "a"; }}; visit(f, v); v = 'c'; visit(f, v); v = 1.f; visit(f, v); v = "s"; visit(f, v); cout << holds_alternative<string>(v); } cout << endl;
  { variant<int, char> a = 1, b = 'x'; visit([](auto x, auto y) { cout << x << y; }, a, b); cout << (a < b) << variant_size_v<decltype(a)>; try { get<char>(a); } catch (const bad_variant_access& e) { cout << e.what(); } } cout << endl;
  { variant<bool, string> v = "text"; variant<int, int> w(in_place_index<1>, 4); cout << v.index() << get<1>(w); } cout << endl;
  { any a = n, b = a; b = move(a); a.emplace<N>(1); cout << any_cast<N>(a).v << any_cast<N&>(b).v << !any_cast<int>(&a); a = 1; cout << (a.type() == typeid(int)); b.reset(); try { any_cast<long>(a); } catch (const bad_cast& e) { cout << e.what(); } } cout << endl;
}
